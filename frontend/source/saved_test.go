package source_test

import (
	"encoding/binary"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/login-lang/loginc/frontend/source"
	"github.com/login-lang/loginc/frontend/syntax"
)

const clean = "% Café\ntitle('Café 😀').\nyear(1985).\n"

func asUTF16(order binary.AppendByteOrder, text string) string {
	var data []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		data = order.AppendUint16(data, unit)
	}
	return string(data)
}

func TestEveryWayOfSavingGivesTheSameText(t *testing.T) {
	crlf := strings.ReplaceAll(clean, "\n", "\r\n")
	for name, saved := range map[string]string{
		"UTF-8":                  clean,
		"UTF-8 with a mark":      "\uFEFF" + clean,
		"UTF-8 with two marks":   "\uFEFF\uFEFF" + clean,
		"UTF-16LE with a mark":   asUTF16(binary.LittleEndian, "\uFEFF"+crlf),
		"UTF-16BE with a mark":   asUTF16(binary.BigEndian, "\uFEFF"+clean),
		"UTF-16LE":               asUTF16(binary.LittleEndian, clean),
		"UTF-16BE":               asUTF16(binary.BigEndian, clean),
		"CRLF":                   crlf,
		"CR":                     strings.ReplaceAll(clean, "\n", "\r"),
		"mixed line ends":        strings.Replace(strings.Replace(clean, "\n", "\r", 1), "\n", "\r\n", 1),
		"DOS's end-of-file mark": crlf + "\x1a",
	} {
		if file, fault := source.Decode("a.pl", []byte(saved)); fault != nil || file.Text != clean {
			t.Errorf("%s: got %q, %v", name, file.Text, fault)
		}
	}
}

func TestUTF16NeedsNoMarkWhateverItStartsWith(t *testing.T) {
	const text = "книга(1).\n"
	for _, order := range []binary.AppendByteOrder{binary.LittleEndian, binary.BigEndian} {
		if file, fault := source.Decode("a.pl", []byte(asUTF16(order, text))); fault != nil || file.Text != text {
			t.Errorf("%v: got %q, %v", order, file.Text, fault)
		}
	}
}

func TestWindows1252IsReadWithAWarning(t *testing.T) {
	file, fault := source.Decode("a.pl", []byte("a('né').\nb('caf\xe9 \x80').\n"))
	if file.Text != "a('né').\nb('café €').\n" {
		t.Errorf("got %q", file.Text)
	}
	if fault == nil || !fault.Warning || !strings.Contains(fault.Render(), "a.pl:2:7: warning: this is not UTF-8") {
		t.Errorf("got the diagnostic %v", fault)
	}
}

func TestWhatCannotBeReadIsAnError(t *testing.T) {
	marked := asUTF16(binary.LittleEndian, "\uFEFFa(1).\n")
	for saved, cause := range map[string]string{
		"a(1).\x00\n":                     "NUL byte",
		"\x7fELF\x02\x01\x01\x00\x00\x00": "NUL byte",
		marked[:len(marked)-1]:            "UTF-16, but it ends in half a character",
		"\xff\xfe\x00\x00a\x00\x00\x00":   "UTF-32",
		"\x00\x00\xfe\xff\x00\x00\x00a":   "UTF-32",
	} {
		if _, fault := source.Decode("a.pl", []byte(saved)); fault == nil || fault.Warning || !strings.Contains(fault.Message, cause) {
			t.Errorf("%q: got %v, want an error about %s", saved, fault, cause)
		}
	}
}

func firstClause(saved string) (*syntax.Term, error) {
	file, _ := source.Decode("a.pl", []byte(saved))
	return syntax.NewReader(file, syntax.Dialect{Operators: syntax.StandardOperators()}).Next()
}

func TestLayoutAsPeopleTypeIt(t *testing.T) {
	for _, saved := range []string{"a(1,\u00a02).\u00a0\n", "a(1,\xa02).\n", "a(1, 2).", "a(1, 2). % no newline"} {
		if clause, err := firstClause(saved); err != nil || !clause.Is("a", 2) || clause.Args[1].Int != 2 {
			t.Errorf("%q: got %v, %v", saved, clause, err)
		}
	}
}

func TestCurlyQuotesAreNamed(t *testing.T) {
	for _, saved := range []string{"a(‘b’).", "a(“b”).", "a(\x91b\x92)."} {
		if _, err := firstClause(saved); err == nil || !strings.Contains(err.Error(), "curly quote") {
			t.Errorf("%q: got %v", saved, err)
		}
	}
}
