package sppc

import (
	"bytes"
	"fmt"
	"slices"
)

// Query asks for the facts of one predicate that meet every condition.
type Query struct {
	Name  string
	Arity int
	Where []Condition
}

// Condition says that a field is one of some values, or, with Member, that it
// is a list with one of them among its members.
type Condition struct {
	// Field counts from 0.
	Field  int
	Member bool
	Values []Value
	// ByName lets an atom among the values also stand for any compound of that name.
	ByName bool
}

// Is returns the condition that a field is one of the values.
func Is(field int, values ...Value) Condition { return Condition{Field: field, Values: values} }

// Has returns the condition that a field is a list that holds one of the values.
func Has(field int, values ...Value) Condition {
	return Condition{Field: field, Member: true, Values: values}
}

// matcher tests records against a query, without decoding them.
type matcher struct {
	// name is how a record starts, or nil if every record matches.
	name  []byte
	arity int
	// tests are in the order of their fields.
	tests []test
}

type test struct {
	Condition
	// set holds the values, if they are many.
	set map[string]bool
}

// fewValues is how many are compared, or searched for, one by one.
const fewValues = 8

func (q Query) matcher() (*matcher, error) {
	m := &matcher{name: appendName(nil, q.Name), arity: q.Arity}
	for _, c := range q.Where {
		if c.Field < 0 || c.Field >= q.Arity {
			return nil, fmt.Errorf("the query has a condition on field %d, but %s/%d has no such field", c.Field, q.Name, q.Arity)
		}
		if slices.Contains(c.Values, Value{}) {
			return nil, fmt.Errorf("the query has a zero Value for field %d", c.Field)
		}
		t := test{Condition: c}
		if len(c.Values) > fewValues {
			t.set = make(map[string]bool, len(c.Values))
			for _, v := range c.Values {
				t.set[v.encoded] = true
			}
		}
		m.tests = append(m.tests, t)
	}
	slices.SortStableFunc(m.tests, func(a, b test) int { return a.Field - b.Field })
	return m, nil
}

func (m *matcher) matches(record []byte) bool {
	if m.name == nil {
		return true
	}
	rest, named := bytes.CutPrefix(record, m.name)
	if !named {
		return false
	}
	passed := 0
	for i := range m.tests {
		t := &m.tests[i]
		end := bytes.IndexByte(rest, eof)
		for ; end >= 0 && passed < t.Field; passed++ {
			rest = rest[end+1:]
			end = bytes.IndexByte(rest, eof)
		}
		if end < 0 || !t.holds(rest[:end]) {
			return false
		}
	}
	return passed+bytes.Count(rest, []byte{eof}) == m.arity
}

func (t *test) holds(field []byte) bool {
	if !t.Member {
		return t.allows(field)
	}
	for rest, isList := members(field); isList && len(rest) > 0; {
		n := valueLength(rest)
		if t.allows(rest[:n]) {
			return true
		}
		rest = rest[n:]
	}
	return false
}

func (t *test) allows(value []byte) bool {
	if found := t.lists(value); found || !t.ByName {
		return found
	}
	var buffer [128]byte
	name, isCompound := nameOf(buffer[:0], value)
	return isCompound && t.lists(name)
}

// nameOf appends a compound's name, as an atom.
func nameOf(atom, value []byte) (_ []byte, isCompound bool) {
	inside, isList := members(value)
	if isList || len(inside) == 0 {
		return atom, false
	}
	return append(append(atom, inside[:textLength(inside)]...), eos), true
}

func (t *test) lists(value []byte) bool {
	if t.set != nil {
		return t.set[string(value)]
	}
	for _, v := range t.Values {
		if v.encoded == string(value) {
			return true
		}
	}
	return false
}
