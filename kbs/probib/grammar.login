% The grammar of the paper's Figure 1, whose rule numbers are given here. Rules
% that start alike are joined, and each phrase takes all the words that it can,
% so no sentence is parsed twice.
%
% A token is a word, or a list of words for a phrase in quotes or brackets. A
% request means a list of its words and of the limits that it sets.

% parse(+Tokens, -Meaning) gives fault(Unread) if the parser got no further than the last Unread tokens.
parse(Tokens, Meaning) :-
    length(Tokens, Length), flag(unread, _, Length),
    (   sentence(Parsed, Tokens, [])
    ->  Meaning = Parsed
    ;   flag(unread, Unread, Unread), Meaning = fault(Unread)                                % 5
    ).

word(Word) --> [Word], note_progress.

note_progress(Rest, Rest) :- length(Rest, Length), flag(unread, Fewest, min(Fewest, Length)).

maybe(Class) --> ( word(Class) -> [] ; [] ).

% words(+Class, -Words) tries the most words first.
words(Class, [Word|Words]) --> { copy_term(Class, Word) }, word(Word), words(Class, Words).
words(_, []) --> [].

sentence(Command) --> maybe('please'), command(Command), maybe('please').                    % 1
sentence(request(Parts)) -->
    words({adverb; 'and'}, _), fronted_preposition,
    (   verb_phrase(Nested) -> []                                                            % 2, 3
    ;   noun_phrase(Subject), or_nothing(verb_phrase, Rest), { Nested = [Subject, Rest] }    % 4
    ),
    words(adverb, _),
    { flatten(Nested, Parts) }.

fronted_preposition, [Word] --> [topic_preposition, Word : question_word], !.
fronted_preposition --> [].

or_nothing(Phrase, Parts) --> ( call(Phrase, Parts) -> [] ; { Parts = [] } ).

verb_phrase([Verb, written_by([Name|Names]), Rest]) -->                                      % "did Okafor write"
    word(Verb : {'did'; 'has'; 'does'}), \+ [{pronoun; determiner; noun; verb}], name_words([Name|Names]),
    word({writing_verb; placing_verb; past_verb}), !,
    or_nothing(preposition_phrase, Rest).
verb_phrase([Verb, Person, Object, Rest]) -->                                                % 6 to 10
    or_nothing(relative, _), word(Verb : verb), words(adverb, _),
    ( word(Person : {speaker; 'me'; 'us'; 'you'; 'there'}) -> words(adverb, _) ; { Person = [] } ),
    or_nothing(noun_phrase, Object), or_nothing(verb_phrase, Rest), !.

relative([]) --> word({'that'; 'which'}).

noun_phrase([Head, Limits]) --> head(Head), !, or_nothing(preposition_phrase, Limits).       % 11, 12, 14, 15
noun_phrase(Limits) --> preposition_phrase(Limits).                                          % 13

head([Determiners, Modifiers, Nouns, Title]) -->
    words(determiner, Determiners), modifiers(Modifiers), nouns(Nouns), or_nothing(special_phrase, Title).
head([Determiners, Subject]) --> words(determiner, Determiners), known_subject(Subject).
head([Determiners, Pronoun]) --> words(determiner, Determiners), word(Pronoun : pronoun).
head(Word) --> maybe('the'), maybe('most'), word(Word : {activity_word; 'available'}).
head(Title) --> special_phrase(Title).

modifiers([Modifier|Modifiers]) --> ( known_subject(Modifier) -> [] ; word(Modifier : adjective) ), modifiers(Modifiers).
modifiers([]) --> [].

nouns([Noun|Nouns]) --> word(Noun : noun), ( maybe({'and'; 'or'}), nouns(Nouns) -> [] ; { Nouns = [] } ).

preposition_phrase(Limits) -->                                                               % 16, 17
    qualifier(First), !,
    (   word('or'), qualifier(Second), { limits_of(First, [A|As]), limits_of(Second, [B|Bs]) }
    ->  { Limits = [one_of([A|As], [B|Bs]), Rest] }
    ;   { Limits = [First, Rest] }
    ),
    ( maybe({'and'; 'but'}), words(adverb, _), preposition_phrase(Rest) -> [] ; { Rest = [] } ).

qualifier(excluding([Limit|Limits])) -->
    word(negation), maybe(past_verb), ( qualifier(Parts) -> [] ; topics(Parts) ), !, { limits_of(Parts, [Limit|Limits]) }.
qualifier(Limits) --> period(Limits).
qualifier(Limits) --> word('by'), coordinated(author, Limits).
qualifier([Kind, appearing_in(Words)]) -->
    word({'in'; 'from'}), maybe('the'), word(Noun : {'journal'; 'conference'; 'proceedings'; 'book'}), source_name(Words),
    { kind_limit(Noun, Kind) }.
qualifier(Parts) -->
    word(topic_preposition), \+ known_subject(_), words(determiner, Determiners),
    ( nouns(Nouns) ; word(Pronoun : {back_reference; 'me'}), { Nouns = [Pronoun] } ), \+ topic_word(_),
    { exclude(is_a(source_noun), Nouns, Others), kind_limits(Nouns, Kinds), Parts = [Determiners, Others, Kinds] }.
qualifier(Limits) --> word(topic_preposition), topics(Limits).                               % 18, 19

limits_of(Parts, Limits) :- flatten(Parts, Flat), include(is_a(search_limit), Flat, Limits).

kind_limit(Noun, of_kind(Kind)) :- denotes(Noun, Sort), sort_name(Sort, Kind).

% Several kinds of source are alternatives, whatever word joins them.
kind_limits(Words, Limits) :-
    findall(Limit, ( member(Word : source_noun, Words), kind_limit(Word, Limit) ), All), sort(All, Distinct),
    any_of(Distinct, Limits).

any_of([First, Second|Others], [one_of([First], Rest)]) :- !, any_of([Second|Others], Rest).
any_of(Limits, Limits).

% "and" binds more tightly than "or".
coordinated(Item, Limits) -->
    conjoined(Item, First),
    ( word('or'), coordinated(Item, Others) -> { Limits = [one_of(First, Others)] } ; { Limits = First } ).

conjoined(Item, Limits) -->
    call(Item, First), ( word('and'), conjoined(Item, Others) -> { append(First, Others, Limits) } ; { Limits = First } ).

topics(Limits) --> coordinated(topic, Limits).

topic([Limit|Limits]) --> ( topic_part(Limit) -> [] ; word({'the'; 'a'; 'an'}), topic_part(Limit) ), topic_rest(Limits).

topic_rest([Limit|Limits]) --> topic_part(Limit), !, topic_rest(Limits).
topic_rest([]) --> [].

topic_part(Limit) --> known_subject(Limit), !, ( \+ known_subject(_), word(filler) -> [] ; [] ).
topic_part(Limit) --> special_phrase(Limit), !.
topic_part(mentioning(Word)) --> topic_word(Word).

topic_word(Word) --> \+ [ends_topic], word(Word : string).

special_phrase(saying([Word|Words])) --> word([Word|Words]).                                 % 20

known_subject(about(Name)) -->                                                               % 24
    [Word : string], { stem(Word, First), subject_phrase(First, Others, Name) }, stems(Others), !, note_progress.

stems([]) --> [].
stems([Stem|Stems]) --> [Word : string], { stem(Word, Stem) }, stems(Stems).

author([written_by([Word|Words])]) --> ( word([Word|Words]) -> [] ; name_words([Word|Words]) ).

name_words([Word|Words]) --> \+ [ends_name], word(Word : string), ( name_words(Words) -> [] ; { Words = [] } ).

source_name([Word|Words]) --> word([Word|Words]), !.
source_name(Words) --> maybe('of'), \+ [ends_topic], name_words(Words).

period([dated(First, Last)]) --> word({'between'; 'from'}), year(First), word({'and'; 'to'; 'until'}), year(Last), !.
period([dated(First, 9999)]) --> word('after'), year(Year), { First is Year + 1 }.
period([dated(First, 9999)]) --> word('since'), year(First).
period([dated(1, Last)]) --> word('before'), year(Year), { Last is Year - 1 }.
period([dated(1, Last)]) --> word('until'), year(Last).
period(Limits) --> word({'during'; 'in'; 'from'; 'of'; 'for'}), spans(Spans), { any_of(Spans, Limits) }.

spans([Span|Spans]) --> span(Span), ( word({'and'; 'or'}), spans(Spans) -> [] ; { Spans = [] } ).

span(dated(Year, Year)) --> year(Year), !.
span(dated(First, Last)) -->
    maybe('the'), [Word : string], { atom_concat(Digits, 's', Word), is_year(Digits, First), Last is First + 9 }, note_progress.

year(Year) --> [Word : string], { is_year(Word, Year) }, note_progress.

is_year(Word, Year) :- atom_length(Word, 4), atom_number(Word, Year), integer(Year), Year >= 1000.

command(quit) --> word({'quit'; 'exit'; 'bye'; 'goodbye'; 'stop'}).
command(help) --> word('help').
command(agree) --> word({'yes'; 'y'}).
command(disagree) --> word({'no'; 'n'}).
command(go_back) --> maybe('go'), word({'back'; 'undo'}).
command(start_over) --> word('start'), word({'over'; 'again'}) ; word({'restart'; 'reset'}) ; word('new'), word('search').
command(show_more) --> maybe('show'), maybe('me'), word({'more'; 'next'}).
command(show_history) --> word('history').
command(show_profile) --> words({'show'; 'me'; 'what'; 'is'; 'my'}, _), word('profile').
command(extend_profile(Subjects)) --> word('add'), subjects(Subjects), word('to'), my_profile.
command(extend_profile(Subjects)) --> i_am, maybe('also'), word('interested'), word('in'), subjects(Subjects).
command(reduce_profile(Subjects)) --> word({'remove'; 'delete'; 'drop'}), subjects(Subjects), word('from'), my_profile.
command(reduce_profile(Subjects)) -->
    i_am, ( word('not') ; word('no'), word('longer') ), word('interested'), word('in'), subjects(Subjects).
command(clear_profile) --> word('clear'), my_profile.
command(sign_in([Word|Words])) -->
    ( i_am, \+ [{verb; adverb; negation; 'no'; 'interested'}] ; word('my'), word('name'), word('is') ), words(string, [Word|Words]).
command(export(Format, ToFile)) -->
    word({'export'; 'save'}), words({back_reference; 'the'; 'results'; 'as'; 'in'; 'to'}, _), word(Format : {'bibtex'; 'json'}),
    ( word('to'), word(_) -> words(_, _), { ToFile = true } ; { ToFile = false } ).

i_am --> word('i'), word({'am'; 'm'}).

my_profile --> maybe('my'), word({'profile'; 'interests'}).

subjects([Name|Names]) --> known_subject(about(Name)), ( maybe('and'), subjects(Names) -> [] ; { Names = [] } ).
