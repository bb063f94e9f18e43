% Messages that are printed only while their topic is switched on.

:- dynamic('$debug_topic'/1).

debug(Topic) :- ( debugging(Topic) -> true ; assertz('$debug_topic'(Topic)) ).

nodebug(Topic) :- retractall('$debug_topic'(Topic)).

debugging(Topic) :- '$debug_topic'(Topic).

debug(Topic, Template, Arguments) :-
    ( debugging(Topic) -> print_message(debug, format(Template, Arguments)) ; true ).
