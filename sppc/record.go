package sppc

import (
	"fmt"
	"strings"
)

// Fact is a predicate's name with its arguments.
type Fact struct {
	Name   string
	Fields []Value
}

// Record is a fact as it lies in a file. It is valid until the next one is asked for.
type Record struct {
	// Offset is where its SOR is.
	Offset int64
	// data runs from SOR to EOR.
	data []byte
	path string
}

// Fact decodes the record. The result may be kept.
func (r Record) Fact() (Fact, error) {
	name, rest, ok := strings.Cut(string(unframed(r.data)), string(rune(eonf)))
	fact := Fact{unescaped(name), make([]Value, 0, strings.Count(rest, string(rune(eof))))}
	for ok = ok && textLength(name) == len(name); ok && rest != ""; {
		var field string
		field, rest, ok = strings.Cut(rest, string(rune(eof)))
		ok, fact.Fields = ok && wellFormed(field), append(fact.Fields, Value{field})
	}
	if !ok {
		return Fact{}, &DamageError{r.path, r.Offset, "the record is malformed"}
	}
	return fact, nil
}

// unframed returns a record without its SOR, BBB and EOR.
func unframed(record []byte) []byte {
	if len(record) < 3 {
		return nil
	}
	if record[len(record)-2] == bbb {
		return record[1 : len(record)-2]
	}
	return record[1 : len(record)-1]
}

// appendName starts a record or a query image.
func appendName(data []byte, name string) []byte {
	return append(append(append(data, sor), escaped(name)...), eonf)
}

// appendRecord adds a record to data that starts on a word.
func appendRecord(data []byte, fact Fact) ([]byte, error) {
	start := len(data)
	data = appendName(data, fact.Name)
	for i, field := range fact.Fields {
		if !wellFormed(field.encoded) {
			return nil, fmt.Errorf("argument %d holds a zero Value or a float that is not finite, or is nested more than %d deep", i+1, MaxDepth)
		}
		data = append(append(data, field.encoded...), eof)
	}
	if data = appendHigh(data, eor); len(data)-start > MaxRecord {
		return nil, fmt.Errorf("a record may take at most %d MB", MaxRecord>>20)
	}
	return data, nil
}

// appendHigh adds a code on the high byte of a word, which is its second.
func appendHigh(data []byte, code byte) []byte {
	if len(data)%2 == 0 {
		data = append(data, bbb)
	}
	return append(data, code)
}
