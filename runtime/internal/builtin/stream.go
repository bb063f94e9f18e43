package builtin

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"strings"
	"sync"
	"unicode/utf8"
)

const bufferSize = 32 << 10

// stream is a source or a sink. Its methods need mu held, except where they say otherwise.
type stream struct {
	// These never change.
	table      *streamTable
	number     int
	mode       string // read, write or append
	file       *os.File
	reposition bool
	source     io.Reader
	sink       io.Writer // nil for an output stream that collects its text

	mu             sync.Mutex
	binary, closed bool
	eofAction      string
	position

	unread         string
	drained, ended bool // the source has no more; a read has met the end
	mayHaveBOM     bool
	// arriving is a read of the source that a cancelled query left under way.
	arriving chan chunk

	unwritten             []byte
	examined, interactive bool
	// release stops watching the query that a collecting stream belongs to.
	release func() bool
}

// position counts from zero.
type position struct{ offset, line, column int }

func (p *position) advance(text string) {
	p.offset += len(text)
	for i := range len(text) {
		switch c := text[i]; {
		case c == '\n':
			p.line, p.column = p.line+1, 0
		case c == '\t':
			p.column = p.column | 7 + 1
		case c == '\r':
			p.column = 0
		case utf8.RuneStart(c):
			p.column++
		}
	}
}

func (st *stream) isInput() bool { return st.source != nil }

// Write takes the lock itself.
func (st *stream) Write(text []byte) (int, error) {
	st.mu.Lock()
	defer st.mu.Unlock()
	return len(text), st.write(string(text))
}

func (st *stream) write(text string) error {
	if len(st.unwritten) == 0 && st.sink != nil {
		st.table.dirtied.Add(1)
	}
	st.unwritten = append(st.unwritten, text...)
	st.advance(text)
	if st.number == userError {
		return errors.Join(st.table.standard[userOutput].lockAndFlush(), st.flush())
	}
	if len(st.unwritten) >= bufferSize || strings.IndexByte(text, '\n') >= 0 && st.isTerminal() {
		return st.flush()
	}
	return nil
}

func (st *stream) put(m *Machine, text string) bool {
	checkIO(m, st.write(text))
	if st.sink == nil {
		m.CheckMemory(int64(len(st.unwritten)))
	}
	return true
}

func (st *stream) isTerminal() bool {
	if file, ok := st.sink.(*os.File); ok && !st.examined {
		if info, err := file.Stat(); err == nil && info.Mode()&fs.ModeCharDevice != 0 {
			null, err := os.Stat(os.DevNull)
			st.interactive = err != nil || !os.SameFile(info, null)
		}
	}
	st.examined = true
	return st.interactive
}

func (st *stream) flush() error {
	if len(st.unwritten) == 0 || st.sink == nil {
		return nil
	}
	_, err := st.sink.Write(st.unwritten)
	if st.unwritten = st.unwritten[:0]; cap(st.unwritten) > 4*bufferSize {
		st.unwritten = nil
	}
	return err
}

func (st *stream) lockAndFlush() error {
	st.mu.Lock()
	defer st.mu.Unlock()
	return st.flush()
}

type chunk struct {
	text string
	err  error
}

func readChunk(source io.Reader, size int) chunk {
	buffer := make([]byte, size)
	n, err := io.ReadAtLeast(source, buffer, 1)
	return chunk{string(buffer[:n]), err}
}

// nextChunk reads the source. A terminal or a pipe may never answer, so a query that can be cancelled waits aside.
func (st *stream) nextChunk(m *Machine) chunk {
	// Growing with what is waiting keeps the work on one long clause linear.
	size, cancelled := max(bufferSize, len(st.unread)), m.Context().Done()
	if st.arriving == nil {
		if cancelled == nil {
			return readChunk(st.source, size)
		}
		arriving := make(chan chunk, 1)
		st.arriving = arriving
		go func() { arriving <- readChunk(st.source, size) }()
	}
	var next chunk
	select {
	case next = <-st.arriving:
		st.arriving = nil
	case <-cancelled:
		awaitInterrupt(m)
	}
	return next
}

// fill adds to the unread text, and reports whether the source had more.
func (st *stream) fill(m *Machine) bool {
	if st.drained {
		return false
	}
	if st.number == userInput {
		checkIO(m, st.table.standard[userOutput].lockAndFlush())
	}
	m.Poll()
	m.CheckMemory(2 * int64(len(st.unread)))
	next := st.nextChunk(m)
	if st.drained = next.err == io.EOF; !st.drained {
		checkIO(m, next.err)
	}
	const bom = "\uFEFF"
	if st.unread += next.text; st.mayHaveBOM && strings.HasPrefix(st.unread, bom) {
		st.unread, st.offset = st.unread[len(bom):], len(bom)
	}
	st.mayHaveBOM = false
	return !st.drained
}

func (st *stream) atEnd(m *Machine) bool {
	for st.unread == "" && st.fill(m) {
	}
	return st.unread == ""
}

func (st *stream) take(size int) string {
	text := st.unread[:size]
	st.unread = st.unread[size:]
	st.advance(text)
	return text
}

// peek returns the next character, or byte, and its size. At the end it returns -1 and 0.
func (st *stream) peek(m *Machine) (r rune, size int) {
	switch {
	case st.atEnd(m):
		return -1, 0
	case st.binary || st.unread[0] < utf8.RuneSelf:
		return rune(st.unread[0]), 1
	}
	for !utf8.FullRuneInString(st.unread) && st.fill(m) {
	}
	return utf8.DecodeRuneInString(st.unread)
}

func (st *stream) seek(to position) error {
	if err := st.flush(); err != nil {
		return err
	}
	if st.arriving != nil {
		<-st.arriving
	}
	st.position, st.unread, st.drained, st.ended, st.arriving = to, "", false, false, nil
	st.mayHaveBOM = to.offset == 0 && !st.binary
	_, err := st.file.Seek(int64(to.offset), io.SeekStart)
	return err
}
