package builtin

import (
	"slices"
	"strings"
)

func inputPredicates() []Definition {
	return slices.Concat(
		onAnyStream("get_char", 1, reading|textual, next(asChars, true)),
		onAnyStream("peek_char", 1, reading|textual, next(asChars, false)),
		onAnyStream("get_code", 1, reading|textual, next(asCodes, true)),
		onAnyStream("get0", 1, reading|textual, next(asCodes, true)),
		onAnyStream("peek_code", 1, reading|textual, next(asCodes, false)),
		onAnyStream("get_byte", 1, reading|bytewise, next(asCodes, true)),
		onAnyStream("peek_byte", 1, reading|bytewise, next(asCodes, false)),
		onAnyStream("at_end_of_stream", 0, reading, func(_ *System, m *Machine, st *stream, _ []Term) bool { return st.atEnd(m) }),
		[]Definition{
			onStream("read_line_to_string", 2, reading|textual, readLine(asAtom)),
			onStream("read_line_to_codes", 2, reading|textual, readLine(asCodes)),
			onStream("read_stream_to_codes", 2, reading|textual, func(_ *System, m *Machine, st *stream, args []Term) bool {
				for st.fill(m) {
				}
				return asCodes.unify(m, args[0], st.take(len(st.unread)))
			}),
		})
}

// next reads a character, a code or a byte, or only looks at it.
func next(form textForm, consume bool) streamAction {
	return func(_ *System, m *Machine, st *stream, args []Term) bool {
		if wanted := m.Deref(args[0]); !m.IsUnknown(wanted) {
			checkReadable(m, wanted, form, st.binary)
		}
		r, size := st.peek(m)
		if consume {
			st.take(size)
			st.ended = size == 0
		}
		if size == 0 && form == asChars {
			return unifyText(m, args[0], "end_of_file")
		}
		return unifyName(m, args[0], form.character(m, r))
	}
}

func checkReadable(m *Machine, t Term, form textForm, binary bool) {
	switch {
	case binary:
		if !t.IsInt() || t.Int() < -1 || t.Int() > 255 {
			panic(m.TypeError("in_byte", t))
		}
	case form == asCodes:
		if code := intArg(m, t); code != -1 && !isCode(code) {
			panic(m.RepresentationError("in_character_code"))
		}
	default:
		if _, ok := charOf(m, t); !ok && nameOf(m, t) != "end_of_file" {
			panic(m.TypeError("in_character", t))
		}
	}
}

func readLine(form textForm) streamAction {
	return func(_ *System, m *Machine, st *stream, args []Term) bool {
		if st.ended = st.atEnd(m); st.ended {
			return unifyText(m, args[0], "end_of_file")
		}
		size := 0
		for {
			if i := strings.IndexByte(st.unread[size:], '\n'); i >= 0 {
				size += i + 1
				break
			}
			if size = len(st.unread); !st.fill(m) {
				break
			}
		}
		return form.unify(m, args[0], strings.TrimSuffix(strings.TrimSuffix(st.take(size), "\n"), "\r"))
	}
}
