package frontend

import (
	"errors"
	"fmt"
	"slices"
	"strconv"

	"github.com/login-lang/loginc/frontend/grammar"
	"github.com/login-lang/loginc/frontend/syntax"
)

// stage is the interpreter that runs goals at compile time. It starts with the
// library alone. Before each goal it is given, as dynamic clauses, what has been
// read since the last, so the work is in proportion to the program. Its modules
// are all strict, user too, so no name needs to be chosen before all is read.
type stage struct {
	prove Prover
	// stopped is set once it has failed to start or has run out of time.
	stopped bool
	// last is the term that last needed it.
	last syntax.Span

	// What it has yet to be given.
	predicates        []*Predicate
	headers           []*module
	imports, roles    []origin
	settings          []setting
	modules, operator int

	// given has the settings that it has run.
	given []setting
}

// setting is a directive that only stores something, and so can safely be run at compile time as well.
type setting struct {
	module *module
	goal   *syntax.Term
	// directive is its place in the program's.
	directive int
}

func isSetting(goal *syntax.Term) bool {
	goal, _ = unqualified(goal)
	return makesDynamic(goal) && len(goal.Args) == 1 || goal.Is("retract", 1) || goal.Is("nb_setval", 2) ||
		goal.Is("set_prolog_flag", 2) || goal.Is("create_prolog_flag", 3)
}

// offer notes that a predicate has news for the stage.
func (s *stage) offer(p *Predicate) {
	if !p.offered && !p.Library {
		p.offered, s.predicates = true, append(s.predicates, p)
	}
}

// ask proves one of the goals of the library's part for compile time, with a last argument for
// its answer. It returns nil if the goal fails, or after it has reported an error.
func (l *loader) ask(at syntax.Span, purpose string, goal *syntax.Term) *syntax.Term {
	s := &l.stage
	if s.last = at; s.stopped {
		return nil
	}
	answer, err := l.runOnStage(goal)
	if err != nil {
		l.errorf(at, "%s at compile time: %v", purpose, err)
		s.stopped = s.prove == nil || errors.Is(err, ErrTooSlow)
	}
	return answer
}

// ErrTooSlow is what the error of a Prover wraps when a goal has run out of time.
var ErrTooSlow = errors.New("the goal took too long")

func (l *loader) runOnStage(goal *syntax.Term) (*syntax.Term, error) {
	if err := l.startStage(); err != nil {
		return nil, err
	}
	const batch = 500
	for goals := range slices.Chunk(l.news(), batch) {
		if _, err := l.stage.run(atom("").Derive("$prepare", list(goals...))); err != nil {
			return nil, err
		}
	}
	return l.stage.run(goal)
}

func (l *loader) startStage() error {
	if l.stage.prove != nil {
		return nil
	}
	if l.options.Interpret == nil {
		return errors.New("this tool runs no goal while it loads a program")
	}
	base := newLoader(Options{Builtins: l.options.Builtins})
	base.libraries, base.modular, base.SWI = []string{stagePart, "dcg/basics"}, true, true
	base.DoubleQuotes = l.DoubleQuotes
	program, err := base.finish()
	if err == nil {
		l.stage.prove, err = l.options.Interpret(program)
	}
	return err
}

func (s *stage) run(goal *syntax.Term) (*syntax.Term, error) {
	query := closed(goal, map[string]string{})
	query = query.Derive(query.Name, append(query.Args, &syntax.Term{Kind: syntax.Var, Name: "Answer"})...)
	text, proved, err := s.prove(query.String())
	if !proved {
		return nil, err
	}
	answer, err := syntax.ParseTerm(&syntax.File{Text: text}, syntax.Dialect{Operators: syntax.StandardOperators()})
	if fault, ok := errors.AsType[*syntax.Diagnostic](err); ok {
		err = fmt.Errorf("the result cannot be part of a program: %s", fault.Message)
	}
	return answer, err
}

// stagedName is what a predicate is called at compile time.
func (o origin) stagedName() string { return o.module.name + ":" + o.Name }

// news returns the goals that bring the stage up to date.
func (l *loader) news() (goals []*syntax.Term) {
	s := &l.stage
	add := func(name string, args ...*syntax.Term) { goals = append(goals, atom("").Derive(name, args...)) }
	for _, m := range l.moduleOrder[s.modules:] {
		add("$stage_module", m.description(nil)[:2]...)
	}
	for _, m := range s.headers {
		add("assertz", atom("").Derive("$exports", m.exportsFact()...))
	}
	for _, op := range l.Operators[s.operator:] {
		goals = append(goals, operatorTerm(atom(""), op))
	}
	for _, p := range s.predicates {
		name := origin{p.module, p.written}.stagedName()
		if p.offered = false; p.staged == 0 {
			add("$stage_predicate", atom(p.module.name), atom(p.written.Name), integer(p.Arity), atom(name))
		}
		for ; p.staged < len(p.Clauses); p.staged++ {
			c := p.Clauses[p.staged]
			clause := c.Head.Derive(name, c.Head.Args...)
			if c.Body != nil {
				clause = clause.Derive(":-", clause, stagedBody(p.context(p.staged), c.Body))
			}
			add("assertz", clause)
		}
	}
	s.imports = slices.DeleteFunc(s.imports, func(o origin) bool {
		p := o.module.local(o.Indicator)
		if p != nil {
			add("$stage_predicate", atom(o.module.name), atom(o.Name), integer(o.Arity), atom(origin{p.module, p.written}.stagedName()))
		}
		return p != nil
	})
	for _, o := range s.roles {
		fact := rolesFact(syntax.Indicator{Name: o.stagedName(), Arity: o.Arity}, signature{roles: o.module.roles[o.Indicator]})
		add("asserta", atom("").Derive("$roles", fact...))
	}
	for _, setting := range s.settings {
		add("$stage_setting", setting.module.qualify(setting.goal))
	}
	s.given = append(s.given, s.settings...)
	s.predicates, s.headers, s.roles, s.settings, s.modules, s.operator = nil, nil, nil, nil, len(l.moduleOrder), len(l.Operators)
	return goals
}

func stagedBody(m *module, goal *syntax.Term) *syntax.Term {
	switch p := goal.Indicator(); {
	case goal.IsControl():
		return mapArgs(goal, func(_ int, part *syntax.Term) *syntax.Term { return stagedBody(m, part) })
	case goal.Callable() && IsISO(p) && LibraryRoles(p, goal) == nil && !isDatabaseGoal(p):
		return goal
	}
	return m.qualify(goal)
}

// keepChanges gives the program the dynamic clauses as goals at compile time have left them.
func (l *loader) keepChanges() {
	if l.stage.prove == nil {
		return
	}
	at := l.stage.last
	changes := l.ask(at, "reading what was asserted", atom("$changes"))
	if changes == nil {
		return
	}
	for _, change := range items(changes) {
		m := l.moduleNamed(change.Args[0].Name)
		indicator := syntax.Indicator{Name: change.Args[1].Name, Arity: int(change.Args[2].Int)}
		if !l.mayDefine(at, indicator) {
			continue
		}
		l.within(m.name, func() {
			p := l.predicate(indicator)
			p.Dynamic, p.Clauses, p.contexts = true, nil, nil
			for _, clause := range items(change.Args[3]) {
				clause = l.newReopener(at, nil, false).term(clause)
				c := Clause{Head: clause.Args[0].Derive(indicator.Name, clause.Args[0].Args...), Span: at}
				if !clause.Args[1].Is("true", 0) {
					c.Body = clause.Args[1]
				}
				p.Clauses = append(p.Clauses, c)
			}
			l.dropSettings(p)
		})
	}
}

// dropSettings removes the directives whose effect on a predicate is already in its clauses.
func (l *loader) dropSettings(p *Predicate) {
	for _, s := range l.stage.given {
		c := &l.Directives[s.directive]
		c.Body = conjunction(convert(c.Body.Flatten(","), func(part *syntax.Term) *syntax.Term {
			if goal, m := l.strip(s.module, part); len(goal.Args) == 1 {
				if head, owner := l.headOf(m, goal.Args[0]); owner.local(head.Indicator()) == p {
					return part.Derive("true")
				}
			}
			return part
		}))
	}
}

// closed returns a term as plain Prolog, whose String reads back. Features, tags and disjunctions become the terms that they look like.
func closed(t *syntax.Term, variables map[string]string) *syntax.Term {
	if t.Is("-->", 2) { // or its strings would come back as nonterminals
		t = t.WithArgs(t.Args[0], grammar.WithCodes(t.Args[1]))
	}
	plain := &syntax.Term{Kind: t.Kind, Name: t.Name, Int: t.Int}
	switch name, isLogin := loginForms[t.Kind]; {
	case isLogin:
		plain.Kind, plain.Name = syntax.Compound, name
	case t.Name == syntax.RuleNeck:
		plain.Name = "=>"
	case t.Kind == syntax.Var && t.Name != "_":
		if variables[t.Name] == "" {
			variables[t.Name] = "_V" + strconv.Itoa(len(variables))
		}
		plain.Name = variables[t.Name]
	}
	for _, arg := range t.Args {
		plain.Args = append(plain.Args, closed(arg, variables))
	}
	return plain
}

var loginForms = map[syntax.Kind]string{syntax.Feature: "=>", syntax.Tagged: ":", syntax.Choice: "{}"}

// reopener makes an answer of the stage part of the program, in the place of the term that it came from.
type reopener struct {
	l     *loader
	at    syntax.Span
	login bool
	// written has the first subterm of each name and arity in that term, for its position and its quotes.
	written   map[syntax.Indicator]*syntax.Term
	variables map[string]*syntax.Term
}

func (l *loader) newReopener(at syntax.Span, source *syntax.Term, login bool) *reopener {
	r := &reopener{l, at, login, map[syntax.Indicator]*syntax.Term{}, map[string]*syntax.Term{}}
	if source != nil {
		source.Walk(func(t *syntax.Term) bool {
			if t.Callable() && r.written[t.Indicator()] == nil {
				r.written[t.Indicator()] = t
			}
			return true
		})
	}
	return r
}

func (r *reopener) term(answer *syntax.Term) *syntax.Term {
	t := &syntax.Term{Kind: answer.Kind, Name: answer.Name, Int: answer.Int, Start: uint32(r.at.Start), End: uint32(r.at.End)}
	if t.Kind == syntax.Var {
		if r.variables[t.Name] == nil {
			r.l.serial++
			r.variables[t.Name] = t.DeriveVar("X", r.l.serial)
		}
		return r.variables[t.Name]
	}
	for _, arg := range answer.Args {
		t.Args = append(t.Args, r.term(arg))
	}
	t.Open = r.login && t.Callable() && !syntax.NeedsQuotes(t.Name) && !t.Is("[]", 0) && (t.Kind == syntax.Atom || r.l.dialect.Operators.Priority(t.Name) == 0)
	if written := r.written[t.Indicator()]; written != nil && t.Callable() {
		t.Start, t.End, t.Open = written.Start, written.End, written.Open
		if r.login && written.Quote != syntax.DoubleQuoted {
			t.Quote = written.Quote
		}
	}
	if r.login {
		reopenLoginForms(t)
	}
	return t
}

func reopenLoginForms(t *syntax.Term) {
	switch {
	case t.Is(":", 2) && (t.Args[0].Kind == syntax.Var || t.Args[0].Kind == syntax.Choice):
		t.Kind, t.Name, t.Open = syntax.Tagged, "", false
	case t.Is("{}", 1):
		t.Kind, t.Name, t.Open = syntax.Choice, "", false
	case t.Kind == syntax.Compound && t.Open:
		for _, arg := range t.Args {
			if arg.Is("=>", 2) && (arg.Args[0].Kind == syntax.Atom || arg.Args[0].Kind == syntax.Int && arg.Args[0].Int > 0) {
				arg.Kind, arg.Name, arg.Open, arg.Args[0].Open = syntax.Feature, "", false, false
			}
		}
	}
}
