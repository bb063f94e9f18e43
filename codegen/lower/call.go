package lower

import (
	"slices"

	"github.com/login-lang/loginc/codegen/analysis"
	"github.com/login-lang/loginc/codegen/ir"
	"github.com/login-lang/loginc/frontend/syntax"
	"github.com/login-lang/loginc/runtime/pattern"
	"github.com/login-lang/loginc/runtime/term"
)

func (l *lowering) call(flows []*flow, g *pattern.Goal, s *scope, at place) []*flow {
	callee := l.Callee(g)
	if callee.Generator != analysis.NoGenerator && !l.isCompact() && (!at.last || l.direct()) {
		flows = l.wake(flows)
		for i, f := range flows {
			flows[i] = f.enumerate(g, s)
		}
		return flows
	}
	if callee.Inline && !l.isCompact() && callee.Size*len(flows) <= l.inlineBudget {
		l.inlineBudget -= callee.Size * len(flows)
		return l.inline(l.wake(flows), g, s, at)
	}
	isBuiltin := callee.Builtin != nil && callee.Builtin.Deterministic
	if isBuiltin || l.Waits || l.direct() || l.mayCallDirect(callee, at) {
		flows = l.wake(flows)
	}
	var done []*flow
	for _, f := range flows {
		if isBuiltin && callee.Name == syntax.MatchGoal {
			done = append(done, f.matches(s, g, callee))
			continue
		}
		if isBuiltin && callee.Name == "subsort" && g.Args[1][0].IsOpen() && len(g.Args[1]) == 1 {
			done = append(done, f.subsort(f.operand(s, g.Args[0]), g.Args[1][0].Sort()))
			continue
		}
		args := f.operands(s, g.Args)
		switch {
		case isBuiltin && (callee.Builtin.Pure || !l.direct()):
			done = append(done, f.builtin(g, callee, args))
		case l.direct():
			done = append(done, f.callFromDirect(g, callee, args, at))
		case l.mayCallDirect(callee, at) && !f.leavesTestsOpen(callee, args):
			done = append(done, f.tryDirect(g, callee, args, at)...)
		default:
			done = append(done, f.callGeneral(g, callee, args, at))
		}
	}
	return done
}

// mayCallDirect reports whether general code gains by trying a direct function.
// A last call does not, since it needs no frame anyway.
func (l *lowering) mayCallDirect(callee *analysis.Procedure, at place) bool {
	return callee.Placement == analysis.Code && !at.last && !l.isCompact() &&
		(callee.Determinism == analysis.Single || callee.Determinism == analysis.Several && at.cutFollows)
}

// leavesTestsOpen reports whether a call is sure to leave unbound what the callee chooses its clause by.
func (f *flow) leavesTestsOpen(callee *analysis.Procedure, args []value) bool {
	subject := callee.Tree.Subject.Path
	return callee.Determinism == analysis.Single && subject != "" && f.best(args[subject.Steps()[0]]).hole != 0 &&
		callee.Tree.Unknown.Branches == nil && !callee.Commits(callee.Tree.Clauses)
}

func (l *lowering) inline(flows []*flow, g *pattern.Goal, s *scope, at place) []*flow {
	callee, first := l.Callee(g), l.variables+1
	args := l.newVariables(callee.Arity)
	for _, f := range flows {
		f.site(g, callee)
		for i, arg := range g.Args {
			if arg[0] != pattern.Void {
				f.values[args[i]] = f.operand(s, arg)
			}
		}
	}
	done := l.clauses(flows, callee, args, at)
	for _, f := range done {
		f.forgetFrom(first)
	}
	return l.wake(gather(done...))
}

// site notes the goal's position, unless the callee will note its own.
func (f *flow) site(g *pattern.Goal, callee *analysis.Procedure) {
	if g.Site != 0 && (callee == nil || callee.Library || callee.Placement != analysis.Code) {
		f.emit(ir.SetSite).N = g.Site
	}
}

func (f *flow) forceAll(values []value) []*ir.Expr {
	exprs := make([]*ir.Expr, len(values))
	for i, v := range values {
		exprs[i] = f.force(v).expr()
	}
	return exprs
}

func (f *flow) callBuiltin(g *pattern.Goal, callee *analysis.Procedure, args []value) *flow {
	f.emit(ir.SetArgs, f.forceAll(args)...)
	if f.leaves(bindings | cells); !callee.Builtin.Inert {
		f.unifies()
	}
	call := ir.Builtin.Of(&ir.Expr{Op: ir.Predicate, N: int64(callee.Number)})
	if g.Site != 0 {
		call = ir.BuiltinAt.Of(ir.Int(int64(g.Site)), call.Args[0])
	}
	f.require(call)
	return f
}

// callGeneral calls through the machine, and returns the flow after the call, if there is one.
func (f *flow) callGeneral(g *pattern.Goal, callee *analysis.Procedure, args []value, at place) (next *flow) {
	exprs := f.forceAll(args)
	if f.site(g, callee); at.last {
		f.push()
	} else {
		next = f.suspend()
	}
	if callee == f.procedure {
		f.loop(exprs)
		return next
	}
	f.emit(ir.SetArgs, exprs...)
	execute := f.emit(ir.Execute)
	execute.N, execute.Callee = callee.Number, f.general[callee]
	return next
}

func (f *flow) loop(args []*ir.Expr) {
	f.emit(ir.Assign, args...).Results = slices.Clone(f.fn.Params)
	f.jump(f.entry)
}

// versionFor picks a direct function. Its outputs are the holes that the call mentions once.
func (f *flow) versionFor(callee *analysis.Procedure, args []value) *ir.Func {
	var outputs uint64
	bounds := make([]term.Term, len(args))
	for i, arg := range args[:min(len(args), 64)] {
		if hole := f.best(arg).hole; hole != 0 && !slices.ContainsFunc(slices.Concat(args[:i], args[i+1:]), func(o value) bool { return f.best(o).hole == hole }) {
			outputs, bounds[i] = outputs|1<<i, f.best(arg).bound
		}
	}
	return f.version(callee, outputs, bounds)
}

// split returns what a direct function takes, and the holes that it fills.
func (f *flow) split(version *ir.Func, args []value) (inputs []*ir.Expr, outputs []variable) {
	for i, arg := range args {
		if version.IsOutput(i) {
			outputs = append(outputs, f.best(arg).hole)
		} else {
			inputs = append(inputs, f.force(arg).expr())
		}
	}
	return inputs, outputs
}

func (f *flow) callDirect(version *ir.Func, inputs []*ir.Expr, outputs []variable, gaveUp *ir.Block) {
	f.leaves(bindings | cells)
	in := f.emit(ir.CallDirect, inputs...)
	in.Callee, in.Targets = version, []*ir.Block{f.failure(), gaveUp}
	for _, output := range outputs {
		r := f.newReg()
		in.Results = append(in.Results, r)
		f.define(output, value{reg: r, bound: f.valueOf(output).bound})
	}
}

// tryDirect calls a direct function from general code, and the general function if that gives up.
func (f *flow) tryDirect(g *pattern.Goal, callee *analysis.Procedure, args []value, at place) []*flow {
	version := f.versionFor(callee, args)
	inputs, outputs := f.split(version, args)
	f.site(g, callee)
	fallback := f.branch(ir.Not.Of(ir.MayTry.Of(&ir.Expr{Op: ir.Version, N: int64(version.Version)})))
	gaveUp := &flow{lowering: f.lowering, block: &ir.Block{}}
	gaveUp.clear(bindings|cells, f.compute(ir.Mark.Of()), f.compute(ir.Top.Of()))
	gaveUp.jump(fallback.block)
	f.callDirect(version, inputs, outputs, gaveUp.block)
	return []*flow{f, fallback.callGeneral(g, callee, args, at)}
}

func (f *flow) callFromDirect(g *pattern.Goal, callee *analysis.Procedure, args []value, at place) *flow {
	if callee.Placement != analysis.Code || callee.Determinism == analysis.Searching {
		f.jump(f.exit(ir.GiveUp))
		return nil
	}
	version := f.versionFor(callee, args)
	inputs, outputs := f.split(version, args)
	f.site(g, callee)
	if version == f.fn && at.last && len(f.pending) == 0 && len(f.unbuilt) == 0 &&
		slices.EqualFunc(outputs, f.outputs, func(hole, own variable) bool { return hole == f.valueOf(own).hole }) {
		f.loop(inputs)
		return nil
	}
	if f.callDirect(version, inputs, outputs, f.exit(ir.GiveUp)); version.Flavour == ir.First {
		f.becomeUnsure()
	}
	return f
}
