package tests

import (
	"fmt"
	"strings"
	"testing"

	"github.com/login-lang/loginc/frontend/syntax"
	"github.com/login-lang/loginc/tests/internal/both"
)

// Names and source text reach the generated code as identifiers, strings and comments.
func TestAnyTextGivesValidGo(t *testing.T) {
	t.Parallel()
	names := strings.Fields(`func type go range init main Program program m wam term len int nil iota _ __ a_b aB a__b A_b AB ab
		a1 a_1 a-b a+b 1 1a + ++ ?? größe 名前 ǅ ſ K 😀 */ /* // " % %d ` + "` ``")
	names = append(names, "", " ", "a b", "a\nb", "a\rb", "\x00", "\uFEFF", "\u2028", "\u202e", "\\", "'", "\n//go:build ignore\n",
		"\n// +build ignore\n", "go:embed x", "line x:1", strings.Repeat("long", 500))
	var text, calls strings.Builder
	for i, name := range names {
		// Each is a recursive predicate, so that it has functions of its own, and a functor and a constant.
		quoted := syntax.QuoteAtom(name)
		fmt.Fprintf(&text, "%[1]s(0, %[1]s(_), (%[1]s), %[2]d) :- !.\n%[1]s(N, F, A, I) :- M is N - 1, %[1]s(M, F, A, J), I = J.\n", quoted, i)
		fmt.Fprintf(&calls, "check(%[2]d) :- %[1]s(2, F, A, I), I == %[2]d, functor(F, A, 1), atom_length(A, %[3]d).\n", quoted, i, len([]rune(name)))
	}
	text.WriteString(calls.String() + `
commented(X) :- /*
//go:build ignore
// +build ignore
+build ignore
go:generate false
line other.go:1

	# Heading
 - a list
*/  % */ ` + "\uFEFF \f \v \u0085 \u2028 `` ''" + `
    X = 'a\
b'.
+build :- commented(_).
`)
	programs := []both.Program{both.Source("prolog.pl", text.String()), both.Source("empty.pl", ""),
		both.Source("login.login", "`*/` < `a b`.\n`func` = `a b`('x\\ny' => integer, type => string).\nr(`*/`, 1).\nr(`func`(type => T), T).\n"),
		{Name: "path", Files: []both.File{{Name: "größe %d `x`.pl", Text: "p(X) :- X is 1 + 1.\n"}}}}
	batch := both.Build(t, programs, "-gcflags=batch/...=-N -l")
	batch.CheckCode(t)
	batch.Expect(t, "prolog", "findall(_I, check(_I), _L), length(_L, N), commented(X)", fmt.Sprintf("N = %d, X = ab", len(names)))
	batch.Expect(t, "empty", "X = 1", "X = 1")
	batch.Expect(t, "login", "r(`a b`(type => 'x'), X)", "X = 1\nX = x")
	batch.Expect(t, "path", "p(X)", "X = 2")
}
