// Package outfile writes an output file whole or not at all. It imports no other package of this module.
package outfile

import (
	"bytes"
	"compress/gzip"
	"errors"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"sync"
)

// Writer writes one file at a time. The zero value is ready for use.
type Writer struct {
	// mutex guards unfinished, and is held while that file is made, renamed or removed.
	mutex      sync.Mutex
	unfinished *os.File
}

// Abandon is for another goroutine that is about to end the process. It removes
// the file that is being written, and keeps Write from making or replacing any.
func (w *Writer) Abandon() {
	w.mutex.Lock()
	if w.unfinished != nil {
		_ = w.unfinished.Close() // Windows removes no open file
		_ = os.Remove(w.unfinished.Name())
	}
}

// Write makes data the content of the file at path, compressed if the name ends in .gz.
// A file that is there keeps its permissions, its owner where that is allowed, and its old content if anything fails.
// A symbolic link is followed; a device or a pipe is written in place.
func (w *Writer) Write(path string, data []byte) error {
	if strings.EqualFold(filepath.Ext(path), ".gz") {
		var packed bytes.Buffer
		packer := gzip.NewWriter(&packed)
		_, err := packer.Write(data)
		if err := errors.Join(err, packer.Close()); err != nil {
			return err
		}
		data = packed.Bytes()
	}
	if err := w.write(path, data); err != nil {
		// The cause may name the temporary file, which the user knows nothing of.
		for cause := err; cause != nil; cause = errors.Unwrap(cause) {
			err = cause
		}
		return &fs.PathError{Op: "cannot write", Path: path, Err: err}
	}
	return nil
}

func (w *Writer) write(path string, data []byte) error {
	old, err := os.Stat(path)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	target, isStream, err := follow(path)
	if err != nil {
		return err
	}
	if old == nil {
		return w.replace(target, data, nil)
	}
	// Opening the file asks for the permission that a rename would pass by.
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_APPEND, 0)
	if err != nil {
		return err
	}
	if isStream || !old.Mode().IsRegular() {
		_, err := file.Write(data)
		return errors.Join(err, file.Close())
	}
	if err := file.Close(); err != nil {
		return err
	}
	return w.replace(target, data, old)
}

// follow returns the file, existing or not, that the links at path lead to. It stops at a
// name for an open stream, such as /dev/stdout: the file behind that is not ours to replace.
func follow(path string) (target string, isStream bool, err error) {
	const mostLinks = 255
	for range mostLinks {
		// Split, unlike Dir, keeps a ".." that follows a link.
		dir, name := filepath.Split(path)
		if dir, err = filepath.EvalSymlinks(dir + "."); err != nil {
			return "", false, err
		}
		path = filepath.Join(dir, name)
		if dir == "/dev/fd" || strings.HasPrefix(dir, "/proc/") {
			return path, true, nil
		}
		if info, err := os.Lstat(path); err != nil || info.Mode()&fs.ModeSymlink == 0 {
			return path, false, nil
		}
		if path, err = os.Readlink(path); err != nil {
			return "", false, err
		}
		if !filepath.IsAbs(path) {
			path = dir + string(filepath.Separator) + path
		}
	}
	return "", false, errors.New("too many links")
}

// replace writes a file beside path and renames it. old describes the file at path, if there is one.
func (w *Writer) replace(path string, data []byte, old fs.FileInfo) error {
	permissions := fs.FileMode(0o666)
	if old != nil {
		permissions = old.Mode().Perm()
	}
	// os.CreateTemp would ignore the umask, and make every new file private.
	name := filepath.Join(filepath.Dir(path), ".fuzzyowl-"+strconv.FormatUint(rand.Uint64(), 36))
	w.mutex.Lock()
	file, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, permissions)
	w.unfinished = file
	w.mutex.Unlock()
	if err != nil {
		return err
	}
	_, err = file.Write(data)
	if err == nil && old != nil {
		keepOwner(file, old)
		// Without Sync, a crash just after the rename could lose both the old content and the new.
		err = errors.Join(file.Chmod(permissions), file.Sync())
	}
	if closing := file.Close(); err == nil {
		err = closing
	}
	w.mutex.Lock()
	defer w.mutex.Unlock()
	if w.unfinished = nil; err == nil {
		err = os.Rename(name, path)
	}
	if err != nil {
		_ = os.Remove(name) // the first failure is the one to report
	}
	return err
}
