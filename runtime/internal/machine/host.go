package machine

import (
	"github.com/login-lang/loginc/runtime/internal/heap"
	"github.com/login-lang/loginc/runtime/term"
)

// This file is what calls between Go and a program need of a machine.

// StartAt prepares to call one of the image's predicates on the arguments in A.
// Those not set since ClearArguments are fresh variables. Kept is a compound of them all,
// unless all are inputs that the caller will not look at again.
func (m *Machine) StartAt(predicate int, onlyInputs bool) error {
	m.callee = &m.engine.predicates[predicate]
	if onlyInputs && !m.attentive && m.Fits(0) {
		m.begin(labelCall, term.Nil)
		return nil
	}
	if cells := 1 + m.callee.arity + heap.ChoiceCells + heap.FrameCells; !m.Fits(cells) {
		if err := m.Protect(func() { m.Need(cells) }); err != nil {
			return err
		}
	}
	m.begin(labelCall, m.arguments(m.callee))
	return nil
}

// ClearArguments leaves a predicate's arguments unset.
func (m *Machine) ClearArguments(predicate int) { clear(m.A[:m.engine.predicates[predicate].arity]) }

func (m *Machine) arguments(p *Predicate) Term {
	if p.arity == 0 {
		return term.Nil
	}
	address, cells := m.Allocate(1 + p.arity)
	cells[0] = term.Functor(term.Minus, p.arity)
	args, slots := m.A[:p.arity], cells[1:][:p.arity]
	for i, arg := range args {
		if arg == 0 {
			arg = address + Term(1+i)*cellSize
			args[i] = arg
		}
		slots[i] = arg
	}
	return address | term.TagStruct
}

// Split turns the present answer into one for each alternative of a disjunction in it. Next finds the first.
func (m *Machine) Split(disjunction Term) {
	var alternatives Term
	if m.IsFolded(disjunction) {
		value := m.NewVar()
		m.Forward(disjunction, value)
		alternatives, disjunction = m.Slot(disjunction, 1), value
	} else {
		parts := m.PartsOf(m.SortOf(disjunction))
		for i := range parts {
			parts[i] = m.NewCompound(term.Minus, term.Nil, parts[i])
		}
		alternatives = m.NewList(parts, term.Nil)
	}
	m.Need(2*heap.FrameCells + 2)
	m.PushFrame(labelAnswer, 0)
	saved := m.PushFrame(labelUnfold, 2)
	saved[0], saved[1], m.next = alternatives, disjunction, labelUnfold
}

// Stage keeps the arguments in A for Commit, and empties the heap. If they woke
// a disjunction, there is a fact for each alternative that fits. It returns how many facts it kept.
func (m *Machine) Stage(predicate int) (facts int, err error) {
	defer m.Clear()
	keep := func() {
		m.staged = append(m.staged, m.Store(m.Args(m.kept)...))
		facts++
	}
	err = m.Protect(func() { m.begin(labelAnswer, m.arguments(&m.engine.predicates[predicate])) })
	for found := true; found && err == nil; {
		if found, err = m.Next(); found {
			err = m.Protect(keep)
		}
	}
	return facts, err
}

// Commit adds the staged facts at the end of a dynamic predicate, all at once. If they would pass the memory limit, it adds none.
func (m *Machine) Commit(predicate int) {
	m.AddAll(m.dynamicTable(m.engine.predicates[predicate].functor, true, "modify", "static_procedure"), m.staged)
	m.staged = nil
}

// OnAbandon, called from a built-in's Answers, has stop run if its other
// answers turn out not to be wanted. An error from stop ends the query.
func (m *Machine) OnAbandon(stop func() error) {
	m.cursors[len(m.cursors)-1].stop = func() {
		if err := stop(); err != nil {
			m.late = err
		}
	}
}

func (c *cursor) abandon() {
	if stop := c.stop; stop != nil {
		c.stop = nil
		stop()
	}
}
