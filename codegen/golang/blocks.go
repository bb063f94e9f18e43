package golang

import (
	"slices"

	"github.com/dave/jennifer/jen"

	"github.com/login-lang/loginc/codegen/ir"
	runtime "github.com/login-lang/loginc/runtime/wam"
)

// A run of statements is written for a join: the block that control reaches by
// falling off their end. Where both arms of an if have the same join, they need
// no goto, and if nothing else leads to the join it needs no label.

const maxNesting = 8

// outlet is the block that a block and what is nested in it fall into, and by how many jumps.
type outlet struct {
	block *ir.Block
	jumps int
}

// isNested reports whether a block is written at its one jump, from another block.
func (fn *function) isNested(b, from *ir.Block) bool {
	return fn.uses[b] == 1 && b.Number > 0 && (b.Part == from.Part || b.IsExit())
}

// joinOf returns the block that b ends by jumping to, and how many jumps to it can be left out.
func (fn *function) joinOf(b *ir.Block) (o outlet) {
	if b.Last().Kind != ir.Jump {
		return o
	}
	o = outlet{b.Last().Targets[0], 1}
	if o.block.Part != b.Part && !o.block.IsExit() || o.block.Number == 0 || o.block.Escape != nil && o.block.Number <= b.Number {
		return outlet{}
	}
	for _, in := range b.Instrs {
		if in.Kind == ir.If {
			o.jumps += fn.jumpsTo(o.block, in.Targets[0], b)
		}
	}
	return o
}

// jumpsTo counts the jumps by which an arm of an if falls into a join.
func (fn *function) jumpsTo(join, arm, from *ir.Block) int {
	if arm == join && !join.IsExit() {
		return 1
	} else if arm != join && fn.isNested(arm, from) && fn.outletOf(arm).block == join && !join.IsExit() {
		return fn.outletOf(arm).jumps
	}
	return 0
}

// owns reports whether every jump to a block's join is its own, so that the join can follow with no label.
func (fn *function) owns(o outlet) bool {
	return o.block != nil && o.jumps == fn.uses[o.block] && fn.entries[o.block] == nil
}

func (fn *function) outletOf(b *ir.Block) outlet {
	o, known := fn.outlets[b]
	if !known {
		if o = fn.joinOf(b); fn.owns(o) {
			o = fn.outletOf(o.block)
		}
		if fn.outlets == nil {
			fn.outlets = map[*ir.Block]outlet{}
		}
		fn.outlets[b] = o
	}
	return o
}

// topLevel writes the entry and the labelled blocks, each after one that falls into it if there is one. Exits go last.
func (w *body) topLevel() (statements []jen.Code) {
	var order []*ir.Block
	bodies := map[*ir.Block][]jen.Code{}
	write := func(b *ir.Block) {
		for b != nil {
			next := w.outletOf(b).block
			if w.written[b] = true; next != nil && (w.written[next] || next.IsExit() || !w.isLastWayTo(next, b)) {
				next = nil
			}
			order, bodies[b] = append(order, b), w.block(b, 0, next)
			b = next
		}
	}
	if w.part == 0 {
		write(w.Blocks[0])
	}
	for _, exits := range []bool{false, true} {
		for more := true; more; {
			more = false
			for _, b := range w.Blocks[1:] {
				if w.labelled[b] && !w.written[b] && b.IsExit() == exits {
					write(b)
					more = true
				}
			}
		}
	}
	for _, b := range order {
		if w.labelled[b] {
			statements = append(statements, jen.Id(label(b)).Op(":"))
		}
		statements = append(statements, bodies[b]...)
	}
	return statements
}

// isLastWayTo keeps the blocks in the order of the clauses: no block between the two is waiting to be written.
func (w *body) isLastWayTo(next, b *ir.Block) bool {
	return next.Number > b.Number && !slices.ContainsFunc(w.Blocks[b.Number+1:next.Number], func(other *ir.Block) bool {
		return w.labelled[other] && !w.written[other] && w.outletOf(other).block == next
	})
}

func label(b *ir.Block) string {
	switch {
	case b.Number == 0:
		return "loop"
	case b.Shared && b.Last().Kind == ir.GiveUp:
		return "giveUp"
	case b.Shared:
		return "fail"
	}
	return b.String()
}

// block writes a block, and the joins that it owns. Falling off the end leads to next, unless that is nil.
func (w *body) block(b *ir.Block, nesting int, next *ir.Block) (statements []jen.Code) {
	for {
		w.written[b] = true
		o := w.joinOf(b)
		statements = append(statements, w.sequence(b, b.Instrs, nesting, o.block)...)
		switch {
		case w.owns(o):
			b = o.block
			continue
		case o.block != nil && o.block != next:
			statements = append(statements, w.goTo(o.block))
		}
		return statements
	}
}

// sequence writes the rest of a block, which falls into join if that is not nil.
func (w *body) sequence(b *ir.Block, instrs []*ir.Instr, nesting int, join *ir.Block) (statements []jen.Code) {
	for i := 0; i < len(instrs); i++ {
		in := instrs[i]
		var header []jen.Code
		if i+1 < len(instrs) && instrs[i+1].Kind == ir.If && isSimple(in) {
			header, i, in = w.instr(in, nesting), i+1, instrs[i+1]
		}
		switch {
		case in.Kind == ir.Jump && join != nil:
		case in.Kind == ir.Jump:
			statements = append(statements, w.jump(in.Targets[0], nesting)...)
		case in.Kind == ir.Allocate && instrs[i+1].Kind == ir.Proceed && len(in.Targets[0].Live) <= runtime.MaxFixed:
			return append(statements, jen.Return(w.save(in)...))
		case in.Kind != ir.If:
			statements = append(statements, w.instr(in, nesting)...)
		case join == nil || w.jumpsTo(join, in.Targets[0], b) == 0:
			statements = append(statements, jen.If(append(header, w.expr(in.Args[0]))...).Block(w.jump(in.Targets[0], nesting+1)...))
		default:
			return append(statements, w.branches(b, header, in, instrs[i+1:], nesting, join))
		}
	}
	return statements
}

// isSimple reports whether an instruction is one statement, which may stand before an if's condition.
func isSimple(in *ir.Instr) bool {
	fits := !slices.ContainsFunc(in.Args, func(e *ir.Expr) bool { return e.Size() > 12 })
	return fits && (in.Kind == ir.Assign || in.Kind == ir.SetArgs && len(in.Args) <= perLine || in.Kind == ir.SetSite)
}

// branches writes an if whose arm, and the rest of its block, both fall into join.
func (w *body) branches(b *ir.Block, header []jen.Code, in *ir.Instr, rest []*ir.Instr, nesting int, join *ir.Block) jen.Code {
	if in.Targets[0] == join {
		return jen.If(append(header, w.expr(ir.Negate(in.Args[0])))...).Block(w.sequence(b, rest, nesting+1, join)...)
	}
	statement := jen.If(append(header, w.expr(in.Args[0]))...).Block(w.block(in.Targets[0], nesting+1, join)...)
	otherwise := w.sequence(b, rest, nesting+1, join)
	switch {
	case len(otherwise) == 0:
		return statement
	case len(otherwise) == 1 && (rest[0].Kind == ir.If || rest[1].Kind == ir.If):
		return statement.Else().Add(otherwise[0])
	}
	return statement.Else().Block(otherwise...)
}

func (w *body) goTo(b *ir.Block) jen.Code {
	w.labelled[b] = true
	return jen.Goto().Id(label(b))
}

// jump returns the code that goes on with a block, which may be the block itself.
func (w *body) jump(b *ir.Block, nesting int) []jen.Code {
	switch {
	case b.IsExit() && w.uses[b] == 1:
		return w.block(b, nesting, nil)
	case b.IsExit():
	case b.Part != w.part:
		return w.transfer(b)
	case w.uses[b] == 1 && b.Number > 0 && nesting <= maxNesting:
		return w.block(b, nesting, nil)
	}
	return []jen.Code{w.goTo(b)}
}
