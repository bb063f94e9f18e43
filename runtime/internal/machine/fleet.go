package machine

import (
	"context"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"
	"time"
	"weak"

	"github.com/login-lang/loginc/runtime/internal/dynamic"
)

// fleet is an engine's machines. Starting and ending a query writes nothing
// here, so that queries on different cores share no cache line.
type fleet struct {
	machines sync.Pool // the idle ones
	// patrolling is set while a patrol is on its way.
	patrolling atomic.Bool
	_          [128]byte

	rosterMu sync.Mutex
	roster   []entry // idle or not
	sweeping sync.Mutex
}

// badge lives as long as its machine. A weak pointer to the machine itself
// would have Go compile all its methods again in every package that imports this one.
type badge struct{ of *Machine }

// entry keeps a machine's since when the machine is gone. Reading that orders its last
// query before what follows, which the race detector does not see the collector do.
type entry struct {
	badge weak.Pointer[badge]
	since *atomic.Uint64
}

func (f *fleet) enlist(m *Machine) {
	m.badge, m.since = &badge{m}, &new([16]atomic.Uint64)[0] // in a cache line of its own
	m.since.Store(idle)
	f.rosterMu.Lock()
	defer f.rosterMu.Unlock()
	if len(f.roster) == cap(f.roster) {
		f.roster = slices.DeleteFunc(f.roster, func(e entry) bool {
			isGone := e.badge.Value() == nil
			e.since.Load()
			return isGone
		})
	}
	f.roster = append(f.roster, entry{weak.Make(m.badge), m.since})
}

// busyMachines returns the machines that have a query.
func (f *fleet) busyMachines() (busy []*Machine) {
	f.rosterMu.Lock()
	defer f.rosterMu.Unlock()
	for _, e := range f.roster {
		if b := e.badge.Value(); e.since.Load() != idle && b != nil {
			busy = append(busy, b.of)
		}
	}
	return busy
}

// watch ties a query to the end of its context. Registering with a context
// costs more than a short query does, and locks a context that goroutines may
// share. So it is left to a patrol, which finds the queries that last.
type watch struct {
	watching bool // the context can end

	// The state says who may touch the two fields after it.
	state     atomic.Uint32
	watched   context.Context
	stopWatch func() bool
}

const (
	unwatched = iota
	awaitingPatrol
	registering
	registered
)

const patrolDelay = 5 * time.Millisecond

func (m *Machine) beginWatch() {
	m.watching, m.watched = true, m.Context()
	m.state.Store(awaitingPatrol)
	if f := &m.engine.fleet; !f.patrolling.Load() && !f.patrolling.Swap(true) {
		time.AfterFunc(patrolDelay, f.patrol)
	}
}

func (f *fleet) patrol() {
	f.patrolling.Store(false) // first, so that a query which this patrol misses sends another
	for _, m := range f.busyMachines() {
		if m.state.CompareAndSwap(awaitingPatrol, registering) {
			m.stopWatch = context.AfterFunc(m.watched, m.Interrupt)
			m.state.Store(registered)
		}
	}
}

// endWatch reports whether the machine is safe from being interrupted.
func (m *Machine) endWatch() bool {
	for !m.state.CompareAndSwap(awaitingPatrol, unwatched) && !m.state.CompareAndSwap(registered, unwatched) {
		runtime.Gosched()
	}
	stop := m.stopWatch
	m.watching, m.watched, m.stopWatch = false, nil, nil
	return stop == nil || stop()
}

// Sessions returns those of the machines that have a query.
func (f *fleet) Sessions() (sessions []*dynamic.Session) {
	for _, m := range f.busyMachines() {
		sessions = append(sessions, &m.Session)
	}
	return sessions
}
