package link_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/login-lang/loginc/codegen/link/linktest"
)

func TestWhatIsCopiedAndLifted(t *testing.T) {
	for _, c := range []struct {
		source string
		made   []string
	}{
		{"p(L) :- maplist(q, L). p(L) :- maplist(q, L), maplist(r(1), L).", []string{"$maplist q 1", "$maplist r 1", "$map q 1", "$map r 1"}},
		{"p(G, L) :- maplist(G, L).", nil},
		{"p(X, L) :- maplist(r, [X, 2], L), maplist(r(X), [1, 2]).", nil},
		{"p :- maplist(r(_), [1, 2]).", []string{"$maplist r 1", "$map r 1"}},
		{"p :- catch((q, r), _, true), catch(q, _, true).", []string{"$p goal 1"}},
		{"p(L) :- include([X]>>(X > 0), L, _).", []string{"$p goal 1", "$include p goal 1 1", "$partition p goal 1 1"}},
		// The variable may be bound to a cut, which in a clause would cut nothing.
		{"p(G) :- catch((q, G), _, true).", nil},
		{"shows(G) :- write(G), call(G). p :- shows(q).", nil},
		{":- dynamic(d/1). d(G) :- call(G). p :- d(q).", nil},
		{"again(G) :- call(G), again((q, r)).", []string{"$again goal 1", "$again again goal 1 1"}},
	} {
		linked, _ := linktest.Link(t, "p.pl", c.source+"\nq. r. q(_). r(_, _).")
		var made []string
		for _, p := range linked.Image.Predicates {
			if name := linked.Symbols.Name(p.Functor.Name()); strings.Count(name, " ") > 1 {
				made = append(made, name)
			}
		}
		if slices.Sort(made); !slices.Equal(made, slices.Sorted(slices.Values(c.made))) {
			t.Errorf("%s\n got %q\nwant %q", c.source, made, c.made)
		}
	}
}
