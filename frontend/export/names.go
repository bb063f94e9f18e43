package export

import (
	"slices"
	"strings"
	"unicode"

	"github.com/login-lang/loginc/frontend/syntax"
)

// initialisms are written in capitals, as Go's own names are. Adding one would rename what users call.
const initialisms = " acl ai api ascii cpu css csv dns doi html http https id ip isbn issn json rpc sql ssh tcp tls ttl udp ui uri url utf8 uuid xml "

// CamelCase turns written_by into WrittenBy, and ai_book into AIBook. It drops all but letters and digits.
func CamelCase(name string) string {
	var out strings.Builder
	for word := range strings.FieldsFuncSeq(name, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }) {
		if strings.Contains(initialisms, " "+word+" ") {
			word = strings.ToUpper(word)
		}
		letters := []rune(word)
		letters[0] = unicode.ToUpper(letters[0])
		out.WriteString(string(letters))
	}
	return out.String()
}

// commentAbove returns the text of the comment that ends on the line before a
// clause. Directives between the two are passed over if the clause is not one.
func commentAbove(clause syntax.Span) (lines []string) {
	if clause.File == nil {
		return nil
	}
	text := clause.File.Text
	before := text[:strings.LastIndexByte(text[:clause.Start], '\n')+1]
	isDirective := strings.HasPrefix(strings.TrimSpace(text[len(before):]), ":-")
	for before != "" {
		start := strings.LastIndexByte(before[:len(before)-1], '\n') + 1
		switch line := strings.TrimSpace(before[start:]); {
		case strings.HasPrefix(line, "%"):
			lines = append(lines, strings.TrimPrefix(strings.TrimLeft(line, "%!"), " "))
		case lines == nil && strings.HasSuffix(line, "*/"):
			return blockComment(strings.TrimSpace(before))
		case lines == nil && !isDirective && strings.HasPrefix(line, ":-") && strings.HasSuffix(line, "."):
		default:
			start = 0
		}
		before = before[:start]
	}
	slices.Reverse(lines)
	return lines
}

// blockComment returns the lines of the comment that text ends with, if it starts a line.
func blockComment(text string) (lines []string) {
	text = strings.TrimSuffix(text, "*/")
	start := strings.LastIndex(text, "/*")
	if start < 0 || strings.TrimSpace(text[strings.LastIndexByte(text[:start], '\n')+1:start]) != "" {
		return nil
	}
	for line := range strings.Lines(strings.Trim(text[start+2:], "* \t\n")) {
		lines = append(lines, strings.TrimSpace(strings.TrimLeft(line, " \t*")))
	}
	return lines
}
