//go:build (amd64 || arm64) && !purego

package image

import "unsafe"

// view reads a table where it lies. Copying a million facts would take longer
// than answering from them, and these processors are little-endian and allow
// unaligned loads.
func view[W word](data string) []W {
	if data == "" {
		return nil
	}
	return unsafe.Slice((*W)(unsafe.Pointer(unsafe.StringData(data))), len(data)/wordSize[W]())
}
