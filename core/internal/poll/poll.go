// Package poll tells a busy loop when its context has ended.
package poll

import (
	"context"
	"time"
)

// Err is ctx.Err, but reads the clock too: in WebAssembly a context's timer
// cannot fire while a loop holds the only thread.
func Err(ctx context.Context) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	if deadline, ok := ctx.Deadline(); ok && !time.Now().Before(deadline) {
		return context.DeadlineExceeded
	}
	return nil
}
