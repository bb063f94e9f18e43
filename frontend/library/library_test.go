package library_test

import (
	"fmt"
	"testing"

	"github.com/login-lang/loginc/codegen/link/linktest"
	"github.com/login-lang/loginc/frontend"
	"github.com/login-lang/loginc/frontend/syntax"
	"github.com/login-lang/loginc/runtime"
)

func holds(t *testing.T, engine *runtime.Engine, goal string) bool {
	t.Helper()
	for _, err := range engine.Query(t.Context(), goal) {
		if err != nil {
			t.Fatalf("%s: %v", goal, err)
		}
		return true
	}
	return false
}

func TestEveryGoalIsDefined(t *testing.T) {
	engine, program := linktest.Start(t, "kb.pl", ":- use_module(library(dcg/basics)).", runtime.Options{})
	callers := map[syntax.Indicator]syntax.Indicator{}
	for _, p := range program.Predicates {
		for _, clause := range p.Clauses {
			if clause.Body != nil {
				clause.Body.WalkGoals(func(goal *syntax.Term) {
					if goal.Callable() && !frontend.IsISO(goal.Indicator()) {
						callers[goal.Indicator()] = p.Indicator
					}
				})
			}
		}
	}
	for called, caller := range callers {
		if !holds(t, engine, fmt.Sprintf("functor(H, (%s), %d), predicate_property(H, defined)", syntax.QuoteAtom(called.Name), called.Arity)) {
			t.Errorf("%s calls %s, which is not defined", caller, called)
		}
	}
}
