// Package zwrap holds the LOGIN source of the Z39.50 wrapper: a description-logic reasoner, whose
// compiled form is the package generated/zwrap, and the mappings that are served by default.
package zwrap

import "embed"

//go:generate go run ../../cmd/loginc gen -o ../../generated/zwrap .

// Mappings holds the folder mappings. Its files are loaded at run time, as a user's are.
//
//go:embed mappings
var Mappings embed.FS

// Databases gives the files in Mappings of each built-in database.
func Databases() map[string][]string {
	return map[string][]string{
		"museum": {"mappings/museum_source.login", "mappings/museum.login"},
		"babel":  {"mappings/babel.login"},
	}
}
