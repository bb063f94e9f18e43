% A sieve kept in the dynamic database: assert, retract and indexing.

:- dynamic(composite/1).

strike(N, _, Limit) :- N > Limit, !.
strike(N, Step, Limit) :-
    ( composite(N) -> true ; assertz(composite(N)) ),
    Next is N + Step, strike(Next, Step, Limit).

primes(N, Limit, Count, Count) :- N > Limit, !.
primes(N, Limit, Sofar, Count) :-
    (   composite(N) -> Found = Sofar
    ;   Square is N * N, strike(Square, N, Limit), Found is Sofar + 1
    ),
    Next is N + 1, primes(Next, Limit, Found, Count).

result(primes(Count)) :- retractall(composite(_)), primes(2, 10000, 0, Count).

bench :- result(_).
