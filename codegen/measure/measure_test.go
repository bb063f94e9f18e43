package measure_test

import (
	"strings"
	"testing"

	"github.com/login-lang/loginc/codegen/link/linktest"
	"github.com/login-lang/loginc/codegen/measure"
	"github.com/login-lang/loginc/runtime/cli"
	"github.com/login-lang/loginc/runtime/wam"
)

func interpret(t *testing.T, text string) measure.Runner {
	linked, _ := linktest.Link(t, "p.pl", text)
	return func(flags cli.Flags, streams cli.Streams) int {
		return flags.Run(wam.Program{Image: linked.Image}, nil, streams)
	}
}

func TestRefusesToTimeWhatItCannotCompare(t *testing.T) {
	for _, c := range []struct{ other, goal, want string }{
		{"p(1). p(3).", "p(X)", "differ at line 2"},
		{"p(1).", "p(X)", "differ at line 2"},
		{"p(_) :- throw(oops).", "p(X)", "differ at line 1"},
		{"p(1). p(2).", "p(X), q", "unknown procedure q/0"},
		{"p(1). p(2).", "p(_), halt", "ended the program"},
	} {
		_, err := measure.Compare(interpret(t, c.other), interpret(t, "p(1). p(2)."), cli.Flags{Goal: c.goal}, 1)
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s against %s: got %v, want %q", c.goal, c.other, err, c.want)
		}
	}
}

func TestCountsAllocation(t *testing.T) {
	short, long := interpret(t, "p :- length(_, 1000)."), interpret(t, "p :- length(_, 3000).")
	result, err := measure.Compare(short, long, cli.Flags{Goal: "p. "}, 2)
	if err != nil {
		t.Fatal(err)
	}
	const cellsAnItem, cellBytes = 2, 8
	if extra := result.Interpreted.AllocatedBytes - result.Compiled.AllocatedBytes; extra != 2000*cellsAnItem*cellBytes {
		t.Errorf("2000 more items took %d more bytes", extra)
	}
}
