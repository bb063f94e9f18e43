% Sets as lists in standard order, without duplicates.

list_to_ord_set(List, Set) :- sort(List, Set).

is_ordset(Term) :- is_list(Term), sort(Term, Sorted), Sorted == Term.

ord_empty([]).

ord_memberchk(X, [Y|Ys]) :- compare(Order, X, Y), ( Order == (>) -> ord_memberchk(X, Ys) ; Order == (=) ).

ord_add_element(Set, X, Larger) :- ord_union(Set, [X], Larger).

ord_insert(Set, X, Larger) :- ord_union(Set, [X], Larger).

ord_del_element(Set, X, Smaller) :- ord_subtract(Set, [X], Smaller).

ord_selectchk(X, Set, Others) :-
    (   is_list(Set) -> ord_memberchk(X, Set), ord_subtract(Set, [X], Others)
    ;   \+ ord_memberchk(X, Others), ord_union(Others, [X], Set)
    ).

ord_union(Sets, Union) :- append(Sets, All), sort(All, Union).

ord_union(Xs, Ys, Union) :- '$merge_sets'(Xs, Ys, keep, keep, keep, Union).

ord_union(Xs, Ys, Union, New) :- ord_union(Xs, Ys, Union), ord_subtract(Ys, Xs, New).

ord_intersection([], []).
ord_intersection([Set|Sets], Common) :- '$intersect_all'(Sets, Set, Common).

'$intersect_all'([], Common, Common).
'$intersect_all'([Set|Sets], SoFar, Common) :- ord_intersection(SoFar, Set, Next), '$intersect_all'(Sets, Next, Common).

ord_intersection(Xs, Ys, Common) :- '$merge_sets'(Xs, Ys, drop, keep, drop, Common).

ord_intersection(Xs, Ys, Common, Rest) :- ord_intersection(Xs, Ys, Common), ord_subtract(Ys, Xs, Rest).

ord_intersect(Xs, Ys, Common) :- ord_intersection(Xs, Ys, Common).

ord_subtract(Xs, Ys, Left) :- '$merge_sets'(Xs, Ys, keep, drop, drop, Left).

ord_symdiff(Xs, Ys, Either) :- '$merge_sets'(Xs, Ys, keep, drop, keep, Either).

ord_intersect([X|Xs], [Y|Ys]) :-
    compare(Order, X, Y),
    ( Order == (<) -> ord_intersect(Xs, [Y|Ys]) ; Order == (>) -> ord_intersect([X|Xs], Ys) ; true ).

ord_disjoint(Xs, Ys) :- \+ ord_intersect(Xs, Ys).

ord_seteq(Xs, Ys) :- Xs == Ys.

ord_subset([], _).
ord_subset([X|Xs], [Y|Ys]) :-
    compare(Order, X, Y),
    ( Order == (>) -> ord_subset([X|Xs], Ys) ; Order == (=), ord_subset(Xs, Ys) ).

% Left, Both and Right say whether to keep what is in the first set alone, in both, and in the second alone.
'$merge_sets'([], Ys, _, _, Right, Set) :- ( Right == keep -> Set = Ys ; Set = [] ).
'$merge_sets'([X|Xs], Others, Left, Both, Right, Set) :-
    (   Others = [Y|Ys]
    ->  compare(Order, X, Y),
        (   Order == (<)
        ->  ( Left == keep -> Set = [X|Rest] ; Set = Rest ), '$merge_sets'(Xs, Others, Left, Both, Right, Rest)
        ;   Order == (=)
        ->  ( Both == keep -> Set = [X|Rest] ; Set = Rest ), '$merge_sets'(Xs, Ys, Left, Both, Right, Rest)
        ;   ( Right == keep -> Set = [Y|Rest] ; Set = Rest ), '$merge_sets'([X|Xs], Ys, Left, Both, Right, Rest)
        )
    ;   Others = [], ( Left == keep -> Set = [X|Xs] ; Set = [] )
    ).
