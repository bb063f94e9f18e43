package pattern

import "github.com/login-lang/loginc/runtime/term"

// GoalKind says how a goal of a static clause is run.
type GoalKind uint8

const (
	Call    GoalKind = iota // the predicate Functor, with Args
	Unify                   // Args[0], which is plain, is built and matched against Args[1]
	Is                      // Args[0] is matched against the value of Args[1]
	Compare                 // the arithmetic comparison Functor
	Test                    // the type test Functor, or == or \==
	Cut
	Fail
	Or     // Then ; Else
	IfElse // ( If -> Then ; Else )
)

// Goal is one goal of a static clause's body.
type Goal struct {
	Kind           GoalKind
	Functor        term.Term
	Args           []Code
	If, Then, Else []Goal
	// Site is the number of the goal's source position, or 0.
	Site int
}

// IsGuard reports whether g only inspects its arguments.
func (g Goal) IsGuard() bool { return g.Kind == Compare || g.Kind == Test }

// ParseBody returns the goals of a body, which is one whole pattern or empty.
func ParseBody(body Code) []Goal { return appendGoals(nil, body) }

func appendGoals(goals []Goal, body Code) []Goal {
	for len(body) > 0 && body[0] == term.Functor(term.Comma, 2) {
		parts := body.Parts()
		goals, body = appendGoals(goals, parts[0]), parts[1]
	}
	if len(body) == 0 {
		return goals
	}
	var g Goal
	if Op(body[0]) == Site {
		g.Site, body = Operand(body[0]), body[1:]
	}
	if g.Functor, g.Args = body[0], body.Parts(); g.Functor.IsAtom() {
		g.Functor = term.Functor(body[0], 0)
	}
	fail := []Goal{{Kind: Fail}}
	switch g.Functor {
	case term.Functor(term.True, 0):
		return goals
	case term.Functor(term.Semicolon, 2):
		if g.Args[0][0] == term.Functor(term.Arrow, 2) {
			parts := g.Args[0].Parts()
			g = Goal{Kind: IfElse, If: ParseBody(parts[0]), Then: ParseBody(parts[1]), Else: ParseBody(g.Args[1])}
		} else {
			g = Goal{Kind: Or, Then: ParseBody(g.Args[0]), Else: ParseBody(g.Args[1])}
		}
	case term.Functor(term.Arrow, 2):
		g = Goal{Kind: IfElse, If: ParseBody(g.Args[0]), Then: ParseBody(g.Args[1]), Else: fail}
	case term.Functor(term.Not, 1):
		g = Goal{Kind: IfElse, If: ParseBody(g.Args[0]), Then: fail}
	case term.Functor(term.NotUnify, 2):
		g = Goal{Kind: IfElse, If: []Goal{{Kind: Unify, Args: g.Args}}, Then: fail}
	default:
		g.Kind = kindOf(g.Functor)
	}
	return append(goals, g)
}

func kindOf(functor term.Term) GoalKind {
	switch name, arity := functor.Name(), functor.Arity(); {
	case arity == 0 && name == term.Cut:
		return Cut
	case arity == 0 && (name == term.Fail || name == term.False):
		return Fail
	case arity == 2 && name == term.Unify:
		return Unify
	case arity == 2 && name == term.Is:
		return Is
	case arity == 2 && name >= term.Equal && name <= term.GreaterEqual:
		return Compare
	case arity == 2 && (name == term.Same || name == term.NotSame), arity == 1 && name >= term.Var && name <= term.Callable:
		return Test
	}
	return Call
}

// HasCut reports whether the goals hold a cut that reaches beyond them.
func HasCut(goals []Goal) bool {
	for _, g := range goals {
		if g.Kind == Cut || HasCut(g.Then) || HasCut(g.Else) {
			return true
		}
	}
	return false
}

// WalkGoals visits the goals and all those inside them, in the order written.
func WalkGoals(goals []Goal, visit func(*Goal)) {
	for i := range goals {
		visit(&goals[i])
		WalkGoals(goals[i].If, visit)
		WalkGoals(goals[i].Then, visit)
		WalkGoals(goals[i].Else, visit)
	}
}
