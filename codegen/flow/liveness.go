package flow

import (
	"math/bits"
	"slices"

	"github.com/login-lang/loginc/codegen/ir"
)

type regSet []uint64

func newRegSet(f *ir.Func) regSet { return make(regSet, f.Regs/64+1) }

func (s regSet) has(r ir.Reg) bool { return s[r/64]>>(r%64)&1 != 0 }
func (s regSet) add(r ir.Reg)      { s[r/64] |= 1 << (r % 64) }
func (s regSet) remove(r ir.Reg)   { s[r/64] &^= 1 << (r % 64) }

func (s regSet) members() []ir.Reg {
	count := 0
	for _, word := range s {
		count += bits.OnesCount64(word)
	}
	regs := make([]ir.Reg, 0, count)
	for i, word := range s {
		for ; word != 0; word &= word - 1 {
			regs = append(regs, ir.Reg(i*64+bits.TrailingZeros64(word)))
		}
	}
	return regs
}

// findLive sets each block's Live.
func findLive(f *ir.Func) { sweep(f, keepAll) }

// sweep walks the function backwards, and drops the instructions that keep
// refuses, given the registers live after them.
func sweep(f *ir.Func, keep func(in *ir.Instr, after regSet) bool) {
	tops := slices.DeleteFunc(slices.Clone(f.Blocks), func(b *ir.Block) bool { return b.Escape == nil })
	for _, top := range tops {
		top.Live = nil
	}
	for live, before := 0, -1; len(tops) > 0 && live != before; {
		sweepOnce(f, keepAll)
		live, before = 0, live
		for _, top := range tops {
			live += len(top.Live)
		}
	}
	sweepOnce(f, keep)
}

func keepAll(*ir.Instr, regSet) bool { return true }

// sweepOnce needs to know what is live at the top of each loop. Other edges go forward, and
// all that is live at the entry is parameters, which are set before each jump to it.
func sweepOnce(f *ir.Func, keep func(in *ir.Instr, after regSet) bool) {
	f.Blocks[0].Live = f.Params
	live := newRegSet(f)
	for _, b := range slices.Backward(f.Blocks) {
		clear(live)
		for i, in := range slices.Backward(b.Instrs) {
			if !keep(in, live) {
				b.Instrs = slices.Delete(b.Instrs, i, i+1)
				continue
			}
			for _, r := range in.Results {
				live.remove(r)
			}
			for _, target := range in.Targets {
				for _, r := range target.Live {
					live.add(r)
				}
			}
			in.Uses(live.add)
		}
		b.Live = live.members()
	}
}

// removeDead removes what computes only unused values, and reports whether it found any.
func removeDead(f *ir.Func) (found bool) {
	sweep(f, func(in *ir.Instr, live regSet) bool {
		switch in.Kind {
		case ir.Assign:
			for i, r := range slices.Backward(in.Results) {
				if used := live.has(r) && (in.Args[i].Op != ir.Register || in.Args[i].Reg != r); used {
					continue
				}
				if in.Args[i].HasEffect() {
					in.Results[i] = 0
				} else {
					in.Results, in.Args, found = slices.Delete(in.Results, i, i+1), slices.Delete(in.Args, i, i+1), true
				}
			}
			return len(in.Args) > 0
		case ir.Put:
			found = found || !live.has(in.Results[0])
			return live.has(in.Results[0])
		case ir.SetArgs:
			return len(in.Args) > 0
		case ir.CallDirect:
			for i, r := range in.Results {
				if !live.has(r) {
					in.Results[i] = 0
				}
			}
		}
		return true
	})
	return found
}
