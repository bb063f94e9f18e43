% The lending desk. Unification fetches a record's keys, and the recorded
% database holds what is stored under them.

% check_out(?Item, ?User): lends the first matching item that is on the shelf.
check_out(Item, User) :-
    registered_user(User : (ss_number => Number)),
    library_item(Item : (lend_info => (check_out => Out, ss_number => Borrower))),
    \+ recorded(Out, yes, _),
    !,
    putvar(Out, yes),
    putvar(Borrower, Number).

% check_in(?Item): takes back the first matching item that is on loan.
check_in(Item : (lend_info => (check_out => Out))) :-
    on_loan(Item, _),
    !,
    putvar(Out, no).

% on_loan(?Item, ?User)
on_loan(Item, User) :-
    library_item(Item : (lend_info => (check_out => Out, ss_number => Borrower))),
    recorded(Out, yes, _),
    recorded(Borrower, Number, _),
    registered_user(User : (ss_number => Number)).

% reserved(?Material): one fact, such as reserved(linguistics_material), covers a whole class.
:- dynamic(reserved/1).
