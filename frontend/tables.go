package frontend

import (
	"slices"

	"github.com/login-lang/loginc/frontend/syntax"
	"github.com/login-lang/loginc/frontend/tabling"
)

// table carries out a table directive.
func (l *loader) table(file *syntax.File, goal *syntax.Term) {
	for _, item := range declared(goal) {
		span := file.Span(item)
		switch indicator, ok := indicatorOf(item); {
		case !ok && item.Kind == syntax.Compound && !item.Is("/", 2) && !item.Is("//", 2):
			l.errorf(span, "tabling with modes or options is not supported; write Name/Arity, and choose among the answers with aggregate_all/3")
		case !ok || indicator.Arity+tabling.ExtraArguments > syntax.MaxArity:
			l.errorf(span, "expected Name/Arity, with an arity from 0 to %d", syntax.MaxArity-tabling.ExtraArguments)
		case l.mayDefine(span, indicator):
			l.predicate(indicator).table = &span
		}
	}
}

// rewriteTabled replaces the program's tabled predicates by ordinary ones.
func (l *loader) rewriteTabled() {
	if !slices.ContainsFunc(l.Predicates, func(p *Predicate) bool { return p.table != nil }) {
		return
	}
	var static []tabling.Predicate
	for _, p := range l.Predicates {
		if !p.Dynamic {
			static = append(static, tabling.Predicate{Indicator: p.Indicator, Table: p.table, Clauses: convert(p.Clauses,
				func(c Clause) tabling.Clause { return tabling.Clause(c) })})
		} else if p.table != nil {
			l.errorf(*p.table, "%s cannot be both tabled and dynamic; table a static predicate that calls it", p.Indicator)
		}
	}
	for _, made := range tabling.Rewrite(static) {
		p := l.predicate(made.Indicator)
		p.Origin = made.Origin
		p.Clauses = convert(made.Clauses, func(c tabling.Clause) Clause { return Clause(c) })
	}
}

func convert[From, To any](items []From, each func(From) To) []To {
	converted := make([]To, len(items))
	for i, item := range items {
		converted[i] = each(item)
	}
	return converted
}
