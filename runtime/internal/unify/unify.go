package unify

import (
	"github.com/login-lang/loginc/runtime/image"
	"github.com/login-lang/loginc/runtime/internal/heap"
	"github.com/login-lang/loginc/runtime/pattern"
	"github.com/login-lang/loginc/runtime/term"
)

// Term is a tagged word.
type Term = term.Term

const cellSize = term.CellSize

// maxRecursion bounds how deeply unification and matching recurse on Go's
// stack. What lies deeper is put off until they return.
const maxRecursion = 2000

type pair struct{ a, b Term }

// Unifier is a heap, with what it has learnt of how records merge.
type Unifier struct {
	heap.Heap
	unification
	plans planCache
	// baseShapes has the shapes of the sorts integer, string and list, by the tag of their members.
	baseShapes [term.TagMask + 1]Term
}

// Init ties a new unifier to a program.
func (u *Unifier) Init(img *image.Image, keys pattern.Keys) {
	u.Heap.Init(img, keys)
	for _, constant := range []Term{term.Int(0), term.True, term.TagList} {
		u.baseShapes[constant.Tag()] = term.Shape(u.SortOf(constant), 0)
	}
}

// Reset drops a unification that an exception has cut short.
func (u *Unifier) Reset() { u.unification = unification{} }

// unification is the state of the one under way.
type unification struct {
	// steps counts the cells of the closed compounds entered. Only sharing or a cycle lets
	// it pass the size of the heap, and only then are pairs remembered.
	steps    Term
	seen     map[pair]bool
	deferred []pair
	tasks    []task // constraints of definitions that have yet to be applied
	settling bool
	// unfinished is set while any of the above needs finish.
	unfinished bool
	taskVars   []Term
}

// Unify unifies two terms. On failure some bindings may remain, until backtracking or Undo.
func (u *Unifier) Unify(a, b Term) bool { return a == b || u.UnifyAll(a, b) }

func (u *Unifier) UnifyAll(a, b Term) bool {
	if !a.IsStruct() || !b.IsStruct() || a == b {
		a, b = u.Deref(a), u.Deref(b)
		switch {
		case a == b:
			return true
		case a.IsVar() && (!b.IsVar() || b < a):
			u.Bind(a, b)
			return true
		case b.IsVar():
			u.Bind(b, a)
			return true
		case a.IsImmediate() && b.IsImmediate():
			return false
		case a.IsOpen() && b.IsOpen():
			if (u.Shape(a) | u.Shape(b)).Slots() == 0 {
				return u.unifySorts(a, b)
			}
			u.steps = 0
			ok := u.merge(a, b, 0)
			if u.unfinished {
				return u.finish(ok)
			}
			return ok
		case a.IsOpen() && u.isBaseOf(u.Shape(a), b):
			u.Forward(a, b)
			return true
		case b.IsOpen() && u.isBaseOf(u.Shape(b), a):
			u.Forward(b, a)
			return true
		case !a.IsStruct() || !b.IsStruct():
			return u.unifyWhole(a, b)
		}
	}
	// The rest is for two structs, whose arguments are mostly constants and fresh
	// variables. Which is which cannot be predicted, so it is worked out without branches.
	functor := u.Functor(a)
	if functor != u.Functor(b) {
		return false
	}
	size, apart := Term(functor.Arity())*cellSize, b-a
	first := a - term.TagStruct + cellSize
	// A search fails on most of what it tries. Seeing that first spares it binding and undoing.
	for left := first; left < first+size; left += cellSize {
		x, y := *u.Cell(left), *u.Cell(left + apart)
		if bothImmediate := x & y &^ ((x | y) >> 1) & 2; bothImmediate*(x^y) != 0 {
			return false
		}
	}
	for left := first; left < first+size; left += cellSize {
		right := left + apart
		x, y := *u.Cell(left), *u.Cell(right)
		leftIsFresh, rightIsFresh := oneIf(x == left), oneIf(y == right)
		bindsLeft := leftIsFresh & (oneIf(!y.IsBindable()) | (rightIsFresh & oneIf(right < left)))
		binds := bindsLeft | (rightIsFresh & (oneIf(!x.IsBindable()) | leftIsFresh))
		if binds|oneIf(x == y) == 0 {
			return u.unifyWhole(a, b)
		}
		// If nothing binds, this writes a cell's own value back, and the trail entry does not count.
		variable, value := pick(bindsLeft, left, right), pick(bindsLeft, y, x)
		*u.Trailed(u.TrailTop), *u.Cell(variable) = variable, value
		u.TrailTop += binds * cellSize
	}
	return true
}

// unifySorts is merge for two open terms without features.
func (u *Unifier) unifySorts(a, b Term) bool {
	switch shapeA, shapeB, meet := u.Shape(a), u.Shape(b), u.plans.bareMeet(u.Shape(a), u.Shape(b)); {
	case meet == 0:
		return u.unifyWhole(a, b)
	case meet == noMeet:
		return false
	case meet == shapeA && (shapeA != shapeB || a < b):
		u.Forward(b, a)
	case meet == shapeB:
		u.Forward(a, b)
	default:
		merged := u.NewBare(meet)
		u.Forward(a, merged)
		u.Forward(b, merged)
	}
	return true
}

func oneIf(condition bool) (n Term) {
	if condition {
		n = 1
	}
	return n
}

// pick returns ifOne or ifZero, without a branch.
func pick(bit, ifOne, ifZero Term) Term { return ifZero ^ (ifZero^ifOne)&-bit }

// unifyWhole unifies two different dereferenced terms, neither of them a variable.
func (u *Unifier) unifyWhole(a, b Term) bool {
	u.steps = 0
	ok := u.unify(a, b, 0)
	if u.unfinished {
		return u.finish(ok)
	}
	return ok
}

// finish completes a unification that has gone as far as ok says.
func (u *Unifier) finish(ok bool) bool {
	for ok && len(u.deferred) > 0 {
		u.Poll()
		p := u.deferred[len(u.deferred)-1]
		u.deferred = u.deferred[:len(u.deferred)-1]
		ok = u.unifyPart(p.a, p.b, 0)
	}
	u.deferred, u.seen = u.deferred[:0], nil
	if u.settling {
		return ok
	}
	ok = ok && u.settle()
	u.tasks, u.settling, u.unfinished = u.tasks[:0], false, false
	return ok
}

// unify unifies two different dereferenced terms, neither of them a variable.
func (u *Unifier) unify(a, b Term, depth int) bool {
	for {
		var left, right Term
		count := 2
		switch {
		case a.IsStruct() && b.IsStruct():
			functor := u.Functor(a)
			if functor != u.Functor(b) {
				return false
			}
			left, right, count = a-term.TagStruct+cellSize, b-term.TagStruct+cellSize, functor.Arity()
		case a.IsList() && b.IsList():
			left, right = a-term.TagList, b-term.TagList
		case a.IsOpen() || b.IsOpen():
			return u.merge(a, b, depth)
		default:
			return a.IsBox() && b.IsBox() && u.SameBox(a, b)
		}
		if u.steps += Term(count) * cellSize; (u.steps > u.Free || depth > maxRecursion) && u.putOff(a, b, depth) {
			return true
		}
	arguments:
		for ; ; left, right = left+cellSize, right+cellSize {
			a, b = u.Deref(*u.Cell(left)), u.Deref(*u.Cell(right))
			switch count--; {
			case a == b:
			case a.IsVar() && (!b.IsVar() || b < a):
				u.Bind(a, b)
			case b.IsVar():
				u.Bind(b, a)
			case a.IsImmediate() && b.IsImmediate():
				return false
			case count == 0:
				break arguments // the last needs no recursion
			case !u.unify(a, b, depth+1):
				return false
			}
			if count == 0 {
				return true
			}
		}
	}
}

// unifyPart unifies any two terms, as part of a unification under way.
func (u *Unifier) unifyPart(a, b Term, depth int) bool {
	a, b = u.Deref(a), u.Deref(b)
	switch {
	case a == b:
	case a.IsVar() && (!b.IsVar() || b < a):
		u.Bind(a, b)
	case b.IsVar():
		u.Bind(b, a)
	default:
		return u.unify(a, b, depth)
	}
	return true
}

// putOff reports whether a pair needs no work now, being too deep or already under way.
func (u *Unifier) putOff(a, b Term, depth int) bool {
	p := pair{a, b}
	u.Watch(len(u.seen) + len(u.deferred))
	switch u.unfinished = true; {
	case u.seen[p]:
	case depth > maxRecursion:
		u.deferred = append(u.deferred, p)
	default:
		if u.seen == nil {
			u.seen = map[pair]bool{}
		}
		u.seen[p] = true
		return false
	}
	return true
}

// CloseAs unifies a variable or an open term with a closed compound whose
// arguments are fresh, and returns that compound or 0.
func (u *Unifier) CloseAs(t, functor Term) Term {
	if functor == term.Functor(term.Dot, 2) && (t.IsVar() || u.Shape(t) == u.baseShapes[term.TagList]) {
		u.Room()
		list := u.Put2(u.At(0), u.At(1)) | term.TagList
		u.Become(t, list)
		return list
	} else if t.IsVar() {
		closed := u.Fresh(functor)
		u.Become(t, closed)
		return closed
	} else if !u.mayClose(u.Shape(t), functor) {
		return 0
	}
	closed := u.Fresh(functor)
	if !u.UnifyAll(t, closed) {
		return 0
	}
	return closed
}

// BindConstant unifies a variable or an open term with an atom or a small integer.
func (u *Unifier) BindConstant(t, constant Term) bool {
	if t.IsVar() {
		u.Bind(t, constant)
		return true
	}
	return u.MergeInto(t, constant, 0)
}
