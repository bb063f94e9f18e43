package machine

import (
	"cmp"

	"github.com/login-lang/loginc/runtime/pattern"
	"github.com/login-lang/loginc/runtime/term"
)

// call calls predicates until control must pass through the trampoline.
func (m *Machine) call(p *Predicate, next Label) Label {
	for p != nil {
		switch {
		case p.entry != 0:
			return p.entry
		case m.Due():
			m.callee = p
			return labelCall
		case len(p.clauses) > 0:
			p, next = m.tryClauses(p, 0)
		case p.builtin.Det != nil:
			if p.builtin.Det(m, m.A[:p.arity]) {
				return m.Proceed()
			}
			return m.Backtrack()
		default:
			p, next = m.search(p)
		}
	}
	return next
}

// tryClauses tries a small predicate's clauses, from number i on. It pushes a
// choice point only once a clause has passed its guards and another may match.
func (m *Machine) tryClauses(p *Predicate, i int) (*Predicate, Label) {
	args, clauses := m.A[:p.arity], p.clauses
	var key Term
	if len(clauses) > 1 && len(args) > 0 {
		args[0] = m.Deref(args[0])
		if key = args[0]; key.IsList() {
			key = term.TagList
		} else if !key.IsImmediate() {
			key = m.key(key)
		}
	}
	mark, top := m.trailTop, m.top
	for i = m.candidate(clauses, i, key); i < len(clauses); {
		c := &clauses[i]
		i = m.candidate(clauses, i+1, key)
		pc, committed := m.enter(c, args)
		if pc < 0 {
			m.rewind(mark, top)
			continue
		}
		if i < len(clauses) && !committed {
			saved := m.PushChoice(labelNextClause, mark, 1+len(args))
			saved[0] = term.Int(int64(p.number*fewRules + i))
			copyFew(saved[1:], args)
		}
		return m.execute(pc)
	}
	return nil, m.Backtrack()
}

// copyFew is copy without the call, which costs more than moving a few words.
func copyFew(to, from []Term) {
	for i := 0; i < len(from) && i < len(to); i++ {
		to[i] = from[i]
	}
}

func (m *Machine) candidate(clauses []clause, i int, key Term) int {
	for ; key != 0 && i < len(clauses); i++ {
		if own := clauses[i].key; own == key || own == 0 || m.keys.Login && m.keys.Match(own, key) {
			break
		}
	}
	return i
}

func (m *Machine) nextClause() (*Predicate, Label) {
	saved := m.retry()
	copyFew(m.A[:], saved[1:])
	place := int(saved[0].Int())
	return m.tryClauses(&m.engine.predicates[place/fewRules], place%fewRules)
}

// enter matches a static clause's head and runs its leading guards. It returns
// where the body goes on, or -1, and whether it has already passed a cut.
func (m *Machine) enter(c *clause, args []Term) (pc int, committed bool) {
	var head matching
	head.code, head.x = c.Code, m.clearRegisters(c.Vars)
	if m.matchAll(&head, 0, args, 0) < 0 {
		return -1, false
	}
	if c.cutLevel >= 0 {
		head.x[c.cutLevel] = m.Level()
	}
	program := m.engine.program
	for pc = c.body; m.woken == 0; pc++ {
		in := &program[pc]
		if in.op == opCut {
			return pc + 1, true
		}
		if in.op != opCompare && in.op != opTest || in.target != 0 {
			break
		}
		if !m.guard(in) {
			return -1, false
		}
	}
	return pc, false
}

// execute runs a body from pc up to its next call.
func (m *Machine) execute(pc int) (*Predicate, Label) {
	program := m.engine.program
	for {
		in := &program[pc]
		if m.woken != 0 && in.op >= opBuiltin {
			m.suspend(pc)
			return nil, labelResume
		}
		pc++
		ok := true
		switch in.op {
		case opProceed:
			return nil, m.Proceed()
		case opCall:
			if m.loadArguments(in); in.callee.isArg && m.woken == 0 {
				if t := (*Native)(m).ArgAt(m.Deref(m.A[0]), m.Deref(m.A[1])); t != 0 {
					if ok = m.Unify(m.A[2], t); !ok || m.woken == 0 {
						break
					}
					m.suspend(pc) // as the call's return would, for the disjunction to wake
					return nil, labelResume
				}
			}
			m.suspend(pc)
			return in.callee, 0
		case opExecute:
			m.loadArguments(in)
			return in.callee, 0
		case opBuiltin:
			m.loadArguments(in)
			ok = in.callee.builtin.Det(m, m.A[:in.callee.arity])
		case opUnify:
			left, right := m.operand(in.args, 0)
			ok = m.match(&matching{code: in.args, x: m.x}, right, left, 0) >= 0
		case opIs:
			m.at(in)
			value, result := m.evaluate(in.args, 0)
			if w := in.args[result]; w.IsVar() && m.x[w>>3] == 0 {
				m.x[w>>3] = value
			} else {
				ok = m.match(&matching{code: in.args, x: m.x}, result, value, 0) >= 0
			}
		case opCompare, opTest:
			if ok = m.guard(in); !ok && in.target != 0 {
				pc, ok = in.target, true
			}
		case opJump:
			pc = in.target
		case opLevel:
			m.x[in.register] = m.Level()
		case opCut:
			m.Cut(m.x[in.register])
		case opTry:
			size := 1 + len(program[in.target].live)
			m.need(choiceCells + size)
			m.save(m.PushChoice(labelElse, m.trailTop, size), in.target)
		case opFail:
			ok = false
		}
		if !ok {
			return nil, m.Backtrack()
		}
	}
}

func (m *Machine) at(in *instruction) {
	if in.site != 0 {
		m.Site = in.site
	}
}

// suspend makes the rest of a body, from pc, the continuation.
func (m *Machine) suspend(pc int) {
	size := 1 + len(m.engine.program[pc].live)
	m.need(frameCells + size)
	m.save(m.PushFrame(labelResume, size), pc)
}

func (m *Machine) loadArguments(in *instruction) {
	m.at(in)
	for i, pc := 0, 0; pc < len(in.args); i++ {
		if w := in.args[pc]; w.IsVar() && m.x[w>>3] != 0 {
			m.A[i] = m.x[w>>3]
			pc++
		} else {
			m.A[i], pc = m.operand(in.args, pc)
		}
	}
}

// operand builds the pattern at pc, and returns the term and where the pattern ends.
func (m *Machine) operand(code pattern.Code, pc int) (Term, int) {
	switch w := code[pc]; {
	case w.IsImmediate():
		return w, pc + 1
	case w.IsVar():
		if m.x[w>>3] == 0 {
			m.x[w>>3] = m.NewVar()
		}
		return m.x[w>>3], pc + 1
	}
	return m.build(code, pc, m.x)
}

func (m *Machine) guard(in *instruction) bool {
	if in.op == opCompare {
		left, pc := m.small(in.args[0]), 1
		if m.at(in); left == 0 {
			left, pc = m.evaluate(in.args, 0)
		}
		right := m.small(in.args[pc])
		if right == 0 {
			right, _ = m.evaluate(in.args, pc)
		}
		if left.IsInt() && right.IsInt() {
			return term.Allows(in.name, cmp.Compare(int64(left), int64(right)))
		}
		return m.Holds(in.name, left, right)
	}
	left, pc := m.operand(in.args, 0)
	if pc == len(in.args) {
		return m.Test(in.name, left)
	}
	right, _ := m.operand(in.args, pc)
	return m.Same(left, right) == (in.name == term.Same)
}

// small returns the value of a pattern's word if it is, or is bound to, a small integer. Otherwise it returns 0.
func (m *Machine) small(w Term) Term {
	if w.IsVar() {
		w = m.Deref(m.x[w>>3]) // cell 0 holds 0, so an undefined variable stays 0
	}
	if w.IsInt() {
		return w
	}
	return 0
}

// evaluate returns the value of the pattern at pc without building it, and where the pattern ends.
func (m *Machine) evaluate(code pattern.Code, pc int) (Term, int) {
	w := code[pc]
	if w.Kind() != term.KindFunctor || !term.IsOperator(w) {
		t, pc := m.operand(code, pc)
		return m.Eval(t), pc
	}
	left, next := m.small(code[pc+1]), pc+2
	if left == 0 {
		left, next = m.evaluate(code, pc+1)
	}
	if w.Arity() == 1 {
		return m.apply1(w.Name(), left), next
	}
	right, end := m.small(code[next]), next+1
	if right == 0 {
		right, end = m.evaluate(code, next)
	}
	if left.IsInt() && right.IsInt() {
		if n := left.Int() + right.Int(); w == term.Functor(term.Plus, 2) && term.FitsInt(n) {
			return term.Int(n), end
		}
		if n := left.Int() - right.Int(); w == term.Functor(term.Minus, 2) && term.FitsInt(n) {
			return term.Int(n), end
		}
	}
	return m.apply2(w.Name(), left, right), end
}
