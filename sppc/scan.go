package sppc

import (
	"bytes"
	"context"
	"iter"
	"runtime"
	"sync"
)

const (
	// A chunk is read at once, and is small enough to stay in a core's cache
	// for its checksums and its search.
	chunkBlocks = 16
	// A share is what a worker scans before it reports.
	shareBlocks = 32 * chunkBlocks
	// A worker also reports when its matches take this many bytes.
	batchSize = 1 << 17
	// sampleShare of a file, up to maxSample bytes, is studied to choose the needles.
	sampleShare, maxSample = 256, 1 << 16
)

// Records is a stream of records in file order. An error is its last item.
type Records = iter.Seq2[Record, error]

// All returns every record.
func (f *File) All(ctx context.Context) Records {
	return records(func(yield func(Record) bool) error { return f.scan(ctx, &matcher{}, yield) })
}

// Scan returns the records that match, by reading the whole file on every core.
// It reads only a little ahead of what has been asked for.
func (f *File) Scan(ctx context.Context, q Query) Records {
	return records(func(yield func(Record) bool) error {
		m, err := q.matcher()
		if err != nil {
			return err
		}
		return f.scan(ctx, m, yield)
	})
}

// records makes a stream of a search, which returns nil once yield has returned false.
func records(search func(yield func(Record) bool) error) Records {
	return func(yield func(Record, error) bool) {
		if err := search(func(r Record) bool { return yield(r, nil) }); err != nil {
			yield(Record{}, err)
		}
	}
}

type scanner struct {
	*File
	*matcher
	// needles is nil if every record is to be tried.
	needles []needle
}

// scan starts gently, for a small file or an early stop: it takes the first
// block without needles, and the first share without goroutines.
func (f *File) scan(ctx context.Context, m *matcher, yield func(Record) bool) error {
	s, blocks := &scanner{File: f, matcher: m}, f.data.Parts
	r := f.reader()
	defer f.readers.Put(r)
	if more, err := s.stretch(ctx, r, 0, 1, yield); !more || blocks <= 1 {
		return err
	}
	if m.name != nil {
		sample, _, _, err := r.blocks(0, min(maxSample/blockSize, 1+blocks/sampleShare))
		if err != nil {
			return err
		}
		s.needles = m.needles(sample[:min(int64(len(sample)), maxSample, max(f.data.Size/sampleShare, 512))])
	}
	if more, err := s.stretch(ctx, r, 1, shareBlocks, yield); !more || blocks <= shareBlocks {
		return err
	}
	return s.inParallel(ctx, yield)
}

// stretch yields the matches in a range of blocks, and reports whether to go on.
func (s *scanner) stretch(ctx context.Context, r *blockReader, block, limit int64, yield func(Record) bool) (bool, error) {
	for limit = min(limit, r.Parts); block < limit; {
		if err := ctx.Err(); err != nil {
			return false, err
		}
		data, offset, next, err := r.blocks(block, limit)
		if err != nil || !s.search(data, offset, yield) {
			return false, err
		}
		block = next
	}
	return true, nil
}

// search yields the matches in some whole blocks.
func (s *scanner) search(data []byte, offset int64, yield func(Record) bool) bool {
	// ahead has, for each needle, one more than the place where it is next found.
	var ahead [fewValues]int
	for from := 0; from < len(data); {
		hit := from
		if s.needles != nil {
			hit = len(data)
			for i := range s.needles {
				if ahead[i] <= from {
					ahead[i] = s.needles[i].find(data, from) + 1
				}
				hit = min(hit, ahead[i]-1)
			}
		}
		length := bytes.IndexByte(data[hit:], eor)
		if length < 0 {
			break
		}
		start := from + bytes.LastIndexByte(data[from:hit], eor) + 1
		if data[start] == sod {
			start++
		}
		from = hit + length + 1
		if record := data[start:from]; s.matches(record) && !yield(Record{offset + int64(start), record, s.data.path}) {
			return false
		}
	}
	return true
}

// batch is a worker's report.
type batch struct {
	data []byte
	// Record i is at offsets[i] in the file, and ends at ends[i] in data.
	offsets []int64
	ends    []int
	// endsShare is set on a share's last batch.
	endsShare bool
	err       error
}

// worker passes a few batches round, which bounds both its memory and its lead.
type worker struct{ full, empty chan *batch }

const batchesPerWorker = 4

// inParallel deals out the shares after the first in turn, and collects them in the same turn.
func (s *scanner) inParallel(outer context.Context, yield func(Record) bool) error {
	shares := (s.data.Parts + shareBlocks - 1) / shareBlocks
	workers := make([]worker, min(int64(runtime.GOMAXPROCS(0)), shares-1))
	var running sync.WaitGroup
	defer running.Wait()
	ctx, cancel := context.WithCancel(outer)
	defer cancel()
	for i := range workers {
		w := worker{make(chan *batch, batchesPerWorker), make(chan *batch, batchesPerWorker)}
		for range batchesPerWorker {
			w.empty <- &batch{}
		}
		workers[i] = w
		running.Go(func() { s.work(ctx, w, int64(i+1), int64(len(workers)), shares) })
	}
	for share := int64(1); share < shares; {
		w := workers[(share-1)%int64(len(workers))]
		b, working := <-w.full
		if !working {
			return ctx.Err()
		}
		start := 0
		for i, end := range b.ends {
			if !yield(Record{b.offsets[i], b.data[start:end], s.data.path}) {
				return nil
			}
			start = end
		}
		if b.err != nil {
			return b.err
		}
		if b.endsShare {
			share++
		}
		w.empty <- b
	}
	return nil
}

func (s *scanner) work(ctx context.Context, w worker, first, step, shares int64) {
	defer close(w.full)
	r := s.reader()
	defer s.readers.Put(r)
	b := <-w.empty
	report := func() bool {
		w.full <- b // there is room for every batch
		select {
		case b = <-w.empty:
			*b = batch{data: b.data[:0], offsets: b.offsets[:0], ends: b.ends[:0]}
			return true
		case <-ctx.Done():
			return false
		}
	}
	keep := func(record Record) bool {
		b.data, b.offsets = append(b.data, record.data...), append(b.offsets, record.Offset)
		b.ends = append(b.ends, len(b.data))
		return len(b.data) < batchSize || report()
	}
	for share := first; share < shares; share += step {
		more, err := s.stretch(ctx, r, share*shareBlocks, (share+1)*shareBlocks, keep)
		if !more && err == nil {
			return
		}
		if b.endsShare, b.err = true, err; !report() || !more {
			return
		}
	}
}
