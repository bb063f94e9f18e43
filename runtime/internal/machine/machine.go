package machine

import (
	"context"

	"github.com/login-lang/loginc/runtime/internal/arith"
	"github.com/login-lang/loginc/runtime/internal/dynamic"
	"github.com/login-lang/loginc/runtime/internal/heap"
	"github.com/login-lang/loginc/runtime/internal/tabling"
	"github.com/login-lang/loginc/runtime/internal/unify"
	"github.com/login-lang/loginc/runtime/pattern"
	"github.com/login-lang/loginc/runtime/term"
)

// Term is a tagged word.
type Term = term.Term

const cellSize = term.CellSize

// Machine runs one query at a time.
type Machine struct {
	unify.Unifier // first, since generated code finds the machine by its registers
	arith.Evaluator
	dynamic.Session
	engine *Engine
	badge  *badge
	// Input and Output are the numbers of the current streams.
	Input, Output int

	watch
	tenure
	sampling
	attention
	changes *changes         // nil until the query assigns, or is given attention
	staged  []pattern.Stored // the facts that Commit will add
	late    error            // ends the query at its next answer

	callee   *Predicate     // what labelCall calls
	next     heap.Label     // where Next goes on
	found    bool           // whether the trampoline stopped on an answer
	answered bool           // set by OnlyAnswer
	isAside  bool           // the machine runs a cleanup for another
	kept     Term           // the root of what the caller of Next wants to see
	x        []Term         // the registers of the clause being interpreted
	resumes  []*instruction // those of the engine's program, as last seen
	cursors  []cursor
	holding  Holding // for the next cursor
	bags     []bag
	guards   []Term // the choice points that hold cleanup goals, oldest first
	backoffs []backoff
	tables   *tabling.Space
	tabled   int64 // the bytes that have been charged for them
	loose    looseText
}

// Acquire returns an idle machine, which stops when ctx ends and may use
// memory bytes. The caller must Close it.
func (e *Engine) Acquire(ctx context.Context, memory int64) *Machine {
	m, _ := e.machines.Get().(*Machine)
	if m == nil {
		m = e.newMachine()
	}
	m.Input, m.Output, m.isAside = 0, 1, false
	m.Begin(ctx, memory)
	m.beginTenure()
	if ctx.Done() != nil {
		m.beginWatch()
	}
	return m
}

func (e *Engine) newMachine() *Machine {
	m := &Machine{engine: e, attention: e.attention(), backoffs: make([]backoff, e.direct)}
	m.Init(e.Image, e.Keys)
	m.adoptRegisters()
	m.Evaluator = arith.NewEvaluator(&m.Unifier, m.vary)
	m.Connect(&e.Database, &m.Unifier)
	e.enlist(m)
	return m
}

// Close gives the machine back. Its terms are gone.
func (m *Machine) Close() {
	m.resume()
	if m.next = labelStop; m.NewestGuard != 0 || len(m.cursors)+len(m.bags) > 0 {
		m.Abandon()
		m.dropCursors(0)
		m.dropBags(0)
	}
	if m.Leave(); m.changes != nil {
		m.forgetChanges()
	}
	// A watcher that has started may still interrupt, so its machine is not used again.
	reusable := !m.watching || m.endWatch()
	reusable = m.End() && reusable
	m.tables, m.tabled, m.staged, m.late = nil, 0, nil, nil
	m.loose.forget()
	if m.endTenure(); reusable {
		m.engine.machines.Put(m)
	}
}

// Engine returns the program that the machine runs.
func (m *Machine) Engine() *Engine { return m.engine }

// Start prepares to prove a goal. Terms move while it runs, so what the caller
// will want to see afterwards must be reachable from keep, and read through Kept.
func (m *Machine) Start(goal, keep Term) {
	m.begin(labelCall1, keep)
	m.A[0] = goal
}

// begin keeps the disjunctions that woke while the arguments were built.
func (m *Machine) begin(at heap.Label, keep Term) {
	m.Frame, m.Choice = 0, 0
	m.Need(0)
	m.PushChoice(labelExhausted, m.TrailTop, 0)
	m.PushFrame(labelAnswer, 0)
	m.kept, m.next = keep, at
}

// Kept returns the term given to Start.
func (m *Machine) Kept() Term { return m.kept }

// Keep replaces the term that Kept returns. Backtracking does not put the old
// one back, so t must be older than every choice point that the query pushes.
func (m *Machine) Keep(t Term) { m.kept = t }

// Next finds the next answer. The error is an *Exception, a Halt, or the cause
// of the context's end. After an error there are no more answers.
func (m *Machine) Next() (bool, error) {
	if m.resume(); m.next == labelBacktrack {
		if !m.MayHaveMore() {
			m.next = labelStop
		} else if m.watching && m.Context().Err() != nil {
			m.Interrupt()
		}
	}
	for m.next != labelStop {
		err := m.Protect(m.run)
		if m.dropCursors(m.Choice); err == nil {
			err = m.late
		}
		if err == nil {
			if m.next = labelStop; m.found {
				if m.next = labelBacktrack; m.MayHaveMore() {
					m.rest()
				}
			}
			return m.found, nil
		}
		if m.next = labelStop; !m.handles(err) {
			m.Abandon()
			return false, err
		}
	}
	return false, nil
}

// MayHaveMore reports whether the last answer left a choice point.
func (m *Machine) MayHaveMore() bool {
	return m.next != labelStop && m.Backtrack() != labelExhausted && *m.Cell(m.Choice + cellSize) != 0 // the oldest may be diverted
}

// run is the trampoline.
func (m *Machine) run() {
	if m.attentive {
		m.runAttentively()
		return
	}
	routines, n := m.engine.routines, m.native()
	for at := m.next; at != labelStop; at = routines[at](n, at) {
		if m.Due() {
			at = m.serve(at)
		}
	}
}

// serve does what has fallen due at a safe point, and returns where to go on.
func (m *Machine) serve(at heap.Label) heap.Label {
	m.Poll()
	live := m.engine.arities[at]
	if at == labelCall {
		live = m.callee.arity
	}
	m.TrimPlans()
	if m.CollectionIsDue() {
		m.collect(m.A[:live])
	}
	m.takeSample()
	m.renewTenure(m.A[:live])
	m.Need(1)
	if m.Waking != 0 {
		at = m.wake(at, m.A[:live])
	}
	m.Rearm()
	return at
}

func (m *Machine) collect(args []Term) {
	m.needNames() // a long query gains nothing by loose text
	if m.changes == nil {
		m.Collect(&m.kept, args)
	} else {
		m.collectChanged(args)
	}
	m.tidyCursors()
	for i, guard := range m.guards {
		m.guards[i] = m.Moved(guard)
	}
	if m.tables != nil {
		m.ChargeTables()
	}
	counted := m.CensusIsDue()
	if counted {
		m.takeCensus(args)
	}
	m.CheckRoom(counted)
}

// Clear drops every term, so that there is room to report an error.
func (m *Machine) Clear() {
	m.resume()
	m.Abandon()
	m.Empty()
	m.forgetChanges()
	m.kept = 0
}
