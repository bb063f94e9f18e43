package machine

import (
	"sync/atomic"

	"github.com/login-lang/loginc/runtime/symbol"
)

// Symbols made at run time are reclaimed by epochs, so that moving one between
// a heap and the database costs nothing. Three rules keep that safe:
//
//   - What is stored for all queries is touched just after it is stored, and by
//     every sweep. Its stamp is thus at most one epoch behind.
//   - A busy machine publishes the epoch since which it has had its query. It
//     gets symbols only by interning them and by reading what is stored, so
//     their stamps are at most one epoch behind that.
//   - A sweep frees only what is older still.
//
// A long query moves its epoch forward at a safe point, by touching all it holds.
// One that rests cannot, but neither can it get a symbol that is made meanwhile.

// Roots is what keeps terms outside the machines and the dynamic database.
type Roots interface {
	// VisitWords visits the words that are kept. Whoever adds one must touch it afterwards.
	VisitWords(visit func(words ...Term))
}

// tenure is a machine's claim on symbols.
type tenure struct {
	since *atomic.Uint64 // an epoch, or idle
	// cached is the epoch that the plans are from.
	cached symbol.Epoch
	// renewed is how much had been added to the symbols when the machine last touched its own.
	renewed int64
	// censusWords is how many words that took.
	censusWords int
	// restingSince is the epoch in which the query came to rest, plus one, or 0 while it runs.
	restingSince atomic.Uint64
}

const idle = 1<<64 - 1

func (m *Machine) beginTenure() {
	// A sweep that starts between the two loads may not have seen the store.
	for now := m.Symbols.Epoch(); ; now = m.Symbols.Epoch() {
		if m.claim(now); m.Symbols.Epoch() == now {
			return
		}
	}
}

func (m *Machine) claim(now symbol.Epoch) {
	if m.since.Store(uint64(now)); m.cached != now {
		m.cached = now
		m.ForgetPlans()
		m.ForgetFunctions()
	}
}

func (m *Machine) endTenure() {
	m.censusWords = 0
	if m.since.Store(idle); m.Symbols.Crowded() {
		m.engine.sweep()
	}
}

// renewTenure runs at a safe point.
func (m *Machine) renewTenure(args []Term) {
	if m.Symbols.Crowded() {
		m.engine.sweep()
	}
	// Touching waits until additions have paid for it.
	if m.Symbols.Epoch() != m.cached && m.Symbols.Added()-m.renewed >= int64(max(m.censusWords, len(m.Used()))/32) {
		if m.takeCensus(args); m.Held() > m.Limit() {
			m.RequestCollection()
		}
	}
}

// rest lets other queries free their symbols while this one waits. It must get none until resume.
// One with a scope cannot rest, since it may have to read what others add to that.
func (m *Machine) rest() {
	if !m.InScope() {
		m.restingSince.Store(uint64(m.Symbols.Epoch()) + 1)
	}
}

// resume reports whether the query was at rest.
func (m *Machine) resume() bool {
	if m.restingSince.Load() == 0 {
		return false
	}
	m.restingSince.Store(0)
	return true
}

// alertMachines sends each busy machine to a safe point.
func (e *Engine) alertMachines() {
	for _, m := range e.busyMachines() {
		m.Alert()
	}
}

// sweep ends an epoch, unless another goroutine is doing so.
func (e *Engine) sweep() {
	if !e.sweeping.TryLock() {
		return
	}
	defer e.sweeping.Unlock()
	if !e.Symbols.Crowded() {
		return
	}
	oldest, words := e.Symbols.Advance(), 0
	touch := func(w ...Term) {
		words += len(w)
		e.Symbols.Touch(w...)
	}
	e.visitStored(touch, touch)
	var resting []symbol.Span
	for _, m := range e.busyMachines() {
		if since, until := symbol.Epoch(m.since.Load()), symbol.Epoch(m.restingSince.Load()); until != 0 {
			resting = append(resting, symbol.Span{From: max(since, 1) - 1, To: until - 1})
		} else {
			oldest = min(oldest, since)
		}
	}
	e.Symbols.Sweep(max(oldest, 1)-1, resting, words)
}

// VisitStored visits the words that are kept for all queries.
func (e *Engine) VisitStored(visit func(words ...Term)) { e.visitStored(visit, func(...Term) {}) }

func (e *Engine) visitStored(visit, visitRetracted func(words ...Term)) {
	e.eachPredicate(func(p *Predicate) {
		visit(p.functor)
		if t := p.table.Load(); t != nil && t.Dynamic {
			for _, c := range t.All() {
				if c.Erased.Load() == 0 {
					visit(c.Code...)
				} else {
					visitRetracted(c.Code...)
				}
			}
		}
	})
	if e.Roots != nil {
		e.Roots.VisitWords(visit)
	}
}
