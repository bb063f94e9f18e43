package frontend

import (
	"slices"
	"strings"

	"github.com/login-lang/loginc/frontend/grammar"
	"github.com/login-lang/loginc/frontend/syntax"
)

// Resolving rewrites each goal to use the one name space. Afterwards a goal with
// no Module: means what it says. Only what is unknown until run time keeps a prefix.

// resolveModules names the predicates, and rewrites the clauses and the directives.
func (l *loader) resolveModules(asserted []assertion) {
	l.declareAsserted(asserted)
	l.assignNames()
	if l.modular {
		l.describeModules()
		l.describeRoles() // which also works out every signature, while the clauses are as written
	}
	l.user.plain = true
	for _, p := range l.Predicates {
		l.resolvePredicate(p)
	}
	for _, g := range l.goals {
		c := g.clause()
		r := &resolver{l: l, file: c.Span.File, isDirective: true}
		switch {
		case g.list != &l.Annotations:
			if c.Body = r.term(g.module, c.Body, 0); g.mayFail {
				c.Body = warnIfFails(c.Body, c.Span)
			}
		case c.Body.Is("test", 2):
			c.Body = c.Body.WithArgs(c.Body.Args[0], r.term(g.module, c.Body.Args[1], 0))
		}
	}
	for _, indicator := range l.renamed {
		p, at := l.flat.predicates[indicator], atom("")
		args := make([]*syntax.Term, p.Arity)
		for i := range args {
			args[i] = at.DeriveVar("A", i)
		}
		goal := at.Derive(l.globalName(l.localBinding(l.user, indicator)), args...)
		p.Clauses, p.made = []Clause{{at.Derive(p.Name, args...), goal, syntax.Span{File: l.Files[0]}}}, true
		l.Predicates = append(l.Predicates, p)
	}
	l.module, l.previous = l.flat, nil
}

func (l *loader) resolvePredicate(p *Predicate) {
	if p.narrows {
		l.Narrowing = append(l.Narrowing, p.Indicator)
	}
	isReadable := p.readable && !p.Dynamic && !p.Matching
	hasRules := isReadable && slices.ContainsFunc(p.Clauses, func(c Clause) bool { return c.Body != nil })
	if isReadable {
		l.addFact("$readable", atom(p.Name), integer(p.Arity), atom(map[bool]string{true: "rules", false: "facts"}[hasRules]))
	}
	roles := l.signature(p).roles
	for i := range p.Clauses {
		c := &p.Clauses[i]
		if p.Name != p.written.Name {
			c.Head = c.Head.Derive(p.Name, c.Head.Args...)
		}
		if c.Body == nil && roles == nil && !hasRules {
			continue
		}
		r, body := &resolver{l: l, file: c.Span.File}, c.Body
		if body == nil {
			body = c.Head.Derive("true")
		}
		if hasRules {
			l.addFact("$static_clause", c.Head.Derive(c.Head.Name, c.Head.Args...), r.readable(p.context(i), body))
		}
		if p.Dynamic && c.Body != nil {
			c.Body = r.readable(p.context(i), body)
		} else if !p.Dynamic {
			r.staticClause(c, p.context(i), roles)
		}
	}
}

// resolver rewrites one clause.
type resolver struct {
	l           *loader
	file        *syntax.File
	isDirective bool
	// resolved has the variables whose goals already say what they mean.
	resolved []string
}

func (r *resolver) staticClause(c *Clause, m *module, roles []Role) {
	var goals []*syntax.Term
	for i, role := range roles {
		arg := c.Head.Args[i]
		if role == Data || arg.Kind == syntax.Var && arg.Name == "_" {
			continue
		}
		if arg.Kind == syntax.Var {
			r.resolved = append(r.resolved, arg.Name)
		}
		if role == Qualified { // a query, or any caller in user, has left its module out
			c.Head = c.Head.WithArgs(slices.Clone(c.Head.Args)...)
			c.Head.Args[i] = arg.DeriveVar("Q", i)
			goals = append(goals, arg.Derive("$qualified", c.Head.Args[i], arg))
		}
	}
	if c.Body != nil {
		goals = append(goals, r.term(m, c.Body, 0))
	}
	if c.Body = nil; goals != nil {
		c.Body = conjunction(goals)
	}
}

func conjunction(goals []*syntax.Term) *syntax.Term {
	all := goals[len(goals)-1]
	for _, goal := range slices.Backward(goals[:len(goals)-1]) {
		all = goal.Derive(",", goal, all)
	}
	return all
}

// readable is for a body that clause/2 can see. Its goals keep their names, and say which module they are in.
func (r *resolver) readable(m *module, goal *syntax.Term) *syntax.Term {
	goal, m = r.l.strip(m, goal)
	if goal.IsControl() {
		return mapArgs(goal, func(_ int, part *syntax.Term) *syntax.Term { return r.readable(m, part) })
	}
	resolved := r.term(m, goal, 0)
	if resolved == goal || r.l.isPlain(m) {
		return resolved
	}
	return m.qualify(goal)
}

// mapArgs returns t itself if none of its arguments changes.
func mapArgs(t *syntax.Term, each func(int, *syntax.Term) *syntax.Term) *syntax.Term {
	changed := t
	for i, arg := range t.Args {
		if other := each(i, arg); other != arg {
			if changed == t {
				changed = t.WithArgs(slices.Clone(t.Args)...)
			}
			changed.Args[i] = other
		}
	}
	return changed
}

func (l *loader) isPlain(m *module) bool { return m.plain || !l.modular }

// later leaves a term to be resolved at run time.
func (r *resolver) later(m *module, t *syntax.Term) *syntax.Term {
	if r.l.isPlain(m) {
		return t
	}
	return m.qualify(t)
}

// term resolves a term that has a role in a clause of a module.
func (r *resolver) term(m *module, written *syntax.Term, role Role) *syntax.Term {
	switch {
	case role == Data, written.Kind == syntax.Var && slices.Contains(r.resolved, written.Name):
		return written
	case role == Qualified && (m == r.l.user || !r.l.modular || written.Is(":", 2)):
		return written
	case role == Qualified:
		return m.qualify(written)
	}
	t, inner := r.l.strip(m, written)
	switch {
	case t.Kind == syntax.Var:
		return r.later(inner, t)
	case role == GrammarBody:
		return r.grammarBody(inner, t)
	case !t.Callable() || t.HasLabels() || t.Is(":", 2):
		return t
	case role == 0 && t.IsControl():
		return mapArgs(t, func(_ int, part *syntax.Term) *syntax.Term { return r.term(inner, part, 0) })
	}
	return r.call(inner, t, int(role), t != written)
}

func (r *resolver) grammarBody(m *module, t *syntax.Term) *syntax.Term {
	switch {
	case t.IsControl(), t.Is("|", 2):
		return mapArgs(t, func(_ int, part *syntax.Term) *syntax.Term { return r.term(m, part, GrammarBody) })
	case t.Kind == syntax.Choice, t.Is("{}", 1): // in LOGIN text the braces were read as a disjunction
		return t.Derive("{}", r.term(m, t.Args[0], 0))
	case grammar.IsText(t):
		return t.Characters(false)
	case t.Is("!", 0), t.Is("[]", 0), t.Is("{}", 0):
		return t
	}
	return r.term(m, t, 2)
}

// call resolves a goal, or a closure that will get some more arguments.
func (r *resolver) call(m *module, t *syntax.Term, extra int, isQualified bool) *syntax.Term {
	indicator := syntax.Indicator{Name: t.Name, Arity: len(t.Args) + extra}
	b := r.l.lookUp(m, indicator)
	if !b.known() {
		if b = r.reach(m, indicator, r.file.Span(t), isQualified); !b.known() {
			return r.unknown(m, t, extra)
		}
	}
	if r.mayGain(m, indicator, b) {
		return r.later(m, t)
	}
	if p := r.l.flat.predicates[indicator]; m == r.l.user && b.predicate == nil && p != nil && r.l.isMain(p.module) {
		if b = (binding{predicate: p}); !r.l.warned[origin{m, indicator}] {
			r.l.warned[origin{m, indicator}] = true
			r.l.warnf(r.file.Span(t), "this is not the library's %s, but reaches into the main module %s; write %[2]s: or system: before the goal", indicator, p.module)
		}
	}
	// The library's main/0 calls the main/1 of the module that called it.
	if main := (syntax.Indicator{Name: "main", Arity: 1}); b.library == (syntax.Indicator{Name: "main"}) && m != r.l.user && m.local(main) != nil {
		arguments := t.DeriveVar("Arguments", int(t.Start))
		return t.Derive(",", t.Derive("current_prolog_flag", t.Derive("argv"), arguments), t.Derive(m.local(main).Name, arguments))
	}
	var s signature
	if b.predicate != nil {
		s = r.l.signature(b.predicate)
	} else if isDatabaseGoal(b.library) && r.l.globalName(b) == t.Name {
		return r.database(m, t, extra)
	} else if s.roles = LibraryRoles(b.library, t); extra == 0 {
		r.l.checkStrings(r.file, t)
	}
	if s.context == nil {
		s.context = m
	}
	if s.roles != nil {
		toCome := s.roles[len(t.Args):]
		if m != r.l.user && slices.Contains(toCome, Qualified) || !r.l.isPlain(m) && slices.ContainsFunc(toCome, func(role Role) bool { return role != Data }) {
			return m.qualify(t)
		}
		t = mapArgs(t, func(i int, arg *syntax.Term) *syntax.Term {
			if p := b.predicate; p != nil && s.roles[i] == Qualified && p.module.roles[p.written][i] == GrammarBody {
				arg = grammar.WithCodes(arg)
			}
			return r.term(s.context, arg, s.roles[i])
		})
	}
	if name := r.l.globalName(b); name != t.Name {
		return t.Derive(name, t.Args...)
	}
	return t
}

// mayGain reports whether a module that now finds a predicate elsewhere may have its own by the time that the goal runs.
func (r *resolver) mayGain(m *module, indicator syntax.Indicator, b binding) bool {
	p := b.predicate
	return p != nil && !r.l.isPlain(m) && m.local(indicator) == nil && (m.file == nil || m.buildsClauses && (p.Dynamic || p.implicit))
}

// reach finds a predicate that a module cannot see, if only one other has it. That was allowed when all had one name space.
func (r *resolver) reach(m *module, indicator syntax.Indicator, at syntax.Span, isQualified bool) (b binding) {
	if len(r.l.moduleOrder) <= 2 || r.l.reached[origin{m, indicator}] != nil {
		return binding{predicate: r.l.reached[origin{m, indicator}]}
	}
	loose := r.l.definers(indicator, false)
	all := slices.Concat(loose, r.l.definers(indicator, true))
	if all == nil || m.unknownFails || m.file == nil && m != r.l.user || m.parent == r.l.system && m != r.l.user || r.l.warned[origin{m, indicator}] {
		return b
	}
	r.l.warned[origin{m, indicator}] = true
	owner := all[0].module
	advice := "export it, or write " + owner.String() + ": before the goal"
	if slices.Contains(owner.exports, indicator) {
		advice = "import it with use_module"
	}
	switch {
	case len(loose) == 1:
		b.predicate, r.l.reached[origin{m, indicator}] = loose[0], loose[0]
		r.l.warnf(at, "%s is not visible in the module %s, so this reaches into %s; %s", indicator, m, owner, advice)
	case !isQualified:
		r.l.warnf(at, "%s is not visible in the module %s, though %s has it; %s", indicator, m, owner, advice)
	}
	return b
}

// unknown is for a predicate that nothing defines yet.
func (r *resolver) unknown(m *module, t *syntax.Term, extra int) *syntax.Term {
	switch {
	case extra > 0:
	case r.isDirective && len(t.Args) > 0 && isOneOf(laterAdvice, t.Name):
		return t.Derive("true")
	case t.Is("context_module", 1):
		return t.Derive("=", t.Args[0], t.Derive(m.name))
	case m.unknownFails:
		ball := t.Derive("error", t.Derive("existence_error", t.Derive("procedure"), &syntax.Term{Kind: syntax.Var, Name: "_"}), &syntax.Term{Kind: syntax.Var, Name: "_"})
		return t.Derive("catch", r.later(m, t), ball, t.Derive("fail"))
	}
	if strings.HasPrefix(t.Name, "$") && r.l.options.Builtins == nil {
		return t
	}
	return r.later(m, t)
}

// isDatabaseGoal reports whether a built-in takes clauses, heads or the names of predicates.
func isDatabaseGoal(p syntax.Indicator) bool {
	switch p.Name {
	case "assert", "asserta", "assertz", "current_predicate":
		return p.Arity == 1 || p.Arity == 2
	case "retract", "retractall", "abolish", "dynamic", "listing":
		return p.Arity == 1
	}
	return p.Name == "clause" && (p.Arity == 2 || p.Arity == 3) || p.Name == "predicate_property" && p.Arity == 2
}

// database resolves the head in a call of assertz/1 or its kin, if it is written out and no body needs the module.
func (r *resolver) database(m *module, goal *syntax.Term, extra int) *syntax.Term {
	if extra > 0 || !makesDynamic(goal) && goal.Name != "retract" && goal.Name != "clause" {
		return r.later(m, goal)
	}
	clause, context := r.l.strip(m, goal.Args[0])
	head, owner := r.l.headOf(m, goal.Args[0])
	hasBody := clause.Is(":-", 2) || goal.Name == "clause"
	if !head.Callable() || head.Is(":", 2) || hasBody && !(r.l.isPlain(context) && r.l.isPlain(owner)) {
		return r.later(m, goal)
	}
	b := r.l.lookUp(owner, head.Indicator())
	if !b.known() {
		b = r.reach(owner, head.Indicator(), r.file.Span(head), owner != m)
	}
	if b.predicate == nil && !r.l.isPlain(owner) || r.mayGain(owner, head.Indicator(), b) {
		return r.later(m, goal)
	}
	if b.predicate != nil && b.predicate.Name != head.Name {
		head = head.Derive(b.predicate.Name, head.Args...)
	}
	return mapArgs(goal, func(i int, arg *syntax.Term) *syntax.Term {
		switch {
		case i > 0:
			return arg
		case clause.Is(":-", 2) && (clause != arg || head != clause.Args[0]):
			return clause.WithArgs(head, clause.Args[1])
		case clause.Is(":-", 2):
			return arg
		}
		return head
	})
}
