package sppc

import "context"

// Image is a query as the paper's controller holds it: a record in which IGNF
// stands for each field that does not matter.
type Image struct{ tokens []byte }

// NewImage returns an image. A zero Value is a field that does not matter.
func NewImage(name string, fields ...Value) Image {
	tokens := appendName(nil, name)
	for _, field := range fields {
		if field == (Value{}) {
			tokens = append(tokens, ignf)
		}
		tokens = append(append(tokens, field.encoded...), eof)
	}
	return Image{append(tokens, eor)}
}

// Reference returns the records that match an image, as the machine of the
// paper's section 4.1.1 finds them. It is the definition that Scan and Select are held to.
func (f *File) Reference(ctx context.Context, image Image) Records {
	return records(func(yield func(Record) bool) error {
		if image.tokens == nil {
			return nil
		}
		c := controller{ctx: ctx, disk: f.reader(), buffer: image.tokens, pass: yield}
		defer f.readers.Put(c.disk)
		for s := c.step(start); s != start; {
			s = c.step(s)
		}
		return c.err
	})
}

// state has the paper's numbers.
type state int

const (
	start         state = 1 + iota
	awaitRecord         // latch a word between records
	findRecord          // is it SOR, or EOD?
	beginWord           // is the low byte to be ignored, or compared?
	ignoreWord          // look for the ignored field's EOF in both bytes
	compareLow          // compare the low byte
	awaitIgnored        // latch a word of an ignored field
	awaitField          // latch the word after an ignored field
	beginHigh           // is the high byte to be ignored, or compared?
	awaitRejected       // latch a word of a record that does not match
	compareHigh         // compare the high byte
	ignoreHigh          // look for the ignored field's EOF in the high byte
	findEnd             // look for the EOR of a record that does not match
	awaitMatching       // latch a word of a record that matches so far
)

// controller is the paper's device, with these slips of its pseudocode mended:
//
//  1. State 6 went on to 11, and state 14 to 6, so an IGNF that follows a name
//     or a compared field was itself compared, and never matched. They go on to 9 and 4, which test for it.
//  2. States 5 and 12 looked only for EOF, so ignoring a field that a short
//     record lacks ran on into the next record. They stop at EOR.
//  3. An image has no BBB, and cannot have, since an ignored field may be of
//     either parity. State 6 compared it, and so lost half of the matches. It skips it.
//  4. The second sample record of Appendix A has no EOF after its only field,
//     and the first no BBB. Every field ends with EOF, and any record may need BBB.
type controller struct {
	ctx context.Context
	// buffer holds the image, and pointer is the place of its next token.
	buffer  []byte
	pointer int
	lo, hi  byte

	// memory holds the blocks before nextBlock, from offset in the file. The next word is at address.
	disk              *blockReader
	memory            []byte
	offset, nextBlock int64
	address, record   int

	pass func(Record) bool
	err  error
}

func (c *controller) step(s state) state {
	token := c.buffer[c.pointer]
	switch s {
	case start:
		c.pointer = 0
		return awaitRecord
	case awaitRecord:
		return c.latch(findRecord)
	case findRecord:
		switch {
		case c.lo == sor:
			c.record = c.address - 2
			return beginWord
		case c.hi == sor:
			c.record = c.address - 1
			return beginWord
		case c.lo == eod || c.hi == eod:
			return start
		}
		return awaitRecord
	case beginWord:
		switch {
		case token == ignf:
			return c.advance(ignoreWord)
		case c.hi == sor:
			return compareHigh
		}
		return compareLow
	case ignoreWord:
		switch {
		case c.lo == eof:
			return c.advance(beginHigh)
		case c.hi == eof:
			return c.advance(awaitField)
		case c.hi == eor: // slip 2
			return c.reject()
		}
		return awaitIgnored
	case compareLow:
		switch c.lo {
		case bbb: // slip 3
			return compareHigh
		case eor:
			return c.reject()
		case token:
			return c.advance(beginHigh) // slip 1
		}
		return c.reject()
	case awaitIgnored:
		return c.latch(ignoreWord)
	case awaitField:
		return c.latch(beginWord)
	case beginHigh:
		if token == ignf {
			return c.advance(ignoreHigh)
		}
		return compareHigh
	case awaitRejected:
		return c.latch(findEnd)
	case compareHigh:
		switch {
		case token != c.hi:
			return c.reject()
		case token != eor:
			return c.advance(awaitMatching)
		case c.pass(Record{c.offset + int64(c.record), c.memory[c.record:c.address], c.disk.path}):
			c.pointer = 0
			return awaitRecord
		}
		return start
	case ignoreHigh:
		switch c.hi {
		case eof:
			return c.advance(awaitField)
		case eor: // slip 2
			return c.reject()
		}
		return awaitIgnored
	case findEnd:
		switch {
		case c.hi == eor:
			return awaitRecord
		case c.lo == eor:
			c.err = c.disk.damage(c.offset+int64(c.address-2), "EOR is on the low byte of a word")
			return start
		}
		return awaitRejected
	default: // awaitMatching
		return c.latch(beginWord) // slip 1
	}
}

func (c *controller) advance(next state) state {
	c.pointer++
	return next
}

func (c *controller) reject() state {
	c.pointer = 0
	return findEnd
}

// latch takes the next word from the disk.
func (c *controller) latch(next state) state {
	for c.address+2 > len(c.memory) {
		if next != findRecord || c.nextBlock == c.disk.Parts {
			c.err = c.disk.damage(c.offset+int64(c.address), "a block ends inside a record, or the last has no EOD")
		} else if c.err = c.ctx.Err(); c.err == nil {
			c.memory, c.offset, c.nextBlock, c.err = c.disk.blocks(c.nextBlock, c.disk.Parts)
		}
		if c.address = 0; c.err != nil {
			return start
		}
	}
	c.lo, c.hi = c.memory[c.address], c.memory[c.address+1]
	c.address += 2
	return next
}
