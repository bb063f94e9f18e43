package machine

import (
	"slices"

	"github.com/login-lang/loginc/runtime/image"
	"github.com/login-lang/loginc/runtime/symbol"
	"github.com/login-lang/loginc/runtime/term"
)

// task is the steps of a plan, with the term that they apply to. Tasks wait in a
// queue, because one constraint can set off others along a chain of any length.
type task struct {
	firstStep, steps uint32
	// holder is the open term that has the features. It differs from root if that is closed.
	root, holder Term
}

func (m *Machine) schedule(p *plan, root, holder Term) {
	if p.steps > 0 {
		m.tasks, m.unfinished = append(m.tasks, task{p.firstStep, p.steps, root, holder}), true
	}
}

// settle applies the waiting constraints, and those that they lead to.
func (m *Machine) settle() bool {
	m.settling = true
	var p matching
	for i := 0; i < len(m.tasks); i++ {
		t := m.tasks[i]
		steps := m.plans.allSteps[t.firstStep:][:t.steps]
		for j := range steps {
			s := &steps[j]
			if s.complete {
				if m.open(t.root, m.shapeOfGroup(m.Constraint(s.group))) == 0 {
					return false
				}
				continue
			}
			if s.first {
				m.taskVars = append(m.taskVars[:0], t.root)
			}
			for len(m.taskVars) < int(s.vars) {
				m.taskVars = append(m.taskVars, 0)
			}
			p.code, p.x, p.again, p.separable = s.code, m.taskVars, s.again, s.separable
			if m.match(&p, 0, m.Slot(t.holder, Term(s.slot)+1), 0) < 0 {
				return false
			}
		}
	}
	return true
}

// shapeOfGroup returns the shape that has just the features that a constraint is tied to.
func (m *Machine) shapeOfGroup(c image.Constraint) Term {
	labels := m.groupLabels(c)
	slices.SortFunc(labels, m.Symbols.CompareLabels)
	layout := make(symbol.Layout, len(labels))
	for i, label := range labels {
		layout[i].Label = label
	}
	return term.Shape(term.Top, m.Symbols.Layout(layout))
}

// recordKey returns the key at a path of a named record, as record_key(Name, Path).
// Until the term is known to be a named record, it returns just the sort record_key.
func (m *Machine) recordKey(record, path Term) Term {
	s := m.SortOf(m.Deref(record))
	if !m.Symbols.Has(s, symbol.Record) {
		return m.NewSorted(m.Symbols.KeySort())
	}
	return m.NewCompound(term.RecordKey, m.Symbols.SortName(s), path)
}

// Meet carries out a list of obligations: open terms to constrain, and equations.
func (m *Machine) Meet(obligations Term) bool {
	for list := m.Deref(obligations); list.IsList(); list = m.Deref(m.Tail(list)) {
		switch t := m.Deref(m.Head(list)); {
		case t.IsOpen() && !m.Constrain(t):
			return false
		case t.IsStruct() && m.Functor(t) == term.Functor(term.Unify, 2) && !m.Unify(m.Arg(t, 1), m.Arg(t, 2)):
			return false
		}
	}
	return true
}
