% Transactions, and named records that are added at run time.

transaction(Goal) :-
    '$transaction_depth'(Depth),
    catch('$transaction'(Goal, Depth), Error, ( '$roll_back_to'(Depth), throw(Error) )).

'$transaction'(Goal, _) :- '$begin_transaction', call(Goal), !, '$commit_transaction'.
'$transaction'(_, Depth) :- '$roll_back_to'(Depth), fail.

% For a goal that raises its errors before it changes anything, and so needs no level of its own.
'$atomically'(Goal) :- ( '$transaction_depth'(0) -> transaction(Goal) ; call(Goal) ).

% '$named'(Name, Definition)
:- dynamic('$named'/2).

add_record(Name, Definition) :- '$atomically'('$add_record'(Name, Definition)).

remove_record(Record) :- '$atomically'('$remove_with_keys'(Record)).

'$remove_with_keys'(Record) :-
    '$remove_record'(Record, Name),
    retractall('$recorded'(record_key(Name, _), _, _)).

current_record(Name) :-
    ( atom(Name) -> sort_name(Name, Text) ; Text = Name ),
    '$named'(Text, _).
