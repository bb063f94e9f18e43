// Package probib holds the LOGIN source of PROBIB-2, which answers questions in
// English about a bibliography. Its compiled form is the package generated/probib.
package probib

import "embed"

//go:generate go run ../../cmd/loginc gen -o ../../generated/probib .

// Source is loaded in place of the compiled form when a user has added sorts to the hierarchy.
//
//go:embed *.login
var Source embed.FS
