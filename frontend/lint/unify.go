package lint

import (
	"fmt"
	"strings"

	"github.com/login-lang/loginc/frontend"
	"github.com/login-lang/loginc/frontend/sorts"
	"github.com/login-lang/loginc/frontend/syntax"
)

// unifyChecker finds heads and goals that the sorts rule out.
type unifyChecker struct {
	*linter
	checker *sorts.Checker
	file    *syntax.File
	// said is what the clause has so far said of its variables, on the way to the goal being checked.
	said []description
	// budget is how many more heads may be compared with a goal. Each clause adds to it.
	budget int
}

type description struct {
	variable string
	term     *syntax.Term
}

// A goal is checked against the last maxRecalled descriptions.
const maxRecalled, headsPerClause, spareHeads = 64, 4, 100_000

func (l *linter) checkUnifications() {
	u := &unifyChecker{linter: l, checker: sorts.NewChecker(l.program.Hierarchy), budget: spareHeads}
	for _, p := range l.program.Predicates {
		u.budget += headsPerClause * len(p.Clauses)
	}
	for clause := range l.clauses() {
		if u.file, u.said = clause.Span.File, u.said[:0]; clause.Head != nil {
			u.arguments(clause.Head, "this head can never match")
		}
		if clause.Body != nil {
			u.goal(clause.Body)
		}
	}
}

func (u *unifyChecker) goal(g *syntax.Term) {
	positions := g.Indicator().GoalArguments()
	switch {
	case !g.Callable(), g.Is(`\+`, 1), g.Is("not", 1), g.Is(`\=`, 2): // there, failing may be the point
	case g.Is(",", 2), g.Is("->", 2), g.Is("*->", 2):
		u.goal(g.Args[0])
		u.goal(g.Args[1])
	case positions != nil:
		for _, i := range positions {
			before := len(u.said)
			u.goal(g.Args[i])
			u.said = u.said[:before]
		}
	case !u.arguments(g, "this goal can never succeed"):
	case g.Is("=", 2):
		u.equate(g.Args[0], g.Args[1], "this unification can never succeed")
	default:
		u.call(g)
	}
}

// arguments checks the records and the tags in a head or a goal, and reports whether all is well.
func (u *unifyChecker) arguments(t *syntax.Term, verdict string) bool {
	ok := true
	for _, arg := range t.Args {
		arg.Walk(func(t *syntax.Term) bool {
			if !ok || t.Kind == syntax.Choice || t.Is(":-", 2) || t.Is(`\+`, 1) {
				return false // an alternative, or a goal as data, may never be tried
			}
			if t.Kind == syntax.Tagged {
				ok = u.equate(t.Args[0], t.Args[1], verdict)
			} else if conflict := u.checker.Breach(t); conflict != nil {
				ok = false
				u.warn(NeverUnifies, u.file.Span(conflict.A), "", "%s: %s", verdict, explain(conflict))
			}
			return ok
		})
	}
	return ok
}

// equate checks that two terms can unify, and notes what that says of a variable.
func (u *unifyChecker) equate(a, b *syntax.Term, verdict string) bool {
	if b.Kind == syntax.Var {
		a, b = b, a
	}
	if conflict := u.against(a, b); conflict != nil && conflict.Sorted {
		u.warn(NeverUnifies, u.file.Span(b), "", "%s: %s", verdict, explain(conflict))
		return false
	}
	if a.Kind == syntax.Var && a.Name != "_" && b.Kind != syntax.Var {
		u.said = append(u.said, description{a.Name, b})
	}
	return true
}

// against compares a term of this clause, or what is known of it, with another.
func (u *unifyChecker) against(own, other *syntax.Term) *sorts.Conflict {
	if own.Kind != syntax.Var {
		return u.checker.Between(own, other)
	}
	for _, d := range u.said[max(0, len(u.said)-maxRecalled):] {
		if d.variable == own.Name {
			if conflict := u.checker.Between(d.term, other); conflict != nil {
				return conflict
			}
		}
	}
	return nil
}

// call warns if no clause of a static predicate fits, and a sort is part of the reason.
func (u *unifyChecker) call(g *syntax.Term) {
	p := u.own[g.Indicator()]
	if p == nil || p.Dynamic || strings.HasPrefix(p.Name, "$") {
		return
	}
	var note *syntax.Diagnostic
	for _, clause := range p.Clauses {
		argument, conflict := u.mismatch(g, clause)
		if u.budget--; conflict == nil || u.budget < 0 {
			return
		}
		if note == nil && conflict.Sorted {
			note = clause.Span.Errorf("argument %d: %s", argument, explain(conflict))
		}
	}
	if note != nil {
		u.warn(NeverUnifies, u.file.Span(g), "", "this goal can never succeed: no clause of %s matches it", p.Indicator).Notes = []*syntax.Diagnostic{note}
	}
}

func (u *unifyChecker) mismatch(g *syntax.Term, clause frontend.Clause) (argument int, _ *sorts.Conflict) {
	for i, arg := range g.Args {
		if conflict := u.against(arg, clause.Head.Args[i]); conflict != nil {
			return i + 1, conflict
		}
	}
	return 0, nil
}

func explain(c *sorts.Conflict) string {
	text := fmt.Sprintf("%s does not unify with %s", brief(c.A), brief(c.B))
	if c.Path != "" {
		text = "at " + c.Path + ", " + text
	}
	if c.RequiredBy != "" {
		text += ", which " + c.RequiredBy + " requires"
	}
	return text
}

func brief(t *syntax.Term) string {
	const longest = 60
	if text := []rune(t.String()); len(text) > longest {
		return string(text[:longest]) + "…"
	}
	return t.String()
}
