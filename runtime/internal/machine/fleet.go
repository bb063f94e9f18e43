package machine

import (
	"context"
	"slices"
	"sync"
	"sync/atomic"
	"time"
	"weak"
)

// fleet is an engine's machines. Starting and ending a query writes nothing
// here, so that queries on different cores share no cache line.
type fleet struct {
	machines sync.Pool // the idle ones
	// patrolling is set while a patrol is on its way.
	patrolling atomic.Bool
	_          [128]byte

	rosterMu sync.Mutex
	roster   []weak.Pointer[Machine] // idle or not
	sweeping sync.Mutex
}

func (f *fleet) enlist(m *Machine) {
	m.since.Store(idle)
	f.rosterMu.Lock()
	defer f.rosterMu.Unlock()
	if len(f.roster) == cap(f.roster) {
		f.roster = slices.DeleteFunc(f.roster, func(p weak.Pointer[Machine]) bool { return p.Value() == nil })
	}
	f.roster = append(f.roster, weak.Make(m))
}

// busyMachines returns the machines that have a query.
func (f *fleet) busyMachines() (busy []*Machine) {
	f.rosterMu.Lock()
	defer f.rosterMu.Unlock()
	for _, p := range f.roster {
		if m := p.Value(); m != nil && m.since.Load() != idle {
			busy = append(busy, m)
		}
	}
	return busy
}

// watch ties a query to the end of its context. Registering with a context
// costs more than a short query does, and locks a context that goroutines may
// share. So it is left to a patrol, which finds the queries that last.
type watch struct {
	watching bool // the context can end

	watchMu   sync.Mutex
	unwatched context.Context
	stopWatch func() bool
}

const patrolDelay = time.Millisecond

func (m *Machine) beginWatch() {
	m.watching = true
	m.watchMu.Lock()
	m.unwatched = m.ctx
	m.watchMu.Unlock()
	if f := &m.engine.fleet; !f.patrolling.Load() && !f.patrolling.Swap(true) {
		time.AfterFunc(patrolDelay, f.patrol)
	}
}

func (f *fleet) patrol() {
	f.patrolling.Store(false) // first, so that a query which this patrol misses sends another
	for _, m := range f.busyMachines() {
		m.watchMu.Lock()
		if m.unwatched != nil {
			m.stopWatch, m.unwatched = context.AfterFunc(m.unwatched, m.interrupt), nil
		}
		m.watchMu.Unlock()
	}
}

// endWatch reports whether the machine is safe from being interrupted.
func (m *Machine) endWatch() bool {
	if !m.watching {
		return true
	}
	m.watchMu.Lock()
	stop := m.stopWatch
	m.watching, m.unwatched, m.stopWatch = false, nil, nil
	m.watchMu.Unlock()
	return stop == nil || stop()
}
