package library_test

import (
	"fmt"
	"testing"

	"github.com/login-lang/loginc/codegen/link"
	"github.com/login-lang/loginc/frontend"
	"github.com/login-lang/loginc/frontend/syntax"
	"github.com/login-lang/loginc/runtime"
	"github.com/login-lang/loginc/runtime/wam"
)

func loadLibrary(t *testing.T) (*frontend.Program, *runtime.Engine) {
	t.Helper()
	program, err := frontend.LoadText(&syntax.File{Name: "kb.pl", Text: ":- use_module(library(dcg/basics))."})
	if err != nil {
		t.Fatal(err)
	}
	linked, err := link.Link(program)
	if err != nil {
		t.Fatal(err)
	}
	engine, err := runtime.NewEngine(wam.Program{Image: linked.Image}, runtime.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return program, engine
}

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
	program, engine := loadLibrary(t)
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
