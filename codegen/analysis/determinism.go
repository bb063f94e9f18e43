package analysis

import (
	"slices"

	"github.com/login-lang/loginc/frontend/syntax"
	"github.com/login-lang/loginc/runtime/pattern"
	"github.com/login-lang/loginc/runtime/term"
)

// Determinism is how a procedure is expected to behave when the arguments that
// its tree tests are bound.
type Determinism uint8

const (
	// Single: it is pure, and has at most one answer.
	Single Determinism = iota
	// looping is a clause that is Single but for loops, which it can go back into. No procedure is left so.
	looping
	// Several: it is pure, and its first answer is found without going back into a call.
	Several
	// Searching: it generates and tests, has effects, or calls what is not compiled.
	Searching
)

func (d Determinism) String() string {
	return [...]string{"single", "several", "several", "searching"}[d]
}

// Generator is a kind of library predicate whose calls are compiled as loops.
type Generator uint8

const (
	NoGenerator    Generator = iota
	Items                    // member/2
	ItemsListFirst           // the same, with its arguments the other way round
	Integers                 // between/3
)

func generatorOf(library syntax.Indicator) Generator {
	switch library {
	case syntax.Indicator{Name: "member", Arity: 2}:
		return Items
	case syntax.Indicator{Name: "$one_of", Arity: 2}:
		return ItemsListFirst
	case syntax.Indicator{Name: "between", Arity: 3}:
		return Integers
	}
	return NoGenerator
}

// inferDeterminism starts from the best for every procedure, and worsens it until nothing changes.
func (p *Program) inferDeterminism() {
	compiled := p.Compiled()
	for _, procedure := range compiled {
		procedure.UsesFloats = procedure.usesFloats()
		if procedure.overlap(procedure.Tree) != nil {
			procedure.Determinism = Several
		}
	}
	for changed := true; changed; {
		changed = false
		for _, procedure := range compiled {
			// arg/3 can enumerate positions, and hardly ever does.
			if procedure.Library && procedure.Name == "arg" {
				continue
			}
			for _, clause := range procedure.Clauses {
				if d := p.ofBody(clause.Body); d > procedure.Determinism {
					procedure.Determinism, changed = d, true
				}
			}
		}
	}
}

// Commits reports whether each of these clauses but the last cuts or fails before it ends.
func (procedure *Procedure) Commits(clauses []int) bool {
	return len(clauses) == 0 || !slices.ContainsFunc(clauses[:len(clauses)-1], func(i int) bool { return !commits(procedure.Clauses[i].Body) })
}

func commits(goals []pattern.Goal) bool {
	return slices.ContainsFunc(goals, func(g pattern.Goal) bool {
		return g.Kind == pattern.Cut || g.Kind == pattern.Fail || commits(g.Then) && commits(g.Else)
	})
}

func (p *Program) ofBody(goals []pattern.Goal) Determinism {
	if d := p.after(Single, goals); d != looping {
		return d
	}
	return Several
}

// after returns the determinism of a clause so far, once it has also run these goals.
func (p *Program) after(d Determinism, goals []pattern.Goal) Determinism {
	for _, g := range goals {
		next := Single
		if (g.Kind == pattern.Is || g.Kind == pattern.Compare) && slices.ContainsFunc(g.Args, p.varies) {
			return Searching // giving up would draw the random numbers again
		}
		switch g.Kind {
		case pattern.Cut:
			if d != Searching {
				d = Single
			}
		case pattern.Compare, pattern.Test, pattern.Fail:
			if d == Several {
				return Searching
			}
		case pattern.Call:
			if next = p.Callee(&g).determinismOfCall(); p.Callee(&g).Generator != NoGenerator {
				next = looping
			}
		case pattern.IfElse:
			if p.after(Single, g.If) == Searching {
				return Searching
			}
			d = max(p.after(d, g.Then), p.after(d, g.Else))
		case pattern.Or:
			left := p.after(d, g.Then)
			if !commits(g.Then) {
				left = max(left, Several)
			}
			d = max(left, p.after(d, g.Else))
		}
		if d == Several && next != Single {
			return Searching
		}
		d = max(d, next)
	}
	return d
}

func (p *Program) varies(expression pattern.Code) (varies bool) {
	expression.Words(func(w term.Term) {
		name, arity := w, 0
		if w.Kind() == term.KindFunctor {
			name, arity = w.Name(), w.Arity()
		} else if w.IsOpen() {
			name, arity = p.Symbols.SortName(w.Sort()), w.Slots()
		}
		varies = varies || name.IsAtom() && term.Varies(p.Symbols.Name(name), arity)
	})
	return varies
}

func (procedure *Procedure) determinismOfCall() Determinism {
	switch {
	case procedure.Placement == Code:
		return procedure.Determinism
	case procedure.Builtin != nil && procedure.Builtin.Pure:
		return Single
	}
	return Searching
}

func (procedure *Procedure) usesFloats() bool {
	found := false
	for _, clause := range procedure.Clauses {
		pattern.WalkGoals(clause.Body, func(g *pattern.Goal) {
			if g.Kind == pattern.Is || g.Kind == pattern.Compare {
				found = found || slices.ContainsFunc(g.Args, func(arg pattern.Code) bool { return !IsIntegerExpression(arg) })
			}
		})
	}
	return found
}

// IsIntegerExpression reports whether an expression gives an integer whenever its variables are integers.
func IsIntegerExpression(code pattern.Code) bool {
	is := true
	code.Words(func(w term.Term) {
		is = is && (w.IsInt() || w.IsVar() || w.Kind() == term.KindFunctor && term.IsOperator(w) && w.Name() != term.Slash)
	})
	return is
}
