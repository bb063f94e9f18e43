package tests

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/login-lang/loginc/runtime/wam"
	"github.com/login-lang/loginc/tests/internal/both"
	"github.com/login-lang/loginc/tests/internal/graphs"
)

// sortTests are the ways to ask about the sort s%[1]d. Each holds of the sorts beneath it, or if it narrows of those that overlap it.
var sortTests = []struct {
	clauses string
	narrows bool
}{
	{clauses: "is%[1]d(X) :- subsort(X, s%[1]d)."},
	{clauses: "is%[1]d(X) :- nth0(0, [s%[1]d], Sort), subsort(X, Sort)."},
	{clauses: "is%[1]d(X) :- matches(X, s%[1]d)."},
	{clauses: "is%[1]d(s%[1]d) => true.\nis%[1]d(_) => fail."},
	{clauses: "is%[1]d(s%[1]d).", narrows: true},
	{clauses: "is%[1]d(none).\nis%[1]d(X) :- has%[1]d(X).\nhas%[1]d(s%[1]d).", narrows: true},
}

// Generated code tests a sort by ranges and bits, which depend on how the hierarchy happens to be numbered.
func TestEverySortIsTestedAsTheHierarchySays(t *testing.T) {
	t.Parallel()
	for _, seed := range seeds(t, 12) {
		random := rand.New(rand.NewPCG(seed, 7))
		count := []int{6, 12, 30, 90}[seed%4]
		var hierarchy, names strings.Builder
		under := make([][]bool, count) // under[a][b] says that a is at or beneath b
		for a := range under {
			under[a] = make([]bool, count)
			under[a][a] = true
			fmt.Fprintf(&hierarchy, "s%d < thing.\n", a)
			for range random.IntN(min(a, 3) + 1) {
				parent := random.IntN(a)
				fmt.Fprintf(&hierarchy, "s%d < s%d.\n", a, parent)
				for b, is := range under[parent] {
					under[a][b] = under[a][b] || is
				}
			}
			fmt.Fprintf(&names, "each(s%d).\n", a)
		}
		overlap := func(a, b int) (found bool) {
			for _, above := range under {
				found = found || above[a] && above[b]
			}
			return found
		}
		for _, test := range sortTests {
			var text, want strings.Builder
			for b := range count {
				fmt.Fprintf(&text, test.clauses+"\n:- initialization(( forall(each(X), ( is%[1]d(X) -> write(1) ; write(0) )), nl )).\n", b)
				for a := range count {
					want.WriteString(map[bool]string{false: "0", true: "1"}[under[a][b] || test.narrows && overlap(a, b)])
				}
				want.WriteString("\n")
			}
			linked := linkText(t, both.Source("sorts.login", hierarchy.String()+names.String()+text.String()))
			for mode, program := range map[string]wam.Program{"interpreted": linked.Interpreted(), "compiled": graphs.Compile(linked)} {
				if got := runInProcess(program); got.Output != want.String() {
					t.Fatalf("seed %d, %s, %s\n%sgot\n%s%swant\n%s", seed, mode, test.clauses, &hierarchy, got.Output, got.Errors, &want)
				}
			}
		}
	}
}
