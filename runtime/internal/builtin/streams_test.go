package builtin_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"sync"
	"testing"
	"testing/iotest"

	"github.com/login-lang/loginc/runtime"
)

func TestFilesNeedPermission(t *testing.T) {
	t.Chdir(t.TempDir())
	engine := start(t, "empty.pl", "", runtime.Options{})
	for _, goal := range []string{"open(f, write, _)", "tell(f)", "see(f)", "exists_file(f)", "delete_file(f)", "getenv(f, _)"} {
		expect(t, engine, "catch(("+goal+", fail), error(permission_error(_, _, F), _), true)", "F = f")
	}
}

func TestFilesAreFlushedWhenAQueryEnds(t *testing.T) {
	t.Chdir(t.TempDir())
	engine := start(t, "empty.pl", "", runtime.Options{Files: true})
	expect(t, engine, `open(f, write, _, [alias(out)]), write(out, '\xFEFF\é(1).\r\n')`, "true")
	if text, err := os.ReadFile("f"); string(text) != "\uFEFFé(1).\r\n" {
		t.Errorf("the file holds %q, %v", text, err)
	}
	expect(t, engine, "close(out), open(f, read, _S), peek_char(_S, C), read_line_to_string(_S, L), close(_S)", "C = é, L = 'é(1).'")
	expect(t, engine, "open(f, read, _S, [type(binary)]), get_byte(_S, B), close(_S)", "B = 239")
}

func TestInputMayArriveAByteAtATime(t *testing.T) {
	input := iotest.OneByteReader(strings.NewReader("a('x. y', 1.5, é). % c.\n=..(b, /* . */ c).\nd e.\nlast"))
	engine := start(t, "empty.pl", "", runtime.Options{Input: input})
	expect(t, engine, "read(A), read(B)", "A = a('x. y',1.5,é), B = b=..c")
	expect(t, engine, "read(_)", "syntax error: expected an operator or the full stop, found e (input:3:3)")
	expect(t, engine, "get_char(_), read_line_to_string(user_input, L), read(E)", "L = last, E = end_of_file")
}

type readerFunc func([]byte) (int, error)

func (f readerFunc) Read(buffer []byte) (int, error) { return f(buffer) }

func TestOutputIsFlushedBeforeInputAndErrors(t *testing.T) {
	var screen strings.Builder
	input := readerFunc(func(buffer []byte) (int, error) {
		screen.WriteString("<typed>")
		return copy(buffer, "x"), nil
	})
	engine := start(t, "empty.pl", "", runtime.Options{Input: input, Output: &screen, Errors: &screen})
	expect(t, engine, "write('name? '), get_char(_C), write(_C), print_message(warning, format('~a!', [odd]))", "true")
	if want := "name? <typed>xwarning: odd!\n"; screen.String() != want {
		t.Errorf("got %q, want %q", screen.String(), want)
	}
}

type writerFunc func([]byte) (int, error)

func (f writerFunc) Write(text []byte) (int, error) { return f(text) }

func TestWaitingCanBeCancelled(t *testing.T) {
	input, typist := io.Pipe()
	var cancel context.CancelCauseFunc
	// Both goals flush their output just before they wait.
	output := writerFunc(func(text []byte) (int, error) {
		cancel(errors.New("enough"))
		return len(text), nil
	})
	engine := start(t, "empty.pl", "", runtime.Options{Input: input, Output: output})
	for _, goal := range []string{"nl, sleep(1000)", "nl, get_char(_)"} {
		var ctx context.Context
		ctx, cancel = context.WithCancelCause(t.Context())
		if got := firstAnswer(ctx, engine, goal); got != "enough" {
			t.Errorf("%s: %s", goal, got)
		}
		cancel(nil)
	}
	go typist.Write([]byte("z"))
	expect(t, engine, "get_char(C)", "C = z")
}

func TestQueriesShareASystem(t *testing.T) {
	const workers, rounds = 8, 50
	var output strings.Builder
	engine := start(t, "empty.pl", "", runtime.Options{Output: &output})
	var group sync.WaitGroup
	for worker := range workers {
		group.Go(func() {
			for range rounds {
				expect(t, engine, fmt.Sprintf(`flag(n, _N, _N + 1), nb_setval(k, _N), putvar(k, _N), op(700, xfx, o%d), random(_),
					set_prolog_flag(debug, on), with_output_to(atom(A), write(%[1]d)), once(stream_property(_, output)), writeln(x)`, worker),
					fmt.Sprintf("A = '%d'", worker))
			}
		})
	}
	group.Wait()
	expect(t, engine, "flag(n, N, N), findall(x, recorded(k, _), L), findall(x, stream_property(_, mode(_)), S)",
		fmt.Sprintf("N = %d, L = [x], S = [x,x,x]", workers*rounds))
	if output.String() != strings.Repeat("x\n", workers*rounds) {
		t.Errorf("the output is %q", output.String())
	}
}
