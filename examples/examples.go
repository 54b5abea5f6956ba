// Package examples holds small knowledge bases to try. The workbench offers them.
// It imports no other package of this module.
package examples

import (
	"embed"
	"io/fs"
)

//go:embed *.fdl *.owl *.omn
var files embed.FS

// Files gives the examples, each under its file name.
func Files() fs.FS { return files }
