package frontend

import (
	"maps"
	"slices"
	"strings"

	"github.com/login-lang/loginc/frontend/grammar"
	"github.com/login-lang/loginc/frontend/library"
	"github.com/login-lang/loginc/frontend/syntax"
)

// A program has one name space. A module only promises that its predicates are
// its own, so a clash with another file is an error, and Module:Goal is Goal.

// module takes the header of the file being loaded.
func (l *loader) module(file *syntax.File, header *syntax.Term) {
	name, exports := header.Args[0], header.Args[1]
	if name.Kind != syntax.Atom || exports.Kind != syntax.List && !exports.Is("[]", 0) {
		l.errorf(file.Span(header), "module/2 takes a name and a list, as in module(routes, [route/2])")
		return
	}
	for unit, other := range l.modules {
		if other == name.Name && unit != l.unit {
			l.errorf(file.Span(name), "%s is already the name of the module in %s", syntax.QuoteAtom(other), unit.Name)
		}
	}
	l.modules[l.unit] = name.Name
	for _, item := range items(exports) {
		if _, ok := indicatorOf(item); !ok && !(item.Is("op", 3) && l.operators(file, item)) {
			l.errorf(file.Span(item), "a module exports Name/Arity, Name//Arity or op(Priority, Type, Name)")
		}
	}
}

// claim notes that the file being loaded defines p, and reports a clash that involves a module.
func (l *loader) claim(p *Predicate, at syntax.Span) {
	switch {
	case p.claimant == nil:
		p.claim, p.claimant = at, l.unit
	case p.claimant == l.unit || p.multifile || p.clashes:
	case l.modules[p.claimant] != "" || l.modules[l.unit] != "":
		p.clashes = true
		l.errorf(at, "%s is also defined in %s, and modules share one name space; rename one, or join them with :- multifile(%s).",
			p.Indicator, p.claimant.Name, p.Indicator).Notes = []*syntax.Diagnostic{p.claim.Errorf("the other definition is here")}
	}
}

// useLibrary takes library(Name).
func (l *loader) useLibrary(file *syntax.File, item *syntax.Term) {
	name, ok := pathOf(item.Args[0])
	switch {
	case !ok:
		l.errorf(file.Span(item), "expected the name of a library")
	case !slices.Contains(library.Names(), name):
		l.errorf(file.Span(item), "there is no library(%s); the libraries are %s", name, strings.Join(library.Names(), ", "))
	default:
		l.libraries = append(l.libraries, name)
	}
}

// unqualified returns a term without its Module: prefixes, and the innermost of them.
func unqualified(t *syntax.Term) (plain *syntax.Term, module string) {
	for t.Is(":", 2) && t.Args[0].Kind == syntax.Atom {
		t, module = t.Args[1], t.Args[0].Name
	}
	return t, module
}

// plainClause drops the modules from a clause or a grammar rule, and from its head.
func plainClause(t *syntax.Term) *syntax.Term {
	if t, _ = unqualified(t); t.Is(":-", 2) || t.Is("-->", 2) {
		head, _ := unqualified(t.Args[0])
		return t.WithArgs(head, t.Args[1])
	}
	return t
}

// plainGoal drops the modules from a goal, from the goals inside it, and from a
// clause that it names. In a grammar body given to phrase, it keeps braces for goals.
func (l *loader) plainGoal(file *syntax.File, goal *syntax.Term) *syntax.Term {
	goal, module := unqualified(goal)
	if goal.Kind != syntax.Compound {
		return l.libraryGoal(file, module, goal)
	}
	replace := func(i int, arg *syntax.Term) {
		if arg != goal.Args[i] {
			goal = goal.WithArgs(slices.Clone(goal.Args)...)
			goal.Args[i] = arg
		}
	}
	for _, i := range goal.Indicator().GoalArguments() {
		replace(i, l.plainGoal(file, goal.Args[i]))
	}
	if goal.Is("phrase", 2) || goal.Is("phrase", 3) {
		replace(0, grammar.KeepBraces(goal.Args[0]))
	}
	if makesDynamic(goal) || goal.Is("retract", 1) || goal.Is("clause", 2) {
		replace(0, plainClause(goal.Args[0]))
	}
	return l.libraryGoal(file, module, goal)
}

// libraryGoal makes lists:append(...) mean the library's predicate even where the
// program has its own, by going through a library clause that does nothing else.
func (l *loader) libraryGoal(file *syntax.File, module string, goal *syntax.Term) *syntax.Term {
	if module == "" || !slices.Contains(library.Names(), module) || !goal.Callable() || goal.HasLabels() ||
		IsISO(goal.Indicator()) || goal.Indicator().GoalArguments() != nil {
		return goal
	}
	args := make([]*syntax.Term, len(goal.Args))
	for i := range args {
		args[i] = goal.DeriveVar("M", i)
	}
	name := "$" + module + ":" + goal.Name
	l.forwards = append(l.forwards, forward{module, Clause{goal.Derive(name, args...), goal.Derive(goal.Name, args...), file.Span(goal)}})
	return goal.Derive(name, goal.Args...)
}

type forward struct {
	module string
	Clause
}

// addForwards adds the clauses that libraryGoal has called for, once the library is read.
func (l *loader) addForwards() {
	for _, f := range l.forwards {
		p := l.predicate(f.Head.Indicator())
		p.Clauses = []Clause{f.Clause}
		// The program's own module of that name comes first.
		p.Library = !slices.Contains(slices.Collect(maps.Values(l.modules)), f.module)
	}
}
