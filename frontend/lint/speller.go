package lint

import (
	"iter"
	"slices"
	"strings"
	"unicode"
)

// speller finds the names that are one slip away from another: a letter added,
// dropped, changed or swapped, with case and underscores aside. It files each
// name under what is left when one letter is dropped, so a search does not depend on how many there are.
type speller map[string][]string

// Names outside these lengths are not compared, and a key files at most maxAlike of them.
const shortestName, longestName, maxAlike = 3, 64, 32

func (s speller) add(name string) {
	for key := range spellings(fold(name)) {
		if alike := s[key]; len(alike) < maxAlike && !slices.Contains(alike, name) {
			s[key] = append(alike, name)
		}
	}
}

// near returns the other names that are close to name, in order.
func (s speller) near(name string) []string {
	var found []string
	folded := fold(name)
	for key := range spellings(folded) {
		for _, other := range s[key] {
			if other != name && isSlip(folded, fold(other)) {
				found = append(found, other)
			}
		}
	}
	slices.Sort(found)
	return slices.Compact(found)
}

func fold(name string) []rune { return []rune(strings.ToLower(strings.ReplaceAll(name, "_", ""))) }

func spellings(name []rune) iter.Seq[string] {
	return func(yield func(string) bool) {
		if len(name) < shortestName || len(name) > longestName || !yield(string(name)) {
			return
		}
		for i, r := range name {
			if !unicode.IsDigit(r) && !yield(string(name[:i])+string(name[i+1:])) {
				return
			}
		}
	}
}

// isSlip reports whether one edit of letters makes a into b. Names that differ
// in a digit, such as b101 and b102, are meant to, and so are short ones such as cat and car.
func isSlip(a, b []rune) bool {
	longest := max(len(a), len(b))
	for len(a) > 0 && len(b) > 0 && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	for len(a) > 0 && len(b) > 0 && a[len(a)-1] == b[len(b)-1] {
		a, b = a[:len(a)-1], b[:len(b)-1]
	}
	if longest == shortestName && len(a)+len(b) > 0 || slices.ContainsFunc(slices.Concat(a, b), unicode.IsDigit) {
		return false
	}
	return len(a) <= 1 && len(b) <= 1 || len(a) == 2 && len(b) == 2 && a[0] == b[1] && a[1] == b[0]
}
