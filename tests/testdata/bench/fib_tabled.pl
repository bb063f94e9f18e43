% Fibonacci numbers by the doubly recursive definition, which tabling makes linear.

:- table fib/2.

fib(0, 0).
fib(1, 1).
fib(N, F) :- N > 1, A is N - 1, B is N - 2, fib(A, FA), fib(B, FB), F is FA + FB.

bench :- result(_).

result(last_digits(Digits)) :- abolish_all_tables, fib(1000, F), Digits is F mod 1000000000.
