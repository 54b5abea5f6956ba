package budget

import (
	"errors"
	"math"
	"strconv"
	"strings"
)

// Size is a number of bytes.
type Size int64

const (
	megabyte Size = 1 << 20
	gigabyte Size = 1 << 30
	// Unlimited is no budget at all.
	Unlimited Size = math.MaxInt64
	// smallest leaves room for the runtime's own memory.
	smallest = 32 * megabyte
)

// ParseSize reads a budget such as 500MB, 1.5g or 2GiB, in units of 1024. It reads 0 as Unlimited.
func ParseSize(text string) (Size, error) {
	if text == "0" {
		return Unlimited, nil
	}
	text = strings.ToUpper(text)
	unit := strings.TrimLeft(text, "0123456789.")
	count, err := strconv.ParseFloat(strings.TrimSuffix(text, unit), 64)
	switch unit {
	case "M", "MB", "MIB":
		count *= float64(megabyte)
	case "G", "GB", "GIB":
		count *= float64(gigabyte)
	default:
		count = 0
	}
	switch {
	case err != nil || count < float64(smallest):
		return 0, errors.New("expected a size of " + smallest.String() + " or more with its unit, such as 500MB or 4GB")
	case count >= float64(Unlimited):
		return Unlimited, nil
	}
	return Size(count), nil
}

// String rounds the size as in 500MB or 1.5GB, which ParseSize reads.
func (s Size) String() string {
	if s < gigabyte {
		return strconv.Itoa(int(s/megabyte)) + "MB"
	}
	return strings.TrimSuffix(strconv.FormatFloat(float64(s)/float64(gigabyte), 'f', 1, 64), ".0") + "GB"
}

// share leaves a fifth of some memory to other programs, and to what is allocated between two looks.
func share(whole Size) Size { return whole / 5 * 4 }
