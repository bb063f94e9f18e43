package tests

import (
	"fmt"
	"iter"
	"testing"

	"github.com/login-lang/loginc/tests/testdata/frozen"
)

func printed[T any](answers iter.Seq2[T, error]) (text string) {
	for answer, err := range answers {
		text += fmt.Sprintln(answer, err)
	}
	return text
}

// A change that breaks this test breaks every package that users have generated.
func TestCodeOfTheFirstReleaseStillRuns(t *testing.T) {
	kb, ctx := frozen.New().Scope(), t.Context()
	if err := kb.AddDrawn(ctx, frozen.DrawnFact{Arg1: frozen.Square{Label: "big", Side: 9}}); err != nil {
		t.Fatal(err)
	}
	for want, got := range map[string]string{
		"6765 <nil>\n":                     printed(kb.Fib(ctx, 20)),
		"{[] [a]} <nil>\n{[a] []} <nil>\n": printed(kb.Split(ctx, []string{"a"})),
		"1 <nil>\n":                        printed(kb.Area(ctx, frozen.Shape{Sort: frozen.SortUnit})),
		"0.75 <nil>\n":                     printed(kb.Area(ctx, frozen.Shape{Sort: frozen.SortCircle, Other: map[string]any{"radius": 0.5}})),
		"UNIT BIG <nil>\n":                 printed(kb.Banner(ctx)),
		"{unit unit 1 map[colour:[blue red]]} <nil>\n{square big 9 map[]} <nil>\n": printed(kb.Drawn(ctx)),
		"true false": fmt.Sprint(frozen.SortUnit.Is(frozen.SortShape), frozen.SortUnit.Is(frozen.SortCircle)),
	} {
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
	if found, err := kb.Prove(ctx, "last(?, b)", []string{"a", "b"}); !found || err != nil {
		t.Errorf("the library in the image gave %v, %v", found, err)
	}
}
