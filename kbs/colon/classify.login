% A title to its class number.

:- ensure_loaded(['../titles/words', '../titles/vocabulary', '../titles/grammar', '../titles/senses', '../titles/schedules']).

% Gives the class number of a title in edition 6 or 7. If the number is empty, the last note says why.
:- export(classify(+Title:string, +Edition:integer, -Heading:string, -Facets:list(facet), -Notes:list(string), -Tree:list(string))).
classify(Title, Edition, Number, Facets, Notes, Tree) :-
    analyse(Title, class_number(Edition), Number, Facets, Notes, Tree).

class_number(Edition, _Phrases, Terms, Number, [Basic|Facets]) -->
    resolve(Terms, [], Subject, Entries),
    { check_subject(Subject, Entries),
      exclude(is_basic, Entries, Found),
      narrowest(Found, Isolates),
      map_list_to_pairs(position, Isolates, Keyed), keysort(Keyed, Sorted), group_pairs_by_key(Sorted, Positions) },
    rounds(Positions, [], Cited),
    { basic_facet(Subject, Basic),
      maplist(isolate_facet, Cited, Facets),
      values('notation', Facets, Notations),
      spelled_number(Edition, Cited, Notations, Digits),
      atomic_list_concat([Subject|Digits], Number) }.

is_basic(entry(kind => Kind)) :- subsort(Kind, basic_subject).

% The subject cannot rest on an isolate that will be left out.
check_subject('', _) :- !, refuse('no term of this title has a basic subject', []).
check_subject(_, Entries) :- member(Entry, Entries), subject_of(Entry, _), \+ lacks(Entry, [], _), !.
check_subject(_, Entries) :-
    member(Entry : entry(label => Label), Entries), lacks(Entry, [], Needed),
    refuse('"~w" has a number only after ~w', [Label, Needed]).

% Edition 6 has no comma before the first personality isolate.
spelled_number(6, [First : entry(notation => Digits)|_], [_|Rest], [Digits|Rest]) :- position(First, 1-1-1), !.
spelled_number(_, _, Notations, Notations).

% Takes one isolate for each position. Before is those taken so far.
rounds([], _, []) --> [].
rounds([_-Rivals|Positions], Before, Cited) -->
    placeable(Rivals, Before, Placeable),
    one_isolate(Placeable, Taken),
    { append(Taken, Later, Cited), append(Taken, Before, Earlier) },
    rounds(Positions, Earlier, Later).

placeable([], _, []) --> [].
placeable([Entry : entry(label => Label)|Entries], Before, Placeable) -->
    (   { lacks(Entry, Before, Needed) }
    ->  note('"~w" is left out, because it has a number only after ~w', [Label, Needed]), { Placeable = Others }
    ;   { Placeable = [Entry|Others] }
    ),
    placeable(Entries, Before, Others).

% An isolate of a later round needs the energy that opens that round.
lacks(entry(kind => (after => Id)), Before, Label) :-
    nonvar(Id), !,
    concept(Id, Energy : entry(label => Label)),
    \+ ( member(Entry, Before), is_within(Entry, Energy) ).
lacks(Entry : entry(kind => Kind), Before, 'an energy isolate of the round before') :-
    \+ subsort(Kind, closing),
    round_of(Entry, Round), Round > 1, Previous is Round - 1,
    \+ ( member(Energy : entry(kind => energy), Before), round_of(Energy, Previous) ).

% A facet holds one isolate. A title with several is classed at what covers them all.
one_isolate([], []) --> !.
one_isolate([Entry], [Entry]) --> !.
one_isolate(Rivals : [First : entry(kind => (category => Category))|_], Taken) -->
    { values('label', Rivals, Labels), atomic_list_concat(Labels, ' and ', Text) },
    (   { broader_entry(First, Common : entry(label => Name)), forall(member(Rival, Rivals), falls_under(Rival, Common)) }
    ->  { Taken = [Common] }, note('~w are classed together under ~w', [Text, Name])
    ;   { Taken = [] }, note('~w are left out, because no one ~w isolate covers them', [Text, Category])
    ).

falls_under(Entry, entry(id => Id)) :- broader_entry(Entry, entry(id => Id)).

% The isolates above one, nearest first: those that it is declared under, or whose numbers its own extends.
broader_entry(Entry : entry(kind => Kind, notation => Number, chain => Chain), Broader) :-
    (   reverse(Chain, [_|Above]), Above \== [], \+ subsort(Kind, time)
    ->  member(Id-_, Above), concept(Id, Broader)
    ;   shorter_number(Number, Prefix),
        once(( isolate_numbered(Prefix, Broader), same_facet(Entry, Broader) ))
    ).

shorter_number(Number, Prefix) :-
    atom_length(Number, Length), Most is Length - 1,
    between(1, Most, Drop), sub_atom(Number, 0, _, Drop, Prefix).

same_facet(A : entry(kind => (subject => Subject)), B : entry(kind => (subject => Subject))) :-
    position(A, Position), position(B, Position).

isolate_numbered(Number, Entry) :- notated(Number, Id), concept(Id, Entry).
isolate_numbered(Number, Entry) :-
    between(1, 2, Size), sub_atom(Number, Before, Size, 0, Digits), sub_atom(Number, 0, Before, _, Letter),
    forall(sub_atom(Digits, _, 1, _, Digit), sub_atom('0123456789', _, 1, _, Digit)),
    notated(Letter, Id), concept(Id, entry(kind => time, label => Name)),
    tokens(Name, Tokens), other(period(century => Century, digits => ''), Tokens, []),
    period_entry(period(century => Century, digits => Digits), Entry).

basic_facet(Subject, facet(category => 'basic subject', notation => Subject, chain => Labels)) :-
    ( basic_entry(Subject, Entry) -> chain_labels(Entry, Labels) ; Labels = [Subject] ).

isolate_facet(Entry : entry(kind => (category => Category, indicator => Indicator), label => Label, notation => Number),
              facet(category => Category, notation => Notation, chain => Labels)) :-
    atom_concat(Indicator, Number, Notation),
    findall(Above, broader_entry(Entry, entry(label => Above)), Upwards),
    reverse([Label|Upwards], Labels).
