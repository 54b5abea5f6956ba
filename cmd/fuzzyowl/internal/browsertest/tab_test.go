package browsertest

import (
	"context"
	"encoding/json"
	"fmt"
	"log"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/browser"
	cdplog "github.com/chromedp/cdproto/log"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"

	"github.com/fuzzyowl/toolkit/cmd/fuzzyowl/internal/workbench"
)

// patience is for a slow and busy machine. Nothing waits that long unless it fails.
const patience = 90 * time.Second

// chromium is the browser that all tests share, one tab at a time. The first test starts it.
var chromium struct {
	once sync.Once
	ctx  context.Context
	stop func()
	err  error
}

func TestMain(m *testing.M) {
	m.Run()
	if chromium.stop != nil {
		chromium.stop()
	}
}

func startChromium(program string) {
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(program), chromedp.DisableGPU, chromedp.WSURLReadTimeout(patience),
		chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true), chromedp.Flag("no-proxy-server", true),
		// Without a graphics card, a spinner keeps a core busy.
		chromedp.Flag("force-prefers-reduced-motion", true),
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"),
		// Chromium's sandbox does not start for root.
		chromedp.Flag("no-sandbox", os.Geteuid() == 0))
	allocator, stopAllocator := chromedp.NewExecAllocator(context.Background(), options...)
	ctx, stopBrowser := chromedp.NewContext(allocator)
	chromium.ctx, chromium.err = ctx, chromedp.Do(ctx)
	chromium.stop = func() {
		stopBrowser()
		stopAllocator()
	}
}

// tab is a page of the workbench, with a server of its own.
type tab struct {
	*testing.T
	ctx     context.Context
	config  workbench.Config
	address string
	// stopServer returns once the server has ended.
	stopServer func()
	// folder holds the test's files and the downloads.
	folder string

	mutex sync.Mutex
	// complaints are the console's warnings and errors, among them violations of the content security policy.
	complaints, expected []string
}

// open starts a server, which serves the file of a name and a text if those are given, and opens its page.
func open(t *testing.T, nameAndText ...string) *tab {
	t.Helper()
	programs := []string{"chromium", "chromium-browser", "google-chrome"}
	at := slices.IndexFunc(programs, func(name string) bool { _, err := exec.LookPath(name); return err == nil })
	if at < 0 {
		t.Skip("no chromium on the PATH")
	}
	chromium.once.Do(func() { startChromium(programs[at]) })
	b := &tab{T: t, address: "127.0.0.1:0", folder: t.TempDir()}
	b.check(chromium.err)
	b.config = workbench.Config{
		Version: "test", MaxUpload: 8 << 20, MaxJobs: 4, MaxDocuments: 8, Log: log.New(t.Output(), "", 0),
		Within: func(ctx context.Context) (context.Context, func()) { return context.WithCancel(ctx) },
	}
	if nameAndText != nil {
		b.config.File = b.write(nameAndText[0], nameAndText[1])
	}
	b.startServer()
	var closeTab func()
	// A new tab is in front, and costs much less than a new window.
	b.ctx, closeTab = chromedp.NewContext(chromium.ctx, chromedp.WithNewWindow(false))
	t.Cleanup(func() {
		defer b.stopServer()
		defer closeTab()
		b.checkConsole()
	})
	b.check(chromedp.Listen(b.ctx, b.hear))
	_, err := chromedp.CallBrowser(b.ctx, browser.SetDownloadBehavior, browser.SetDownloadBehaviorParams{Behavior: browser.SetDownloadBehaviorBehaviorAllow, DownloadPath: b.folder})
	b.check(err)
	b.do(chromedp.EmulateViewport(1280, 800), chromedp.Navigate("http://"+b.address+"/"))
	b.see("#bar", "fuzzyowl")
	return b
}

func (b *tab) startServer() {
	ctx, cancel := context.WithCancel(context.Background())
	server, err := workbench.New(ctx, b.config)
	b.check(err)
	listener, err := net.Listen("tcp", b.address)
	b.check(err)
	ended := make(chan error, 1)
	go func() { ended <- server.Serve(ctx, listener) }()
	b.address, b.stopServer = listener.Addr().String(), sync.OnceFunc(func() {
		cancel()
		b.check(<-ended)
	})
}

func (b *tab) hear(event any) {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	switch e := event.(type) {
	case *runtime.EventExceptionThrown:
		b.complaints = append(b.complaints, e.ExceptionDetails.Text+" "+e.ExceptionDetails.Exception.Description)
	case *runtime.EventConsoleAPICalled:
		b.complaints = append(b.complaints, fmt.Sprint("a call of console.", e.Type))
	case *cdplog.EventEntryAdded:
		if level := string(e.Entry.Level); level == "warning" || level == "error" {
			b.complaints = append(b.complaints, e.Entry.Text+" "+e.Entry.URL)
		}
	case *page.EventJavascriptDialogOpening:
		b.complaints = append(b.complaints, fmt.Sprint("a dialog: ", e.Type))
		go func() {
			_, _ = chromedp.Call(b.ctx, page.HandleJavaScriptDialog, page.HandleJavaScriptDialogParams{Accept: true})
		}()
	}
}

// expect allows the complaints that hold a text, such as the browser's own about a refused request.
func (b *tab) expect(texts ...string) { b.expected = append(b.expected, texts...) }

func (b *tab) checkConsole() {
	b.value("'all earlier events have arrived'")
	b.mutex.Lock()
	defer b.mutex.Unlock()
	for _, complaint := range b.complaints {
		if !slices.ContainsFunc(b.expected, func(text string) bool { return strings.Contains(complaint, text) }) {
			b.Errorf("the console has: %s", complaint)
		}
	}
}

func (b *tab) check(err error) {
	b.Helper()
	if err != nil {
		b.Fatal(err)
	}
}

func (b *tab) write(name, text string) string {
	b.Helper()
	path := filepath.Join(b.folder, name)
	b.check(os.WriteFile(path, []byte(text), 0o666))
	return path
}

func (b *tab) do(actions ...chromedp.Action[chromedp.Void]) {
	b.Helper()
	ctx, cancel := context.WithTimeout(b.ctx, patience)
	defer cancel()
	b.check(chromedp.Do(ctx, actions...))
}

// value gives an expression's value as text, or else why it has none.
func (b *tab) value(expression string) string {
	ctx, cancel := context.WithTimeout(b.ctx, patience)
	defer cancel()
	text, err := chromedp.Run(ctx, chromedp.Evaluate[string]("(async () => String("+expression+"))()", chromedp.EvalAwaitPromise))
	if err != nil {
		return err.Error()
	}
	return text
}

// until looks again and again. look gives what it has found, for the message if that is never right.
func (b *tab) until(wanted string, look func() (found string, holds bool)) {
	b.Helper()
	for ticks, limit := time.Tick(25*time.Millisecond), time.After(patience); ; {
		found, holds := look()
		if holds {
			return
		}
		select {
		case <-ticks:
		case <-limit:
			b.Fatalf("wanted %s, found %q\nthe page says: %.3000s", wanted, found, b.value("document.body.innerText"))
		}
	}
}

func (b *tab) await(expression, want string) {
	b.Helper()
	b.until(expression+" to be "+want, func() (string, bool) { got := b.value(expression); return got, got == want })
}

func quoted(text string) string {
	encoded, _ := json.Marshal(text) // any string can be encoded
	return string(encoded)
}

// all is an expression for the visible elements that match a selector.
func all(selector string) string {
	return "[...document.querySelectorAll(" + quoted(selector) + ")].filter((e) => e.checkVisibility())"
}

// see waits until the text of the matching elements holds each piece, with any run of blanks read as one.
func (b *tab) see(selector string, pieces ...string) {
	b.Helper()
	b.until(fmt.Sprintf("%q in %s", pieces, selector), func() (string, bool) {
		text := strings.Join(strings.Fields(b.value(all(selector)+".map((e) => e.innerText ?? e.textContent).join(' ')")), " ")
		return text, !slices.ContainsFunc(pieces, func(piece string) bool { return !strings.Contains(text, piece) })
	})
}

func (b *tab) count(selector string, n int) {
	b.Helper()
	b.await(all(selector)+".length", fmt.Sprint(n))
}

// act runs a statement on e, the first matching element that holds the text, once that is enabled and the page is at rest.
// Finding and acting are one step, so that a redraw cannot come between them.
func (b *tab) act(selector, text, statement string) {
	b.Helper()
	b.await("((e) => { if (!e || e.disabled || document.body.ariaBusy === 'true') return 'not ready: ' + "+quoted(selector)+"; e.focus(); "+statement+"; return 'done'; })("+
		all(selector)+".find((e) => e.textContent.includes("+quoted(text)+")))", "done")
}

func (b *tab) click(selector string, text ...string) {
	b.Helper()
	b.act(selector, strings.Join(text, ""), "e.click()")
}

func (b *tab) choose(selector, value string) {
	b.Helper()
	b.act(selector, "", "e.value = "+quoted(value)+"; e.dispatchEvent(new Event('input')); e.dispatchEvent(new Event('change'))")
}

// press sends real key events to whatever has the focus.
func (b *tab) press(keys ...string) {
	b.Helper()
	b.do(chromedp.KeyEvent(strings.Join(keys, "")))
}

// fill types over a text box's content.
func (b *tab) fill(selector, text string) {
	b.Helper()
	b.act(selector, "", "e.select()")
	b.press(text)
}

func (b *tab) view(name string) {
	b.Helper()
	b.click("#tab-" + name)
	b.count("#tab-"+name+"[aria-current]", 1)
}

func (b *tab) example(name string) {
	b.Helper()
	b.click(`[data-example="` + name + `"]`)
	b.see("#document-name", name)
}

func (b *tab) pick(path string) {
	b.Helper()
	b.do(chromedp.SetUploadFiles(chromedp.CSS("#file-picker"), []string{path}))
}

func (b *tab) upload(name, text string) {
	b.Helper()
	b.pick(b.write(name, text))
	b.see("#document-name", name)
}

const newest = "#answers > .answer:first-child"

func (b *tab) ask(query string, pieces ...string) {
	b.Helper()
	b.view("ask")
	b.choose("#query", query)
	b.click("#ask")
	b.see(newest, append(pieces, query)...)
}

// downloaded waits for a file, which has its name only once it is whole, and gives its path and text.
func (b *tab) downloaded(name string) (path, text string) {
	b.Helper()
	path = filepath.Join(b.folder, name)
	b.until("the download "+name, func() (string, bool) {
		data, err := os.ReadFile(path)
		text = string(data)
		return fmt.Sprint(err), len(data) > 0
	})
	return path, text
}
