//go:build unix

package external

import (
	"os/exec"
	"syscall"
)

// isolate gives the child a process group of its own. A wrapper script is then killed together with the
// solver that it started, and Ctrl-C reaches only us, so that the child's death is not taken for a crash.
func isolate(child *exec.Cmd) {
	child.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	child.Cancel = func() error { return syscall.Kill(-child.Process.Pid, syscall.SIGKILL) }
}
