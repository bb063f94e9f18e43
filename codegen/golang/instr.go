package golang

import (
	"math/bits"
	"slices"
	"strconv"

	"github.com/dave/jennifer/jen"

	"github.com/login-lang/loginc/codegen/ir"
)

func (w *body) instr(in *ir.Instr, nesting int) []jen.Code {
	one := func(statement jen.Code) []jen.Code { return []jen.Code{statement} }
	switch in.Kind {
	case ir.Comment:
		return Comment(in.Text)
	case ir.Assign:
		return assign(w.results(in.Results), w.exprs(in.Args))
	case ir.Do:
		return w.exprs(in.Args)
	case ir.If:
		return one(jen.If(w.expr(in.Args[0])).Block(w.jump(in.Targets[0], nesting+1)...))
	case ir.Switch:
		return one(w.dispatch(in, nesting+1))
	case ir.Put:
		return slices.Concat(assign(w.results(in.Results), one(machine().Dot("Top").Call())),
			one(w.withCells(len(in.Args), machine().Dot("Alloc").Call(jen.Lit(len(in.Args))))), w.store(cells, w.exprs(in.Args)))
	case ir.SetArgs:
		return w.store(arguments, w.exprs(in.Args))
	case ir.SetSite:
		return one(machine().Dot("Site").Op("=").Lit(in.N))
	case ir.Try, ir.Allocate:
		saved, push := in.Targets[0].Live, "PushFrame"
		if in.Kind == ir.Try {
			push = "PushChoice"
		}
		args := slices.Concat(one(w.entries[in.Targets[0]]), w.exprs(in.Args), one(jen.Lit(len(saved))))
		return append(one(w.withCells(len(saved), machine().Dot(push).Call(args...))), w.store(cells, w.reading(saved))...)
	case ir.CallDirect:
		return w.callDirect(in, nesting)
	case ir.Jump:
		return w.jump(in.Targets[0], nesting)
	}
	return one(jen.Return(w.returned(in)...))
}

func (w *body) returned(in *ir.Instr) []jen.Code {
	nothing := slices.Repeat([]jen.Code{jen.Lit(0)}, bits.OnesCount64(w.Outputs))
	switch callee := w.functions[in.Callee]; {
	case in.Kind == ir.Succeed:
		return append(w.exprs(in.Args), wam("Succeeded"))
	case in.Kind == ir.Fail:
		return append(nothing, wam("Failed"))
	case in.Kind == ir.GiveUp:
		return append(nothing, machine().Dot("GiveUp").Call(jen.Lit(w.Version)))
	case in.Kind == ir.Proceed:
		return append(nothing, machine().Dot("Proceed").Call())
	case in.Kind == ir.Backtrack:
		return append(nothing, machine().Dot("Backtrack").Call())
	case in.Kind == ir.Yield:
		return append(nothing, w.entries[w.Blocks[0]])
	case callee == nil:
		return append(nothing, machine().Dot("Call").Call(w.predicate(in.N)))
	case callee.rank < w.rank:
		return append(nothing, jen.Id(callee.names[0]).Call(machine(), callee.entries[callee.Blocks[0]]))
	default:
		return append(nothing, callee.entries[callee.Blocks[0]])
	}
}

func (w *body) callDirect(in *ir.Instr, nesting int) []jen.Code {
	w.usesOutcome = true
	outcome := func(op, name string) jen.Code { return jen.Id("outcome").Op(op).Add(wam(name)) }
	call := jen.Id(w.functions[in.Callee].names[0]).Call(append([]jen.Code{machine(), w.deeper()}, w.exprs(in.Args)...)...)
	otherwise := w.jump(in.Targets[1], nesting+1)
	if in.Targets[0] != in.Targets[1] {
		otherwise = slices.Insert(otherwise, 0, jen.Code(jen.If(outcome("==", "Failed")).Block(w.jump(in.Targets[0], nesting+2)...)))
	}
	return append(assign(append(w.results(in.Results), jen.Id("outcome")), []jen.Code{call}), jen.If(outcome("!=", "Succeeded")).Block(otherwise...))
}

func (w *body) dispatch(in *ir.Instr, nesting int) jen.Code {
	subject := func() *jen.Statement { return w.expr(in.Args[0]) }
	hasRanges := slices.ContainsFunc(slices.Concat(in.Cases...), func(r ir.Range) bool { return r.Low != r.High })
	var cases []jen.Code
	for i, c := range in.Cases {
		var tests []jen.Code
		for _, r := range c {
			switch {
			case !hasRanges:
				tests = append(tests, w.word(r.Low))
			case r.Low == r.High:
				tests = append(tests, subject().Op("==").Add(w.word(r.Low)))
			default:
				tests = append(tests, subject().Op(">=").Add(w.word(r.Low)).Op("&&").Add(subject()).Op("<=").Add(w.word(r.High)))
			}
		}
		cases = append(cases, jen.Case(tests...).Block(w.jump(in.Targets[i], nesting)...))
	}
	if hasRanges {
		return jen.Switch().Block(cases...)
	}
	return jen.Switch(subject()).Block(cases...)
}

func (w *body) exprs(es []*ir.Expr) []jen.Code {
	codes := make([]jen.Code, len(es))
	for i, e := range es {
		codes[i] = w.expr(e)
	}
	return codes
}

func (w *body) expr(e *ir.Expr) *jen.Statement {
	switch e.Op.Form {
	case ir.MachineMethod:
		return machine().Dot(e.Op.Go).Call(w.exprs(e.Args)...)
	case ir.TermMethod:
		return w.expr(e.Args[0]).Dot(e.Op.Go).Call()
	case ir.Function:
		return wam(e.Op.Go).Call(w.exprs(e.Args)...)
	case ir.Predeclared:
		return jen.Id(e.Op.Go).Call(w.exprs(e.Args)...)
	case ir.Infix:
		return w.operand(e.Args[0], e.Op).Op(e.Op.Go).Add(w.operand(e.Args[1], nil))
	case ir.Prefix:
		return jen.Op(e.Op.Go).Add(w.operand(e.Args[0], nil))
	}
	switch e.Op {
	case ir.Constant:
		return w.word(e.Word)
	case ir.Predicate:
		return w.predicate(int(e.N))
	case ir.Depth:
		return jen.Id("depth")
	case ir.Number, ir.Version:
		return jen.Id(strconv.FormatInt(e.N, 10))
	}
	w.read[e.Reg] = true
	address := jen.Id(e.Reg.String())
	if cell := e.Word.Index(); cell > 0 {
		address.Op("+").Lit(cell).Op("*").Add(wam("Cell"))
	}
	if tag := ir.PointerTag(e.Word); tag != "" {
		address.Op("+").Add(wam(tag))
	}
	return address
}

// operand puts an operation in parentheses, unless it continues a chain of the same one.
func (w *body) operand(e *ir.Expr, chain *ir.Op) *jen.Statement {
	if e.Op.Form == ir.Infix && e.Op != chain || e.Op == ir.Negative || e.Op == ir.Number && e.N < 0 {
		return jen.Parens(w.expr(e))
	}
	return w.expr(e)
}
