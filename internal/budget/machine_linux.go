package budget

import (
	"io/fs"
	"os"
	"path"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"syscall"
)

// ofMachine gives the default budget, or 0 if it cannot be told.
func ofMachine() Size {
	root := os.DirFS("/")
	least := Unlimited
	var machine syscall.Sysinfo_t
	if syscall.Sysinfo(&machine) == nil {
		least = share((Size(machine.Totalram) + Size(machine.Totalswap)) * Size(machine.Unit))
	}
	return max(smallest, min(least, share(cgroupLimit(root)), addressSpace(root)))
}

// cgroupLimit gives the lowest limit of the process's control group and those above it, under version 1 or 2.
func cgroupLimit(root fs.FS) Size {
	least := Unlimited
	groups, _ := fs.ReadFile(root, "proc/self/cgroup") // without it there is no limit to find
	for line := range strings.Lines(string(groups)) {
		_, line, _ = strings.Cut(strings.TrimSpace(line), ":")
		controllers, group, _ := strings.Cut(line, ":")
		mount, file := "sys/fs/cgroup", "memory.max"
		if slices.Contains(strings.Split(controllers, ","), "memory") {
			mount, file = "sys/fs/cgroup/memory", "memory.limit_in_bytes"
		} else if controllers != "" {
			continue
		}
		// A container may see its own group at the top, under whatever name.
		for group = path.Clean("/" + group); ; group = path.Dir(group) {
			if limit, known := firstNumber(root, path.Join(mount, group, file)); known {
				least = min(least, limit)
			}
			if group == "/" {
				break
			}
		}
	}
	return least
}

// addressSpace gives the budget under ulimit -v. The runtime reserves much that it never uses, and
// gives nothing back, so that a slice that grows leaves a trail of holes: half of the rest is safe.
func addressSpace(root fs.FS) Size {
	var limit syscall.Rlimit
	if syscall.Getrlimit(syscall.RLIMIT_AS, &limit) != nil || limit.Cur >= uint64(Unlimited) {
		return Unlimited
	}
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	pages, _ := firstNumber(root, "proc/self/statm")
	reserved := max(0, pages*Size(os.Getpagesize())-Size(stats.Sys))
	// The heap is mapped in arenas of 64 MB, and a large slice may need several new ones at once.
	const arenas = 256 * megabyte
	room := Size(limit.Cur) - reserved
	return max(room/4, (room-arenas)/2)
}

func firstNumber(root fs.FS, name string) (Size, bool) {
	text, _ := fs.ReadFile(root, name) // no text is no number
	word, _, _ := strings.Cut(strings.TrimSpace(string(text)), " ")
	number, err := strconv.ParseInt(word, 10, 64)
	return Size(number), err == nil
}
