package builtin

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/login-lang/loginc/runtime/internal/argument"
	"github.com/login-lang/loginc/runtime/internal/heap"
)

func wordPredicates() []Definition {
	return []Definition{pure("folded_words", 2, func(_ *System, m *Machine, args []Term) bool {
		text := argument.AnyText(m, args[0])
		folded, words := m.Buffer(), make([]Term, 0, argument.FewItems)
		for text != "" { // in pieces, since one character can fold to eighteen
			end := len(text)
			if end > heap.Stride {
				m.Poll()
				m.CheckMemory(int64(len(folded)))
				end = heap.Stride
				for end < len(text) && end < heap.Stride+utf8.UTFMax && !utf8.RuneStart(text[end]) {
					end++
				}
			}
			folded, text = appendFolded(folded, text[:end]), text[end:]
		}
		for start, end := 0, 0; start < len(folded); start = end + 1 {
			for end = start; end < len(folded) && folded[end] != ' '; end++ {
			}
			if end > start {
				words = append(words, m.TextOf(folded[start:end]))
				m.Watch(len(words))
			}
		}
		m.KeepBuffer(folded)
		return argument.UnifyList(m, args[1], words)
	}), pure("word_stem", 2, wordStem)}
}

// appendFolded appends the runs of letters and digits, in lower case, without accents, and with spaces between.
// Each character of a script that is written without spaces is a word.
func appendFolded(out []byte, text string) []byte {
	for ; text != "" && text[0] < utf8.RuneSelf; text = text[1:] {
		if c := text[0]; c|0x20-'a' < 26 || c-'0' < 10 {
			out = append(out, c|0x20)
		} else {
			out = append(out, ' ')
		}
	}
	if text != "" {
		text = norm.NFKD.String(text)
	}
	for _, r := range text {
		switch r = unicode.ToLower(r); {
		case r >= 'a' && r <= 'z' || r >= '0' && r <= '9':
			out = append(out, byte(r))
		case r <= unicode.MaxASCII:
			out = append(out, ' ')
		case unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana):
			out = append(utf8.AppendRune(append(out, ' '), r), ' ')
		case unicode.In(r, unicode.Mn, unicode.Lm, unicode.Cf):
		case unicode.In(r, unicode.L, unicode.N, unicode.Mc):
			out = append(out, plainLetter(r)...)
		default:
			out = append(out, ' ')
		}
	}
	return out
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
