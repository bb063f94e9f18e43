package sppc

import (
	"crypto/sha256"
	"encoding/binary"
	"hash"
)

// Writer writes a file. Until Commit succeeds, any old file of that name stays as it was.
type Writer struct {
	draft        *draft
	header       header
	digest       hash.Hash
	block, table []byte
}

// Create starts a file. The caller closes the writer.
func Create(path string) (*Writer, error) {
	d, err := newDraft(path)
	if err != nil {
		return nil, err
	}
	return &Writer{draft: d, header: header{Size: headerSize}, digest: sha256.New(), block: []byte{sod}}, nil
}

// Add appends a fact. One that is refused leaves no trace.
func (w *Writer) Add(fact Fact) error {
	block, err := appendRecord(w.block, fact)
	if err != nil {
		return err
	}
	w.header.Items++
	if w.block = block; len(block) >= blockSize {
		return w.endBlock()
	}
	return nil
}

func (w *Writer) endBlock() error {
	w.header.Size += int64(len(w.block))
	w.header.Parts++
	w.table = binary.LittleEndian.AppendUint64(w.table, uint64(w.header.Size))
	w.table = binary.LittleEndian.AppendUint32(w.table, checksum(w.block))
	w.digest.Write(w.block)
	_, err := w.draft.Write(w.block)
	w.block = w.block[:0]
	return fileError(w.draft.path, err)
}

// Commit finishes the file, and puts it in place in one step.
func (w *Writer) Commit() error {
	w.block = appendHigh(w.block, eod)
	if err := w.endBlock(); err != nil {
		return err
	}
	w.draft.Write(w.table) // commit reports a failure
	w.header.Size += int64(len(w.table))
	w.header.Digest = digest(w.digest.Sum(nil))
	return w.draft.commit(w.header.encode(dataMagic))
}

// Close throws away what has not been committed.
func (w *Writer) Close() { w.draft.discard() }
