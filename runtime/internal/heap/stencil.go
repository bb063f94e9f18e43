package heap

import (
	"github.com/login-lang/loginc/runtime/pattern"
	"github.com/login-lang/loginc/runtime/term"
)

// A Stencil is the cells of a pattern that has been built several times, as they
// would be at address 0. Copying them is about ten times as quick as building.
type Stencil struct {
	cells    []Term
	pointers []uint32 // where the cells are that hold an address
	// defines has what each of the pattern's variables stands for, unless it has a value already.
	defines []definition
	root    Term
	length  int // of the pattern
}

type definition struct {
	variable int
	value    Term
}

// stencilCache has two places for each hash of where a pattern lies. It is private to a heap.
type stencilCache [1 << stencilBits][2]struct {
	pattern *Term
	builds  int
	stencil *Stencil
}

const (
	stencilBits, buildsBeforeStencil = 9, 4
	// maxStencilWords bounds a stencil, and the retracted clause that its place in the cache may keep alive.
	maxStencilWords = 512
)

// Stamp is Build for code that never changes, and that is likely to be built again.
func (h *Heap) Stamp(code pattern.Code, pc int, x []Term) (Term, int) {
	if h.stencils == nil {
		h.stencils = new(stencilCache)
	}
	pair := &h.stencils[addressOf(&code[pc])*0x9E3779B97F4A7C15>>(64-stencilBits)]
	e := &pair[0]
	if pair[1].pattern == &code[pc] {
		e = &pair[1]
	}
	switch {
	case e.pattern != &code[pc]:
		if len(code) <= maxStencilWords {
			pair[1] = *e
			e.pattern, e.builds, e.stencil = &code[pc], 1, nil
		}
	case e.stencil != nil:
		if t := h.copyStencil(e.stencil, x); t != 0 {
			return t, pc + e.stencil.length
		}
	default:
		if e.builds++; e.builds == buildsBeforeStencil {
			e.stencil = h.cutStencil(code[pc:code.Skip(pc)], len(x))
		}
	}
	return h.Build(code, pc, x)
}

// StencilOf returns a stencil for copies of a term, or nil if that would take more than so many cells.
func (h *Heap) StencilOf(t Term, most int) *Stencil {
	mark := h.Mark()
	stored, _ := h.serialise(nil, []Term{t}, map[Term]int{})
	if h.Undo(mark); len(stored.Code) > min(most, maxStencilWords) {
		return nil
	}
	s := h.cutStencil(stored.Code, stored.Vars)
	if s != nil {
		s.defines = nil
	}
	return s
}

// Size is the number of cells in a copy.
func (s *Stencil) Size() int { return len(s.cells) }

// Print returns a new copy of the term that StencilOf was given.
func (h *Heap) Print(s *Stencil) Term { return h.copyStencil(s, nil) }

// copyStencil returns 0 if a part of the pattern is named by a variable that has a value, and so is not to be built.
func (h *Heap) copyStencil(s *Stencil, x []Term) Term {
	for _, d := range s.defines {
		if !d.value.IsVar() && x[d.variable] != 0 {
			return 0
		}
	}
	h.Need(len(s.cells))
	base := h.Free
	copy(h.Alloc(len(s.cells)), s.cells)
	pointers := s.pointers
	for ; len(pointers) >= 4; pointers = pointers[4:] {
		*h.Cell(base + Term(pointers[0])) += base
		*h.Cell(base + Term(pointers[1])) += base
		*h.Cell(base + Term(pointers[2])) += base
		*h.Cell(base + Term(pointers[3])) += base
	}
	for _, at := range pointers {
		*h.Cell(base + Term(at)) += base
	}
	for _, d := range s.defines {
		if variable := &x[d.variable]; *variable == 0 {
			*variable = base + d.value
		} else {
			*h.Cell(base + d.value) = *variable
		}
	}
	return base + s.root
}

// cutStencil returns nil for a pattern whose cells depend on more than its variables.
func (h *Heap) cutStencil(code pattern.Code, vars int) *Stencil {
	suitable, named := !code[0].IsVar() && !code[0].IsImmediate() && code[0] != pattern.Void, false
	code.Words(func(w Term) {
		suitable = suitable && pattern.Op(w) != pattern.Key && !(named && (w.IsVar() || w.IsImmediate() || w.IsStruct()))
		named = pattern.Op(w) == pattern.Name
	})
	if !suitable {
		return nil
	}
	base, x := h.Free, make([]Term, vars)
	root, _ := h.Build(code, 0, x)
	s := &Stencil{cells: append([]Term(nil), h.Cells(base, (h.Free-base).Index())...), root: root - base, length: len(code)}
	h.Free = base
	for i := 0; i < len(s.cells); i++ {
		if cell := s.cells[i]; cell.Kind() == term.KindBox {
			i += cell.Arity()
		} else if isPointer(cell) {
			s.cells[i], s.pointers = cell-base, append(s.pointers, uint32(i*cellSize))
		}
	}
	for variable, value := range x {
		if value != 0 {
			s.defines = append(s.defines, definition{variable, value - base})
		}
	}
	return s
}
