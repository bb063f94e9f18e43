package cli

import (
	"fmt"
	"strconv"
	"strings"
)

// Size is a number of bytes, written as in 512MB. Units are powers of 1024.
type Size int64

const smallestSize = 1 << 20

// UnmarshalText reads a size of at least 1MB.
func (s *Size) UnmarshalText(text []byte) error {
	number := strings.TrimSuffix(strings.TrimSuffix(strings.ToUpper(string(text)), "B"), "I")
	unit := 1.0
	if number != "" {
		if power := strings.IndexByte("KMGT", number[len(number)-1]); power >= 0 {
			number, unit = number[:len(number)-1], float64(int64(1)<<(10*power+10))
		}
	}
	n, err := strconv.ParseFloat(strings.TrimSpace(number), 64)
	if err != nil || !(n*unit >= smallestSize && n*unit <= 1<<50) {
		return fmt.Errorf("expected a size of at least 1MB, as in 256MB or 2GB, found %q", text)
	}
	*s = Size(n * unit)
	return nil
}

// MarshalText writes the size exactly: in megabytes, or else in bytes.
func (s Size) MarshalText() ([]byte, error) {
	if s%(1<<20) != 0 {
		return fmt.Appendf(nil, "%dB", s), nil
	}
	return fmt.Appendf(nil, "%dMB", s>>20), nil
}
