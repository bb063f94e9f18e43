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
    ( '$unknown'(Char) -> '$chars_to_try'(Type, [First|Rest]), '$one_of'(Rest, First, Char) ; true ),
    '$char_type'(Char, Type).

code_type(Code, Type) :-
    ( '$unknown'(Code) -> '$codes_to_try'(Type, [First|Rest]), '$one_of'(Rest, First, Code) ; true ),
    '$code_type'(Code, Type).

% Other names and arities of built-ins.

numbervars(Term) :- numbervars(Term, 0, _).

text_concat(Left, Right, Whole) :- string_concat(Left, Right, Whole).

concat_atom(Parts, Whole) :- atomic_list_concat(Parts, Whole).
concat_atom(Parts, Separator, Whole) :- atomic_list_concat(Parts, Separator, Whole).

compound_name_arity(Term, Name, Arity) :- '$compound_or_unknown'(Term), functor(Term, Name, Arity).
compound_name_arguments(Term, Name, Arguments) :- '$compound_or_unknown'(Term), Term =.. [Name|Arguments].

'$compound_or_unknown'(Term) :- ( '$unknown'(Term) -> true ; '$arity'(Term, _) ).

concat(Left, Right, Whole) :- atom_concat(Left, Right, Whole).

string_to_list(String, Codes) :- string_codes(String, Codes).

atomic_concat(Left, Right, Whole) :- atomic_list_concat([Left, Right], Whole).
atomics_to_string(Parts, Whole) :- atomic_list_concat(Parts, Whole).
atom_prefix(Atom, Prefix) :- sub_atom(Atom, 0, _, _, Prefix).
nonground(Term, Variable) :- term_variables(Term, [Variable|_]).
subsumes_chk(General, Specific) :- subsumes_term(General, Specific).
same_functor(Left, Right) :- ( nonvar(Left) -> '$like'(Left, Right) ; '$like'(Right, Left) ).
'$like'(Term, Other) :- functor(Term, Name, Arity), functor(Other, Name, Arity).
rational(X) :- integer(X).
is_dict(_) :- fail.
get_flag(Key, Value) :- flag(Key, Value, Value).
set_flag(Key, Value) :- flag(Key, _, Value).
catch_with_backtrace(Goal, Ball, Recovery) :- catch(Goal, Ball, Recovery).

term_string(Term, Text, Options) :-
    (   '$unknown'(Text) -> format(string(Text), '~W', [Term, [quoted(true)|Options]])
    ;   read_term_from_atom(Text, Term, Options)
    ).

string_lines(Text, Lines) :-
    (   '$unknown'(Text) -> append(Lines, [''], Ended), atomic_list_concat(Ended, '\n', Text)
    ;   split_string(Text, '\n', '', All), ( append(Full, [''], All) -> Lines = Full ; Lines = All )
    ).

nth_integer_root_and_remainder(N, X, Root, Remainder) :-
    must_be(positive_integer, N), must_be(integer, X),
    (   X =:= 0 -> Root = 0
    ;   X < 0, N mod 2 =:= 0 -> throw(error(evaluation_error(undefined), _))
    ;   Size is abs(X),
        Above is 1 << (msb(Size) // N + 1),
        '$newton_root'(N, Size, Above, Found),
        Root is sign(X) * Found
    ),
    Remainder is X - Root ^ N.

'$newton_root'(N, X, Guess, Root) :-
    Next is ((N - 1) * Guess + X // Guess ^ (N - 1)) // N,
    ( Next < Guess -> '$newton_root'(N, X, Next, Root) ; Root = Guess ).

divmod(Dividend, Divisor, Quotient, Remainder) :- Quotient is Dividend div Divisor, Remainder is Dividend mod Divisor.

% A script may define main/1 instead, and get its arguments.
main :-
    (   current_predicate(main/1) -> current_prolog_flag(argv, Arguments), Goal =.. [main, Arguments], call(Goal)
    ;   throw(error(existence_error(procedure, main/0), _))
    ).
