package flow

import "github.com/login-lang/loginc/codegen/ir"

// partNodes keeps a Go function below the size, about 5,000 syntax nodes, at
// which Go's compiler stops inlining the machine's operations into it.
const partNodes = 3600

// split puts consecutive blocks into parts.
func split(f *ir.Func) {
	size := 0
	f.Parts = 1
	for _, b := range f.Blocks {
		nodes := weigh(b)
		if size > 0 && size+nodes > partNodes && !b.IsExit() {
			size, f.Parts = 0, f.Parts+1
		}
		size, b.Part = size+nodes, f.Parts-1
	}
	// Going to another part is a Go call, so a loop that did so on each turn would overflow the stack.
	for _, b := range f.Blocks {
		switch last := b.Last(); {
		case last.Kind != ir.Jump || last.Targets[0].Escape == nil || last.Targets[0].Part >= b.Part:
		case b.Resumes == ir.OnBacktracking:
			b.Part = last.Targets[0].Part
		default:
			last.Targets[0] = last.Targets[0].Escape
		}
	}
}

// weigh estimates the syntax nodes of a block's Go code.
func weigh(b *ir.Block) int {
	const statement, call, element = 3, 4, 4
	nodes := statement
	if b.Resumes != ir.Never {
		nodes += 4*call + element*len(b.Live)
	}
	for _, in := range b.Instrs {
		if in.Kind == ir.Comment {
			continue
		}
		nodes += statement + 3*len(in.Results) + 4*len(in.Cases)
		for _, arg := range in.Args {
			arg.Walk(func(e *ir.Expr) {
				if nodes++; e.Op.Form == ir.MachineMethod {
					nodes += call + 2 + len(e.Args)
				} else if e.Op.Form != ir.Leaf || e.Op == ir.Offset {
					nodes += 2
				}
			})
		}
		switch {
		case in.Kind == ir.SetArgs:
			nodes += (element + 1) * len(in.Args)
		case in.Saves():
			nodes += 2*call + element*len(in.Targets[0].Live)
		case in.Kind >= ir.CallDirect && in.Kind != ir.Jump:
			nodes += 3 * call
		}
	}
	return nodes
}
