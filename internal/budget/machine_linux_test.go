package budget

import (
	"testing"
	"testing/fstest"
)

func TestCgroupLimit(t *testing.T) {
	for _, c := range []struct {
		name, groups string
		files        map[string]string
		want         Size
	}{
		{"none", "0::/a\n", map[string]string{"a/memory.max": "max\n"}, Unlimited},
		{"version 2, set above", "0::/a/b\n", map[string]string{"a/b/memory.max": "900\n", "a/memory.max": "700\n", "c/memory.max": "1\n"}, 700},
		{"version 1", "5:cpu:/c\n4:memory,pids:/a\n0::/\n", map[string]string{"memory/a/memory.limit_in_bytes": "600\n", "c/memory.max": "1\n"}, 600},
		{"a container", "4:memory:/docker/abc\n", map[string]string{"memory/memory.limit_in_bytes": "500\n"}, 500},
		{"outside its namespace", "0::/../a\n", map[string]string{"memory.max": "400\n"}, 400},
	} {
		root := fstest.MapFS{"proc/self/cgroup": {Data: []byte(c.groups)}}
		for name, text := range c.files {
			root["sys/fs/cgroup/"+name] = &fstest.MapFile{Data: []byte(text)}
		}
		if got := cgroupLimit(root); got != c.want {
			t.Errorf("%s: got %d, want %d", c.name, got, c.want)
		}
	}
}
