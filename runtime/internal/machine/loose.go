package machine

import (
	"slices"

	"github.com/login-lang/loginc/runtime/symbol"
	"github.com/login-lang/loginc/runtime/term"
)

// Most text that Go gives to a policy is only compared, and interning it would
// take a lock and an allocation. So text that has no atom yet borrows a number
// that only this query knows. The query must not spell such an atom, store it,
// or have any effect: where it would, it stops with symbol.Unnamed before
// anything has changed, and its caller starts it again with the text interned.

// looseText is the text that a query has been given without an atom.
type looseText struct {
	count int
	texts [symbol.MaxLoose]string
	// byHash has one more than the number of a text, at the first free place from its hash.
	byHash [256]uint8
	// added is how much had been added to the symbols before the first text was looked for.
	added int64
	// backoffs keeps the predicates that do need names from being started twice each time.
	backoffs []backoff
}

func (l *looseText) forget() {
	if l.count > 0 {
		clear(l.texts[:l.count])
		l.byHash, l.count = [256]uint8{}, 0
	}
}

// MayLend reports whether to lend atoms to a predicate's text.
func (m *Machine) MayLend(predicate int) bool {
	m.loose.added = m.Symbols.Added()
	return m.loose.backoffs == nil || m.loose.backoffs[predicate].mayTry()
}

// GivenText returns the atom of some text from Go. If lent is set, it may be one that stands for the text in this query.
func (m *Machine) GivenText(text string, lent bool) Term {
	if !lent {
		return m.Symbols.Text(text)
	} else if !symbol.IsShort(text) {
		return m.looseAtom(text, symbol.Hash(text))
	}
	// Most text is short and new, and needs no call.
	l, hash := &m.loose, symbol.Mix(symbol.Ends(text))
	if place := uint8(hash >> 24); l.byHash[place] == 0 && uint(l.count) < symbol.MaxLoose && !m.Symbols.MayHave(hash) {
		return l.lend(text, place)
	}
	return m.looseAtom(text, hash)
}

func (l *looseText) lend(text string, place uint8) Term {
	i := l.count
	l.texts[i], l.byHash[place], l.count = text, uint8(i+1), i+1
	return term.Atom(symbol.FirstLoose + uint32(i))
}

func (m *Machine) looseAtom(text string, hash uint32) Term {
	l, place := &m.loose, uint8(hash>>24)
	for ; l.byHash[place] != 0; place++ {
		if i := l.byHash[place] - 1; l.texts[i] == text {
			return term.Atom(symbol.FirstLoose + uint32(i))
		}
	}
	if m.Symbols.MayHave(hash) {
		if atom := m.Symbols.FindHashed(text, hash); atom == term.Nil {
			return m.Symbols.Text(text)
		} else if atom != 0 {
			return atom
		}
	}
	if l.count >= symbol.MaxLoose {
		return m.Symbols.Text(text)
	}
	return l.lend(text, place)
}

// HasLoose reports whether the query has a loose atom.
func (m *Machine) HasLoose() bool { return m.loose.count > 0 }

// IsLoose reports whether a word is a loose atom.
func IsLoose(w Term) bool { return w.IsAtom() && w.Index() >= symbol.FirstLoose }

// LooseStayed reports whether the loose text still has no atom. If it has, the query may have met both.
func (m *Machine) LooseStayed() bool {
	return !m.HasLooked() && m.Symbols.Added() == m.loose.added ||
		!slices.ContainsFunc(m.loose.texts[:m.loose.count], func(text string) bool { return m.Symbols.Find(text) != 0 })
}

// StartOver empties the machine for a second call of a predicate, with its text interned.
func (m *Machine) StartOver(predicate int) {
	if m.loose.backoffs == nil {
		m.loose.backoffs = make([]backoff, len(m.engine.predicates))
	}
	m.loose.backoffs[predicate].giveUp()
	m.loose.forget()
	m.Clear()
	m.dropCursors(0)
	m.ClearArguments(predicate)
}

func (m *Machine) needNames() {
	if m.loose.count > 0 {
		panic(symbol.Unnamed{})
	}
}
