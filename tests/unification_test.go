package tests

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/login-lang/loginc/codegen/link/linktest"
	"github.com/login-lang/loginc/runtime"
	"github.com/login-lang/loginc/tests/internal/invent"
)

// answersOf returns the lines that -q would print.
func answersOf(t *testing.T, engine *runtime.Engine, goal string) (lines []string) {
	t.Helper()
	for answer, err := range engine.Query(t.Context(), goal) {
		if err != nil {
			t.Fatalf("%s: %v", goal, err)
		}
		line, err := answer.MarshalText()
		if err != nil {
			t.Fatalf("%s: %v", goal, err)
		}
		lines = append(lines, string(line))
	}
	return lines
}

// inventEquations returns pairs of terms over the variables R, S, N, T and L.
func inventEquations(v *invent.Inventor) (equations [][2]string) {
	variable := func(kind invent.Kind) string {
		return map[invent.Kind]string{invent.Record: v.Pick("R", "R", "S"), invent.Number: "N", invent.Text: "T", invent.List: "L"}[kind]
	}
	sometimes := func(kind invent.Kind) string {
		if v.Chance(25) {
			return variable(kind)
		}
		return ""
	}
	for range 2 + v.IntN(3) {
		kind := invent.Record
		if v.Chance(15) {
			kind = invent.Kind(v.IntN(int(invent.Tree)))
		}
		equations = append(equations, [2]string{variable(kind), v.Term(kind, 2, sometimes)})
	}
	return equations
}

// Two terms that are built apart each take an alternative of a definition's
// disjunction, and may then meet in an answer that is a special case of
// another. One term that gains the same features takes an alternative once.
// Both ways describe the same set, so only the most general answers count.
const generalAnswers = `
same(X, X).
general(System, Order, X) :-
    findall(A, system(System, Order, A), All),
    member(X, All),
    \+ (member(Y, All), subsumes_term(Y, X), \+ subsumes_term(X, Y)).
`

// Equations are tried in several orders and directions: as goals of a clause,
// which match a pattern against a term, and as one unification of two built terms.
func TestUnificationIgnoresOrder(t *testing.T) {
	t.Parallel()
	const systems, orders = 150, 6
	solved, several := 0, 0
	for _, seed := range seeds(t, 12) {
		v, declarations := invent.Login(seed)
		var clauses []string
		for system := range systems {
			equations := inventEquations(v)
			for order := range orders {
				v.Shuffle(len(equations), func(i, j int) { equations[i], equations[j] = equations[j], equations[i] })
				var goals, lefts, rights []string
				for _, sides := range equations {
					left := v.IntN(2)
					goals, lefts, rights = append(goals, sides[left]+" = "+sides[1-left]), append(lefts, sides[left]), append(rights, sides[1-left])
				}
				if order%2 == 1 {
					goals = []string{fmt.Sprintf("same([%s], [%s])", strings.Join(lefts, ", "), strings.Join(rights, ", "))}
				}
				clauses = append(clauses, fmt.Sprintf("system(%d, %d, [R, S, N, T, L]) :- %s.", system, order, strings.Join(goals, ", ")))
			}
		}
		engine, _ := linktest.Start(t, "equations.login", declarations+generalAnswers+strings.Join(clauses, "\n"), runtime.Options{})
		for system := range systems {
			solutions := func(order int) []string {
				return slices.Compact(slices.Sorted(slices.Values(answersOf(t, engine, fmt.Sprintf("general(%d, %d, X)", system, order)))))
			}
			want := solutions(0)
			solved, several = solved+min(len(want), 1), several+min(len(want)/2, 1)
			for order := 1; order < orders; order++ {
				if got := solutions(order); !slices.Equal(got, want) {
					t.Errorf("seed %d\n%s\n  %s\n%s\n  %s", seed, clauses[system*orders], strings.Join(want, "\n  "), clauses[system*orders+order], strings.Join(got, "\n  "))
					break
				}
			}
		}
	}
	if solved < systems/4 || several == 0 {
		t.Errorf("only %d systems have a solution, and %d more than one", solved, several)
	}
}
