package tabling

import (
	"slices"
	"testing"

	"github.com/login-lang/loginc/runtime/pattern"
	"github.com/login-lang/loginc/runtime/term"
)

func TestSetNumbersDistinctPatterns(t *testing.T) {
	nth := func(n int) pattern.Stored {
		return pattern.Stored{Code: slices.Repeat(pattern.Code{term.Int(int64(n / 3))}, 1+n%3), Vars: n}
	}
	var s Set
	for n := range 3000 {
		if got, added := s.Add(nth(n)); got != n || !added {
			t.Fatalf("new pattern %d: got %d, %v", n, got, added)
		}
		if got, added := s.Add(nth(n / 2)); got != n/2 || added {
			t.Fatalf("old pattern %d: got %d, %v", n/2, got, added)
		}
		if got := s.At(n / 2); !slices.Equal(got.Code, nth(n/2).Code) || got.Vars != n/2 {
			t.Fatalf("At(%d) = %v", n/2, got)
		}
	}
}

func TestCanonical(t *testing.T) {
	f, g, a := term.Functor(term.Minus, 2), term.Functor(term.Slash, 2), term.Int(7)
	name, v := func(n int) term.Term { return pattern.With(pattern.Name, n) }, pattern.Var
	cyclic := pattern.Code{name(0), f, a, v(0)}
	for _, c := range []struct {
		about      string
		code, want pattern.Code
		vars       int
	}{
		{"plain", pattern.Code{f, v(0), v(0)}, pattern.Code{f, v(0), v(0)}, 4},
		{"shared", pattern.Code{name(0), f, name(1), g, v(2), a, v(1)}, pattern.Code{f, g, v(0), a, g, v(0), a}, 1},
		{"shared twice over", pattern.Code{name(0), f, name(1), g, name(2), f, a, v(3), v(2), v(1)},
			pattern.Code{f, g, f, a, v(0), f, a, v(0), g, f, a, v(0), f, a, v(0)}, 1},
		{"open term in a shared one", pattern.Code{name(0), f, name(1), g, name(2), term.FoldedShape, a, a, v(1)},
			pattern.Code{f, g, name(0), term.FoldedShape, a, a, g, v(0), a}, 1},
		{"cyclic", cyclic, cyclic, 4},
	} {
		if got := Canonical(pattern.Stored{Code: c.code, Vars: 4}); !slices.Equal(got.Code, c.want) || got.Vars != c.vars {
			t.Errorf("%s: got %v, want %v with %d variables", c.about, got, c.want, c.vars)
		}
	}
}
