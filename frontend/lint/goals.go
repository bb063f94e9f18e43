package lint

import (
	"slices"

	"github.com/login-lang/loginc/frontend/grammar"
	"github.com/login-lang/loginc/frontend/syntax"
)

// closureOf returns where a library predicate takes a closure, from zero, and
// how many arguments it adds. The position is -1 if it takes none.
func closureOf(p syntax.Indicator) (position, extra int) {
	within := func(low, high int) bool { return p.Arity >= low && p.Arity <= high }
	switch p.Name {
	case "call":
		if p.Arity > 1 {
			return 0, p.Arity - 1
		}
	case "maplist":
		if within(2, 7) {
			return 0, p.Arity - 1
		}
	case "foldl":
		if within(4, 6) {
			return 0, p.Arity - 1
		}
	}
	switch p.String() {
	case "time/1", "distinct/1", "call_nth/2":
		return 0, 0
	case "limit/2", "offset/2", "distinct/2", "order_by/2", "aggregate/3":
		return 1, 0
	case "aggregate/4", "aggregate_all/4":
		return 2, 0
	case "include/3", "exclude/3", "partition/4", "map_assoc/2":
		return 0, 1
	case "convlist/3", "partition/5", "map_assoc/3", "map_list_to_pairs/3", "max_member/3", "min_member/3":
		return 0, 2
	case "predsort/3", "scanl/4":
		return 0, 3
	}
	return -1, 0
}

// call is a goal, or a closure that will be given extra arguments.
type call struct {
	goal  *syntax.Term
	extra int
	// guarded is set inside a catch/3 that expects an unknown procedure.
	guarded bool
}

func (c call) indicator() syntax.Indicator {
	return syntax.Indicator{Name: c.goal.Name, Arity: len(c.goal.Args) + c.extra}
}

func (c call) of(goal *syntax.Term, extra int) call { return call{goal, extra, c.guarded} }

// walkCalls visits a call and those written inside it: in control constructs,
// closures, lambdas, grammar bodies and asserted rules.
func (l *linter) walkCalls(file *syntax.File, c call, visit func(call)) {
	walk := func(inner call) { l.walkCalls(file, inner, visit) }
	g := c.goal
	switch {
	case !g.Callable() || g.HasLabels():
		return
	case g.Is(":", 2):
		walk(c.of(g.Args[1], c.extra))
		return
	}
	if visit(c); l.own[c.indicator()] != nil {
		return
	}
	switch position, extra := closureOf(c.indicator()); {
	case position >= 0 && position < len(g.Args):
		walk(c.of(g.Args[position], extra))
	case g.Is(">>", 2):
		if count, known := parameterCount(g.Args[0]); known && count <= c.extra {
			walk(c.of(g.Args[1], c.extra-count))
		}
	case g.Is(`\`, 1) && c.extra > 0:
		walk(c.of(g.Args[0], c.extra))
	case g.Is("^", 2) && c.extra > 0:
		walk(c.of(g.Args[1], c.extra-1))
	case g.Name == "phrase" && len(g.Args) > 0 && g.Args[0].Kind != syntax.Var && (c.indicator().Arity == 2 || c.indicator().Arity == 3):
		if _, body, fault := grammar.Translate(file, g.Derive("-->", g.Derive("rule"), g.Args[0])); fault == nil {
			walk(c.of(body, 0))
		}
	case c.extra > 0:
	case isAssert(g) && g.Args[0].Is(":-", 2):
		walk(c.of(g.Args[0].Args[1], 0))
	default:
		for _, i := range g.Indicator().GoalArguments() {
			walk(call{g.Args[i], 0, c.guarded || i == 0 && g.Is("catch", 3) && mentions(g.Args[1], "existence_error")})
		}
	}
}

// parameterCount reads the left side of a lambda.
func parameterCount(header *syntax.Term) (count int, known bool) {
	if header.Is("/", 2) {
		header = header.Args[1]
	}
	if header.Kind == syntax.List {
		return len(header.Args) - 1, header.Args[len(header.Args)-1].Is("[]", 0)
	}
	return 0, header.Is("[]", 0)
}

func isAssert(g *syntax.Term) bool {
	return g.Is("assert", 1) || g.Is("asserta", 1) || g.Is("assertz", 1)
}

func mentions(t *syntax.Term, name string) bool {
	return t.Callable() && t.Name == name || slices.ContainsFunc(t.Args, func(arg *syntax.Term) bool { return mentions(arg, name) })
}
