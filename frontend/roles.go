package frontend

import (
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/login-lang/loginc/frontend/syntax"
)

// Role is what a predicate does with an argument. From zero up, it calls it with that many more arguments.
type Role int

// The roles of an argument that is not simply called.
const (
	Data Role = -1 - iota
	GrammarBody
	// Qualified is an argument that must say which module it comes from.
	Qualified
)

// roleOf reads an argument of a meta_predicate declaration.
func roleOf(spec string) Role {
	if extra, err := strconv.Atoi(spec); err == nil && extra >= 0 && extra <= 9 {
		return Role(extra)
	}
	if role, listed := map[string]Role{"^": 0, "//": GrammarBody, ":": Qualified}[spec]; listed {
		return role
	}
	return Data
}

// libraryRoles has those that Indicator.GoalArguments leaves out, as meta_predicate would declare them.
var libraryRoles = sync.OnceValue(func() map[syntax.Indicator][]Role {
	table := map[syntax.Indicator][]Role{}
	for entry := range strings.FieldsSeq(`time(0) distinct(0) call_nth(0,?) limit(?,0) offset(?,0) distinct(?,0) order_by(?,0)
		aggregate(?,^,?) aggregate(?,?,^,?) aggregate_all(?,?,0,?) foreach(0,0) assertion(0) transaction(0) snapshot(0) tnot(0)
		findnsols(?,?,0,?) findnsols(?,?,0,?,?) catch_with_backtrace(0,?,0) setup_call_catcher_cleanup(0,0,?,0) with_mutex(?,0)
		freeze(?,0) when(?,0) call_residue_vars(0,?) apply(:,?) strip_module(:,?,?)
		include(1,?,?) exclude(1,?,?) partition(1,?,?,?) partition(2,?,?,?,?) convlist(2,?,?) scanl(3,?,?,?) predsort(3,?,?)
		map_assoc(1,?) map_assoc(2,?,?) map_list_to_pairs(2,?,?) max_member(2,?,?) min_member(2,?,?) mapargs(2,?,?)
		mapsubterms(2,?,?) group_by(?,?,0,?) with_output_to_codes(0,?)
		phrase(//,?) phrase(//,?,?) call_dcg(//,?,?) phrase_from_file(//,?) phrase_from_file(//,?,?) phrase_from_stream(//,?)
		$run_unit(0,0,0,?) $run_test(0,?,0,0,0,0) $test_true(0,?,0) $test_fails(0) $test_throws(0,?) $test_answers(?,?,0,?,?)`) {
		name, specs, _ := strings.Cut(strings.TrimSuffix(entry, ")"), "(")
		roles := convert(strings.Split(specs, ","), roleOf)
		table[syntax.Indicator{Name: name, Arity: len(roles)}] = roles
	}
	return table
})

// LibraryRoles returns the roles of the arguments of a built-in or library predicate, or nil if all are data.
// The goal has the first of them, and may be nil.
func LibraryRoles(p syntax.Indicator, goal *syntax.Term) []Role {
	only := func(role Role, positions ...int) []Role {
		roles := slices.Repeat([]Role{Data}, p.Arity)
		for _, position := range positions {
			roles[position] = role
		}
		return roles
	}
	switch positions := p.GoalArguments(); {
	case positions != nil:
		return only(0, positions...)
	case p.Name == "call" && p.Arity > 0, p.Name == "maplist" && p.Arity > 1, p.Name == "foldl" && p.Arity > 3, p.Name == `\` && p.Arity > 1:
		return only(Role(p.Arity-1), 0)
	case (p.Name == "^" || p.Name == "/") && p.Arity > 1:
		return only(Role(max(0, p.Arity-2-strings.Count(p.Name, "^"))), 1)
	case p.Name == ">>" && p.Arity > 1:
		if count, known := parameterCount(goal); known && count <= p.Arity-2 {
			return only(Role(p.Arity-2-count), 1)
		}
		return only(Qualified, 1)
	}
	return libraryRoles()[p]
}

// parameterCount reads the left side of a lambda.
func parameterCount(lambda *syntax.Term) (count int, known bool) {
	if lambda == nil || len(lambda.Args) == 0 {
		return 0, false
	}
	header := lambda.Args[0]
	if header.Is("/", 2) {
		header = header.Args[1]
	}
	if header.Kind == syntax.List {
		return len(header.Args) - 1, header.Args[len(header.Args)-1].Is("[]", 0)
	}
	return 0, header.Is("[]", 0)
}

// metaPredicates carries out a meta_predicate directive.
func (l *loader) metaPredicates(goal *syntax.Term) {
	for _, head := range declared(goal) {
		if head.Kind == syntax.Compound {
			l.module.roles[head.Indicator()] = convert(head.Args, func(spec *syntax.Term) Role { return roleOf(spec.String()) })
			l.stage.roles = append(l.stage.roles, origin{l.module, head.Indicator()})
		}
	}
}

// signature is how one of the program's predicates takes its goals.
//
// A parameter that is only ever called gets its goal with the names already
// resolved, so the linker can make a copy of the predicate that calls it directly.
// One that is declared, and is looked at as well, gets Module:Goal.
type signature struct {
	roles []Role
	// context is the module that the goals are understood in, or nil for the caller's.
	context *module
}

func (l *loader) signature(p *Predicate) signature {
	if known := l.signatures[p]; known != nil {
		return *known
	}
	s := &signature{}
	l.signatures[p] = s
	declared := p.module.roles[p.written]
	if !l.modular || declared == nil && !p.infersRoles() {
		return *s
	}
	if declared == nil && !p.module.transparent[p.written] {
		s.context = p.module
	}
	for i := range p.Arity {
		use := usage{l: l, role: Data}
		if declared != nil {
			use.role = declared[i]
		}
		switch {
		case declared != nil && (use.role == Data || use.role == Qualified), use.follow(p, i):
		case declared != nil:
			use.role = Qualified
		default:
			use.role = Data
		}
		s.roles = append(s.roles, use.role)
	}
	if !slices.ContainsFunc(s.roles, func(r Role) bool { return r != Data }) {
		s.roles = nil
	}
	return *s
}

// infersRoles reports whether every call of an undeclared predicate passes
// through a resolver, which one of a plain name from a query would not.
func (p *Predicate) infersRoles() bool {
	return p.Name != p.written.Name || p.module.transparent[p.written]
}

// usage follows a parameter through the clauses that it is passed to.
type usage struct {
	l        *loader
	role     Role
	followed []parameter
}

type parameter struct {
	predicate *Predicate
	position  int
}

// follow reports whether calling it, and always in one way, is all that is done with a parameter.
func (u *usage) follow(p *Predicate, position int) bool {
	const farthest = 24
	if slices.Contains(u.followed, parameter{p, position}) {
		return true
	}
	declared := p.module.roles[p.written]
	if p.Dynamic || len(p.Clauses) == 0 || len(u.followed) == farthest || declared == nil && !p.infersRoles() ||
		declared != nil && (declared[position] == Data || declared[position] == Qualified || !u.calledAs(declared[position])) {
		return false
	}
	u.followed = append(u.followed, parameter{p, position})
	for i, c := range p.Clauses {
		v := c.Head.Args[position]
		if v.Kind != syntax.Var || v.Name != "_" && (c.Head.Occurrences(v.Name) > 1 || c.Body != nil && !u.onlyCalls(p.context(i), c.Body, 0, v.Name)) {
			return false
		}
	}
	return true
}

func (u *usage) calledAs(role Role) bool {
	if u.role == Data {
		u.role = role
	}
	return u.role == role
}

func (u *usage) onlyCalls(m *module, t *syntax.Term, role Role, variable string) bool {
	switch {
	case role == 0 && t.IsControl():
		return !slices.ContainsFunc(t.Args, func(part *syntax.Term) bool { return !u.onlyCalls(m, part, 0, variable) })
	case t.Occurrences(variable) == 0:
		return true
	case role == Data || role == Qualified:
		return false
	case t.Kind == syntax.Var:
		return u.calledAs(role)
	case role == GrammarBody || !t.Callable() || t.HasLabels():
		return false
	}
	callee := u.l.lookUp(m, syntax.Indicator{Name: t.Name, Arity: len(t.Args) + int(role)})
	for i, arg := range t.Args {
		var ok bool
		if arg.Occurrences(variable) == 0 {
			continue
		} else if callee.predicate != nil {
			ok = arg.Kind == syntax.Var && u.follow(callee.predicate, i)
		} else if roles := LibraryRoles(callee.library, t); roles != nil {
			ok = u.onlyCalls(m, arg, roles[i], variable)
		}
		if !ok {
			return false
		}
	}
	return true
}
