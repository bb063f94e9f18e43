// Command all is go test ./..., and then says which tests were skipped and why.
// By itself, go test says so only among all that -v prints.
package main

import (
	"bufio"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"strings"
)

func main() {
	if err := run(os.Args[1:]); err != nil {
		fmt.Fprintln(os.Stderr, "go test:", err)
		os.Exit(1)
	}
}

func run(flags []string) error {
	test := exec.Command("go", append([]string{"test", "-json", "github.com/login-lang/loginc/..."}, flags...)...)
	test.Stderr = os.Stderr
	events, err := test.StdoutPipe()
	if err != nil {
		return err
	}
	if err := test.Start(); err != nil {
		return err
	}
	return errors.Join(report(events, os.Stdout), test.Wait())
}

type event struct{ Action, Package, Test, Output string }

// report prints what go test would without -json, and then the skipped tests.
func report(events io.Reader, out io.Writer) error {
	var skipped []string
	unfinished := map[[2]string]string{} // the output so far, by package and test
	for lines := bufio.NewReader(events); ; {
		line, err := lines.ReadBytes('\n')
		if err != nil {
			for _, output := range unfinished { // of tests that a panic or a timeout cut short
				fmt.Fprint(out, output)
			}
			fmt.Fprint(out, strings.Join(skipped, ""))
			if err == io.EOF {
				return nil
			}
			return err
		}
		var e event
		if json.Unmarshal(line, &e) != nil {
			e = event{Output: string(line)}
		}
		switch test := [2]string{e.Package, e.Test}; {
		case e.Test == "" && e.Output != "PASS\n":
			fmt.Fprint(out, e.Output)
		case e.Test == "", strings.HasPrefix(e.Output, "=== "), strings.Contains(e.Output, "--- SKIP"):
		case e.Action == "output":
			unfinished[test] += e.Output
		case e.Action == "skip":
			skipped = append(skipped, fmt.Sprintf("SKIPPED\t%s\t%s\t%s\n", e.Package, e.Test, strings.TrimSpace(unfinished[test])))
			delete(unfinished, test)
		case e.Action == "fail":
			fmt.Fprint(out, unfinished[test])
			fallthrough
		case e.Action == "pass":
			delete(unfinished, test)
		}
	}
}
