% The package beside this file was generated from it by the first release, and
% must never be generated again: it shows that old code still builds and runs.
% The data is invented.
shape = (label => string).
square = shape(side => integer).
circle = shape(radius => float).
unit = square(label => 'unit', side => 1, colour => {red; blue}).

:- export(fib(+integer, -integer)).
:- export(split(+list(string), -Front:list(string), -Back:list(string))).
:- export(area(+shape, -any)).
:- export(drawn(-square)).
:- export(banner(-string)).
:- go_func(upper(+string, -string), 'strings.ToUpper').
:- dynamic(drawn/1).
:- initialization(assertz(drawn(unit))).

fib(N, N) :- N < 2, !.
fib(N, F) :- A is N - 1, B is N - 2, fib(A, X), fib(B, Y), F is X + Y.

split(List, [], List).
split([X | Rest], [X | Front], Back) :- split(Rest, Front, Back).

area(square(side => S), A) :- A is S * S.
area(circle(radius => R), A) :- A is 3 * R * R.

banner(Text) :-
    findall(L, ( drawn(shape(label => L)), atom(L) ), Labels),
    atomic_list_concat(Labels, ' ', Plain),
    upper(Plain, Text).
