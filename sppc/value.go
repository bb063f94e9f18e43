package sppc

import (
	"iter"
	"math"
	"math/big"
	"strconv"
	"strings"
)

// Value is a constant, a list or a compound. Two values are the same term if
// they are ==. The zero Value is no term, and cannot be written.
type Value struct{ encoded string }

// Kind is what a Value is.
type Kind uint8

// The kinds.
const (
	KindAtom Kind = iota
	KindInteger
	KindFloat
	KindList
	KindCompound
)

// Atom returns the atom for any bytes.
func Atom(text string) Value { return Value{escaped(text) + string(rune(eos))} }

// Int returns an integer.
func Int(n int64) Value { return marked(integerMark, strconv.FormatInt(n, 10)) }

// BigInt returns an integer of any size.
func BigInt(n *big.Int) Value { return marked(integerMark, n.String()) }

// Float returns a float. Only finite ones can be written.
func Float(f float64) Value { return marked(floatMark, strconv.FormatFloat(f, 'g', -1, 64)) }

// List returns a list.
func List(items ...Value) Value { return bracketed("", items) }

// Compound returns a name with arguments, or the atom if there are none.
func Compound(name string, args ...Value) Value {
	if len(args) == 0 {
		return Atom(name)
	}
	return bracketed(escaped(name)+string(rune(eonf)), args)
}

func marked(mark rune, digits string) Value { return Value{string(mark) + digits + string(rune(eos))} }

func bracketed(name string, items []Value) Value {
	encoded := append([]byte{sbc}, name...)
	for _, item := range items {
		if item == (Value{}) {
			return item
		}
		encoded = append(encoded, item.encoded...)
	}
	return Value{string(append(encoded, ebc))}
}

// textLength returns where the first control code is.
func textLength[T string | []byte](text T) int {
	n := 0
	for n < len(text) && (text[n] >= firstText || text[n] == escape) {
		n++
	}
	return n
}

func escaped(text string) string {
	if textLength(text) == len(text) && strings.IndexByte(text, escape) < 0 {
		return text
	}
	var out []byte
	for _, b := range []byte(text) {
		if b < firstText {
			out, b = append(out, escape), b+escapeShift
		}
		out = append(out, b)
	}
	return string(out)
}

func unescaped(text string) string {
	if strings.IndexByte(text, escape) < 0 {
		return text
	}
	var out []byte
	for i := 0; i < len(text); i++ {
		if text[i] == escape && i+1 < len(text) {
			i++
			out = append(out, text[i]-escapeShift)
		} else {
			out = append(out, text[i])
		}
	}
	return string(out)
}

// members returns what stands between a list's brackets, and false for any other value.
func members[T string | []byte](value T) (inside T, isList bool) {
	if len(value) < 2 || value[0] != sbc {
		return inside, false
	}
	inside = value[1 : len(value)-1]
	n := textLength(inside)
	return inside, n == len(inside) || inside[n] != eonf
}

// valueLength returns the length of the first of some values.
func valueLength[T string | []byte](values T) int {
	depth := 0
	for i := range len(values) {
		switch values[i] {
		case sbc:
			depth++
		case ebc:
			depth--
			fallthrough
		case eos:
			if depth <= 0 {
				return i + 1
			}
		}
	}
	return len(values)
}

// Kind returns what v is.
func (v Value) Kind() Kind {
	if v.encoded != "" {
		switch v.encoded[0] {
		case integerMark:
			return KindInteger
		case floatMark:
			return KindFloat
		case sbc:
			if _, isList := members(v.encoded); isList {
				return KindList
			}
			return KindCompound
		}
	}
	return KindAtom
}

// Text returns an atom's text, a compound's name, or a number in decimal. It is empty for a list.
func (v Value) Text() string {
	text := v.encoded
	switch v.Kind() {
	case KindList:
		return ""
	case KindInteger, KindFloat, KindCompound:
		text = text[1:]
	}
	return unescaped(text[:textLength(text)])
}

// Int returns an integer's value, and false for anything else or if it does not fit.
func (v Value) Int() (int64, bool) {
	if v.Kind() != KindInteger {
		return 0, false
	}
	n, err := strconv.ParseInt(v.Text(), 10, 64)
	return n, err == nil
}

// Float returns a float's value, and false for anything else.
func (v Value) Float() (float64, bool) {
	if v.Kind() != KindFloat {
		return 0, false
	}
	f, err := strconv.ParseFloat(v.Text(), 64)
	return f, err == nil
}

// Items returns a list's members, or a compound's arguments.
func (v Value) Items() iter.Seq[Value] {
	return func(yield func(Value) bool) {
		rest, isList := members(v.encoded)
		if !isList && rest != "" {
			rest = rest[textLength(rest)+1:]
		}
		for rest != "" {
			n := valueLength(rest)
			if !yield(Value{rest[:n]}) {
				return
			}
			rest = rest[n:]
		}
	}
}

// wellFormed reports whether the text is exactly one value, no deeper than MaxDepth.
func wellFormed(text string) bool {
	for depth := 0; text != ""; {
		switch first := text[0]; first {
		case sbc:
			depth, text = depth+1, text[1:]
			if n := textLength(text); n < len(text) && text[n] == eonf {
				if text = text[n+1:]; text == "" || text[0] == ebc {
					return false
				}
			}
		case ebc:
			depth, text = depth-1, text[1:]
		default:
			if first == integerMark || first == floatMark {
				text = text[1:]
			}
			n := textLength(text)
			if n == len(text) || text[n] != eos || first == integerMark && !isInteger(text[:n]) || first == floatMark && !isFinite(text[:n]) {
				return false
			}
			text = text[n+1:]
		}
		if depth <= 0 || depth > MaxDepth {
			return depth == 0 && text == ""
		}
	}
	return false
}

func isInteger(text string) bool {
	digits := strings.TrimPrefix(text, "-")
	return digits != "" && !strings.ContainsFunc(digits, func(c rune) bool { return c < '0' || c > '9' })
}

func isFinite(text string) bool {
	f, err := strconv.ParseFloat(text, 64)
	return err == nil && !math.IsInf(f, 0) && !math.IsNaN(f)
}
