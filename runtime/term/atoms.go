package term

// The atoms that have the same number in every program.
const (
	Nil = TagAtom | iota<<3
	Dot
	Curly
	True
	Fail
	False
	Cut
	Comma
	Semicolon
	Arrow
	SoftArrow
	Not
	Neck
	Call
	Meet
	RecordKey
	Unify
	NotUnify
	Same
	NotSame
	Is
	Equal
	NotEqual
	Less
	Greater
	LessEqual
	GreaterEqual
	Var
	Nonvar
	AtomType
	Number
	Integer
	Float
	Atomic
	Compound
	Callable
	Plus
	Minus
	Times
	Slash
	Quotient
	Mod
	Rem
	Div
	ShiftLeft
	ShiftRight
	And
	Or
	Xor
	Min
	Max
	Abs
)

// FixedAtoms returns the names of those atoms, in order. An image numbers its
// own atoms right after them, so the list cannot grow within a format version.
func FixedAtoms() []string {
	return []string{
		"[]", ".", "{}", "true", "fail", "false", "!", ",", ";", "->", "*->", `\+`, ":-", "call", "$meet", "record_key",
		"=", `\=`, "==", `\==`, "is", "=:=", `=\=`, "<", ">", "=<", ">=",
		"var", "nonvar", "atom", "number", "integer", "float", "atomic", "compound", "callable",
		"+", "-", "*", "/", "//", "mod", "rem", "div", "<<", ">>", `/\`, `\/`, "xor", "min", "max", "abs",
	}
}
