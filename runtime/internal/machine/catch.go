package machine

import "github.com/login-lang/loginc/runtime/term"

// The values of catch/3's choice point.
const (
	catchCatcher = iota
	catchRecovery
	catchExited // bound while the goal has exited, and may yet be retried
	catchBags
	catchValues
)

func (m *Machine) enterCatch() Label {
	exited := m.NewVar()
	saved := m.PushChoice(labelCatchFail, m.trailTop, catchValues)
	saved[catchCatcher], saved[catchRecovery] = m.A[1], m.A[2]
	saved[catchExited], saved[catchBags] = exited, term.Int(int64(len(m.bags)))
	m.PushFrame(labelCatchExit, 1)[0] = m.Level()
	return labelCall1
}

func (m *Machine) catchValues(choice Term) []Term {
	return m.cells(choice+choiceCells*cellSize, catchValues)
}

func (m *Machine) exitCatch() Label {
	if choice := m.resume()[0] - term.TagStruct; choice == m.choice {
		m.choice = *m.cell(choice + cellSize)
	} else {
		m.Bind(m.catchValues(choice)[catchExited], term.True)
	}
	return m.Proceed()
}

// handles unwinds to the catch/3 that takes an error, if there is one, and sets
// the machine to run its recovery.
func (m *Machine) handles(err error) bool {
	for {
		exception, catchable := err.(*Exception)
		if !catchable {
			return false
		}
		caught := false
		if err = m.Protect(func() { caught = m.unwind(exception) }); err == nil {
			return caught
		}
	}
}

func (m *Machine) unwind(exception *Exception) bool {
	// Undoing bindings would make exited calls look active, so find the active ones first.
	var active []Term
	for c := m.choice; c != 0; c = *m.cell(c + cellSize) {
		if Label(*m.cell(c)>>32) == labelCatchFail && m.Deref(m.catchValues(c)[catchExited]).IsVar() {
			active = append(active, c)
		}
	}
	for _, m.choice = range active {
		m.woken = 0
		m.cleanUp() // the exception under way comes before any of theirs
		saved := m.retry()
		catcher, recovery := saved[catchCatcher], saved[catchRecovery]
		m.dropBags(int(saved[catchBags].Int()))
		if m.Unify(catcher, m.Load(exception.Ball)) {
			m.A[0], m.next = recovery, labelCall1
			m.collectAt = min(m.collectAt, m.top+nurseryCells*cellSize+2*(m.top-m.floor))
			m.rearm()
			return true
		}
	}
	return false
}
