package main

import (
	"fmt"
	"math/rand/v2"
	"strings"
)

// twins is one workload, in LOGIN and as a Prolog programmer would tune it.
// Both define answer/0, whose answers are counted. All the data is invented.
type twins struct{ login, prolog []string }

func (t *twins) both(format string, args ...any) {
	t.inLogin(format, args...)
	t.inProlog(format, args...)
}

func (t *twins) inLogin(format string, args ...any) {
	t.login = append(t.login, fmt.Sprintf(format, args...))
}
func (t *twins) inProlog(format string, args ...any) {
	t.prolog = append(t.prolog, fmt.Sprintf(format, args...))
}

// hierarchy declares the sorts s0 and on, of which one in every few has a second parent.
// For Prolog each has a number whose bits are the sorts at or below it.
func (t *twins) hierarchy(r *rand.Rand, size, every int) {
	for child := 1; child < size; child++ {
		parents := []int{(child - 1) / 3}
		if every > 0 && child > 9 && r.IntN(every) == 0 {
			parents = append(parents, r.IntN(child/2))
		}
		for _, parent := range parents {
			t.inLogin("s%d < s%d.", child, parent)
			t.inProlog("child(s%d, s%d).", parent, child)
		}
	}
	t.inProlog(`:- dynamic bits/2, numbered/2.
		encode :- forall(between(0, %d, Back), (
			N is %[1]d - Back, atom_concat(s, N, S), assertz(numbered(N, S)),
			aggregate_all(bag(B), (child(S, C), bits(C, B)), Below), Own is 1 << N,
			foldl(either, Below, Own, All), assertz(bits(S, All)))).
		either(A, B, C) :- C is A \/ B.
		:- encode.`, size-1)
}

func (w workspace) sorts() {
	counter := []string{"show :- findall(x, answer, L), length(L, N), write(N).", "bench :- answer, fail."}
	t := newTable()
	for _, workload := range []struct {
		name string
		make func(*twins, *rand.Rand)
	}{{"glb", glbs}, {"records", records}, {"catalogue", catalogue}} {
		var programs twins
		workload.make(&programs, rand.New(rand.NewPCG(1, 2)))
		w.write("p.login", programs.login, counter, driver)
		w.write("p.pl", programs.prolog, counter, driver)
		w.race(t, workload.name, "p.login", "", "p.pl")
	}
	t.summarise()
}

// glbs names every maximal common subsort of 5,000 pairs from 2,000 sorts.
func glbs(t *twins, r *rand.Rand) {
	t.hierarchy(r, 2000, 3)
	for range 5000 {
		t.both("two(s%d, s%d).", r.IntN(1<<r.IntN(9)), r.IntN(1<<r.IntN(9)))
	}
	t.inLogin("answer :- two(S, S), sort_name(S, _).")
	t.inProlog(`answer :- two(A, B), bits(A, BA), bits(B, BB), Common is BA /\ BB, highest(Common, _).
		highest(Bits, S) :- Bits > 0, N is lsb(Bits), numbered(N, First),
			( S = First ; bits(First, Covered), Rest is Bits - (Bits /\ Covered), highest(Rest, S) ).`)
}

// records unifies each of 100 records with each of 100 others. A record has four
// parts, and each of the five nodes has about 15 of 20 features.
func records(t *twins, r *rand.Rand) {
	t.hierarchy(r, 13, 0)
	var node func(depth int) (login, prolog string)
	node = func(depth int) (string, string) {
		var features, pairs []string
		for label := range 20 {
			value := fmt.Sprint(label + r.IntN(200)/199)
			twin := value
			if depth > 0 && label%5 == 0 {
				value, twin = node(depth - 1)
			} else if r.IntN(4) == 0 {
				continue
			}
			features, pairs = append(features, fmt.Sprintf("k%02d => %s", label, value)), append(pairs, fmt.Sprintf("k%02d=%s", label, twin))
		}
		sort := []int{0, 1, 4}[r.IntN(3)]
		return fmt.Sprintf("s%d(%s)", sort, strings.Join(features, ", ")), fmt.Sprintf("node(s%d, [%s])", sort, strings.Join(pairs, ", "))
	}
	for i := range 200 {
		login, prolog := node(1)
		t.inLogin("side%d(%s).", i/100, login)
		t.inProlog("side%d(%s).", i/100, prolog)
	}
	t.inLogin("answer :- side0(R), side1(R).")
	t.inProlog(`answer :- side0(A), side1(B), meet(A, B, _).
		meet(node(S, As), node(T, Bs), node(U, Cs)) :- !,
			bits(S, BS), bits(T, BT), N is lsb(BS /\ BT), numbered(N, U), zip(As, Bs, Cs).
		meet(A, A, A).
		zip([], Bs, Bs) :- !.
		zip(As, [], As) :- !.
		zip([K=A|As], [L=B|Bs], [Pair|Cs]) :-
			(   K == L -> Pair = (K=C), meet(A, B, C), zip(As, Bs, Cs)
			;   K @< L -> Pair = (K=A), zip(As, [L=B|Bs], Cs)
			;   Pair = (L=B), zip([K=A|As], Bs, Cs)
			).`)
}

// catalogue makes 200 searches of 5,000 books by author and subject. Only Prolog is given an index.
func catalogue(t *twins, r *rand.Rand) {
	t.hierarchy(r, 364, 5)
	t.inLogin("book = (title => string, subject => s0).")
	var index []string
	for book := range 5000 {
		var authors []string
		for i, first := 0, r.IntN(500); i <= book%3; i++ {
			name := fmt.Sprint("a", (first+7*i)%500)
			authors, index = append(authors, "(name => "+name+")"), append(index, fmt.Sprintf("by(%s, b%d).", name, book))
		}
		subject := 182 + r.IntN(182) // a leaf, so that meeting a subject and being below it are the same
		t.inLogin("b%d = book(title => t%[1]d, subject => s%d, author => {%s}).\nheld(b%[1]d).", book, subject, strings.Join(authors, "; "))
		t.inProlog("held(b%d, t%[1]d, %d).", book, subject)
	}
	t.prolog = append(t.prolog, index...)
	for range 200 {
		t.both("wanted(a%d, s%d).", r.IntN(500), r.IntN(13))
	}
	t.inLogin("answer :- wanted(A, S), held(book(author => (name => A), subject => S, title => _)).")
	t.inProlog("answer :- wanted(A, S), bits(S, Bits), by(A, Book), held(Book, _, N), getbit(Bits, N) =:= 1.")
}
