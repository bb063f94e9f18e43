//go:build !unix

package sqlite

func headerReader(string) func() (walHeader, bool) { return nil }
