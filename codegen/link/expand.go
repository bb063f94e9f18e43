package link

import (
	"cmp"
	"slices"
	"strings"

	"github.com/login-lang/loginc/frontend"
	"github.com/login-lang/loginc/frontend/syntax"
)

// expander rewrites a static clause's calls of meta-predicates as control
// constructs, so that the goals inside them are compiled instead of being built
// and called.
type expander struct {
	*linker
	within    *frontend.Predicate
	clause    frontend.Clause
	uses      map[string]int // of the clause's variables, once something has needed them
	inLibrary bool
}

func (e *expander) fresh(at *syntax.Term) *syntax.Term {
	e.serial++
	return at.DeriveVar("E", e.serial)
}

func (e *expander) goal(g *syntax.Term) *syntax.Term {
	if !g.Callable() {
		return g
	}
	if e.passedIn[g] && e.inLibrary {
		return e.asProgram().goal(g)
	}
	if e.inLibrary || !e.own[g.Indicator()] {
		if expanded := e.expand(g); expanded != nil {
			return e.goal(expanded)
		}
		if g.Indicator().GoalArguments() != nil {
			g = e.liftArguments(g)
		}
	}
	if !g.IsControl() {
		if specialised := e.specialise(g); specialised != nil {
			return e.goal(specialised) // for its other closures
		}
		return e.resolve(g)
	}
	args := make([]*syntax.Term, len(g.Args))
	for i, arg := range g.Args {
		args[i] = e.goal(arg)
	}
	return g.WithArgs(args...)
}

// asProgram returns the expander for a goal that the program has passed in.
func (e *expander) asProgram() *expander {
	own := *e
	own.inLibrary = false
	return &own
}

// liftArguments lifts the goals that catch/3 and the library's meta-predicates call.
func (e *expander) liftArguments(g *syntax.Term) *syntax.Term {
	if e.within.Library || g.HasLabels() || g.IsControl() {
		return g
	}
	if g.Is("bagof", 3) || g.Is("setof", 3) {
		return g.WithArgs(g.Args[0], e.liftQuantified(g.Args[1]), g.Args[2])
	}
	args := slices.Clone(g.Args)
	for _, i := range g.Indicator().GoalArguments() {
		isCalled := g.Is("catch", 3) && i == 0 || g.Is("setup_call_cleanup", 3) && i == 1 || e.takesGoal(g, i, false)
		if isCalled && args[i].Kind == syntax.Compound && !e.callsOwn(args[i]) {
			args[i] = cmp.Or(e.lift(args[i], true), args[i])
		}
	}
	return g.WithArgs(args...)
}

// callsOwn reports whether a goal is just a call of one of the program's predicates, which lifting would not speed up.
func (e *expander) callsOwn(goal *syntax.Term) bool {
	callee := e.definition(goal, false)
	for i, arg := range goal.Args {
		if arg.Callable() && callee != nil && e.callsWith(parameter{callee, i}) != notCalled {
			return false
		}
	}
	return e.own[goal.Indicator()] || e.passedIn[goal]
}

// expandCall returns the goal that call/N makes of a closure that is written out, or nil.
func (e *expander) expandCall(g *syntax.Term) *syntax.Term {
	closure, extra := g.Args[0], g.Args[1:]
	if len(extra) > 0 || !e.isPlainClosure(closure, 0) || e.inLibrary {
		if closure = e.closure(closure, len(extra), true); closure == nil {
			return nil
		}
	}
	goal := g.Derive(closure.Name, slices.Concat(closure.Args, extra)...)
	e.passedIn[goal] = true
	return goal
}

// resolve keeps the library's goals, and those inside them, clear of what the program has replaced.
func (e *expander) resolve(g *syntax.Term) *syntax.Term {
	if front := e.definition(g, false); front != nil && front.Front && hasPlainHead(g) {
		return g.Derive(e.libraryName(g.Indicator()), g.Args...)
	}
	if !e.inLibrary || !g.Callable() || e.passedIn[g] {
		return g
	}
	args := slices.Clone(g.Args)
	for _, i := range g.Indicator().GoalArguments() {
		args[i] = e.resolve(args[i])
	}
	return g.Derive(e.libraryName(g.Indicator()), args...)
}

// hasPlainHead reports whether a goal asserts or retracts a clause that is written out with no module, and so needs no resolving.
func hasPlainHead(g *syntax.Term) bool {
	if len(g.Args) != 1 || !strings.HasPrefix(g.Name, "assert") && !strings.HasPrefix(g.Name, "retract") {
		return false
	}
	head := g.Args[0]
	if head.Is(":-", 2) {
		head = head.Args[0]
	}
	return head.Callable() && !head.Is(":", 2)
}

// expand returns what a goal can be replaced by, or nil.
func (e *expander) expand(g *syntax.Term) *syntax.Term {
	and := func(goals ...*syntax.Term) *syntax.Term {
		all := goals[len(goals)-1]
		for _, goal := range slices.Backward(goals[:len(goals)-1]) {
			all = g.Derive(",", goal, all)
		}
		return all
	}
	if g.IsControl() && !g.Is("*->", 2) && !(g.Is(";", 2) && g.Args[0].Is("*->", 2)) {
		return nil // before the check below, which would go over a long body once for each goal
	}
	yes, no := g.Derive("true"), g.Derive("fail")
	if slices.ContainsFunc(g.Indicator().GoalArguments(), func(i int) bool { return !g.Args[i].IsBody() }) {
		return nil // the error is for when it is called
	}
	// A variable among the goals may be a cut by the time that they are called.
	if !g.IsControl() && !e.inLibrary && slices.ContainsFunc(g.Indicator().GoalArguments(), func(i int) bool { return g.Args[i].IsControl() && !isLiftable(g.Args[i]) }) {
		return nil
	}
	switch {
	case g.Name == "call" && g.Kind == syntax.Compound && !g.HasLabels():
		return e.expandCall(g)
	case g.Name == "maplist" && !e.inLibrary:
		if goals := e.unrollMap(g); goals != nil {
			return and(goals...)
		}
	case g.Is("once", 1):
		return and(g.Derive("->", g.Args[0], yes), yes)
	case g.Is("ignore", 1):
		return g.Derive(";", g.Derive("->", g.Args[0], yes), yes)
	case g.Is("not", 1):
		return g.Derive(`\+`, g.Args[0])
	case g.Is("forall", 2):
		return g.Derive(`\+`, and(opaque(g.Args[0]), g.Derive(`\+`, g.Args[1])))
	case g.Is("findall", 3):
		template, list := e.fresh(g), e.fresh(g)
		collect := and(opaque(g.Args[1]), g.Derive("$add_to_bag", template), no)
		return and(g.Derive("=", template, g.Args[0]), g.Derive("=", list, g.Args[2]), g.Derive("$open_bag", list),
			g.Derive(";", collect, g.Derive("$close_bag", list, g.Derive("[]"))))
	case g.Is("phrase", 2) && isNonterminal(g.Args[0]) && (e.inLibrary || !e.own[syntax.Indicator{Name: "phrase", Arity: 3}]):
		return g.Derive("phrase", g.Args[0], g.Args[1], g.Derive("[]"))
	case g.Is("phrase", 3) && isNonterminal(g.Args[0]):
		list, rest := e.fresh(g), e.fresh(g)
		return and(g.Derive("=", list, g.Args[1]), g.Derive("=", rest, g.Args[2]),
			g.Derive("$must_start_list", list), g.Derive("$must_start_list", rest),
			g.Derive(g.Args[0].Name, append(slices.Clone(g.Args[0].Args), list, rest)...))
	case g.Is("*->", 2):
		return and(opaque(g.Args[0]), g.Args[1])
	case g.Is(";", 2) && g.Args[0].Is("*->", 2):
		flag, branch := e.fresh(g), g.Args[0]
		return and(g.Derive("$new_flag", flag), g.Derive(";",
			and(opaque(branch.Args[0]), g.Derive("$raise_flag", flag), branch.Args[1]),
			and(g.Derive("$flag_is_down", flag), g.Args[1])))
	}
	return nil
}

// isNonterminal reports whether a grammar body is one plain nonterminal.
func isNonterminal(t *syntax.Term) bool {
	name := t.Name[strings.LastIndexByte(t.Name, ':')+1:] // a private one has its module in its name
	return t.Callable() && t.IsBody() && t.Quote == syntax.Bare && !syntax.NeedsQuotes(name) &&
		name[0] >= 'a' && name[0] <= 'z' && len(t.Args)+2 <= syntax.MaxArity
}

// opaque keeps a goal's cuts to itself.
func opaque(g *syntax.Term) *syntax.Term {
	if cuts(g) {
		return g.Derive("call", g)
	}
	return g
}

func cuts(g *syntax.Term) bool {
	switch {
	case g.Is("->", 2), g.Is("*->", 2):
		return cuts(g.Args[1])
	case g.Is(",", 2), g.Is(";", 2):
		return cuts(g.Args[0]) || cuts(g.Args[1])
	}
	return g.Is("!", 0)
}
