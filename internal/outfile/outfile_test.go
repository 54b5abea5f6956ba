//go:build unix

package outfile

import (
	"compress/gzip"
	"io"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"sync/atomic"
	"syscall"
	"testing"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func wantContent(t *testing.T, path, want string) {
	t.Helper()
	got, err := os.ReadFile(path)
	must(t, err)
	if string(got) != want {
		t.Errorf("%s holds %q, want %q", path, got, want)
	}
}

func TestKeepsPermissions(t *testing.T) {
	path := filepath.Join(t.TempDir(), "out")
	must(t, os.WriteFile(path, []byte("old and longer"), 0o600))
	must(t, os.Chmod(path, 0o662))
	must(t, new(Writer).Write(path, []byte("new")))
	wantContent(t, path, "new")
	info, err := os.Stat(path)
	must(t, err)
	if info.Mode().Perm() != 0o662 {
		t.Errorf("the mode is %v", info.Mode())
	}
}

func TestFollowsLinks(t *testing.T) {
	dir := t.TempDir()
	must(t, os.MkdirAll(filepath.Join(dir, "deep", "er"), 0o777))
	must(t, os.Symlink("deep/er", filepath.Join(dir, "short")))
	must(t, os.Symlink("../target", filepath.Join(dir, "short", "link")))
	for _, content := range []string{"dangling", "existing"} {
		must(t, new(Writer).Write(filepath.Join(dir, "short", "link"), []byte(content)))
		wantContent(t, filepath.Join(dir, "deep", "target"), content)
	}
}

func TestAppendsToAnOpenStream(t *testing.T) {
	file, err := os.Create(filepath.Join(t.TempDir(), "redirected"))
	must(t, err)
	_, err = file.WriteString("before ")
	must(t, err)
	must(t, new(Writer).Write("/dev/fd/"+strconv.Itoa(int(file.Fd())), []byte("after")))
	must(t, file.Close())
	wantContent(t, file.Name(), "before after")
}

func TestFailureKeepsTheOldFile(t *testing.T) {
	dir := t.TempDir()
	path := filepath.Join(dir, "out")
	must(t, os.WriteFile(path, []byte("old"), 0o666))

	// A limit on file size stands in for a full disk.
	var limit syscall.Rlimit
	must(t, syscall.Getrlimit(syscall.RLIMIT_FSIZE, &limit))
	must(t, syscall.Setrlimit(syscall.RLIMIT_FSIZE, &syscall.Rlimit{Cur: 1 << 20, Max: limit.Max}))
	err := new(Writer).Write(path, make([]byte, 2<<20))
	must(t, syscall.Setrlimit(syscall.RLIMIT_FSIZE, &limit))

	if err == nil || !strings.HasPrefix(err.Error(), "cannot write "+path+": ") {
		t.Errorf("the error is %v", err)
	}
	wantContent(t, path, "old")
	if left, _ := os.ReadDir(dir); len(left) != 1 {
		t.Errorf("the folder holds %v", left)
	}
}

func TestCompresses(t *testing.T) {
	path := filepath.Join(t.TempDir(), "out.ttl.gz")
	must(t, new(Writer).Write(path, []byte("text")))
	file, err := os.Open(path)
	must(t, err)
	unpacker, err := gzip.NewReader(file)
	must(t, err)
	if got, err := io.ReadAll(unpacker); err != nil || string(got) != "text" {
		t.Errorf("got %q (error: %v)", got, err)
	}
	must(t, file.Close())
}

func TestKeepsTheOwner(t *testing.T) {
	path := filepath.Join(t.TempDir(), "out")
	must(t, os.WriteFile(path, []byte("old"), 0o600))
	if os.Chown(path, 1234, 5678) != nil {
		t.Skip("only root may give a file away")
	}
	must(t, new(Writer).Write(path, []byte("new")))
	var stat syscall.Stat_t
	if must(t, syscall.Stat(path, &stat)); stat.Uid != 1234 || stat.Gid != 5678 {
		t.Errorf("the owner is %d:%d", stat.Uid, stat.Gid)
	}
}

func TestAbandonRemovesTheUnfinishedFile(t *testing.T) {
	data := make([]byte, 16<<20)
	// A write may be over before it can be abandoned.
	for range 100 {
		dir := t.TempDir()
		path := filepath.Join(dir, "out")
		must(t, os.WriteFile(path, []byte("old"), 0o666))
		var w Writer
		var written atomic.Bool
		go func() { written.Store(w.Write(path, data) == nil) }()
		for files := 1; files == 1 && !written.Load(); {
			entries, err := os.ReadDir(dir)
			must(t, err)
			files = len(entries)
		}
		w.Abandon()
		if left, _ := os.ReadDir(dir); len(left) != 1 {
			t.Fatalf("the folder holds %v", left)
		}
		if w.unfinished != nil {
			wantContent(t, path, "old")
			return
		}
	}
	t.Error("no write was caught unfinished")
}
