% Sorts.

sort_name(Term, Name) :-
    '$sort_name'(Term, Name, Several),
    ( Several == [] -> true ; '$one_of'(Several, Name) ).
