package flow

import (
	"github.com/login-lang/loginc/codegen/ir"
	"github.com/login-lang/loginc/runtime/wam"
)

// frameOverhead is the most cells that a frame or a choice point takes beside its values.
const frameOverhead = 4

// addRoom keeps generated code, which allocates unchecked, within the slack.
// The slack is whole after the entry's check, at a resumption and after Room.
// A direct call may use all of it.
func addRoom(f *ir.Func) {
	used := make([]int, len(f.Blocks)) // the most on any way into each block
	if first := f.Blocks[0].Instrs[0]; f.Flavour != ir.General && !checksMachine(first) {
		used[0] = wam.Slack
	}
	for _, b := range f.Blocks {
		sofar, instrs := used[b.Number], b.Instrs
		b.Instrs = nil
		for _, in := range instrs {
			needed := 0
			if in.Kind == ir.Put {
				needed = len(in.Args)
			} else if in.Saves() {
				needed = frameOverhead + len(in.Targets[0].Live)
			}
			if sofar += needed; needed > 0 && sofar > wam.Slack {
				b.Add(&ir.Instr{Kind: ir.Do, Args: []*ir.Expr{ir.Room.Of()}})
				sofar = needed
			}
			if b.Add(in); in.Kind == ir.CallDirect {
				sofar = wam.Slack
			}
			for _, target := range in.Targets {
				if !in.Saves() {
					used[target.Number] = max(used[target.Number], sofar)
				}
			}
		}
	}
}

func checksMachine(in *ir.Instr) bool {
	found := false
	for _, arg := range in.Args {
		arg.Walk(func(e *ir.Expr) { found = found || e.Op == ir.Strained })
	}
	return found
}
