package rational

import (
	"math/big"
	"math/rand/v2"
	"testing"
)

func TestDecimalAgreesWithBigRat(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 0))
	for range 5000 {
		den := []int64{10, 1000, 1e7, 1e8, 512, 78125, 21}[random.IntN(7)]
		num := random.Int64N(1+den>>random.IntN(24)) + den*(random.Int64N(3)-1)
		value := big.NewRat(num, den)
		places, ends := value.FloatPrec()
		if text, ok := New(num, den).Decimal(); ok != ends || ends && text != value.FloatString(places) {
			t.Fatalf("%v gives %q, %v", value, text, ok)
		}
	}
}
