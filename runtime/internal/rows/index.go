package rows

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/login-lang/loginc/lattice"
	"github.com/login-lang/loginc/runtime/pattern"
	"github.com/login-lang/loginc/runtime/store"
	"github.com/login-lang/loginc/runtime/symbol"
	"github.com/login-lang/loginc/runtime/term"
)

// A row is filed under the names found at each path: an argument's number,
// then labels. Only what the fact itself says is filed, never what follows
// from the hierarchy, so the index stays right when the hierarchy is edited.
// A goal's probes bring in the present hierarchy instead. The paths and the
// spelling of names are part of the stored format.

const (
	// A row is indexed down to rowDepth labels, and on no more than rowWidth parts of one term.
	rowDepth, rowWidth = 3, 32
	// maxProbeSorts is the most sorts that one probe lists.
	maxProbeSorts = 2000
)

// The prefixes of names. A compound is named by its root, as a sort is.
const (
	sortName    = "sort "
	recordName  = "record "
	beneathName = "beneath " // a run-time record, by the sort that it was given
	listName    = "list"
)

// MentionKey is the key of the rows that mention a run-time record.
func MentionKey(record string) store.Key { return store.KeyOf("mention", record) }

func (rc *Codec) constantName(c symbol.Constant) string {
	w := rowWriter{symbols: rc.u.Symbols, out: make([]byte, 0, 64)}
	w.constant(c.Words())
	return string(w.out)
}

func (rc *Codec) nameOfSort(prefix string, s term.Sort) string {
	return prefix + rc.u.Name(rc.u.Symbols.SortName(s))
}

func (rc *Codec) pathTo(path string, label Term) string {
	if label.IsInt() {
		return path + "." + strconv.FormatInt(label.Int(), 10)
	}
	return string(strconv.AppendQuote(append(append(make([]byte, 0, 96), path...), '.'), rc.u.Name(label)))
}

// FactOf returns a plain clause in the form that a store keeps, with that many of its arguments indexed.
func (rc *Codec) FactOf(predicate string, indexed int, stored pattern.Stored) store.Fact {
	w := rowWriter{symbols: rc.u.Symbols, out: make([]byte, 0, 12*len(stored.Code))}
	w.code(stored.Code)
	fact, names := store.Fact{Predicate: predicate, Body: w.out, Sorts: w.sorts}, pathNames{}
	for _, record := range w.records {
		if _, exists := rc.recordNamed(rc.u.Atom(record)); !exists {
			panic(rc.u.ExistenceError("run_time_record", rc.u.Atom(record)))
		}
		fact.Keys = append(fact.Keys, MentionKey(record))
	}
	rc.u.Tentatively(func() {
		x, pc := make([]Term, stored.Vars), 0
		for argument := range indexed {
			var value Term
			value, pc = rc.u.Build(stored.Code, pc, x)
			rc.fileTerm(names, strconv.Itoa(argument+1), value, 0)
		}
	})
	fact.Paths, fact.Keys = slices.AppendSeq(make([]string, 0, len(names)), maps.Keys(names)), slices.Grow(fact.Keys, 2*len(names))
	slices.Sort(fact.Paths)
	for _, path := range fact.Paths {
		fact.Keys = appendKeys(fact.Keys, predicate, path, names[path])
	}
	return fact
}

func appendKeys(keys []store.Key, predicate, path string, names []string) []store.Key {
	for _, name := range names {
		keys = append(keys, store.KeyOf(predicate, path, name))
	}
	return keys
}

// pathNames has all that a term may be at each path where it cannot be just anything.
type pathNames map[string][]string

func (rc *Codec) fileTerm(names pathNames, path string, t Term, depth int) {
	t = rc.u.Deref(t)
	switch s := rc.u.SortOf(t); {
	case t.IsVar(), t.IsOpen() && rc.u.IsListOf(rc.u.Shape(t)):
		return
	case t.IsOpen() && rc.u.Shape(t).IsComplete() && rc.u.Symbols.HasDerived():
	case t.IsAtom() || t.IsNumber():
		names[path] = []string{rc.constantName(rc.u.Constant(t))}
	case t.IsList():
		names[path] = []string{listName}
		return
	case rc.u.IsFolded(t):
		rc.fileAlternatives(names, path, t, depth)
		return
	case s.IsLeaf():
		rc.fileLeaf(names, path, s, depth)
		return
	case s.Kind() == term.Set:
		rc.fileSet(names, path, s)
	case rc.u.Symbols.IsVague(s):
	case s.Kind() == term.Root || depth == 0 || len(rc.u.Args(t)) == 0:
		// The declared sort of an inner record is left out: its label mostly implies it.
		names[path] = []string{rc.nameOfSort(sortName, s)}
	}
	if parts := rc.u.Args(t); depth < rowDepth {
		for slot, part := range parts[:min(len(parts), rowWidth)] {
			rc.fileTerm(names, rc.pathTo(path, rc.u.LabelOf(t, slot)), part, depth+1)
		}
	}
}

func (rc *Codec) fileSet(names pathNames, path string, s term.Sort) {
	set := rc.u.Symbols.Parts(s)
	var all []string
	for _, node := range set.Nodes {
		if member, isConstant := rc.u.Symbols.Constant(term.Sort(node)); isConstant {
			all = append(all, rc.constantName(member))
		} else if rc.u.Symbols.IsVague(term.Sort(node)) {
			return
		} else {
			all = append(all, rc.nameOfSort(sortName, term.Sort(node)))
		}
	}
	for _, c := range set.Loose {
		all = append(all, rc.constantName(c))
	}
	names[path] = all
}

// fileAlternatives files the paths at which every alternative says something.
func (rc *Codec) fileAlternatives(names pathNames, path string, folded Term, depth int) {
	var common pathNames
	for alternative := range rc.u.Alternatives(folded) {
		own := pathNames{}
		if !rc.u.IsFolded(alternative) {
			rc.fileTerm(own, path, alternative, depth)
		}
		if common == nil {
			common = own
			continue
		}
		for at := range common {
			if common[at] = append(common[at], own[at]...); own[at] == nil {
				delete(common, at)
			}
		}
	}
	maps.Copy(names, common)
}

func (rc *Codec) fileLeaf(names pathNames, path string, s term.Sort, depth int) {
	leaf := rc.u.Symbols.Leaf(s)
	names[path] = []string{rc.nameOfSort(recordName, s), rc.nameOfSort(beneathName, term.Sort(leaf.Given))}
	if depth == rowDepth {
		return
	}
	x := make([]Term, leaf.Vars)
	for _, f := range leaf.Features {
		value, _ := rc.u.Build(leaf.Code[f.From:f.To], 0, x)
		rc.fileTerm(names, rc.pathTo(path, f.Label), value, depth+1)
	}
}

// prober collects the probes of one goal.
type prober struct {
	codec     *Codec
	predicate string
	probes    []store.Probe
}

// ProbesOf returns the keys under which the rows that may match a goal are filed.
func (rc *Codec) ProbesOf(predicate string, args []Term) []store.Probe {
	p := prober{codec: rc, predicate: predicate}
	rc.u.Tentatively(func() {
		for i, arg := range args {
			p.probeTerm(strconv.Itoa(i+1), arg, 0)
		}
	})
	// Those with few keys go first: they are quick to count, and likely to be the best.
	slices.SortStableFunc(p.probes, func(a, b store.Probe) int {
		if len(a.Keys) != len(b.Keys) {
			return len(a.Keys) - len(b.Keys)
		}
		return strings.Count(b.Path, ".") - strings.Count(a.Path, ".")
	})
	return p.probes
}

func (p *prober) add(path string, names ...string) {
	p.probes = append(p.probes, store.Probe{Path: path, Keys: appendKeys(nil, p.predicate, path, names)})
}

func (p *prober) probeTerm(path string, t Term, depth int) {
	t = p.codec.u.Deref(t)
	switch s := p.codec.u.SortOf(t); {
	case t.IsVar() || p.codec.u.IsFolded(t) || t.IsOpen() && p.codec.u.IsListOf(p.codec.u.Shape(t)):
		return
	case t.IsOpen() && p.codec.u.Shape(t).IsComplete() && p.codec.u.Symbols.HasDerived():
	case t.IsAtom() || t.IsNumber():
		p.add(path, p.codec.constantName(p.codec.u.Constant(t)))
	case t.IsList():
		p.add(path, listName)
		return
	case s.IsLeaf():
		p.probeRecord(path, s)
		return
	case s.Kind() == term.Root:
		p.add(path, p.codec.nameOfSort(sortName, s))
	case !p.codec.u.Symbols.IsVague(s):
		p.probeSort(path, s.Index(), depth)
	}
	if parts := p.codec.u.Args(t); depth < rowDepth {
		for slot, part := range parts[:min(len(parts), rowWidth)] {
			if !t.IsOpen() || !p.codec.u.Symbols.Feature(p.codec.u.Shape(t).Layout(), slot).Dormant {
				p.probeTerm(p.codec.pathTo(path, p.codec.u.LabelOf(t, slot)), part, depth+1)
			}
		}
	}
}

func (p *prober) probeRecord(path string, s term.Sort) {
	names := []string{p.codec.nameOfSort(recordName, s)}
	for _, parent := range p.codec.u.Symbols.Leaf(s).Parents {
		p.codec.u.Symbols.Lattice().Ascend(parent, func(above lattice.Node) bool {
			names = append(names, p.codec.nameOfSort(sortName, term.Sort(above)))
			return true
		})
	}
	p.add(path, names...)
}

// probeSort admits the sorts that overlap a declared one, and the records that may be beneath it.
func (p *prober) probeSort(path string, node lattice.Node, depth int) {
	hierarchy := p.codec.u.Symbols.Lattice()
	// A record gets beneath a derived sort by its features, from a sort within all of these.
	var bounds []lattice.Node
	hierarchy.Ascend(node, func(above lattice.Node) bool {
		derived := p.codec.u.Symbols.Has(term.Sort(above), symbol.Derived)
		if !derived {
			bounds = append(bounds, above)
		}
		return derived
	})
	var names []string
	for n := lattice.Node(0); int(n) < hierarchy.Len() && len(names) <= maxProbeSorts; n++ {
		if p.codec.u.Symbols.SortName(term.Sort(n)) == 0 {
			continue
		}
		if hierarchy.Overlaps(n, node) {
			names = append(names, p.codec.nameOfSort(sortName, term.Sort(n)))
		}
		if !slices.ContainsFunc(bounds, func(bound lattice.Node) bool { return !hierarchy.Subsumes(bound, n) }) {
			names = append(names, p.codec.nameOfSort(beneathName, term.Sort(n)))
		}
	}
	if len(names) <= maxProbeSorts {
		p.add(path, names...)
	}
	if d := &p.codec.u.Image.Definitions; depth == 0 && len(d.Start) > 0 && p.codec.u.Symbols.Has(term.Sort(node), symbol.Derived) {
		for _, n := range p.codec.u.Constraints(term.Sort(node)) {
			if c, required := d.At(n), p.codec.u.NewVar(); c.Tied == 1 && !c.Keyed && p.isDerivedConstraint(n, bounds) && p.codec.u.MatchConstraint(c.Stored, p.codec.u.NewVar(), required) {
				p.probeTerm(p.codec.pathTo(path, c.Label), required, depth+1)
			}
		}
	}
}

// isDerivedConstraint reports whether a constraint comes from none of the bounds.
func (p *prober) isDerivedConstraint(n uint32, bounds []lattice.Node) bool {
	return !slices.ContainsFunc(bounds, func(bound lattice.Node) bool { return slices.Contains(p.codec.u.Constraints(term.Sort(bound)), n) })
}
