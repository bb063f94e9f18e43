package heap

import (
	"slices"

	"github.com/login-lang/loginc/runtime/symbol"
	"github.com/login-lang/loginc/runtime/term"
)

// Allocate returns the address of n new cells, and the cells, which the caller fills.
func (h *Heap) Allocate(n int) (Term, []Term) {
	h.Need(n)
	address := h.Free
	return address, h.Alloc(n)
}

func fillFresh(cells []Term, address Term) {
	for i := range cells {
		cells[i] = address + Term(i)*cellSize
	}
}

// NewVar returns a fresh variable.
func (h *Heap) NewVar() Term {
	address, cells := h.Allocate(1)
	cells[0] = address
	return address
}

// Atom returns the atom with that name.
func (h *Heap) Atom(name string) Term { return h.counted(h.Symbols.Intern(name)) }

// Text is Atom for text that has been read or put together. The text "[]" is no list.
func (h *Heap) Text(text string) Term {
	if text == "[]" {
		return h.Symbols.Text(text)
	}
	return h.Atom(text)
}

// TextOf is Text for bytes, which it does not keep.
func (h *Heap) TextOf(text []byte) Term {
	if string(text) == "[]" {
		return h.Text("[]")
	}
	return h.counted(h.Symbols.InternBytes(text))
}

func (h *Heap) counted(atom Term, bytes int64) Term {
	if bytes > 0 {
		h.ReckonText(bytes)
	}
	return atom
}

// Name returns an atom's text.
func (h *Heap) Name(atom Term) string {
	if int(atom>>3) < len(h.names) {
		return h.names[atom>>3]
	}
	return h.Symbols.Name(atom)
}

// Fresh returns a closed compound whose arguments are fresh variables.
func (h *Heap) Fresh(functor Term) Term {
	if functor == term.Functor(term.Dot, 2) {
		address, cells := h.Allocate(2)
		fillFresh(cells, address)
		return address | term.TagList
	}
	address, cells := h.Allocate(1 + functor.Arity())
	fillFresh(cells, address)
	cells[0] = functor
	return address | term.TagStruct
}

// NewCompound returns a closed compound, or the name itself if there are no arguments.
func (h *Heap) NewCompound(name Term, args ...Term) Term {
	if len(args) == 0 {
		return name
	}
	if len(args) > term.MaxSize {
		panic(h.OutOfMemory())
	}
	t := h.Fresh(term.Functor(name, len(args)))
	copy(h.Args(t), args)
	return t
}

// New is NewCompound for a name given as text.
func (h *Heap) New(name string, args ...Term) Term { return h.NewCompound(h.Atom(name), args...) }

// NewList returns the list of the items, ending in tail.
func (h *Heap) NewList(items []Term, tail Term) Term {
	if len(items) == 0 {
		return tail
	}
	h.Need(2 * len(items))
	list := h.Free | term.TagList
	for _, item := range items {
		cells := h.Alloc(2)
		cells[0], cells[1] = item, h.Free|term.TagList
	}
	*h.Cell(h.Free - cellSize) = tail
	return list
}

// NewShaped returns an open term whose slots are fresh, and not yet constrained.
func (h *Heap) NewShaped(shape Term) Term {
	address, cells := h.Allocate(2 + shape.Slots())
	fillFresh(cells, address)
	cells[0], cells[1] = address|term.TagOpen, shape
	return cells[0]
}

// NewBare is NewShaped for a shape without features.
func (h *Heap) NewBare(shape Term) Term {
	h.Need(2)
	return h.Header(shape)
}

// constantBytes is what a set takes for each constant.
const constantBytes = 48

// NewDisjunction returns what braces around the alternatives would mean. There must be at least one.
func (h *Heap) NewDisjunction(alternatives []Term) Term {
	if len(alternatives) == 1 {
		return alternatives[0]
	}
	var sorts []term.Sort
	var constants []symbol.Constant
	bytes := int64(0)
	for _, t := range alternatives {
		if t = h.Deref(t); t.IsAtom() || t.IsNumber() {
			if bytes += constantBytes; t.IsBox() {
				bytes += 2 * cellSize * int64(len(h.Box(t)))
			}
			h.CheckMemory(bytes)
			constants = append(constants, h.Constant(t))
		} else if s := h.SortOf(t); t.IsOpen() && len(h.Args(t)) == 0 && s.Kind() == term.Declared {
			sorts = append(sorts, s)
		}
	}
	if len(sorts)+len(constants) == len(alternatives) {
		h.ReckonText(bytes)
		return h.NewSorted(h.Symbols.Union(sorts, constants))
	}
	alternatives = slices.Clone(alternatives)
	for i, t := range alternatives {
		alternatives[i] = h.NewCompound(term.Minus, term.Nil, t) // with no obligations
	}
	list, folded := h.NewList(alternatives, term.Nil), h.NewOpen(term.Folded, term.FoldedShape.Layout())
	h.Args(folded)[0] = list
	return folded
}

// NewSorted returns an open term of that sort with no features, or the one constant that the sort consists of.
func (h *Heap) NewSorted(s term.Sort) Term {
	if c, single := h.Symbols.Constant(s); single {
		return h.NewConstant(c)
	}
	h.NeedOpenTerms()
	return h.NewShaped(term.Shape(s, 0))
}

// NeedOpenTerms guards what the code of a pure Prolog program takes for granted.
func (h *Heap) NeedOpenTerms() {
	if !h.Keys.Login {
		panic(h.PermissionError("create", "open_term", h.Atom("program without a .login file")))
	}
}

// NewConstant returns the term for an atom or a number.
func (h *Heap) NewConstant(c symbol.Constant) Term {
	if c.Word.IsImmediate() {
		return c.Word
	}
	return h.newBox(c.Words())
}

func (h *Heap) newBox(words []Term) Term {
	address, cells := h.Allocate(len(words))
	copy(cells, words)
	return address | term.TagBox
}

// Seal makes a new open term complete. Its values must be complete already.
func (h *Heap) Seal(t Term) Term {
	*h.Cell(t - term.TagOpen + cellSize) = h.Shape(t).Completed()
	return t
}

// Cons returns a list cell.
func (h *Heap) Cons(head, tail Term) Term {
	h.Need(2)
	return h.Put2(head, tail) | term.TagList
}

// NewOpen returns an open term of that sort and layout, with fresh slots. Constrain applies its definition.
func (h *Heap) NewOpen(s term.Sort, l term.Layout) Term {
	h.NeedOpenTerms()
	return h.NewShaped(term.Shape(s, l))
}
