% Points of the Mandelbrot set: floating-point arithmetic.

stays(0, _, _, _, _) :- !.
stays(N, X, Y, CX, CY) :-
    X * X + Y * Y =< 4.0,
    X1 is X * X - Y * Y + CX, Y1 is 2.0 * X * Y + CY, M is N - 1,
    stays(M, X1, Y1, CX, CY).

inside :-
    between(0, 39, I), between(0, 39, J),
    CX is I / 16.0 - 2.0, CY is J / 16.0 - 1.25,
    stays(100, 0.0, 0.0, CX, CY).

result(points(Count)) :- findall(x, inside, Points), length(Points, Count).

bench :- result(_).
