package sppc

import (
	"bytes"
	"context"
	"errors"
	"math"
	"sort"
)

// Select returns the records that match. It goes through the index, unless there
// is none, the query has no condition, or so many records match that a scan is faster.
func (f *File) Select(ctx context.Context, q Query) Records {
	return records(func(yield func(Record) bool) error {
		m, err := q.matcher()
		if err != nil {
			return err
		}
		if f.index == nil || len(m.tests) == 0 {
			return f.scan(ctx, m, yield)
		}
		found, estimate, err := f.rarest(m)
		if err != nil {
			return err
		}
		if estimate > f.data.Parts/2 && estimate > postingsPerPage {
			return f.scan(ctx, m, yield)
		}
		return f.fetch(ctx, m, found, yield)
	})
}

// postingsPerPage is about how many of one key a page holds.
const postingsPerPage = pageSize / 4

// rarest returns the postings of the condition that has fewest, and about how many they are.
func (f *File) rarest(m *matcher) (best *cursors, fewest int64, err error) {
	name := nameHash(m.name)
	fewest = math.MaxInt64
	for _, t := range m.tests {
		found, estimate := &cursors{byAddress: true}, int64(0)
		for _, v := range t.Values {
			value := v.encoded
			if items, isList := members(value); isList && !t.Member && items != "" {
				value = items[:valueLength(items)] // a whole list is found by its first member
			}
			c, count, err := f.index.seek(keyOf(name, t.Field, value))
			if err != nil {
				return nil, 0, err
			}
			if count > 0 {
				found.Push(c)
			}
			if estimate += count; estimate >= fewest {
				break
			}
		}
		if estimate < fewest {
			best, fewest = found, estimate
		}
		if fewest <= 1 {
			break
		}
	}
	return best, fewest, nil
}

// seek returns a cursor at a key's first posting, and about how many it has.
func (s *store) seek(key uint64) (c *cursor, count int64, err error) {
	c = &cursor{store: s, limit: s.Parts}
	// pageFrom finds the first page that starts with that key or a later one.
	pageFrom := func(c *cursor, key uint64, first int64) int64 {
		return first + int64(sort.Search(int(s.Parts-first), func(i int) bool {
			return c.err != nil || !c.turnTo(first+int64(i)) || !c.next() || c.key >= key
		}))
	}
	if c.page, c.rest = max(pageFrom(c, key, 0)-1, 0), nil; c.err != nil {
		return nil, 0, c.err
	}
	found := c.next()
	for found && c.key < key {
		found = c.next()
	}
	if !found || c.key != key {
		return nil, 0, c.err
	}
	ahead := *c
	for count = 1; len(ahead.rest) > 0 && ahead.next() && ahead.key == key; {
		count++
	}
	if ahead.key == key && ahead.err == nil {
		ahead.buffer = nil
		count += max(0, pageFrom(&ahead, key+1, c.page)-c.page-1) * postingsPerPage
	}
	return c, count, ahead.err
}

// fetch reads the blocks that the postings lead to, and matches their records.
func (f *File) fetch(ctx context.Context, m *matcher, found *cursors, yield func(Record) bool) error {
	r := f.reader()
	defer f.readers.Put(r)
	var data []byte
	var offset, next int64
	var failure error
	previous := uint64(math.MaxUint64)
	err := found.merge(func(p posting) bool {
		if p.address == previous {
			return true
		}
		previous = p.address
		block, start := int64(p.address/blockSize), int(p.address%blockSize)
		if block+1 != next && block < r.Parts {
			if failure = ctx.Err(); failure == nil {
				data, offset, next, failure = r.blocks(block, block+1)
			}
		}
		length := bytes.IndexByte(data[min(start, len(data)):], eor)
		if failure == nil && (block >= r.Parts || length < 0 || data[start] != sor) {
			failure = f.index.damage(0, "the index leads to no record; build it again, or delete it")
		}
		if failure != nil {
			return false
		}
		record := data[start : start+length+1]
		return !m.matches(record) || yield(Record{offset + int64(start), record, r.path})
	})
	return errors.Join(err, failure)
}
