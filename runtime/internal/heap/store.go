package heap

import (
	"slices"

	"github.com/login-lang/loginc/runtime/pattern"
	"github.com/login-lang/loginc/runtime/term"
)

// Store copies terms out of the heap, as consecutive plain patterns.
func (h *Heap) Store(terms ...Term) pattern.Stored {
	stored := h.StoreInto(h.scratch[:0], terms...)
	h.scratch = stored.Code
	stored.Code = slices.Clone(stored.Code)
	return stored
}

// StoreClause is Store for what will be built many times. It names only the open terms that are shared.
func (h *Heap) StoreClause(terms ...Term) pattern.Stored {
	stored := h.StoreInto(h.scratch[:0], terms...)
	if h.scratch = stored.Code; h.Keys.Login && stored.Vars > 0 {
		uses, kept, boxed := h.variables(stored.Vars), stored.Code[:0], 0
		stored.Code.Variables(func(number int) { uses[number]++ })
		for _, w := range stored.Code {
			switch {
			case boxed > 0:
				boxed--
			case w.Kind() == term.KindBox:
				boxed = w.Arity()
			case pattern.Op(w) == pattern.Name && uses[pattern.Operand(w)] == 1:
				continue
			}
			kept = append(kept, w)
		}
		stored.Code = kept
	}
	stored.Code = slices.Clone(stored.Code)
	return stored
}

// StoreInto appends the patterns of terms to code.
func (h *Heap) StoreInto(code pattern.Code, terms ...Term) pattern.Stored {
	mark := h.Mark()
	stored, ok := h.serialise(code, terms, nil)
	if h.Undo(mark); !ok {
		stored, _ = h.serialise(code, terms, map[Term]int{})
		h.Undo(mark)
	}
	return stored
}

// serialise numbers variables and open terms by binding them, for its caller to undo.
// Closed compounds cannot be bound, so they are shared only if a map is given.
// Without one it gives up on a term larger than the heap, which must be shared or cyclic.
func (h *Heap) serialise(code pattern.Code, terms []Term, shared map[Term]int) (pattern.Stored, bool) {
	const numbered = term.TagHeader
	vars, budget, mark := 0, len(code)+2*h.Free.Index()+len(terms), h.Mark()
	start, pause := len(code), min(budget, len(code)+Stride)
	stack := h.pending[:0]
	for at, left := Term(0), 0; ; {
		var t Term
		if n := len(stack) - 1; left == 0 && n >= 0 {
			at, left, stack = stack[n].at, stack[n].count, stack[:n]
		}
		if left > 0 {
			t, at, left = *h.Cell(at), at+cellSize, left-1
		} else if len(terms) > 0 {
			t, terms = terms[0], terms[1:]
		} else {
			break
		}
		switch t = h.Deref(t); t.Tag() {
		case term.TagInt, term.TagAtom:
			code = append(code, t)
			continue
		case numbered:
			code = append(code, t-numbered)
			continue
		case term.TagRef:
			h.Bind(t, pattern.Var(vars)+numbered)
			code, vars = append(code, pattern.Var(vars)), vars+1
			continue
		case term.TagBox:
			if code = append(code, h.Box(t)...); len(code) > pause { // a large integer is written out each time
				h.watchStoring(mark, len(code)-start+3*len(shared))
			}
			continue
		case term.TagOpen:
			h.Forward(t, pattern.Var(vars)+numbered)
			code, vars = append(code, pattern.With(pattern.Name, vars), h.Shape(t)), vars+1
		default:
			if shared != nil {
				if number, seen := shared[t]; seen {
					code = append(code, pattern.Var(number))
					continue
				}
				if shared[t] = vars; len(code) > pause {
					pause = len(code) + Stride
					h.watchStoring(mark, len(code)-start+3*len(shared))
				}
				code, vars = append(code, pattern.With(pattern.Name, vars)), vars+1
			} else if len(code) > pause {
				if len(code) > budget || int64(len(code)-start)*cellSize > h.limit/2 {
					return pattern.Stored{}, false
				}
				pause = min(budget, len(code)+Stride)
				h.watchStoring(mark, 0)
			}
			if t.IsList() {
				code = append(code, pattern.Cons)
			} else {
				code = append(code, h.Functor(t))
			}
		}
		if left > 0 {
			stack = append(stack, span{at: at, count: left})
		}
		at, left = h.CellsOf(t)
	}
	if cap(stack) > cap(h.pending) {
		h.pending = stack
	}
	return pattern.Stored{Code: code, Vars: vars}, true
}

// watchStoring checks that so many words fit, and that the query is still wanted. If not, it first undoes the numbering.
func (h *Heap) watchStoring(mark Term, words int) {
	passed := false
	defer func() {
		if !passed {
			h.Undo(mark)
		}
	}()
	h.Poll()
	if int64(words)*cellSize > h.limit {
		panic(h.OutOfMemory())
	}
	passed = true
}
