% The catalogue: which items the library holds, and how they come and go.
%
% A description is a list of [Field, Text], in which a field may come more than once:
%
%   title, other_title, person, body, other_name, role, topic, publisher, place, year, language, isbn, issn
%   lc, dewey, sudoc, call_number      class marks, of which the last is in any scheme
%   form, subject                      names of sorts
%   leader, physical, fixed            MARC's leader, 007 and 008

% library_item(?Item): the way to the records. A sort says what an item is like; this says that we hold it.
:- persistent(library_item/1).

% catalogued(?Name, ?Entry): an item's card. Each of its keys is a set, so one word is enough to match it.
:- persistent(catalogued/2).

% source_record(?Name, ?Source, ?Marc): the record that an item was imported from, and what identifies that record.
:- persistent(source_record/3).

% item(+Name, ?Item)
item(Name, Item) :- sort_name(Record, Name), subsort(Record, library_material), Item = Record.

value(Description, Field, Text) :- ( memberchk([Field, Given], Description) -> Text = Given ; Text = '' ).

values(Description, Field, Texts) :- findall(Text, member([Field, Text], Description), Texts).

% add_item(+Description)
add_item(Description) :-
    value(Description, title, Title),
    require(folded_words(Title, [_|_]), bad_input, 'an item needs a title', []),
    forall(( member([Key, Text], Description), memberchk(Key, [isbn, issn, year]) ), condition(Key, Text, _)),
    stored(items_added, 0, Count), Next is Count + 1, putvar(items_added, Next),
    atom_concat('i', Next, Wanted), free_name(Wanted, Name),
    accession(Name, Description),
    say('added ~w: ~w', [Name, Title]).

% held_record(-Name, -Marc): each item in turn, with the record that it was imported from, or ''.
held_record(Name, Marc) :- catalogued(Name, _), ( source_record(Name, _, Marc) -> true ; Marc = '' ).

% import_records(+Records, -Outcomes) takes all or none. Each is [Source, Number, Marc, Description].
import_records(Records, Outcomes) :-
    transaction(findall(Outcome, ( member(Record, Records), must_import(Record, Outcome) ), Outcomes)).

must_import(Record, Outcome) :- import_record(Record, Outcome), !.
must_import([Source|_], _) :- throw(error(domain_error(marc_record, Source), _)).

import_record([Source, Number, Marc, Description], Outcome) :-
    (   source_record(Name, Source, Earlier)
    ->  (   Earlier == Marc -> Outcome = unchanged
        ;   Outcome = replaced, recatalogue(Name, Description), assertz(source_record(Name, Source, Marc))
        )
    ;   folded_words(Number, Words), atomic_list_concat(['r'|Words], Wanted), free_name(Wanted, Name),
        Outcome = added, accession(Name, Description), assertz(source_record(Name, Source, Marc))
    ).

free_name(Wanted, Name) :-
    (   Name = Wanted
    ;   between(2, inf, N), atomic_list_concat([Wanted, N], '-', Name)
    ),
    sort_name(Taken, Name), subsort(Taken, string), !.

accession(Name, Description) :-
    definition(Description, Definition),
    add_record(Name, Definition),
    sort_name(Item, Name),
    shelve(Item, Description).

% A new description keeps what is stored under the item's keys, such as its loan.
recatalogue(Name, Description) :-
    item(Name, Item),
    findall(Key-Value, ( item_key(Item, Key), recorded(Key, Value) ), State),
    unshelve(Item),
    accession(Name, Description),
    forall(member(Key-Value, State), putvar(Key, Value)).

item_key(Item, Key) :- member(Label, [recalled, recall_info, reserve_info]), feature(Item, Label, Key).
item_key((lend_info => Table), Key) :- features(Table, Labels), member(Label, Labels), feature(Table, Label, Key).

% definition(+Description, -Definition). A feature that is left out would match
% anything, so what the description lacks is given as '' or 0.
definition(Description, Form : (title => Title, subject => Subject, author => Anyone, language => Language,
                                l_responsibility => (type => Role, author => Everyone), call_number => CallNumber,
                                publisher => (publisher_name => Publisher, address => Place),
                                date_of_pub => (year => Year), isbn => Isbn, issn => Issn)) :-
    described_form(Description, Form),
    described_subject(Description, Subject),
    maplist(value(Description), [title, 'language', publisher, place, isbn, issn], [Title, Language, Publisher, Place, Isbn, Issn]),
    ( member([year, Text], Description), year_in(Text, Found) -> Year = Found ; Year = 0 ),
    ( member(['role', Given], Description), folded_words(Given, [Word|_]), Role = Word -> true ; Role = 'author' ),
    described_names(Description, Everyone),
    described_names(Description, Alternatives),   % a copy, or the two forms would be tied
    ( disjunction(Alternatives, Set) -> Anyone = Set ; person('', Anyone) ),
    described_call_number(Description, CallNumber),
    !.

described_names(Description, Names) :-
    findall(Name, ( member([Field, Text], Description), responsible(Field, Text, Name) ), All),
    list_to_set(All, Names).

responsible(person, Text, Name) :- person(Text, Name).
responsible(body, Text, name(fname => '', mname => '', lname => Text)).

year_in(Text, Year) :- mark_parts(Text, Parts), member(Part, Parts), atom_length(Part, 4), digits(Part), atom_number(Part, Year), Year < 9999.

described_call_number(Description, (text => Text, c_letter => Letters, f_digit => Whole, s_digit => Decimal, cuttering => Cutter)) :-
    ( member(Scheme, [call_number, lc, sudoc, dewey]), memberchk([Scheme, Mark], Description) -> Text = Mark ; Text = '', Scheme = none ),
    (   memberchk(Scheme, [call_number, lc]), lc_parts(Text, Lower, Whole, Decimal, Cutter)
    ->  upcase_atom(Lower, Letters)
    ;   Letters = '', Whole = 0, Decimal = 0, Cutter = ''
    ).

described_subject(Description, Subject) :-
    (   memberchk([subject, Text], Description)
    ->  require(subject_named(Text, Subject), bad_input, '~w is not a subject', [Text])
    ;   member(Field-Scheme, [dewey-dewey, lc-lc, sudoc-sudoc, call_number-lc, call_number-dewey]),
        member([Field, Mark], Description), class_subject(Scheme, Mark, Subject)
    ->  true
    ;   Subject = unclassified
    ).

described_form(Description, Form) :-
    (   memberchk([form, Text], Description) -> known_form(Text, Form)
    ;   memberchk([leader, Leader], Description) -> marc_form(Leader, Description, Form)
    ;   Form = book
    ).

% shelve(+Item, +Description) enters a record in the catalogue. The description adds to its search keys.
shelve(Item, Description) :-
    assertz(library_item(Item)),
    summary(Item, [Name, Title, Authors, CallNumber, Year, _, _, _, _, Isbn, Issn]),
    findall([person, Author], member(Author, Authors), Persons),
    append([[title, Title], [call_number, CallNumber], [isbn, Isbn], [issn, Issn]|Persons], Description, Texts),
    findall(Key-Words, ( member([Field, Text], Texts), search_words(Field, Text, Key, Words) ), Found),
    sort(Found, Phrases),
    maplist(key_set(Phrases), [title, author, topic, shelf, isbn, issn], [T, A, P, S, B, N]),
    include(is_worded, Phrases, Kept),
    form_of(Item, Form),
    subject_of(Item, Subject),
    assertz(catalogued(Name, (title => T, author => A, topic => P, shelf => S, isbn => B, issn => N,
                              year => Year, form => Form, subject => Subject, words => Kept))).

subject_of(Item, Subject) :- findall(Found, Item = (subject => Found), [Subject|_]).

is_worded(Key-_) :- memberchk(Key, [title, author, topic]).

key_set(Phrases, Key, Set) :-
    findall(Word, ( member(Key-Words, Phrases), member(Word, Words) ), All),
    ( disjunction(All, Set) -> true ; Set = [] ).

% search_words(+Field, +Text, -Key, -Words). A class mark is found by any beginning of it.
search_words(title, Text, title, Words) :- folded_words(Text, Words).
search_words(other_title, Text, title, Words) :- folded_words(Text, Words).
search_words(person, Text, author, Sorted) :- folded_words(Text, Words), sort(Words, Sorted).
search_words(body, Text, author, Sorted) :- folded_words(Text, Words), sort(Words, Sorted).
search_words(other_name, Text, author, Words) :- folded_words(Text, Words).
search_words(topic, Text, topic, Words) :- folded_words(Text, Words).
search_words(isbn, Text, isbn, [Key]) :- isbn_key(Text, Key).
search_words(issn, Text, issn, [Key]) :- issn_key(Text, Key).
search_words(Scheme, Text, shelf, Beginnings) :-
    memberchk(Scheme, [call_number, lc, dewey, sudoc]),
    mark_parts(Text, [First|Parts]),
    beginnings(Parts, First, Beginnings).

beginnings([], Mark, [Mark]).
beginnings([Part|Parts], Mark, [Mark|Marks]) :- atomic_list_concat([Mark, Part], ' ', Longer), beginnings(Parts, Longer, Marks).

% summary(+Item, -Summary): what a search shows of an item.
summary(Item, [Name, Title, Authors, CallNumber, Year, FormName, SubjectName, Publisher, Language, Isbn, Issn]) :-
    sort_name(Item, Name),
    Item = (title => T, l_responsibility => (author => Everyone), call_number => Number, date_of_pub => (year => Y),
            publisher => (publisher_name => P), subject => Subject, language => L, isbn => B, issn => N),
    maplist(known_text, [T, P, L, B, N], [Title, Publisher, Language, Isbn, Issn]),
    ( maplist(name_text, Everyone, Authors) -> true ; Authors = [] ),
    call_number_text(Number, CallNumber),
    ( integer(Y) -> Year = Y ; Year = 0 ),
    form_of(Item, Form), sort_name(Form, FormName),
    sort_name(Subject, SubjectName),
    !.

% remove_item(+Item) withdraws every copy, unless one is out or someone is waiting.
remove_item(Item) :-
    sort_name(Item, Name),
    require(\+ lent(Name, _, _), on_loan, '~w is on loan', [Name]),
    require(\+ requested(Name, _), requested, 'someone is waiting for ~w', [Name]),
    forall(( copy(Item, Number, Copy), Number > 1 ), forget(Copy)),
    retractall(further_copy(Name, _)),
    retractall(first_copy_gone(Name)),
    unshelve(Item),
    say('removed ~w', [Name]).

unshelve(Item) :-
    sort_name(Item, Name),
    retractall(catalogued(Name, _)),
    retractall(source_record(Name, _, _)),
    retractall(library_item(Item)),
    forget(Item).

% forget(+Record): a compiled record cannot be removed, and just stays out of the catalogue.
forget(Record) :- sort_name(Record, Name), ( current_record(Name) -> remove_record(Name) ; true ).

% further_copy(?Name, ?Number), and the items that have lost copy 1.
:- persistent([further_copy/2, first_copy_gone/1]).

% copy(+Item, ?Number, -Copy): Copy is the record that has the loan table.
copy(Item, 1, Item) :- sort_name(Item, Name), \+ first_copy_gone(Name).
copy(Item, Number, Copy) :-
    sort_name(Item, Name), further_copy(Name, Number),
    copy_label(Name, Number, Label), sort_name(Record, Label), Copy = Record.

copy_label(Name, Number, Label) :- atomic_list_concat([Name, Number], '.', Label).

add_copy(Item) :-
    sort_name(Item, Name),
    findall(N, further_copy(Name, N), Numbers), last([1|Numbers], Last), Number is Last + 1,
    copy_label(Name, Number, Label),
    add_record(Label, further_copy(copy_of => Name)),
    assertz(further_copy(Name, Number)),
    say('added copy ~w', [Label]),
    offer(Item, Number).

remove_copy(Item, Number) :-
    sort_name(Item, Name),
    require(integer(Number), bad_input, 'say which copy, as in ~w.1', [Name]),
    copy(Item, Number, Copy), !,
    copy_label(Name, Number, Label),
    require(\+ lent(Name, Number, _), on_loan, '~w is on loan', [Label]),
    require(\+ hold(Name, Number, _, _), held, '~w is held for someone', [Label]),
    require(( copy(Item, Other, _), Other \== Number ), last_copy, '~w is the last copy; remove the item instead', [Label]),
    ( Number == 1 -> assertz(first_copy_gone(Name)) ; retractall(further_copy(Name, Number)), forget(Copy) ),
    say('removed copy ~w', [Label]).
