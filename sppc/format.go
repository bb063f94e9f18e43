package sppc

import (
	"encoding/binary"
	"fmt"
	"hash/crc32"
)

// The control codes. EOR is a line feed, so that tools for text see one record a line.
const (
	sod  = 0x01 // start of data
	sor  = 0x02 // start of record
	eonf = 0x03 // end of name field
	eod  = 0x04 // end of data
	eos  = 0x05 // end of string
	eof  = 0x06 // end of field
	eor  = 0x0A // end of record
	sbc  = 0x0E // start of bracketed constant
	ebc  = 0x0F // end of bracketed constant
	bbb  = 0x10 // blank, which puts EOR or EOD on the high byte of a word
	ignf = 0x11 // ignore next field; only in a query image

	// These are not in the paper.
	integerMark = 0x12
	floatMark   = 0x13
	escape      = 0x1B // the next byte, less escapeShift, is text
	escapeShift = 0x40
	firstText   = 0x20
)

const (
	dataMagic = "SPPC\r\n"
	version   = 1

	// A block ends with the first record that brings it to blockSize.
	blockSize = 1 << 13
	// entrySize is that of a block's entry in the table: its end and its checksum.
	entrySize = 12

	// MaxRecord is the size of the largest record, in bytes.
	MaxRecord = 1 << 24
	// MaxDepth is how deeply lists and compounds may nest.
	MaxDepth = 1000
)

// digest is the SHA-256 of a file's records.
type digest = [32]byte

// header starts a data file, and an index too.
type header struct {
	Magic   [6]byte
	Version uint16
	// Size is that of the whole file. Parts counts blocks or pages, and Items records or postings.
	Size, Parts, Items int64
	Digest             digest
	Checksum           uint32
}

const headerSize = 68

func checksum(data []byte) uint32 { return crc32.Checksum(data, crc32.MakeTable(crc32.Castagnoli)) }

func (h header) encode(magic string) []byte {
	h.Magic, h.Version = [6]byte([]byte(magic)), version
	data, _ := binary.Append(nil, binary.LittleEndian, h) // fails only for a type of no fixed size
	return binary.LittleEndian.AppendUint32(data[:headerSize-4], checksum(data[:headerSize-4]))
}

// DamageError says that a file is not as it was written.
type DamageError struct {
	Path   string
	Offset int64
	Reason string
}

func (e *DamageError) Error() string {
	return fmt.Sprintf("%s: offset %d: %s", e.Path, e.Offset, e.Reason)
}
