package analysis

import (
	"fmt"

	"github.com/login-lang/loginc/runtime/pattern"
)

// Reason says in words why a compiled procedure is not Single. It is empty for one that is.
func (p *Program) Reason(procedure *Procedure) string {
	if procedure.Determinism == Single {
		return ""
	}
	for i, clause := range procedure.Clauses {
		if p.ofBody(clause.Body) == procedure.Determinism {
			if cause := p.cause(procedure, clause.Body); cause != "" {
				return fmt.Sprintf("clause %d %s", i+1, cause)
			}
		}
	}
	if clauses := procedure.overlap(procedure.Tree); clauses != nil {
		return fmt.Sprintf("no argument, test or cut tells clause %d from clause %d", clauses[0]+1, clauses[len(clauses)-1]+1)
	}
	return "it goes back into its own answers"
}

// cause finds the goal at which a body becomes as bad as its procedure is.
func (p *Program) cause(procedure *Procedure, body []pattern.Goal) (cause string) {
	last := 1
	for p.ofBody(body[:last]) < procedure.Determinism {
		last++
	}
	pattern.WalkGoals(body[last-1:last], func(g *pattern.Goal) {
		if g.Kind != pattern.Call || cause != "" {
			return
		}
		switch callee := p.Callee(g); {
		case callee.Generator != NoGenerator && procedure.Determinism == Several:
			cause = fmt.Sprintf("calls %s, which is several", callee.Indicator)
		case callee == procedure || callee.determinismOfCall() < procedure.Determinism:
		case callee.Placement == Code:
			cause = fmt.Sprintf("calls %s, which is %s", callee.Indicator, callee.Determinism)
		case callee.Placement == Absent:
			cause = fmt.Sprintf("calls %s, which has an effect, has several answers or calls goals", callee.Indicator)
		default:
			cause = fmt.Sprintf("calls %s, which is not code (%s)", callee.Indicator, callee.Placement)
		}
	})
	switch g := body[last-1]; {
	case cause != "", g.Kind == pattern.Call && p.Callee(&g) == procedure:
		return cause
	case procedure.Determinism == Several:
		return "has a disjunction with no cut"
	case g.Kind == pattern.Is:
		return "draws a value that varies"
	}
	return "generates and then tests"
}

// overlap returns clauses that a call with its inputs bound may have to try one after another, or nil.
func (procedure *Procedure) overlap(t *Tree) []int {
	for _, b := range t.Branches {
		if clauses := procedure.overlap(b.Tree); clauses != nil && !b.Narrows {
			return clauses
		}
	}
	if t.Branches != nil || procedure.Commits(t.Clauses) {
		return nil
	}
	return t.Clauses
}
