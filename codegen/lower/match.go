package lower

import (
	"github.com/login-lang/loginc/codegen/analysis"
	"github.com/login-lang/loginc/codegen/ir"
	"github.com/login-lang/loginc/runtime/pattern"
	"github.com/login-lang/loginc/runtime/symbol"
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
		return f.unify(m.variable(w.Index()), v)
	case w.IsImmediate():
		return f.unify(constant(w), v)
	case w == pattern.Live:
		m.live = true
		return f.matchWith(m, code[1:], v)
	case w == pattern.Both:
		m.live = false
		parts := code.Parts()
		return f.matchWith(m, parts[0], v).matchWith(m, parts[1], v)
	case v.hole != 0 && !m.live, !w.IsOpen() && !analysis.HasParts(w), len(code) > f.maxUnrolledGround() && analysis.IsGround(code):
		return f.unify(f.build(m.scope, code), v)
	case w.IsOpen():
		return f.matchOpen(m, code, v)
	}
	return f.matchClosed(m, code, v)
}

func (f *flow) unify(a, b value) *flow {
	if f == nil {
		return nil
	}
	a, b = f.best(a), f.best(b)
	switch {
	case a == b:
	case a.hole > b.hole: // the younger hole becomes the alias, since it goes out of scope first
		f.values[a.hole] = b
	case b.hole != 0:
		f.values[b.hole] = a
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
		f.bindOrUnify(b, a, ir.Unify.Of(a.expr(), b.expr()))
	case b.state >= settled && a.state == unexamined:
		a = f.deref(a)
		f.bindOrUnify(a, b, ir.Unify.Of(a.expr(), b.expr()))
	case f.procedure.Recursive && a.state == unexamined && b.state == unexamined:
		f.bindEither(f.deref(a), f.deref(b))
	default:
		f.unifies()
		f.require(ir.Unify.Of(a.expr(), b.expr()))
	}
	return f
}

// bindEither unifies dereferenced values, in line if just one of them is unbound.
func (f *flow) bindEither(a, b value) {
	one := f.branch(ir.Ne.Of(ir.IsVar.Of(a.expr()), ir.IsVar.Of(b.expr())))
	left := one.branch(ir.IsVar.Of(a.expr()))
	left.bind(a, b)
	one.bind(b, a)
	f.unifies()
	f.require(ir.Unify.Of(a.expr(), b.expr()))
	f.rejoin(one)
	f.rejoin(left)
}

// bindOrUnify binds a dereferenced value if it is unbound, as an output usually is.
func (f *flow) bindOrUnify(v, to value, unify *ir.Expr) {
	unbound := f.branch(ir.IsVar.Of(v.expr()))
	unbound.bind(v, to)
	f.unifies()
	f.require(unify)
	f.rejoin(unbound)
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
	if f.Keys.Login {
		f.bindOrUnify(v, immediate, ir.UnifyConstant.Of(v.expr(), immediate.expr()))
	} else {
		unbound := f.branch(ir.IsVar.Of(v.expr()))
		unbound.bind(v, immediate)
		f.require(ir.Eq.Of(v.expr(), immediate.expr()))
		f.rejoin(unbound)
	}
	f.learn(v, immediate)
}

func (f *flow) bind(variable, to value) {
	f.leaves(bindings)
	f.do(ir.Bind, variable.expr(), to.expr())
}

// writePath returns the flow in which a dereferenced value is unbound, and is
// bound to the pattern built whole. It returns nil if the pattern gets no such path.
func (f *flow) writePath(m matcher, code pattern.Code, v value) *flow {
	if m.live || v.state >= evaluated || f.isCompact() || m.nested && len(code) > maxUnrolled {
		return nil
	}
	write := f.branch(ir.IsVar.Of(v.expr()))
	write.bind(v, write.build(m.scope, code))
	return write
}

func (f *flow) matchClosed(m matcher, code pattern.Code, v value) *flow {
	key := code[0]
	if known := v.exactKey(); known != 0 && known != key || v.state == small || v.word.IsBox() {
		return f.fail()
	}
	var write *flow
	if v.key != key {
		v = f.deref(v)
		functor, is := term.Functor(term.Dot, 2), ir.IsList.Of(v.expr())
		if key != pattern.Cons {
			functor, is = key, ir.And.Of(ir.IsStruct.Of(v.expr()), ir.Eq.Of(ir.Functor.Of(v.expr()), ir.Word(key)))
		}
		other := f.branch(ir.Negate(is))
		write = other.writePath(m, code, v)
		if v.state >= settled || write != nil && !f.Keys.Login {
			other.fail()
		} else {
			other.require(ir.IsBindable.Of(v.expr()))
			v = f.adapt(other, v, ir.Close, functor)
		}
		v = f.refine(v, settled, key)
	}
	for i, part := range code.Parts() {
		if f != nil && part[0] != pattern.Void {
			f = f.matchWith(matcher{scope: m.scope, nested: true}, part, f.partOf(v, i))
		}
	}
	return join(f, write)
}

// adapt joins the flow in which v already has the form wanted with the other,
// where the machine gives it that form. It returns the term to read from.
func (f *flow) adapt(other *flow, v value, op *ir.Op, header term.Term) value {
	adapted := value{reg: f.compute(v.expr())}
	other.unifies()
	other.leaves(cells)
	other.set(adapted.reg, op.Of(v.expr(), ir.Word(header)))
	other.require(ir.Ne.Of(adapted.expr(), ir.Word(0)))
	f.rejoin(other)
	return adapted
}

func (f *flow) matchOpen(m matcher, code pattern.Code, v value) *flow {
	shape := pattern.ShapeOf(code[0])
	if v.word.IsImmediate() {
		if shape.Slots() > 0 || !f.Symbols.Admits(shape.Sort(), symbol.Constant{Word: v.word}) {
			return f.fail()
		}
		return f
	}
	if v = f.deref(v); v.reg == 0 {
		v.reg = f.compute(v.expr())
	}
	other := f.branch(ir.Negate(ir.And.Of(ir.IsOpen.Of(v.expr()), ir.Eq.Of(ir.Shape.Of(v.expr()), ir.Word(shape)))))
	write := other.writePath(m, code, v)
	view := f.adapt(other, v, ir.Open, shape)
	for i, part := range code.Parts() {
		if f != nil && part[0] != pattern.Void {
			slot := value{reg: f.compute(ir.Slot.Of(view.expr(), ir.Int(int64(i+1))))}
			f = f.matchWith(matcher{scope: m.scope, nested: true}, part, slot)
		}
	}
	return join(f, write)
}
