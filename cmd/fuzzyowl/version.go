package main

import (
	"runtime/debug"
	"strings"
)

// release is set when a release is linked: -ldflags "-X main.release=v1.2.3".
var release string

// archivedCommit is filled in by git archive, as .gitattributes asks. A build from such a copy has no repository to look at.
const archivedCommit = "$Format:%H$"

const shortCommit = 12

func version() string {
	info, known := debug.ReadBuildInfo()
	if !known {
		info = &debug.BuildInfo{}
	}
	return versionOf(info, release, archivedCommit)
}

// versionOf gives the release, or else the module's version, and the commit if the build knows it.
func versionOf(info *debug.BuildInfo, name, commit string) string {
	if name == "" {
		name = info.Main.Version
	}
	if name == "" || name == "(devel)" {
		name = "devel"
	}
	// The repository around an unpacked archive is another project's.
	if strings.HasPrefix(commit, "$") {
		commit = recordedCommit(info)
	}
	if commit == "" {
		return name
	}
	return name + " (commit " + commit[:min(shortCommit, len(commit))] + ")"
}

// recordedCommit takes the commit from the build's settings, or from a version such as v0.0.0-20260102150405-0123456789ab.
func recordedCommit(info *debug.BuildInfo) string {
	for _, setting := range info.Settings {
		if setting.Key == "vcs.revision" {
			return setting.Value
		}
	}
	parts := strings.Split(info.Main.Version, "-")
	if last := parts[len(parts)-1]; len(parts) >= 3 && len(last) == shortCommit && strings.Trim(last, "0123456789abcdef") == "" {
		return last
	}
	return ""
}
