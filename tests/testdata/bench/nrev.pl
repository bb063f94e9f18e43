% Naive reverse: list building and deterministic recursion.

join([], Ys, Ys).
join([X|Xs], Ys, [X|Zs]) :- join(Xs, Ys, Zs).

backwards([], []).
backwards([X|Xs], Reversed) :- backwards(Xs, Rest), join(Rest, [X], Reversed).

down(0, []) :- !.
down(N, [N|Ns]) :- M is N - 1, down(M, Ns).

result(first(X)) :- down(400, List), backwards(List, [X|_]).

bench :- result(_).
