% Filters on the sequence of a goal's answers.

call_nth(Goal, Nth) :-
    '$new_counter'(Counter),
    (   '$unknown'(Nth) -> call(Goal), '$count_up'(Counter, Nth)
    ;   must_be(nonneg, Nth), Nth > 0, call(Goal), '$count_up'(Counter, Nth), !
    ).

limit(Count, Goal) :-
    (   Count == infinite -> call(Goal)
    ;   Count > 0, call_nth(Goal, Nth), ( Nth =:= Count -> ! ; true )
    ).

offset(Count, Goal) :- must_be(nonneg, Count), call_nth(Goal, Nth), Nth > Count.

distinct(Goal) :- distinct(Goal, Goal).

distinct(Witness, Goal) :-
    '$new_set'(Seen),
    ( call(Goal), '$add_to_set'(Seen, Witness) ; '$drop_set'(Seen), fail ).

order_by(Specs, Goal) :-
    must_be(list, Specs), findall(Specs-Goal, Goal, Rows), '$order_rows'(Specs, 1, Rows, Ordered),
    member(Specs-Goal, Ordered).

% Stable sorts, from the last key to the first.
'$order_rows'([], _, Rows, Rows).
'$order_rows'([Spec|Specs], Place, Rows, Ordered) :-
    (   nonvar(Spec), memberchk(Spec-Order, [asc(_)-(@=<), desc(_)-(@>=)]) -> true
    ;   domain_error(order_specifier, Spec)
    ),
    Next is Place + 1, '$order_rows'(Specs, Next, Rows, Partly),
    map_list_to_pairs('$row_key'(Place), Partly, Keyed), sort(1, Order, Keyed, Sorted), pairs_values(Sorted, Ordered).

'$row_key'(Place, Keys-_, Key) :- nth1(Place, Keys, Key).
