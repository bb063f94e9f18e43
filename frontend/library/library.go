// Package library holds the predicates that are written in Prolog. They are
// part of every program, and are compiled with it when it can reach them.
package library

import (
	"embed"

	"github.com/login-lang/loginc/frontend/syntax"
)

//go:embed *.pl
var sources embed.FS

// Files returns the library's source.
func Files() ([]*syntax.File, error) {
	entries, err := sources.ReadDir(".")
	if err != nil {
		return nil, err
	}
	var files []*syntax.File
	for _, entry := range entries {
		text, err := sources.ReadFile(entry.Name())
		if err != nil {
			return nil, err
		}
		files = append(files, &syntax.File{Name: "library/" + entry.Name(), Text: string(text)})
	}
	return files, nil
}
