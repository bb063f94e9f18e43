% Compares searches of tables with scans that no index can help. The program
% around it defines source(Number, A, B), sources(Count) and query(A, B).

% verdict(+Query, +Found, +Scanned, -Verdict)
verdict(_, [], [], none) :- !.
verdict(_, Same, Same, some) :- !.
verdict(Query, Found, Scanned, differs(Query, Found, Scanned)).

same(X, X).

% Several alternatives of one clause may fit, so a clause counts once.
distinct_neighbours([X, X|Xs], Ys) :- !, distinct_neighbours([X|Xs], Ys).
distinct_neighbours([X|Xs], [X|Ys]) :- distinct_neighbours(Xs, Ys).
distinct_neighbours([], []).

numbers(N, Goal, Numbers) :- findall(N, Goal, All), distinct_neighbours(All, Numbers).

static(Verdict) :-
    query(A, B),
    numbers(N, source(N, A, B), Found),
    numbers(N, (source(N, X, Y), same(X-Y, A-B)), Scanned),
    verdict(A-B, Found, Scanned, Verdict).

% The table stored/3 has a model: the list of its clauses' serial numbers.
:- dynamic(stored/3).

source_of(Serial, A, B) :- sources(Count), N is Serial mod Count, source(N, A, B), !.

scan(A, B, Serials) :-
    nb_getval(model, Model),
    numbers(S, (member(S, Model), source_of(S, X, Y), same(X-Y, A-B)), Serials).

add :-
    flag(serial, Serial, Serial + 1),
    nb_getval(model, Model),
    (   \+ source_of(Serial, _, _) -> Longer = Model
    ;   source_of(Serial, A, B), maybe -> assertz(stored(Serial, A, B)), append(Model, [Serial], Longer)
    ;   source_of(Serial, A, B), asserta(stored(Serial, A, B)), Longer = [Serial|Model]
    ),
    nb_setval(model, Longer).

maybe :- random_between(0, 1, 0).

forget(Serial) :- nb_getval(model, Model), delete(Model, Serial, Rest), nb_setval(model, Rest).

% The table grows and shrinks by turns, so that it is compacted and indexed again.
change :-
    flag(changes, Changes, Changes + 1),
    nb_getval(model, Model),
    random_between(1, 10, Throw),
    (   ( Model == [] ; Throw > 3 + 4 * (Changes // 150 mod 2) ) -> add
    ;   random_member(Serial, Model), once(retract(stored(Serial, _, _))), forget(Serial)
    ).

updated(Verdict) :-
    set_random(seed(1)),
    nb_setval(model, []),
    forall(between(1, 30, _), add),
    query(A, B),
    scan(A, B, Scanned),
    (   random_between(1, 12, 1)
    ->  numbers(S, (retract(stored(S, A, B)), forget(S), add), Found)
    ;   numbers(S, (stored(S, A, B), (random_between(1, 4, 1) -> change ; true)), Found)
    ),
    verdict(A-B, Found, Scanned, Verdict).
