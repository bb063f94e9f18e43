package analysis

import (
	"strings"

	"github.com/login-lang/loginc/codegen/link"
	"github.com/login-lang/loginc/frontend/syntax"
	"github.com/login-lang/loginc/runtime"
	"github.com/login-lang/loginc/runtime/image"
	"github.com/login-lang/loginc/runtime/pattern"
	"github.com/login-lang/loginc/runtime/term"
)

// Program is a linked program with what the passes have found.
type Program struct {
	*link.Program
	Keys pattern.Keys
	// Waits and Assigns are the image's Needs.
	Waits, Assigns bool
	// Procedures are numbered as the image's predicates are.
	Procedures []*Procedure
	// Layouts has the shapes that records are expected to have.
	Layouts
	// Passed has, for each export, the fields that its rules read of each struct that it takes.
	Passed [][]Passed
}

// Procedure is a predicate.
type Procedure struct {
	syntax.Indicator
	Number  int
	Library bool
	// Builtin is set for a predicate that the runtime defines.
	Builtin   *runtime.Builtin
	Placement Placement
	Generator Generator

	// The rest is set only for a procedure that is placed as Code.

	Clauses []Clause
	// Size counts the words of the clauses, with a ground term as one.
	Size      int
	Recursive bool
	// Compact is set for a procedure of a large program that no recursion
	// reaches. Its code is made short instead of fast, to keep the build quick.
	Compact bool

	// Outputs is set for the arguments that every known call leaves unbound.
	Outputs []bool
	// Inputs is set for those that every known call gives whole.
	Inputs []bool
	// Likely has the shape in which Go passes a record that reaches an argument, or 0.
	Likely      []term.Term
	Tree        *Tree
	Determinism Determinism
	// UsesFloats is set if arithmetic on anything but small integers is to be expected.
	UsesFloats bool
	Inline     bool
}

// Clause is a static clause.
type Clause struct {
	Head   []pattern.Code
	Body   []pattern.Goal
	Vars   int
	Names  []string // of the variables
	Source syntax.Span
}

// Analyse runs every pass.
func Analyse(linked *link.Program) *Program {
	p := &Program{Program: linked, Keys: pattern.Keys{Symbols: linked.Symbols, Login: linked.Image.Login}}
	p.Waits, p.Assigns = linked.Image.Needs()&image.Waits != 0, linked.Image.Needs()&image.Assigns != 0
	for n, predicate := range linked.Image.Predicates {
		procedure := &Procedure{Number: n, Library: predicate.Traits&image.Library != 0}
		procedure.Name, procedure.Arity = linked.Symbols.Name(predicate.Functor.Name()), predicate.Functor.Arity()
		plain := syntax.Indicator{Name: strings.TrimPrefix(procedure.Name, image.LibraryPrefix), Arity: procedure.Arity}
		if builtin, found := runtime.LookupBuiltin(plain); found && predicate.Traits&image.Defined == 0 {
			procedure.Builtin = &builtin
		}
		if procedure.Library {
			procedure.Generator = generatorOf(plain)
		}
		p.Procedures = append(p.Procedures, procedure)
	}
	p.place()
	p.inferModes()
	p.inferInputs()
	p.followInputs()
	for _, procedure := range p.Compiled() {
		procedure.Tree = p.selectClauses(procedure)
	}
	p.inferDeterminism()
	p.chooseInlining()
	p.findLayouts()
	return p
}

// Compiled returns the procedures that become code.
func (p *Program) Compiled() []*Procedure {
	var compiled []*Procedure
	for _, procedure := range p.Procedures {
		if procedure.Placement == Code {
			compiled = append(compiled, procedure)
		}
	}
	return compiled
}

// Callee returns the procedure that a Call goal calls.
func (p *Program) Callee(g *pattern.Goal) *Procedure { return p.Procedures[p.Numbers[g.Functor]] }

// eachCall visits each goal by which a procedure calls another.
func (p *Program) eachCall(caller *Procedure, visit func(callee *Procedure, args []pattern.Code)) {
	for _, clause := range caller.Clauses {
		pattern.WalkGoals(clause.Body, func(g *pattern.Goal) {
			if g.Kind == pattern.Call {
				visit(p.Callee(g), g.Args)
			}
		})
	}
}

// calls visits each procedure that one calls.
func (p *Program) calls(caller *Procedure, visit func(callee *Procedure)) {
	p.eachCall(caller, func(callee *Procedure, _ []pattern.Code) { visit(callee) })
}

// callsOrMentions is calls that also visits the goals which are handed to catch/3 and its kin.
func (p *Program) callsOrMentions(caller *Procedure, visit func(callee *Procedure)) {
	var inside func(callee *Procedure, args []pattern.Code)
	inside = func(callee *Procedure, args []pattern.Code) {
		visit(callee)
		p.mentions(callee, args, inside)
	}
	p.eachCall(caller, inside)
}

// mentions visits the goals among the arguments of a call.
func (p *Program) mentions(callee *Procedure, args []pattern.Code, visit func(*Procedure, []pattern.Code)) {
	for _, i := range callee.GoalArguments() {
		functor := args[i][0]
		if functor.IsAtom() {
			functor = term.Functor(functor, 0)
		}
		if n, defined := p.Numbers[functor]; defined {
			visit(p.Procedures[n], args[i].Parts())
		}
	}
}

// IsConstant reports whether one copy of a pattern's term can serve every call.
func (p *Program) IsConstant(code pattern.Code) bool {
	return IsGround(code) && !(p.Assigns && HasParts(code[0]))
}

// IsGround reports whether a pattern is a closed term without variables.
func IsGround(code pattern.Code) bool {
	for pc := 0; pc < len(code); pc++ {
		switch w := code[pc]; {
		case w.Kind() == term.KindBox:
			pc += w.Arity()
		case !w.IsImmediate() && w != pattern.Cons && w.Kind() != term.KindFunctor:
			return false
		}
	}
	return true
}
