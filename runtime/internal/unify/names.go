package unify

import (
	"unicode/utf8"

	"github.com/login-lang/loginc/runtime/internal/wordmap"
	"github.com/login-lang/loginc/runtime/symbol"
	"github.com/login-lang/loginc/runtime/term"
)

// names is what a machine has learnt of symbols, which holds for as long as their numbers do.
type names struct {
	setNames    [][]symbol.Constant // by the set's number
	labelShapes wordmap.Map[Term]
	partLayouts wordmap.Map[term.Layout] // by a layout and the slots that are left out of it
	recursive   []Term                   // labels
	characters  *[utf8.RuneSelf]Term
	subsorts    *[32]namedSubsort
}

type namedSubsort struct {
	name string
	// ends is all of a short name, given its length.
	ends        [2]uint64
	above, sort term.Sort
}

// SubsortNamed returns the declared sort of a name that is not empty, if it is within another.
func (u *Unifier) SubsortNamed(name string, above term.Sort) (term.Sort, bool) {
	if u.plans.subsorts == nil {
		u.plans.subsorts = new([32]namedSubsort)
	}
	known := &u.plans.subsorts[(uint(len(name))*7+uint(name[0])+uint(name[len(name)-1])*3)%32]
	var first, last uint64
	same := len(known.name) == len(name) && known.above == above
	if symbol.IsShort(name) {
		first, last = symbol.Ends(name)
		same = same && known.ends[0] == first && known.ends[1] == last
	} else {
		same = same && known.name == name
	}
	if same {
		return known.sort, true
	}
	s, declared := u.Symbols.Declared(name)
	if !declared || !u.Symbols.Subsumes(above, s) {
		return 0, false
	}
	*known = namedSubsort{u.Name(u.Symbols.SortName(s)), [2]uint64{first, last}, above, s}
	return s, true
}

// Character returns the atom of one character.
func (u *Unifier) Character(r rune) Term {
	if uint32(r) >= utf8.RuneSelf {
		return u.Atom(string(r))
	}
	if u.plans.characters == nil {
		u.plans.characters = new([utf8.RuneSelf]Term)
	}
	known := &u.plans.characters[r]
	if *known == 0 {
		*known = u.Atom(string(r))
	}
	return *known
}

// NamesOfSet returns the names and constants of a disjunctive sort's parts, in standard order.
func (u *Unifier) NamesOfSet(set term.Sort) []symbol.Constant {
	known, number := &u.plans.setNames, int(set.Index())
	if number >= len(*known) {
		*known = append(*known, make([][]symbol.Constant, number+1-len(*known))...)
	}
	if (*known)[number] == nil {
		var names []symbol.Constant
		for _, part := range u.PartsOf(set) {
			if part.IsOpen() {
				part = u.AsAtom(part)
			}
			names = append(names, u.Constant(part))
		}
		(*known)[number] = names
	}
	return (*known)[number]
}
