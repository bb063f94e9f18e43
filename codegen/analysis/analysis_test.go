package analysis_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/login-lang/loginc/codegen"
	"github.com/login-lang/loginc/codegen/link/linktest"
)

// finding is what a pass should find of the predicate named p.
type finding struct{ name, source, want string }

// check compares what loginc show prints. A source is LOGIN if a comment says so.
func check(t *testing.T, stage string, findings []finding) {
	for _, f := range findings {
		name := "f.pl"
		if strings.Contains(f.source, "% login") {
			name = "f.login"
		}
		linked, _ := linktest.Link(t, name, f.source)
		var shown strings.Builder
		if err := codegen.Compile(linked).Show(&shown, stage); err != nil {
			t.Fatal(err)
		}
		_, rest, _ := strings.Cut("\n"+shown.String(), "\np/")
		_, rest, _ = strings.Cut(rest, ": ")
		got, _, _ := strings.Cut(strings.ReplaceAll(rest, "\n  ", " | "), "\n")
		if got = strings.Join(strings.Fields(got), " "); got != f.want {
			t.Errorf("%s:\n got %s\nwant %s", f.name, got, f.want)
		}
	}
}

func numbered(format string, count int) string {
	var text strings.Builder
	for i := range count {
		fmt.Fprintf(&text, format+"\n", i)
	}
	return text.String()
}

func TestPlacement(t *testing.T) {
	const tooLarge = "interpreted: too large to compile"
	check(t, "placement", []finding{
		{"a few facts", numbered("p(%d).", 5), "code"},
		{"many facts", numbered("p(%d).", 500), "fact table"},
		{"records", numbered("p((a => %d)). %% login", 20), "fact table"},
		{"declared dynamic", ":- dynamic(p/1). p(1).", "dynamic"},
		{"a few rules", numbered("p(%d) :- write(a).", 50), "code"},
		{"many rules", numbered("p(%d) :- write(a).", 1000), tooLarge},
		{"a long clause", "p :- " + numbered("write(%d),", 1000) + "nl.", tooLarge},
		{"a long ground term counts as one word", "p(X) :- X = [" + numbered("%d,", 5000) + "0].", "code"},
		{"in a large program, a loop comes first", numbered("q%d(X) :- write(X), write(f(X, X)), nl.", 4000) +
			"p([X|T]) :- write(X), write(f(X, X, X, X)), nl, p(T).", "code"},
		{"in a large program, a large cold predicate comes last", "p(X) :- write(X), write(f(X, X, X, X)), nl, nl.\n" +
			numbered("q%d(X) :- write(X), write(f(X, X)), nl.", 4000), tooLarge},
	})
}

func TestModes(t *testing.T) {
	const concatenate = "p([], L, L). p([H|T], L, [H|R]) :- p(T, L, R). "
	check(t, "modes", []finding{
		{"an output", concatenate + "q(A, B) :- p(A, B, C), write(C).", "(?,?,-)"},
		{"the other way round", concatenate + "q(C) :- p(A, B, C), write(A-B).", "(-,-,?)"},
		{"calls that disagree", concatenate + "q(A) :- p(A, A, _), p(_, _, A).", "(?,?,?)"},
		{"called only from outside", concatenate, "(?,?,?)"},
		{"passed on", "p(1, 2). q(X, Y) :- p(X, Y). r :- q(1, _).", "(+,-)"},
		{"bound in one branch", "p(1, 2). q :- (X = 1 ; true), p(X, _).", "(+,-)"},
		{"bound only in the other branch", "p(1). q :- (X = 1 ; p(X)).", "(-)"},
	})
}

func TestSelection(t *testing.T) {
	check(t, "selection", []finding{
		{"one clause", "p(a).", "try 1"},
		{"constants, in clause order", "p(a). p(_). p(b). p(a).",
			"switch on A1 | a: try 1 2 4 | b: try 2 3 | other: try 2 | unknown: try 1 2 3 4"},
		{"the argument that differs", "p(_, []). p(_, [_|_]).",
			"switch on A2 | []: try 1 | [_|_]: try 2 | other: fail | unknown: try 1 2"},
		{"inside a structure", "p(f(a)). p(f(b)).",
			"switch on A1 | f/1: switch on A1.1 | a: try 1 | b: try 2 | other: fail | unknown: try 1 2 | other: fail | unknown: try 1 2"},
		{"a unification in the body", "p(X) :- X = a. p(X) :- X = b.",
			"switch on A1 | a: try 1 | b: try 2 | other: fail | unknown: try 1 2"},
		{"what the first call accepts", "p(X) :- q(X). p(X) :- r(X), nl. q(a). q(b). q(c). r(c).",
			"switch on A1 | a, b: try 1 | c: try 1 2 | other: fail | unknown: try 1 2"},
		{"not a call that accepts anything", "p(X) :- q(X). p(X) :- q(X), nl. q(a). q(_).", "try 1 2"},
		{"not past an effect", "p(X) :- nl, X = a. p(X) :- nl, X = b.", "try 1 2"},
		{"not on an output", "p(a). p(b). q :- p(_).", "try 1 2"},
		{"comparisons", "p(X, Y) :- X < Y. p(X, Y) :- Y =< X.",
			"compare A1 with A2 | <: try 1 | >=: try 2 | unknown: try 1 2"},
		{"no comparison where a cut decides", "p(X, Y) :- X < Y, !. p(X, Y) :- X >= Y.", "try 1 2"},
		{"sorts that overlap", "c < a. c < b. d < a. p(a). p(b). % login",
			"switch on A1 | a<>..c<>, b<>: try 1 2 | d<>: try 1 | other: fail | unknown: try 1 2"},
	})
}

func TestDeterminism(t *testing.T) {
	const either = " e(_, a). e(_, b)."
	check(t, "determinism", []finding{
		{"distinct keys", "p([], 0). p([_|T], N) :- p(T, M), N is M + 1.", "single"},
		{"distinct guards", "p(X, a) :- X < 0. p(X, b) :- X >= 0.", "single"},
		{"overlapping guards", "p(X, _) :- X =< 0. p(X, _) :- X >= 0.", "several"},
		{"a cut", "p(0) :- !. p(_).", "single"},
		{"a disjunction", "p(X) :- (X = a ; X = b).", "several"},
		{"a callee's answers", "p(X) :- e(X, _)." + either, "several"},
		{"a callee's answers cut", "p(X) :- e(X, _), !." + either, "single"},
		{"generate and test", "p(X) :- e(X, Y), Y == b." + either, "searching"},
		{"an effect", "p(X) :- write(X).", "searching"},
		{"an effect by way of mutual recursion", "p(X) :- q(X). q([]) :- nl. q([_|T]) :- p(T).", "searching"},
		{"a dynamic callee", ":- dynamic(d/1). p(X) :- d(X).", "searching"},
	})
}

func TestReasons(t *testing.T) {
	const general = "code, modes (?), %s | general path: %s"
	check(t, "report", []finding{
		{"overlap", "p([_|T]) :- p(T). p(_).", fmt.Sprintf(general, "several", "no argument, test or cut tells clause 1 from clause 2")},
		{"data", ":- dynamic(d/1). p([]). p([X|T]) :- d(X), p(T).", fmt.Sprintf(general, "searching", "clause 2 calls d/1, which is not code (dynamic)")},
		{"search", "p([X|T]) :- append(_, [Y|_], X), Y > 0, p(T).", fmt.Sprintf(general, "searching", "clause 1 generates and then tests")},
	})
}

func TestInlining(t *testing.T) {
	check(t, "inlining", []finding{
		{"small", "p(X, Y) :- Y is X + 1.", "inlined"},
		{"recursive", "p([_|T]) :- p(T).", "called"},
		{"mutually recursive", "p(X) :- q(X). q(X) :- p(X).", "called"},
		{"calls what is recursive", "p(X) :- q(X). q([_|T]) :- q(T).", "inlined"},
		{"large", "p :- " + numbered("write(%d),", 100) + "nl.", "called"},
		{"large with what is inlined into it", "p :- q, q, q, q, q, q, q, q. q :- " + numbered("write(%d),", 8) + "nl.", "called"},
	})
}
