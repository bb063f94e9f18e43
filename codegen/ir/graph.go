package ir

import (
	"github.com/login-lang/loginc/frontend/syntax"
	"github.com/login-lang/loginc/runtime/term"
)

// Kind says what an instruction does, and which of its fields hold.
type Kind uint8

const (
	Comment    Kind = iota // Text
	Assign                 // Results = Args, all at once
	Do                     // Args[0], for its effect
	If                     // if Args[0], go to Targets[0]
	Switch                 // if Args[0] is in Cases[i], go to Targets[i]
	Put                    // Results[0] = the address of new cells holding Args
	SetArgs                // the machine's A registers = Args
	SetSite                // the machine's source position = N
	Try                    // push a choice point that undoes to Args[0] and resumes at Targets[0]
	Allocate               // push a continuation that resumes at Targets[0]
	CallDirect             // Results = Callee(Args); on failure go to Targets[0], on giving up to Targets[1]

	// The rest end a block.

	Jump      // to Targets[0]
	Execute   // go on with Callee, or if that is nil with the predicate numbered N
	Yield     // return to the trampoline, to be entered again with the arguments in A; N is a source position or 0
	Proceed   // go on with the continuation
	Backtrack // go on with the newest choice point
	Succeed   // return Args from a direct function
	Fail
	GiveUp
)

// Instr is an instruction.
type Instr struct {
	Kind    Kind
	Results []Reg
	Args    []*Expr
	Targets []*Block
	Cases   []Case
	Callee  *Func
	N       int
	Text    string
}

// Case lists words, or ranges of them.
type Case []Range

// Range is the words from Low to High.
type Range struct{ Low, High term.Term }

// Resumption is how control comes to a block from the trampoline.
type Resumption uint8

const (
	Never Resumption = iota
	AfterCall
	OnBacktracking
)

// Block is a sequence of instructions with one entry.
type Block struct {
	// Number is the block's place in Func.Blocks.
	Number  int
	Instrs  []*Instr
	Resumes Resumption
	// Live is the registers needed on entry, in ascending order. A block that
	// resumes loads them from its frame.
	Live []Reg
	// Shared marks the one block by which a function fails, and the one by which it gives up.
	Shared bool
	// Escape is set for the top of a loop. It is the way to the next turn from another part, and pushes a choice point or gives up.
	Escape *Block
	// Part numbers the Go function that holds the block, when one would be too large.
	Part int
}

// Add appends an instruction.
func (b *Block) Add(in *Instr) { b.Instrs = append(b.Instrs, in) }

// Last returns the instruction that ends the block.
func (b *Block) Last() *Instr { return b.Instrs[len(b.Instrs)-1] }

// IsExit reports whether the block only leaves the function, needing no register.
func (b *Block) IsExit() bool {
	return len(b.Instrs) == 1 && b.Last().Kind >= Proceed && len(b.Last().Args) == 0 && b.Resumes == Never
}

// Flavour is how a function is called and what it may do.
type Flavour uint8

const (
	// General code runs under the trampoline, and handles every case.
	General Flavour = iota
	// Only is a direct function that succeeds just if no other answer can follow.
	Only
	// First is a direct function that finds the first answer, for a caller that cuts the rest.
	First
)

// Func is the code of one predicate in one flavour.
type Func struct {
	Indicator syntax.Indicator
	// Predicate is the predicate's number in the image.
	Predicate int
	Flavour   Flavour
	// Outputs has a bit for each argument that a direct function returns instead of taking.
	Outputs uint64
	// Bounds has, for each argument that is an output, the featureless shape that it starts as, or 0 for a variable.
	Bounds []term.Term
	// Names has what some registers are called, mostly after a clause's variables.
	Names map[Reg]string
	// Version numbers a direct function within the program.
	Version int
	Params  []Reg
	// Blocks start with the entry, which self tail calls jump back to.
	Blocks []*Block
	Regs   int
	Parts  int
}

// IsOutput reports whether a direct function returns argument i, counted from 0.
func (f *Func) IsOutput(i int) bool { return i < 64 && f.Outputs>>i&1 != 0 }

// Instrs visits every instruction.
func (f *Func) Instrs(visit func(*Block, *Instr)) {
	for _, b := range f.Blocks {
		for _, in := range b.Instrs {
			visit(b, in)
		}
	}
}

// Uses visits the registers that an instruction's own arguments read.
func (in *Instr) Uses(visit func(Reg)) {
	for _, arg := range in.Args {
		arg.Walk(func(e *Expr) {
			if e.Reg != 0 {
				visit(e.Reg)
			}
		})
	}
}

// Saves reports whether an instruction's target is resumed later, instead of being jumped to.
func (in *Instr) Saves() bool { return in.Kind == Try || in.Kind == Allocate }
