package frontend

import (
	"path/filepath"

	"github.com/login-lang/loginc/frontend/syntax"
)

// External says that a predicate's facts are in an SPPC file, which is read when it is called.
type External struct {
	// Path is as the directive gives it, and Folder is that of the source file.
	Path, Folder string
	span         syntax.Span
}

// external carries out an external directive.
func (l *loader) external(file *syntax.File, goal *syntax.Term) {
	path := goal.Args[1]
	if path.Kind != syntax.Atom || path.Name == "" || path.Name == "[]" {
		l.errorf(file.Span(path), "expected the name of a file in single quotes, as in external(doc/6, 'docs.sppc')")
		return
	}
	l.declare(file, goal.WithArgs(goal.Args[0]), func(p *Predicate, at syntax.Span) {
		if p.External != nil {
			l.errorf(at, "%s is already external", p.Indicator).Notes = Diagnostics{p.External.span.Errorf("its file is given here")}
		}
		p.External = &External{path.Name, filepath.ToSlash(filepath.Dir(file.Name)), at}
	})
}

// checkExternals reports the predicates that are defined in another way too.
func (l *loader) checkExternals() {
	for _, p := range l.Predicates {
		if p.External != nil && (p.Dynamic || p.table != nil || len(p.Clauses) > 0) {
			l.errorf(p.External.span, "%s is external, so it cannot have clauses, or be dynamic or tabled; call it from a predicate that is", p.Indicator)
		}
	}
}
