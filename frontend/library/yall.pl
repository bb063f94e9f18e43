% Lambda expressions: Parameters>>Goal, Free/Goal and \X^Goal. Each call works on a
% copy of the lambda, in which only the variables of Free stay shared.

>>(Parameters, Goal) :- '$lambda'(Parameters, Goal, []).
>>(Parameters, Goal, A1) :- '$lambda'(Parameters, Goal, [A1]).
>>(Parameters, Goal, A1, A2) :- '$lambda'(Parameters, Goal, [A1, A2]).
>>(Parameters, Goal, A1, A2, A3) :- '$lambda'(Parameters, Goal, [A1, A2, A3]).
>>(Parameters, Goal, A1, A2, A3, A4) :- '$lambda'(Parameters, Goal, [A1, A2, A3, A4]).
>>(Parameters, Goal, A1, A2, A3, A4, A5) :- '$lambda'(Parameters, Goal, [A1, A2, A3, A4, A5]).
>>(Parameters, Goal, A1, A2, A3, A4, A5, A6) :- '$lambda'(Parameters, Goal, [A1, A2, A3, A4, A5, A6]).
>>(Parameters, Goal, A1, A2, A3, A4, A5, A6, A7) :- '$lambda'(Parameters, Goal, [A1, A2, A3, A4, A5, A6, A7]).

/(Free, Goal) :- '$lambda'(Free/[], Goal, []).
/(Free, Goal, A1) :- '$lambda'(Free/[], Goal, [A1]).
/(Free, Goal, A1, A2) :- '$lambda'(Free/[], Goal, [A1, A2]).
/(Free, Goal, A1, A2, A3) :- '$lambda'(Free/[], Goal, [A1, A2, A3]).
/(Free, Goal, A1, A2, A3, A4) :- '$lambda'(Free/[], Goal, [A1, A2, A3, A4]).

\(Lambda, A1) :- copy_term(Lambda, Copy), call(Copy, A1).
\(Lambda, A1, A2) :- copy_term(Lambda, Copy), call(Copy, A1, A2).
\(Lambda, A1, A2, A3) :- copy_term(Lambda, Copy), call(Copy, A1, A2, A3).
\(Lambda, A1, A2, A3, A4) :- copy_term(Lambda, Copy), call(Copy, A1, A2, A3, A4).

^(X, Goal, X) :- call(Goal).
^(X, Goal, X, A1) :- call(Goal, A1).
^(X, Goal, X, A1, A2) :- call(Goal, A1, A2).
^(X, Goal, X, A1, A2, A3) :- call(Goal, A1, A2, A3).

'$lambda'(Header, Goal, Arguments) :-
    (   nonvar(Header), Header = Free/Parameters
    ->  copy_term(Free/Parameters-Goal, Shared/Fresh-Copy), Shared = Free
    ;   copy_term(Header-Goal, Fresh-Copy)
    ),
    '$must_be_list'(Fresh),
    '$pass'(Fresh, Arguments, Extra, Header>>Goal),
    ( Extra == [] -> call(Copy) ; apply(Copy, Extra) ).

'$pass'([], Extra, Extra, _).
'$pass'([Parameter|Parameters], Arguments, Extra, Lambda) :-
    (   Arguments = [Argument|Rest] -> Parameter = Argument, '$pass'(Parameters, Rest, Extra, Lambda)
    ;   domain_error(lambda_parameters, Lambda)
    ).
