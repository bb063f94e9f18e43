package sppc

import (
	"container/heap"
	"encoding/binary"
)

// An index is postings in order, on pages that can each be checked and read alone:
//
//	checksum  length  posting...  zeros
//
// A posting is two varints: its key less the one before, and its address, less
// the one before if the key is the same.
const (
	pageSize   = 2048
	pageHeader = 6
)

// posting says that the record at an address may hold the value that has a key.
// An address is a block's number times blockSize, plus the offset in that block.
type posting struct{ key, address uint64 }

type pageWriter struct {
	draft        *draft
	page         []byte
	last         posting
	pages, items int64
}

func (w *pageWriter) add(p posting) {
	if len(w.page)+2*binary.MaxVarintLen64 > pageSize {
		w.endPage()
	}
	if len(w.page) == 0 {
		w.page, w.last = append(w.page, make([]byte, pageHeader)...), posting{}
	}
	if p.key != w.last.key {
		w.last.address = 0
	}
	w.page = binary.AppendUvarint(binary.AppendUvarint(w.page, p.key-w.last.key), p.address-w.last.address)
	w.last = p
	w.items++
}

// endPage leaves errors for the draft's Flush.
func (w *pageWriter) endPage() {
	if len(w.page) == 0 {
		return
	}
	binary.LittleEndian.PutUint16(w.page[4:], uint16(len(w.page)))
	w.page = append(w.page, make([]byte, pageSize-len(w.page))...)
	binary.LittleEndian.PutUint32(w.page, pageChecksum(w.page, w.pages))
	w.draft.Write(w.page)
	w.page = w.page[:0]
	w.pages++
}

// pageChecksum also tells a page that is in the wrong place.
func pageChecksum(page []byte, number int64) uint32 { return checksum(page[4:]) ^ uint32(number) }

// cursor reads the postings on a range of pages.
type cursor struct {
	posting
	store        *store
	page, limit  int64
	buffer, rest []byte
	err          error
}

func (c *cursor) next() bool {
	if len(c.rest) == 0 && (c.page >= c.limit || !c.turnTo(c.page)) {
		return false
	}
	key, n := binary.Uvarint(c.rest)
	address, m := binary.Uvarint(c.rest[max(n, 0):])
	if n <= 0 || m <= 0 {
		return c.damaged(c.page - 1)
	}
	if c.rest = c.rest[n+m:]; key != 0 {
		c.address = 0
	}
	c.key, c.address = c.key+key, c.address+address
	return true
}

func (c *cursor) turnTo(page int64) bool {
	if c.buffer, c.err = c.store.read(c.buffer, headerSize+page*pageSize, pageSize); c.err != nil {
		return false
	}
	length := binary.LittleEndian.Uint16(c.buffer[4:])
	if binary.LittleEndian.Uint32(c.buffer) != pageChecksum(c.buffer, page) || length <= pageHeader || length > pageSize {
		return c.damaged(page)
	}
	c.posting, c.rest, c.page = posting{}, c.buffer[pageHeader:length], page+1
	return true
}

func (c *cursor) damaged(page int64) bool {
	c.err = c.store.damage(headerSize+page*pageSize, "the index is damaged; build it again, or delete it")
	return false
}

// cursors is a heap of cursors that each stand at a posting.
type cursors struct {
	all []*cursor
	// byAddress ignores the keys.
	byAddress bool
}

func (h *cursors) Len() int      { return len(h.all) }
func (h *cursors) Swap(i, j int) { h.all[i], h.all[j] = h.all[j], h.all[i] }
func (h *cursors) Push(c any)    { h.all = append(h.all, c.(*cursor)) }

func (h *cursors) Pop() any {
	last := h.all[len(h.all)-1]
	h.all = h.all[:len(h.all)-1]
	return last
}

func (h *cursors) Less(i, j int) bool {
	a, b := h.all[i], h.all[j]
	if h.byAddress || a.key == b.key {
		return a.address < b.address
	}
	return a.key < b.key
}

// merge visits postings in order, until visit returns false. By address, each cursor keeps to its key.
func (h *cursors) merge(visit func(posting) bool) error {
	for heap.Init(h); len(h.all) > 0; {
		c := h.all[0]
		if !visit(c.posting) {
			break
		}
		switch key := c.key; {
		case c.next() && (!h.byAddress || c.key == key):
			heap.Fix(h, 0)
		case c.err != nil:
			return c.err
		default:
			heap.Pop(h)
		}
	}
	return nil
}
