package main

import (
	"fmt"
	"log"
	"math/rand/v2"
	"strings"
	"time"
)

// scale times the building and the first answer of large, invented programs, by the clock.
func (w workspace) scale() {
	w.write("p.pl", []string{"warm."})
	w.run(w.loginc, "build", "-o", "compiled", "p.pl") // fills Go's build cache
	fmt.Printf("%-16s%13s%13s%24s\n", "seconds", "build", "answer", "swipl: load and answer")
	for _, size := range []int{100_000, 1_000_000} {
		facts := make([]string, size)
		for i := range facts {
			facts[i] = fmt.Sprintf("loan(l%d, 'Item %d', reader%d, %d).", i, i*31, i*613%4000, i%365)
		}
		w.load(fmt.Sprint(size, " facts"), "p.pl", facts, "findall(L, loan(L, _, reader7, _), Ls), length(Ls, N), write(N)")
	}
	r := rand.New(rand.NewPCG(3, 4))
	for _, size := range []int{100_000, 1_000_000} {
		var edges []string
		for child := 1; child < size; child++ {
			if edges = append(edges, fmt.Sprintf("s%d < s%d.", child, (child-1)/6)); r.IntN(20) == 0 {
				edges = append(edges, fmt.Sprintf("s%d < s%d.", child, r.IntN(child)))
			}
		}
		w.load(fmt.Sprint(size, " sorts"), "p.login", edges, "subsort(s99999, s0), write(yes)")
	}
	var rules []string
	for p := range 1000 {
		rules = append(rules, fmt.Sprintf(`p%d([], A, A).
			p%[1]d([big(X, Y)|T], A, R) :- X > %[1]d, !, B is A + X * Y, p%[2]d(T, B, R).
			p%[1]d([sub(X)|T], A, R) :- p%[3]d(X, A, B), p%[4]d(T, B, R).
			p%[1]d([pair(X, f(Y, Z))|T], A, g(R, Z)) :- ( X == Y -> p%[2]d(T, A, R) ; R = A ).
			p%[1]d([_|T], A, R) :- p%[1]d(T, A, R).`, p, r.IntN(1000), r.IntN(1000), r.IntN(1000)))
	}
	w.load("5000 rules", "p.pl", rules, "p1([big(5000, 2), sub([big(2000, 1)])], 0, R), write(R)")
}

func (w workspace) load(label, file string, source []string, goal string) {
	w.write(file, source)
	_, build := w.run(w.loginc, "build", "-o", "compiled", file)
	result, answer := "", time.Hour
	for range samples {
		out, took := w.run("./compiled", "-g", goal)
		result, answer = out, min(answer, took)
	}
	peer := "-"
	if strings.HasSuffix(file, ".pl") && installed("swipl") {
		out, took := w.run("swipl", "-q", "-g", goal, "-t", "halt", file)
		if peer = fmt.Sprintf("%.2f", took.Seconds()); strings.TrimSpace(out) != result {
			log.Fatalf("%s: swipl printed %q, and compiled code %q", label, out, result)
		}
	}
	fmt.Printf("%-16s%13.2f%13.3f%24s\n", label, build.Seconds(), answer.Seconds(), peer)
}
