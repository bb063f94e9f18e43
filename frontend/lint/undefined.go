package lint

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/login-lang/loginc/frontend"
	"github.com/login-lang/loginc/frontend/syntax"
)

// callChecker finds calls of predicates that nothing defines.
type callChecker struct {
	*linter
	known map[syntax.Indicator]bool
	// assertsUnknown is set if the program asserts a clause whose head is not written there.
	assertsUnknown, unknownFails bool
	suspects                     []suspect
}

type suspect struct {
	call
	file *syntax.File
}

func (l *linter) checkCalls(builtins []syntax.Indicator) {
	c := &callChecker{linter: l, known: map[syntax.Indicator]bool{}}
	for _, p := range builtins {
		c.known[p] = true
	}
	for _, p := range l.program.Predicates {
		c.known[p.Indicator] = true
	}
	for _, a := range l.program.Annotations {
		if a.Body.Is("go_func", 2) {
			c.known[a.Body.Args[0].Indicator()] = true
		}
	}
	for clause := range l.clauses() {
		if clause.Body == nil {
			continue
		}
		clause.Body.Walk(c.noteDefinitions)
		l.walkCalls(clause.Span.File, call{goal: clause.Body}, func(made call) {
			if p := made.indicator(); !made.guarded && !c.known[p] && !frontend.IsISO(p) && p.Name != "call" {
				c.suspects = append(c.suspects, suspect{made, clause.Span.File})
			}
		})
	}
	if c.suspects != nil && !c.unknownFails {
		c.report()
	}
}

// noteDefinitions looks at any term of a body for a sign that a predicate may exist by the time that it is called.
func (c *callChecker) noteDefinitions(t *syntax.Term) bool {
	switch {
	case isAssert(t), t.Is("retractall", 1), t.Is("predicate_property", 2):
		c.noteHead(t.Args[0], isAssert(t))
	case t.Is("current_predicate", 2):
		c.noteHead(t.Args[1], false)
	case t.Is("dynamic", 1), t.Is("current_predicate", 1):
		t.Walk(func(p *syntax.Term) bool {
			if p.Is("/", 2) && p.Args[1].Kind == syntax.Int {
				c.known[syntax.Indicator{Name: p.Args[0].Name, Arity: int(p.Args[1].Int)}] = true
			}
			return true
		})
	case t.Is("set_prolog_flag", 2):
		c.unknownFails = c.unknownFails || t.Args[0].Is("unknown", 0) && !t.Args[1].Is("error", 0)
	case t.Is("assert", 0), t.Is("asserta", 0), t.Is("assertz", 0): // a closure
		c.assertsUnknown = true
	}
	return true
}

func (c *callChecker) noteHead(head *syntax.Term, asserted bool) {
	switch {
	case head.Is(":-", 2):
		c.noteHead(head.Args[0], asserted)
	case head.Is(":", 2), head.Kind == syntax.Tagged:
		c.noteHead(head.Args[1], asserted)
	case head.Callable():
		c.known[head.Indicator()] = true
	case asserted:
		c.assertsUnknown = true
	}
}

// excuseData takes a predicate that also appears as data for one that the program may assert.
func (c *callChecker) excuseData() {
	called, arities := map[*syntax.Term]bool{}, map[string][]syntax.Indicator{}
	for _, s := range c.suspects {
		called[s.goal] = true
		if p := s.indicator(); !slices.Contains(arities[p.Name], p) {
			arities[p.Name] = append(arities[p.Name], p)
		}
	}
	for clause := range c.clauses() {
		walkClause(clause, func(t *syntax.Term) bool {
			if t.Callable() && !called[t] && t != clause.Head {
				for _, p := range arities[t.Name] {
					// A bare name may go through =.. or functor/3.
					c.known[p] = c.known[p] || t.Kind == syntax.Atom || len(t.Args) == p.Arity
				}
			}
			return true
		})
	}
}

func (c *callChecker) report() {
	arities, names := map[string][]syntax.Indicator{}, speller{}
	for p := range c.known {
		if !strings.HasPrefix(p.Name, "$") {
			arities[p.Name] = append(arities[p.Name], p)
			names.add(p.Name)
		}
	}
	if c.assertsUnknown {
		c.excuseData()
	}
	for _, s := range c.suspects {
		p := s.indicator()
		if c.known[p] {
			continue
		}
		spell := syntax.Indicator.String
		if n := len(s.goal.Args); n >= 2 && s.extra == 0 && strings.Contains(s.goal.Args[n-1].Name, "#") && s.goal.Args[n-1].Kind == syntax.Var {
			spell = spellNonterminal // only a translated grammar rule ends in a variable that source text cannot spell
		}
		suggestion := ""
		if meant, found := c.nearest(p, arities, names); found {
			suggestion = spell(meant)
		}
		c.warn(Undefined, s.file.Span(s.goal), suggestion, "%s is not defined", spell(p))
	}
}

func spellNonterminal(p syntax.Indicator) string {
	if p.Arity < 2 {
		return p.String()
	}
	return fmt.Sprintf("%s//%d", syntax.QuoteAtom(p.Name), p.Arity-2)
}

// nearest prefers the same name with another arity to a like name, and the program's predicates to the library's.
func (c *callChecker) nearest(p syntax.Indicator, arities map[string][]syntax.Indicator, names speller) (syntax.Indicator, bool) {
	candidates := slices.Clone(arities[p.Name])
	for _, name := range names.near(p.Name) {
		for _, other := range arities[name] {
			if other.Arity == p.Arity {
				candidates = append(candidates, other)
			}
		}
	}
	if candidates == nil {
		return p, false
	}
	cost := func(other syntax.Indicator) int {
		total := min(max(other.Arity-p.Arity, p.Arity-other.Arity), 9)
		if other.Name != p.Name {
			total += 10
		}
		if c.own[other] == nil {
			total += 20
		}
		return total
	}
	return slices.MinFunc(candidates, func(a, b syntax.Indicator) int {
		return cmp.Or(cmp.Compare(cost(a), cost(b)), cmp.Compare(a.Name, b.Name), cmp.Compare(a.Arity, b.Arity))
	}), true
}
