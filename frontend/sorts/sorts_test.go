package sorts

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/login-lang/loginc/frontend/syntax"
)

func build(t *testing.T, text string) (*Hierarchy, []*syntax.Diagnostic) {
	t.Helper()
	file := &syntax.File{Name: "f", Text: text}
	reader := syntax.NewReader(file, syntax.Dialect{Operators: syntax.StandardOperators(), Login: true})
	var declarations []Declaration
	for {
		clause, err := reader.Next()
		if errors.Is(err, io.EOF) {
			return Build(declarations)
		}
		if err != nil || !IsDeclaration(clause) {
			t.Fatalf("%s: not a declaration (%v)", text, err)
		}
		declarations = append(declarations, Declaration{file, clause})
	}
}

func sortOf(t *testing.T, text, name string) Sort {
	t.Helper()
	h, diagnostics := build(t, text)
	if len(diagnostics) > 0 {
		t.Fatalf("%s: %v", text, diagnostics)
	}
	node, found := h.Lookup(name)
	if !found {
		t.Fatalf("%s: %s is not a sort", text, name)
	}
	return h.Sorts[node]
}

func TestDiagnostics(t *testing.T) {
	for _, c := range []struct{ text, want string }{
		{"a < a.", `
f:1:1: the hierarchy has a cycle: a < a`},
		{"a < b.\nb < c.\nc = a(x => 1).", `
f:1:1: the hierarchy has a cycle: a < b < c < a
  f:2:1: b < c is declared here
  f:3:1: c < a is declared here`},
		{"a < b.\nb < a.\nc < d.\nd < c.", `
f:1:1: the hierarchy has a cycle: a < b < a
  f:2:1: b < a is declared here
f:3:1: the hierarchy has a cycle: c < d < c
  f:4:1: d < c is declared here`},
		{"number < integer.", `
f:1:1: the hierarchy has a cycle: integer < number < integer`},
		{"a = (x => (y => integer)).\nb = a(x => (y => 'one')).", `
f:2:18: x => y: 'one' clashes with inherited integer
  f:1:17: a requires x => y => integer here`},
		{"a = (x => 1).\nb = (x => 2).\nc < a.\nc < b.\nd < c.", `
f:4:1: x: c inherits both 1 and 2, which clash
  f:1:11: a requires x => 1 here
  f:2:11: b requires x => 2 here`},
		{"a = (x => 1).\na = (x => 2).", `
f:2:11: x: 2 clashes with 1
  f:1:11: a requires x => 1 here`},
		{"a = (x => T, y => T).\nb = a(x => 1, y => 2).", `
f:2:20: y: 2 clashes with 1
  f:2:12: b requires y => 1 here`},
		{"month = {jan; feb}.\na = (x => month).\nb = a(x => mar).", `
f:3:12: x: 'mar' clashes with inherited month
  f:2:11: a requires x => month here`},
		{"a = (x => integer).\nb = (y => a(x => 1.5)).", `
f:2:18: y => x: 1.5 clashes with inherited integer
  f:1:11: a requires x => integer here`},
		{"a = (x => integer).\nb = (y => {a(x => 1); a(x => no)}).", `
f:2:30: warning: y => x: 'no' clashes with inherited integer, so this alternative never holds
  f:1:11: a requires x => integer here`},
		{"a = (x => [1, 2]).\nb = a(x => [1]).", `
f:2:12: x: [1] clashes with inherited [1, 2]
  f:1:11: a requires x => [1, 2] here`},
		{"a = (x => {(k => 1); (k => 2)}).\nb = a(x => (k => 3)).", `
f:2:12: x: (k => 3) clashes with inherited {(k => 1); (k => 2)}
  f:1:11: a requires x => {(k => 1); (k => 2)} here`},
		{"'a' < b.\n@ < b.\nf(x) < b.\na = X.\nc = {f(x); y}.", `
f:1:1: 'a' is a constant, not a sort; spell a sort's name bare or in backquotes, and list constants as in month = {'Jan'; 'Feb'}
f:2:1: the top sort @ cannot be declared
f:3:1: expected the name of a sort
f:4:5: a definition is a sort with features, as in item(title => string), or an enumeration in braces
f:5:6: an enumeration lists constants and sorts; give this alternative a name of its own, and list that`},
	} {
		_, diagnostics := build(t, c.text)
		var lines []string
		for _, d := range diagnostics {
			lines = append(lines, d.Error())
			for _, note := range d.Notes {
				lines = append(lines, "  "+note.Error())
			}
		}
		if got := strings.Join(lines, "\n"); got != strings.TrimPrefix(c.want, "\n") {
			t.Errorf("%s\ngot:\n%s\nwant:%s", c.text, got, c.want)
		}
	}
}

// A sort has a constraint of its own only where it differs from its parents. Bars divide the groups.
func TestInheritance(t *testing.T) {
	for _, c := range []struct{ name, text, want string }{
		{"nothing new", "a = (x => integer). s < a.", ""},
		{"one definition by two ways", "a = (x => integer). b < a. c < a. s < b. s < c.", ""},
		{"one parent says more", "a = (x => number). b = a(x => 1). s < a. s < b.", ""},
		{"narrowed", "a = (x => number, y => string). s = a(x => integer).", "x: integer"},
		{"two parents", "a = (x => (p => 1)). b = (x => (q => 2)). s < a. s < b.", "x: (p => 1, q => 2)"},
		{"two equations", "s = (x => {1; 2; 3}). s = (x => {2; 3; 4}, y => string).", "x: {2; 3} | y: string"},
		{"no greatest lower bound", "c < p. c < q. d < p. d < q. a = (x => p). s = a(x => q).", "x: {c; d}"},
		{"enumerations", "odd = {1; 3}. low = {1; 2}. a = (x => odd). s = a(x => low).", "x: 1"},
		{"a tie", "s = (x => T, y => T, z => integer).", "x: T0, y: T0 | z: integer"},
		{"a tie brings in the other feature", "a = (x => T, y => T). s = a(x => integer).", "x: T0 : integer, y: T0 : integer"},
		{"ties join", "a = (x => T, y => T). b = (y => T, z => T). s < a. s < b.", "x: T0, y: T0, z: T0"},
		{"a constant unties", "a = (x => T, y => T). s = a(x => 1).", "x: 1 | y: 1"},
		{"a tie to the term itself", "s = T : (x => (y => T)).", "x: (y => Self)"},
		{"alternatives narrowed", "a = (x => {(k => 1); (k => 2); (k => a)}). s = a(x => (k => integer)).", "x: {(k => 1); (k => 2)}"},
		{"recursion stays unexpanded", "s = (next => s).", "next: s"},
		{"a key", "s = (loan => (due => record_key)).", "loan: (due => '$key'('loan.due'))"},
	} {
		var groups []string
		for _, group := range sortOf(t, c.text, "s").Groups {
			var constraints []string
			for _, constraint := range group {
				constraints = append(constraints, fmt.Sprintf("%s: %s", constraint.Label, constraint.Value))
			}
			groups = append(groups, strings.Join(slices.Sorted(slices.Values(constraints)), ", "))
		}
		if got := strings.Join(groups, " | "); got != c.want {
			t.Errorf("%s: got %s, want %s", c.name, got, c.want)
		}
	}
}

func TestEnumerationsTellSortsFromConstants(t *testing.T) {
	h, diagnostics := build(t, "day = {weekend; monday; 'holiday'; 7}. saturday < weekend. holiday < leave.")
	if len(diagnostics) > 0 {
		t.Fatal(diagnostics)
	}
	day, _ := h.Lookup("day")
	var below []string
	for node, s := range h.Sorts {
		if !h.Lattice.Subsumes(day, uint32(node)) {
			continue
		}
		if s.Member != nil {
			s.Name = "constant " + s.Member.String()
		}
		below = append(below, s.Name)
	}
	if slices.Sort(below); !slices.Equal(below, []string{"constant 7", "constant holiday", "constant monday", "day", "saturday", "weekend"}) {
		t.Errorf("below day are %q", below)
	}
}

func TestKeysBelongToRecordsAndNotToTheirParts(t *testing.T) {
	const text = "loans = (due => record_key). item = (loan => loans). b1 = item(title => 'Odes')."
	for name, want := range map[string]bool{"b1": true, "item": false, "loans": false} {
		if got := sortOf(t, text, name).Record; got != want {
			t.Errorf("%s: Record is %t", name, got)
		}
	}
	if got := sortOf(t, text, "item").Groups[0][0].Value.String(); !strings.Contains(got, "'loan.due'") {
		t.Errorf("the part's key is not written out where it is used: %s", got)
	}
}

func TestRecursiveLabels(t *testing.T) {
	h, _ := build(t, "a = (x => a(y => a), y => a(x => a), z => a(x => a), w => a).")
	for label, want := range map[string]bool{"x": true, "y": true, "z": false, "w": false} {
		if got := h.IsRecursive(&syntax.Term{Kind: syntax.Atom, Name: label}); got != want {
			t.Errorf("%s: recursive is %t", label, got)
		}
	}
}
