package bytecode

import (
	"slices"

	"github.com/login-lang/loginc/runtime/pattern"
	"github.com/login-lang/loginc/runtime/term"
)

// maxUnrolled is the longest pattern that becomes instructions, which take ten times its room.
const maxUnrolled = 256

// isUnrolled reports whether a pattern is a closed compound that gets instructions of its own.
func isUnrolled(code pattern.Code) bool {
	return len(code) <= maxUnrolled && (code[0] == pattern.Cons || code[0].Kind() == term.KindFunctor)
}

func isLeaf(code pattern.Code) bool {
	return code[0].IsVar() || code[0].IsImmediate() || code[0] == pattern.Void
}

func (d *decoder) isNew(w term.Term) bool { return w.IsVar() && d.homes[w.Index()] == undefined }

// leaf returns the operand for a variable or a constant inside a compound.
func (d *decoder) leaf(w term.Term) Operand {
	switch {
	case w.IsImmediate():
		return w
	case w.IsVar() && !d.isNew(w):
		return reads(d.homes[w.Index()])
	}
	register := d.newRegister()
	if w != pattern.Void {
		d.define(w.Index(), register)
	}
	return writes(register)
}

func (d *decoder) register(o Operand) int {
	if !o.IsVar() {
		o = d.compute(Instruction{Op: Move, A: o})
	}
	return o.Index()
}

func (d *decoder) unify(left, right pattern.Code) {
	recurs := false
	right.Variables(func(v int) { recurs = recurs || pattern.Var(v) == left[0] })
	if d.isNew(left[0]) && right[0] != pattern.Live && !recurs {
		d.define(left[0].Index(), d.register(d.build(right)))
		return
	}
	d.match(right, d.register(d.build(left)))
}

// match unifies a register with a pattern.
func (d *decoder) match(code pattern.Code, register int) {
	switch w, source := code[0], reads(register); {
	case w == pattern.Void:
		return
	case d.isNew(w):
		d.define(w.Index(), register)
		return
	case w.IsVar():
		d.emit(Instruction{Op: GetValue, A: d.leaf(w), B: source})
	case w.IsImmediate():
		d.emit(Instruction{Op: GetConstant, A: source, B: w})
	case isUnrolled(code):
		d.matchCompound(code, source)
	default:
		d.emit(Instruction{Op: Match, A: source, Parts: d.renumbered(code)})
	}
	d.unified = true
}

func (d *decoder) matchCompound(code pattern.Code, source Operand) {
	parts := code.Parts()
	// What follows a nested term waits for it, since the order decides how disjunctions wake.
	nested := slices.IndexFunc(parts, func(part pattern.Code) bool { return !isLeaf(part) })
	if nested < 0 {
		nested = len(parts)
	}
	operands := make([]Operand, len(parts))
	for i, part := range parts {
		if i < nested {
			operands[i] = d.leaf(part[0])
		} else {
			operands[i] = writes(d.newRegister())
		}
	}
	switch {
	case code[0] != pattern.Cons:
		d.emit(Instruction{Op: GetStruct, A: source, Parts: append([]Operand{code[0]}, operands...)})
	case operands[0].IsOpen() && operands[1].IsOpen():
		d.emit(Instruction{Op: SplitList, A: source, Parts: operands})
	default:
		d.emit(Instruction{Op: GetList, A: source, Parts: operands})
	}
	for i := nested; i < len(parts); i++ {
		d.match(parts[i], operands[i].Index())
	}
}

// build returns the operand that has a plain pattern's term.
func (d *decoder) build(code pattern.Code) Operand {
	if isLeaf(code) {
		o := d.leaf(code[0])
		if o.IsOpen() {
			d.emit(Instruction{Op: Variable, To: int32(o.Index())})
			return reads(o.Index())
		}
		return o
	}
	if !isUnrolled(code) {
		return d.compute(Instruction{Op: Build, Parts: d.renumbered(code)})
	}
	parts := code.Parts()
	operands := make([]Operand, len(parts))
	for i, part := range parts {
		if !isLeaf(part) {
			operands[i] = d.build(part)
		}
	}
	for i, part := range parts {
		if isLeaf(part) {
			operands[i] = d.leaf(part[0])
		}
	}
	if code[0] == pattern.Cons {
		return d.compute(Instruction{Op: Put, name: uint16(term.TagList), Parts: operands})
	}
	return d.compute(Instruction{Op: Put, name: uint16(term.TagStruct), Parts: append([]Operand{code[0]}, operands...)})
}

// renumbered returns a pattern whose variables are registers, for the machine to match or build.
func (d *decoder) renumbered(code pattern.Code) pattern.Code {
	var fresh []Operand
	hasVariables := false
	code.Variables(func(v int) {
		if hasVariables = true; d.homes[v] == undefined {
			fresh = append(fresh, d.leaf(pattern.Var(v)))
		}
	})
	if fresh != nil {
		d.emit(Instruction{Op: Undefine, Parts: fresh})
	}
	if !hasVariables {
		return code
	}
	code = slices.Clone(code)
	for pc := 0; pc < len(code); pc++ {
		switch w := code[pc]; {
		case w.IsVar():
			code[pc] = pattern.Var(d.homes[w.Index()])
		case pattern.Op(w) == pattern.Name:
			code[pc] = pattern.With(pattern.Name, d.homes[pattern.Operand(w)])
		case w.Kind() == term.KindBox:
			pc += w.Arity()
		}
	}
	return code
}

func isOperation(code pattern.Code) bool {
	return len(code) <= maxUnrolled && code[0].Kind() == term.KindFunctor && term.IsOperator(code[0])
}

// evaluated returns the operand that has an expression's value.
func (d *decoder) evaluated(code pattern.Code) Operand {
	switch {
	case code[0].IsInt():
		return code[0]
	case !isOperation(code):
		return d.compute(Instruction{Op: Evaluate, A: d.build(code)})
	}
	in, parts := Instruction{Op: Apply2, name: uint16(code[0].Name())}, code.Parts()
	if len(parts) == 1 {
		in.Op, in.A = Apply1, d.operand(parts[0])
		return d.compute(in)
	}
	switch in.A, in.B = d.operands(parts[0], parts[1]); in.Name() {
	case term.Plus:
		in.Op = Add
	case term.Minus:
		in.Op = Subtract
	}
	return d.compute(in)
}

// operand leaves a term that is not an operation for its user to evaluate.
func (d *decoder) operand(code pattern.Code) Operand {
	if isOperation(code) {
		return d.evaluated(code)
	}
	return d.build(code)
}

// operands keeps the order of errors from left to right.
func (d *decoder) operands(left, right pattern.Code) (a, b Operand) {
	if isOperation(right) {
		return d.evaluated(left), d.evaluated(right)
	}
	return d.operand(left), d.operand(right)
}
