package lower

import (
	"github.com/login-lang/loginc/codegen/analysis"
	"github.com/login-lang/loginc/codegen/ir"
	"github.com/login-lang/loginc/runtime/pattern"
	"github.com/login-lang/loginc/runtime/term"
	"github.com/login-lang/loginc/runtime/wam"
)

// inquiry is matches/2 as tests in line. They bind nothing, so where they cannot
// decide, as on a disjunction, the built-in starts again from the flow before them.
type inquiry struct {
	scope     *scope
	general   *flow
	undecided bool
	// likely is the shape that the next record probably has, or 0.
	likely term.Term
}

// matches lowers a call of matches/2.
func (f *flow) matches(s *scope, g *pattern.Goal, callee *analysis.Procedure) *flow {
	var subjects []value
	inLine := true
	for subject, wanted := range analysis.MatchedPairs(*g) {
		subjects = append(subjects, f.force(f.operand(s, subject)))
		wanted.Words(func(w term.Term) {
			inLine = inLine && w != term.FoldedShape && w.Kind() != term.KindBox && (!w.IsOpen() || w.Slots() == 0 || !f.isTypedList(w))
			if w.IsOpen() && w.Slots() > 0 {
				f.leaves(bindings | cells) // a record may take a feature from its definition
			}
		})
	}
	if !inLine {
		return f.callBuiltin(g, callee, f.operands(s, g.Args))
	}
	q, i := &inquiry{scope: s, general: f.fork()}, 0
	clear(q.general.facts)
	for subject, wanted := range analysis.MatchedPairs(*g) {
		q.likely = s.likely[subject[0]]
		f, i = q.test(f, wanted, subjects[i], false), i+1
	}
	if !q.undecided {
		return f
	}
	return join(f, q.general.callBuiltin(g, callee, q.general.operands(s, g.Args)))
}

func (q *inquiry) leaveIf(f *flow, undecided *ir.Expr) {
	q.undecided = true
	f.leaveIf(undecided, q.general.block)
}

func (q *inquiry) test(f *flow, code pattern.Code, v value, asksValue bool) *flow {
	w := code[0]
	switch {
	case f == nil || w == pattern.Void && !asksValue:
		return f
	case analysis.IsBoth(f.Symbols, w):
		parts := code.Parts()
		return q.test(q.test(f, parts[0], v, asksValue), parts[1], v, asksValue)
	case w == pattern.Void || w.IsVar():
		return q.variable(f, f.operand(q.scope, code), v, asksValue)
	}
	v = f.inRegister(f.deref(v))
	switch {
	case w.IsImmediate():
		f.require(ir.Eq.Of(v.expr(), ir.Word(w)))
		return f
	case w.IsOpen():
		return q.record(f, code, v)
	}
	other := f.branch(ir.Negate(isCompound(v, w)))
	if f.Keys.Login {
		q.leaveIf(other, ir.IsOpen.Of(v.expr()))
	}
	other.fail()
	v = f.refine(v, settled, w)
	for i, part := range code.Parts() {
		if f != nil {
			f = q.test(f, part, f.partOf(v, i), false)
		}
	}
	return f
}

func (q *inquiry) variable(f *flow, wanted, v value, asksValue bool) *flow {
	if wanted.hole == 0 || wanted.bound != 0 {
		a, b := f.inRegister(f.deref(wanted)).expr(), f.inRegister(f.deref(v)).expr()
		q.leaveIf(f, ir.Negate(ir.And.Of(ir.IsImmediate.Of(a), ir.IsImmediate.Of(b))))
		f.require(ir.Eq.Of(a, b))
		return f
	}
	if v = f.best(v); asksValue && v.state < settled {
		v = f.deref(v)
		f.require(ir.IsValue.Of(v.expr()))
	}
	f.define(wanted.hole, v)
	return f
}

func (q *inquiry) record(f *flow, code pattern.Code, v value) *flow {
	shape := pattern.ShapeOf(code[0])
	if s := shape.Sort(); s != term.Top && !f.within(v, s) {
		f.leaves(bindings | cells)
		f.requireSort(v, s, ir.IsOf, !f.Symbols.HasDerived())
	}
	if shape.Slots() == 0 {
		return f
	}
	layout, places, mask := f.expect(q.likely, shape)
	q.likely = 0
	view := value{reg: f.compute(v.expr())}
	other := f.branch(ir.Negate(f.layoutTest(v, term.Top, layout)))
	other.leaves(bindings | cells)
	other.set(view.reg, ir.Features.Of(v.expr(), ir.Word(term.Shape(term.Top, shape.Layout())), ir.Bits(mask)))
	q.leaveIf(other, ir.Eq.Of(view.expr(), ir.Named("Undecided", wam.Undecided)))
	other.require(ir.Ne.Of(view.expr(), ir.Word(0)))
	f.rejoin(other)
	slots := make([]value, len(places))
	for i, at := range places {
		slots[i] = value{reg: f.compute(ir.Slot.Of(view.expr(), ir.Int(int64(at+1))))}
	}
	for i, part := range code.Parts() {
		f = q.test(f, part, slots[i], f.Symbols.Feature(shape.Layout(), i).Label.IsAtom())
	}
	return f
}

func either(a, b *ir.Expr) *ir.Expr {
	if a == nil {
		return b
	}
	return ir.Or.Of(a, b)
}

// subsort lowers subsort/2 against a sort that is written out.
func (f *flow) subsort(v value, s term.Sort) *flow {
	if v = f.best(v); !f.within(v, s) {
		f.requireSort(f.inRegister(f.deref(v)), s, ir.Within, true)
	}
	return f
}

// requireSort tests a value in line, and then asks the machine. If the hierarchy alone
// decides, and the test in line misses nothing in it, a declared sort fails without asking.
func (f *flow) requireSort(v value, s term.Sort, ask *ir.Op, byHierarchy bool) {
	quick, full := f.sortTest(v, s, 0), ask.Of(v.expr(), ir.Word(term.Shape(s, 0)))
	if byHierarchy && !f.isCompact() && quick != nil && s.Kind() == term.Declared &&
		(quick.Op == ir.UnderAny || quick.Op == ir.Under && len(f.Symbols.Lattice().Code(s.Index())) == 2) {
		full = ir.And.Of(ir.Not.Of(ir.IsDeclared.Of(v.expr())), full)
	}
	f.require(either(quick, full))
}
