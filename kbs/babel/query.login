% The query manager. It turns search keys into a LOGIN query, and runs that.
%
% Keys are a list of [Key, Text]. The eight are call_number, title, author, year, isbn, issn, subject and form.

% search(+Keys, -Summary)
search(Keys, Summary) :- generated_query(Keys, Item, Query, _), call(Query), summary(Item, Summary).

% query_text(+Keys, -Text)
query_text(Keys, Text) :-
    generated_query(Keys, Item, Query, Names),
    with_output_to(atom(Text), write_goals((Query, show_item(Item)), Names)).

write_goals(Goals, Names) :-
    (   Goals = (First, Rest)
    ->  write_goals(First, Names), write(', '), write_goals(Rest, Names)
    ;   write_term(Goals, [quoted(true), spacing(next_argument), variable_names(Names)])
    ).

% generated_query(+Keys, -Item, -Query, -VariableNames). The card is found by one word of each key, and by
% unifying its form and subject with those asked for. The goals after that check what unification cannot.
generated_query([], Item, library_item(Item), ['X' = Item]) :- !.
generated_query(Keys, Item, (catalogued(Name, Card), Checks), ['X' = Item, 'Name' = Name, 'Words' = Words]) :-
    maplist(key_condition, Keys, Conditions),
    foldl(add_condition(Card, Words), Conditions, WordChecks, [item(Name, Item)|SortChecks]),
    convlist(sort_check(Item), Conditions, SortChecks),
    conjunction(WordChecks, Checks).

key_condition([Key, Text], Condition) :- condition(Key, Text, Condition).

conjunction([Goal], Goal) :- !.
conjunction([Goal|Goals], (Goal, Rest)) :- conjunction(Goals, Rest).

% condition(+Key, +Text, -Condition) is Label-Words or Label = Value.
condition(title, Text, title-Words) :- words_to_find(Text, Words).
condition(author, Text, author-Words) :- words_to_find(Text, Words).
condition(subject, Text, Condition) :-
    ( subject_named(Text, Subject) -> Condition = (subject = Subject) ; words_to_find(Text, Words), Condition = topic-Words ).
condition(form, Text, form = Form) :- known_form(Text, Form).
condition(call_number, Text, shelf = Mark) :- words_to_find(Text, _), shelf_key(Text, Mark).
condition(isbn, Text, isbn = Key) :- require(isbn_key(Text, Key), bad_input, '~w is not an ISBN, which has 10 or 13 digits', [Text]).
condition(issn, Text, issn = Key) :- require(issn_key(Text, Key), bad_input, '~w is not an ISSN, which has 8 digits', [Text]).
condition(year, Text, year = Year) :-
    require(( folded_words(Text, [Word]), digits(Word), atom_number(Word, Year) ), bad_input, '~w is not a year', [Text]).

words_to_find(Text, [Word|Words]) :- require(folded_words(Text, [Word|Words]), bad_input, 'there is no word to look for in "~w"', [Text]).

shelf_key(Text, Mark) :- mark_parts(Text, Parts), atomic_list_concat(Parts, ' ', Mark).

% Two subjects that have nothing in common make a query that fails.
add_condition(Card, _, Label = Value, Checks, Rest) :-
    ( copy_term(Value, Copy), feature(Card, Label, Copy) -> Checks = Rest ; Checks = [fail|Rest] ).
add_condition(Card, Kept, Label-Words, Checks, Rest) :-
    rarest(Label, Words, Word),
    (   feature(Card, Label, Word), Words = [_] -> Checks = Rest
    ;   ignore(feature(Card, Label, Word)), Card = (words => Kept), Checks = [has_words(Kept, Label, Words)|Rest]
    ).

rarest(_, [Word], Word) :- !.
rarest(Label, Words, Word) :-
    member(Limit, [100, 10000, 1000000]),
    findall(Count-W, ( member(W, Words), feature(Card, Label, W), clause_estimate(catalogued(_, Card), Limit, Count) ), Counts),
    keysort(Counts, [Fewest-Word|_]),
    ( Fewest < Limit ; Limit == 1000000 ), !.

% has_words(+Kept, +Label, +Words): one title, name or heading has them all.
has_words(Kept, Label, Words) :- member(Label-Phrase, Kept), subtract(Words, Phrase, []), !.

sort_check(Item, subject = Subject, about(Item, Subject)).
sort_check(Item, form = Form, subsort(Item, Form)).

% about(+Item, +Subject). Unification would also let through an item whose subject is broader, or only overlaps.
about(Item, Subject) :- subject_of(Item, Own), subsort(Own, Subject).

sort_named(Text, Sort) :-
    folded_words(Text, Words), atomic_list_concat(Words, '_', Name),
    \+ current_record(Name), sort_name(Named, Name), Sort = Named.

% subject_named(+Text, -Subject) takes a name, or the Dewey number of a class, a division or a section that has a name.
subject_named(Text, Subject) :- sort_named(Text, Subject), subsort(Subject, subjects), !.
subject_named(Text, Subject) :-
    mark_parts(Text, [Whole|Decimals]), atom_length(Whole, 3), atomic_list_concat([Whole|Decimals], Digits),
    member(Zeros, ['00', '0', '']), atom_concat(Start, Zeros, Digits), dewey(Start, Subject), !.

known_form(Text, Form) :-
    require(form_named(Text, Form), bad_input, '~w is not a form; some are book, serials, map, score, sound_recording and film', [Text]).

form_named(Text, Form) :- sort_named(Text, Form), subsort(Form, library_material).
form_named(Text, Form) :- sort_named(Text, Word), form_word(Word, Form).
form_named(Text, Form) :- atom_concat(Singular, 's', Text), form_named(Singular, Form).

% show_item(+Item)
show_item(Item) :-
    summary(Item, [Name, Title, Authors, CallNumber|_]),
    join(Authors, '; ', Everyone),
    join([Name, Title, Everyone, CallNumber], ' | ', Line),
    writeln(Line).

% item_called(+Text, -Item, -Copy): the item that a name, an ISBN, an ISSN or a call number stands for.
% Copy stays unbound unless the text is a copy's label.
item_called(Text, Item, _) :- catalogued(Text, _), !, item(Text, Item).
item_called(Text, Item, Number) :-
    atomic_list_concat([Name, Digits], '.', Text), digits(Digits), catalogued(Name, _), !,
    item(Name, Item), atom_number(Digits, Number),
    require(copy(Item, Number, _), unknown_item, 'there is no copy ~w', [Text]).
item_called(Text, Item, _) :-
    findall(Name, numbered(Text, Name), Found),
    sort(Found, Names),
    include(has_call_number(Text), Names, Exact),
    ( Exact = [_|_] -> Candidates = Exact ; Candidates = Names ),
    require(Candidates = [_|_], unknown_item, 'there is no item ~w', [Text]),
    at_most(5, Candidates, Some), join(Some, ', ', Listed),
    require(Candidates = [Only], ambiguous, '~w fits several items, among them ~w; give one of those names', [Text, Listed]),
    item(Only, Item).

at_most(Count, [Item|Items], [Item|Kept]) :- Count > 0, !, Fewer is Count - 1, at_most(Fewer, Items, Kept).
at_most(_, _, []).

numbered(Text, Name) :- isbn_key(Text, Key), catalogued(Name, (isbn => Key)).
numbered(Text, Name) :- issn_key(Text, Key), catalogued(Name, (issn => Key)).
numbered(Text, Name) :- mark_parts(Text, [_, _|_]), shelf_key(Text, Mark), catalogued(Name, (shelf => Mark)).

has_call_number(Text, Name) :-
    item(Name, (call_number => Number)), call_number_text(Number, Written),
    shelf_key(Written, Mark), shelf_key(Text, Mark).
