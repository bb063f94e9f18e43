package typed

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"iter"
	"math"
	"math/big"
	"reflect"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"

	"downstream/access/rules"

	"github.com/login-lang/loginc/runtime"
	"github.com/login-lang/loginc/runtime/value"
)

func collect[T any](answers iter.Seq2[T, error]) (all []T, err error) {
	for answer, err := range answers {
		if err != nil {
			return all, err
		}
		all = append(all, answer)
	}
	return all, nil
}

func expect[T any](t *testing.T, answers iter.Seq2[T, error], want ...T) {
	t.Helper()
	if got, err := collect(answers); err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v, %v\nwant %+v", got, err, want)
	}
}

func expectError[T any](t *testing.T, answers iter.Seq2[T, error], want string) error {
	t.Helper()
	got, err := collect(answers)
	if err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("got %+v, %v\nwant an error with %q", got, err, want)
	}
	return err
}

// texts yields the answers as -q prints them.
func texts(ctx context.Context, kb *KB, goal string, args ...any) iter.Seq2[string, error] {
	return func(yield func(string, error) bool) {
		for answer, err := range kb.Query(ctx, goal, args...) {
			var text []byte
			if err == nil {
				text, err = answer.MarshalText()
			}
			if !yield(string(text), err) {
				return
			}
		}
	}
}

func TestScalars(t *testing.T) {
	kb, ctx := New(), t.Context()
	expect(t, kb.Ancestor(ctx, "ada"), "bea", "cy")
	expect(t, kb.Ancestor(ctx, "X"))
	expect(t, kb.Descendant(ctx, "cy"), "bea", "ada")
	for other, want := range map[string]bool{"ada": true, "dee": false} {
		if got, err := kb.Related(ctx, "cy", other); got != want || err != nil {
			t.Errorf("Related(cy, %s) = %v, %v", other, got, err)
		}
	}
	expect(t, kb.Stats(ctx, []int64{1, 2}), StatsAnswer{Sum: 3, Mean: 1.5, Pairs: [][]int64{{1, 1}, {2, 2}}})
	expect(t, kb.AsInteger(ctx, int64(math.MinInt64)), math.MinInt64)
	expectError(t, kb.Stats(ctx, nil), "typed.login:")
}

func TestNothingIsLostSilently(t *testing.T) {
	kb, ctx := New(), t.Context()
	err := expectError(t, kb.Stats(ctx, []int64{math.MaxInt64, 1}), "stats/4, argument 2: 9223372036854775808 does not fit the Go type int64")
	if _, typed := errors.AsType[*value.Error](err); !typed {
		t.Errorf("the error is a %T", err)
	}
	expectError(t, kb.AsString(ctx, nil), "the value is unknown")
	expectError(t, kb.AsString(ctx, Sort("string")), "the value is unknown")
	expectError(t, kb.AsString(ctx, 1.5), "1.5 does not fit the Go type string")
	expect(t, kb.AsInteger(ctx, value.OneOf{2, 1}), 1, 2)
	expect(t, kb.SameValue(ctx, value.OneOf{2, 1}), any(value.OneOf{int64(1), int64(2)}))
	expect(t, kb.AuthorOf(ctx, "Handbook"), Name{Sort: SortName, Last: "Barr"}, Name{Sort: SortName, Last: "Fenn"})
}

func TestRecords(t *testing.T) {
	kb, ctx := New(), t.Context()
	huge, _ := new(big.Int).SetString("100000000000000000000", 10)
	author := func(last string) value.Record {
		return value.Record{Sort: "name", Features: map[string]any{"last": last}}
	}
	frames := Book{Sort: SortFrames, Title: "Frames", Subject: SortArtificialIntelligence, Issued: BookIssued{Sort: "@", Month: "Feb"},
		Author: Name{Sort: SortName, First: "Mara", Last: "Minn"}, Other: map[string]any{"copies": int64(0), "shelf": int64(4)}}
	handbook := Book{Sort: SortHandbook, Title: "Handbook", Subject: SortComputerScience, Tags: []any{"big", int64(2)},
		Other: map[string]any{"copies": huge, "author": value.OneOf{author("Barr"), author("Fenn")}}}
	expect(t, kb.Stocked(ctx), frames, handbook)
	expect(t, kb.Matching(ctx, frames), frames)
	expect(t, kb.Matching(ctx, handbook), handbook)
	if !frames.Is(SortAIBook) || !frames.Is(SortItem) || handbook.Is(SortAIBook) || !(Book{}).Is(SortItem) {
		t.Error("Is does not follow the hierarchy")
	}
	for _, c := range []struct {
		example Book
		want    bool
	}{
		{Book{Author: Name{Last: "Fenn"}}, true},
		{Book{Title: "Frames", Author: Name{Last: "Fenn"}}, false},
		{Book{Title: "Handbook", Other: map[string]any{"copies": 0}}, false},
	} {
		if got, err := kb.IsStocked(ctx, c.example); got != c.want || err != nil {
			t.Errorf("IsStocked(%+v) = %v, %v", c.example, got, err)
		}
	}
	expectError(t, kb.Matching(ctx, Book{Sort: "film"}), `there is no sort "film"`)
	expectError(t, kb.Matching(ctx, Book{Sort: SortName}), "nothing in common with book")
	expectError(t, kb.Matching(ctx, Book{Issued: BookIssued{Month: "Smarch"}}), "clash with the definition of book")
	expectError(t, kb.Matching(ctx, Book{Weight: math.NaN()}), "argument 1.weight: NaN")

	clashing := Program_2{Sort: SortProgram, Kb: "1", Sort_2: "2", Is_2: "3", CallNumber: "4", CallNumber_2: "5"}
	expect(t, kb.SameProgram(ctx, clashing), clashing)
}

func TestRecursiveRecords(t *testing.T) {
	kb, ctx := New(), t.Context()
	expect(t, kb.SamePerson(ctx, Person{Sort: SortAnn}),
		Person{Sort: SortAnn, Called: "Ann", Spouse: &Person{Sort: SortBob, Called: "Bob", Spouse: &Person{Sort: SortAnn}}})
	loop := &Person{Sort: SortPerson, Called: "Narcissus"}
	loop.Spouse = loop
	got, err := collect(kb.SamePerson(ctx, *loop))
	if err != nil || len(got) != 1 || got[0].Spouse.Called != "Narcissus" || got[0].Spouse.Spouse != got[0].Spouse {
		t.Errorf("got %+v, %v", got, err)
	}
}

func TestDisjunctiveSorts(t *testing.T) {
	kb, ctx := New(), t.Context()
	expect(t, kb.Both(ctx), "{c; d}")
	if both := Sort("{c; d}"); !both.Is(SortA) || both.Is(SortC) || !SortC.Is(both) || Sort("nothing").Is("@") {
		t.Error("Is does not follow the disjunction")
	}
	expect(t, texts(ctx, kb, "X = ?, X = d", Sort("{c; d}")), "X = d")
}

func TestScanIntoGeneratedTypes(t *testing.T) {
	for answer, err := range New().Query(t.Context(), "stocked(B : book(author => (first => ?), subject => S)), !", "Mara") {
		var book Book
		var subject Sort
		if err = errors.Join(err, answer.Scan(&book, &subject)); err != nil || book.Title != "Frames" || subject != SortArtificialIntelligence {
			t.Errorf("got %+v, %v, %v", book, subject, err)
		}
		if text, err := json.Marshal(book.Author); err != nil || string(text) != `{"$sort":"name","first":"Mara","last":"Minn"}` {
			t.Errorf("got %s, %v", text, err)
		}
		return
	}
	t.Error("no answer")
}

func TestBulkLoading(t *testing.T) {
	kb, ctx := New(), t.Context()
	facts := make([]OwnsFact, 20_000)
	for i := range facts {
		facts[i] = OwnsFact{fmt.Sprint("owner ", i), Book{Title: fmt.Sprint("title ", i)}}
	}
	scope := kb.Scope()
	if err := errors.Join(kb.AddOwns(ctx, facts[:10_000]...), scope.AddOwns(ctx, facts[10_000:]...)); err != nil {
		t.Fatal(err)
	}
	book := func(title string) Book { return Book{Sort: SortBook, Title: title, Subject: SortComputerScience} }
	expect(t, scope.Owns(ctx, "owner 7"), book("title 7"))
	expect(t, scope.Owns(ctx, "owner 10007"), book("title 10007"))
	expect(t, kb.Owns(ctx, "owner 10007"))
	expect(t, New().Owns(ctx, "owner 7"))

	err := kb.AddOwns(ctx, OwnsFact{"good", Book{}}, OwnsFact{"bad", Book{Sort: SortHandbook, Author: Name{Last: "Nobody"}}})
	if err == nil || !strings.Contains(err.Error(), "fact 2") {
		t.Errorf("got %v", err)
	}
	expect(t, kb.Owns(ctx, "good"))
}

func TestGoFunctions(t *testing.T) {
	kb, ctx := New(), context.WithValue(t.Context(), callerKey{}, "me")
	expect(t, kb.Upper(ctx, "é"), "É")
	for goal, want := range map[string][]string{
		"shout('a  b', X)":                                           {"X = 'A'", "X = 'B'"},
		"to_integer('12', X)":                                        {"X = 12"},
		"to_integer('12', 13)":                                       nil,
		"has_prefix(abc, ab), \\+ has_prefix(abc, bc)":               {"true"},
		"member(_T, ['k=v', kv]), cut(_T, '=', K, V)":                {"K = k, V = v"},
		"joined(P, [x, y])":                                          {"P = 'x/y'"},
		"reversed([x, y], R)":                                        {"R = 'y x'"},
		"caller(Who)":                                                {"Who = me"},
		"numbered([x, y], N, X)":                                     {"N = 0, X = x", "N = 1, X = y"},
		"sequel(frames, ai_book(title => T))":                        {"T = 'Frames II'"},
		"power(2.0, 3.0, X), power(2, 0.0, Y)":                       {"X = 8.0, Y = 1.0"},
		"replaced(banana, a, o, X), \\+ replaced(a, a, b, c)":        {"X = bonono"},
		"scaled(1, 62, X), _Big is 1 << 61, scaled(_Big, 1, Y)":      {"X = 74382032555280450, Y = 4611686018427387904"},
		"catch(scaled(1, -1, _), error(E, _), true)":                 {"E = go_error(scaled,'worn out')"},
		"catch(scaled(1, 0, _), error(go_error(F, _), _), true)":     {"F = scaled"},
		"catch(power(-1.0, 0.5, _), error(go_error(F, _), _), true)": {"F = 'math.Pow'"},
		"last([x], X)":                                               {"X = replaced"},
		"catch(explode(boom), error(E, _), true)":                    {"E = go_error(explode,'panic: boom')"},
		"catch(upper(_, _), error(E, _), true)":                      {"E = instantiation_error"},
		"catch(upper(1, _), error(type_error(_, V), _), true)":       {"V = 1"},
		"catch(narrow(300), error(E, _), true)":                      {"E = representation_error(int8)"},
	} {
		t.Run(goal, func(t *testing.T) { expect(t, texts(ctx, kb, goal), want...) })
	}
	expect(t, texts(t.Context(), kb, "caller(_)"))
	if err := expectError(t, kb.Query(ctx, "to_integer(x, _)"), "strconv.Atoi"); !errors.Is(err, strconv.ErrSyntax) {
		t.Errorf("%v does not wrap the function's error", err)
	}
	err := expectError(t, kb.Query(ctx, "explode(boom)"), "explode: panic: boom")
	if p, found := errors.AsType[*runtime.Panic](err); !found || p.Value != "boom" || !strings.Contains(string(p.Stack), "funcs.go") {
		t.Errorf("%v does not wrap the panic", err)
	}
}

func TestSequencesAreStopped(t *testing.T) {
	kb := New()
	for goal, made := range map[string]int{"tick(_)": 1, "first_tick(_)": 2, "tick(_), throw(up)": 1, "tick(N), N > 5": 3,
		"once(tick(_)), garbage_collect, once(tick(_)), tick(_)": 3} {
		state := &ticker{}
		for _, err := range kb.Query(context.WithValue(t.Context(), ticker{}, state), goal) {
			if goal == "first_tick(_)" && state.running != 0 || goal == "tick(N), N > 5" && !errors.Is(err, errWornOut) {
				t.Errorf("%s: at the answer, %+v and %v", goal, state, err)
			}
			break
		}
		if state.running != 0 || state.made != made {
			t.Errorf("%s: %+v", goal, state)
		}
	}
}

func TestCancellation(t *testing.T) {
	kb := New()
	ctx, cancel := context.WithTimeout(t.Context(), 10*time.Millisecond)
	defer cancel()
	if _, err := kb.Spin(ctx); !errors.Is(err, context.DeadlineExceeded) {
		t.Errorf("got %v", err)
	}
	ctx, cancel = context.WithCancel(t.Context())
	defer cancel()
	seen := 0
	for _, err := range kb.Count(ctx) {
		if seen++; (seen == 2) != errors.Is(err, context.Canceled) {
			t.Fatalf("answer %d has the error %v", seen, err)
		}
		cancel()
	}
}

func TestManyGoroutinesAndTwoPackages(t *testing.T) {
	kb, policy, ctx := New(), rules.New(), t.Context()
	var group sync.WaitGroup
	for g := range 8 {
		group.Go(func() {
			for i := 0; i < 100 && !t.Failed(); i++ {
				name, scope := fmt.Sprint("user ", g, " ", i), kb.Scope()
				if err := errors.Join(scope.AddOwns(ctx, OwnsFact{"me", Book{Title: name}}),
					policy.AddHasRole(ctx, rules.HasRoleFact{User: name, Role: rules.SortGuest})); err != nil {
					t.Error(err)
				}
				expect(t, scope.Owns(ctx, "me"), Book{Sort: SortBook, Title: name, Subject: SortComputerScience})
				expect(t, policy.HasRole(ctx, name), rules.SortGuest)
				expect(t, kb.Upper(ctx, name), strings.ToUpper(name))
			}
		})
	}
	group.Wait()
	expectError(t, kb.Query(ctx, "has_role(_, _)"), "unknown procedure")
}
