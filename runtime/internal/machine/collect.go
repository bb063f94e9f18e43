package machine

import (
	"math/bits"
	"slices"

	"github.com/login-lang/loginc/runtime/term"
)

// collector is a sliding mark-and-compact collector. Sliding keeps cells in
// the order of their age, which backtracking and the order of variables rely
// on. Marks are by cell, since a variable may live inside a dead term.
//
// The links of frames and choice points are plain addresses, which look like
// references to their header. Marking a frame's header marks the whole frame.
type collector struct {
	marks   []uint64
	below   []Term // for each word of marks, the new address of its first live cell
	todo    []Term
	choices []Term

	collections, freedBytes int64
}

func (m *Machine) collect(args []Term) {
	m.marks = append(m.marks[:0], make([]uint64, m.top.Index()/64+1)...)
	roots := []*Term{&m.kept, &m.frame, &m.choice, &m.woken}
	for i := range args {
		roots = append(roots, &args[i])
	}
	m.choices = m.choices[:0]
	for c := m.choice; c != 0; c = *m.cell(c + cellSize) {
		m.choices = append(m.choices, c)
		*m.cell(c + 3*cellSize) |= term.TagInt // hides the trail mark from marking and moving
	}
	slices.Reverse(m.choices)
	for _, root := range roots {
		m.mark(*root)
	}

	m.below = m.below[:0]
	top := m.floor
	for _, word := range m.marks {
		m.below = append(m.below, top)
		top += Term(bits.OnesCount64(word)) * cellSize
	}
	m.tidyTrail()
	m.tidyCursors()
	m.slide()
	for _, root := range roots {
		*root = m.moved(*root)
	}
	for _, c := range m.choices {
		*m.cell(m.moved(c) + 3*cellSize) &^= term.TagInt
	}

	for i, guard := range m.guards {
		m.guards[i] = m.moved(guard)
	}
	m.newestGuard = m.moved(m.newestGuard)

	m.collections++
	m.freedBytes += int64(m.top - top)
	m.top = top
	m.scheduleCollection()
	// Going on with a nearly full heap would spend all the time collecting.
	if room := m.highWater() - m.floor; m.top-m.floor > room-room/8 {
		panic(m.ResourceError("memory"))
	}
}

// isPointer reports whether a word holds an address.
func isPointer(t Term) bool { return 0b01110011>>(t&term.TagMask)&1 != 0 }

func (m *Machine) isMarked(address Term) bool { return m.marks[address>>9]>>(address>>3&63)&1 != 0 }

func (m *Machine) setMark(address Term) { m.marks[address>>9] |= 1 << (address >> 3 & 63) }

func (m *Machine) mark(root Term) {
	todo := m.todo[:0]
	if isPointer(root) {
		todo = append(todo, root)
	}
	for len(todo) > 0 {
		t := todo[len(todo)-1]
		todo = todo[:len(todo)-1]
		address := t &^ term.TagMask
		if address < m.floor {
			continue
		}
		count, first := 1, *m.cell(address)
		switch {
		case t.IsList():
			count = 2
		case m.isMarked(address):
			continue
		case t.IsOpen():
			count = 2 + m.Shape(t).Slots()
		case t.IsBox():
			for i := range Term(first.Arity() + 1) {
				m.setMark(address + i*cellSize)
			}
			continue
		case first.Tag() == term.TagHeader:
			count += first.Arity()
		}
		for end := address + Term(count)*cellSize; address < end; address += cellSize {
			if !m.isMarked(address) {
				m.setMark(address)
				if value := *m.cell(address); isPointer(value) {
					todo = append(todo, value)
				}
			}
		}
	}
	m.todo = todo
}

// moved returns what a word becomes once the live cells have slid down.
func (m *Machine) moved(t Term) Term {
	if !isPointer(t) || t < m.floor {
		return t
	}
	before := m.marks[t>>9] & (1<<(t>>3&63) - 1)
	return m.below[t>>9] + Term(bits.OnesCount64(before))*cellSize + t&term.TagMask
}

func (m *Machine) slide() {
	to, raw := m.floor, 0
	for i, word := range m.marks {
		for ; word != 0; word &= word - 1 {
			value := *m.cell(Term(i*64+bits.TrailingZeros64(word)) * cellSize)
			switch {
			case raw > 0:
				raw--
			case value.Kind() == term.KindBox:
				raw = value.Arity()
			default:
				value = m.moved(value)
			}
			*m.cell(to) = value
			to += cellSize
		}
	}
}

// tidyTrail keeps only the bindings that some choice point will have to undo.
func (m *Machine) tidyTrail() {
	markOf := func(choice Term) Term { return *m.cell(choice + 3*cellSize) &^ term.TagInt }
	var kept Term
	for i, choice := range m.choices {
		from, to := markOf(choice), m.trailTop
		if i+1 < len(m.choices) {
			to = markOf(m.choices[i+1])
		}
		*m.cell(choice + 3*cellSize) = kept | term.TagInt
		for ; from < to; from += cellSize {
			if bound := *m.trailed(from); bound < choice && m.isMarked(bound) {
				*m.trailed(kept) = m.moved(bound)
				kept += cellSize
			}
		}
	}
	m.trailTop = kept
}

func (m *Machine) tidyCursors() {
	m.cursors = slices.DeleteFunc(m.cursors, func(c cursor) bool {
		_, live := slices.BinarySearch(m.choices, c.choice)
		if !live {
			c.abandon()
		}
		return !live
	})
	for i := range m.cursors {
		m.cursors[i].choice = m.moved(m.cursors[i].choice)
	}
}
