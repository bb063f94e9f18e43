package tabling_test

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/login-lang/loginc/codegen/link/linktest"
	"github.com/login-lang/loginc/runtime"
)

func load(t *testing.T, text string, options runtime.Options) *runtime.Engine {
	t.Helper()
	engine, _ := linktest.Start(t, "kb.pl", text, options)
	return engine
}

// ask returns the answers as text, and then any error.
func ask(ctx context.Context, engine *runtime.Engine, goal string) (lines []string) {
	for answer, err := range engine.Query(ctx, goal) {
		var text []byte
		if err == nil {
			text, err = answer.MarshalText()
		}
		if err != nil {
			text = []byte(err.Error())
		}
		lines = append(lines, string(text))
	}
	return lines
}

const nodes, relations = 5, 4

// rule says that head holds along a chain of two relations. Relation 0 is the graph.
type rule struct{ head, first, second int }

type fact struct{ relation, from, to int }

// leastModel is the reference: it applies every rule until nothing is new.
func leastModel(facts map[fact]bool, rules []rule) {
	for known := -1; known < len(facts); {
		known = len(facts)
		for _, a := range slices.Collect(maps.Keys(facts)) {
			for _, r := range rules {
				for to := range nodes {
					if a.relation == r.first && facts[fact{r.second, a.to, to}] {
						facts[fact{r.head, a.from, to}] = true
					}
				}
			}
		}
	}
}

// randomProgram writes each call in one of the forms that the rewriter and the driver tell apart.
func randomProgram(random *rand.Rand) (string, map[fact]bool) {
	var text strings.Builder
	facts := map[fact]bool{}
	text.WriteString(":- dynamic(r0/2).\n")
	for n := 1; n <= relations; n++ {
		fmt.Fprintf(&text, ":- table r%[1]d/2.\n:- discontiguous(r%[1]d/2).\nvia_r%[1]d(X, Y) :- r%[1]d(X, Y).\n", n)
	}
	text.WriteString("via_r0(X, Y) :- r0(X, Y).\n")
	for i := range 10 {
		f := fact{random.IntN(relations+1) * (i % 2), random.IntN(nodes), random.IntN(nodes)}
		facts[f] = true
		fmt.Fprintf(&text, "r%d(%d, %d).\n", f.relation, f.from, f.to)
	}
	forms := []string{"%s", "%s", "%s", "via_%s", "call(%s)", "(fail ; %s)", "(true -> %s ; true)", "(fail -> true ; via_%s)", "catch(%s, _, fail)"}
	call := func(relation int, args string) string {
		return fmt.Sprintf(forms[random.IntN(len(forms))], fmt.Sprintf("r%d(%s)", relation, args))
	}
	rules := make([]rule, 3+random.IntN(6))
	for i := range rules {
		r := rule{1 + random.IntN(relations), random.IntN(relations + 1), random.IntN(relations + 1)}
		goals := []string{call(r.first, "X, Y"), call(r.second, "Y, Z")}
		if rules[i] = r; random.IntN(3) == 0 {
			slices.Reverse(goals)
		}
		fmt.Fprintf(&text, "r%d(X, Z) :- %s.\n", r.head, strings.Join(goals, ", "))
	}
	leastModel(facts, rules)
	return text.String(), facts
}

func TestAnswersAreTheLeastModel(t *testing.T) {
	for seed := range uint64(150) {
		text, model := randomProgram(rand.New(rand.NewPCG(seed, 1)))
		engine := load(t, text, runtime.Options{})
		for relation := 1; relation <= relations; relation++ {
			var want []string
			for f := range model {
				if f.relation == relation {
					want = append(want, fmt.Sprintf("X = %d, Y = %d", f.from, f.to))
				}
			}
			slices.Sort(want)
			// Each way of asking fills other tables, and the last finds some of them complete.
			for _, goal := range []string{"r%d(X, Y)", "between(0, 4, X), r%d(X, Y)", `(r1(0, _), fail ; true), X = X, between(0, 4, Y), r%d(X, Y)`} {
				goal = fmt.Sprintf(goal, relation)
				if got := slices.Sorted(slices.Values(ask(t.Context(), engine, goal))); !slices.Equal(got, want) {
					t.Fatalf("seed %d: %s\ngot  %v\nwant %v\n%s", seed, goal, got, want, text)
				}
			}
		}
	}
}

func TestEachClauseRunsOnceForEachAnswer(t *testing.T) {
	for _, call := range []string{"upto(M)", "bridge(M)", "(fail ; upto(M))"} {
		var output strings.Builder
		engine := load(t, ":- table upto/1.\nupto(N) :- "+call+", write(x), M < 50, N is M + 1.\nupto(1).\nbridge(N) :- upto(N).\n",
			runtime.Options{Output: &output})
		if answers := ask(t.Context(), engine, "upto(N)"); len(answers) != 50 || output.Len() != 50 {
			t.Errorf("%s: %d answers took %d steps, want 50 of each", call, len(answers), output.Len())
		}
	}
}

const counting = `
:- table upto/1, deeper/1.
:- dynamic(bound/1).
bound(3).
upto(1).
upto(N) :- upto(M), bound(B), M < B, N is M + 1.
deeper(N) :- M is N + 1, deeper(M).
`

func TestTablesEndWithTheirQuery(t *testing.T) {
	engine := load(t, counting, runtime.Options{})
	for bound := 3; bound < 6; bound++ {
		got := ask(t.Context(), engine, fmt.Sprintf("retractall(bound(_)), assertz(bound(%d)), upto(N)", bound))
		if len(got) != bound {
			t.Errorf("with the bound %d, got %v", bound, got)
		}
	}
}

// cancelling ends a query when the query writes.
type cancelling struct{ cancel context.CancelCauseFunc }

var errStopped = errors.New("stopped")

func (c cancelling) Write(p []byte) (int, error) {
	c.cancel(errStopped)
	return len(p), nil
}

func TestCancelledEvaluationLeavesNothing(t *testing.T) {
	ctx, cancel := context.WithCancelCause(t.Context())
	engine := load(t, counting+"bound(_) :- retract(armed), repeat, write(x), fail.\n:- dynamic(armed/0).\narmed.\n",
		runtime.Options{Output: cancelling{cancel}})
	if got := ask(ctx, engine, "upto(N)"); !slices.Equal(got, []string{errStopped.Error()}) {
		t.Errorf("the cancelled query gave %v", got)
	}
	if got := ask(t.Context(), engine, "upto(N)"); len(got) != 3 {
		t.Errorf("the next query gave %v", got)
	}
}

func TestEndlessTablesRaiseResourceErrors(t *testing.T) {
	engine := load(t, counting, runtime.Options{MaxMemory: 16 << 20})
	for _, endless := range []string{"deeper(0)", "assertz(bound(1.0e30)), upto(_)"} {
		goal := "catch((" + endless + "), error(resource_error(R), _), true), retractall(bound(_)), assertz(bound(2)), upto(N)"
		if got, want := ask(t.Context(), engine, goal), []string{"R = memory, N = 1", "R = memory, N = 2"}; !slices.Equal(got, want) {
			t.Errorf("%s: got %v, want %v", endless, got, want)
		}
	}
}

func TestConcurrentQueries(t *testing.T) {
	engine := load(t, counting+"bound(200).\n", runtime.Options{})
	var group sync.WaitGroup
	for range 8 {
		group.Go(func() {
			for range 10 {
				if got := ask(t.Context(), engine, "upto(N)"); len(got) != 200 {
					t.Errorf("got %d answers, want 200", len(got))
				}
			}
		})
	}
	group.Wait()
}
