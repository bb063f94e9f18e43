package bridge

import (
	"math/big"
	"reflect"
	"strconv"
	"strings"
	"unicode"

	"github.com/login-lang/loginc/runtime/internal/machine"
	"github.com/login-lang/loginc/runtime/term"
	"github.com/login-lang/loginc/runtime/value"
)

// structure is how a struct type stands for a record. Its fields' tags are:
//
//	login:"title"        the feature with that label; untagged, the field's name in snake case
//	login:"$sort book"   the record's sort, which must meet book if that is given
//	login:"$other"       a map[string]any of the features that no field can hold
//	login:"-"            nothing
type structure struct {
	sort string
	// sortField and otherField are -1 if there is none.
	sortField, otherField int
	fields                []field
	byLabel               map[string]int
	fault                 string
}

type field struct {
	index int
	label string
}

func (b *Bridge) structureOf(t reflect.Type) *structure {
	if known, found := b.structs.Load(t); found {
		return known.(*structure)
	}
	s := &structure{sortField: -1, otherField: -1, byLabel: map[string]int{}}
	for i := range t.NumField() {
		f := t.Field(i)
		label, tagged := f.Tag.Lookup("login")
		word, sort, _ := strings.Cut(label, " ")
		switch _, repeated := s.byLabel[label]; {
		case !f.IsExported() || label == "-":
		case word == "$sort" && f.Type.Kind() == reflect.String:
			s.sortField, s.sort = i, sort
		case label == "$other" && f.Type == reflect.TypeFor[map[string]any]():
			s.otherField = i
		case word == "$sort" || label == "$other" || tagged && repeated:
			s.fault = "the field " + f.Name + " of " + t.String() + " cannot have the tag " + strconv.Quote(label)
		default:
			if label == "$-" {
				label = "-"
			} else if !tagged {
				label = snakeCase(f.Name)
			}
			s.fields, s.byLabel[label] = append(s.fields, field{i, label}), i
		}
	}
	if len(s.fields) == 0 && s.sortField < 0 && s.otherField < 0 {
		s.fault = "the Go type " + t.String() + " has no exported field to stand for a feature"
	}
	b.structs.Store(t, s)
	return s
}

// snakeCase turns CallNumber into call_number, and ISBNPrefix into isbn_prefix.
func snakeCase(name string) string {
	var out strings.Builder
	letters := []rune(name)
	for i, r := range letters {
		if i > 0 && unicode.IsUpper(r) && (!unicode.IsUpper(letters[i-1]) || i+1 < len(letters) && unicode.IsLower(letters[i+1])) {
			out.WriteByte('_')
		}
		out.WriteRune(unicode.ToLower(r))
	}
	return out.String()
}

func isSortType(t reflect.Type) bool {
	return t.Kind() == reflect.String && t != reflect.TypeFor[string]() && t.Implements(reflect.TypeFor[value.Sort]())
}

func isBig(t reflect.Type) bool { return t == reflect.TypeFor[*big.Int]() }

// labelOf is the inverse of writer.JSONLabel, by which value.Record spells labels too.
func labelOf(m *machine.Machine, text string) Term {
	if text != "" && text[0] >= '1' && text[0] <= '9' {
		if position, err := strconv.ParseInt(text, 10, 32); err == nil {
			return term.Int(position)
		}
	}
	return m.Atom(strings.TrimPrefix(text, "$"))
}
