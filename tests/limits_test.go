package tests

import (
	"fmt"
	"strings"
	"testing"

	"github.com/login-lang/loginc/tests/internal/both"
)

func longLists() both.Program {
	var numbers, variables []string
	for i := range 100_000 {
		numbers, variables = append(numbers, fmt.Sprint(i)), append(variables, fmt.Sprintf("f(_V%d)", i/2))
	}
	return both.Source("long.pl", fmt.Sprintf(`
in_head([%[1]s]).
in_body(S) :- sum_list([%[1]s], S).
with_variables(N) :- L = [%[2]s], term_variables(L, Vs), length(Vs, N).
with_tail([%[1]s|T], T).
`, strings.Join(numbers, ","), strings.Join(variables, ",")))
}

func TestLimits(t *testing.T) {
	t.Parallel()
	batch := both.Build(t, []both.Program{testdataProgram(t, "limits.pl"), testdataProgram(t, "deep.login"), longLists()})
	expect := func(program, goal, answer string, flags ...string) {
		t.Run(goal, func(t *testing.T) {
			t.Parallel()
			batch.Expect(t, program, goal, answer, flags...)
		})
	}
	for _, loop := range []string{"litter(10000000, a)", "litter_by_calls(200000)", "litter_by_bindings(1000000)", "litter_by_facts(100000)", "litter_by_catch(100000)"} {
		expect("limits", loop, "true", "--max-memory", "4MB")
	}
	for _, recursion := range []string{"depth(1000000, 1000000)", "depth_by_call(1000000, 1000000)", "depth_by_findall(200000, 200000)",
		"depth_by_negation(200000)", "catch(depth_by_catch(200000), bottom, true)"} {
		expect("limits", recursion, "true")
	}
	for way := range strings.FieldsSeq("plain call direct growing choices findall nested_findall assert atoms integers power shift length") {
		expect("limits", "exhausts("+way+", Sum)", "Sum = 500500", "--max-memory", "16MB")
	}
	for way := range strings.FieldsSeq("left right list open defined") {
		expect("deep", "survives(deep(100000), "+way+")", "true")
		expect("deep", "survives(cyclic(1000), "+way+")", "true")
	}
	expect("deep", "survives(deep(1000000), left), survives(cyclic(100000), open)", "true")
	expect("deep", "evaluates(left, A), evaluates(right, B)", "A = 200000, B = 200000")
	expect("deep", "calls(left), calls(right), calls(choices)", "true")
	expect("long", "in_head(_L), last(_L, X), in_body(S), with_variables(N), with_tail(_M, []), _L == _M", "X = 99999, S = 4999950000, N = 50000")

	for way := range strings.FieldsSeq("plain direct tree mutual repeat between backtracking catch cyclic") {
		t.Run("timeout of "+way, func(t *testing.T) {
			t.Parallel()
			if got := batch.Agree(t, "limits", "-g", "spins("+way+")", "--timeout", "50ms"); got.Status != 2 || !strings.Contains(got.Errors, "--timeout") {
				t.Errorf("got %s", got)
			}
		})
	}
}
