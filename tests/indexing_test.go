package tests

import (
	"fmt"
	"strings"
	"testing"

	"github.com/login-lang/loginc/tests/internal/both"
	"github.com/login-lang/loginc/tests/internal/invent"
)

func inventTable(v *invent.Inventor, facts int) string {
	kinds := [2]invent.Kind{v.Kind(), v.Kind()}
	arguments := func(unbound int) string {
		leaves := func(kind invent.Kind) string {
			if v.Chance(unbound) {
				return v.Pick("_", "_", fmt.Sprint("_V", kind))
			}
			return ""
		}
		return v.Term(kinds[0], 3, leaves) + ", " + v.Term(kinds[1], 2, leaves)
	}
	var text strings.Builder
	for n := range facts {
		fmt.Fprintf(&text, "source(%d, %s).\n", n, arguments(8))
	}
	for range 150 {
		fmt.Fprintf(&text, "query(%s).\n", arguments(25))
	}
	return text.String() + fmt.Sprintf("sources(%d).\n", facts)
}

func TestIndexesFindWhatAScanFinds(t *testing.T) {
	t.Parallel()
	driver := testdataProgram(t, "indexing.pl")
	var programs []both.Program
	for _, seed := range seeds(t, 8) {
		facts := []int{7, 90, 200, 30}[seed%4] // on both sides of the size at which facts become a table
		v, declarations := invent.Login(seed)
		program := both.Source(fmt.Sprintf("table%d.login", seed), declarations+inventTable(v, facts))
		if seed%7 == 0 {
			program = both.Source(fmt.Sprintf("table%d.pl", seed), inventTable(invent.Prolog(seed), facts))
		}
		program.Files = append(program.Files, driver.Files...)
		programs = append(programs, program)
	}
	batch := both.Build(t, programs, "-gcflags=batch/...=-N -l")
	for _, goal := range []string{"static(V)", "updated(V)"} {
		found := 0
		for _, program := range programs {
			result := batch.Agree(t, program.Name, "-q", goal)
			found += strings.Count(result.Output, "V = some\n")
			if rest := strings.NewReplacer("V = some\n", "", "V = none\n", "").Replace(result.Output); rest != "" || result.Status != 0 {
				t.Errorf("%s, %s:\n%.1500s%s", program.Name, goal, rest, result.Errors)
			}
		}
		if found < 30*len(programs) {
			t.Errorf("%s: only %d searches found anything", goal, found)
		}
	}
}
