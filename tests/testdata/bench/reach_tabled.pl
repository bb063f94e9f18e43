% Left-recursive reachability between all pairs of a cyclic graph.
% The graph is invented: a ring of 1,000 nodes, with one chord from each.

:- dynamic(edge/2).
:- table path/2.

path(From, To) :- path(From, Via), edge(Via, To).
path(From, To) :- edge(From, To).

graph :- edge(_, _), !.
graph :-
    forall(between(0, 999, Node),
           (   Next is (Node + 1) mod 1000, assertz(edge(Node, Next)),
               Chord is (Node * 7 + 3) mod 1000, assertz(edge(Node, Chord))
           )).

bench :- result(_).

result(pairs(Count)) :- graph, abolish_all_tables, aggregate_all(count, path(_, _), Count).
