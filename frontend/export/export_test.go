package export_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/login-lang/loginc/frontend"
	"github.com/login-lang/loginc/frontend/export"
	"github.com/login-lang/loginc/frontend/syntax"
)

func read(t *testing.T, name, source string) (*export.API, error) {
	t.Helper()
	program, err := frontend.LoadText(&syntax.File{Name: name, Text: source})
	if err != nil {
		t.Fatal(err)
	}
	return export.Read(program)
}

func TestWrongDirectives(t *testing.T) {
	for directive, want := range map[string]string{
		"export(p(string))":                             "1:13: expected + for an input",
		"export(p(+strng))":                             "1:14: strng is not a type",
		"export(p(+list(_)))":                           "1:19: _ is not a type",
		"export(p/1)":                                   "1:11: export takes modes and types",
		"export(3)":                                     "1:11: expected a predicate",
		"export(q(+string))":                            "1:11: q/1 is exported, but the program does not define it",
		"export(p(+A:string, -A:string))":               "1:24: two arguments are named A",
		"export(lower = p(+string))":                    `"lower" cannot name an exported Go method`,
		"export('Query' = p(+string))":                  "there is already a method Query",
		"export(p(+string)), export(p(-string))":        "1:31: there is already a method P",
		"export(d(+string)), export('AddD' = p(+any))":  "there is already a method AddD",
		"go_func(p(+string), 'strings.F')":              "p/1 cannot be a Go function",
		"go_func(atom(+string), 'strings.F')":           "atom/1 is built in",
		"go_func(q, 'a b')":                             "1:15: expected the name of a Go function",
		"go_func(q, '-x.F')":                            "expected the name of a Go function",
		"go_func(q, 'net/....F')":                       "expected the name of a Go function",
		"go_func(q, 'strings.F'), go_func(q, 'sort.F')": "q/0 already has a Go function",
	} {
		if _, err := read(t, "kb.login", ":- "+directive+".\np(a).\n:- dynamic(d/1)."); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", directive, err, want)
		}
	}
}

func TestPrologSignatures(t *testing.T) {
	api, err := read(t, "kb.pl", ":- export(p/2).\n:- export(p(+Name:atom, -list(integer))).\np(a, []).")
	if err != nil || len(api.Exports) != 1 {
		t.Fatal(api, err)
	}
	if e := api.Exports[0]; e.Modes() != "+-" || e.Args[0].Name != "Name" || e.Args[0].Type.Kind != export.String || e.Args[1].Type.Item.Kind != export.Integer {
		t.Errorf("got %+v", e)
	}
}

func TestComments(t *testing.T) {
	for source, want := range map[string][]string{
		"% Far.\n\n%! One.\n%\n%   two\np.\n:- export(p).":    {"One.", "", "  two"},
		"/** One.\n * Two.\n */\np.\n:- export(p).":           {"One.", "Two."},
		"% Above.\n:- table(p/0).\np.\n:- export(p).":         {"Above."},
		"% Directive.\n:- export(p).\n\nq. /* Of q. */\np.":   {"Directive."},
		"% Other.\n:- dynamic(p/0).\n:- export(p).\n% Q.\nq.": nil,
	} {
		if api, err := read(t, "kb.login", source); err != nil || !slices.Equal(api.Exports[0].Doc, want) {
			t.Errorf("%q: got %+v, %v", source, api, err)
		}
	}
}
