package frontend

import (
	"testing"

	"github.com/login-lang/loginc/frontend/syntax"
	"github.com/login-lang/loginc/runtime"
)

func TestISOPredicatesAreDefinedOnce(t *testing.T) {
	program, err := LoadText(&syntax.File{Name: "empty.pl"})
	if err != nil || len(program.Warnings) > 0 {
		t.Fatal(err, program.Warnings)
	}
	// The two necks are reserved, but are not goals.
	defined := map[syntax.Indicator]bool{{Name: ":-", Arity: 2}: true, {Name: "-->", Arity: 2}: true}
	for _, p := range program.Predicates {
		defined[p.Indicator] = true
		if _, inGo := runtime.LookupBuiltin(p.Indicator); inGo {
			t.Errorf("%s is defined both in Go and in the library", p.Indicator)
		}
	}
	for arity, names := range isoNames() {
		for _, name := range names {
			p := syntax.Indicator{Name: name, Arity: arity}
			if _, inGo := runtime.LookupBuiltin(p); !inGo && !defined[p] {
				t.Errorf("%s is not defined", p)
			}
		}
	}
}
