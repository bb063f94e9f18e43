package sppc

import (
	"bufio"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"sync"
)

// draft is a file that takes its name only when it is whole.
type draft struct {
	*bufio.Writer
	file *os.File
	path string
}

// drafts are those of this process that have been neither committed nor discarded.
var drafts = struct {
	sync.Mutex
	open map[*draft]bool
}{open: map[*draft]bool{}}

// DiscardUnfinished removes the temporary file of every Writer and BuildIndex that is under
// way, each of which then fails. It is for a program that must exit without waiting for them.
func DiscardUnfinished() {
	drafts.Lock()
	open := slices.Collect(maps.Keys(drafts.open))
	drafts.Unlock()
	for _, d := range open {
		d.discard()
	}
}

// newDraft leaves room for a header.
func newDraft(path string) (*draft, error) {
	folder, name := filepath.Split(path)
	drafts.Lock()
	defer drafts.Unlock()
	file, err := os.OpenFile(folder+"."+name+"."+strconv.FormatUint(rand.Uint64(), 36), os.O_RDWR|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return nil, fileError(path, err)
	}
	d := &draft{bufio.NewWriterSize(file, 1<<18), file, path}
	drafts.open[d] = true
	d.Write(make([]byte, headerSize)) // a bufio.Writer keeps its first error for Flush
	return d, nil
}

func (d *draft) commit(header []byte) error {
	defer d.discard()
	err := d.Flush()
	if err == nil {
		_, err = d.file.WriteAt(header, 0)
	}
	if old, missing := os.Stat(d.path); err == nil && missing == nil {
		if !old.Mode().IsRegular() {
			return fmt.Errorf("%s: this is not a plain file, so it is not replaced", d.path)
		}
		err = d.file.Chmod(old.Mode().Perm())
	}
	if err = errors.Join(err, d.file.Sync(), d.file.Close()); err == nil {
		err = os.Rename(d.file.Name(), d.path)
	}
	return fileError(d.path, err)
}

// discard does nothing after commit.
func (d *draft) discard() {
	d.file.Close()
	os.Remove(d.file.Name())
	drafts.Lock()
	defer drafts.Unlock()
	delete(drafts.open, d)
}

// fileError names the file that the user knows, and leaves out the system call.
func fileError(path string, err error) error {
	if err == nil {
		return nil
	}
	if cause, ok := errors.AsType[*fs.PathError](err); ok {
		err = cause.Err
	}
	return fmt.Errorf("%s: %w", path, err)
}
