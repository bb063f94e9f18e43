% From a title's phrases to one subject and one sense for each term.
%
% A classifier defines:
%   subject_of(+Entry, -Subject)   fails for a common term, which fits any subject
%   covers(+Subject, +Narrower)    a term of the first subject may be used in the second
%   subject_name(+Subject, -Name)
%   period_entry(+Period, -Entry)  fails if it has no term for the period
%   everyday(+Id)                  the term is also a common word, and gives way if it does not fit
%
% These are grammar rules whose list is notes for the user. One that cannot go on throws refused(Message).

% A part of the heading, with its terms from the broadest down.
facet = (category => string, notation => string, chain => list).

note(Format, Arguments) --> { format(atom(Note), Format, Arguments) }, [Note].

refuse(Format, Arguments) :-
    format(atom(Message), Format, Arguments),
    throw(refused(Message)).

% analyse(+Title, +Synthesis, -Heading, -Facets, -Notes, -Tree). Synthesis is a grammar rule that
% takes the phrases and the known terms, and gives the heading and the facets.
analyse(Title, Synthesis, Heading, Facets, Notes, Tree) :-
    parse(Title, Phrases),
    tree_lines(Phrases, 0, Tree, []),
    nominals_of(Phrases, Nominals),
    recognised(Nominals, Terms, Unknown, []),
    catch(( Terms == [] -> refuse('no term of this title is in the schedule', [])
          ; call(Synthesis, Phrases, Terms, Heading, Facets, Remarks, []) ),
          refused(Message),
          ( Heading = '', Facets = [], Remarks = [Message] )),
    !,
    append(Unknown, Remarks, All),
    list_to_set(All, Notes).

recognised([], []) --> [].
recognised([Term : known|Nominals], [Term|Terms]) --> recognised(Nominals, Terms).
recognised([determiner|Nominals], Terms) --> recognised(Nominals, Terms).
recognised([Period : period(text => Text, century => Century)|Nominals], Terms) -->
    (   { period_entry(Period, Entry) }
    ->  { Terms = [known(text => Text, senses => [Entry])|Others] }
    ;   { Terms = Others, century_name(Century, Name) },
        note('"~w" is left out, because the ~w is not in the schedule', [Text, Name])
    ),
    recognised(Nominals, Others).
recognised([unknown(text => Text, token => Word)|Nominals], Terms) -->
    { near_names(Word, Names) },
    (   { Names == [] }
    ->  note('"~w" is not in the schedule', [Text])
    ;   { atomic_list_concat(Names, ', ', Near) },
        note('"~w" is not in the schedule; near matches: ~w', [Text, Near])
    ),
    recognised(Nominals, Terms).

century_name(Century, Name) :- ordinal_in_figures(Century, Ordinal), atom_concat(Ordinal, ' century', Name).

% The names of a period's century, decade and year, as far as it goes.
period_names(period(century => Century, digits => Digits), [Name|Narrower]) :-
    century_name(Century, Name),
    Hundreds is Century - 1,
    findall(Text,
            (   sub_atom(Digits, 0, 1, _, Tens), atomic_list_concat([Hundreds, Tens, '0s'], Text)
            ;   atom_length(Digits, 2), atom_concat(Hundreds, Digits, Text)
            ),
            Narrower).

% resolve(+Terms, +Given, -Subject, -Entries). Given lists the subject if the user has named one.
% Subject is '' if no term belongs to one. Each term that is kept gains the feature sense.
resolve(Terms, Given, Subject, Entries) -->
    (   { subjects_for(Terms, Given, Subjects), Subjects \== [] }
    ->  { Kept = Terms }
    ;   { partition(is_everyday, Terms, Loose, Kept), Kept \== [], subjects_for(Kept, Given, Subjects), Subjects \== [] }
    ->  left_out(Loose)
    ;   { maplist(term_with_senses, Terms, Parts), atomic_list_concat(Parts, '; ', Text),
          ( Given = [Name] -> refuse('the terms are not all of ~w: ~w', [Name, Text])
          ; refuse('the terms belong to different subjects: ~w', [Text]) ) }
    ),
    { ( Subjects = [Subject] -> true ; ambiguous(Kept) ),
      maplist(choose_sense(Subject), Kept, Entries) }.

is_everyday(known(senses => Senses)) :- forall(member(entry(id => Id), Senses), everyday(Id)).

left_out([]) --> [].
left_out([known(text => Text)|Terms]) -->
    note('"~w" is left out, because it belongs to another subject', [Text]), left_out(Terms).

% The subjects in which every term has a sense.
subjects_for(Terms, Given, Subjects) :-
    findall(Subject, ( member(known(senses => Senses), Terms), member(Sense, Senses), subject_of(Sense, Subject) ), Own),
    ( Given \== [] -> Candidates = Given ; Own == [] -> Candidates = [''] ; sort(Own, Candidates) ),
    include(suits(Terms), Candidates, Subjects).

suits(Terms, Subject) :-
    forall(member(known(senses => Senses), Terms), ( member(Sense, Senses), fits(Subject, Sense) )).

fits(Subject, Sense) :- \+ ( subject_of(Sense, Own), \+ covers(Own, Subject) ).

% Within a subject, a term's standard name prevails over another's synonym or plural.
choose_sense(Subject, known(text => Text, senses => Senses, sense => Entry), Entry) :-
    include(fits(Subject), Senses, Fitting),
    (   Fitting = [Entry] -> true
    ;   maplist(subjects_of, Fitting, Subjects), sort(Subjects, [_]), include(is_labelled(Text), Fitting, [Entry]) -> true
    ;   ambiguous([known(text => Text, senses => Fitting)])
    ).

subjects_of(Entry, Subjects) :- findall(Subject, subject_of(Entry, Subject), Subjects).

is_labelled(Text, entry(label => Label)) :-
    tokens(Label, Tokens),
    plain_text(Tokens, Plain),
    downcase_atom(Plain, Lower), downcase_atom(Text, Lower).

ambiguous(Terms) :-
    findall(Text, ( member(Term : known(senses => [_, _|_]), Terms), term_with_senses(Term, Text) ), Parts),
    atomic_list_concat(Parts, '; ', All),
    refuse('the title is ambiguous: ~w', [All]).

term_with_senses(known(text => Text, senses => Senses), Shown) :-
    maplist(sense_text, Senses, Parts),
    atomic_list_concat(Parts, ' or ', Alternatives),
    format(atom(Shown), '"~w" is ~w', [Text, Alternatives]).

sense_text(Entry : entry(kind => (category => Category), notation => Notation), Text) :-
    chain_labels(Entry, Labels),
    atomic_list_concat(Labels, ' > ', Chain),
    ( subject_of(Entry, Subject) -> subject_name(Subject, Name), Of = ['of', Name] ; Of = [] ),
    exclude(==(''), [Category, Notation|Of], Parts),
    atomic_list_concat(Parts, ' ', Place),
    format(atom(Text), '~w (~w)', [Chain, Place]).

% Drops repeats, and each term that a narrower one implies.
narrowest(Entries, Narrowest) :-
    unique('id', Entries, Distinct),
    findall(Entry,
            ( member(Entry : entry(id => Id), Distinct),
              \+ ( member(Other : entry(id => OtherId), Entries), OtherId \== Id, is_within(Other, Entry) ) ),
            Narrowest).
