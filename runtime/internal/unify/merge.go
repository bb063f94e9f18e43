package unify

import (
	"github.com/login-lang/loginc/runtime/internal/heap"
	"github.com/login-lang/loginc/runtime/term"
)

// bare is the shape of a term that says nothing.
const bare = Term(term.Top)<<36 | term.KindShape

// merge unifies two dereferenced terms, at least one of them open and neither a variable.
// Each open term is forwarded before its slots are unified, so cycles end.
func (u *Unifier) merge(a, b Term, depth int) bool {
	switch {
	case depth > maxRecursion:
		u.deferred, u.unfinished = append(u.deferred, pair{a, b}), true
		return true
	case !b.IsOpen():
		return u.MergeInto(a, b, depth)
	case !a.IsOpen():
		return u.MergeInto(b, a, depth)
	}
	shapeA, shapeB := u.Shape(a), u.Shape(b)
	if shapeA == term.FoldedShape {
		return u.meetFolded(a, b)
	} else if shapeB == term.FoldedShape {
		return u.meetFolded(b, a)
	}
	p := u.plans.known(shapeA, shapeB)
	if p == nil {
		if sorts, inA, inB := u.sparse(shapeA, shapeB); sorts != nil {
			return sorts.shape != 0 && u.mergeSparse(a, b, sorts.shape.Sort(), inA, inB, depth)
		}
		p = u.plan(shapeA, shapeB)
	}
	merged, other, places := a, b, p.right
	switch {
	case p.shape == 0:
		return false
	case p.unusual:
		if done, ok := u.mergeUnusual(a, b, p, depth); done {
			return ok
		}
		fallthrough
	default:
		merged = u.NewMerged(p.shape)
		u.scatter(merged, p.right, b)
		u.scatter(merged, p.left, a)
		u.Forward(a, merged)
	case p.shape == shapeA && (shapeA != shapeB || a < b):
	case p.shape == shapeB:
		merged, other, places = b, a, p.left
	}
	u.Forward(other, merged)
	if len(p.steps) > 0 {
		u.schedule(p.steps, merged, merged)
	}
	for i, at := range places {
		x, y := u.SlotAt(merged, at), u.SlotAt(other, heap.Place(i))
		if x == y {
			continue
		}
		if x, y = u.Deref(x), u.Deref(y); merged == b {
			x, y = y, x // a's side stays on the left, which decides the order in which disjunctions wake
		}
		switch { // unifyPart, without the calls
		case x == y:
		case x.IsVar() && (!y.IsVar() || y < x):
			u.Bind(x, y)
		case y.IsVar():
			u.Bind(y, x)
		case x.IsOpen() && u.isBaseOf(u.Shape(x), y):
			u.Forward(x, y)
		case y.IsOpen() && u.isBaseOf(u.Shape(y), x):
			u.Forward(y, x)
		case x.IsOpen() || y.IsOpen():
			if !u.merge(x, y, depth+1) {
				return false
			}
		case !u.unify(x, y, depth+1):
			return false
		}
	}
	return true
}

// mergeUnusual merges terms that make a constant, that are both typed lists, or
// of which one is complete. Unless it is done, they merge as any others do.
func (u *Unifier) mergeUnusual(a, b Term, p *plan, depth int) (done, ok bool) {
	var constant Term
	switch {
	case p.shape.IsComplete():
		return true, u.mergeComplete(a, b, depth)
	case p.shape.Slots() == 0:
		constant = u.NewSorted(p.shape.Sort())
	case p.shape.Slots() == 1 && u.excludeEachOther(u.Slot(a, 1), u.Slot(b, 1)):
		constant = term.Nil
	default:
		return false, false
	}
	u.Forward(a, constant)
	u.Forward(b, constant)
	return true, true
}

// scatter copies an open term's slots to their places in another.
func (u *Unifier) scatter(merged Term, places []heap.Place, from Term) {
	for i, at := range places {
		*u.Cell(heap.SlotAddress(merged, at)) = *u.Cell(heap.SlotAddress(from, heap.Place(i)))
	}
}

// MergeInto unifies an open term with a constant or a closed compound, which is the result.
func (u *Unifier) MergeInto(open, closed Term, depth int) bool {
	shape := u.Shape(open)
	switch {
	case u.isBaseOf(shape, closed):
		u.Forward(open, closed)
		return true
	case shape == term.FoldedShape:
		return u.meetFolded(open, closed)
	case u.IsListOf(shape):
		return u.mergeList(open, closed, depth)
	case closed.IsAtom() || closed.IsNumber():
		if !u.admits(shape, closed) {
			return false
		}
		u.Forward(open, closed)
		return true
	case !u.mayClose(shape, u.AsFunctor(closed)):
		return false
	}
	u.Forward(open, closed)
	if shape.Slots() == 0 {
		return true
	}
	args := u.Args(closed)
	if root := u.SortOf(closed); root != shape.Sort() && root.Kind() == term.Declared {
		u.schedule(u.plan(shape, term.Shape(root, 0)).steps, closed, open)
	}
	for slot, value := range u.Args(open) {
		if !u.unifyPart(value, args[u.Symbols.Feature(shape.Layout(), slot).Label.Int()-1], depth+1) {
			return false
		}
	}
	return true
}

// admits reports whether an open term of that shape unifies with an atom or a number.
func (u *Unifier) admits(shape, constant Term) bool {
	return u.isBaseOf(shape, constant) || shape.Slots() == 0 && !shape.IsComplete() && u.Symbols.Admits(shape.Sort(), u.Constant(constant))
}

// isBaseOf reports whether a word is a small integer, a text or a list, and the shape is just that sort.
func (u *Unifier) isBaseOf(shape, word Term) bool {
	if word == term.Nil {
		word = term.TagList
	}
	return shape == u.baseShapes[word.Tag()]
}

// mayClose reports whether an open term of that shape fits a closed compound.
// A closed term cannot change, so its root must already be of the open term's sort.
func (u *Unifier) mayClose(shape, functor Term) bool {
	root := u.Symbols.ListSort()
	if functor != term.Functor(term.Dot, 2) {
		root = u.Symbols.SortOf(functor.Name())
	}
	switch size := shape.Slots(); {
	case shape == term.FoldedShape:
		return true
	case shape.IsComplete():
		return shape == term.Shape(root, term.Layout(min(functor.Arity(), term.MaxFeatures))).Completed() && size == functor.Arity()
	case size > 0 && !u.IsListOf(shape):
		if last := u.Symbols.Feature(shape.Layout(), size-1).Label; !last.IsInt() || last.Int() > int64(functor.Arity()) {
			return false
		}
	}
	return shape.Sort() == root || u.Symbols.Subsumes(shape.Sort(), root)
}
