% An invented program with something in every part of an image. It calls nothing from the library.
:- op(700, xfx, likes).
:- dynamic(seen/1).
:- initialization(assertz(seen(start))).

colour = {red; green; 1.5}.
item = (title => string, copy => (due => record_key), made => T, sold => T, next => item(next => item)).
book < item.
gift < item.
atlas < book.  atlas < gift.
b1 = atlas(title => 'Größe', colour => {red; blue}, author => {(name => ann); (name => bob)}).

stock(b1, 100000000000000000000, [0.25, -7]).
ann likes X : book(author => (name => ann)) :- stock(X, _, _).
size([], 0).
size([_|T], N) :- size(T, M), ( M >= 0 -> N is M + 1 ; fail ).
broken :- _ is 1 // 0.
