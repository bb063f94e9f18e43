// Package colon holds the LOGIN source of a classifier for Ranganathan's Colon
// Classification. Its compiled form is the package generated/colon.
package colon

//go:generate go run ../../cmd/loginc gen -o ../../generated/colon .
