package rows

import (
	"encoding/binary"
	"errors"
	"fmt"
	"math"
	"math/big"
	"strconv"
	"strings"

	"github.com/login-lang/loginc/runtime/internal/unify"
	"github.com/login-lang/loginc/runtime/pattern"
	"github.com/login-lang/loginc/runtime/store"
	"github.com/login-lang/loginc/runtime/symbol"
	"github.com/login-lang/loginc/runtime/term"
)

// Term is a tagged word.
type Term = term.Term

// A row's body is a plain pattern with every symbol spelled out, so that it
// means the same to a program that numbers them differently. Each word becomes
// one of these letters and its operands. Numbers are varints, and text follows
// its length. This is part of the stored format.
const (
	rowVariable = 'v' // number
	rowName     = 'n' // number
	rowInteger  = 'i' // value
	rowBig      = 'I' // decimal digits
	rowFloat    = 'f' // bits
	rowAtom     = 'a' // text
	rowText     = 't' // text that would otherwise be read as the empty list or a boolean
	rowCons     = 'l'
	rowFunctor  = 'c' // name, arity
	// An open term is its sort, and then its count of labels, each with a flag for dormant.
	// A complete record has rowComplete before all that.
	rowComplete = '!'
	rowTop      = '@'
	rowFolded   = '|'
	rowRoot     = 'u' // name
	rowSort     = 's' // name
	rowRecord   = 'r' // name
	rowSet      = '{' // count, then sorts and constants
)

// Codec converts between a query's terms and the rows of a store.
type Codec struct {
	u *unify.Unifier
	// recordNamed returns the sort of the run-time record with that name, if there is one.
	recordNamed func(name Term) (term.Sort, bool)
}

// NewCodec returns the codec of a query.
func NewCodec(u *unify.Unifier, recordNamed func(name Term) (term.Sort, bool)) Codec {
	return Codec{u, recordNamed}
}

type rowWriter struct {
	symbols *symbol.Table
	out     []byte
	// sorts and records name those that have been written.
	sorts, records []string
}

func (w *rowWriter) number(n int64) { w.out = binary.AppendVarint(w.out, n) }

func (w *rowWriter) numbered(letter byte, n int64) {
	w.out = append(w.out, letter)
	w.number(n)
}

func (w *rowWriter) text(letter byte, text string) {
	w.numbered(letter, int64(len(text)))
	w.out = append(w.out, text...)
}

// constant writes the atom or number that words start with.
func (w *rowWriter) constant(words []Term) {
	switch first := words[0]; {
	case first.IsInt():
		w.numbered(rowInteger, first.Int())
	case first.IsAtom() && w.symbols.IsApart(first):
		w.text(rowText, w.symbols.Name(first))
	case first.IsAtom():
		w.text(rowAtom, w.symbols.Name(first))
	case first == term.FloatHeader:
		w.numbered(rowFloat, int64(words[1]))
	default:
		w.text(rowBig, term.BigOf(words).String())
	}
}

func (w *rowWriter) code(code pattern.Code) {
	for pc := 0; pc < len(code); pc++ {
		switch word := code[pc]; {
		case word.IsVar():
			w.numbered(rowVariable, int64(word.Index()))
		case word.IsImmediate():
			w.constant(code[pc:])
		case word == pattern.Cons:
			w.out = append(w.out, rowCons)
		case pattern.Op(word) == pattern.Name:
			w.numbered(rowName, int64(pattern.Operand(word)))
		case word.Kind() == term.KindBox:
			w.constant(code[pc:])
			pc += word.Arity()
		case word.Kind() == term.KindFunctor:
			w.text(rowFunctor, w.symbols.Name(word.Name()))
			w.number(int64(word.Arity()))
		default:
			if word.IsComplete() {
				w.out = append(w.out, rowComplete)
			}
			w.sort(word.Sort())
			w.layout(word.Layout())
		}
	}
}

func (w *rowWriter) sort(s term.Sort) {
	switch name := w.symbols.SortName(s); {
	case s == term.Top:
		w.out = append(w.out, rowTop)
	case s == term.Folded:
		w.out = append(w.out, rowFolded)
	case s.IsLeaf():
		w.text(rowRecord, w.symbols.Name(name))
		w.records = append(w.records, w.symbols.Name(name))
	case s.Kind() == term.Root:
		w.text(rowRoot, w.symbols.Name(name))
	case s.Kind() == term.Set:
		set := w.symbols.Parts(s)
		w.numbered(rowSet, int64(len(set.Nodes)+len(set.Loose)))
		for _, node := range set.Nodes {
			w.sort(term.Sort(node))
		}
		for _, c := range set.Loose {
			w.constant(c.Words())
		}
	case name == 0:
		member, _ := w.symbols.Constant(s)
		w.constant(member.Words())
	default:
		w.text(rowSort, w.symbols.Name(name))
		w.sorts = append(w.sorts, w.symbols.Name(name))
	}
}

func (w *rowWriter) layout(l term.Layout) {
	w.number(int64(l.Size()))
	for slot := range l.Size() {
		f, dormant := w.symbols.Feature(l, slot), int64(0)
		if w.constant([]Term{f.Label}); f.Dormant {
			dormant = 1
		}
		w.number(dormant)
	}
}

var (
	ErrRecordGone = errors.New("a stored fact mentions a record that has been removed")
	errDamagedRow = errors.New("a stored fact is damaged")
)

// rowReader keeps its first error, and reads nothing after it.
type rowReader struct {
	codec *Codec
	in    []byte
	err   error
}

func (r *rowReader) fail(err error) {
	if r.in = nil; r.err == nil {
		r.err = err
	}
}

func (r *rowReader) letter() (letter byte) {
	if len(r.in) == 0 {
		r.fail(errDamagedRow)
		return 0
	}
	letter, r.in = r.in[0], r.in[1:]
	return letter
}

func (r *rowReader) number() int64 {
	n, size := binary.Varint(r.in)
	if size <= 0 {
		r.fail(errDamagedRow)
		return 0
	}
	r.in = r.in[size:]
	return n
}

func (r *rowReader) count(limit int) int {
	if n := r.number(); n >= 0 && n <= int64(limit) {
		return int(n)
	}
	r.fail(errDamagedRow)
	return 0
}

func (r *rowReader) text() (text string) {
	size := r.count(len(r.in) - 1)
	if size > len(r.in) {
		r.fail(errDamagedRow)
		return ""
	}
	text, r.in = string(r.in[:size]), r.in[size:]
	return text
}

func (r *rowReader) constant(letter byte) []Term {
	switch letter {
	case rowInteger:
		return []Term{term.Int(r.number())}
	case rowAtom:
		return []Term{r.codec.u.Atom(r.text())}
	case rowText:
		return []Term{r.codec.u.Symbols.Apart(r.text())}
	case rowFloat:
		return term.FloatBox(math.Float64frombits(uint64(r.number())))
	case rowBig:
		if n, ok := new(big.Int).SetString(r.text(), 10); ok {
			return term.BigBox(n)
		}
	}
	r.fail(errDamagedRow)
	return []Term{term.Nil}
}

// Decode returns a row's clause.
func (rc *Codec) Decode(row *store.Row) (stored pattern.Stored, err error) {
	body := row.Body
	arity, _ := strconv.Atoi(row.Predicate[strings.LastIndexByte(row.Predicate, '/')+1:]) // a wrong one fails the check below
	r := &rowReader{codec: rc, in: body}
	variable := func() int {
		n := r.count(len(body))
		stored.Vars = max(stored.Vars, n+1)
		return n
	}
	for len(r.in) > 0 {
		var words []Term
		switch letter := r.letter(); letter {
		case rowVariable:
			words = []Term{pattern.Var(variable())}
		case rowName:
			words = []Term{pattern.With(pattern.Name, variable())}
		case rowCons:
			words = []Term{pattern.Cons}
		case rowFunctor:
			words = []Term{term.Functor(rc.u.Atom(r.text()), r.count(term.MaxSize))}
		case rowInteger, rowAtom, rowText, rowFloat, rowBig:
			words = r.constant(letter)
		case rowComplete:
			words = []Term{term.Shape(r.sort(r.letter()), r.layout()).Completed()}
		default:
			words = []Term{term.Shape(r.sort(letter), r.layout())}
		}
		stored.Code = append(stored.Code, words...)
	}
	if r.err == nil && !isClause(stored.Code, arity) {
		r.fail(errDamagedRow)
	}
	return stored, r.err
}

func (r *rowReader) sort(letter byte) term.Sort {
	if !r.codec.u.Keys.Login {
		r.fail(errors.New("a stored fact has an open term, and the program has no .login file"))
	}
	switch letter {
	case rowTop:
		return term.Top
	case rowFolded:
		return term.Folded
	case rowRoot:
		return r.codec.u.Symbols.SortOf(r.codec.u.Atom(r.text()))
	case rowRecord:
		s, found := r.codec.recordNamed(r.codec.u.Atom(r.text()))
		if !found {
			r.fail(ErrRecordGone)
		}
		return s
	case rowSort:
		name := r.text()
		s, declared := r.codec.u.Symbols.Declared(name)
		if !declared {
			r.fail(fmt.Errorf("a stored fact has the sort %s, which the program does not declare", name))
		}
		return s
	case rowSet:
		return r.set()
	}
	r.fail(errDamagedRow)
	return term.Top
}

func (r *rowReader) set() term.Sort {
	var sorts []term.Sort
	var constants []symbol.Constant
	for range r.count(len(r.in)) {
		if letter := r.letter(); letter == rowSort {
			sorts = append(sorts, r.sort(letter))
		} else {
			constants = append(constants, symbol.ConstantOf(r.constant(letter)...))
		}
	}
	if r.err != nil || len(sorts)+len(constants) == 0 {
		r.fail(errDamagedRow)
		return term.Top
	}
	return r.codec.u.Symbols.Union(sorts, constants)
}

func (r *rowReader) layout() term.Layout {
	layout := make(symbol.Layout, r.count(term.MaxFeatures))
	for i := range layout {
		label := r.constant(r.letter())[0]
		if layout[i] = (symbol.Feature{Label: label, Dormant: r.number() != 0}); !label.IsImmediate() || i > 0 && (layout[i-1].Label == label || r.codec.u.Symbols.CompareLabels(layout[i-1].Label, label) > 0) {
			r.fail(errDamagedRow)
			return 0
		}
	}
	return r.codec.u.Symbols.Layout(layout)
}

// Subject returns the name that is a row's first argument, if that is an atom, a sort or a record.
func Subject(body []byte) (name string, ok bool) {
	r := rowReader{in: body}
	switch r.letter() {
	case rowAtom, rowSort, rowRecord:
		name = r.text()
		return name, r.err == nil
	}
	return "", false
}
