package link

import (
	"slices"
	"strconv"
	"strings"

	"github.com/login-lang/loginc/frontend"
	"github.com/login-lang/loginc/frontend/syntax"
	"github.com/login-lang/loginc/runtime/term"
)

// A goal or a lambda that is written as an argument is lifted into a predicate
// of its own, so that it is compiled instead of being built and interpreted.

// newPredicate makes a predicate that is linked after the program's own. Errors in it name the origin.
func (l *linker) newPredicate(origin *frontend.Predicate, purpose string, arity int) *frontend.Predicate {
	p := &frontend.Predicate{Library: origin.Library, Origin: origin.Origin}
	if p.Origin == nil {
		p.Origin = &origin.Indicator
	}
	// Counting by name keeps the other names in generated code as they are when a clause is edited.
	p.Name, p.Arity = "$"+strings.ReplaceAll(purpose, "$", ""), arity
	l.madeNames[p.Name]++
	p.Name += " " + strconv.Itoa(l.madeNames[p.Name])
	l.made = append(l.made, p)
	return p
}

// isPlainClosure reports whether adding arguments to a term gives an ordinary goal.
func (e *expander) isPlainClosure(t *syntax.Term, extra int) bool {
	if !t.Callable() || t.HasLabels() || len(t.Args)+extra > syntax.MaxArity || t.Open && len(t.Args) > 0 && e.namesSort(t) {
		return false
	}
	goal := t.Derive(t.Name, slices.Repeat([]*syntax.Term{t}, len(t.Args)+extra)...)
	return !goal.IsControl() && !goal.Is("!", 0) && t.Name != syntax.Top
}

func (e *expander) namesSort(t *syntax.Term) bool {
	return t.Name == syntax.Top || t.Quote == syntax.BackQuoted || e.Symbols.SortOf(e.Symbols.Atom(t.Name)).Kind() == term.Declared
}

// closure returns a term that means the same when it is called with that many
// more arguments, and whose own arguments are only data. It returns nil if there is none.
func (e *expander) closure(t *syntax.Term, extra int, calledOnce bool) *syntax.Term {
	switch {
	case e.passedIn[t]:
		return t
	case e.inLibrary, e.lifted[t] != nil:
	case t.Is(">>", 2) && !e.own[syntax.Indicator{Name: ">>", Arity: 2 + extra}]:
		e.lifted[t] = e.liftLambda(t, extra)
	case extra == 0 && t.Kind == syntax.Compound && (calledOnce || !e.hasOpenTerms(t)):
		e.lifted[t] = e.lift(t, calledOnce)
	case e.isPlainClosure(t, extra):
		return t
	}
	return e.lifted[t]
}

// hasOpenTerms reports whether a goal holds terms that one call could narrow for the next.
func (e *expander) hasOpenTerms(goal *syntax.Term) bool {
	if goal.IsControl() {
		return slices.ContainsFunc(goal.Args, e.hasOpenTerms)
	}
	found := false
	for _, arg := range goal.Args {
		arg.Walk(func(t *syntax.Term) bool {
			found = found || t.Kind == syntax.Tagged || t.Kind == syntax.Choice || t.Open && (t.Kind == syntax.Compound || e.namesSort(t))
			return !found
		})
	}
	return found
}

// isLiftable reports whether a goal means the same as the body of a clause. A
// variable that stands as a goal does not, since it may be bound to a cut.
func isLiftable(goal *syntax.Term) bool {
	if goal.IsControl() {
		return !slices.ContainsFunc(goal.Args, func(part *syntax.Term) bool { return !isLiftable(part) })
	}
	return goal.Kind != syntax.Var && goal.IsBody()
}

// lift returns a call of a new predicate whose body is the goal, or nil. Unless
// the goal is called just once, it shares even the variables that are its own.
func (e *expander) lift(goal *syntax.Term, calledOnce bool) *syntax.Term {
	if !isLiftable(goal) {
		return nil
	}
	var variables []*syntax.Term
	if calledOnce {
		variables = e.sharedVariables(goal)
	} else {
		goal = replace(goal, "_", e.fresh)
		variables, _ = syntax.Variables(goal)
	}
	return e.addClause(goal, variables, variables, goal)
}

// liftLambda is lift for Parameters>>Goal, which copies the variables that it shares at each call.
func (e *expander) liftLambda(lambda *syntax.Term, extra int) *syntax.Term {
	header, body, tagged := lambda.Args[0], lambda.Args[1], false
	lambda.Walk(func(t *syntax.Term) bool {
		tagged = tagged || t.Kind == syntax.Tagged
		return true
	})
	if header.Kind != syntax.List || len(header.Args) != extra+1 || !header.Args[extra].Is("[]", 0) || !isLiftable(body) || tagged {
		return nil
	}
	shared, head := e.sharedVariables(lambda), header.Args[:extra]
	if len(shared) > 0 {
		head = make([]*syntax.Term, len(shared)+extra)
		for i := range head {
			head[i] = e.fresh(lambda)
		}
		for i, parameter := range slices.Backward(header.Args[:extra]) {
			body = lambda.Derive(",", lambda.Derive("=", head[len(shared)+i], parameter), body)
		}
		body = lambda.Derive(",", lambda.Derive("copy_term", lambda.Derive("v", head[:len(shared)]...), lambda.Derive("v", shared...)), body)
	}
	return e.addClause(lambda, shared, head, body)
}

func (e *expander) addClause(at *syntax.Term, args, head []*syntax.Term, body *syntax.Term) *syntax.Term {
	if len(head) > syntax.MaxArity {
		return nil
	}
	origin := e.within.Indicator
	if e.within.Origin != nil {
		origin = *e.within.Origin
	}
	p := e.newPredicate(e.within, origin.Name+" goal", len(head))
	p.Clauses = []frontend.Clause{{Head: at.Derive(p.Name, head...), Body: body, Span: e.clause.Span.File.Span(at)}}
	return at.Derive(p.Name, args...)
}

// liftQuantified lifts the goal of bagof/3 or setof/3, and keeps its free variables as they are.
func (e *expander) liftQuantified(goal *syntax.Term) *syntax.Term {
	switch {
	case goal.Is("^", 2):
		return goal.WithArgs(goal.Args[0], e.liftQuantified(goal.Args[1]))
	case goal.IsControl():
		if lifted := e.lift(goal, false); lifted != nil {
			return lifted
		}
	}
	return goal
}

// sharedVariables returns the variables of a term that the rest of its clause has too.
func (e *expander) sharedVariables(t *syntax.Term) []*syntax.Term {
	if e.uses == nil {
		_, e.uses = syntax.Variables(e.clause.Head, e.clause.Body)
	}
	variables, uses := syntax.Variables(t)
	return slices.DeleteFunc(variables, func(v *syntax.Term) bool { return uses[v.Name] == e.uses[v.Name] })
}
