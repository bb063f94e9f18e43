package ir

import "github.com/login-lang/loginc/runtime/term"

// Reg is a register, counted from 1. It holds a machine word.
type Reg int

// Expr is a value, or an action with a value.
type Expr struct {
	Op   *Op
	Args []*Expr
	Reg  Reg
	// Word is a constant term. With Offset, it is added to the argument, and with At to the top of the heap.
	Word term.Term
	// N is a plain integer, or the number of a predicate or a direct function.
	N int64
	// Text is the name in package wam of a Constant that has one.
	Text string
}

// Form is how an operation is spelled in Go.
type Form uint8

const (
	Leaf          Form = iota
	MachineMethod      // m.Name(args)
	TermMethod         // args[0].Name()
	Function           // wam.Name(args)
	Predeclared        // name(args)
	Infix
	Prefix
)

// Op is an operation.
type Op struct {
	// Name is its printed form, and Go its name in generated code.
	Name, Go string
	Form     Form
	// Effect is set if it must run even when its value is not used.
	Effect bool
}

// The leaves.
var (
	Register  = &Op{Name: "register"}
	Constant  = &Op{Name: "constant"}
	Offset    = &Op{Name: "offset"}
	At        = &Op{Name: "at"} // points into the cells that are being put
	Mask      = &Op{Name: "mask"}
	Number    = &Op{Name: "number"}
	Predicate = &Op{Name: "predicate"}
	Version   = &Op{Name: "direct"}
	Depth     = &Op{Name: "depth"} // of direct calls that may still nest
)

func reads(name, method string) *Op { return &Op{name, method, MachineMethod, false} }
func does(name, method string) *Op  { return &Op{name, method, MachineMethod, true} }

// The machine's operations, which its documentation describes.
var (
	Deref         = reads("deref", "Deref")
	Head          = reads("head", "Head")
	Tail          = reads("tail", "Tail")
	Functor       = reads("functor", "Functor")
	Arg           = reads("arg", "Arg")
	Is            = reads("is", "Is")
	IsAmong       = reads("is_among", "IsAmong")
	HasLayout     = reads("has_layout", "HasLayout")
	Under         = reads("under", "Under")
	UnderAny      = reads("under_any", "UnderAny")
	IsJust        = reads("is_just", "IsJust")
	IsDeclared    = reads("is_declared", "IsDeclared")
	Within        = reads("within", "Within")
	IsSubsort     = reads("is_subsort", "IsSubsort")
	IsValue       = reads("is_value", "IsValue")
	SortKey       = reads("sort_key", "SortKey")
	Slot          = reads("slot", "Slot")
	FloatOf       = reads("float_of", "FloatOf")
	NumberOf      = reads("number_of", "NumberOf")
	SortNames     = does("sort_names", "SortNames")
	BoxFloat      = does("box_float", "BoxFloat")
	ArgAt         = reads("arg_at", "ArgAt")
	SkipOthers    = reads("skip_others", "SkipOthers")
	FunctorOf     = reads("functor_of", "FunctorOf")
	Order         = reads("order", "Order")
	Construct     = does("construct", "Construct")
	Joined        = does("joined", "Joined")
	WithoutPrefix = does("without_prefix", "WithoutPrefix")
	WithoutSuffix = does("without_suffix", "WithoutSuffix")
	LengthOf      = reads("length_of", "LengthOf")
	InClass       = reads("in_class", "InClass")
	IsUnknown     = reads("is_unknown", "IsUnknown")
	Key           = reads("key", "Key")
	Top           = reads("heap_top", "Top")
	Mark          = reads("trail_top", "Mark")
	Level         = reads("get_level", "Level")
	Due           = reads("due", "Due")
	Woken         = reads("woken", "Woken")
	Strained      = reads("strained", "Strained")
	TypeTest      = reads("type_test", "Test")
	Same          = reads("same", "Same")
	Holds         = reads("holds", "Holds")
	Bind          = does("bind", "Bind")
	Unify         = does("unify", "Unify")
	Binds         = does("binds", "Binds")
	BindsOne      = does("binds_one", "BindsOne")
	Become        = does("become", "Become")
	Admits        = does("admits", "Admits")
	Narrow        = does("narrow", "Narrow")
	View          = does("get_open", "View")
	IsOf          = does("is_of", "IsOf")
	Features      = does("features", "Features")
	Closed        = does("get_closed", "Closed")
	// Cells is a Put instruction as an expression, once heap checks are in place.
	Cells     = does("put", "Put")
	BuiltinAt = does("builtin", "BuiltinAt")
	Rewind    = does("rewind", "Rewind")
	Eval      = does("eval", "Eval")
	Apply1    = does("apply", "Apply1")
	Apply2    = does("apply", "Apply2")
	Builtin   = does("builtin", "Builtin")
	Undo      = does("undo", "Undo")
	Release   = does("release", "Release")

	Cut     = does("cut", "Cut")
	Room    = does("room", "Room")
	Stirred = does("stirred", "Stirred")
	Relieve = does("relieve", "Relieve")
	MayTry  = does("may_try", "MayTry")
)

// Tests and conversions of words.
var (
	IsVar        = &Op{"is_var", "IsVar", TermMethod, false}
	IsOpen       = &Op{"is_open", "IsOpen", TermMethod, false}
	IsBindable   = &Op{"is_bindable", "IsBindable", TermMethod, false}
	IsInt        = &Op{"is_int", "IsInt", TermMethod, false}
	IsAtom       = &Op{"is_atom", "IsAtom", TermMethod, false}
	IsText       = &Op{"is_text", "IsText", TermMethod, false}
	IsImmediate  = &Op{"is_immediate", "IsImmediate", TermMethod, false}
	IsNumber     = &Op{"is_number", "IsNumber", TermMethod, false}
	IsList       = &Op{"is_list", "IsList", TermMethod, false}
	IsStruct     = &Op{"is_struct", "IsStruct", TermMethod, false}
	FunctorName  = &Op{"name", "Name", TermMethod, false}
	FunctorArity = &Op{"arity", "Arity", Function, false}
	Differ       = &Op{"differ", "Differ", Function, false}
	Unbox        = &Op{"unbox", "Int", TermMethod, false}
	Signed       = &Op{"signed", "int64", Predeclared, false} // orders integers without unboxing them
	Box          = &Op{"box", "Integer", Function, false}
	Fits         = &Op{"fits", "Fits", Function, false}
	ProductFits  = &Op{"product_fits", "ProductFits", Function, false}
	Mod          = &Op{"mod", "Mod", Function, false}
	Div          = &Op{"div", "Div", Function, false}
	Product      = &Op{"product", "Product", Function, false}
	Ratio        = &Op{"ratio", "Ratio", Function, false}
	Sqrt         = &Op{"sqrt", "Sqrt", Function, false}
	FloatHolds   = &Op{"float_holds", "FloatHolds", Function, false}
	Truth        = &Op{"truth", "Truth", Function, false}
	Negative     = &Op{"negative", "-", Prefix, false}
	Unsigned     = &Op{"word", "Term", Function, false}
	Abs          = &Op{"abs", "Abs", Function, false}
	Min          = &Op{"min", "min", Predeclared, false}
	Max          = &Op{"max", "max", Predeclared, false}
)

func infix(symbol string) *Op { return &Op{symbol, symbol, Infix, false} }

// Go's own operators.
var (
	Not                             = &Op{"not", "!", Prefix, false}
	And, Or                         = infix("&&"), infix("||")
	Eq, Ne, Lt, Le, Gt, Ge          = infix("=="), infix("!="), infix("<"), infix("<="), infix(">"), infix(">=")
	Add, Sub, Mul, Quo, Rem         = infix("+"), infix("-"), infix("*"), infix("/"), infix("%")
	BitAnd, BitOr, Xor, Left, Right = infix("&"), infix("|"), infix("^"), infix("<<"), infix(">>")
)

// Of applies an operation.
func (op *Op) Of(args ...*Expr) *Expr { return &Expr{Op: op, Args: args} }

// Expr returns the value of a register.
func (r Reg) Expr() *Expr { return &Expr{Op: Register, Reg: r} }

// Plus returns a pointer into the cells whose address is in r.
func (r Reg) Plus(offset term.Term) *Expr {
	if offset == 0 {
		return r.Expr()
	}
	return &Expr{Op: Offset, Args: []*Expr{r.Expr()}, Word: offset}
}

// Inside returns a pointer into the cells of the Put that it is an argument of.
func Inside(offset term.Term) *Expr { return &Expr{Op: At, Word: offset} }

// Bits returns a set of places or of sorts, or a count of them.
func Bits(n uint64) *Expr { return &Expr{Op: Mask, N: int64(n)} }

// Named returns a constant of package wam.
func Named(name string, t term.Term) *Expr { return &Expr{Op: Constant, Word: t, Text: name} }

// Word returns a constant term.
func Word(t term.Term) *Expr { return &Expr{Op: Constant, Word: t} }

// Int returns a plain integer.
func Int(n int64) *Expr { return &Expr{Op: Number, N: n} }

// Negate returns the opposite condition.
func Negate(e *Expr) *Expr {
	for _, pair := range [][2]*Op{{Eq, Ne}, {Ne, Eq}, {Lt, Ge}, {Ge, Lt}, {Gt, Le}, {Le, Gt}} {
		if e.Op == pair[0] {
			return pair[1].Of(e.Args...)
		}
	}
	switch e.Op {
	case Not:
		return e.Args[0]
	case And:
		return Or.Of(Negate(e.Args[0]), Negate(e.Args[1]))
	case Or:
		return And.Of(Negate(e.Args[0]), Negate(e.Args[1]))
	}
	return Not.Of(e)
}

// Walk visits e and its parts.
func (e *Expr) Walk(visit func(*Expr)) {
	visit(e)
	for _, arg := range e.Args {
		arg.Walk(visit)
	}
}

// Replace returns e with other parts, where with gives any. Expressions may be shared, so none is changed.
func (e *Expr) Replace(with func(*Expr) *Expr) *Expr {
	if other := with(e); other != nil {
		return other
	}
	changed := *e
	changed.Args = make([]*Expr, len(e.Args))
	for i, arg := range e.Args {
		changed.Args[i] = arg.Replace(with)
	}
	return &changed
}

// Size counts the parts of e.
func (e *Expr) Size() (size int) {
	e.Walk(func(*Expr) { size++ })
	return size
}

// HasEffect reports whether e must run even when its value is not used.
func (e *Expr) HasEffect() bool {
	found := false
	e.Walk(func(part *Expr) { found = found || part.Op.Effect })
	return found
}
