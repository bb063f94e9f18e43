package machine

import (
	"slices"

	"github.com/login-lang/loginc/runtime/pattern"
	"github.com/login-lang/loginc/runtime/term"
)

// Store copies terms out of the heap, as consecutive plain patterns.
func (m *Machine) Store(terms ...Term) pattern.Stored {
	stored := m.storeInto(m.scratch[:0], terms...)
	m.scratch = stored.Code
	stored.Code = slices.Clone(stored.Code)
	return stored
}

// storeInto appends the patterns of terms to code.
func (m *Machine) storeInto(code pattern.Code, terms ...Term) pattern.Stored {
	mark := m.Mark()
	stored, ok := m.serialise(code, terms, nil)
	if m.Undo(mark); !ok {
		stored, _ = m.serialise(code, terms, map[Term]int{})
		m.Undo(mark)
	}
	return stored
}

// serialise numbers variables and open terms by binding them, for its caller to undo.
// Closed compounds cannot be bound, so they are shared only if a map is given.
// Without one it gives up on a term larger than the heap, which must be shared or cyclic.
func (m *Machine) serialise(code pattern.Code, terms []Term, shared map[Term]int) (pattern.Stored, bool) {
	const numbered = term.TagHeader
	vars, budget := 0, len(code)+2*m.top.Index()+len(terms)
	stack := m.pending[:0]
	for at, left := Term(0), 0; ; {
		var t Term
		if n := len(stack) - 1; left == 0 && n >= 0 {
			at, left, stack = stack[n].at, stack[n].count, stack[:n]
		}
		if left > 0 {
			t, at, left = *m.cell(at), at+cellSize, left-1
		} else if len(terms) > 0 {
			t, terms = terms[0], terms[1:]
		} else {
			break
		}
		switch t = m.Deref(t); t.Tag() {
		case term.TagInt, term.TagAtom:
			code = append(code, t)
			continue
		case numbered:
			code = append(code, t-numbered)
			continue
		case term.TagRef:
			m.Bind(t, pattern.Var(vars)+numbered)
			code, vars = append(code, pattern.Var(vars)), vars+1
			continue
		case term.TagBox:
			code = append(code, m.box(t)...)
			continue
		case term.TagOpen:
			m.forward(t, pattern.Var(vars)+numbered)
			code, vars = append(code, pattern.With(pattern.Name, vars), m.Shape(t)), vars+1
		default:
			if shared != nil {
				if number, seen := shared[t]; seen {
					code = append(code, pattern.Var(number))
					continue
				}
				shared[t] = vars
				code, vars = append(code, pattern.With(pattern.Name, vars)), vars+1
			} else if len(code) > budget {
				return pattern.Stored{}, false
			}
			if t.IsList() {
				code = append(code, pattern.Cons)
			} else {
				code = append(code, m.Functor(t))
			}
		}
		if left > 0 {
			stack = append(stack, span{at: at, count: left})
		}
		at, left = m.cellsOf(t)
	}
	if cap(stack) > cap(m.pending) {
		m.pending = stack
	}
	return pattern.Stored{Code: code, Vars: vars}, true
}

// bag collects the answers of one findall/3: for each, a word with its
// length and its number of variables, then its pattern.
type bag pattern.Code

// OpenBag starts a collection of terms that survives backtracking.
func (m *Machine) OpenBag() {
	if n := len(m.bags); n < cap(m.bags) {
		m.bags = m.bags[:n+1]
	} else {
		m.bags = append(m.bags, nil)
	}
}

// AddToBag adds a copy of t to the newest bag.
func (m *Machine) AddToBag(t Term) {
	b := m.newestBag()
	start := len(*b)
	stored := pattern.Stored{Code: append(pattern.Code(*b), 0)}
	if t = m.Deref(t); t.IsImmediate() {
		stored.Code = append(stored.Code, t)
	} else {
		stored = m.storeInto(stored.Code, t)
	}
	m.checkStored(int64(len(stored.Code)))
	stored.Code[start] = Term(len(stored.Code)-start-1)<<32 | Term(stored.Vars)
	*b = bag(stored.Code)
}

// CloseBag ends the newest bag, and returns its terms as a list ending in tail.
func (m *Machine) CloseBag(tail Term) Term {
	list, last := tail, Term(0)
	for rest := pattern.Code(*m.newestBag()); len(rest) > 0; {
		end := 1 + rest[0]>>32
		item := m.Load(pattern.Stored{Code: rest[1:end], Vars: int(uint32(rest[0]))})
		address, cells := m.allocate(2)
		if cells[0], cells[1] = item, tail; last == 0 {
			list = address | term.TagList
		} else {
			*m.cell(last + cellSize) = address | term.TagList
		}
		last, rest = address, rest[end:]
	}
	m.dropBags(len(m.bags) - 1)
	return list
}

func (m *Machine) newestBag() *bag {
	if len(m.bags) == 0 {
		panic(m.ExistenceError("bag", term.Nil))
	}
	return &m.bags[len(m.bags)-1]
}

// dropBags ends all but the oldest bags, keeping small buffers for the next ones.
func (m *Machine) dropBags(keep int) {
	const worthKeeping = 1 << 16
	for i := keep; i < len(m.bags); i++ {
		if m.bags[i] = m.bags[i][:0]; cap(m.bags[i]) > worthKeeping {
			m.bags[i] = nil
		}
	}
	m.bags = m.bags[:min(keep, len(m.bags))]
}
