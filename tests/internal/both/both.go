// Package both runs programs interpreted and compiled. One Go build holds many
// programs, since linking a binary for each would take most of a test's time.
//
//	batch := both.Build(t, []both.Program{both.Source("lists.pl", text)})
//	batch.Expect(t, "lists", "last([a,b], X)", "X = b")
package both

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// Mode is a way to run a program.
type Mode string

// The modes.
const (
	Interpreted Mode = "interpreted"
	Compiled    Mode = "compiled"
)

// Modes returns both.
func Modes() []Mode { return []Mode{Interpreted, Compiled} }

// File is a source file, or data that a program reads.
type File struct{ Name, Text string }

// Program is some files under a name that no other program of its batch has.
// Its .pl and .login files are loaded in order.
type Program struct {
	Name  string
	Files []File
}

// Source returns a program of one file, named as the file is without its extension.
func Source(name, text string) Program {
	return Program{strings.TrimSuffix(name, filepath.Ext(name)), []File{{name, text}}}
}

// Write puts the files in a folder, and returns the paths of those that are source.
func (p Program) Write(t testing.TB, folder string) (sources []string) {
	t.Helper()
	for _, file := range p.Files {
		path := filepath.Join(folder, file.Name)
		writeFile(t, path, file.Text)
		if extension := filepath.Ext(path); extension == ".pl" || extension == ".login" {
			sources = append(sources, path)
		}
	}
	return sources
}

// Result is what a run printed, and its exit status.
type Result struct {
	Output, Errors string
	Status         int
}

func (r Result) String() string {
	return fmt.Sprintf("%s%s(exit status %d)", r.Output, r.Errors, r.Status)
}

// hung is how long a run may take before it is taken never to end.
const hung = 2 * time.Minute

// Run runs a program with the query flags of a built binary, in a process of its own.
func (b *Batch) Run(t testing.TB, name string, mode Mode, flags ...string) Result {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), hung)
	defer cancel()
	command := exec.CommandContext(ctx, b.binary(), append([]string{name, string(mode)}, flags...)...)
	var output, diagnostics strings.Builder
	command.Dir, command.Stdout, command.Stderr = b.Folder(name), &output, &diagnostics
	err := command.Run()
	if _, exited := errors.AsType[*exec.ExitError](err); err != nil && (!exited || ctx.Err() != nil) {
		t.Fatalf("%s, %s, %q: %v", name, mode, flags, errors.Join(err, ctx.Err()))
	}
	return Result{output.String(), diagnostics.String(), command.ProcessState.ExitCode()}
}

// Agree runs a program both ways, and fails the test unless the results are the same.
func (b *Batch) Agree(t testing.TB, name string, flags ...string) Result {
	t.Helper()
	interpreted, compiled := b.Run(t, name, Interpreted, flags...), b.Run(t, name, Compiled, flags...)
	if interpreted != compiled {
		t.Errorf("%s %q\ninterpreted:\n%.2000s\ncompiled:\n%.2000s", name, flags, interpreted, compiled)
	}
	return interpreted
}

// Expect checks the lines that -q prints for a goal, both ways. The goal itself
// is always interpreted, so what is to be compiled belongs in the program.
func (b *Batch) Expect(t testing.TB, name, goal, answers string, flags ...string) {
	t.Helper()
	status := 0
	if answers == "false" {
		status = 1
	}
	for _, mode := range Modes() {
		got := b.Run(t, name, mode, append([]string{"-q", goal}, flags...)...)
		if got.Output != answers+"\n" || got.Status != status {
			t.Errorf("%s, %s: ?- %s.\ngot:\n%.2000s\nwant:\n%.2000s", name, mode, goal, got, answers)
		}
	}
}

func writeFile(t testing.TB, path, text string) {
	t.Helper()
	if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path, []byte(text), 0o666)); err != nil {
		t.Fatal(err)
	}
}
