package main

import (
	"errors"
	"flag"
	"log"
	"math"
	"net"
	"strconv"
	"time"

	"github.com/fuzzyowl/toolkit/cmd/fuzzyowl/internal/workbench"
	"github.com/fuzzyowl/toolkit/internal/budget"
	"github.com/fuzzyowl/toolkit/internal/console"
	"github.com/fuzzyowl/toolkit/internal/input"
)

func serveCommand() command {
	return command{
		name:     "serve",
		operands: "[FILE] [--listen HOST:PORT]",
		summary:  "open the workbench: browse, plot, ask and annotate in a web browser",
		define:   defineServe,
	}
}

const defaultAddress = "127.0.0.1:8737"

type serveTask struct {
	input  *input.Options
	memory *budget.Size
	config workbench.Config
	// address is empty unless --listen is given.
	address string
}

func defineServe(flags *flag.FlagSet) action {
	t := &serveTask{input: inputFlags(flags), memory: memoryFlag(flags)}
	t.config = workbench.Config{Timeout: 30 * time.Second, MaxUpload: 64 << 20, MaxJobs: 4, MaxDocuments: 16}
	timeoutFlag(flags, &t.config.Timeout, "each query")
	flags.Func("listen", "listen on `HOST:PORT`; port 0 is any free one (default "+defaultAddress+", or else a free port)", func(value string) error {
		if _, _, err := net.SplitHostPort(value); err != nil {
			return errors.New("expected a host and a port, such as 127.0.0.1:8080")
		}
		t.address = value
		return nil
	})
	flags.Func("max-upload", "refuse an upload larger than `SIZE`, also after gzip (default 64M)", func(value string) (err error) {
		t.config.MaxUpload, err = parseSize(value, math.MaxInt32)
		return err
	})
	count := func(name string, target *int, least int, usage string) {
		flags.Func(name, usage+" (default "+strconv.Itoa(*target)+")", func(value string) (err error) {
			if *target, err = strconv.Atoi(value); err != nil || *target < least || *target > math.MaxInt16 {
				return errors.New("expected a whole number from " + strconv.Itoa(least) + " to " + strconv.Itoa(math.MaxInt16))
			}
			return nil
		})
	}
	count("max-jobs", &t.config.MaxJobs, 1, "run at most `N` queries, uploads and conversions at once")
	// An edit needs the upload and its new version, while the page still shows the old one.
	count("max-documents", &t.config.MaxDocuments, 3, "keep at most `N` uploaded and edited documents")
	return t.run
}

func (t *serveTask) run(out *console.Console, files []string) error {
	switch {
	case len(files) > 1:
		return usageError("serve takes one file; let it import the others")
	case len(files) == 1 && files[0] == "-":
		return usageError("serve watches a file, so it cannot read standard input")
	case len(files) == 1:
		t.config.File = files[0]
	}
	listener, err := t.listen()
	if err != nil {
		return err
	}
	defer listener.Close() //nolint:errcheck // the server has closed it, unless it never ran
	t.config.Input, t.config.Version, t.config.Log = *t.input, version(), log.New(noteWriter{out}, "", 0)
	memory := budget.Watch(*t.memory, nil)
	defer memory.Close()
	t.config.Within = memory.Within
	out.Watch()
	server, err := workbench.New(out.Context(), t.config)
	if err != nil {
		return err
	}
	if !workbench.IsLoopback(listener.Addr()) {
		out.Note("warning: other machines can reach this address, and the workbench has no login: anyone there can read the ontology and run queries\n")
	}
	out.Print("http://" + pageAddress(listener.Addr()) + "/\n")
	out.Note("open this address in a browser; Ctrl-C stops the workbench\n")
	return server.Serve(out.Context(), listener)
}

// listen takes a free port if no address was chosen and a workbench is running already.
func (t *serveTask) listen() (net.Listener, error) {
	if t.address == "" {
		if listener, err := net.Listen("tcp", defaultAddress); err == nil {
			return listener, nil
		}
		t.address = "127.0.0.1:0"
	}
	t.config.Host, _, _ = net.SplitHostPort(t.address)
	listener, err := net.Listen("tcp", t.address)
	if failure, is := errors.AsType[*net.OpError](err); is {
		return nil, errors.New("cannot listen on " + t.address + ": " + failure.Err.Error())
	}
	return listener, err
}

// pageAddress gives an address that a browser on this machine can open.
func pageAddress(address net.Addr) string {
	if tcp, is := address.(*net.TCPAddr); is && tcp.IP.IsUnspecified() {
		return "127.0.0.1:" + strconv.Itoa(tcp.Port)
	}
	return address.String()
}

// noteWriter writes to the console's standard error.
type noteWriter struct{ out *console.Console }

func (w noteWriter) Write(text []byte) (int, error) {
	w.out.Note(string(text))
	return len(text), nil
}
