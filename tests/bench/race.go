package main

import (
	"fmt"
	"log"
	"math"
	"strings"
)

// driver makes a program that defines show/0 and bench/0 print its result, and
// then the processor time of a round. It doubles the rounds until they can be timed.
var driver = []string{`
repeat_bench(Rounds) :- between(1, Rounds, _), ( bench -> true ; true ), fail.
repeat_bench(_).
time_bench(Rounds) :-
    statistics(runtime, [Start|_]), repeat_bench(Rounds), statistics(runtime, [End|_]),
    Took is End - Start,
    (   Took >= 200 -> nl, write(timed), write(' '), write(Took), write(' '), write(Rounds), nl
    ;   Twice is 2 * Rounds, time_bench(Twice)
    ).
:- initialization((show, time_bench(1), halt)).`}

const samples = 3

var systems = []string{"compiled", "interpreted", "gplc", "swipl -O"}

// table has, for each program, the milliseconds of a round in each system, or 0.
type table [][]float64

func newTable() *table {
	fmt.Printf("%-14s", "ms a round")
	for _, system := range systems {
		fmt.Printf("%13s", system)
	}
	fmt.Println()
	return &table{}
}

// race times a program in loginc, and its Prolog twins, where given, in the peers.
func (w workspace) race(t *table, name, own, forGNU, forSWI string) {
	w.run(w.loginc, "build", "-o", "compiled", own)
	commands := [][]string{{"./compiled"}, {w.loginc, "run", own}, nil, nil}
	if forGNU != "" && installed("gplc") {
		w.run("gplc", "--no-top-level", "--global-size", "262144", "-o", "native", forGNU)
		commands[2] = []string{"./native"}
	}
	if installed("swipl") {
		commands[3] = []string{"swipl", "--traditional", "-O", "-q", forSWI}
	}
	row, results := make([]float64, len(commands)), make([]string, len(commands))
	for range samples {
		for i, command := range commands {
			if command == nil {
				continue
			}
			out, _ := w.run(command...)
			var took, rounds float64
			result, timing, _ := strings.Cut(out, "\ntimed ")
			if _, err := fmt.Sscan(timing, &took, &rounds); err != nil {
				log.Fatalf("%s: %s reported no time: %.200s", name, systems[i], out)
			}
			if results[i] = result; result != results[0] {
				log.Fatalf("%s: %s printed %.200q, and compiled code %.200q", name, systems[i], result, results[0])
			}
			if row[i] == 0 || took/rounds < row[i] {
				row[i] = took / rounds
			}
		}
	}
	fmt.Printf("%-14s", name)
	for _, ms := range row {
		fmt.Printf("%13s", map[bool]string{true: fmt.Sprintf("%.3f", ms), false: "-"}[ms > 0])
	}
	fmt.Println()
	*t = append(*t, row)
}

// summarise prints how many times as fast compiled code is as each other system.
func (t table) summarise() {
	for i, system := range systems[1:] {
		sum, count, worst := 0.0, 0.0, math.Inf(1)
		for _, row := range t {
			if ratio := row[1+i] / row[0]; ratio > 0 {
				sum, count, worst = sum+math.Log(ratio), count+1, min(worst, ratio)
			}
		}
		if count > 0 {
			fmt.Printf("compiled against %s: %.2fx on geometric mean, %.2fx at worst\n", system, math.Exp(sum/count), worst)
		}
	}
}
