package lower

import (
	"slices"

	"github.com/login-lang/loginc/codegen/ir"
	"github.com/login-lang/loginc/runtime/pattern"
	"github.com/login-lang/loginc/runtime/term"
)

// scope is one clause being lowered.
type scope struct {
	first      variable // of the clause's variable 0
	cutLevel   ir.Reg
	usesFloats bool
	// isArgument is set while a goal's argument is matched in place of being built. It is then the right side of what is unified.
	isArgument bool
	// likely has the shapes that the variables which stand for whole arguments probably have.
	likely map[term.Term]term.Term
}

func (s *scope) variable(number int) value { return value{hole: s.first + variable(number)} }

// place is what follows a goal.
type place struct {
	// last is set if the function ends with it.
	last bool
	// cutFollows is set if the very next thing is a cut of any choices that it leaves.
	cutFollows bool
}

// maxFlows is how many flows may go on side by side, each with its own copy of the code.
const maxFlows = 4

// goals lowers a sequence. In last place it ends every flow, and returns none.
func (l *lowering) goals(flows []*flow, goals []pattern.Goal, s *scope, at place) []*flow {
	for i := range goals {
		here := at
		if i < len(goals)-1 {
			here = place{cutFollows: goals[i+1].Kind == pattern.Cut}
		}
		if len(flows) > maxFlows && !l.direct() && !pattern.HasCut(goals[i:]) {
			for _, f := range flows {
				f.push()
			}
			flows = gather(flows...)
		}
		if len(flows) > 0 {
			flows = gather(l.goal(flows, &goals[i], s, here)...)
		}
	}
	if !at.last {
		return flows
	}
	if l.direct() || l.Waits {
		flows = l.wake(flows)
	}
	for _, f := range flows {
		f.succeed()
	}
	return nil
}

func (f *flow) succeed() {
	switch {
	case !f.direct():
		f.push()
		f.emit(ir.Proceed)
	case len(f.pending) > 0 && f.fn.Flavour == ir.Only:
		f.jump(f.exit(ir.GiveUp))
	default:
		for _, u := range f.unbuilt {
			f.values[u.output] = f.build(u.scope, u.code)
		}
		var results []*ir.Expr
		for _, output := range f.outputs {
			results = append(results, f.force(value{hole: output}).expr())
		}
		f.emit(ir.Succeed, results...)
	}
}

func (l *lowering) goal(flows []*flow, g *pattern.Goal, s *scope, at place) []*flow {
	switch g.Kind {
	case pattern.Call:
		return l.call(flows, g, s, at)
	case pattern.Or, pattern.IfElse:
		return l.branches(l.wake(flows), g, s, at)
	case pattern.Unify:
	case pattern.Fail:
		if l.Waits { // a goal may have effects
			flows = l.wake(flows)
		}
	default:
		flows = l.wake(flows)
	}
	flows = slices.Clone(flows)
	for i, f := range flows {
		switch g.Kind {
		case pattern.Unify:
			flows[i] = f.match(s, g.Args[1], f.operand(s, g.Args[0]))
		case pattern.Is:
			flows[i] = f.is(s, g)
		case pattern.Compare:
			flows[i] = f.compare(s, g)
		case pattern.Test:
			flows[i] = f.test(s, g)
		case pattern.Cut:
			f.cut(s.cutLevel)
		case pattern.Fail:
			flows[i] = f.fail()
		}
	}
	return flows
}

// branches lowers a disjunction or an if-then-else.
func (l *lowering) branches(flows []*flow, g *pattern.Goal, s *scope, at place) []*flow {
	before, inside := l.newReg(), *s
	inside.cutLevel = l.newReg()
	var choices []*choice
	for _, f := range flows {
		f.enterScope(before)
		choices = append(choices, f.try())
		f.enterScope(inside.cutLevel)
	}
	if g.Kind == pattern.IfElse {
		flows = l.wake(l.goals(flows, g.If, &inside, place{cutFollows: true}))
		for _, f := range flows {
			f.cut(before)
		}
	}
	done := l.goals(gather(flows...), g.Then, s, at)
	if g.Kind == pattern.Or {
		done = l.leaveScope(done, before, at)
	}
	var others []*flow
	for _, c := range choices {
		others = append(others, c.alternatives()...)
	}
	return append(done, l.goals(gather(others...), g.Else, s, at)...)
}
