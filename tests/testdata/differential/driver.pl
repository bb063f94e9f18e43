% Runs each goal of goals.pl, and prints on one line what it writes and its answers or its error.
% It is written so that GNU Prolog and SWI-Prolog run it too.

:- dynamic(fact/1).

static_fact(1).

run_goals :-
    set_prolog_flag(double_quotes, codes),
    open('goals.pl', read, Goals),
    repeat,
    catch(read_term(Goals, Goal, [variable_names(Names)]), error(syntax_error(_), _), ( Goal = write(unreadable), Names = [] )),
    (   Goal == end_of_file -> !, close(Goals)
    ;   write('@goal '), report(Goal, Names), nl, fail
    ).

report(Goal, Names) :-
    shown(Names, Values),
    catch(findall(Values, Goal, Result), Ball, formal(Ball, Result)),
    set_input(user_input), set_output(user_output),
    numbervars(Result, 0, _),
    write(' => '), writeq(Result).

shown([], []).
shown([Name=Value|Names], Values) :-
    ( sub_atom(Name, 0, 1, _, '_') -> Values = Rest ; Values = [Value|Rest] ),
    shown(Names, Rest).

% The systems word syntax errors and spell streams as they please.
formal(error(syntax_error(_), _), syntax_error) :- !.
formal(error(permission_error(Action, Kind, _), _), permission_error(Action, Kind)) :- !.
formal(error(existence_error(Kind, _), _), existence_error(Kind)) :- !.
formal(error(format(_), _), format_error) :- !.
formal(error(Formal, _), Formal) :- !.
formal(Ball, thrown(Ball)).

% Opens a file that holds the text.
holding(Text, Options, Stream) :-
    open('scratch.txt', write, Out), write(Out, Text), close(Out),
    open('scratch.txt', read, Stream, Options).
