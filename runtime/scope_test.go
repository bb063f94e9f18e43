package runtime_test

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/login-lang/loginc/runtime"
)

func TestScopeKeepsItsChanges(t *testing.T) {
	shared := engineFor(t, ":- dynamic(p/1).\np(1).\np(2).\nall(L) :- findall(X, p(X), L).")
	scope := shared.Scope()
	expectAnswers(t, scope, "L = [0,2,3]", "asserta(p(0)), assertz(p(3)), retract(p(1)), all(L)")
	inner := scope.Scope()
	expectAnswers(t, inner, "L = [-1]", "asserta((p(-1) :- !)), all(L)")
	expectAnswers(t, shared, "L = [1,2,4]", "assertz(p(4)), all(L)")
	expectAnswers(t, scope, "L = [0,2,4,3]", "all(L)")
	expectAnswers(t, scope, "L = [], V = 1", "abolish(p/1), all(L), putvar(k, 1), recorded(k, V)")
	expectAnswers(t, shared, "L = [1,2,4]", "all(L), \\+ recorded(k, _)")
}

// A scope must act as an engine of its own that started with the same facts.
func TestScopeActsAsCopy(t *testing.T) {
	source := ":- dynamic(p/2).\nc < a.\n"
	for i := range 20 {
		source += fmt.Sprintf("p(%d, %s).\n", i%7, []string{"a", "c", "x"}[i%3])
	}
	random := rand.New(rand.NewPCG(4, 4))
	shared := engineFor(t, source)
	before := answersOf(shared, "p(X, Y)")
	for range 10 {
		scope, alone := shared.Scope(), engineFor(t, source)
		for range 200 {
			fact := fmt.Sprintf("p(%s, %s)", []string{"K", "1", "2", "3", "9"}[random.IntN(5)], []string{"V", "a", "c", "x", "y"}[random.IntN(5)])
			goal := fmt.Sprintf([]string{"%s", "%s", "assertz(%s)", "assertz(%s)", "asserta(%s)", "once(retract(%s))", "clause(%s, true)",
				"limit(3, retract(%s)), assertz(p(9, z))", "limit(4, %s), once(retract(p(_, _)))"}[random.IntN(9)], fact)
			expectAnswers(t, scope, answersOf(alone, goal), goal)
		}
	}
	expectAnswers(t, shared, before, "p(X, Y)")
}

func prove(t *testing.T, e *runtime.Engine, goal string, args ...any) {
	t.Helper()
	if found, err := e.Prove(t.Context(), goal, args...); !found || err != nil {
		t.Errorf("%s with %v: %v, %v", goal, args, found, err)
	}
}
