package builtin

import (
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

func wordPredicates() []Definition {
	return []Definition{pure("folded_words", 2, func(_ *System, m *Machine, args []Term) bool {
		var words []Term
		for _, word := range foldedWords(anyText(m, args[0])) {
			words = append(words, m.Atom(word))
		}
		return unifyList(m, args[1], words)
	})}
}

// foldedWords returns the runs of letters and digits, in lower case and without accents.
// Each character of a script that is written without spaces is a word.
func foldedWords(text string) []string {
	var out strings.Builder
	for _, r := range norm.NFKD.String(text) {
		switch r = unicode.ToLower(r); {
		case r >= 'a' && r <= 'z' || r >= '0' && r <= '9':
			out.WriteRune(r)
		case r <= unicode.MaxASCII:
			out.WriteByte(' ')
		case unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana):
			out.WriteString(" " + string(r) + " ")
		case unicode.In(r, unicode.Mn, unicode.Lm, unicode.Cf):
		case unicode.In(r, unicode.L, unicode.N, unicode.Mc):
			out.WriteString(plainLetter(r))
		default:
			out.WriteByte(' ')
		}
	}
	return strings.Fields(out.String())
}

// plainLetter spells out the letters that Unicode does not take apart.
func plainLetter(r rune) string {
	const special = "æae œoe ßss øo łl đd ðd þth ıi ħh ςσ"
	for spelling := range strings.FieldsSeq(special) {
		if plain, found := strings.CutPrefix(spelling, string(r)); found {
			return plain
		}
	}
	return string(r)
}
