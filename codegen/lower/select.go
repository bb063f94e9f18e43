package lower

import (
	"slices"

	"github.com/login-lang/loginc/codegen/analysis"
	"github.com/login-lang/loginc/codegen/ir"
	"github.com/login-lang/loginc/runtime/pattern"
	"github.com/login-lang/loginc/runtime/term"
)

// attempt is flows that are about to try a clause.
type attempt struct {
	// later is the clauses to try after it.
	later []int
	// bound is set if every test on the way was decided. Such flows know more, and are kept apart.
	bound bool
	flows []*flow
}

// selection is the lowering of one procedure's clauses for one call.
type selection struct {
	*lowering
	callee   *analysis.Procedure
	args     []variable
	attempts [][]*attempt // by clause
	// firstWillDo is set if only the first answer is wanted.
	firstWillDo bool
}

// clauses lowers a call of a procedure in place, and returns the flows that succeed.
func (l *lowering) clauses(flows []*flow, callee *analysis.Procedure, args []variable, at place) []*flow {
	s := &selection{l, callee, args, make([][]*attempt, len(callee.Clauses)), at.cutFollows || l.fn.Flavour == ir.First}
	level := l.newReg()
	for _, f := range flows {
		f.enterScope(level)
		s.descend(f, callee.Tree, true)
	}
	var done []*flow
	for i, clause := range callee.Clauses {
		scope := &scope{first: l.variables + 1, cutLevel: level, usesFloats: callee.UsesFloats, likely: map[term.Term]term.Term{}}
		for j, arg := range clause.Head {
			if arg[0].IsVar() {
				scope.likely[arg[0]] = callee.Likely[j]
			}
		}
		for number, v := range l.newVariables(clause.Vars) {
			l.variableNames[v] = variableName(clause, number)
		}
		isWhole := callee == l.procedure && l.direct() // and not inlined, since a procedure is never inlined into itself
		var entered []*flow
		choices := map[*attempt][]*choice{}
		for _, a := range s.attempts[i] {
			for _, f := range gather(a.flows...) {
				if f.emit(ir.Comment).Text = clause.Source.Text(); len(a.later) > 0 {
					choices[a] = append(choices[a], f.try())
				}
				if isWhole {
					l.unbuilt = nil
				}
				for j, arg := range clause.Head {
					if !isWhole || l.putOff(clause, j) == nil {
						f = f.matchWith(matcher{scope: scope, given: callee.Inputs[j], output: callee.Outputs[j], likely: callee.Likely[j]}, arg, value{hole: args[j]})
						continue
					}
					var plain pattern.Code
					f, plain = f.requireAll(scope, l.putOff(clause, j))
					l.unbuilt = append(l.unbuilt, unbuilt{args[j], scope, plain})
				}
				entered = append(entered, f)
			}
		}
		for _, f := range l.leaveScope(l.goals(gather(entered...), clause.Body, scope, at), level, at) {
			f.forgetFrom(scope.first)
			done = append(done, f)
		}
		for _, a := range s.attempts[i] {
			for _, c := range choices[a] {
				s.start(a.later, a.bound, c.alternatives()...)
			}
		}
	}
	return done
}

// start sends flows to the first of some clauses.
func (s *selection) start(clauses []int, bound bool, flows ...*flow) {
	attempts := &s.attempts[clauses[0]]
	at := slices.IndexFunc(*attempts, func(a *attempt) bool { return a.bound == bound && slices.Equal(a.later, clauses[1:]) })
	if at < 0 {
		at, *attempts = len(*attempts), append(*attempts, &attempt{later: clauses[1:], bound: bound})
	}
	(*attempts)[at].flows = append((*attempts)[at].flows, flows...)
}

func (s *selection) descend(f *flow, t *analysis.Tree, bound bool) {
	switch {
	case len(t.Clauses) == 0:
		f.fail()
	case t.Compares:
		s.compare(f, t, bound)
	case t.Branches != nil:
		s.switchOnKey(f, t, bound)
	case s.direct() && !bound && !s.firstWillDo && !s.callee.Commits(t.Clauses):
		f.jump(s.exit(ir.GiveUp))
	default:
		s.start(t.Clauses, bound, f)
	}
}

func (s *selection) load(f *flow, o analysis.Operand) value {
	if o.Path == "" {
		return constant(o.Int)
	}
	steps := o.Path.Steps()
	v := f.valueOf(s.args[steps[0]])
	for _, step := range steps[1:] {
		v = f.partOf(v, int(step))
	}
	return v
}

func (s *selection) switchOnKey(f *flow, t *analysis.Tree, bound bool) {
	subject := s.load(f, t.Subject)
	if subject.hole != 0 || f.facts[subject.reg] == unbound {
		s.descend(f, t.Unknown, false)
		return
	}
	branches, others := t.Branches[:len(t.Branches)-1], t.Branches[len(t.Branches)-1].Tree
	if key := subject.exactKey(); key != 0 && (key.Kind() != term.KindFunctor || !s.Keys.Login) {
		if at := slices.IndexFunc(branches, func(b analysis.Branch) bool { return slices.Contains(b.Keys, ir.Range{Low: key, High: key}) }); at >= 0 {
			others = branches[at].Tree
		}
		s.descend(f, others, bound)
		return
	}
	subject = f.deref(subject)
	// dispatch switches among the branches whose keys are of one kind.
	dispatch := func(f *flow, on *ir.Expr, kind func(key term.Term) bool) {
		in := &ir.Instr{Kind: ir.Switch, Args: []*ir.Expr{on}}
		for _, b := range branches {
			if key := b.Keys[0].Low; kind(key) {
				taken := f.fork()
				if key.IsImmediate() && len(b.Keys) == 1 {
					taken.learn(subject, constant(key))
				} else if key.IsImmediate() {
					taken.refine(subject, settled, 0)
				} else if analysis.HasParts(key) {
					taken.refine(subject, settled, key)
				}
				in.Cases, in.Targets = append(in.Cases, b.Keys), append(in.Targets, taken.block)
				s.descend(taken, b.Tree, bound && !b.Narrows)
			}
		}
		if in.Cases != nil {
			f.block.Add(in)
		}
	}
	has := func(kind func(term.Term) bool) int {
		return slices.IndexFunc(branches, func(b analysis.Branch) bool { return kind(b.Keys[0].Low) })
	}
	isFunctor := func(key term.Term) bool { return key.Kind() == term.KindFunctor }
	if at := has(term.Term.IsList); at >= 0 {
		list := f.branch(ir.IsList.Of(subject.expr()))
		list.refine(subject, settled, pattern.Cons)
		s.descend(list, branches[at].Tree, bound)
	}
	if has(isFunctor) >= 0 {
		structure := f.branch(ir.IsStruct.Of(subject.expr()))
		dispatch(structure, ir.Functor.Of(subject.expr()), isFunctor)
		f.rejoin(structure)
	}
	dispatch(f, subject.expr(), term.Term.IsImmediate)
	// A direct function does not expect an input to be unknown, and is shorter without the clauses for that.
	unknown := func(f *flow) {
		if steps := t.Subject.Path.Steps(); s.direct() && len(steps) == 1 && s.callee.Inputs[steps[0]] && !s.callee.Library {
			f.jump(s.exit(ir.GiveUp))
		} else {
			s.descend(f, t.Unknown, false)
		}
	}
	switch {
	case s.Keys.Login && has(pattern.IsShape) >= 0:
		key := f.compute(ir.SortKey.Of(subject.expr()))
		if s.Symbols.HasDerived() {
			f.set(key, ir.Key.Of(subject.expr()))
		} else {
			closed := f.branch(ir.IsStruct.Of(subject.expr()))
			closed.set(key, ir.Key.Of(subject.expr()))
			f.rejoin(closed)
		}
		dispatch(f, key.Expr(), pattern.IsShape)
		fallthrough
	case s.Keys.Login && subject.state < settled:
		unknown(f.branch(ir.Or.Of(ir.IsVar.Of(subject.expr()), ir.Eq.Of(ir.Key.Of(subject.expr()), ir.Word(0)))))
	case s.Keys.Login:
		s.descend(f.branch(ir.Eq.Of(ir.Key.Of(subject.expr()), ir.Word(0))), t.Unknown, false)
	case subject.state < settled:
		open := f.branch(ir.IsVar.Of(subject.expr()))
		open.facts[subject.reg] = unbound
		s.descend(open, t.Unknown, false)
		f.refine(subject, settled, 0)
	}
	s.descend(f, others, bound)
}

func (s *selection) compare(f *flow, t *analysis.Tree, bound bool) {
	left, right := s.load(f, t.Subject), s.load(f, t.Other)
	if !mayBeSmall(left) || !mayBeSmall(right) {
		s.descend(f, t.Unknown, false)
		return
	}
	left = f.deref(left)
	right = f.deref(right)
	if test := areSmall(left, right); test != nil {
		s.descend(f.branch(ir.Negate(test)), t.Unknown, false)
		left, right = f.refine(left, small, 0), f.refine(right, small, 0)
	}
	for i, b := range t.Branches {
		switch {
		case left.reg == right.reg && b.Orders&analysis.Order(left.word, right.word) == 0:
		case left.reg == right.reg, i == len(t.Branches)-1:
			s.descend(f, b.Tree, bound)
			return
		default:
			s.descend(f.branch(relation(b.Orders).Of(signed(left), signed(right))), b.Tree, bound)
		}
	}
}
