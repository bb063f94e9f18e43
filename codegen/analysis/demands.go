package analysis

import (
	"cmp"
	"fmt"
	"iter"
	"slices"

	"github.com/login-lang/loginc/frontend/syntax"
	"github.com/login-lang/loginc/runtime/pattern"
	"github.com/login-lang/loginc/runtime/symbol"
	"github.com/login-lang/loginc/runtime/term"
)

// Path is an argument's number, then those of the parts inside it, all from 0.
// It is a string so that it can be a key.
type Path string

func (p Path) child(i int) Path { return p + Path(rune(i)) }

// Steps returns the numbers of a path.
func (p Path) Steps() []rune { return []rune(p) }

func (p Path) String() string {
	text := ""
	for _, step := range p.Steps() {
		text += fmt.Sprint(".", step+1)
	}
	return "A" + text[1:]
}

// Operand is the term at a path, or if there is none an integer.
type Operand struct {
	Path Path
	Int  term.Term
}

// Orders is a set of outcomes of comparing two integers.
type Orders uint8

const (
	Less Orders = 1 << iota
	Equal
	Greater
)

// OrdersOf returns the outcomes in which the arithmetic comparison of that name holds.
func OrdersOf(name term.Term) Orders {
	return map[term.Term]Orders{term.Less: Less, term.Equal: Equal, term.Greater: Greater,
		term.LessEqual: Less | Equal, term.GreaterEqual: Greater | Equal, term.NotEqual: Less | Greater}[name]
}

// Order returns the outcome of comparing two integers.
func Order(a, b term.Term) Orders { return 1 << (cmp.Compare(a.Int(), b.Int()) + 1) }

func (o Orders) reversed() Orders { return o&Equal | o&Less<<2 | o&Greater>>2 }

// comparison says how two operands must be ordered, if both are integers.
type comparison struct {
	left, right Operand
	orders      Orders
}

// demands is what a clause needs of its arguments, as far as can be seen before
// anything in it could cut, raise an error or have an effect. A clause whose
// demands are not met can be skipped unnoticed.
type demands struct {
	keys map[Path]term.Term
	// among has the keys that the clauses of its first call accept at a path.
	among       map[Path][]term.Term
	tests       map[Path][]term.Term
	comparisons []comparison
	// commits is set if the clause has a cut outside any branch.
	commits bool
}

const maxPathSteps, maxAmong = 4, 64

type demandReader struct {
	demands
	Keys  pattern.Keys
	paths map[int][]Path // where each variable stands
}

func (p *Program) demandsOf(clause Clause) demands {
	r := demandReader{demands{keys: map[Path]term.Term{}, among: map[Path][]term.Term{}, tests: map[Path][]term.Term{}}, p.Keys, map[int][]Path{}}
	for i, arg := range clause.Head {
		r.pattern(arg, Path("").child(i))
	}
	for _, g := range clause.Body {
		if p.Waits && g.Kind != pattern.Unify { // goals wake before a test, and may have effects
			break
		}
		if !r.goal(g) {
			if g.Kind == pattern.Call {
				r.firstCall(g, p.Callee(&g))
			}
			break
		}
	}
	r.commits = slices.ContainsFunc(clause.Body, func(g pattern.Goal) bool { return g.Kind == pattern.Cut })
	return r.demands
}

func (r *demandReader) pattern(code pattern.Code, path Path) {
	switch w := code[0]; {
	case w == pattern.Live || w == pattern.Both:
		for _, part := range code.Parts() {
			r.pattern(part, path)
		}
	case w.IsVar():
		for _, earlier := range r.paths[w.Index()] {
			r.comparisons = append(r.comparisons, comparison{Operand{Path: earlier}, Operand{Path: path}, Equal})
		}
		r.paths[w.Index()] = append(r.paths[w.Index()], path)
	case w.Kind() != term.KindBox && r.keys[path] == 0:
		if r.keys[path] = r.Keys.Of(code); w.IsInt() {
			r.comparisons = append(r.comparisons, comparison{Operand{Path: path}, Operand{Int: w}, Equal})
		}
		if HasParts(r.keys[path]) && len(path.Steps()) < maxPathSteps && w.Arity() < maxRules {
			for i, part := range code.Parts() {
				r.pattern(part, path.child(i))
			}
		}
	}
}

// HasParts reports whether a key says exactly which closed compound a term is.
func HasParts(key term.Term) bool { return key == pattern.Cons || key.Kind() == term.KindFunctor }

func (r *demandReader) pathsOf(code pattern.Code) []Path {
	if !code[0].IsVar() {
		return nil
	}
	return r.paths[code[0].Index()]
}

// goal notes a goal's demands, and reports whether later goals may be looked at too.
func (r *demandReader) goal(g pattern.Goal) bool {
	switch {
	case g.Kind == pattern.Unify, g.Kind == pattern.Test && g.Functor.Name() == term.Same && g.Args[1][0].IsImmediate():
		if paths := r.pathsOf(g.Args[0]); paths != nil {
			r.pattern(g.Args[1], paths[0])
		}
	case g.Kind == pattern.Call && r.Keys.Symbols.Name(g.Functor.Name()) == syntax.MatchGoal:
		for subject, wanted := range MatchedPairs(g) {
			if paths := r.pathsOf(subject); paths != nil {
				r.matched(wanted, paths[0])
			}
		}
	case g.Kind == pattern.Test:
		for _, path := range r.pathsOf(g.Args[0]) {
			if len(g.Args) == 1 {
				r.tests[path] = append(r.tests[path], g.Functor.Name())
			}
		}
	case g.Kind == pattern.Compare:
		for _, left := range r.operands(g.Args[0]) {
			for _, right := range r.operands(g.Args[1]) {
				r.comparisons = append(r.comparisons, comparison{left, right, OrdersOf(g.Functor.Name())})
			}
		}
		return false
	default:
		return false
	}
	return true
}

// firstCall notes the arguments that a call passes on to clauses which all want some key there.
func (r *demandReader) firstCall(g pattern.Goal, callee *Procedure) {
	if callee.Placement != Code || callee.Library || len(callee.Clauses) > maxAmong {
		return
	}
	for i, arg := range g.Args {
		var keys []term.Term
		for _, clause := range callee.Clauses {
			keys = append(keys, r.Keys.Of(clause.Head[i]))
		}
		if !slices.ContainsFunc(keys, func(key term.Term) bool { return key == 0 || key.IsBox() }) {
			for _, path := range r.pathsOf(arg) {
				r.among[path] = keys
			}
		}
	}
}

// wanted returns the keys of which the term at a path must match one, or nil if any will do.
func (d demands) wanted(path Path) []term.Term {
	if key := d.keys[path]; key != 0 {
		return []term.Term{key}
	}
	return d.among[path]
}

// matched is pattern for the second argument of matches/2. What matches a pattern also
// unifies with it, unless that is by meeting a derived sort.
func (r *demandReader) matched(code pattern.Code, path Path) {
	switch w := code[0]; {
	case IsBoth(r.Keys.Symbols, w):
		for _, part := range code.Parts() {
			r.matched(part, path)
		}
	case !r.Keys.Login || w.IsImmediate():
		r.pattern(code, path)
	case !w.IsVar() && w.Kind() != term.KindBox && r.keys[path] == 0 && !(w.IsOpen() && r.Keys.Symbols.Has(w.Sort(), symbol.Derived)):
		r.keys[path] = r.Keys.Of(code)
	}
}

// IsBoth reports whether a word starts two patterns for one term, in the second argument of matches/2.
func IsBoth(symbols *symbol.Table, w term.Term) bool {
	return w.Kind() == term.KindFunctor && w.Arity() == 2 && symbols.Name(w.Name()) == pattern.BothName
}

// MatchedPairs yields the terms and patterns of a call of matches/2. A rule with => gives them in two tuples.
func MatchedPairs(g pattern.Goal) iter.Seq2[pattern.Code, pattern.Code] {
	return func(yield func(subject, wanted pattern.Code) bool) {
		subjects, wanted := g.Args[:1], g.Args[1:]
		if w := g.Args[0][0]; w.Kind() == term.KindFunctor && w == g.Args[1][0] {
			subjects, wanted = g.Args[0].Parts(), g.Args[1].Parts()
		}
		for i := 0; i < len(subjects) && yield(subjects[i], wanted[i]); i++ {
		}
	}
}

func (r *demandReader) operands(code pattern.Code) []Operand {
	if code[0].IsInt() {
		return []Operand{{Int: code[0]}}
	}
	var operands []Operand
	for _, path := range r.pathsOf(code) {
		operands = append(operands, Operand{Path: path})
	}
	return operands
}

// orders returns the outcomes of comparing two integer operands that the clause allows.
func (d demands) orders(left, right Operand) Orders {
	allowed := Less | Equal | Greater
	for _, c := range d.comparisons {
		if c.left == left && c.right == right {
			allowed &= c.orders
		} else if c.left == right && c.right == left {
			allowed &= c.orders.reversed()
		}
	}
	return allowed
}

// accepts reports whether the clause may match when the term at a path has a
// key. The key 0 stands for any term that is bound and has none of the keys listed.
func (d demands) accepts(keys pattern.Keys, path Path, key term.Term) bool {
	if wanted := d.wanted(path); wanted != nil && (key == 0 || !slices.ContainsFunc(wanted, func(own term.Term) bool { return keys.Match(own, key) })) {
		return false
	}
	for _, name := range d.tests[path] {
		if passes, known := Passes(name, key); known && !passes {
			return false
		}
	}
	for _, c := range d.comparisons {
		if c.left.Path == "" {
			c = comparison{c.right, c.left, c.orders.reversed()}
		}
		if key.IsInt() && c.left.Path == path && c.right.Path == "" && c.orders&Order(key, c.right.Int) == 0 {
			return false
		}
	}
	return true
}

// Passes returns the outcome of a type test on a bound term with that key, if the key settles it.
func Passes(test, key term.Term) (passes, known bool) {
	switch {
	case test == term.Var || test == term.Nonvar:
		return test == term.Nonvar, true
	case key.IsInt():
		return test == term.Integer || test == term.Number || test == term.Atomic, true
	case key.IsAtom():
		return test == term.AtomType || test == term.Atomic || test == term.Callable, true
	}
	return test == term.Compound || test == term.Callable, HasParts(key)
}
