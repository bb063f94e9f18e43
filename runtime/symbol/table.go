package symbol

import (
	"math/bits"
	"strings"
	"sync"

	"github.com/login-lang/loginc/lattice"
	"github.com/login-lang/loginc/runtime/term"
)

// Frozen is the stored form of a Table.
type Frozen struct {
	// Atom i is AtomText[AtomStart[i]:AtomStart[i+1]].
	AtomText  string
	AtomStart []uint32
	// AtomHash is an open-addressed table of atom numbers plus one.
	AtomHash []uint32

	Lattice lattice.Tables
	// SortInfo holds, for each node, its flags and the number of its name or member.
	SortInfo []uint32
	// AtomSort holds, for the first atoms, the node that they name plus one.
	AtomSort []uint32
	Members  []Member
	Sets     []Set
	Layouts  []Layout
}

// Overflow is the panic value when a table can number no more of something.
type Overflow string

func (o Overflow) Error() string { return "too many " + string(o) }

// Table is one program's symbols.
type Table struct {
	frozen      Frozen
	frozenAtoms int
	frozenText  term.Term // the text "[]", if the image has it
	lattice     *lattice.Lattice
	memberNodes map[Constant]lattice.Node
	builtin     builtinSorts
	derived     func() []lattice.Node

	index   []uint64 // of the frozen atoms, by the pool's hash
	names   []string // of those atoms, if they have that index
	filter  filter
	atoms   pool[struct{}] // the key is the name
	sets    pool[Set]
	layouts pool[Layout]
	leaves  pool[*Leaf]
	clock
	mu sync.Mutex // guards additions and sweeps
}

func (t *Table) start() *Table {
	startPool(&t.atoms)
	startPool(&t.sets)
	startPool(&t.layouts)
	startPool(&t.leaves)
	return t
}

// New returns a table that has only the fixed atoms.
func New() *Table {
	t := (&Table{lattice: &lattice.Lattice{}}).start()
	for _, name := range term.FixedAtoms() {
		t.Atom(name)
	}
	return t
}

// Thaw returns a table that starts from f, without copying it.
func Thaw(f Frozen) *Table {
	t := (&Table{frozen: f, frozenAtoms: len(f.AtomStart) - 1}).start()
	if t.frozenAtoms <= maxIndexed {
		t.indexFrozen()
	} else {
		t.filter.fill()
	}
	t.frozenText = t.findFrozenText()
	t.useHierarchy()
	for _, set := range f.Sets {
		t.setOf(set)
	}
	for _, layout := range f.Layouts {
		t.Layout(layout)
	}
	t.sets.fixed, t.layouts.fixed = t.sets.len(), t.layouts.len()
	return t
}

// Freeze returns the stored form of everything in t.
func (t *Table) Freeze() Frozen {
	f, count := t.frozen, t.frozenAtoms+t.atoms.len()
	var text strings.Builder
	f.AtomStart = make([]uint32, 1, count+1)
	f.AtomHash = make([]uint32, 1<<bits.Len(uint(count+count/2)))
	for i := range uint32(count) {
		name := t.Name(term.Atom(i))
		text.WriteString(name)
		f.AtomStart = append(f.AtomStart, uint32(text.Len()))
		slot := hash(name)
		for ; f.AtomHash[slot&uint32(len(f.AtomHash)-1)] != 0; slot++ {
		}
		f.AtomHash[slot&uint32(len(f.AtomHash)-1)] = i + 1
	}
	f.AtomText = text.String()
	return t.WithShapes(f)
}

// WithShapes brings the sets and the layouts of a stored form up to date.
func (t *Table) WithShapes(f Frozen) Frozen {
	f.Sets, f.Layouts = nil, nil
	for i := range t.sets.len() {
		f.Sets = append(f.Sets, t.sets.at(i).value)
	}
	for i := range t.layouts.len() {
		f.Layouts = append(f.Layouts, t.layouts.at(i).value)
	}
	return f
}
