//go:build unix

package outfile

import (
	"compress/gzip"
	"io"
	"os"
	"path/filepath"
	"strconv"
	"strings"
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
	must(t, Write(path, []byte("new")))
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
		must(t, Write(filepath.Join(dir, "short", "link"), []byte(content)))
		wantContent(t, filepath.Join(dir, "deep", "target"), content)
	}
}

func TestAppendsToAnOpenStream(t *testing.T) {
	file, err := os.Create(filepath.Join(t.TempDir(), "redirected"))
	must(t, err)
	_, err = file.WriteString("before ")
	must(t, err)
	must(t, Write("/dev/fd/"+strconv.Itoa(int(file.Fd())), []byte("after")))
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
	err := Write(path, make([]byte, 2<<20))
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
	must(t, Write(path, []byte("text")))
	file, err := os.Open(path)
	must(t, err)
	unpacker, err := gzip.NewReader(file)
	must(t, err)
	if got, err := io.ReadAll(unpacker); err != nil || string(got) != "text" {
		t.Errorf("got %q (error: %v)", got, err)
	}
	must(t, file.Close())
}
