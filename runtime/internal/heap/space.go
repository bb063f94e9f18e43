package heap

const (
	// Cell 0 is never used, so that the zero Term is no term. Cell 1 receives the root of a term being built.
	resultCell Term = cellSize
	// FirstConstant is the number of the cell at which an image's constants start.
	FirstConstant = 2

	initialCells = 1 << 14
	// nurseryCells is the least that is allocated between two collections.
	nurseryCells = 1 << 18
	// overdraftCells is how far past a collection direct code may go before it gives up.
	overdraftCells = 1 << 22
	// pooledCells is the largest heap worth keeping for another query.
	pooledCells = 1 << 20
	// pooledBufferBytes is the most text that is.
	pooledBufferBytes = 1 << 16
	// directFrameBytes is a generous guess at a direct function's share of Go's stack.
	directFrameBytes, maxDirectDepth = 2048, 1 << 16
)

// space is the policy for the size of the heap.
type space struct {
	heap, trail []Term

	floor     Term // the end of the constants, which never move
	end       Term // the end of the heap, less the slack
	ceiling   Term // the largest that end may become
	collectAt Term

	DirectDepth int
	start       start
	collector
}

// start is how the last query began, so that the next with the same limit need not work it out.
type start struct {
	memory, limit, textDue int64
	collectAt              Term
}

func (h *Heap) resetSpace(memory int64) {
	if h.heap == nil || memory != h.start.memory {
		h.planSpace(memory)
	}
	h.Free, h.TrailTop, h.Waking = h.floor, 0, 0
	h.collectAt, h.limit, h.textDue = h.start.collectAt, h.start.limit, h.start.textDue
	h.charged, h.estimated, h.text, h.gauges = 0, 0, 0, nil
	h.Rearm()
}

func (h *Heap) planSpace(memory int64) {
	if h.start.memory = memory; memory <= 0 {
		memory = DefaultMemory
	}
	constants := h.Image.Constants
	h.floor = Term(FirstConstant+len(constants)) * cellSize
	// The heap gets half of the memory, since the trail may become as long.
	h.ceiling = h.floor + Term(max(memory/2/cellSize, initialCells))*cellSize
	if h.heap == nil {
		cells := h.floor.Index() + initialCells + 2*Slack
		h.heap, h.trail = make([]Term, cells), make([]Term, cells)
		h.use(h.heap, h.trail)
		copy(h.heap[FirstConstant:], constants)
	}
	h.Free, h.limit = h.floor, int64(2*(h.ceiling-h.floor))
	h.end = min(Term(len(h.heap)-2*Slack)*cellSize, h.ceiling)
	h.DirectDepth = int(min(memory/directFrameBytes, maxDirectDepth))
	h.scheduleCollection()
	h.start.collectAt, h.start.limit, h.start.textDue = h.collectAt, h.limit, h.textDue
}

// scheduleCollection lets the heap reach three times what is live now, which
// keeps the work of collecting in proportion to what is allocated.
func (h *Heap) scheduleCollection() {
	h.collectAt = min(h.Free+max(2*(h.Free-h.floor), nurseryCells*cellSize), h.highWater())
	h.text, h.textDue = 0, min(4*int64(h.Free-h.floor+nurseryCells*cellSize), h.limit/8)
}

// highWater leaves room below the ceiling for what one step allocates between safe points.
func (h *Heap) highWater() Term { return h.ceiling - (h.ceiling-h.floor)/8 }

func (h *Heap) directLimit() Term {
	if h.text > 2*h.textDue {
		return 0
	}
	return min(h.collectAt+overdraftCells*cellSize, h.highWater())
}

// Need makes sure that n cells can be allocated and leave the slack free.
func (h *Heap) Need(n int) {
	if h.Free+Term(n)*cellSize > h.end {
		h.grow(n)
	}
}

// Room renews the slack.
func (h *Heap) Room() {
	if h.Free > h.end {
		h.grow(0)
	}
}

func (h *Heap) grow(n int) {
	if int64(n)*cellSize > int64(h.ceiling)-int64(h.Free) {
		panic(h.OutOfMemory())
	}
	end := min(max(h.Free+Term(n)*cellSize, 2*h.end), h.ceiling)
	if cells := end.Index() + 2*Slack; cells > len(h.heap) {
		heap, trail := newArrays(cells)
		copy(heap, h.heap[:h.Free.Index()])
		copy(trail, h.trail[:h.TrailTop.Index()])
		h.heap, h.trail = heap, trail
		h.use(heap, trail)
	}
	h.end = end
	h.Rearm()
}

// RequestCollection makes the next safe point collect the heap.
func (h *Heap) RequestCollection() {
	h.collectAt = h.floor
	h.Rearm()
}

// Usage is what a machine holds.
type Usage struct {
	HeapBytes, TrailBytes, Collections int64
	// AllocatedBytes counts the heap now and what collections have freed, but not what backtracking has.
	AllocatedBytes int64
	Choices        int
}

// Usage returns what the machine holds now.
func (h *Heap) Usage() Usage {
	u := Usage{HeapBytes: int64(h.Free - h.floor), TrailBytes: int64(h.TrailTop), Collections: h.collections}
	u.AllocatedBytes = u.HeapBytes + h.freedBytes
	for c := h.Choice; c != 0; c = *h.Cell(c + cellSize) {
		u.Choices++
	}
	return u
}

// DefaultMemory is a query's memory limit in bytes, unless another is given.
const DefaultMemory = 1 << 30

// Rearm sets the addresses at which service next falls due.
func (h *Heap) Rearm() {
	due, strained := uint64(min(h.collectAt, h.end)), uint64(min(h.directLimit(), h.end))
	if h.due.Load() != due {
		h.due.Store(due)
	}
	if h.strained.Load() != strained {
		h.strained.Store(strained)
	}
	// Checked last, so that an interrupt during the stores above is not lost.
	if h.interrupted.Load() {
		h.Interrupt()
	} else if h.Waking != 0 {
		h.due.Store(0)
	}
}

// Empty drops every term.
func (h *Heap) Empty() { h.Free, h.TrailTop, h.Frame, h.Choice, h.Waking = h.floor, 0, 0, 0, 0 }

// CollectionIsDue reports whether a safe point should collect the heap.
func (h *Heap) CollectionIsDue() bool { return h.Free >= h.collectAt }

// HastenCollection brings the next collection in line with a heap that has just shrunk.
func (h *Heap) HastenCollection() {
	h.collectAt = min(h.collectAt, h.Free+nurseryCells*cellSize+2*(h.Free-h.floor))
	h.Rearm()
}

// Fits reports whether n cells can be allocated without growing the heap.
func (h *Heap) Fits(n int) bool { return h.Free+Term(n)*cellSize <= h.end }

// Used returns the cells that the query has allocated.
func (h *Heap) Used() []Term { return h.heap[h.floor.Index():h.Free.Index()] }

// Overdrawn reports whether a direct function has gone as far as it may without a safe point.
func (h *Heap) Overdrawn() bool { return h.interrupted.Load() || h.Free >= h.directLimit() }
