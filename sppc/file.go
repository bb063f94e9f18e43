package sppc

import (
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"slices"
	"strings"
	"sync"
)

// store is an open file whose header is sound.
type store struct {
	header
	file *os.File
	path string
}

func openStore(path, magic, what string) (*store, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, fileError(path, err)
	}
	s := &store{file: file, path: path}
	if err := s.readHeader(magic, what); err != nil {
		file.Close()
		return nil, err
	}
	return s, nil
}

func (s *store) readHeader(magic, what string) error {
	info, err := s.file.Stat()
	if err != nil {
		return fileError(s.path, err)
	}
	data := make([]byte, headerSize)
	n, err := s.file.ReadAt(data, 0)
	if err != nil && err != io.EOF {
		return fileError(s.path, err)
	}
	binary.Decode(data, binary.LittleEndian, &s.header) // data has the header's size
	switch size := info.Size(); {
	case !strings.HasPrefix(magic, string(data[:min(n, len(magic))])):
		return s.damage(0, "this is not %s", what)
	case n < headerSize:
		return s.damage(size, "the file is cut short, inside its header")
	case s.Version != version:
		return s.damage(int64(len(magic)), "the format is version %d, and this program reads version %d", s.Version, version)
	case s.Checksum != checksum(data[:headerSize-4]) || s.Parts < 0 || s.Parts > (s.Size-headerSize)/entrySize:
		return s.damage(0, "the header is damaged")
	case size < s.Size:
		return s.damage(size, "the file is cut short; it was written with %d bytes", s.Size)
	case size > s.Size:
		return s.damage(s.Size, "%d bytes follow the end of the file as it was written", size-s.Size)
	}
	return nil
}

func (s *store) damage(offset int64, format string, args ...any) error {
	return &DamageError{s.path, offset, fmt.Sprintf(format, args...)}
}

// read reuses the buffer if it is large enough.
func (s *store) read(buffer []byte, offset, size int64) ([]byte, error) {
	buffer = slices.Grow(buffer[:0], int(size))[:size]
	n, err := s.file.ReadAt(buffer, offset)
	if err == io.EOF {
		return nil, s.damage(offset+int64(n), "the file was cut short while it was open")
	}
	return buffer, fileError(s.path, err)
}

// File is an open file of records. It is safe for concurrent use.
type File struct {
	data, index *store
	indexErr    error
	readers     sync.Pool // of *blockReader
}

// Open opens a file, with its index if it has one that can be used.
func Open(path string) (*File, error) {
	data, err := openStore(path, dataMagic, "an SPPC file")
	if err != nil {
		return nil, err
	}
	f := &File{data: data}
	f.readers.New = func() any { return &blockReader{store: data} }
	if f.index, err = openIndex(data); !errors.Is(err, fs.ErrNotExist) {
		f.indexErr = err
	}
	return f, nil
}

// Close closes the file.
func (f *File) Close() error {
	if f.index != nil {
		f.index.file.Close()
	}
	return f.data.file.Close()
}

// Len returns how many records there are.
func (f *File) Len() int64 { return f.data.Items }

// Indexed reports whether Select has an index to use. If there is an index that
// is set aside, the error says why: it is ErrStaleIndex, or the index cannot be read.
func (f *File) Indexed() (bool, error) { return f.index != nil, f.indexErr }

// blockReader reads blocks into a buffer of its own.
type blockReader struct {
	*store
	table, buffer []byte
}

func (f *File) reader() *blockReader { return f.readers.Get().(*blockReader) }

// blocks returns the first of those blocks and as many more as make a chunk,
// where they start in the file, and the number of the next.
func (r *blockReader) blocks(first, limit int64) (data []byte, offset, next int64, err error) {
	// A block starts where the one before it ends, so that entry is read too.
	tableStart, before := r.Size-r.Parts*entrySize, min(first, 1)
	at := tableStart + (first-before)*entrySize
	if r.table, err = r.read(r.table, at, (min(limit-first, chunkBlocks)+before)*entrySize); err != nil {
		return nil, 0, 0, err
	}
	entries, offset := r.table[before*entrySize:], int64(headerSize)
	if before > 0 {
		offset = int64(binary.LittleEndian.Uint64(r.table))
	}
	end, used := offset, 0
	for ; used < len(entries) && end-offset < 2*chunkBlocks*blockSize; used += entrySize {
		stop := int64(binary.LittleEndian.Uint64(entries[used:]))
		isLast := first+int64(used/entrySize) == r.Parts-1
		if offset < headerSize || stop <= end || stop > tableStart || stop-end > blockSize+MaxRecord || isLast != (stop == tableStart) {
			return nil, 0, 0, r.damage(at+before*entrySize+int64(used), "the table of blocks is damaged")
		}
		end = stop
	}
	if r.buffer, err = r.read(r.buffer, offset, end-offset); err != nil {
		return nil, 0, 0, err
	}
	start := offset
	for entry := range slices.Chunk(entries[:used], entrySize) {
		stop := int64(binary.LittleEndian.Uint64(entry))
		if checksum(r.buffer[start-offset:stop-offset]) != binary.LittleEndian.Uint32(entry[8:]) {
			return nil, 0, 0, r.damage(start, "the block of %d bytes that starts here does not match its checksum", stop-start)
		}
		start = stop
	}
	return r.buffer, offset, first + int64(used/entrySize), nil
}
