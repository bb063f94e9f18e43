package lint_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/login-lang/loginc/frontend"
	"github.com/login-lang/loginc/frontend/lint"
	"github.com/login-lang/loginc/frontend/syntax"
	"github.com/login-lang/loginc/runtime"
)

// catalogue is invented.
const catalogue = `
poetry < subjects. science < subjects.
month = {'Jan'; 'Feb'}.
name = (fname => string, lname => string).
material = (title => string, author => name, subject => subjects, month => {integer; month}, id => record_key).
book = material(isbn => string).
film < material.
textbook = book(subject => science).
kind(book, bound). kind(film, reel).
shelved(book).
`

// check returns each warning as the text that it points at, and its message.
func check(t *testing.T, name, text string) (found []string) {
	t.Helper()
	program, err := frontend.LoadText(&syntax.File{Name: name, Text: text})
	if err != nil {
		t.Fatal(err)
	}
	for _, w := range lint.Check(program, runtime.Builtins()) {
		found = append(found, w.Span.Text()+": "+w.Message)
	}
	return found
}

// expect takes rows of a source text and its warnings.
func expect(t *testing.T, name, prelude string, rows [][]string) {
	t.Helper()
	for _, row := range rows {
		if got := check(t, name, prelude+row[0]); !slices.Equal(got, row[1:]) {
			t.Errorf("%s\ngot  %q\nwant %q", row[0], got, row[1:])
		}
	}
}

func TestUndefined(t *testing.T) {
	expect(t, "kb.pl", "parent(a, b). word --> [w].\n", [][]string{
		{"p :- parnet(_, _).", "parnet(_, _): parnet/2 is not defined; did you mean parent/2?"},
		{"p :- parent(_).", "parent(_): parent/1 is not defined; did you mean parent/2?"},
		{"p :- atomLength(_, _).", "atomLength(_, _): atomLength/2 is not defined; did you mean atom_length/2?"},
		{"p :- findall(_, \\+ (true ; gone), _).", "gone: gone/0 is not defined"},
		{"p :- setof(X, Y^gone(X, Y), _).", "gone(X, Y): gone/2 is not defined"},
		{"p :- maplist(parent(a), _, _).", "parent(a): parent/3 is not defined; did you mean parent/2?"},
		{"p :- foldl([X, _]>>gone(X), _, _, _).", "gone(X): gone/2 is not defined"},
		{"p :- call(maplist(gone), _).", "gone: gone/1 is not defined"},
		{"p --> word, wrod, {gone}.", "wrod: wrod//0 is not defined; did you mean word//0?", "gone: gone/0 is not defined"},
		{"p :- phrase((word, gone), _).", "gone: gone//0 is not defined"},
		{"p :- assertz((q :- gone)), q.", "gone: gone/0 is not defined"},
		{"p :- lists:gone.", "gone: gone/0 is not defined"},
		{":- initialization(gone).", "gone: gone/0 is not defined"},
		{":- test(t, gone).", "gone: gone/0 is not defined"},
		{":- table p/1. p(X) :- p(X), b(X). b(X) :- p(X), gone.", "gone: gone/0 is not defined"},
		{"p(T) :- assertz(T), gone(1).", "gone(1): gone/1 is not defined"},

		{"p :- maplist(parent(a), _), member(_, _), call(parent, _, _), phrase(word, _), !."},
		{":- dynamic(q/1). p :- q(_)."},
		{"p :- forall(true, assertz(q(1))), q(_), retractall(r(_)), r(_), dynamic(s/0), s."},
		{"p :- maplist(assertz, [q(1)]), q(_)."},
		{"p :- T =.. [q, 1], assertz(T), q(_)."},
		{":- go_func(upper(+string, -string), 'strings.ToUpper'). p :- upper(a, _)."},
		{"p :- ( current_predicate(q/0) -> q ; catch(r, error(existence_error(_, _), _), true) )."},
		{":- set_prolog_flag(unknown, fail). p :- q."},
		{"include(_, _, _). p :- include(data, _, _)."},
	})
}

func TestSingletons(t *testing.T) {
	once := func(name string) string {
		return fmt.Sprintf("%s: the variable %[1]s is used only once; if that is meant, write _%[1]s", name)
	}
	expect(t, "kb.pl", "", [][]string{
		{"p(Lst) :- length(List, _).", once("Lst"), once("List")},
		{"p(X) --> [a].", once("X")},
		{":- table p/2. p(X, Y) :- p(X, Z), p(Z, W).", once("Y"), once("W")},
		{"p(X, X, _, _Y). :- length(L, 1)."},
	})
}

func TestNeverUnifies(t *testing.T) {
	expect(t, "kb.login", catalogue, [][]string{
		{"p(book(title => 3)).", "3: this head can never match: at title, 3 does not unify with string, which book requires"},
		{"p :- shelved(book(author => (lname => 3))).", "3: this goal can never succeed: at author => lname, 3 does not unify with string, which name requires"},
		{"p(textbook(subject => poetry)).", "poetry: this head can never match: at subject, poetry does not unify with science, which textbook requires"},
		{"p(film(month => 'Smarch')).", "'Smarch': this head can never match: at month, 'Smarch' does not unify with {integer; month}, which film requires"},
		{"p(X : book) :- X = film.", "film: this unification can never succeed: book does not unify with film"},
		{"p(X) :- X = (subject => poetry), X = textbook.", "textbook: this unification can never succeed: at subject, poetry does not unify with science, which textbook requires"},
		{"p :- kind(poetry, _).", "kind(poetry, _): this goal can never succeed: no clause of kind/2 matches it"},
		{"p(X : film) :- findall(X, shelved(X), _).", "shelved(X): this goal can never succeed: no clause of shelved/1 matches it"},

		{"p(book(title => 'poetry', month => 2, id => _, shelf => 4)) :- kind(material, _), shelved(textbook)."},
		{"p(X) :- ( X = book ; X = film ), ( X = book -> true ; X = film )."},
		{"p(X : book) :- \\+ X = film, X \\= film, \\+ kind(poetry, _)."},
		{"p(book(title => {3; 'a'}))."},
		{"debugging(off). p :- debugging(on)."},
		{":- dynamic(q/1). q(book). p :- q(film)."},
		{"film(title). p :- film(_), [a] = list, 1 = integer, f(a) = f(a, b)."},
	})
}

func TestTypos(t *testing.T) {
	expect(t, "kb.login", catalogue, [][]string{
		{"p(boook(title => _)).", "boook: boook is not a declared sort; did you mean book?"},
		{"p(X : flim, X).", "flim: flim is not a declared sort; did you mean film?"},
		{"p(X) :- subsort(X, materail).", "materail: materail is not a declared sort; did you mean material?"},
		{"p :- shelved(textbok).", "shelved(textbok): this goal can never succeed: no clause of shelved/1 matches it", "textbok: textbok is not a declared sort; did you mean textbook?"},
		{"atlas = book(scale => intger).", "intger: intger is not a declared sort; did you mean integer?"},
		{"novel < bok.", "bok: the sort bok is named only here; did you mean book?"},
		{"p(book(titel => _)).", "titel: no definition has the label titel; did you mean title?"},
		{"b1 = book(autor => (lname => 'Barr')).", "autor: the label autor is used only here; did you mean author?"},

		{"word(books). word(cook). word(the). p(X) :- X = films."},
		{"p(name(fname => _, lname => _, mname => _))."},
		{"b101 < book. b102 < book. p(b101). p(b103)."},
		{"nook < place. place = (tile => string)."},
		{"cat < animal. p(cat). p(car)."},
	})
}

// A deep hierarchy, a wide table and many undefined calls would each show a quadratic check.
func TestLargeProgram(t *testing.T) {
	const size = 20_000
	var text strings.Builder
	text.WriteString("s0 = (year => integer). other < elsewhere.\n")
	for i := range size {
		fmt.Fprintf(&text, "s%d < s%d. item(s%[1]d(year => %[1]d)).\n", i+1, i)
	}
	for i := range size {
		fmt.Fprintf(&text, "p :- item((year => %d)), missing%d.\n", size-i, i)
	}
	if got := len(check(t, "kb.login", text.String())); got != size {
		t.Errorf("got %d warnings, want one for each of the %d missing predicates", got, size)
	}
}
