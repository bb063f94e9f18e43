package builtin

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/login-lang/loginc/runtime/internal/argument"
	"github.com/login-lang/loginc/runtime/internal/stream"
	"github.com/login-lang/loginc/runtime/term"
)

func formatPredicates() []Definition {
	return []Definition{
		effect("format", 1, func(s *System, m *Machine, args []Term) bool { return s.formatTo(m, 0, args[0], term.Nil) }),
		effect("format", 2, func(s *System, m *Machine, args []Term) bool { return s.formatTo(m, 0, args[0], args[1]) }),
		effect("format", 3, func(s *System, m *Machine, args []Term) bool {
			if form, isSink := sinkForm(m, args[0]); isSink && form == argument.AsAtom {
				text := s.format(m, args[1], args[2], 0)
				return argument.UnifyBytes(m, m.Args(m.Deref(args[0]))[0], text)
			} else if isSink {
				return unifySink(m, args[0], string(s.format(m, args[1], args[2], 0)))
			}
			return s.formatTo(m, args[0], args[1], args[2])
		}),
	}
}

func (s *System) formatTo(m *Machine, target, template, args Term) bool {
	return s.with(m, target, writing|textual, func(st *stream.Stream) bool { return st.Put(&m.Heap, string(s.format(m, template, args, st.Column))) })
}

// formatter is one call of format/2.
type formatter struct {
	s    *System
	m    *Machine
	args Term // a list
	out  []byte
	stream.Position
	// lastStop is the column of the last column stop on this line, and fills the ~t that have come since.
	lastStop int
	fills    []fill
}

// fill is a place in the output where padding may go.
type fill struct {
	offset int
	with   rune
}

// noCount is the count of a directive that has none.
const noCount = -1

// format returns the text for a template in the machine's buffer, given the column at which it will start.
func (s *System) format(m *Machine, template, args Term, column int) []byte {
	f := formatter{s: s, m: m, args: m.Deref(args), out: m.Buffer(), Position: stream.Position{Column: column}, lastStop: column}
	if _, tail := argument.ListPrefix(m, args); tail != term.Nil {
		f.args = m.NewList([]Term{args}, term.Nil)
	}
	for rest := argument.AnyText(m, template); ; {
		for ; rest != "" && rest[0] != '~'; rest = rest[1:] {
			f.out = append(f.out, rest[0])
		}
		if m.CheckMemory(int64(len(f.out))); rest == "" {
			break
		}
		if strings.HasPrefix(rest, "~w") {
			f.write(f.arg())
			rest = rest[2:]
		} else {
			rest = f.directive(rest[1:])
		}
		m.Poll()
	}
	if f.args != term.Nil {
		f.fail("too many arguments")
	}
	m.KeepBuffer(f.out)
	return f.out
}

func (f *formatter) fail(message string) { panic(f.m.Error("format", f.m.Atom(message))) }

func (f *formatter) emit(text string) {
	if text == "" {
		return
	}
	f.out = append(f.out, text...)
	f.m.CheckMemory(int64(len(f.out)))
}

func (f *formatter) write(t Term) {
	if t.IsImmediate() {
		f.out = argument.AppendAtomText(f.m, f.out, t)
	} else {
		f.emit(termText(f.m, t, f.s.plain()))
	}
}

// currentColumn counts what has been written since it was last asked, as few templates have columns.
func (f *formatter) currentColumn() int {
	line := f.Line
	if f.Advance(string(f.out[f.Offset:])); f.Line > line {
		f.lastStop, f.fills = 0, f.fills[:0]
	}
	return f.Column
}

func (f *formatter) repeat(r rune, count int) {
	f.m.CheckMemory(int64(len(f.out) + count*utf8.RuneLen(r)))
	if count <= argument.FewItems {
		for range count {
			f.out = utf8.AppendRune(f.out, r)
		}
	} else {
		f.out = append(f.out, repeated(f.m, r, count)...)
	}
}

func (f *formatter) arg() Term {
	if f.args == term.Nil {
		f.fail("too few arguments")
	}
	t := f.m.Deref(f.m.Head(f.args))
	f.args = f.m.Deref(f.m.Tail(f.args))
	return t
}

// count reads what may stand between a tilde and its letter.
func (f *formatter) count(text string) (count int, rest string) {
	if text != "" && text[0] >= 'a' {
		return noCount, text
	}
	switch rest = strings.TrimLeft(text, "0123456789"); {
	case len(rest) < len(text):
		count, _ = strconv.Atoi(text[:len(text)-len(rest)]) // the largest int on overflow
		return count, rest
	case strings.HasPrefix(text, "*"):
		return argument.Count(f.m, f.arg()), text[1:]
	case strings.HasPrefix(text, "`"):
		r, size := utf8.DecodeRuneInString(text[1:])
		return int(r), text[1+size:]
	}
	return noCount, text
}

// directive carries out what follows a tilde, and returns the rest of the template.
func (f *formatter) directive(text string) string {
	count, text := f.count(text)
	if text == "" {
		f.fail("the template ends in the middle of a directive")
	}
	m := f.m
	countOr := func(usual int) int {
		if count == noCount {
			return usual
		}
		m.CheckMemory(int64(count))
		return count
	}
	letter, size := utf8.DecodeRuneInString(text)
	switch letter {
	case 'w':
		f.write(f.arg())
	case 'p', 'q':
		f.emit(termText(m, f.arg(), f.s.Writeq()))
	case 'k':
		f.emit(termText(m, f.arg(), f.s.canonical()))
	case 'W':
		f.emit(f.s.textWithOptions(m, f.arg(), f.arg()))
	case 'a':
		f.emit(argument.AtomText(m, f.arg()))
	case 's':
		f.emit(argument.AnyText(m, f.arg()))
	case 'c':
		f.repeat(argument.Code(m, f.arg()), countOr(1))
	case 'd', 'D':
		f.emit(fixedPoint(f.integer(10), countOr(0), letter == 'D'))
	case 'r':
		f.emit(f.integer(count))
	case 'R':
		f.emit(strings.ToUpper(f.integer(count)))
	case 'e', 'f', 'g':
		f.emit(f.float(byte(letter), countOr(6)))
	case 'i':
		f.arg()
	case 'n':
		f.repeat('\n', countOr(1))
	case 'N':
		f.repeat('\n', min(f.currentColumn(), 1))
	case '~':
		f.emit("~")
	case 't':
		with := ' '
		if count != noCount {
			with = argument.Code(m, m.NewInt(int64(count)))
		}
		f.currentColumn()
		f.fills = append(f.fills, fill{len(f.out), with})
		m.Watch(len(f.fills))
	case '|':
		f.columnStop(countOr(f.currentColumn()))
	case '+':
		f.currentColumn()
		f.columnStop(f.lastStop + countOr(8))
	default:
		f.fail("unknown directive ~" + string(letter))
	}
	return text[size:]
}

// columnStop pads the text since the last stop to reach a column. The last fills take what does not divide evenly.
func (f *formatter) columnStop(column int) {
	if padding := column - f.Column; padding > 0 {
		if len(f.fills) == 0 {
			f.fills = append(f.fills, fill{len(f.out), ' '})
		}
		for i, place := range slices.Backward(f.fills) {
			share := (padding + i) / (i + 1)
			f.out = slices.Insert(f.out, place.offset, []byte(repeated(f.m, place.with, share))...)
			padding -= share
			f.m.Poll()
			f.m.CheckMemory(int64(len(f.out)))
		}
		f.Column, f.Offset = column, len(f.out)
	}
	f.lastStop, f.fills = f.Column, f.fills[:0]
}

func (f *formatter) integer(radix int) string {
	if radix < 2 || radix > 36 {
		f.fail("~r needs a radix from 2 to 36")
	}
	t := f.m.Eval(f.arg())
	if t.IsInt() {
		return strconv.FormatInt(t.Int(), radix)
	}
	if !f.m.IsInteger(t) {
		panic(argument.Expected(f.m, "integer", t))
	}
	return f.m.FormatInteger(t, radix)
}

// fixedPoint puts a point before the last digits of an integer, and commas between thousands if asked.
func fixedPoint(number string, decimals int, grouped bool) string {
	if decimals == 0 && !grouped {
		return number
	}
	digits := strings.TrimPrefix(number, "-")
	text := []byte(number[:len(number)-len(digits)])
	digits = strings.Repeat("0", max(0, decimals+1-len(digits))) + digits
	for i, whole := 0, len(digits)-decimals; i < len(digits); i++ {
		if i == whole {
			text = append(text, '.')
		} else if grouped && i > 0 && i < whole && (whole-i)%3 == 0 {
			text = append(text, ',')
		}
		text = append(text, digits[i])
	}
	return string(text)
}

func (f *formatter) float(style byte, digits int) string {
	number := f.m.Eval(f.arg())
	if f.m.IsFloat(number) && f.m.Float(number)-f.m.Float(number) != 0 {
		return strings.ToLower(strings.TrimPrefix(strconv.FormatFloat(f.m.Float(number), style, digits, 64), "+"))
	}
	if style == 'f' && f.m.IsInteger(number) { // exact, however large
		return strings.TrimSuffix(f.m.FormatNumber(number)+"."+strings.Repeat("0", digits), ".")
	}
	return strconv.FormatFloat(floatArg(f.m, number), style, digits, 64)
}
