package lower

import (
	"github.com/login-lang/loginc/codegen/analysis"
	"github.com/login-lang/loginc/codegen/ir"
	"github.com/login-lang/loginc/runtime/pattern"
	"github.com/login-lang/loginc/runtime/term"
)

// maxUnrolled is the largest part of a pattern that gets a write path of its
// own. Beyond it the copies would grow with the square of the pattern's depth.
const maxUnrolled = 16

// maxUnrolledGround is the largest ground pattern that is unrolled instead of being unified with a constant.
func (l *lowering) maxUnrolledGround() int {
	if l.Keys.Login || l.isCompact() {
		return 2
	}
	return 8
}

// matcher unrolls the steps that the interpreter takes to match a pattern.
type matcher struct {
	*scope
	live, nested bool
	// given is set inside an input, whose records are there to be read.
	given bool
	// output is set for an argument that every known call leaves unbound, so that reading it need not be quick.
	output bool
	// likely is the shape that the term probably has, or 0.
	likely term.Term
}

// match unifies a value with a pattern, and returns the flow in which that succeeds.
func (f *flow) match(s *scope, code pattern.Code, v value) *flow {
	return f.matchWith(matcher{scope: s}, code, v)
}

func (f *flow) matchWith(m matcher, code pattern.Code, v value) *flow {
	if f == nil {
		return nil
	}
	v = f.best(v)
	switch w := code[0]; {
	case w == pattern.Void:
		return f
	case w.IsVar():
		return f.unifySides(m, m.variable(w.Index()), v)
	case w.IsImmediate():
		return f.unify(constant(w), v)
	case w == pattern.Live:
		m.live = true
		return f.matchWith(m, code[1:], v)
	case w == pattern.Both:
		m.live = false
		parts := code.Parts()
		return f.matchWith(m, parts[0], v).matchWith(m, parts[1], v)
	case w.IsOpen() && w.Slots() == 0:
		return f.constrain(v, pattern.ShapeOf(w))
	case v.hole != 0:
		if next, done := f.matchHole(m, code, v); done {
			return next
		}
		return f.matchWith(m, code, f.force(v))
	case !w.IsOpen() && !analysis.HasParts(w), f.isBestBuilt(m, code, v):
		return f.unifySides(m, f.build(m.scope, code), v)
	case w.IsOpen():
		return f.matchOpen(m, code, v)
	}
	return f.matchClosed(m, code, v)
}

// isBestBuilt reports whether to build a pattern whole and unify, instead of unrolling it.
func (f *flow) isBestBuilt(m matcher, code pattern.Code, v value) bool {
	return len(code) > f.maxUnrolledGround() && analysis.IsGround(code) ||
		m.output && isClosed(code) && f.facts[v.reg] != unbound && v.state == unexamined ||
		f.isCompact() && !m.given && f.isLongRow(m.scope, code)
}

// isLongRow reports whether a pattern is a list of many new variables. With no write path, it is best built whole.
func (f *flow) isLongRow(s *scope, code pattern.Code) bool {
	const many = 5
	items := 0
	for ; code[0] == pattern.Cons; code, items = code[2:], items+1 {
		if w := code[1]; w != pattern.Void && (!w.IsVar() || f.best(s.variable(w.Index())) != s.variable(w.Index())) {
			return false
		}
	}
	return items >= many && code[0] == term.Nil
}

// unifySides keeps the interpreter's sides, which decide the order in which disjunctions wake.
func (f *flow) unifySides(m matcher, written, met value) *flow {
	if m.isArgument {
		return f.unify(met, written)
	}
	return f.unify(written, met)
}

func (f *flow) unify(a, b value) *flow {
	if f == nil {
		return nil
	}
	a, b = f.best(a), f.best(b)
	switch {
	case a == b:
	case a.hole > b.hole: // the younger hole becomes the alias, since it goes out of scope first
		return f.fillHole(a, b)
	case b.hole != 0:
		return f.fillHole(b, a)
	case f.facts[a.reg] == unbound && b.state >= evaluated:
		f.bind(a, b)
	case f.facts[b.reg] == unbound && a.state >= evaluated:
		f.bind(b, a)
	case a.word.IsImmediate():
		return f.unifyConstant(b, a.word)
	case b.word.IsImmediate():
		return f.unifyConstant(a, b.word)
	case a.state == small && b.state >= settled, b.state == small && a.state >= settled:
		f.require(ir.Eq.Of(a.expr(), b.expr()))
	case a.state == small:
		f.bindOrEqual(f.deref(b), a)
	case b.state == small:
		f.bindOrEqual(f.deref(a), b)
	case a.state >= settled && b.state == unexamined:
		b = f.deref(b)
		f.unifyUnless(ir.Binds.Of(b.expr(), a.expr()), a, b)
	case b.state >= settled && a.state == unexamined:
		a = f.deref(a)
		f.unifyUnless(ir.Binds.Of(a.expr(), b.expr()), a, b)
	case f.procedure.Recursive && (a.state == unexamined && a.bound == 0 || b.state == unexamined && b.bound == 0):
		a, b = f.deref(a), f.deref(b)
		if f.mayBeConstant(a) && f.mayBeConstant(b) && len(f.pending) > 0 { // a search, which fails on most of what it tries
			f.require(ir.Not.Of(ir.Differ.Of(a.expr(), b.expr())))
		}
		f.unifyUnless(ir.BindsOne.Of(a.expr(), b.expr()), a, b)
	default:
		if len(f.pending) > 0 && !f.isCompact() && f.mayBeConstant(a) && f.mayBeConstant(b) && (a.bound != 0 || b.bound != 0 || f.direct()) {
			f.require(ir.Not.Of(ir.Differ.Of(a.expr(), b.expr())))
		}
		f.unifyUnless(nil, a, b)
	}
	return f
}

func (f *flow) mayBeConstant(v value) bool {
	return v.key == 0 && f.facts[v.reg] != unbound && (v.bound == 0 || f.Symbols.IsVague(v.bound.Sort()))
}

func (f *flow) fillHole(hole, v value) *flow {
	if hole.bound != 0 {
		if f = f.constrain(v, hole.bound); f == nil {
			return nil
		}
	}
	if v = f.best(v); v.hole != 0 && f.variableNames[v.hole] == "" {
		f.variableNames[v.hole] = f.variableNames[hole.hole]
	}
	f.define(hole.hole, v)
	return f
}

// unifyUnless calls the machine unless a test in line has bound one side, as an output usually needs.
func (f *flow) unifyUnless(bound *ir.Expr, a, b value) {
	f.unifies()
	f.require(either(bound, ir.Unify.Of(a.expr(), b.expr())))
}

func (f *flow) unifyConstant(v value, word term.Term) *flow {
	switch {
	case v.reg == 0 || v.key != 0 || v.state == small && word.IsAtom():
		return f.fail()
	case v.state >= settled:
		f.require(ir.Eq.Of(v.expr(), ir.Word(word)))
		f.learn(v, constant(word))
	default:
		f.bindOrEqual(f.deref(v), constant(word))
	}
	return f
}

// bindOrEqual unifies a dereferenced value with an atom or a small integer.
func (f *flow) bindOrEqual(v, immediate value) {
	test := ir.Eq.Of(v.expr(), immediate.expr())
	// A feature of a known sort may still be unbound, in a record that stands for a disjunction until that unfolds.
	if v.state < evaluated {
		test = ir.Or.Of(test, ir.Binds.Of(v.expr(), immediate.expr()))
	}
	if f.unifies(); f.Keys.Login {
		test = ir.Or.Of(test, ir.Admits.Of(v.expr(), immediate.expr()))
	}
	f.require(test)
	f.learn(v, immediate)
}

func (f *flow) bind(variable, to value) {
	f.leaves(bindings)
	f.do(ir.Bind, variable.expr(), to.expr())
	f.learn(variable, to)
}

// writePath returns the flow in which a dereferenced value is unbound, or is just
// the type that a definition gave it, and becomes the pattern built whole. It
// returns nil if the pattern gets no such path.
func (f *flow) writePath(m matcher, code pattern.Code, v value) *flow {
	if v.state >= evaluated && v.bound == 0 || m.given && code[0].IsOpen() || f.isCompact() || m.nested && len(code) > maxUnrolled {
		return nil
	}
	var blank *ir.Expr
	typed := v.bound
	if typed == 0 {
		if blank = ir.IsVar.Of(v.expr()); code[0].IsOpen() {
			typed = f.TypeAbove(code[0].Sort())
		}
	}
	if m.live || v.bound != 0 {
		if code = f.applied(m.scope, code, v.bound); code == nil {
			return nil
		}
	}
	bind := ir.Bind
	if typed != 0 && (v.bound != 0 || !f.Symbols.IsVague(typed.Sort())) {
		blank, bind = either(blank, ir.IsJust.Of(v.expr(), ir.Word(typed))), ir.Become
	}
	return f.branch(blank).write(m, code, v, bind)
}

func (f *flow) write(m matcher, code pattern.Code, v value, bind *ir.Op) *flow {
	built, checks := f.buildChecked(m.scope, code)
	f.leaves(bindings)
	f.do(bind, v.expr(), built.expr())
	return f.check(checks)
}

func isCompound(v value, key term.Term) *ir.Expr {
	if key == pattern.Cons {
		return ir.IsList.Of(v.expr())
	}
	return ir.And.Of(ir.IsStruct.Of(v.expr()), ir.Eq.Of(ir.Functor.Of(v.expr()), ir.Word(key)))
}

func (f *flow) matchClosed(m matcher, code pattern.Code, v value) *flow {
	key := code[0]
	if known := v.exactKey(); known != 0 && known != key || v.state == small || v.word.IsBox() {
		return f.fail()
	}
	var write *flow
	if v.key != key {
		v = f.deref(v)
		if f.facts[v.reg] == unbound && !m.live {
			return f.write(m, code, v, ir.Bind)
		}
		functor := key
		if key == pattern.Cons {
			functor = term.Functor(term.Dot, 2)
		}
		other := f.branch(ir.Negate(isCompound(v, key)))
		write = other.writePath(m, code, v)
		if v.state >= settled || write != nil && !f.Keys.Login {
			other.fail()
		} else {
			adapted := f.adapt(other, v, ir.Closed.Of(v.expr(), ir.Word(functor)))
			f.learn(v, adapted)
			v = adapted
		}
		v = f.refine(v, settled, key)
	}
	for i, part := range code.Parts() {
		if f != nil && part[0] != pattern.Void {
			f = f.matchWith(matcher{scope: m.scope, nested: true, given: m.given}, part, f.partOf(v, i))
		}
	}
	return join(f, write)
}

// adapt joins the flow in which v already has the form wanted with the other,
// where the machine gives it that form. It returns the term to read from.
func (f *flow) adapt(other *flow, v value, adapt *ir.Expr) value {
	adapted := value{reg: f.compute(v.expr())}
	f.copies[adapted.reg] = v.reg
	other.unifies()
	other.leaves(cells)
	other.set(adapted.reg, adapt)
	other.require(ir.Ne.Of(adapted.expr(), ir.Word(0)))
	f.rejoin(other)
	return adapted
}
