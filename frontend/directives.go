package frontend

import (
	"os"
	"path/filepath"
	"slices"

	"github.com/login-lang/loginc/frontend/syntax"
)

// directive carries out what affects loading, and keeps the rest to be run when the program starts.
func (l *loader) directive(file *syntax.File, goal *syntax.Term) {
	var later []*syntax.Term
	for _, part := range goal.Flatten(",") {
		if !l.atLoadTime(file, part) {
			later = append(later, part)
		}
	}
	if len(later) == 0 {
		return
	}
	body := later[len(later)-1]
	for _, part := range slices.Backward(later[:len(later)-1]) {
		body = goal.Derive(",", part, body)
	}
	l.keep(&l.Directives, file, body)
}

func (l *loader) keep(goals *[]Clause, file *syntax.File, goal *syntax.Term) {
	if l.checkBody(file, goal) {
		*goals = append(*goals, Clause{Body: goal, Span: file.Span(goal)})
	}
}

// atLoadTime reports whether it has dealt with the goal.
func (l *loader) atLoadTime(file *syntax.File, goal *syntax.Term) bool {
	switch {
	case goal.Is("op", 3):
		return l.operators(file, goal)
	case goal.Is("dynamic", len(goal.Args)):
		l.declare(file, goal, func(p *Predicate) { p.Dynamic, p.discontiguous = true, true })
	case goal.Is("discontiguous", len(goal.Args)):
		l.declare(file, goal, func(p *Predicate) { p.discontiguous = true })
	case goal.Is("multifile", len(goal.Args)):
		l.declare(file, goal, func(p *Predicate) { p.multifile = true })
	case goal.Is("initialization", 2) && goal.Args[1].Is("main", 0):
		l.keep(&l.Main, file, goal.Args[0])
	case goal.Is("initialization", 1), goal.Is("initialization", 2):
		l.keep(&l.Initializations, file, goal.Args[0])
	case goal.Is("include", 1):
		l.refer(file, goal.Args[0], l.include)
	case goal.Is("ensure_loaded", 1), goal.Is("consult", 1):
		l.refer(file, goal.Args[0], l.load)
	case goal.Kind == syntax.List:
		l.refer(file, goal, l.load)
	case goal.Is("set_prolog_flag", 2) && goal.Args[0].Is("double_quotes", 0):
		if value := goal.Args[1]; value.Is("codes", 0) || value.Is("chars", 0) || value.Is("atom", 0) {
			l.dialect.DoubleQuotes, l.DoubleQuotes = value.Name, value.Name
		} else {
			l.errorf(file.Span(value), "double_quotes is one of codes, chars and atom")
		}
	default:
		return false
	}
	return true
}

// items returns the members of a list or of a sequence with commas, or else the term itself.
func items(t *syntax.Term) []*syntax.Term {
	var all []*syntax.Term
	switch {
	case t.Is("[]", 0):
	case t.Kind == syntax.List, t.Is(",", 2):
		for _, part := range t.Args {
			all = append(all, items(part)...)
		}
	default:
		all = append(all, t)
	}
	return all
}

// operators defines operators, unless the goal has variables and so must wait to be run.
func (l *loader) operators(file *syntax.File, goal *syntax.Term) bool {
	priority, kind, names := goal.Args[0], goal.Args[1], items(goal.Args[2])
	if slices.ContainsFunc(append(names, priority, kind), func(t *syntax.Term) bool { return t.Kind == syntax.Var }) {
		return false
	}
	for _, name := range names {
		if priority.Kind != syntax.Int || kind.Kind != syntax.Atom || name.Kind != syntax.Atom {
			l.errorf(file.Span(goal), "op/3 takes a priority, a type and names, as in op(700, xfx, likes)")
			break
		}
		op := syntax.Operator{Priority: int(priority.Int), Type: kind.Name, Name: name.Name}
		if err := l.dialect.Operators.Define(op); err != nil {
			l.errorf(file.Span(goal), "%v", err)
			break
		}
		if !l.inLibrary {
			l.Operators = append(l.Operators, op)
		}
	}
	return true
}

func (l *loader) declare(file *syntax.File, goal *syntax.Term, mark func(*Predicate)) {
	for _, arg := range goal.Args {
		for _, item := range items(arg) {
			if indicator, ok := indicatorOf(item); !ok {
				l.errorf(file.Span(item), "expected Name/Arity, with an arity from 0 to %d", syntax.MaxArity)
			} else if l.mayDefine(file.Span(item), indicator) {
				mark(l.predicate(indicator))
			}
		}
	}
}

// indicatorOf reads Name/Arity, or Name//Arity for a nonterminal.
func indicatorOf(t *syntax.Term) (syntax.Indicator, bool) {
	if !t.Is("/", 2) && !t.Is("//", 2) || t.Args[0].Kind != syntax.Atom || t.Args[1].Kind != syntax.Int || t.Args[1].Int < 0 {
		return syntax.Indicator{}, false
	}
	arity := min(t.Args[1].Int, syntax.MaxArity+1)
	if t.Name == "//" {
		arity += 2
	}
	return syntax.Indicator{Name: t.Args[0].Name, Arity: int(arity)}, arity <= syntax.MaxArity
}

// refer reads the files that a directive names, relative to the file that it stands in.
func (l *loader) refer(file *syntax.File, names *syntax.Term, read func(path string) error) {
	for _, item := range items(names) {
		name, ok := pathOf(item)
		if !ok {
			l.errorf(file.Span(item), "expected the name of a file")
			continue
		}
		if !filepath.IsAbs(name) {
			name = filepath.Join(filepath.Dir(file.Name), name)
		}
		candidates := []string{name + filepath.Ext(file.Name), name + loginExtension, name + prologExtension, name}
		found := slices.IndexFunc(candidates, func(path string) bool {
			info, err := os.Stat(path)
			return err == nil && info.Mode().IsRegular()
		})
		if found < 0 {
			l.errorf(file.Span(item), "there is no file %s, with or without %s or %s", name, loginExtension, prologExtension)
		} else if err := read(candidates[found]); err != nil {
			l.errorf(file.Span(item), "%v", err)
		}
	}
}

// pathOf reads a name, or names joined by slashes.
func pathOf(t *syntax.Term) (string, bool) {
	if t.Is("/", 2) && t.Args[1].Kind == syntax.Atom {
		folder, ok := pathOf(t.Args[0])
		return folder + "/" + t.Args[1].Name, ok
	}
	return t.Name, t.Kind == syntax.Atom
}
