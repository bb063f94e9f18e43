package symbol

import "sync/atomic"

// pool numbers values by key. The table's lock guards all but at, which may
// run beside an addition.
type pool[T any] struct {
	items   atomic.Pointer[[]T]
	count   int
	numbers map[string]int32
}

func (p *pool[T]) len() int   { return p.count }
func (p *pool[T]) at(i int) T { return (*p.items.Load())[i] }

func (p *pool[T]) find(key string) (int, bool) {
	i, found := p.numbers[key]
	return int(i), found
}

func (p *pool[T]) add(key string, value T, limit int, what Overflow) int {
	if p.count >= limit {
		panic(what)
	}
	if items := p.items.Load(); items == nil || p.count == len(*items) {
		grown := make([]T, 2*p.count+16)
		if items == nil {
			p.numbers = map[string]int32{}
		} else {
			copy(grown, *items)
		}
		p.items.Store(&grown)
	}
	(*p.items.Load())[p.count] = value
	p.numbers[key] = int32(p.count)
	p.count++
	return p.count - 1
}
