% Merge sort of pseudo-random numbers: arithmetic, and guards without cuts.

numbers(0, _, []).
numbers(N, Seed, [Seed|Rest]) :-
    N > 0, M is N - 1, Next is (Seed * 48271 + 11) mod 1000003, numbers(M, Next, Rest).

deal([], [], []).
deal([X|Xs], [X|Left], Right) :- deal(Xs, Right, Left).

blend([], Ys, Ys).
blend([X|Xs], [], [X|Xs]).
blend([X|Xs], [Y|Ys], [X|Zs]) :- X =< Y, blend(Xs, [Y|Ys], Zs).
blend([X|Xs], [Y|Ys], [Y|Zs]) :- X > Y, blend([X|Xs], Ys, Zs).

ordered([], []).
ordered([X], [X]).
ordered([A, B|Xs], Sorted) :-
    deal([A, B|Xs], Left, Right), ordered(Left, SL), ordered(Right, SR), blend(SL, SR, Sorted).

result(least(X, Y)) :- numbers(3000, 1, List), ordered(List, [X, Y|_]).

bench :- result(_).
