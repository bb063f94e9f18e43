% Writing clauses so that they read back, one goal a line.

listing(Spec) :-
    (   var(Spec) -> instantiation_error(Spec)
    ;   is_list(Spec) -> forall(member(Each, Spec), listing(Each))
    ;   '$listed'(Spec, Name, Arity),
        findall(Name/Arity, current_predicate(Name/Arity), Found), sort(Found, Predicates),
        forall(member(Name/Arity, Predicates), '$list_predicate'(Name, Arity))
    ).

'$listed'(Spec, Name, Arity) :-
    (   atom(Spec) -> functor(Spec, Name, 0)
    ;   Spec = _:Plain -> '$listed'(Plain, Name, Arity)
    ;   Spec = Plain/Arity -> '$listed'(Plain, Name, _)
    ;   Spec = Plain//Fewer -> '$listed'(Plain, Name, _), Arity is Fewer + 2
    ;   type_error(predicate_indicator, Spec)
    ).

'$list_predicate'(Name, Arity) :-
    functor(Head, Name, Arity),
    ( predicate_property(Head, dynamic) -> format(':- dynamic ~q.~n~n', [Name/Arity]) ; true ),
    forall(clause(Head, Body), portray_clause((Head :- Body))),
    nl.

portray_clause(Clause) :- current_output(Out), portray_clause(Out, Clause).

portray_clause(Out, Clause) :- \+ \+ ( '$name_variables'(Clause), '$portray_clause'(Clause, Out) ).

'$name_variables'(Term) :- term_singletons(Term, Singles), maplist(=('$VAR'('_')), Singles), numbervars(Term, 0, _).

'$portray_clause'(Clause, Out) :-
    (   Clause = (Head :- Body), Body == true -> '$portray_goal'(Head, 1199, Out)
    ;   ( Clause = (Head :- Body), Neck = (:-) ; Clause = (Head --> Body), Neck = (-->) )
    ->  '$portray_goal'(Head, 1199, Out), format(Out, ' ~w', [Neck]), '$new_line'(4, Out), '$portray_body'(Body, 4, Out)
    ;   Clause = (:- Body) -> write(Out, ':- '), '$portray_body'(Body, 3, Out)
    ;   '$portray_goal'(Clause, 1199, Out)
    ),
    ( '$ends_in_symbol'(Clause) -> write(Out, ' .\n') ; write(Out, '.\n') ).

'$ends_in_symbol'(Clause) :-
    ( Clause = (Head :- Body), Body == true -> Shown = Head ; Shown = Clause ),
    format(atom(Text), '~q', [Shown]), sub_atom(Text, _, 1, 0, Last), sub_atom('+-*/\\^<>=~:.?@#&$', _, 1, _, Last).

'$portray_body'(Body, Column, Out) :-
    (   Body = (First, Rest)
    ->  '$portray_body'(First, Column, Out), write(Out, ','), '$new_line'(Column, Out), '$portray_body'(Rest, Column, Out)
    ;   '$branches'(Body, _, _, _)
    ->  write(Out, '(   '), '$portray_branches'(Body, Column, Out), '$new_line'(Column, Out), write(Out, ')')
    ;   Body = (\+ Goal), Goal = (_, _)
    ->  write(Out, '\\+ ( '), Inner is Column + 5, '$portray_body'(Goal, Inner, Out),
        Outer is Column + 3, '$new_line'(Outer, Out), write(Out, ')')
    ;   Body = (\+ Goal) -> write(Out, '\\+ '), Inner is Column + 3, '$portray_body'(Goal, Inner, Out)
    ;   '$portray_goal'(Body, 999, Out)
    ).

'$branches'((Left ; Right), Left, ';   ', Right).
'$branches'((Left -> Right), Left, '->  ', Right).
'$branches'((Left *-> Right), Left, '*-> ', Right).

% A branch shares the parentheses around it only where priorities keep the meaning.
'$portray_branches'(Body, Column, Out) :-
    Inner is Column + 4,
    (   '$branches'(Body, Left, Sign, Right)
    ->  (   Body = (_ ; _), Left \= (_ ; _) -> '$portray_branches'(Left, Column, Out)
        ;   '$portray_body'(Left, Inner, Out)
        ),
        '$new_line'(Column, Out), write(Out, Sign),
        ( Body = (_ ; _) -> '$portray_branches'(Right, Column, Out) ; '$portray_body'(Right, Inner, Out) )
    ;   '$portray_body'(Body, Inner, Out)
    ).

'$portray_goal'(Goal, Priority, Out) :-
    write_term(Out, Goal, [quoted(true), numbervars(true), spacing(next_argument), priority(Priority)]).

'$new_line'(Column, Out) :- nl(Out), tab(Out, Column).
