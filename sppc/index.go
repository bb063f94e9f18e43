package sppc

import (
	"bytes"
	"context"
	"errors"
	"fmt"
)

const (
	indexMagic = "SPPX\r\n"
	keyBits    = 40
	// runLength is how many postings are sorted in memory at once.
	runLength = 1 << 21
)

// ErrStaleIndex says that an index was built from other records than its file now has.
var ErrStaleIndex = errors.New("the index is stale: the file has changed since it was built")

// IndexPath returns the name of a file's index.
func IndexPath(path string) string { return path + ".idx" }

func openIndex(data *store) (*store, error) {
	index, err := openStore(IndexPath(data.path), indexMagic, "an SPPC index")
	if err == nil && index.Digest != data.Digest {
		index.file.Close()
		return nil, fmt.Errorf("%s: %w", index.path, ErrStaleIndex)
	}
	return index, err
}

// hashed continues a 64-bit FNV-1a hash.
func hashed[T string | []byte](hash uint64, text T) uint64 {
	for i := range len(text) {
		hash = (hash ^ uint64(text[i])) * 1099511628211
	}
	return hash
}

// nameHash takes a record's start, from SOR to EONF.
func nameHash(name []byte) uint64 { return hashed(14695981039346656037, name) }

// keyOf is the key of a value in a field, or in the list there. Values that
// share a key cost only time, since each record that is found is then matched.
func keyOf[T string | []byte](name uint64, field int, value T) uint64 {
	hash := hashed(name+uint64(field)<<32, value)
	return (hash ^ hash>>32) * 0x9E3779B97F4A7C15 >> (64 - keyBits)
}

// BuildIndex writes the index of a file, from each field's value and each member
// of a list to the records that hold it. It sorts on disk, beside the file, so
// its memory is bounded. The index appears in one step, or not at all.
func BuildIndex(ctx context.Context, path string) error { return buildIndex(ctx, path, runLength) }

func buildIndex(ctx context.Context, path string, runLength int) error {
	f, err := Open(path)
	if err != nil {
		return err
	}
	defer f.Close()
	scratch, err := newDraft(IndexPath(path))
	if err != nil {
		return err
	}
	defer scratch.discard()
	b := indexBuilder{runs: pageWriter{draft: scratch}, store: &store{file: scratch.file, path: scratch.path}}
	for block, r := int64(0), f.reader(); block < r.Parts; block++ {
		data, _, _, err := r.blocks(block, block+1)
		if err = errors.Join(err, ctx.Err()); err != nil {
			return err
		}
		if b.addBlock(data, uint64(block)*blockSize); len(b.postings) >= runLength {
			b.endRun()
		}
	}
	if b.endRun(); scratch.Flush() != nil {
		return fileError(scratch.path, scratch.Flush())
	}
	f.Close() // some systems cannot replace the old index while it is open
	return b.mergeRuns(ctx, f.data.Digest)
}

type indexBuilder struct {
	postings, spare []posting
	runs            pageWriter
	store           *store
	cursors         []*cursor
}

func (b *indexBuilder) addBlock(data []byte, address uint64) {
	next := address
	for record := range bytes.Lines(data) { // EOR is a line feed
		start := bytes.IndexByte(record, sor)
		if address, next = next+uint64(start), next+uint64(len(record)); start < 0 {
			break
		}
		fields := start + bytes.IndexByte(record[start:], eonf) + 1
		name, rest := nameHash(record[start:fields]), record[fields:]
		for field, end := 0, bytes.IndexByte(rest, eof); end >= 0; field, end = field+1, bytes.IndexByte(rest, eof) {
			items, isList := members(rest[:end])
			if !isList || len(items) == 0 {
				items = rest[:end]
			}
			for len(items) > 0 {
				n := valueLength(items)
				if atom, isCompound := nameOf(nil, items[:n]); isCompound {
					b.postings = append(b.postings, posting{keyOf(name, field, atom), address})
				}
				b.postings, items = append(b.postings, posting{keyOf(name, field, items[:n]), address}), items[n:]
			}
			rest = rest[end+1:]
		}
	}
}

// endRun writes the postings in order. They came by address, which a radix sort keeps.
func (b *indexBuilder) endRun() {
	const digitBits = 10
	if cap(b.spare) < len(b.postings) {
		b.spare = make([]posting, cap(b.postings))
	}
	from, to := b.postings, b.spare[:len(b.postings)]
	for shift := 0; shift < keyBits; shift += digitBits {
		var places [1 << digitBits]int
		for _, p := range from {
			places[p.key>>shift%(1<<digitBits)]++
		}
		total := 0
		for digit, count := range places {
			places[digit], total = total, total+count
		}
		for _, p := range from {
			place := &places[p.key>>shift%(1<<digitBits)]
			to[*place] = p
			*place++
		}
		from, to = to, from
	}
	first := b.runs.pages
	for _, p := range from {
		b.runs.add(p)
	}
	b.runs.endPage()
	b.postings, b.cursors = b.postings[:0], append(b.cursors, &cursor{store: b.store, page: first, limit: b.runs.pages})
}

func (b *indexBuilder) mergeRuns(ctx context.Context, of digest) error {
	index, err := newDraft(b.store.path)
	if err != nil {
		return err
	}
	defer index.discard()
	var runs cursors
	for _, c := range b.cursors {
		if c.next() {
			runs.Push(c)
		} else if c.err != nil {
			return c.err
		}
	}
	w := pageWriter{draft: index}
	err = runs.merge(func(p posting) bool {
		w.add(p)
		return w.items%4096 != 0 || ctx.Err() == nil
	})
	if err = errors.Join(err, ctx.Err()); err != nil {
		return err
	}
	w.endPage()
	return index.commit(header{Size: headerSize + w.pages*pageSize, Parts: w.pages, Items: w.items, Digest: of}.encode(indexMagic))
}
