% The modes of built-ins that have several answers. Each first tries a Go
% predicate that succeeds at most once, which is all that most calls need.

% Leaves no choice point at the last item.
'$one_of'([First|Rest], Item) :- '$one_of'(Rest, First, Item).

'$one_of'([], Item, Item).
'$one_of'([Next|Rest], First, Item) :- ( Item = First ; '$one_of'(Rest, Next, Item) ).

length(List, Length) :-
    '$length'(List, Length, Tail, Count),
    ( Tail == [] -> true ; '$lengthen'(Tail, Count, Length) ).

'$lengthen'([], Length, Length).
'$lengthen'([_|Tail], Count, Length) :- Next is Count + 1, '$lengthen'(Tail, Next, Length).

arg(N, Term, Argument) :-
    (   integer(N) -> true
    ;   '$unknown'(N) -> '$arity'(Term, Arity), '$count'(1, Arity, N)
    ;   true
    ),
    '$arg'(N, Term, Argument).

atom_concat(Left, Right, Whole) :-
    '$atom_concat'(Left, Right, Whole, Done),
    (   Done == true -> true
    ;   sub_atom(Whole, 0, Length, _, Left), sub_atom(Whole, Length, _, 0, Right)
    ).

string_concat(Left, Right, Whole) :-
    '$string_concat'(Left, Right, Whole, Done),
    (   Done == true -> true
    ;   sub_string(Whole, 0, Length, _, Left), sub_string(Whole, Length, _, 0, Right)
    ).

char_type(Char, Type) :-
    ( '$unknown'(Char) -> '$chars_to_try'(Type, Chars), '$one_of'(Chars, Char) ; true ),
    '$char_type'(Char, Type).

code_type(Code, Type) :-
    ( '$unknown'(Code) -> '$codes_to_try'(Type, Codes), '$one_of'(Codes, Code) ; true ),
    '$code_type'(Code, Type).

% Other names and arities of built-ins.

numbervars(Term) :- numbervars(Term, 0, _).

text_concat(Left, Right, Whole) :- string_concat(Left, Right, Whole).

concat_atom(Parts, Whole) :- atomic_list_concat(Parts, Whole).
concat_atom(Parts, Separator, Whole) :- atomic_list_concat(Parts, Separator, Whole).

duplicate_term(Term, Copy) :- copy_term(Term, Copy).

compound_name_arity(Term, Name, Arity) :- '$compound_or_unknown'(Term), functor(Term, Name, Arity).
compound_name_arguments(Term, Name, Arguments) :- '$compound_or_unknown'(Term), Term =.. [Name|Arguments].

'$compound_or_unknown'(Term) :- ( '$unknown'(Term) -> true ; '$arity'(Term, _) ).

concat(Left, Right, Whole) :- atom_concat(Left, Right, Whole).

string_to_list(String, Codes) :- string_codes(String, Codes).

divmod(Dividend, Divisor, Quotient, Remainder) :- Quotient is Dividend div Divisor, Remainder is Dividend mod Divisor.

% A script may define main/1 instead, and get its arguments.
main :-
    (   current_predicate(main/1) -> current_prolog_flag(argv, Arguments), Goal =.. [main, Arguments], call(Goal)
    ;   throw(error(existence_error(procedure, main/0), _))
    ).
