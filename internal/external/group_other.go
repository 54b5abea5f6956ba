//go:build !unix

package external

import "os/exec"

func isolate(*exec.Cmd) {}
