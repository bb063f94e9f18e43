package tracer

import (
	"fmt"
	"slices"
	"strings"

	"github.com/login-lang/loginc/runtime/pattern"
)

// prove is '$trace_prove', which writes the journal as a tree: a line for each
// goal as it now stands, with the clause that proved it.
func (s Step) prove([]Term) bool {
	if !s.Proofs {
		return true
	}
	s.running()
	names := map[Term]string{}
	for n, e := range s.journal {
		if e.kind != called {
			continue
		}
		s.m.Poll()
		depth := e.running.depth
		line := strings.Repeat("  ", min(depth, maxIndent))
		if depth > maxIndent {
			line += fmt.Sprintf("(%d) ", depth)
		}
		if line += s.goalText(s.leaf(n), names); n+1 < len(s.journal) {
			line += s.source(n + 1)
		}
		s.Proof = append(append(s.Proof, line...), '\n')
		s.m.CheckMemory(int64(len(s.Proof)))
	}
	return true
}

// source returns a comment on the clause that event n chose, if it chose one.
func (s Step) source(n int) string {
	switch e := s.journal[n]; e.kind {
	case staticClause:
		return "  % " + s.Clauses[e.clause].String()
	case dynamicClause:
		return "  % " + s.dynamicSource(s.leaf(e.running.call), s.leaf(n))
	}
	return ""
}

// dynamicSource looks for a clause in the source, since the database does not keep positions.
func (s Step) dynamicSource(goal, body Term) string {
	m, p := s.m, s.predicateOf(goal)
	for n := p.First; n < p.First+p.Count; n++ {
		stored, parts := m.Engine().Image.Clause(n), m.Args(goal)
		if stored.Code.HasBody(len(parts)) {
			parts = slices.Concat(parts, []Term{body})
		} else if s.indicator(body).Name != "true" {
			continue
		}
		found := false
		m.Tentatively(func() { found = s.matchPatterns(stored, m.New("v", parts...)) })
		if found {
			return s.Clauses[n].String()
		}
	}
	return "asserted"
}

// matchPatterns matches the arguments of a closed compound against the leading patterns of a clause.
func (s Step) matchPatterns(clause pattern.Stored, compound Term) bool {
	if !compound.IsStruct() {
		return true
	}
	clause.Code = slices.Concat(pattern.Code{s.m.Functor(compound)}, clause.Code)
	_, ok := s.m.Match(clause, compound)
	return ok
}
