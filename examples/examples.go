// Package examples holds small knowledge bases to try. The workbench offers them.
package examples

import (
	"embed"
	"io/fs"
)

//go:embed *.fdl *.owl *.omn
var files embed.FS

// Files gives the examples, each under its file name.
func Files() fs.FS { return files }
