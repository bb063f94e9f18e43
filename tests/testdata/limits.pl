% Programs that take all the time, memory or depth that they are given.

litter(0, _) :- !.
litter(N, _) :- M is N - 1, litter(M, f(N, [M, M], g(_))).

litter_by_calls(0) :- !.
litter_by_calls(N) :- upto(1, 5, L), total(L, 15), M is N - 1, litter_by_calls(M).

litter_by_bindings(0) :- !.
litter_by_bindings(N) :- pick(X), X = f(_), !, M is N - 1, litter_by_bindings(M).

litter_by_facts(0) :- !.
litter_by_facts(N) :- assertz(stored(N)), retract(stored(N)), M is N - 1, litter_by_facts(M).

litter_by_catch(0) :- !.
litter_by_catch(N) :- catch(M is N - 1, _, true), catch(throw(ball(M)), ball(K), true), litter_by_catch(K).

pick(a).
pick(f(b)).
pick(c).

upto(N, N, [N]) :- !.
upto(I, N, [I|T]) :- J is I + 1, upto(J, N, T).

total([], 0).
total([H|T], S) :- total(T, R), S is R + H.

depth(0, 0) :- !.
depth(N, D) :- M is N - 1, depth(M, E), D is E + 1.

depth_by_call(0, 0) :- !.
depth_by_call(N, D) :- M is N - 1, call(depth_by_call(M), E), D is E + 1.

depth_by_catch(0) :- !, throw(bottom).
depth_by_catch(N) :- M is N - 1, catch(depth_by_catch(M), other, true), depth(0, _).

depth_by_findall(0, 0) :- !.
depth_by_findall(N, D) :- M is N - 1, findall(E, depth_by_findall(M, E), [F]), D is F + 1.

depth_by_negation(0) :- !.
depth_by_negation(N) :- M is N - 1, \+ \+ depth_by_negation(M).

:- dynamic(stored/1).

endless(plain) :- plain(0).
endless(call) :- by_call.
endless(direct) :- direct(0, X), X > 0.
endless(growing) :- growing([]), depth(0, _).
endless(choices) :- choices.
endless(findall) :- findall(f(X), (repeat, X = a), _).
endless(nested_findall) :- nested_findall.
endless(assert) :- repeat, assertz(stored(f(a, b, c))), fail.
endless(atoms) :- doubling(a).
endless(integers) :- squaring(3).
endless(power) :- X is 7 ^ (10 ^ 10), X > 0.
endless(shift) :- X is 1 << (1 << 40), X > 0.
endless(length) :- length(L, 10000000000), L = [].

plain(N) :- M is N + 1, plain(M), pick(_).
by_call :- G = by_call, call(G), pick(_).
direct(N, D) :- M is N + 1, direct(M, E), D is E + 1.
growing(L) :- growing([a|L]).
choices :- pick(_), choices.
nested_findall :- findall(a, nested_findall, _).
doubling(A) :- atom_concat(A, A, B), doubling(B).
squaring(N) :- M is N << msb(N), squaring(M).

% The program goes on as usual after the error.
exhausts(Way, Sum) :-
    catch(endless(Way), error(resource_error(_), _), true),
    retractall(stored(_)),
    upto(1, 1000, L),
    total(L, Sum).

spins(plain) :- spin.
spins(direct) :- count(0, X), X > 0.
spins(tree) :- tree(200, X), X > 0.
spins(mutual) :- ping(0), depth(0, _).
spins(repeat) :- repeat, fail.
spins(between) :- between(1, inf, X), X < 0.
spins(backtracking) :- length(L, 100), picks(L), fail.
spins(catch) :- repeat, catch(spin, _, true), fail.
spins(cyclic) :- L = [a|L], walk(L), depth(0, _).

spin :- spin.
count(N, N) :- N < 0, !.
count(N, X) :- M is (N + 1) /\ 255, count(M, X).
tree(0, 1) :- !.
tree(N, X) :- M is N - 1, tree(M, A), tree(M, B), X is max(A, B).
ping(N) :- pong(N).
pong(N) :- ping(N).
picks([]).
picks([X|Xs]) :- pick(X), picks(Xs).
walk([]).
walk([_|T]) :- walk(T).
