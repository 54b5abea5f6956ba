package main

import (
	"runtime/debug"
	"testing"
)

func TestVersionNamesTheCommit(t *testing.T) {
	const commit, pseudo, unset = "0123456789abcdef0123456789abcdef01234567", "v0.0.0-20260102150405-0123456789ab", "$Format"
	for _, c := range []struct{ how, module, revision, release, archived, want string }{
		{"a clone", pseudo + "+dirty", commit, "", unset, pseudo + "+dirty (commit 0123456789ab)"},
		{"a release", pseudo, commit, "v1.2.3", unset, "v1.2.3 (commit 0123456789ab)"},
		{"go install at a commit", pseudo, "", "", unset, pseudo + " (commit 0123456789ab)"},
		{"go install at a tag", "v1.2.3-rc-1", "", "", unset, "v1.2.3-rc-1"},
		{"git archive", "(devel)", "", "", commit, "devel (commit 0123456789ab)"},
		{"git archive inside another clone", "(devel)", "ffff", "", commit, "devel (commit 0123456789ab)"},
		{"a plain copy", "(devel)", "", "", unset, "devel"},
	} {
		info := &debug.BuildInfo{Main: debug.Module{Version: c.module}}
		if c.revision != "" {
			info.Settings = []debug.BuildSetting{{Key: "vcs.revision", Value: c.revision}}
		}
		if got := versionOf(info, c.release, c.archived); got != c.want {
			t.Errorf("%s: %s, want %s", c.how, got, c.want)
		}
	}
}
