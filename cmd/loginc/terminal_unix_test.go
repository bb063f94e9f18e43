//go:build unix

package main

import (
	"bufio"
	"context"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/creack/pty"
)

// command returns loginc in a folder that has kb.login. It is killed if it hangs.
func command(t *testing.T, source string, args ...string) *exec.Cmd {
	ctx, cancel := context.WithTimeout(t.Context(), 2*time.Minute)
	t.Cleanup(cancel)
	c := exec.CommandContext(ctx, "loginc", args...)
	c.Dir = t.TempDir()
	c.Env = append(os.Environ(), "TERM=xterm", "LOGINC_HISTORY="+filepath.Join(c.Dir, "history"))
	if err := os.WriteFile(filepath.Join(c.Dir, "kb.login"), []byte(source), 0o666); err != nil {
		t.Fatal(err)
	}
	return c
}

// terminal is the user's side of a pseudo-terminal.
type terminal struct {
	t      *testing.T
	keys   io.Writer
	screen *bufio.Reader
}

func openTerminal(t *testing.T, c *exec.Cmd) terminal {
	file, err := pty.StartWithSize(c, &pty.Winsize{Rows: 24, Cols: 200})
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { file.Close() })
	return terminal{t, file, bufio.NewReader(file)}
}

// press types keys, and waits for each text in turn.
func (term terminal) press(keys string, texts ...string) {
	term.t.Helper()
	io.WriteString(term.keys, keys)
	for _, text := range texts {
		for shown := ""; !strings.HasSuffix(shown, text); {
			c, err := term.screen.ReadByte()
			if err != nil {
				term.t.Fatalf("after %q, waiting for %q, found %q and then %v", keys, text, shown, err)
			}
			shown += string(c)
		}
	}
}

func TestPromptOnTerminal(t *testing.T) {
	const ready, ctrlC, ctrlD, backspace, up = "?- ", "\x03", "\x04", "\x7f", "\x1b[A"
	c := command(t, "paperback < book. colour(red). colour(green). colour(blue).", "run", "kb.login")
	user := openTerminal(t, c)
	user.press("", ready)

	user.press("colour(X).\r", "X = red ")
	user.press(";", ";\r\nX = green ")
	user.press(";", "X = blue.\r\n", ready) // no choice point, so no question
	user.press(up+"\r", "X = red ")
	user.press("\r", ".\r\n", ready)

	user.press("X = paperb\t,\r", "|  ")
	user.press("colo\t(green).\r", "X = paperback.\r\n", ready)
	user.press("unfinished(\r", "|  ")
	user.press("zz", "zz") // once it echoes, the editor is the one to get Ctrl-C
	user.press(ctrlC, ready)

	user.press("assertz(kept), X is 6 * 7, write(X), nl, repeat, fail.\r", "42\r\n")
	user.press(ctrlC, "interrupted", ready)
	user.press("read(X).\r", "|: ")
	user.press("zz", "zz")
	user.press(ctrlC, "interrupted", ready)
	user.press("kept, read(X).\r", "|: ")
	user.press("typed.\r", "X = typed.\r\n", ready)
	user.press("colour(black).\r", "false.\r\n", ready)

	user.press("z", "z")
	user.press(backspace+ctrlD, "\n")
	if err := c.Wait(); err != nil {
		t.Fatal(err)
	}
	if history, err := os.ReadFile(filepath.Join(c.Dir, "history")); !strings.Contains(string(history), "X = paperback, colour(green).\n") {
		t.Errorf("the history is %q (%v)", history, err)
	}
}

func TestOutputSurvivesSignal(t *testing.T) {
	for _, signal := range []syscall.Signal{syscall.SIGINT, syscall.SIGTERM} {
		c := command(t, "", "run", "kb.login", "-g", "write(unflushed), open(started, write, _), repeat, fail")
		var output strings.Builder
		c.Stdout = &output
		if err := c.Start(); err != nil {
			t.Fatal(err)
		}
		for tries := 0; tries < 10_000; tries++ {
			if _, err := os.Stat(filepath.Join(c.Dir, "started")); err == nil {
				break
			}
			time.Sleep(10 * time.Millisecond)
		}
		c.Process.Signal(signal)
		c.Wait()
		if status := c.ProcessState.ExitCode(); output.String() != "unflushed" || status != 128+int(signal) {
			t.Errorf("%v: printed %q, with exit status %d", signal, &output, status)
		}
	}
}

func TestClosedPipeEndsQuietly(t *testing.T) {
	c := command(t, "", "run", "kb.login", "-q", "between(1, inf, X)")
	var diagnostics strings.Builder
	c.Stderr = &diagnostics
	answers, err := c.StdoutPipe()
	if err != nil {
		t.Fatal(err)
	}
	if err := c.Start(); err != nil {
		t.Fatal(err)
	}
	first, _ := bufio.NewReader(answers).ReadString('\n')
	answers.Close()
	c.Wait()
	if signal := c.ProcessState.Sys().(syscall.WaitStatus).Signal(); first != "X = 1\n" || diagnostics.Len() > 0 || signal != syscall.SIGPIPE {
		t.Errorf("printed %q and %q, and ended with %v", first, &diagnostics, c.ProcessState)
	}
}
