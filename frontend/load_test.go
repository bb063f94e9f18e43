package frontend

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/login-lang/loginc/frontend/library"
	"github.com/login-lang/loginc/frontend/syntax"
)

// loadFiles writes main.pl, and other.pl beside it, and loads the first.
func loadFiles(t *testing.T, main, other string) (*Program, string) {
	t.Helper()
	t.Chdir(t.TempDir())
	for name, text := range map[string]string{"main.pl": main, "other.pl": other} {
		if err := os.WriteFile(name, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	program, err := Load("main.pl")
	if err != nil {
		return nil, err.Error()
	}
	return program, program.Warnings.Error()
}

func TestDiagnostics(t *testing.T) {
	const module = ":- module(other, []).\np.\n"
	for _, c := range []struct {
		main, other, want string
		loads             bool
	}{
		{":- use_module(library(clpfd)).", "", "main.pl:1:15: there is no library(clpfd); the libraries are aggregate,", false},
		{":- use_module(library(3)).", "", "main.pl:1:15: expected the name of a library", false},
		{":- use_module(missing, [p/0]).", "", "main.pl:1:15: there is no file missing", false},
		{":- use_module(other).\np.", module, "main.pl:2:1: p/0 is also defined in other.pl", false},
		{":- use_module(other).\n:- dynamic(p/0).", module, "main.pl:2:12: p/0 is also defined in other.pl", false},
		{":- module(m, []).\np.\n:- use_module(other).", "p.", "other.pl:1:1: p/0 is also defined in main.pl", false},
		{":- module(other, []).\n:- use_module(other).", module, "other.pl:1:11: other is already the name of the module in main.pl", false},
		{":- module(m, [p]).", "", "main.pl:1:15: a module exports Name/Arity", false},
		{":- module(m, p/1).", "", "main.pl:1:4: module/2 takes a name and a list", false},
		{":- encoding(ebcdic).", "", "main.pl:1:13: a file's encoding is found from its bytes", false},
		{":- table p(_, min).", "", "main.pl:1:10: tabling with modes or options is not supported", false},
		{":- table p.", "", "main.pl:1:10: expected Name/Arity", false},
		{":- table p/1.\n:- dynamic p/1.", "", "main.pl:1:10: p/1 cannot be both tabled and dynamic", false},
		{":- table atom/1.", "", "main.pl:1:10: atom/1 is built in", false},
		{"p :- mode q.", "", "main.pl:1:11: syntax error", false},
		{"p --> [a|b].", "", "main.pl:1:10: the terminals of a grammar rule must be a proper list", false},
		{"p :- 1.", "", "main.pl:1:6: a goal must be a name", false},
		{":- ensure_loaded(other).\np.", "p.", "main.pl:2:1: warning: p/0 has clauses in two files", true},
		{"p.\nq.\np.", "", "main.pl:3:1: warning: the clauses of p/0 are not together", true},
		{":- multifile p/0.\n:- use_module(other).\np.", module, "", true},
		{":- module(m, []).\n:- include(other).\np.", "p.", "", true},
		{":- use_module(main).\n:- use_module([other, library(lists)]).\n:- use_module(other).", module, "", true},
		{":- meta_predicate p(0, ?, :, +, -, //, ^).\n:- mode(p(+)).\np(mode - 1, public).", "", "", true},
	} {
		program, got := loadFiles(t, c.main, c.other)
		if !strings.HasPrefix(got, c.want) || (got == "") != (c.want == "") || (program != nil) != c.loads {
			t.Errorf("%s\ngot  %s (loaded: %v)\nwant %s", c.main, got, program != nil, c.want)
		}
	}
}

func TestClausesLoseTheirModules(t *testing.T) {
	program, faults := loadFiles(t, "m:(p :- user:q, \\+ a:b:r, assertz(m:s(1)), X:t, findall(1, m:u, _)).\nm:v --> m:w.", "")
	if faults != "" {
		t.Fatal(faults)
	}
	var goals []string
	for _, p := range program.Predicates[:2] {
		goals = append(goals, p.Indicator.String())
		p.Clauses[0].Body.WalkGoals(func(goal *syntax.Term) {
			if goal.Is("assertz", 1) {
				goal = goal.Args[0]
			}
			if !goal.IsControl() {
				goals = append(goals, goal.Indicator().String())
			}
		})
	}
	if got, want := strings.Join(goals, " "), "p/0 q/0 r/0 s/1 :/2 findall/3 u/0 v/2 w/2"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestOptionalLibraryIsLoadedOnRequest(t *testing.T) {
	for text, want := range map[string]bool{"": false, ":- use_module(library(dcg/basics)).": true} {
		program, _ := loadFiles(t, text, "")
		if got := slices.ContainsFunc(program.Predicates, func(p *Predicate) bool { return p.Name == "blanks" }); got != want {
			t.Errorf("%q: blanks//0 is loaded: %v", text, got)
		}
	}
}

// A warning would mean that two library files define one predicate.
func TestEveryLibraryLoadsCleanly(t *testing.T) {
	var text strings.Builder
	for _, name := range library.Names() {
		text.WriteString(":- use_module(library(" + name + ")).\n")
	}
	if _, faults := loadFiles(t, text.String(), ""); faults != "" {
		t.Error(faults)
	}
}
