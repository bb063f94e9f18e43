package machine

import (
	"slices"
	"sync/atomic"

	"github.com/login-lang/loginc/runtime/pattern"
	"github.com/login-lang/loginc/runtime/store"
	"github.com/login-lang/loginc/runtime/term"
)

// clause is a clause ready to be interpreted.
type clause struct {
	// Code holds the head's arguments, and then the body if it is a term.
	// Vars counts the registers, which a static rule also uses for cut levels.
	pattern.Stored
	key  Term // of the first argument
	body int  // where the body starts in Engine.program, or noBody or termBody
	// cutLevel is the register that the body's cuts cut back to, or -1.
	cutLevel int
	// erased is the generation in which a dynamic clause was retracted, or 0.
	erased atomic.Uint64
	owner  *table // of a dynamic clause
	// row is set for a clause of a persistent predicate, whose Code is read when it is tried.
	row *store.Row
}

const (
	noBody = 0
	// termBody is that of a dynamic rule, which is built and called. No frame
	// then refers to the clause, which may be retracted while it runs.
	termBody = -1
)

type opcode uint8

const (
	opProceed opcode = iota
	opCall
	opExecute
	opUnify
	opJump
	// Woken disjunctions are unfolded before any of the rest.
	opBuiltin
	opIs
	opCompare
	opTest
	opLevel // register = the newest choice point
	opCut   // back to register
	opTry   // push a choice point that resumes at target
	opFail
)

// instruction is a goal of an interpreted static clause.
type instruction struct {
	op       opcode
	site     int
	args     pattern.Code
	name     Term // of a comparison or a test
	callee   *Predicate
	register int
	// target is where to jump. A guard with a target goes there instead of failing.
	target int
	// live lists which of the clause's registers are needed from here on.
	live      []int32
	registers int
}

// decoder turns a body into instructions.
type decoder struct {
	*Engine
	registers int
}

func (e *Engine) decode(c *clause, stored pattern.Stored, arity int) {
	headEnd := stored.Code.SkipAll(arity)
	c.Stored, c.cutLevel = pattern.Stored{Code: stored.Code[:headEnd], Vars: stored.Vars}, -1
	if arity > 0 {
		c.key = e.keys.Of(c.Code)
	}
	goals := pattern.ParseBody(stored.Code[headEnd:])
	if len(goals) == 0 {
		return
	}
	d := decoder{e, stored.Vars}
	if pattern.HasCut(goals) {
		c.cutLevel = d.newRegister()
	}
	c.body = len(e.program)
	d.goals(goals, c.cutLevel, true)
	c.Vars = d.registers
	d.findLive(c)
}

func (d *decoder) newRegister() int {
	d.registers++
	return d.registers - 1
}

func (d *decoder) emit(in instruction) int {
	d.program = append(d.program, in)
	return len(d.program) - 1
}

// goals decodes a sequence. If last is set, it ends the clause.
func (d *decoder) goals(goals []pattern.Goal, cutLevel int, last bool) {
	for i, g := range goals {
		final := last && i == len(goals)-1
		in := instruction{site: g.Site, args: slices.Concat(g.Args...), name: g.Functor.Name()}
		switch g.Kind {
		case pattern.Or, pattern.IfElse:
			if d.branch(g, cutLevel, final); final {
				return
			}
			continue
		case pattern.Call:
			in.op, in.callee = opCall, d.predicate(g.Functor, true)
			if in.callee.builtin.Det != nil {
				in.op = opBuiltin
			} else if final {
				in.op = opExecute
				d.emit(in)
				return
			}
		case pattern.Unify:
			in.op = opUnify
		case pattern.Is:
			in.op, in.args = opIs, slices.Concat(g.Args[1], g.Args[0])
		case pattern.Compare:
			in.op = opCompare
		case pattern.Test:
			in.op = opTest
		case pattern.Cut:
			in.op, in.register = opCut, cutLevel
		case pattern.Fail:
			in.op = opFail
		}
		d.emit(in)
	}
	if last {
		d.emit(instruction{op: opProceed})
	}
}

func (d *decoder) branch(g pattern.Goal, cutLevel int, last bool) {
	var toElse []int
	switch onlyGuards := !slices.ContainsFunc(g.If, func(g pattern.Goal) bool { return !g.IsGuard() }); {
	case g.Kind == pattern.Or:
		toElse = []int{d.emit(instruction{op: opTry})}
	case onlyGuards && len(g.If) > 0:
		for i := range g.If {
			toElse = append(toElse, len(d.program))
			d.goals(g.If[i:i+1], -1, false)
		}
	default:
		before, inside := d.newRegister(), -1
		d.emit(instruction{op: opLevel, register: before})
		toElse = []int{d.emit(instruction{op: opTry})}
		if pattern.HasCut(g.If) {
			inside = d.newRegister()
			d.emit(instruction{op: opLevel, register: inside})
		}
		d.goals(g.If, inside, false)
		d.emit(instruction{op: opCut, register: before})
	}
	d.goals(g.Then, cutLevel, last)
	jump := -1
	if !last {
		jump = d.emit(instruction{op: opJump})
	}
	for _, from := range toElse {
		d.program[from].target = len(d.program)
	}
	if d.goals(g.Else, cutLevel, last); !last {
		d.program[jump].target = len(d.program)
	}
}

// findLive notes, for each instruction, the registers that are mentioned both before it and from it on.
func (d *decoder) findLive(c *clause) {
	body := d.program[c.body:]
	first, last := make([]int, d.registers), make([]int, d.registers)
	position := 1 // the head's; instruction i has i+2
	use := func(register int) {
		if last[register] = position; first[register] == 0 {
			first[register] = position
		}
	}
	if c.Code.Variables(use); c.cutLevel >= 0 {
		use(c.cutLevel)
	}
	for i, in := range body {
		position = i + 2
		if in.args.Variables(use); in.op == opLevel || in.op == opCut {
			use(in.register)
		}
	}
	for i := range body {
		body[i].registers = d.registers
		for register := range d.registers {
			if first[register] < i+2 && last[register] >= i+2 {
				body[i].live = append(body[i].live, int32(register))
			}
		}
	}
}

// save fills a frame or a choice point that resumes at pc.
func (m *Machine) save(saved []Term, pc int) {
	saved[0] = term.Int(int64(pc))
	for i, register := range m.engine.program[pc].live {
		saved[1+i] = m.x[register]
	}
}

// restoreClause is the inverse of save, and returns pc.
func (m *Machine) restoreClause(saved []Term) int {
	pc := int(saved[0].Int())
	in := &m.engine.program[pc]
	x := m.clearRegisters(in.registers)
	for i, register := range in.live {
		x[register] = saved[1+i]
	}
	return pc
}

// clearRegisters returns n undefined registers. Clauses have few, and storing
// four at a time is much quicker than a call to clear them.
func (m *Machine) clearRegisters(n int) []Term {
	if n+4 > len(m.x) {
		m.x = make([]Term, 2*n+4)
	}
	for x := m.x[:n+3]; len(x) >= 4; x = x[4:] {
		x[0], x[1], x[2], x[3] = 0, 0, 0, 0
	}
	return m.x
}
