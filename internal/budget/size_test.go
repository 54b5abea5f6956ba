package budget

import "testing"

func TestParseSize(t *testing.T) {
	for text, want := range map[string]string{
		"500MB": "500MB", "1.5g": "1.5GB", "2GiB": "2GB", "2048m": "2GB", "32MB": "32MB",
		"": "", "500": "", "31MB": "", "-1GB": "", "1.2.3GB": "", "GB": "", "1e3MB": "", "4TB": "",
	} {
		got := ""
		if size, err := ParseSize(text); err == nil {
			got = size.String()
		}
		if got != want {
			t.Errorf("%q is read as %q, want %q", text, got, want)
		}
	}
	for _, text := range []string{"0", "99999999999999999999GB"} {
		if size, err := ParseSize(text); size != Unlimited {
			t.Errorf("%s is read as %v (error: %v)", text, size, err)
		}
	}
}
