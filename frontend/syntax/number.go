package syntax

import (
	"math"
	"math/big"
	"strconv"
	"strings"
	"unicode/utf8"
)

// ParseNumber reads text that is one number, with an optional sign, after
// optional layout. It returns nil for any other text.
func ParseNumber(text string) *Term {
	s := scanner{file: &File{Text: text}}
	s.skipLayout()
	negative := strings.HasPrefix(s.rest(), "-")
	if negative || strings.HasPrefix(s.rest(), "+") {
		s.offset++
	}
	token := s.rest()
	if countDigits(token, 10) == 0 {
		return nil
	}
	s.scanNumber()
	number := &Term{}
	if s.fault != nil || s.rest() != "" || !number.setNumber(token, negative) {
		return nil
	}
	return number
}

// setNumber decodes a number token. It reports false for a float out of range.
func (t *Term) setNumber(token string, negative bool) bool {
	sign := ""
	if negative {
		sign = "-"
	}
	base, digits := splitRadix(token)
	switch {
	case strings.HasPrefix(token, "0'"):
		r, _ := utf8.DecodeRuneInString(token[2:])
		if r == '\\' {
			r, _, _ = readEscape(token[2:])
		}
		base, digits = 10, strconv.Itoa(int(r))
	case base > 0:
	case len(token) > 2 && basePrefixes[token[:2]] > 0:
		base, digits = basePrefixes[token[:2]], token[2:]
	case countDigits(token, 10) < len(token):
		value, err := strconv.ParseFloat(sign+token, 64)
		t.Kind, t.Int = Float, int64(math.Float64bits(value))
		return err == nil
	default:
		base, digits = 10, token
	}
	if value, err := strconv.ParseInt(sign+digits, base, 64); err == nil {
		t.Kind, t.Int = Int, value
		return true
	}
	value, _ := new(big.Int).SetString(sign+digits, base)
	t.Kind, t.Name = BigInt, value.String()
	return true
}
