package symbol

import (
	"encoding/binary"
	"hash/maphash"
	"math/bits"
	"math/rand/v2"
	"strings"
	"sync/atomic"

	"github.com/login-lang/loginc/runtime/term"
)

type text interface{ string | []byte }

// hash is FNV-1a. It is part of the image format.
func hash[S text](name S) uint32 {
	h := uint32(2166136261)
	for i := range len(name) {
		h = (h ^ uint32(name[i])) * 16777619
	}
	return h ^ h>>15
}

// The seeds keep outside text from being chosen to collide.
var (
	longSeed   = maphash.MakeSeed()
	shortSeeds = [2]uint64{rand.Uint64(), rand.Uint64()}
)

const shortKey = 16

// Hash is the hash of symbols in memory.
func Hash(key string) uint32 {
	switch {
	case IsShort(key):
		return Mix(Ends(key))
	case len(key) > shortKey:
		return uint32(maphash.String(longSeed, key))
	}
	return Mix(uint64(hash(key)), 0)
}

// IsShort reports whether a key's Hash is Mix(Ends(key)), which Go inlines.
func IsShort(key string) bool { return uint(len(key)-4) <= shortKey-4 }

// Ends returns two words that cover a short key, with its length.
func Ends(key string) (a, b uint64) {
	text, n := []byte(key), len(key)
	if n >= 8 {
		return binary.LittleEndian.Uint64(text), binary.LittleEndian.Uint64(text[n-8:]) + uint64(n)
	}
	return uint64(binary.LittleEndian.Uint32(text)), uint64(binary.LittleEndian.Uint32(text[n-4:]))<<8 + uint64(n)
}

// Mix hashes two words.
func Mix(a, b uint64) uint32 {
	high, low := bits.Mul64(a^shortSeeds[0], b^shortSeeds[1])
	return uint32((high ^ low) * 0x9e3779b97f4a7c15 >> 32)
}

func hashBytes(key []byte) uint32 {
	if len(key) > shortKey {
		return uint32(maphash.Bytes(longSeed, key))
	}
	return Hash(string(key))
}

// filter has a bit for the Hash of each atom that there has been.
type filter [1 << 10]atomic.Uint64

func (f *filter) add(h uint32) {
	if !f.has(h) { // so that a busy table's filter stays in every core's cache
		f[h>>6%uint32(len(f))].Or(1 << (h & 63))
	}
}

// fill is for a table whose atoms are not all hashed.
func (f *filter) fill() {
	for i := range f {
		f[i].Store(1<<64 - 1)
	}
}

func (f *filter) has(h uint32) bool { return f[h>>6%uint32(len(f))].Load()&(1<<(h&63)) != 0 }

// MayHave reports whether there may be an atom whose name has that Hash.
func (t *Table) MayHave(h uint32) bool { return t.filter.has(h) }

// maxIndexed is the most frozen atoms that are worth hashing again, so that one hash finds any atom.
const maxIndexed = 1 << 14

// frozenAtom returns the atom of the image that has that name and Hash, or 0.
func frozenAtom[S text](t *Table, name S, h uint32) term.Term {
	if slots := t.index; len(slots) > 0 {
		for slot := int(h); ; slot++ {
			if entry := slots[slot&(len(slots)-1)]; entry == 0 {
				return 0
			} else if uint32(entry>>32) == h && t.frozenName(int(uint32(entry))-1) == string(name) {
				return term.Atom(uint32(entry) - 1)
			}
		}
	}
	if slots := t.frozen.AtomHash; len(slots) > 0 {
		mask := uint32(len(slots) - 1)
		for slot := hash(name); slots[slot&mask] != 0; slot++ {
			if i := slots[slot&mask] - 1; t.frozenName(int(i)) == string(name) {
				return term.Atom(i)
			}
		}
	}
	return 0
}

func (t *Table) indexFrozen() {
	slots := make([]uint64, 4<<bits.Len(uint(t.frozenAtoms)))
	t.names = make([]string, t.frozenAtoms)
	for i := range t.frozenAtoms {
		t.names[i] = t.frozenName(i)
		h := Hash(t.frozenName(i))
		slot := int(h) & (len(slots) - 1)
		t.filter.add(h)
		for slots[slot] != 0 {
			slot = (slot + 1) & (len(slots) - 1)
		}
		slots[slot] = uint64(h)<<32 | uint64(i+1)
	}
	t.index = slots
}

func (t *Table) frozenName(i int) string {
	return t.frozen.AtomText[t.frozen.AtomStart[i]:t.frozen.AtomStart[i+1]]
}

func existing[S text](t *Table, name S, h uint32) term.Term {
	if atom := frozenAtom(t, name, h); atom != 0 {
		return atom
	}
	if e := find(&t.atoms, name, h, t.Epoch()); e != nil {
		return term.Atom(uint32(t.frozenAtoms) + uint32(e.number))
	}
	return 0
}

// Atom returns the atom with that name.
func (t *Table) Atom(name string) term.Term {
	atom, _ := t.Intern(name)
	return atom
}

// Intern is Atom that also returns the memory that it has taken, if the atom is new.
func (t *Table) Intern(name string) (atom term.Term, bytes int64) {
	h := Hash(name)
	if atom := existing(t, name, h); atom != 0 {
		return atom, 0
	}
	return t.addAtom(strings.Clone(name), h), weight(name) // a copy does not keep alive the text that it was cut from
}

// InternBytes is Intern for a name in bytes, which it does not keep.
func (t *Table) InternBytes(name []byte) (atom term.Term, bytes int64) {
	h := hashBytes(name)
	if atom := existing(t, name, h); atom != 0 {
		return atom, 0
	}
	text := string(name)
	return t.addAtom(text, h), weight(text)
}

// Text is Atom for text from outside the program. The text "[]" gets an atom of its own, which is no list.
func (t *Table) Text(name string) term.Term {
	if name == "[]" {
		return t.Apart(name)
	}
	return t.Atom(name)
}

// Apart returns an atom that is spelled as one of the fixed atoms is, and is only text.
func (t *Table) Apart(name string) term.Term {
	switch {
	case name == "[]" && t.frozenText != 0:
		return t.frozenText
	case t.frozenAtoms == 0: // the fixed atom is in the same pool
		return t.addAtom(strings.Clone(name), ^Hash(name))
	}
	return t.newAtom(strings.Clone(name))
}

// findFrozenText returns the second atom of the image that is spelled [], or 0.
func (t *Table) findFrozenText() term.Term {
	slots := t.frozen.AtomHash
	for slot, mask := hash("[]"), uint32(len(slots)-1); len(slots) > 0 && slots[slot&mask] != 0; slot++ {
		if i := slots[slot&mask] - 1; term.Atom(i) != term.Nil && t.frozenName(int(i)) == "[]" {
			return term.Atom(i)
		}
	}
	return 0
}

// IsApart reports whether an atom comes from Apart.
func (t *Table) IsApart(atom term.Term) bool {
	return atom == t.frozenText || atom.Index() >= t.frozenAtoms && frozenAtom(t, t.Name(atom), Hash(t.Name(atom))) != 0
}

func (t *Table) newAtom(name string) term.Term { return t.addAtom(name, Hash(name)) }

func (t *Table) addAtom(name string, h uint32) term.Term {
	t.filter.add(h)
	return term.Atom(uint32(t.frozenAtoms + internHashed(&t.atoms, t, name, h, struct{}{}, FirstLoose-t.frozenAtoms, "atoms")))
}

// Find is Atom for a name that has an atom already. For any other it returns 0.
func (t *Table) Find(name string) term.Term { return existing(t, name, Hash(name)) }

// FindHashed is Find for a caller that has the name's Hash.
func (t *Table) FindHashed(name string, h uint32) term.Term { return existing(t, name, h) }

// The atoms from FirstLoose on have no name here. A machine lends them to text that it hopes only to compare.
const (
	MaxLoose   = 32
	FirstLoose = term.MaxSymbols - MaxLoose
)

// Unnamed is the panic value when the name of a loose atom is asked for.
type Unnamed struct{}

func (Unnamed) Error() string { return "the text has not been interned" }

// Name returns an atom's text.
func (t *Table) Name(atom term.Term) string {
	if i := uint(atom >> 3); i < uint(len(t.names)) {
		return t.names[i]
	}
	return t.laterName(atom)
}

// Names returns the text of the first atoms, which never changes.
func (t *Table) Names() []string { return t.names }

func (t *Table) laterName(atom term.Term) string {
	i := atom.Index()
	if i < t.frozenAtoms {
		return t.frozenName(i)
	} else if i >= FirstLoose {
		panic(Unnamed{})
	}
	return t.atoms.at(i - t.frozenAtoms).key
}
