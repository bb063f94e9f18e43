% time/1 reports on standard error after each answer, and after failure or an exception.

time(Goal) :-
    get_time(Wall), statistics(cputime, Cpu),
    (   catch(Goal, Ball, ( '$report_time'(Wall, Cpu), throw(Ball) ))
    *-> '$report_time'(Wall, Cpu)
    ;   '$report_time'(Wall, Cpu), fail
    ).

'$report_time'(WallBefore, CpuBefore) :-
    get_time(Now), Wall is Now - WallBefore, statistics(cputime, Used), Cpu is Used - CpuBefore,
    format(user_error, '% ~3f CPU in ~3f seconds~n', [Cpu, Wall]).
