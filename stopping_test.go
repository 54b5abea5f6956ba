package toolkit_test

import (
	"context"
	"errors"
	"io"
	"testing"

	"github.com/fuzzyowl/toolkit"
	"github.com/fuzzyowl/toolkit/reason"
)

func TestLoadContextEndsTheWaitForInput(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	stdin, feed := io.Pipe()
	defer feed.CloseWithError(io.ErrUnexpectedEOF)
	go func() {
		_, _ = io.WriteString(feed, "(sat?)") // it returns once that is read
		cancel()
	}()
	if _, err := (toolkit.Options{Stdin: stdin}).LoadContext(ctx, "-"); !errors.Is(err, context.Canceled) {
		t.Errorf("the error is %v", err)
	}
}

func TestQueriesOutliveTheContextOfLoading(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	hotels, err := toolkit.Options{}.LoadContext(ctx, "examples/hotels.owl")
	if cancel(); err != nil {
		t.Fatal(err)
	}
	if answer, err := hotels.Ask(t.Context(), "(min-instance? lindenInn Quiet)"); err != nil || answer.Status != reason.Exact {
		t.Errorf("the status is %v (error: %v)", answer.Status, err)
	}
}
