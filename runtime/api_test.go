package runtime_test

import (
	"context"
	"encoding/json"
	"errors"
	"math/big"
	"reflect"
	"strings"
	"testing"

	"github.com/login-lang/loginc/codegen/link/linktest"
	"github.com/login-lang/loginc/runtime"
	"github.com/login-lang/loginc/runtime/value"
	"github.com/login-lang/loginc/runtime/wam"
)

func engineFor(t *testing.T, source string) *runtime.Engine {
	t.Helper()
	e, _ := linktest.Start(t, "kb.login", source, runtime.Options{})
	return e
}

// answersOf returns the answers as text, and then the error, with " | " between them.
func answersOf(e *runtime.Engine, goal string, args ...any) string {
	var all []string
	for answer, err := range e.Query(context.Background(), goal, args...) {
		var text []byte
		if err == nil {
			text, err = answer.MarshalText()
		}
		if err != nil {
			text = []byte(err.Error())
		}
		all = append(all, string(text))
	}
	return strings.Join(all, " | ")
}

func expectAnswers(t *testing.T, e *runtime.Engine, want, goal string, args ...any) {
	t.Helper()
	if got := answersOf(e, goal, args...); got != want {
		t.Errorf("%s\n got: %.300s\nwant: %s", goal, got, want)
	}
}

func TestArgumentsAreValues(t *testing.T) {
	e := engineFor(t, "book = (title => string).")
	expectAnswers(t, e, "X = 'a), halt, (b', Y = 'Y', Z = 'book'", "X = ?, Y = ?, Z = ?", "a), halt, (b", "Y", "book")
	expectAnswers(t, e, "X = f([1,2],3,?)", "X = f([?, ?], ?, '?')", 1, uint8(2), big.NewInt(3))
	expectAnswers(t, e, "X = ?", "X = ?")
	expectAnswers(t, e, "X = (call_number => 2, isbn_prefix => 1, odd => [true])", "X = ?", struct {
		ISBNPrefix, CallNumber, Unset int
		Flags                         []bool `login:"odd"`
		Skipped                       int    `login:"-"`
	}{1, 2, 0, []bool{true}, 3})
	expectAnswers(t, e, "X = (a => 1.5)", "X = ?", map[string]float64{"a": 1.5})
	expectAnswers(t, e, "", "_ = book(title => ?)", 3)
	expectAnswers(t, e, "query:1:1: the goal has 1 ? placeholders, and 2 arguments", "X = ?", 1, 2)
	expectAnswers(t, e, "argument 1[0]: the Go type chan int has no term", "X = ?", []any{make(chan int)})
	cyclic := []any{nil}
	cyclic[0] = cyclic
	if got := answersOf(e, "_ = ?", cyclic); !strings.Contains(got, "cyclic") {
		t.Errorf("got %s", got)
	}
}

// scanInto reads the one variable of a goal's first answer.
func scanInto(e *runtime.Engine, into any, goal string, args ...any) error {
	for answer, err := range e.Query(context.Background(), goal, args...) {
		if err != nil {
			return err
		}
		return answer.Scan(into)
	}
	return errors.New("no answer")
}

func TestValuesGoOutAndComeBack(t *testing.T) {
	e := engineFor(t, "book = (title => string). c < a. c < b. d < a. d < b.")
	for source, want := range map[string]string{
		"_":                          `null`,
		"['a', 1, 2.5, [], 'b c']":   `["a",1,2.5,[],"b c"]`,
		"123456789012345678901234":   `123456789012345678901234`,
		"k - v":                      `{"$functor":"-","$args":["k","v"]}`,
		"['a' | 'b']":                `{"$functor":".","$args":["a","b"]}`,
		"f(x, '1' => y)":             `{"$1":"y","$sort":"f","1":"x"}`,
		"book(title => t)":           `{"$sort":"book","title":"t"}`,
		"{1; book}":                  `{"$oneOf":[1,{"$sort":"book"}]}`,
		"{c; d}(k => 1)":             `{"$sort":"{c; d}","k":1}`,
		"{(k => 1); book(k => two)}": `{"$oneOf":[{"$sort":"@","k":1},{"$sort":"book","k":"two"}]}`,
	} {
		var out, again any
		if err := errors.Join(scanInto(e, &out, "X = "+source), scanInto(e, &again, "X = ?", &out)); err != nil {
			t.Errorf("%s: %v", source, err)
		}
		if text, err := json.Marshal(out); string(text) != want || err != nil || !reflect.DeepEqual(out, again) {
			t.Errorf("%s gave %s (%v), and then %#v", source, text, err, again)
		}
	}
}

func TestScanRefusesWhatDoesNotFit(t *testing.T) {
	e, _ := linktest.Start(t, "kb.login", "twice(0, x) :- !.\ntwice(N, T - T) :- M is N - 1, twice(M, T).", runtime.Options{MaxMemory: 1 << 22})
	for _, c := range []struct {
		into       any
		goal, want string
	}{
		{new(int8), "X = 128", "X: 128 does not fit the Go type int8"},
		{new(uint), "X = -1", "X: -1 does not fit the Go type uint"},
		{new(int), "X = 1.0", "X: 1.0 does not fit the Go type int"},
		{new(float64), "X is 2 ** 53 + 1", "does not fit the Go type float64"},
		{new([]string), "X = [a, 1]", "X[1]: 1 does not fit the Go type string"},
		{new([]int), "X = [1 | _]", "does not fit the Go type []int"},
		{new(string), "X = {a; b}", "X: the disjunction {a; b} does not fit"},
		{new(struct{ Size int }), "X = (size => big)", "X.size: big does not fit"},
		{new(any), "X = [1 | X]", "cyclic"},
		{new(any), "X = f(X, X)", "cyclic"},
		{new(any), "twice(60, X)", "too large"},
		{new(value.Record), "X = 1", "does not fit the Go type value.Record"},
		{3, "X = 1", "must be a pointer"},
		{new(int), "X = Y", "a destination for each variable (X, Y)"},
	} {
		if err := scanInto(e, c.into, c.goal); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s: got %v, want %q", c.goal, err, c.want)
		}
	}
}

func TestAnswerEndsWithItsLoop(t *testing.T) {
	var kept *runtime.Answer
	for kept = range engineFor(t, "").Query(t.Context(), "X = 1") {
	}
	if _, err := kept.MarshalJSON(); err == nil || kept.Scan(new(int)) == nil {
		t.Error("a finished answer was read")
	}
}

func TestEmbeddedProgramIsConfined(t *testing.T) {
	e := engineFor(t, "")
	for _, goal := range []string{"halt", "open('kb.txt', write, _)", "getenv('HOME', _)"} {
		if got := answersOf(e, goal); !strings.HasPrefix(got, "permission error") {
			t.Errorf("%s: got %s", goal, got)
		}
	}
	expectAnswers(t, e, "X = end_of_file", "write(unseen), read(X)")
}

func TestOpenKeepsItsError(t *testing.T) {
	linked, _ := linktest.Link(t, "kb.pl", ":- initialization(write(hello)).\n:- initialization(fail).\np.")
	var output strings.Builder
	for _, program := range []wam.Program{{Image: linked.Image}, {Encoded: "damaged"}} {
		e, opening := runtime.Open(t.Context(), program, runtime.Options{Output: &output})
		call := e.Call(t.Context(), 0)
		if _, err := e.Scope().Prove(t.Context(), "p"); opening == nil || err != opening || call.Next() || call.Err() != opening {
			t.Errorf("Open gave %v, and a query %v", opening, err)
		}
		call.Close()
	}
	if output.String() != "hello" {
		t.Errorf("got %q", output.String())
	}
}

func TestRecordAddedAtRunTime(t *testing.T) {
	e := engineFor(t, "book = (title => string, year => integer).")
	prove(t, e, "add_record(b9, book(title => ?))", "Frames")
	var book struct {
		Sort  string `login:"$sort book"`
		Title string
		Year  int
	}
	if err := scanInto(e, &book, "X = ?", value.Record{Sort: "b9"}); err != nil || book.Sort != "b9" || book.Title != "Frames" {
		t.Errorf("got %+v, %v", book, err)
	}
	expectAnswers(t, e, "X = b9", "X = ?", book)
}

func TestAnAnswerHasNoMoreAfterItsLoop(t *testing.T) {
	e, _ := linktest.Start(t, "kb.pl", "p(1). p(2).", runtime.Options{})
	var kept *runtime.Answer
	for answer, err := range e.Query(t.Context(), "p(_)") {
		if err != nil || !answer.MayHaveMore() {
			t.Fatalf("the first of two answers is the last (%v)", err)
		}
		kept = answer
		break
	}
	if kept.MayHaveMore() {
		t.Error("an ended query may have more answers")
	}
}
