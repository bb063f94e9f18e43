// Package helper is another package of the downstream module.
package helper

import "strings"

func Reverse(words []string) string {
	var out []string
	for _, word := range words {
		out = append([]string{word}, out...)
	}
	return strings.Join(out, " ")
}
