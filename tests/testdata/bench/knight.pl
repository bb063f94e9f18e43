% A knight's tour of a 5 by 5 board: backtracking over facts, and negation.

leap(1, 2).   leap(2, 1).   leap(2, -1).  leap(1, -2).
leap(-1, -2). leap(-2, -1). leap(-2, 1).  leap(-1, 2).

among(X, [X|_]).
among(X, [_|Xs]) :- among(X, Xs).

tour(0, Path, Path).
tour(Left, [at(X, Y)|Seen], Path) :-
    Left > 0,
    leap(DX, DY),
    X1 is X + DX, X1 >= 1, X1 =< 5,
    Y1 is Y + DY, Y1 >= 1, Y1 =< 5,
    \+ among(at(X1, Y1), Seen),
    Fewer is Left - 1,
    tour(Fewer, [at(X1, Y1), at(X, Y)|Seen], Path).

result(ends(Last)) :- tour(24, [at(1, 1)], [Last|_]), !.

bench :- result(_).
