package lower

import (
	"maps"
	"slices"

	"github.com/login-lang/loginc/codegen/ir"
)

// traces is what an attempt may have left behind, for its failure to clear up.
type traces uint8

const (
	bindings traces = 1 << iota
	cells
)

// choice is an alternative that has yet to be tried.
type choice struct {
	// before is the flow as it was when the choice was made. Its block is where failure comes.
	before    *flow
	mark, top ir.Reg
	clearUp   map[traces]*ir.Block
	// retry is the flow from the pushed choice point, once some flow has pushed it.
	retry *flow
	entry *ir.Block
	// loop is set if the alternative is a loop's next turn. There is one if more holds.
	loop *ir.Block
	more *ir.Expr
}

// pending is a choice that a flow has not pushed.
type pending struct {
	*choice
	traces traces
	// levels are the cut levels that keep this choice and remove all later ones.
	levels []ir.Reg
}

func (f *flow) leaves(t traces) {
	if t&bindings != 0 {
		clear(f.facts)
		f.mayWake = f.mayWake || f.Waits
	}
	for i := range f.pending {
		f.pending[i].traces |= t
	}
}

// unifies notes that the next instruction is a unification by the machine.
func (f *flow) unifies() {
	if f.leaves(bindings); f.Keys.Login {
		f.leaves(cells)
		f.mayWake = true
	}
}

// try makes a choice, which is where failure now leads.
func (f *flow) try() *choice {
	c := &choice{mark: f.compute(ir.Mark.Of()), top: f.compute(ir.Top.Of()), clearUp: map[traces]*ir.Block{}}
	c.before = f.fork()
	f.pending = append(f.pending, pending{choice: c})
	return c
}

// alternatives returns the flows that take the other way, once all that can fail to it has been lowered.
func (c *choice) alternatives() []*flow {
	if len(c.clearUp) == 0 {
		return gather(c.retry)
	}
	return gather(c.before, c.retry)
}

// failure returns the block to go to in order to fail.
func (f *flow) failure() *ir.Block {
	if len(f.pending) == 0 {
		if f.direct() {
			return f.exit(ir.Fail)
		}
		return f.exit(ir.Backtrack)
	}
	p := f.pending[len(f.pending)-1]
	if p.choice == f.unsure {
		return f.exit(ir.GiveUp)
	}
	if p.clearUp[p.traces] == nil {
		way := &flow{lowering: f.lowering, block: &ir.Block{}}
		way.clear(p.traces, p.mark, p.top)
		way.jump(p.before.block)
		p.clearUp[p.traces] = way.block
	}
	return p.clearUp[p.traces]
}

func (f *flow) clear(t traces, mark, top ir.Reg) {
	switch {
	case t == bindings|cells:
		f.do(ir.Rewind, mark.Expr(), top.Expr())
	case t == bindings:
		f.do(ir.Undo, mark.Expr())
	case t == cells:
		f.do(ir.Release, top.Expr())
	}
}

// fail ends a flow, and returns the nil that is left of it.
func (f *flow) fail() *flow {
	f.jump(f.failure())
	return nil
}

func (f *flow) require(condition *ir.Expr) { f.leaveIf(ir.Negate(condition), f.failure()) }

// enterScope makes level the register for cuts that remove all choices made from now on.
func (f *flow) enterScope(level ir.Reg) {
	if n := len(f.pending); n > 0 {
		f.pending[n-1].levels = append(slices.Clip(f.pending[n-1].levels), level)
		return
	}
	f.set(level, ir.Level.Of())
	f.current[level] = true
}

// depthOf returns how many of the pending choices are older than a scope.
func (f *flow) depthOf(level ir.Reg) int {
	return 1 + slices.IndexFunc(f.pending, func(p pending) bool { return slices.Contains(p.levels, level) })
}

func (f *flow) cut(level ir.Reg) {
	depth := f.depthOf(level)
	if f.pending = f.pending[:depth]; depth == 0 && !f.current[level] && !f.direct() {
		f.do(ir.Cut, level.Expr())
		f.current = map[ir.Reg]bool{level: true}
	}
}

// leaveScope deals with the choices of a scope that are still pending at its
// end. Their alternatives are lowered next, so nothing may push them or fail to them later.
func (l *lowering) leaveScope(flows []*flow, level ir.Reg, at place) []*flow {
	if at.cutFollows {
		return l.wake(flows)
	}
	for _, f := range flows {
		switch depth := f.depthOf(level); {
		case depth == len(f.pending):
		case l.direct():
			f.pending = f.pending[:depth]
			f.becomeUnsure()
		default:
			f.push()
		}
	}
	return flows
}

func (f *flow) becomeUnsure() { f.pending = append(f.pending, pending{choice: f.unsure}) }

// push pushes the pending choices.
func (f *flow) push() {
	for _, p := range f.pending {
		if p.retry == nil {
			p.startRetry()
		}
		if p.more == nil {
			f.emit(ir.Try, p.mark.Expr()).Targets = []*ir.Block{p.entry}
		} else {
			more := f.branch(p.more)
			more.emit(ir.Try, p.mark.Expr()).Targets = []*ir.Block{p.entry}
			f.rejoin(more)
		}
		clear(f.current)
		for _, level := range p.levels {
			f.set(level, ir.Level.Of())
			f.current[level] = true
		}
	}
	f.pending = nil
}

func (c *choice) startRetry() {
	levels := slices.Sorted(maps.Keys(c.before.current))
	if n := len(c.before.pending); n > 0 {
		levels = c.before.pending[n-1].levels
	}
	c.retry = c.before.resumed(ir.OnBacktracking)
	c.entry = c.retry.block
	// Popping the choice point brings these levels back, so it need not save them.
	for _, level := range levels {
		c.retry.set(level, ir.Level.Of())
		c.retry.current[level] = true
	}
	if c.loop != nil {
		c.retry.jump(c.loop)
	}
}

// resumed returns the flow that goes on from a frame or a choice point.
func (f *flow) resumed(how ir.Resumption) *flow {
	next := f.fork()
	next.block.Resumes, next.pending, next.mayWake = how, nil, false
	clear(next.parts) // loading them again is cheaper than saving them
	clear(next.current)
	if how == ir.AfterCall {
		clear(next.facts)
	}
	return next
}

// suspend pushes what is pending and a continuation, and returns the flow that goes on from there.
func (f *flow) suspend() *flow {
	f.push()
	next := f.resumed(ir.AfterCall)
	f.emit(ir.Allocate).Targets = []*ir.Block{next.block}
	return next
}

// wake lets any woken disjunctions unfold and goals run, which the trampoline does.
func (l *lowering) wake(flows []*flow) []*flow {
	all := slices.Clone(flows)
	for _, f := range flows {
		if !f.mayWake {
			continue
		}
		test := ir.Woken.Of()
		if l.Waits {
			test = ir.Stirred.Of()
			clear(f.facts) // it may turn a binding round
		}
		if f.mayWake = false; l.direct() {
			f.leaveIf(test, l.exit(ir.GiveUp))
			continue
		}
		woken := f.branch(test)
		all = append(all, woken.suspend())
		woken.emit(ir.Proceed)
	}
	return gather(all...)
}
