% Merge sort by a closure, which gives <, > or =. Of two elements that are =, the second is dropped.

predsort(Compare, List, Sorted) :- length(List, Count), '$predsort'(Count, Compare, List, [], Found), !, Sorted = Found.

'$predsort'(Count, Compare, List, Rest, Sorted) :-
    (   Count =:= 0 -> Rest = List, Sorted = []
    ;   Count =:= 1 -> List = [X|Rest], Sorted = [X]
    ;   Front is Count // 2, Back is Count - Front,
        '$predsort'(Front, Compare, List, Middle, Xs), '$predsort'(Back, Compare, Middle, Rest, Ys),
        '$predmerge'(Xs, Ys, Compare, Sorted)
    ).

'$predmerge'([], Ys, _, Ys).
'$predmerge'([X|Xs], Others, Compare, Merged) :-
    (   Others = [Y|Ys]
    ->  once(( call(Compare, Order, X, Y), ( Order == (<) ; Order == (>) ; Order == (=) ) )),
        (   Order == (<) -> Merged = [X|Rest], '$predmerge'(Xs, Others, Compare, Rest)
        ;   Order == (>) -> Merged = [Y|Rest], '$predmerge'([X|Xs], Ys, Compare, Rest)
        ;   Merged = [X|Rest], '$predmerge'(Xs, Ys, Compare, Rest)
        )
    ;   Merged = [X|Xs]
    ).
