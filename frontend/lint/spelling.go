package lint

import (
	"io"
	"slices"
	"strings"

	"github.com/login-lang/loginc/frontend"
	"github.com/login-lang/loginc/frontend/sorts"
	"github.com/login-lang/loginc/frontend/syntax"
)

// A misspelt sort or label is legal: it makes a constant, a new sort or a new
// feature. So a name is suspect only if it is rare, is close to a declared one,
// and stands where that one would make sense.
const rare = 2

// spellChecker counts how names are used.
type spellChecker struct {
	*linter
	checker       *sorts.Checker
	names, labels map[string]usage
	slots         map[slot]*tally
	file          *syntax.File
}

// usage is how often a name is used, and the first place.
type usage struct {
	count    int
	declared bool
	file     *syntax.File
	term     *syntax.Term
	// record is the term that has a label.
	record *syntax.Term
	// peers are the terms that stand where a name does. Nil means that a sort is expected there.
	peers *tally
}

// slot is an argument of a predicate or a compound, or the value of a label.
type slot struct {
	name            string
	arity, position int
}

type tally struct{ sorts, others int }

func (l *linter) checkSpelling() {
	s := &spellChecker{linter: l, checker: sorts.NewChecker(l.program.Hierarchy),
		names: map[string]usage{}, labels: map[string]usage{}, slots: map[slot]*tally{}}
	s.countDeclarations()
	for clause := range l.clauses() {
		if s.file = clause.Span.File; clause.Head != nil {
			s.countArguments(clause.Head, false)
		}
		if clause.Body != nil {
			s.countGoal(clause.Body)
		}
	}
	s.reportSorts()
	s.reportLabels()
}

// countDeclarations reads the files again, since a program does not keep its declarations.
func (s *spellChecker) countDeclarations() {
	dialect := syntax.Dialect{Operators: syntax.StandardOperators(), Login: true}
	for _, op := range s.program.Operators {
		dialect.Operators.Define(op) // the loader has accepted it
	}
	clauses := map[*syntax.File][]syntax.Span{}
	for clause := range s.clauses() {
		clauses[clause.Span.File] = append(clauses[clause.Span.File], clause.Span)
	}
	for _, s.file = range s.program.Files {
		if !frontend.IsLogin(s.file.Name) {
			continue
		}
		for reader := syntax.NewReader(withoutFacts(s.file, clauses[s.file]), dialect); ; {
			t, err := reader.Next()
			if err == io.EOF {
				break
			}
			if err == nil && sorts.IsDeclaration(t) {
				s.note(s.names, t.Args[0].Name, usage{declared: true, term: t.Args[0]})
				s.count(t.Args[1], nil, true)
			}
		}
	}
}

// withoutFacts blanks the clauses that are already known, which makes a large file quick to read again.
func withoutFacts(file *syntax.File, spans []syntax.Span) *syntax.File {
	text := []byte(file.Text)
	for _, span := range spans {
		if span.End < len(text) && text[span.End] == '.' {
			for i := span.Start; i <= span.End; i++ {
				text[i] = ' '
			}
		}
	}
	return &syntax.File{Text: string(text)}
}

func (s *spellChecker) note(uses map[string]usage, name string, use usage) {
	first, known := uses[name]
	if !known {
		first, first.file = use, s.file
	}
	first.count, first.declared = first.count+1, first.declared || use.declared
	uses[name] = first
}

func (s *spellChecker) countGoal(g *syntax.Term) {
	positions := g.Indicator().GoalArguments()
	switch {
	case positions != nil:
		for i, arg := range g.Args {
			if slices.Contains(positions, i) {
				s.countGoal(arg)
			} else {
				s.count(arg, s.tally(slot{g.Name, len(g.Args), i}), false)
			}
		}
	case g.Is("subsort", 2), g.Is("describe", 1) && s.own[g.Indicator()] == nil:
		for _, arg := range g.Args {
			s.count(arg, nil, false)
		}
	case g.Callable():
		s.countArguments(g, false)
	}
}

func (s *spellChecker) tally(at slot) *tally {
	t := s.slots[at]
	if t == nil {
		t = new(tally)
		s.slots[at] = t
	}
	return t
}

func (s *spellChecker) countArguments(t *syntax.Term, defining bool) {
	for i, arg := range t.Args {
		at := slot{t.Name, len(t.Args), i}
		if t.Kind == syntax.List {
			at = slot{name: "."}
		}
		if arg.Kind == syntax.Feature {
			if at = (slot{name: arg.Args[0].Name}); arg.Args[0].Kind == syntax.Atom {
				s.note(s.labels, at.name, usage{declared: defining, term: arg.Args[0], record: t})
			}
			arg = arg.Args[1]
		}
		if arg.Kind == syntax.Var {
			continue
		}
		peers := s.tally(at)
		if defining && peers.others == 0 {
			peers = nil
		}
		s.count(arg, peers, defining)
	}
}

func (s *spellChecker) count(t *syntax.Term, peers *tally, defining bool) {
	switch t.Kind {
	case syntax.Var:
	case syntax.Tagged:
		s.count(t.Args[0], nil, defining)
		s.count(t.Args[1], nil, defining)
	case syntax.Choice:
		members := new(tally)
		for _, alternative := range t.Alternatives() {
			s.count(alternative, members, defining)
		}
	default:
		if peers != nil && s.checker.IsSort(t) {
			peers.sorts++
		} else if peers != nil {
			peers.others++
		}
		if t.Open && t.Callable() {
			if t.HasLabels() || t.Quote == syntax.BackQuoted {
				peers = nil
			}
			s.note(s.names, t.Name, usage{term: t, peers: peers})
		}
		s.countArguments(t, defining)
	}
}

func (s *spellChecker) reportSorts() {
	var declared speller
	for name, use := range s.names {
		// A sort that is only named as a parent, and only once, may be a misspelt one.
		isSort := s.checker.IsSort(use.term)
		if use.count > rare || use.declared || isSort && (use.count > 1 || syntax.IsBuiltInSort(name)) ||
			use.peers != nil && use.peers.sorts < use.peers.others {
			continue
		}
		if declared == nil {
			declared = speller{}
			for _, sort := range s.checker.Sorts {
				declared.add(sort.Name)
			}
		}
		for _, meant := range declared.near(name) {
			if other := s.names[meant]; !isSort {
				s.warn(SortTypo, use.root(), spellSort(meant), "%s is not a declared sort", spellSort(name))
			} else if other.declared && len(name) > shortestName || other.count > 1 || syntax.IsBuiltInSort(meant) {
				s.warn(SortTypo, use.root(), spellSort(meant), "the sort %s is named only here", spellSort(name))
			}
		}
	}
}

func spellSort(name string) string {
	if syntax.NeedsQuotes(name) {
		return syntax.QuoteWith(name, '`')
	}
	return name
}

// root returns the position of the name, without its features.
func (u usage) root() syntax.Span {
	span := u.file.Span(u.term)
	if strings.HasPrefix(span.Text(), u.term.Name) {
		span.End = span.Start + len(u.term.Name)
	}
	return span
}

func (s *spellChecker) reportLabels() {
	declared := speller{}
	for name, use := range s.labels {
		if use.declared {
			declared.add(name)
		}
	}
	for name, use := range s.labels {
		if use.count > rare || use.declared && use.count > 1 {
			continue
		}
		node, isSort := s.checker.Lookup(use.record.Name)
		written, _ := use.record.Labelled()
		for _, meant := range declared.near(name) {
			// A definition may bring in any label, so there the one meant must be inherited.
			inherited := isSort && s.checker.Constraint(node, use.term.Derive(meant)) != nil
			if (inherited || !use.declared) && !slices.ContainsFunc(written, func(l *syntax.Term) bool { return l.Name == meant }) {
				format := "no definition has the label %s"
				if use.declared {
					format = "the label %s is used only here"
				}
				s.warn(LabelTypo, use.root(), syntax.QuoteAtom(meant), format, syntax.QuoteAtom(name))
			}
		}
	}
}
