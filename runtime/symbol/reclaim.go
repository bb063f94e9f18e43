package symbol

import (
	"maps"
	"slices"
	"sync/atomic"

	"github.com/login-lang/loginc/runtime/term"
)

// Epoch counts the rounds of reclamation. An atom, a layout or a set that was
// made at run time is stamped with the epoch whenever it is interned or touched.
// The table's owner says when an epoch ends, and which stamps are too old.
type Epoch uint64

// clock measures additions in units of about 64 bytes.
type clock struct {
	epoch   atomic.Uint64
	crowded atomic.Bool
	_       [128]byte // every query reads the fields above, and few write those below

	added, removed atomic.Int64
	dueAt, alertAt int64
	alert          func()
}

const (
	// AddedUnit is the bytes that Added counts as one.
	AddedUnit = entryBytes
	// leastEpoch is the least that is added in one epoch.
	leastEpoch = 1 << 13
	// alertEvery spaces the alerts, which are repeated in case one goes unheard.
	alertEvery = 1 << 10
)

// Reclaim starts the measuring of epochs. When one is due to end, the table is
// Crowded and calls alert, which must not intern anything.
func (t *Table) Reclaim(alert func()) {
	t.alert, t.dueAt = alert, t.added.Load()+leastEpoch
}

func (t *Table) noteAddition(bytes int64) {
	if added := t.added.Add(bytes / AddedUnit); t.alert != nil && added >= max(t.dueAt, t.alertAt) {
		t.alertAt = added + alertEvery
		t.crowded.Store(true)
		t.alert()
	}
}

// Epoch returns the present epoch.
func (t *Table) Epoch() Epoch { return Epoch(t.epoch.Load()) }

// Crowded reports whether the epoch is due to end.
func (t *Table) Crowded() bool { return t.crowded.Load() }

// Added measures all that has ever been added.
func (t *Table) Added() int64 { return t.added.Load() }

// Len returns how many atoms, layouts, sets and leaves made at run time the table holds.
func (t *Table) Len() int {
	t.mu.Lock()
	defer t.mu.Unlock()
	return t.atoms.count - len(t.atoms.free) + t.sets.count - t.sets.fixed - len(t.sets.free) +
		t.layouts.count - t.layouts.fixed - len(t.layouts.free) + t.leaves.count - len(t.leaves.free)
}

// Advance starts the next epoch.
func (t *Table) Advance() Epoch { return Epoch(t.epoch.Add(1)) }

// Span is the epochs in which a query that is now at rest got its symbols.
type Span struct{ From, To Epoch }

// isInAny reports whether a symbol was in use during any of the spans.
func isInAny(spans []Span, born, used Epoch) bool {
	return slices.ContainsFunc(spans, func(s Span) bool { return born <= s.To && used >= s.From })
}

// Sweep frees what was last used before an epoch, and in none of the spans. The next sweep
// falls due once additions have paid for this one, and for touching so many words.
func (t *Table) Sweep(before Epoch, resting []Span, wordsTouched int) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.removed.Add(sweep(&t.leaves, before, resting) + sweep(&t.atoms, before, resting) + sweep(&t.sets, before, resting) + sweep(&t.layouts, before, resting))
	size := t.atoms.count + t.sets.count + t.layouts.count
	t.dueAt = t.added.Load() + int64(leastEpoch+size/8+wordsTouched/32)
	t.crowded.Store(false)
}

// Touch stamps the symbols that words of a heap or of a pattern mention. A word
// that only looks like a symbol does no harm.
func (t *Table) Touch(words ...term.Term) {
	for _, w := range words {
		t.touch(w, nil)
	}
}

// touch also notes the symbols in a lease, if there is one.
func (t *Table) touch(w term.Term, l *Lease) {
	switch {
	case w.IsAtom():
		if e := t.atoms.reclaimable(w.Index() - t.frozenAtoms); e != nil && e.use(t.Epoch()) && l.admits(atomPool, e.number, weight(e.key)) {
			note(&l.atoms, w, e.key)
		}
	case w.Kind() == term.KindFunctor:
		t.touch(w.Name(), l)
	case isShape(w):
		t.touchSort(w.Sort(), l)
		if e := t.layouts.reclaimable(layoutNumber(w.Layout())); e != nil && e.use(t.Epoch()) && !l.has(layoutPool, e.number) {
			for _, f := range e.value {
				t.touch(f.Label, l)
			}
			if l.admits(layoutPool, e.number, shapeWeight(e.key)) {
				note(&l.layouts, w.Layout(), e.value)
			}
		}
	}
}

// isShape takes in the shapes of patterns, which have the tag of open terms.
func isShape(w term.Term) bool {
	return w.IsComplete() || (w|term.TagHeader).Kind() == term.KindShape && (w.IsOpen() || w.Tag() == term.TagHeader)
}

func (t *Table) touchSort(s term.Sort, l *Lease) {
	switch s.Kind() {
	case term.Root:
		t.touch(term.Atom(s.Index()), l)
	case term.Top:
		if s.IsLeaf() {
			t.touchLeaf(s, l)
		}
	case term.Set:
		if e := t.sets.reclaimable(int(s.Index())); e != nil && e.use(t.Epoch()) && !l.has(setPool, e.number) {
			for _, c := range e.value.Loose {
				t.touch(c.Word, l)
			}
			if l.admits(setPool, e.number, shapeWeight(e.key)) {
				note(&l.sets, s, e.value)
			}
		}
	}
}

func note[K comparable, V any](notes *map[K]V, key K, value V) {
	if *notes == nil {
		*notes = map[K]V{}
	}
	(*notes)[key] = value
}

// Lease remembers what the symbols of some stored words mean, without keeping
// them from being freed. Its holder can be dropped without a word to the table.
type Lease struct {
	atoms   map[term.Term]string
	layouts map[term.Layout]Layout
	sets    map[term.Sort]Set
	leaves  map[term.Sort]*Leaf
	// census, if set, takes the place of the notes.
	census *Census
}

// Add notes and stamps the symbols of a word.
func (l *Lease) Add(t *Table, w term.Term) { t.touch(w, l) }

// Len returns the number of symbols.
func (l *Lease) Len() int { return len(l.atoms) + len(l.layouts) + len(l.sets) + len(l.leaves) }

// Clone returns a copy.
func (l *Lease) Clone() Lease {
	return Lease{maps.Clone(l.atoms), maps.Clone(l.layouts), maps.Clone(l.sets), maps.Clone(l.leaves), nil}
}

// Renew interns the symbols again. If any had been freed and now has another
// number, it returns what brings stored words up to date, and otherwise nil.
func (l *Lease) Renew(t *Table) *Renaming {
	r := &Renaming{}
	for old, name := range l.atoms {
		if now := t.newAtom(name); now != old {
			note(&r.atoms, old, now)
		}
	}
	for old, features := range l.layouts {
		features = slices.Clone(features)
		for i := range features {
			features[i].Label = renamed(r.atoms, features[i].Label)
		}
		if now := t.Layout(features); now != old {
			note(&r.layouts, old, now)
		}
	}
	for old, set := range l.sets {
		set.Loose = slices.Clone(set.Loose)
		for i := range set.Loose {
			set.Loose[i].Word = renamed(r.atoms, set.Loose[i].Word)
		}
		if now, _ := t.normalise(set); now != old {
			note(&r.sorts, old, now)
		}
	}
	due := maps.Clone(l.leaves)
	for old := range l.leaves {
		r.renewLeaf(t, old, due)
	}
	if len(r.atoms)+len(r.layouts)+len(r.sorts) == 0 {
		return nil
	}
	return r
}

// Renaming gives the new numbers of the symbols that were freed and made again.
type Renaming struct {
	atoms   map[term.Term]term.Term
	layouts map[term.Layout]term.Layout
	sorts   map[term.Sort]term.Sort
}

func renamed[K comparable](names map[K]K, old K) K {
	if now, changed := names[old]; changed {
		return now
	}
	return old
}

// Code returns a copy of a pattern's words, with the new numbers.
func (r *Renaming) Code(old []term.Term) []term.Term {
	code := slices.Clone(old)
	for pc := 0; pc < len(code); pc++ {
		if code[pc] = r.word(code[pc]); code[pc].Kind() == term.KindBox {
			pc += code[pc].Arity()
		}
	}
	return code
}

func (r *Renaming) word(w term.Term) term.Term {
	switch {
	case w.Kind() == term.KindFunctor:
		return term.Functor(renamed(r.atoms, w.Name()), w.Arity())
	case isShape(w):
		s := renamed(r.sorts, w.Sort())
		if w.Sort().Kind() == term.Root {
			s = term.Root | term.Sort(renamed(r.atoms, term.Atom(s.Index())).Index())
		}
		return term.Shape(s, renamed(r.layouts, w.Layout()))&^term.KindShape | w.Kind()
	}
	return renamed(r.atoms, w)
}
