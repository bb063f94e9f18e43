% Fresh atoms. The counters are flags, so that concurrent queries never get the same atom.

gensym(Base, Atom) :-
    atom_concat('$gensym ', Base, Flag), flag(Flag, Last, Last + 1), Number is Last + 1,
    ( Last =:= 0 -> recordz('$gensym', Base) ; true ),
    atom_concat(Base, Number, Atom).

reset_gensym :- forall(recorded('$gensym', Base), reset_gensym(Base)).

reset_gensym(Base) :-
    atom_concat('$gensym ', Base, Flag), flag(Flag, _, 0),
    forall(recorded('$gensym', Base, Reference), erase(Reference)).
