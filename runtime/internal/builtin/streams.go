package builtin

import (
	"context"
	"errors"
	"io"
	"os"
	"strings"

	"github.com/login-lang/loginc/frontend/syntax"
	"github.com/login-lang/loginc/runtime/term"
)

func streamPredicates() []Definition {
	return []Definition{
		effect("open", 3, func(s *System, m *Machine, args []Term) bool {
			return open(s, m, []Term{args[0], args[1], args[2], term.Nil})
		}),
		effect("open", 4, open),
		effect("open_string", 2, func(s *System, m *Machine, args []Term) bool {
			st := &stream{mode: "read", source: strings.NewReader(""), unread: anyText(m, args[0]), drained: true, eofAction: "eof_code"}
			checkUnbound(m, args[1])
			s.streams.add(st)
			return m.Unify(args[1], streamTerm(m, st.number))
		}),
		onStream("close", 1, anyUse, closeStream),
		onStream("close", 2, anyUse, closeStream),
		effect("current_input", 1, func(_ *System, m *Machine, args []Term) bool { return isStream(m, args[0], m.Input) }),
		effect("current_output", 1, func(_ *System, m *Machine, args []Term) bool { return isStream(m, args[0], m.Output) }),
		onStream("set_input", 1, reading, func(_ *System, m *Machine, st *stream, _ []Term) bool { m.Input = st.number; return true }),
		onStream("set_output", 1, writing, func(_ *System, m *Machine, st *stream, _ []Term) bool { m.Output = st.number; return true }),
		onStream("set_stream", 2, anyUse, setStream),
		effect("set_stream_position", 2, setStreamPosition),
		effect("$streams", 3, matchingStreams),
		onStream("$stream_properties", 2, anyUse, streamProperties),
		effect("$start_collecting", 2, startCollecting),
		onStream("$stop_collecting", 2, writing, func(s *System, m *Machine, st *stream, args []Term) bool {
			text := string(st.unwritten)
			return closeStream(s, m, st, nil) && unifySink(m, args[0], text)
		}),
	}
}

func checkUnbound(m *Machine, t Term) {
	if !m.Deref(t).IsVar() {
		panic(m.Error("uninstantiation_error", t))
	}
}

func isStream(m *Machine, t Term, number int) bool {
	if _, ok := streamNumber(m, t); !ok && !m.Deref(t).IsVar() {
		panic(m.DomainError("stream", t))
	}
	return m.Unify(t, streamTerm(m, number))
}

// configure applies an option that open/4 and set_stream/2 share.
func (st *stream) configure(o option) {
	switch o.name {
	case "type":
		st.binary = o.oneOf("text", "binary") == "binary"
		st.mayHaveBOM = st.mayHaveBOM && !st.binary
	case "eof_action":
		st.eofAction = o.oneOf("error", "eof_code", "reset")
	case "encoding":
		o.oneOf("utf8", "ascii", "text")
	case "bom":
		st.mayHaveBOM = o.isOn() && st.offset == 0
	case "buffer":
		st.examined, st.interactive = true, o.oneOf("full", "line", "false") != "full"
	default:
		o.reject()
	}
}

func setStream(s *System, m *Machine, st *stream, args []Term) bool {
	if o := optionArg(m, args[0], "stream_property"); o.name == "alias" {
		s.streams.setAlias(o.oneOf(), st)
	} else {
		st.configure(o)
	}
	return true
}

func open(s *System, m *Machine, args []Term) bool {
	name := m.Deref(args[0])
	if name.IsVar() {
		panic(m.InstantiationError())
	}
	st := &stream{mode: nameArg(m, args[1]), eofAction: "eof_code", mayHaveBOM: true}
	options := optionsArg(m, args[3], "stream_option")
	checkUnbound(m, args[2])
	if m.AsAtom(name) == 0 && !name.IsList() {
		panic(m.DomainError("source_sink", name))
	}
	access, known := map[string]int{"read": os.O_RDONLY, "write": os.O_WRONLY | os.O_CREATE | os.O_TRUNC,
		"append": os.O_WRONLY | os.O_CREATE | os.O_APPEND}[st.mode]
	if !known {
		panic(m.DomainError("io_mode", args[1]))
	}
	var aliases []string
	for _, o := range options {
		switch o.name {
		case "alias":
			if aliases = append(aliases, o.oneOf()); s.streams.named(o.oneOf()) != nil {
				panic(m.PermissionError("open", "source_sink", o.whole))
			}
		case "reposition":
			if st.reposition = o.isOn(); st.reposition && st.mode == "append" {
				panic(m.PermissionError("open", "source_sink", o.whole))
			}
		default:
			st.configure(o)
		}
	}
	s.needFiles(m, "open", "source_sink", name)
	checkFileError(m, st.attach(anyText(m, name), access), "open", "source_sink", name)
	s.streams.add(st)
	for _, alias := range aliases {
		s.streams.setAlias(alias, st)
	}
	return m.Unify(args[2], streamTerm(m, st.number))
}

func (st *stream) attach(path string, access int) (err error) {
	if st.file, err = os.OpenFile(path, access, 0o666); err != nil {
		return err
	}
	if info, err := st.file.Stat(); err != nil || info.IsDir() {
		return errors.Join(os.ErrPermission, st.file.Close())
	}
	if st.reposition {
		if _, err := st.file.Seek(0, io.SeekStart); err != nil {
			return errors.Join(err, st.file.Close())
		}
	}
	if st.mode == "read" {
		st.source = st.file
	} else {
		st.sink = st.file
	}
	return nil
}

func closeStream(s *System, m *Machine, st *stream, args []Term) bool {
	force := false
	for _, list := range args {
		for _, o := range optionsArg(m, list, "close_option") {
			if o.name != "force" {
				o.reject()
			}
			force = o.isOn()
		}
	}
	err := st.flush()
	if st.number >= standardStreams {
		st.closed, st.unread, st.unwritten = true, "", nil
		s.streams.remove(st)
		if st.file != nil {
			err = errors.Join(err, st.file.Close())
		}
		if st.release != nil {
			st.release()
		}
	}
	if m.Input == st.number {
		m.Input = userInput
	}
	if m.Output == st.number {
		m.Output = userOutput
	}
	if !force {
		checkIO(m, err)
	}
	return true
}

func setStreamPosition(s *System, m *Machine, args []Term) bool {
	return s.with(m, args[0], anyUse, func(st *stream) bool {
		p, parts := indicatorOf(m, args[1])
		switch {
		case unknown(m, args[1]):
			panic(m.InstantiationError())
		case p != syntax.Indicator{Name: "$stream_position", Arity: 3}:
			panic(m.DomainError("stream_position", args[1]))
		case !st.reposition:
			panic(m.PermissionError("reposition", "stream", args[0]))
		}
		checkIO(m, st.seek(position{countArg(m, parts[0]), countArg(m, parts[1]), countArg(m, parts[2])}))
		return true
	})
}

// matchingStreams checks the arguments of stream_property/2, and lists the streams that it is about.
func matchingStreams(s *System, m *Machine, args []Term) bool {
	number, given := streamNumber(m, args[0])
	if !given && !m.Deref(args[0]).IsVar() {
		panic(m.DomainError("stream", args[0]))
	}
	const properties = " input/0 output/0 file_name/1 mode/1 alias/1 position/1 end_of_stream/1 eof_action/1 reposition/1 type/1 "
	if p, _ := indicatorOf(m, args[1]); !m.Deref(args[1]).IsVar() && !strings.Contains(properties, " "+p.String()+" ") {
		panic(m.DomainError("stream_property", args[1]))
	}
	var streams []Term
	for _, st := range s.streams.all() {
		if !given || st.number == number {
			streams = append(streams, streamTerm(m, st.number))
		}
	}
	return unifyList(m, args[2], streams)
}

func streamProperties(s *System, m *Machine, st *stream, args []Term) bool {
	var properties []Term
	add := func(name, value string) { properties = append(properties, m.New(name, m.Atom(value))) }
	if st.file != nil {
		add("file_name", st.file.Name())
	}
	add("mode", st.mode)
	direction, kind := "output", "text"
	if st.isInput() {
		direction = "input"
		add("end_of_stream", st.endState(m))
	}
	for _, alias := range s.streams.aliasesOf(st) {
		add("alias", alias)
	}
	if st.binary {
		kind = "binary"
	}
	add("type", kind)
	add("eof_action", st.eofAction)
	return unifyList(m, args[0], append(properties, m.Atom(direction), m.New("reposition", boolean(st.reposition)),
		m.New("position", m.New("$stream_position", integer(st.offset), integer(st.line), integer(st.column)))))
}

// endState does not look ahead on standard input, where that would wait.
func (st *stream) endState(m *Machine) string {
	switch {
	case st.ended:
		return "past"
	case (st.number != userInput || st.drained) && st.atEnd(m):
		return "at"
	}
	return "not"
}

// startCollecting is '$start_collecting'(Sink, Stream). It makes a stream that keeps its text the current output.
func startCollecting(s *System, m *Machine, args []Term) bool {
	if _, ok := sinkForm(m, args[0]); !ok {
		if unknown(m, args[0]) {
			panic(m.InstantiationError())
		}
		panic(m.DomainError("output_sink", args[0]))
	}
	st := &stream{mode: "write", eofAction: "eof_code"}
	st.mu.Lock()
	defer st.mu.Unlock()
	s.streams.add(st)
	// A cancelled query runs no clean-up of its own.
	st.release = context.AfterFunc(m.Context(), func() { s.streams.remove(st) })
	m.Output = st.number
	return m.Unify(args[1], streamTerm(m, st.number))
}

// sinkForm reads atom(A), string(S), codes(C) and chars(C).
func sinkForm(m *Machine, sink Term) (textForm, bool) {
	switch p, _ := indicatorOf(m, sink); {
	case p.Arity != 1:
	case p.Name == "atom", p.Name == "string":
		return asAtom, true
	case p.Name == "codes":
		return asCodes, true
	case p.Name == "chars":
		return asChars, true
	}
	return 0, false
}

func unifySink(m *Machine, sink Term, text string) bool {
	form, ok := sinkForm(m, sink)
	return ok && form.unify(m, m.Args(m.Deref(sink))[0], text)
}
