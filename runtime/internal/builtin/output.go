package builtin

import (
	"slices"
	"strconv"
	"strings"

	"github.com/login-lang/loginc/runtime/internal/writer"
	"github.com/login-lang/loginc/runtime/term"
)

func outputPredicates() []Definition {
	const text = writing | textual
	return slices.Concat(
		onAnyStream("nl", 0, text, func(_ *System, m *Machine, st *stream, _ []Term) bool { return st.put(m, "\n") }),
		onAnyStream("put_char", 1, text, func(_ *System, m *Machine, st *stream, args []Term) bool {
			return st.put(m, string(charArg(m, args[0])))
		}),
		onAnyStream("put_code", 1, text, func(_ *System, m *Machine, st *stream, args []Term) bool {
			return st.put(m, string(codeArg(m, args[0])))
		}),
		onAnyStream("put_byte", 1, writing|bytewise, putByte),
		onAnyStream("tab", 1, text, func(_ *System, m *Machine, st *stream, args []Term) bool {
			return st.put(m, repeated(m, ' ', intArg(m, m.Eval(args[0]))))
		}),
		onAnyStream("flush_output", 0, writing, func(_ *System, m *Machine, st *stream, _ []Term) bool {
			checkIO(m, st.flush())
			return true
		}),
		onAnyStream("write", 1, text, writeWith((*System).plain, "")),
		onAnyStream("writeln", 1, text, writeWith((*System).plain, "\n")),
		onAnyStream("writeq", 1, text, writeWith((*System).Writeq, "")),
		onAnyStream("print", 1, text, writeWith((*System).Writeq, "")),
		onAnyStream("write_canonical", 1, text, writeWith((*System).canonical, "")),
		onAnyStream("write_term", 2, text, func(s *System, m *Machine, st *stream, args []Term) bool {
			return st.put(m, s.textWithOptions(m, args[0], args[1]))
		}))
}

func repeated(m *Machine, r rune, count int) string {
	m.CheckMemory(int64(count))
	return strings.Repeat(string(r), max(count, 0))
}

func putByte(_ *System, m *Machine, st *stream, args []Term) bool {
	b := m.Deref(args[0])
	if !b.IsInt() || b.Int() < 0 || b.Int() > 255 {
		panic(expected(m, "byte", b))
	}
	return st.put(m, string([]byte{byte(b.Int())}))
}

// plain returns the options of write/1.
func (s *System) plain() writer.Options {
	return writer.Options{Operators: s.Dialect().Operators, NumberVars: true}
}

// canonical returns the options of write_canonical/1.
func (s *System) canonical() writer.Options {
	return writer.Options{Operators: s.Dialect().Operators, Quoted: true, IgnoreOps: true}
}

// termText spares the commonest terms the setting up of a writer.
func termText(m *Machine, t Term, options writer.Options) string {
	switch t = m.Deref(t); {
	case t.IsInt():
		return strconv.FormatInt(t.Int(), 10)
	case t.IsAtom() && !options.Quoted:
		return m.Name(t)
	}
	return writer.Text(m, t, options)
}

func writeWith(options func(*System) writer.Options, ending string) streamAction {
	return func(s *System, m *Machine, st *stream, args []Term) bool {
		return st.put(m, termText(m, args[0], options(s))+ending)
	}
}

// textWithOptions returns what write_term/2 writes.
func (s *System) textWithOptions(m *Machine, t, list Term) string {
	options := writer.Options{Operators: s.Dialect().Operators}
	var fullStop, newLine bool
	for _, o := range optionsArg(m, list, "write_option") {
		switch o.name {
		case "quoted":
			options.Quoted = o.isOn()
		case "ignore_ops":
			options.IgnoreOps = o.isOn()
		case "numbervars":
			options.NumberVars = o.isOn()
		case "max_depth":
			options.MaxDepth = o.count()
		case "priority":
			options.Priority = max(1, o.count())
		case "spacing":
			options.Spaced = o.oneOf("standard", "next_argument") == "next_argument"
		case "variable_names":
			options.Names = variableNames(m, o)
		case "fullstop":
			fullStop = o.isOn()
		case "nl":
			newLine = o.isOn()
		case "portray", "cycles": // there is no portray/1 hook, and cycles are always tagged
			o.isOn()
		default:
			o.reject()
		}
	}
	text := termText(m, t, options)
	if fullStop {
		text = writer.WithFullStop(text)
	}
	if newLine {
		return text + "\n"
	} else if fullStop {
		return text + " "
	}
	return text
}

func variableNames(m *Machine, o option) map[Term]string {
	if _, tail := listPrefix(m, o.value); tail != term.Nil && !m.IsUnknown(tail) {
		o.reject()
	}
	names := map[Term]string{}
	for _, pair := range slices.Backward(listArg(m, o.value)) {
		if pair.IsVar() {
			panic(m.InstantiationError())
		} else if m.AsFunctor(pair) != term.Functor(term.Unify, 2) {
			o.reject()
		}
		o.value = m.Deref(m.Args(pair)[0])
		names[m.Deref(m.Args(pair)[1])] = o.oneOf()
	}
	return names
}
