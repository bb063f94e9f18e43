package grammar

import (
	"regexp"
	"strconv"
	"testing"

	"github.com/login-lang/loginc/frontend/syntax"
)

func parse(t *testing.T, text string) (*syntax.File, *syntax.Term) {
	t.Helper()
	file := &syntax.File{Name: "rule", Text: text}
	term, err := syntax.ParseTerm(file, syntax.Dialect{Operators: syntax.StandardOperators()})
	if err != nil {
		t.Fatal(err)
	}
	return file, term
}

var variable = regexp.MustCompile(`_S#\d+|\b[A-Z_]\w*`)

// shape writes a term with its variables numbered in order of appearance.
func shape(t *syntax.Term) string {
	numbers := map[string]int{}
	return variable.ReplaceAllStringFunc(t.String(), func(name string) string {
		if numbers[name] == 0 {
			numbers[name] = len(numbers) + 1
		}
		return "V" + strconv.Itoa(numbers[name])
	})
}

func TestTranslate(t *testing.T) {
	for rule, want := range map[string]string{
		`a --> []`:            `a(S, S) :- true`,
		`a --> [x], b(X), X`:  `a([x|A], C) :- b(X, A, B), phrase(X, B, C)`,
		`a --> b, "x"`:        `a(A, C) :- b(A, B), B = [120|C]`,
		`a --> !, {g}`:        `a(A, C) :- (!, A = B), g, B = C`,
		`a --> \+ b`:          `a(A, B) :- \+ b(A, C), A = B`,
		`a --> (b -> c | d)`:  `a(A, C) :- b(A, B) -> c(B, C) ; d(A, C)`,
		`a, [x] --> b`:        `a(A, C) :- b(A, B), C = [x|B]`,
		`a --> call(b, 1)`:    `a(A, B) :- call(b, 1, A, B)`,
		`a --> some_module:b`: `a(A, B) :- some_module:b(A, B)`,
	} {
		head, body, fault := Translate(parse(t, rule))
		if fault != nil {
			t.Errorf("%s: %v", rule, fault)
		} else if _, clause := parse(t, want); shape(head.Derive(":-", head, body)) != shape(clause) {
			t.Errorf("%s: got %s :- %s, want %s", rule, head, body, want)
		}
	}
}

func TestFaults(t *testing.T) {
	for rule, want := range map[string]string{
		`a --> 1`:     "rule:1:7: a nonterminal must be a name or a compound",
		`X --> a`:     "rule:1:1: a nonterminal must be a name or a compound",
		`a --> [x|T]`: "rule:1:10: the terminals of a grammar rule must be a proper list",
		`a, b --> c`:  "rule:1:4: what follows the comma in a rule's head must be a list",
	} {
		if _, _, fault := Translate(parse(t, rule)); fault == nil || fault.Error() != want {
			t.Errorf("%s: got %v, want %s", rule, fault, want)
		}
	}
}
