package builtin

import (
	"errors"
	"maps"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/login-lang/loginc/frontend/syntax"
)

// The numbers of the standard streams.
const (
	userInput = iota
	userOutput
	userError
	standardStreams
)

// streamTable is the open streams. Its lock is never held while a stream's is taken.
type streamTable struct {
	standard [standardStreams]stream
	// dirtied counts the times that a stream has gone from flushed to not; flushed is its value at the last flush.
	dirtied, flushed atomic.Int64

	mu      sync.RWMutex
	opened  map[int]*stream
	aliases map[string]int
	count   int
}

func (t *streamTable) start(host Host) {
	t.standard = [...]stream{
		{table: t, number: userInput, mode: "read", source: host.Input, eofAction: "reset", mayHaveBOM: true},
		{table: t, number: userOutput, mode: "append", sink: host.Output, eofAction: "reset"},
		{table: t, number: userError, mode: "append", sink: host.Errors, eofAction: "reset"},
	}
}

func standardAliases() []string { return []string{"user_input", "user_output", "user_error"} }

func (t *streamTable) add(st *stream) {
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.opened == nil {
		t.opened = map[int]*stream{}
	}
	st.table, st.number = t, standardStreams+t.count
	t.opened[st.number] = st
	t.count++
}

func (t *streamTable) remove(st *stream) {
	t.mu.Lock()
	defer t.mu.Unlock()
	delete(t.opened, st.number)
	maps.DeleteFunc(t.aliases, func(_ string, number int) bool { return number == st.number })
}

func (t *streamTable) setAlias(alias string, st *stream) {
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.aliases == nil {
		t.aliases = map[string]int{}
	}
	t.aliases[alias] = st.number
}

// numbered returns nil if there is no such stream.
func (t *streamTable) numbered(number int) *stream {
	if number >= 0 && number < standardStreams {
		return &t.standard[number]
	}
	t.mu.RLock()
	defer t.mu.RUnlock()
	return t.opened[number]
}

// named returns nil if there is no such stream.
func (t *streamTable) named(alias string) *stream {
	t.mu.RLock()
	number, found := t.aliases[alias]
	t.mu.RUnlock()
	if !found {
		number = slices.Index(standardAliases(), alias)
	}
	return t.numbered(number)
}

func (t *streamTable) aliasesOf(st *stream) []string {
	t.mu.RLock()
	all := slices.AppendSeq(standardAliases(), maps.Keys(t.aliases))
	t.mu.RUnlock()
	slices.Sort(all)
	return slices.DeleteFunc(slices.Compact(all), func(alias string) bool { return t.named(alias) != st })
}

func (t *streamTable) all() []*stream {
	all := []*stream{&t.standard[userInput], &t.standard[userOutput], &t.standard[userError]}
	t.mu.RLock()
	defer t.mu.RUnlock()
	all = slices.AppendSeq(all, maps.Values(t.opened))
	slices.SortFunc(all, func(a, b *stream) int { return a.number - b.number })
	return all
}

func (t *streamTable) flush() (err error) {
	dirtied := t.dirtied.Load()
	if dirtied == t.flushed.Load() {
		return nil
	}
	for _, st := range t.all() {
		if st.sink != nil {
			err = errors.Join(err, st.lockAndFlush())
		}
	}
	t.flushed.Store(dirtied)
	return err
}

func streamTerm(m *Machine, number int) Term { return m.New("$stream", integer(number)) }

// streamNumber reads '$stream'(Number).
func streamNumber(m *Machine, t Term) (int, bool) {
	if p, parts := indicatorOf(m, t); p == (syntax.Indicator{Name: "$stream", Arity: 1}) && m.Deref(parts[0]).IsInt() {
		return intArg(m, parts[0]), true
	}
	return 0, false
}

// use is what a predicate needs of a stream.
type use uint8

const (
	reading use = 1 << iota
	writing
	textual
	bytewise

	anyUse use = 0
)

// find returns the stream that a term or an alias stands for. The zero term stands for the current one.
func (s *System) find(m *Machine, t Term, u use) (st *stream) {
	if t == 0 {
		st = s.streams.numbered(currentStream(m, u))
	} else if number, ok := streamNumber(m, t); ok {
		st = s.streams.numbered(number)
	} else if alias := m.AsAtom(m.Deref(t)); alias != 0 {
		st = s.streams.named(m.Name(alias))
	} else if unknown(m, t) {
		panic(m.InstantiationError())
	} else {
		panic(m.DomainError("stream_or_alias", t))
	}
	if st == nil {
		panic(m.ExistenceError("stream", culprit(m, t, u)))
	}
	return st
}

func currentStream(m *Machine, u use) int {
	if u&reading != 0 {
		return m.Input
	}
	return m.Output
}

// culprit returns the term by which an error names a stream.
func culprit(m *Machine, t Term, u use) Term {
	if t == 0 {
		return streamTerm(m, currentStream(m, u))
	}
	return t
}

// with runs an action on a stream, locked and fit for the use.
func (s *System) with(m *Machine, t Term, u use, action func(*stream) bool) bool {
	st, direction := s.find(m, t, u), "output"
	if u&reading != 0 {
		direction = "input"
	}
	st.mu.Lock()
	defer st.mu.Unlock()
	switch {
	case st.closed:
		panic(m.ExistenceError("stream", culprit(m, t, u)))
	case u&reading != 0 && !st.isInput(), u&writing != 0 && st.isInput():
		panic(m.PermissionError(direction, "stream", culprit(m, t, u)))
	case u&textual != 0 && st.binary:
		panic(m.PermissionError(direction, "binary_stream", culprit(m, t, u)))
	case u&bytewise != 0 && !st.binary:
		panic(m.PermissionError(direction, "text_stream", culprit(m, t, u)))
	case u&(textual|bytewise) != 0 && st.ended && st.eofAction == "error":
		panic(m.PermissionError(direction, "past_end_of_stream", culprit(m, t, u)))
	case st.ended && u&(textual|bytewise) != 0 && st.eofAction == "reset":
		st.ended, st.drained = false, false
	}
	return action(st)
}

// streamAction is a predicate's work, given its stream and its other arguments.
type streamAction func(s *System, m *Machine, st *stream, args []Term) bool

// onStream defines a predicate whose first argument is a stream.
func onStream(name string, arity int, u use, run streamAction) Definition {
	return effect(name, arity, func(s *System, m *Machine, args []Term) bool {
		return s.with(m, args[0], u, func(st *stream) bool { return run(s, m, st, args[1:]) })
	})
}

// onAnyStream defines a predicate on the current stream, and its twin that takes a stream first.
func onAnyStream(name string, arity int, u use, run streamAction) []Definition {
	return []Definition{onStream(name, arity+1, u, run), effect(name, arity, func(s *System, m *Machine, args []Term) bool {
		return s.with(m, 0, u, func(st *stream) bool { return run(s, m, st, args) })
	})}
}
