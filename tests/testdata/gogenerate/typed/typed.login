% Invented data.
artificial_intelligence < computer_science.
month = {'Jan'; 'Feb'}.
name = (first => string, last => string).
item = (title => string, copies => integer).
book = item(author => name, subject => computer_science, weight => float, tags => list,
            issued => (month => month, year => integer)).
ai_book = book(subject => artificial_intelligence).
frames = ai_book(title => 'Frames', copies => 0, author => (first => 'Mara', last => 'Minn'), shelf => 4,
                 issued => (month => 'Feb')).
handbook = book(title => 'Handbook', copies => 100000000000000000000, tags => [big, 2],
                author => {(last => 'Barr'); (last => 'Fenn')}).
person = (called => string, spouse => person).
ann = person(called => 'Ann', spouse => bob).
bob = person(called => 'Bob', spouse => ann).
c < a.  c < b.  d < a.  d < b.
program = (kb => string, sort => string, is => string, 'call-number' => string, call_number => string).

:- export(ancestor(+string, -string)).
:- export('Descendant' = ancestor(-Elder:string, +Type:string)).
:- export(related(+string, +string)).
:- export(stats(+Numbers:list(integer), -Sum:integer, -Mean:float, -Pairs:list(list(integer)))).
:- export(stocked(-book)).
:- export('IsStocked' = stocked(+book)).
:- export('Matching' = same(+book, -book)).
:- export('SamePerson' = same(+person, -person)).
:- export('SameProgram' = same(+program, -program)).
:- export('SameValue' = same(+any, -any)).
:- export('AsInteger' = same(+any, -integer)).
:- export('AsString' = same(+any, -string)).
:- export(author_of(+string, -name)).
:- export(both(-a)).
:- export(spin).
:- export(count(-integer)).
:- export(owns(+Owner:string, -Book:book)).
:- export(upper(+string, -string)).
:- dynamic(owns/2).

parent(ada, bea).
parent(bea, cy).

% Ancestor gives each descendant of a person,
% nearest first.
ancestor(X, Y) :- parent(X, Y).
ancestor(X, Z) :- parent(X, Y), ancestor(Y, Z).

related(X, Y) :- ancestor(X, Y) ; ancestor(Y, X).

stats(Numbers, Sum, Mean, Pairs) :-
    sum_list(Numbers, Sum), length(Numbers, N), Mean is Sum / float(N),
    findall([X, X], member(X, Numbers), Pairs).

stocked(frames).
stocked(handbook).

same(X, X).

author_of(Title, Author) :- stocked(book(title => Title, author => Author)).

both(X) :- X = a, X = b.

spin :- spin.

count(N) :- between(1, inf, N).

:- go_func(upper(+string, -string), 'strings.ToUpper').
:- go_func(to_integer(+string, -integer), 'strconv.Atoi').
:- go_func(has_prefix(+string, +string), 'strings.HasPrefix').
:- go_func(cut(+string, +string, -string, -string), 'strings.Cut').
:- go_func(field(+string, -string), 'strings.FieldsSeq').
:- go_func(joined(-string, +list(string)), 'path.Join').
:- go_func(reversed(+list(string), -string), 'downstream/helper.Reverse').
:- go_func(caller(-string), caller).
:- go_func(explode(+string), explode).
:- go_func(tick(-integer), ticks).
:- go_func(numbered(+list(string), -integer, -string), numbered).
:- go_func(sequel(+book, -book), sequel).
:- go_func(power(+float, +float, -float), 'math.Pow').
:- go_func(replaced(+string, +string, +string, -string), 'strings.ReplaceAll').
:- go_func(scaled(+integer, +integer, -integer), scaled).
:- go_func(narrow(+integer), narrow).
% This one replaces a library predicate.
:- go_func(last(+list(string), -string), last).

shout(Text, Loud) :- field(Text, Word), upper(Word, Loud).
first_tick(N) :- tick(N), N > 1, !.
