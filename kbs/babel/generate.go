// Package babel holds the LOGIN source of BABEL, a library's catalogue and
// lending desk. Its compiled form is the package generated/babel.
package babel

//go:generate go run ../../cmd/loginc gen -o ../../generated/babel .
