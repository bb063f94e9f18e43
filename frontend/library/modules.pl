% Qualified goals that are made at run time. A program has one name space, so the module is dropped.

:(_, Goal) :- call(Goal).
:(_, Goal, A1) :- call(Goal, A1).
:(_, Goal, A1, A2) :- call(Goal, A1, A2).
:(_, Goal, A1, A2, A3) :- call(Goal, A1, A2, A3).
:(_, Goal, A1, A2, A3, A4) :- call(Goal, A1, A2, A3, A4).
:(_, Goal, A1, A2, A3, A4, A5) :- call(Goal, A1, A2, A3, A4, A5).
:(_, Goal, A1, A2, A3, A4, A5, A6) :- call(Goal, A1, A2, A3, A4, A5, A6).
:(_, Goal, A1, A2, A3, A4, A5, A6, A7) :- call(Goal, A1, A2, A3, A4, A5, A6, A7).

strip_module(Qualified, Module, Plain) :-
    (   compound(Qualified), Qualified = Outer:Inner, atom(Outer)
    ->  ( compound(Inner), Inner = _:_ -> strip_module(Inner, Module, Plain) ; Module = Outer, Plain = Inner )
    ;   Module = user, Plain = Qualified
    ).
