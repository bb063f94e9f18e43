package lower

import (
	"slices"

	"github.com/login-lang/loginc/codegen/analysis"
	"github.com/login-lang/loginc/codegen/ir"
	"github.com/login-lang/loginc/frontend/syntax"
	"github.com/login-lang/loginc/runtime/pattern"
	"github.com/login-lang/loginc/runtime/symbol"
	"github.com/login-lang/loginc/runtime/term"
)

// within reports whether a value is known to be of a sort.
func (f *flow) within(v value, s term.Sort) bool {
	switch {
	case v.word.IsImmediate():
		return f.Symbols.Admits(s, symbol.Constant{Word: v.word})
	case v.state == small:
		return f.Symbols.Subsumes(s, f.Symbols.BaseSort(symbol.Constant{Word: term.Int(0)}))
	case v.key == pattern.Cons:
		return f.Symbols.Subsumes(s, f.Symbols.ListSort())
	}
	// A number or a string with features is an ordinary compound, and of no sort that holds numbers.
	return v.bound != 0 && (v.bound.Sort() == s || f.Symbols.Subsumes(s, v.bound.Sort()) && !f.Symbols.IsVague(s)) || s == term.Top && v.state >= evaluated
}

// narrower returns the bound of what has both, or 0 unless that is simply a sort.
func (l *lowering) narrower(a, b term.Term) term.Term {
	if a == 0 || b == 0 {
		return a | b
	}
	s, meets := l.Symbols.Meet(a.Sort(), b.Sort())
	if _, isConstant := l.Symbols.Constant(s); !meets || isConstant {
		return 0
	}
	return term.Shape(s, 0)
}

// constrain unifies a value with a simple constraint.
func (f *flow) constrain(v value, required term.Term) *flow {
	if f == nil || required.IsImmediate() {
		return f.unify(constant(required), v)
	}
	switch v = f.best(v); {
	case v.hole != 0 && f.narrower(v.bound, required) != 0:
		f.values[v.hole] = value{hole: v.hole, bound: f.narrower(v.bound, required)}
		return f
	case f.within(v, required.Sort()):
		return f
	case v.word.IsImmediate():
		return f.fail()
	}
	v = f.inRegister(f.deref(v))
	test := ir.Narrow.Of(v.expr(), ir.Word(required))
	if quick := f.sortTest(v, required.Sort(), 0); quick != nil {
		test = ir.Or.Of(quick, test)
	}
	f.unifies()
	f.require(test)
	if v.state = max(v.state, evaluated); v.bound == 0 || f.Symbols.Subsumes(v.bound.Sort(), required.Sort()) {
		v.bound = required
	}
	f.learn(v, v)
	return f
}

func (f *flow) inRegister(v value) value {
	if v.reg == 0 {
		v.reg, v.word = f.compute(v.expr()), 0
	}
	return v
}

// sortTest returns a test in line that a dereferenced value is of a sort, which may miss some
// that are. If a layout is given, the value must also have it. It returns nil if there is no such test.
func (f *flow) sortTest(v value, s term.Sort, layout term.Layout) *ir.Expr {
	span, among := ir.Under, ir.UnderAny
	if layout != 0 {
		span, among = ir.Is, ir.IsAmong
	}
	test := func(op *ir.Op, first term.Sort, n uint64) *ir.Expr {
		if op == span {
			return op.Of(v.expr(), ir.Word(term.Shape(first, layout)), ir.Int(int64(n)))
		}
		return op.Of(v.expr(), ir.Word(term.Shape(first, layout)), ir.Bits(n))
	}
	base := func(constant term.Term) bool {
		return layout == 0 && f.Symbols.Subsumes(s, f.Symbols.BaseSort(symbol.Constant{Word: constant}))
	}
	switch {
	case s == term.Top && layout != 0:
		return ir.HasLayout.Of(v.expr(), ir.Word(term.Shape(s, layout)))
	case base(term.Int(0)):
		return ir.IsInt.Of(v.expr())
	case base(term.True):
		return ir.IsText.Of(v.expr())
	case base(term.Nil):
		return ir.Or.Of(ir.IsList.Of(v.expr()), ir.Eq.Of(v.expr(), ir.Word(term.Nil)))
	case s.Kind() == term.Root || s.Kind() == term.Declared && layout != 0 && f.Symbols.IsVague(s):
		return test(span, s, 0)
	case s.Kind() == term.Top:
		return nil
	}
	set := f.Symbols.Parts(s)
	if len(set.Loose) > 0 || slices.ContainsFunc(set.Nodes, func(n uint32) bool { return f.Symbols.IsVague(term.Sort(n)) }) {
		return nil
	}
	hierarchy, first, last := f.Symbols.Lattice(), ^uint32(0), uint32(0)
	for _, node := range set.Nodes {
		code := hierarchy.Code(node)
		first, last = min(first, code[0]), max(last, code[len(code)-1])
	}
	if node := set.Nodes[0]; len(set.Nodes) == 1 && len(hierarchy.Code(node)) == 2 {
		return test(span, term.Sort(first), uint64(last-first)) // which may start before the sort, with a second parent's children
	} else if last-first >= 64 {
		return test(span, term.Sort(node), uint64(hierarchy.Tables().Last[node]-node))
	}
	var bits uint64
	for below := first; below <= last; below++ {
		if slices.ContainsFunc(set.Nodes, func(n uint32) bool { return hierarchy.Subsumes(n, below) }) {
			bits |= 1 << (below - first)
		}
	}
	return test(among, term.Sort(first), bits)
}

// applied returns a pattern with its definitions applied, to be built in place of a term of the required shape, or nil.
func (f *flow) applied(s *scope, code pattern.Code, required term.Term) pattern.Code {
	applied := f.Image.Definitions.Applied(f.Symbols, code, required)
	// A tag can name what is built only if this is where its variable gets a value.
	seen, possible := map[variable]bool{}, true
	inAlternatives := 0
	for pc := 0; pc < len(applied); pc++ {
		switch w := applied[pc]; {
		case w.Kind() == term.KindBox:
			pc += w.Arity()
		case w == term.FoldedShape:
			inAlternatives = max(inAlternatives, applied.Skip(pc))
		case w.IsVar():
			seen[f.best(s.variable(w.Index())).hole] = true
		case pattern.Op(w) == pattern.Name && pc >= inAlternatives:
			tag := f.best(s.variable(pattern.Operand(w)))
			possible, seen[tag.hole] = possible && tag.hole != 0 && tag.bound == 0 && !seen[tag.hole], true
		}
	}
	if !possible {
		return nil
	}
	return applied
}

// matchHole gives a hole its value from a pattern, if the pattern can be built for it.
func (f *flow) matchHole(m matcher, code pattern.Code, hole value) (next *flow, done bool) {
	if m.live || hole.bound != 0 {
		if code = f.applied(m.scope, code, hole.bound); code == nil {
			return f, false
		}
		f.values[hole.hole] = value{hole: hole.hole} // the pattern now says it
	}
	built, checks := f.buildChecked(m.scope, code)
	return f.unify(built, hole).check(checks), true
}

// check holds the values that were put in a record to what its definition requires.
func (f *flow) check(checks []check) *flow {
	for _, c := range checks {
		f = f.constrain(c.value, c.required)
	}
	return f
}

func (f *flow) matchOpen(m matcher, code pattern.Code, v value) *flow {
	shape := pattern.ShapeOf(code[0])
	switch {
	case shape.Slots() == 0:
		return f.constrain(v, shape)
	case f.isTypedList(shape): // its type must be whole before the items are held to it
		typed := f.force(value{hole: f.newVariables(1)[0]})
		return f.readOpen(m, code, typed).unify(typed, v)
	case v.word.IsImmediate() || v.state == small:
		return f.fail()
	}
	return f.readOpen(m, code, v)
}

func (l *lowering) isTypedList(shape term.Term) bool {
	last := l.Symbols.Feature(shape.Layout(), shape.Slots()-1).Label
	return shape.Sort() == l.Symbols.ListSort() && last.IsAtom() && l.Symbols.Name(last) == syntax.EachLabel
}

// readOpen tests for the layout that is expected, and leaves any other term to the machine.
func (f *flow) readOpen(m matcher, code pattern.Code, v value) *flow {
	v = f.inRegister(f.deref(v))
	shape, bound := pattern.ShapeOf(code[0]), f.narrower(v.bound, term.Shape(code[0].Sort(), 0))
	if bound == 0 {
		bound = term.Shape(shape.Sort(), 0)
	}
	layout, places, mask := f.expect(m.likely, term.Shape(bound.Sort(), shape.Layout()))
	other := f.branch(ir.Negate(f.layoutTest(v, shape.Sort(), layout)))
	write := other.writePath(m, code, v)
	view := f.adapt(other, v, ir.View.Of(v.expr(), ir.Word(shape), ir.Bits(mask)))
	if !f.Symbols.IsVague(bound.Sort()) {
		v.bound = bound
	}
	v.state = max(v.state, evaluated)
	f.learn(v, v)
	parts, slots := code.Parts(), make([]value, len(places))
	for i, at := range places {
		slots[i] = f.slotOf(view, at, bound.Sort(), f.Symbols.Feature(layout, at).Label)
	}
	for i, part := range parts {
		f = f.matchWith(matcher{scope: m.scope, nested: true, given: m.given}, part, slots[i])
	}
	return join(f, write)
}

// expect returns the layout expected for a shape, with the places of the shape's features in it, and those as bits.
func (l *lowering) expect(likely, shape term.Term) (layout term.Layout, places []int, mask uint64) {
	layout = l.ExpectedOf(likely, shape)
	for slot := range shape.Slots() {
		places = append(places, l.Symbols.Slot(layout, l.Symbols.Feature(shape.Layout(), slot).Label))
		mask |= 1 << places[slot]
	}
	if layout.Size() > analysis.MaxExpected {
		mask = 0
	}
	return layout, places, mask
}

func (f *flow) layoutTest(v value, s term.Sort, layout term.Layout) *ir.Expr {
	if layout.IsPositional() && s == term.Top { // a folded disjunction has such a layout too
		return ir.IsJust.Of(v.expr(), ir.Word(term.Shape(s, layout)))
	}
	if !layout.IsPositional() && s.Kind() == term.Declared && len(f.Symbols.Lattice().Code(s.Index())) > 2 && f.within(v, s) {
		s = term.Top
	}
	return f.sortTest(v, s, layout)
}

// slotOf loads a feature, of which all is known that the owner's definition says in one word.
func (f *flow) slotOf(view value, at int, owner term.Sort, label term.Term) value {
	required, _ := f.Image.Definitions.Requirement(f.Symbols, owner, label)
	if required.IsImmediate() {
		return constant(required)
	}
	slot := value{reg: f.compute(ir.Slot.Of(view.expr(), ir.Int(int64(at+1)))), bound: required}
	f.learn(slot, slot)
	return slot
}

// unbuilt is an output of a direct function that is built when its clause succeeds.
type unbuilt struct {
	output variable
	scope  *scope
	code   pattern.Code
}

// putOff returns a record pattern for an output as it can be built last, or nil. Its variables then
// stay holes that have a sort, and reach it as values, instead of being open terms that are merged away.
func (l *lowering) putOff(clause analysis.Clause, argument int) pattern.Code {
	if !l.fn.IsOutput(argument) || l.endsInSelfCall(clause.Body) {
		return nil
	}
	applied, typed, plain := l.Image.Definitions.Applied(l.Symbols, clause.Head[argument], l.fn.Bounds[argument]), false, true
	applied.Words(func(w term.Term) {
		typed, plain = typed || w == pattern.Both, plain && pattern.Op(w) != pattern.Name && w != term.FoldedShape
	})
	if !typed || !plain || applied[0] == pattern.Both {
		return nil
	}
	return applied
}

func (l *lowering) endsInSelfCall(goals []pattern.Goal) bool {
	if len(goals) == 0 {
		return false
	}
	last := &goals[len(goals)-1]
	return last.Kind == pattern.Call && l.Callee(last) == l.procedure || l.endsInSelfCall(last.Then) || l.endsInSelfCall(last.Else)
}

// requireAll holds the variables of an applied pattern to their requirements, and returns the pattern without those.
func (f *flow) requireAll(s *scope, applied pattern.Code) (*flow, pattern.Code) {
	var plain pattern.Code
	for pc := 0; pc < len(applied); pc++ {
		switch w := applied[pc]; {
		case w == pattern.Both:
			f, plain = f.constrain(s.variable(applied[pc+1].Index()), applied[pc+2]), append(plain, applied[pc+1])
			pc += 2
		case w.Kind() == term.KindBox:
			plain = append(plain, applied[pc:pc+1+w.Arity()]...)
			pc += w.Arity()
		default:
			plain = append(plain, w)
		}
	}
	return f, plain
}
