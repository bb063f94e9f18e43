% Totals over a list of payments: closures, catch/3, copying and sorting.

payments(0, _, []) :- !.
payments(N, Seed, [payment(Account, Amount, _Receipt)|Rest]) :-
    Next is (Seed * 75 + 74) mod 65537, Account is Next mod 50, Amount is Next mod 1000 - 20,
    M is N - 1, payments(M, Next, Rest).

reduce([], _, Total, Total).
reduce([X|Xs], Step, Sofar, Total) :- call(Step, X, Sofar, Next), reduce(Xs, Step, Next, Total).

checked(Amount) :- ( Amount < 0 -> throw(negative(Amount)) ; true ).

taxed(Rate, Payment, Account-Due) :-
    copy_term(Payment, payment(Account, Amount, _)),
    catch(( checked(Amount), Due is Amount * (100 + Rate) // 100 ), negative(_), Due = 0).

weighed(Account-Due, Sofar, Next) :- Next is (Sofar * 3 + Account * Due) mod 1000003.

result(digest(Digest)) :-
    payments(5000, 1, Payments),
    maplist(taxed(19), Payments, Dues), keysort(Dues, Sorted),
    reduce(Sorted, weighed, 0, Digest).

bench :- result(_).
