// Package popsi holds the LOGIN source of an indexer for Bhattacharyya's Postulate-based
// Permuted Subject Indexing. Its compiled form is the package generated/popsi.
package popsi

//go:generate go run ../../cmd/loginc gen -o ../../generated/popsi .
