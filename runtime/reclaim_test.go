package runtime_test

import (
	"fmt"
	goruntime "runtime"
	"runtime/debug"
	"slices"
	"strconv"
	"sync"
	"testing"

	"github.com/login-lang/loginc/codegen/link"
	"github.com/login-lang/loginc/codegen/link/linktest"
	"github.com/login-lang/loginc/runtime"
	"github.com/login-lang/loginc/runtime/term"
	"github.com/login-lang/loginc/runtime/value"
	"github.com/login-lang/loginc/runtime/wam"
)

// fewSymbols is a few epochs' worth.
const fewSymbols = 60_000

const churn = `
:- dynamic(kept/2).
same(X, X).
churn(From, Count) :- To is From + Count, ( between(From, To, N), atom_concat(churn, N, _), fail ; true ).
`

func liveBytes() int {
	var stats goruntime.MemStats
	goruntime.GC()
	goruntime.ReadMemStats(&stats)
	return int(stats.HeapAlloc)
}

func TestMemoryIsFlatOverAMillionStrings(t *testing.T) {
	if info, ok := debug.ReadBuildInfo(); ok && slices.Contains(info.Settings, debug.BuildSetting{Key: "-race", Value: "true"}) {
		t.Skip("the race detector empties pools at random, so this would make 250,000 machines")
	}
	e, source := linktest.Start(t, "kb.login", churn, runtime.Options{})
	linked, err := link.Link(source)
	if err != nil {
		t.Fatal(err)
	}
	same := linked.Numbers[term.Functor(linked.Symbols.Atom("same"), 2)]
	early := 0
	for i := range 1_000_000 {
		in, out := "request "+strconv.Itoa(i), ""
		call := e.Call(t.Context(), same)
		if wam.Put(&call, 0, in); !call.Next() || !wam.Get(&call, 1, &out) || out != in {
			t.Fatalf("%q came back as %q, %v", in, out, call.Err())
		}
		if call.Close(); i == 100_000 {
			early = liveBytes()
		}
	}
	if grown := liveBytes() - early; grown > 4<<20 || e.Symbols() > fewSymbols {
		t.Errorf("memory grew by %d bytes, and there are %d symbols", grown, e.Symbols())
	}
}

// novel returns a term that needs new atoms, a new root, a new layout and a new set.
func novel(name string) any {
	return []any{name, value.Compound{Name: name + " functor", Args: []any{1.5}},
		value.Record{Sort: name + " root", Features: map[string]any{name + " label": value.OneOf{name + " a", name + " b"}}}}
}

// expectNovel checks that a goal binds X to a term like novel's.
func expectNovel(t *testing.T, e *runtime.Engine, name, goal string, args ...any) {
	t.Helper()
	expectAnswers(t, e, answersOf(engineFor(t, ""), "X = ?", novel(name)), goal, args...)
}

func TestStoredSymbolsSurvive(t *testing.T) {
	e := engineFor(t, churn)
	scope := e.Scope()
	prove(t, e, "assertz(kept(shared, ?)), nb_setval(?, ?), flag(?, _, ?), assertz(?)", novel("shared"), "global key", novel("global"),
		"flag key", "flag value", value.Compound{Name: "new predicate", Args: []any{1}})
	for i := range 20 {
		prove(t, scope, "assertz(kept(?, ?))", fmt.Sprint("scoped ", i), novel(fmt.Sprint("scoped ", i)))
	}
	for round := range 3 {
		for i := range 100 {
			prove(t, e.Scope(), "assertz(kept(dropped, ?)), churn(?, 1000)", novel(fmt.Sprint(round, i)), (100*round+i)*1000)
		}
		expectNovel(t, e, "shared", "kept(shared, X)")
		expectNovel(t, e, "global", "nb_getval(?, X)", "global key")
		expectNovel(t, scope.Scope(), "scoped 3", "kept(?, X)", "scoped 3")
		expectNovel(t, scope, "scoped 7", "kept(?, X)", "scoped 7")
		expectAnswers(t, e, "X = 'flag value', N = 1", "flag(?, X, X), call(?, N)", "flag key", "new predicate")
	}
	if e.Symbols() > fewSymbols {
		t.Errorf("there are %d symbols", e.Symbols())
	}
}

func TestLongQueryFreesWhatItDoesNotHold(t *testing.T) {
	e := engineFor(t, churn)
	expectNovel(t, e, "heap", "X = ?, churn(0, 200000)", novel("heap"))
	if e.Symbols() > fewSymbols {
		t.Errorf("there are %d symbols", e.Symbols())
	}
	prove(t, e, "findall(A, (member(N, [1, 2]), atom_concat(bag, N, A), churn(0, 100000)), [First, _]), atom_chars(First, [b, a, g, '1'])")

	// The search still has the last clause to give, long after the table has let go of it.
	prove(t, e, "forall(between(1, 30, N), assertz(kept(N, x))), assertz(kept(last, ?))", novel("retracted"))
	expectNovel(t, e, "retracted", "kept(_K, X), ( _K == 1 -> retractall(kept(_, _)), churn(0, 100000) ; true ), _K == last")
}

func TestReclaimingBesideOtherQueries(t *testing.T) {
	e := engineFor(t, churn)
	var group sync.WaitGroup
	for g := range 4 {
		group.Go(func() {
			own := e
			if g%2 == 0 {
				own = e.Scope()
			}
			for i := 0; i < 1500 && !t.Failed(); i++ {
				name := func(i int) string { return fmt.Sprint(g, " ", i) }
				prove(t, own, "assertz(kept(?, ?)), churn(?, 20)", name(i), novel(name(i)), (g*1500+i)*20)
				if i >= 500 {
					prove(t, own, "retract(kept(?, X)), X = ?, X = [_, _, R], features(R, [?])", name(i-500), novel(name(i-500)), name(i-500)+" label")
				}
			}
		})
	}
	if group.Wait(); e.Symbols() > 2*fewSymbols {
		t.Errorf("there are %d symbols", e.Symbols())
	}
}

func TestRecordsInScopesAreFreedAndMadeAgain(t *testing.T) {
	e := engineFor(t, churn+`
book = (title => string).
shelve(Name) :-
    atom_concat(Name, ' before', Earlier), add_record(Earlier, book(title => Earlier)), sort_name(Part, Earlier),
    add_record(Name, book(title => Name, follows => Part)), sort_name(Book, Name), assertz(kept(Book, 1.5)).
`)
	idle := e.Scope()
	prove(t, idle, "shelve(?)", "first")
	for i := range 2 * fewSymbols / 3 {
		prove(t, e.Scope(), "shelve(?)", fmt.Sprint("request ", i))
	}
	if e.Symbols() > fewSymbols {
		t.Errorf("there are %d symbols", e.Symbols())
	}
	expectAnswers(t, idle, "T = 'first', F = 'first before', N = 1.5", "kept(_B : book(title => T, follows => (title => F)), N), sort_name(_B, ?)", "first")
	expectAnswers(t, idle, "true", "remove_record(?), \\+ kept(_, _)", "first")
}
