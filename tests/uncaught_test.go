package tests

import (
	"os/exec"
	"strings"
	"testing"

	"github.com/login-lang/loginc/tests/internal/both"
)

const faulty = `helper :- atom_length(a, _).
sum(X) :- Y is X + 1, Y > 0.
positive(X) :- helper, X > 0.
tenth(X, Y) :- Y is 10 // X.
builtin(X) :- helper, atom_length(X, _).
library(X) :- helper, sum_list(X, _), helper.
unknown :- helper, missing(1).
thrower :- helper, throw(my(ball)).
closure(L) :- maplist(sum, L).
meta(G) :- helper, call(G).
inner :- findall(X, (member(X, [1, a]), _ is X * 2), _).
passing :- catch(sum(a), other, true).
spin :- spin.
`

func TestUncaughtErrors(t *testing.T) {
	batch := both.Build(t, []both.Program{both.Source("faulty.pl", faulty)})
	for goal, want := range map[string]string{
		"sum(a)":          "2:11: in sum/1: type error: expected evaluable, found a/0",
		"positive(_)":     "3:24: in positive/1: instantiation error: an argument is unbound",
		"tenth(0, _)":     "4:16: in tenth/2: evaluation error: zero divisor",
		"builtin(_)":      "5:23: in builtin/1: instantiation error: an argument is unbound",
		"library([a])":    "6:23: in library/1: type error: expected evaluable, found a/0",
		"unknown":         "7:20: in unknown/0: existence error: unknown procedure missing/1",
		"thrower":         "8:20: in thrower/0: uncaught exception: my(ball)",
		"closure([1, b])": "2:11: in sum/1: type error: expected evaluable, found b/0",
		"meta(3)":         "10:20: in meta/1: type error: expected callable, found 3",
		"inner":           "11:41: in inner/0: type error: expected evaluable, found a/0",
		"passing":         "2:11: in sum/1: type error: expected evaluable, found a/0",
	} {
		got := batch.Agree(t, "faulty", "-g", "write(before), "+goal)
		if got.Output != "before" || got.Status != 2 || !strings.HasSuffix(got.Errors, "faulty.pl:"+want+"\n") {
			t.Errorf("%s: got %s, want %s", goal, got, want)
		}
	}
	if got := batch.Agree(t, "faulty", "-timeout", "1s", "-g", "write(before), spin"); got.Output != "before" || got.Status != 2 {
		t.Errorf("at a timeout: got %s", got)
	}
	if got := batch.Run(t, "faulty", both.Compiled, "-trace", "-g", "helper"); got.Status != 2 || !strings.Contains(got.Errors, "loginc run") {
		t.Errorf("asked to trace, a binary says %s", got)
	}
}

func TestRuntimeLinksNoLineEditing(t *testing.T) {
	packages, err := exec.CommandContext(t.Context(), "go", "list", "-deps", "../runtime", "../runtime/wam").Output()
	if err != nil || !strings.Contains(string(packages), "/runtime/term\n") || strings.Contains(string(packages), "liner") {
		t.Errorf("the runtime depends on (%v):\n%s", err, packages)
	}
}
