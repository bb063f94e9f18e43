package image

import (
	"encoding/binary"
	"errors"
	"fmt"
	"strings"

	"github.com/login-lang/loginc/frontend/syntax"
	"github.com/login-lang/loginc/runtime/symbol"
)

// Version is the format that Encode writes. Decode reads it and all earlier ones.
const Version = 1

const magic = "LOGINIMG"

// An encoded image is the magic text, then the fields that transfer lists.
// Everything is little-endian and padded to eight bytes; text and tables start
// with their length.
func (i *Image) transfer(c *codec) {
	s := &i.Symbols
	c.text(&s.AtomText)
	for _, t := range []*[]uint32{&s.AtomStart, &s.AtomHash, &s.SortInfo, &s.AtomSort,
		&s.Lattice.Last, &s.Lattice.RunStart, &s.Lattice.Runs, &s.Lattice.ParentStart, &s.Lattice.Parents,
		&i.ClauseStart, &i.Definitions.Start, &i.Definitions.Entries} {
		table(c, t)
	}
	table(c, &i.Code)
	table(c, &i.Constants)
	table(c, &i.Definitions.Labels)
	table(c, &i.Definitions.Code)
	constant := func(k *symbol.Constant) { number(c, &k.Word); c.text(&k.Raw) }
	list(c, &s.Members, func(m *symbol.Member) { constant(&m.Constant); number(c, &m.Node) })
	list(c, &s.Sets, func(set *symbol.Set) { table(c, &set.Nodes); list(c, &set.Loose, constant) })
	list(c, &s.Layouts, func(l *symbol.Layout) {
		list(c, l, func(f *symbol.Feature) { number(c, &f.Label); c.flag(&f.Dormant) })
	})
	c.flag(&i.Login)
	list(c, &i.Predicates, func(p *Predicate) {
		number(c, &p.Functor)
		number(c, &p.First)
		number(c, &p.Count)
		number(c, &p.Traits)
	})
	for _, goals := range []*[]Goal{&i.Directives, &i.Initializations, &i.Main} {
		list(c, goals, func(g *Goal) { number(c, &g.Predicate); number(c, &g.Site) })
	}
	list(c, &i.Operators, func(o *syntax.Operator) { number(c, &o.Priority); c.text(&o.Type); c.text(&o.Name) })
	list(c, &i.Flags, func(f *Flag) { c.text(&f.Name); c.text(&f.Value) })
	list(c, &i.Sites, func(s *Site) {
		number(c, &s.File)
		number(c, &s.Line)
		number(c, &s.Column)
		number(c, &s.Predicate)
	})
}

// Encode returns the image as bytes.
func (i *Image) Encode() []byte {
	c, version := &codec{out: []byte(magic)}, Version
	number(c, &version)
	i.transfer(c)
	return c.out
}

// Decode reads what Encode wrote. The image refers to data instead of copying
// it. Only the framing is checked: an image is trusted like the code beside it.
func Decode(data string) (*Image, error) {
	rest, isImage := strings.CutPrefix(data, magic)
	if !isImage {
		return nil, errors.New("not a loginc image")
	}
	c, version := &codec{in: rest}, 0
	if number(c, &version); version > Version {
		return nil, fmt.Errorf("the image has format %d, and this runtime reads up to %d: upgrade the loginc module", version, Version)
	}
	i := &Image{}
	if i.transfer(c); c.short || c.in != "" {
		return nil, errors.New("the image is damaged: generate it again")
	}
	return i, nil
}

// codec writes fields if out is set, and otherwise reads them.
type codec struct {
	out   []byte
	in    string
	short bool
}

func (c *codec) take(size int) string {
	padded := (size + 7) &^ 7
	if size < 0 || padded < size || padded > len(c.in) {
		c.short, c.in = true, ""
		return ""
	}
	taken := c.in[:size]
	c.in = c.in[padded:]
	return taken
}

func (c *codec) pad() { c.out = append(c.out, make([]byte, -len(c.out)&7)...) }

func number[N ~int | ~uint32 | ~uint64](c *codec, n *N) {
	if c.out != nil {
		c.out = binary.LittleEndian.AppendUint64(c.out, uint64(*n))
	} else if word := c.take(8); word != "" {
		*n = N(binary.LittleEndian.Uint64([]byte(word)))
	}
}

func (c *codec) flag(set *bool) {
	n := 0
	if *set {
		n = 1
	}
	number(c, &n)
	*set = n != 0
}

func (c *codec) text(s *string) {
	size := len(*s)
	if number(c, &size); c.out == nil {
		*s = c.take(size)
		return
	}
	c.out = append(c.out, *s...)
	c.pad()
}

func list[S ~[]T, T any](c *codec, items *S, transfer func(*T)) {
	count := len(*items)
	if number(c, &count); c.out == nil {
		if count < 0 || count > len(c.in) {
			c.short, count = true, 0
		}
		*items = make(S, count)
	}
	for i := range *items {
		transfer(&(*items)[i])
	}
}

type word interface{ ~uint32 | ~uint64 }

func wordSize[W word]() int {
	if uint64(^W(0)) > 1<<32 {
		return 8
	}
	return 4
}

func table[W word](c *codec, words *[]W) {
	count := len(*words)
	if number(c, &count); c.out == nil {
		*words = view[W](c.take(count * wordSize[W]()))
		return
	}
	for _, w := range *words {
		c.out = binary.LittleEndian.AppendUint64(c.out, uint64(w))[:len(c.out)+wordSize[W]()]
	}
	c.pad()
}
