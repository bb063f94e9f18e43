//go:build !(amd64 || arm64) || purego

package image

// view copies a table out of its little-endian bytes.
func view[W word](data string) []W {
	size := wordSize[W]()
	words := make([]W, len(data)/size)
	for i := range len(words) * size {
		words[i/size] |= W(data[i]) << (i % size * 8)
	}
	return words
}
