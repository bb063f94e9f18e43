package flow

import (
	"slices"

	"github.com/login-lang/loginc/codegen/ir"
)

type pass struct {
	name string
	run  func(*ir.Func)
}

func passes() []pass {
	return []pass{
		{"order", order},
		{"prune", prune},
		{"drop the entry check", func(f *ir.Func) { findLive(f); dropEntryCheck(f) }},
		{"add room", addRoom},
		{"chain", chain},
		{"separate", separate},
		{"forward", forward},
		{"coalesce", coalesce},
		{"prune again", func(f *ir.Func) { prune(f); chain(f) }},
		{"combine", combine},
		{"split", func(f *ir.Func) { findLive(f); split(f) }},
	}
}

// Tidy runs every pass on a function.
func Tidy(f *ir.Func) {
	for _, p := range passes() {
		p.run(f)
	}
}

func prune(f *ir.Func) {
	for removeDead(f) {
	}
	order(f)
}

// order sorts the blocks in reverse postorder, so that every edge goes forward
// except those back to the entry or to the top of a loop.
func order(f *ir.Func) {
	entry, seen := f.Blocks[0], map[*ir.Block]bool{}
	skipEmpty := func(b *ir.Block) *ir.Block {
		for b != entry && b.Escape == nil && b.Resumes == ir.Never && len(b.Instrs) == 1 && b.Last().Kind == ir.Jump {
			b = b.Last().Targets[0]
		}
		return b
	}
	f.Blocks = nil
	var visit func(*ir.Block)
	visit = func(b *ir.Block) {
		seen[b] = true
		for _, in := range slices.Backward(b.Instrs) {
			for i := range slices.Backward(in.Targets) {
				if in.Targets[i] = skipEmpty(in.Targets[i]); !seen[in.Targets[i]] {
					visit(in.Targets[i])
				}
			}
		}
		f.Blocks = append(f.Blocks, b)
	}
	visit(entry)
	slices.Reverse(f.Blocks)
	for i, b := range f.Blocks {
		b.Number = i
	}
}

// dropEntryCheck spares a direct function that neither loops nor calls its check of the machine.
// A general one that does not loop still has its arguments in the machine.
func dropEntryCheck(f *ir.Func) {
	calls, loops := false, false
	f.Instrs(func(_ *ir.Block, in *ir.Instr) {
		calls, loops = calls || in.Kind == ir.CallDirect, loops || slices.Contains(in.Targets, f.Blocks[0])
	})
	if first := f.Blocks[0].Instrs[0]; f.Flavour == ir.General && !loops && first.Kind == ir.If && first.Args[0].Op == ir.Due {
		first.Targets[0].Instrs = slices.DeleteFunc(first.Targets[0].Instrs, func(in *ir.Instr) bool { return in.Kind == ir.SetArgs })
	} else if f.Flavour != ir.General && !calls && !loops {
		f.Blocks[0].Instrs = f.Blocks[0].Instrs[1:]
		order(f)
	}
}

// DropUncalled removes the direct functions whose calls all turned out to be
// unreachable.
func DropUncalled(funcs []*ir.Func) []*ir.Func {
	called := map[*ir.Func]bool{}
	var visit func(*ir.Func)
	visit = func(f *ir.Func) {
		called[f] = true
		f.Instrs(func(_ *ir.Block, in *ir.Instr) {
			if in.Kind == ir.CallDirect && !called[in.Callee] {
				visit(in.Callee)
			}
		})
	}
	for _, f := range funcs {
		if f.Flavour == ir.General {
			visit(f)
		}
	}
	return slices.DeleteFunc(funcs, func(f *ir.Func) bool { return !called[f] })
}
