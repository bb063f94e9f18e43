// Package invoke is the frame that every command line here shares.
package invoke

import (
	"fmt"

	"github.com/alecthomas/kong"

	"github.com/login-lang/loginc/runtime"
	"github.com/login-lang/loginc/runtime/cli"
)

// Main parses the arguments into flags, and returns the exit status that run gives
// for them. Help, a usage error and a panic each end in a status too.
func Main[Flags any](name string, flags *Flags, args []string, streams cli.Streams, run func(*kong.Context) int, options ...kong.Option) (status int) {
	defer func() {
		switch raised := recover().(type) {
		case nil:
		case runtime.Halt:
			status = int(raised)
		default:
			status = cli.Report(streams.Errors, fmt.Errorf("internal error in %s, please report it: %v", name, raised))
		}
	}()
	options = append(options, kong.Name(name), kong.Writers(streams.Output, streams.Errors),
		kong.Exit(func(status int) { panic(runtime.Halt(status)) }))
	parsed, err := kong.Must(flags, options...).Parse(args)
	if err != nil {
		return cli.Report(streams.Errors, fmt.Errorf("%s: %w (see %[1]s --help)", name, err))
	}
	return run(parsed)
}

// OrHelp returns the arguments, or if there are none the flag that asks for help.
func OrHelp(args []string) []string {
	if len(args) == 0 {
		return []string{"--help"}
	}
	return args
}
