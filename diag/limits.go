package diag

// Limits bound what a reader takes in, so that faulty or hostile input is refused before it exhausts
// memory, time or the stack. A field that is 0 or less has its default, and one above its ceiling
// has the ceiling. The manual's page on limits gives both.
type Limits struct {
	// MaxInputSize is the most bytes in one file as it is stored, or on standard input.
	MaxInputSize int64
	// MaxDecompressedSize is the most bytes that come out of one gzip file.
	MaxDecompressedSize int64
	// MaxExpansion is the most bytes that a file's abbreviations may stand for, beyond an allowance
	// that grows with the file: XML entities, shared blank nodes, and named data ranges.
	MaxExpansion int64
	// MaxDepth is the deepest nesting of expressions.
	MaxDepth int
	// MaxDigits is the most digits in a number, and the largest size of its exponent.
	MaxDigits int
	// MaxCardinality is the largest number in a number restriction.
	MaxCardinality int
	// Stop, once it is closed, ends reading with the error "stopped". A context's Done channel fits.
	Stop <-chan struct{}
}
