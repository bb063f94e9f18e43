% Symbolic differentiation and tidying: switches on functors, and cuts.

slope(x, 1) :- !.
slope(N, 0) :- integer(N), !.
slope(A + B, DA + DB) :- slope(A, DA), slope(B, DB).
slope(A - B, DA - DB) :- slope(A, DA), slope(B, DB).
slope(A * B, DA * B + A * DB) :- slope(A, DA), slope(B, DB).
slope(sin(A), cos(A) * DA) :- slope(A, DA).
slope(cos(A), 0 - sin(A) * DA) :- slope(A, DA).

tidy(Term, Tidy) :-
    Term =.. [Op, A, B], !,
    tidy(A, TA), tidy(B, TB), combine(Op, TA, TB, Tidy).
tidy(Term, Term).

combine(+, 0, B, B) :- !.
combine(+, A, 0, A) :- !.
combine(*, 0, _, 0) :- !.
combine(*, _, 0, 0) :- !.
combine(*, 1, B, B) :- !.
combine(*, A, 1, A) :- !.
combine(+, A, B, A + B).
combine(-, A, B, A - B).
combine(*, A, B, A * B).

nth_slope(0, Term, Term) :- !.
nth_slope(N, Term, Last) :- slope(Term, Raw), tidy(Raw, Next), M is N - 1, nth_slope(M, Next, Last).

nodes(Term, Count) :- Term =.. [_|Args], nodes(Args, 1, Count).
nodes([], Count, Count).
nodes([A|As], Sofar, Count) :- nodes(A, N), Next is Sofar + N, nodes(As, Next, Count).

result(nodes(Count)) :- nth_slope(6, sin(x * x) * (x + 3), Term), nodes(Term, Count).

bench :- result(_).
