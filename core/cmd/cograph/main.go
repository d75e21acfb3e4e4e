// Cograph finds the cheapest way to turn a graph into a cograph, explains the
// first step of the search, and converts graph files. Run "cograph --help", or
// see docs/command-line.md.
package main

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"runtime"
	"syscall"
)

// Exit codes.
const (
	exitBadInput    = 1
	exitBadUsage    = 2
	exitInterrupted = 130
)

func main() {
	ctx := context.Background()
	if runtime.GOOS != "js" { // node keeps the signals to itself
		var stop context.CancelFunc
		ctx, stop = signal.NotifyContext(ctx, os.Interrupt, syscall.SIGTERM)
		context.AfterFunc(ctx, stop) // a second Ctrl-C ends the program at once
	}
	info, err := os.Stderr.Stat()
	terminal := err == nil && info.Mode()&os.ModeCharDevice != 0 && os.Getenv("TERM") != "dumb"
	os.Exit(run(ctx, os.Args[1:], console{os.Stdin, bufio.NewWriter(os.Stdout), os.Stderr, terminal}))
}

// console is what a command may touch, apart from named files.
type console struct {
	in  io.Reader
	out *bufio.Writer // flushed after each graph, which also reports its errors
	log io.Writer
	// terminal says that log is a screen, where progress can be redrawn.
	terminal bool
}

func (c console) printf(format string, args ...any) { fmt.Fprintf(c.out, format, args...) }

func (c console) warn(format string, args ...any) {
	fmt.Fprintf(c.log, "warning: "+format+"\n", args...)
}

// usageError is a fault of the command line, not of the input.
type usageError string

func (e usageError) Error() string { return string(e) }

func usagef(format string, args ...any) error { return usageError(fmt.Sprintf(format, args...)) }

// run carries out a command line and returns the exit code.
func run(ctx context.Context, args []string, c console) int {
	if len(args) == 0 {
		fmt.Fprint(c.log, overview())
		return exitBadUsage
	}
	helpCommand, err := dispatch(ctx, args, c)
	if flushErr := c.out.Flush(); err == nil {
		err = flushErr
	}
	var usage usageError
	switch {
	case err == nil:
		return 0
	case errors.As(err, &usage):
		fmt.Fprintf(c.log, "cograph: %v\nRun \"%s --help\" for the usage.\n", err, helpCommand)
		return exitBadUsage
	case errors.Is(err, context.Canceled):
		fmt.Fprintln(c.log, "cograph: interrupted")
		return exitInterrupted
	}
	fmt.Fprintf(c.log, "cograph: %v\n", err)
	return exitBadInput
}

// dispatch runs the command that args name, and returns how to ask for its help.
func dispatch(ctx context.Context, args []string, c console) (helpCommand string, err error) {
	switch args[0] {
	case "help", "-h", "-help", "--help":
		if len(args) == 1 {
			c.printf("%s", overview())
			return "cograph", nil
		}
		args = []string{args[1], "--help"}
	}
	for _, cmd := range commands {
		if cmd.name != args[0] {
			continue
		}
		o, err := parseOptions(cmd, args[1:])
		if errors.Is(err, errHelp) {
			c.printf("%s", cmd.help())
			err = nil
		} else if err == nil {
			err = cmd.run(ctx, o, c)
		}
		return "cograph " + cmd.name, err
	}
	return "cograph", usagef("unknown command %q: use solve, explain, rule, decompose, convert or link", args[0])
}
