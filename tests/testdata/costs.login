% Small workloads, each of which leans on one optimisation.

% cost(+Workload, -ChoicePoints, -Bytes): what the first answer leaves behind, and what it has allocated.
cost(Workload, Choices, Bytes) :-
    statistics(choice_points, C0), statistics(allocated, B0),
    call(Workload),
    statistics(allocated, B1), statistics(choice_points, C1),
    !,
    Choices is C1 - C0, Bytes is B1 - B0.

upto(N, N, [N]) :- !.
upto(I, N, [I|T]) :- J is I + 1, upto(J, N, T).

% Selection on a list's key.
reversal :- upto(1, 30, L), backwards(L, [30|_]).
backwards([], []).
backwards([H|T], R) :- backwards(T, S), joined(S, [H], R).
joined([], L, L).
joined([H|T], L, [H|R]) :- joined(T, L, R).

% Selection by comparison, and direct calls on unboxed integers.
arithmetic :- paths(6, 6, N), N =:= 924.
paths(A, B, N) :- A * B =:= 0, !, N = 1.
paths(A, B, N) :- C is A - 1, D is B - 1, paths(C, B, X), paths(A, D, Y), N is X + Y.

guards :- upto(1, 100, L), below(L, 50, [1|_]).
below([], _, []).
below([X|T], P, [X|R]) :- X < P, below(T, P, R).
below([X|T], P, R) :- X >= P, below(T, P, R).

% Selection on sorts, and records that are matched without being copied.
novel < book.
atlas < book.
film < media.
shelf(book, 1).
shelf(media, 2).
sorts :- shelf(novel, _), shelf(atlas, _), shelf(film, _).

records :- upto(1, 100, L), pages(L, novel(pages => 3, title => t), 0, 300).
pages([], _, N, N).
pages([_|T], B : book(pages => P), N, Sum) :- M is N + P, pages(T, B, M, Sum).

% An index on a feature of dynamic facts.
:- dynamic(stock/1).
:- initialization(forall(between(1, 100, N), assertz(stock(novel(number => N, pages => 3))))).
index :- stock(book(number => 7)), stock((number => 50)).
