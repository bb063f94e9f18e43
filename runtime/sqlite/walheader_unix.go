//go:build unix

package sqlite

import "syscall"

// headerReader returns a function that reads the start of a WAL index, or nil.
//
// The descriptor is never closed. Closing any descriptor of a file drops all of
// a process's POSIX locks on it, those of its other SQLite connections among them.
func headerReader(path string) func() (walHeader, bool) {
	descriptor, err := syscall.Open(path, syscall.O_RDONLY|syscall.O_CLOEXEC, 0)
	if err != nil {
		return nil
	}
	return func() (header walHeader, ok bool) {
		n, _ := syscall.Pread(descriptor, header[:], 0)
		return header, n == len(header)
	}
}
