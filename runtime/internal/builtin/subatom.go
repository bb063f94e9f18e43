package builtin

import (
	"strings"
	"unicode/utf8"

	"github.com/login-lang/loginc/runtime/internal/argument"
	"github.com/login-lang/loginc/runtime/internal/machine"
)

// cutting is the search of one call of sub_atom/5. Lengths count characters, and are -1 where they are free.
type cutting struct {
	text, part    string
	hasPart       bool
	count         int
	length, after int
	// from is the start to try, at byte offset, and last is the last start that fits.
	from, offset, last int
	// size is the length to try, where it is free.
	size int
}

// parts is sub_atom(Text, Before, Length, After, Part).
func (read textReader) parts(_ *System, m *Machine, args []Term) machine.Answers {
	c := cutting{text: read(m, args[0]), hasPart: !argument.IsUnknown(m, args[4])}
	if c.count = utf8.RuneCountInString(c.text); c.hasPart {
		c.part = read(m, args[4])
	}
	var given [3]int
	for i := range given {
		if given[i] = -1; !argument.IsUnknown(m, args[1+i]) {
			if given[i] = argument.Int(m, args[1+i]); given[i] < 0 || given[i] > c.count {
				return nil
			}
		}
	}
	if c.length, c.after = given[1], given[2]; c.hasPart {
		c.length = utf8.RuneCountInString(c.part)
	}
	c.last = c.count - max(c.length, 0) - max(c.after, 0)
	if before := given[0]; before >= 0 {
		c.from, c.last = before, min(before, c.last)
	} else if c.length >= 0 && c.after >= 0 {
		c.from = max(c.last, 0)
	}
	if c.offset = c.skip(0, c.from); !c.seek() {
		return nil
	}
	if c.part != "" && c.from < c.last && !strings.Contains(c.text[c.offset+1:], c.part) {
		c.last = c.from
	}
	if c.from == c.last && (c.length >= 0 || c.after >= 0) {
		ok, _ := c.answer(m, args)
		return m.OnlyAnswer(ok)
	}
	if !m.Deref(args[0]).IsAtom() || c.hasPart && !m.Deref(args[4]).IsAtom() {
		m.Hold(&machine.Bulk{Size: int64(len(c.text) + len(c.part))})
	}
	kept := c
	return kept.answer
}

// skip returns the offset that is some characters after another.
func (c *cutting) skip(offset, characters int) int {
	if c.count == len(c.text) {
		return offset + characters
	}
	for ; characters > 0; characters-- {
		_, size := utf8.DecodeRuneInString(c.text[offset:])
		offset += size
	}
	return offset
}

// seek moves on to a start that fits, so that the last answer leaves no choice point.
func (c *cutting) seek() bool {
	if !c.hasPart || c.from > c.last {
		return c.from <= c.last
	}
	rest := c.text[c.offset:]
	if c.from == c.last {
		return strings.HasPrefix(rest, c.part)
	}
	at := strings.Index(rest, c.part)
	if at < 0 {
		return false
	}
	c.from, c.offset = c.from+utf8.RuneCountInString(rest[:at]), c.offset+at
	return c.from <= c.last
}

func (c *cutting) answer(m *Machine, args []Term) (ok, more bool) {
	start, offset, size := c.from, c.offset, c.size
	if c.length >= 0 {
		size = c.length
	} else if c.after >= 0 {
		size = c.count - start - c.after
	}
	if c.size++; c.length >= 0 || c.after >= 0 || start+c.size > c.count {
		c.from, c.offset, c.size = start+1, c.skip(offset, 1), 0
	}
	ok = m.Unify(args[1], integer(start)) && m.Unify(args[2], integer(size)) && m.Unify(args[3], integer(c.count-start-size)) &&
		(c.hasPart || argument.UnifyText(m, args[4], c.text[offset:c.skip(offset, size)]))
	return ok, c.seek()
}
