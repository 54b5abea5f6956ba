package main

import (
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func readPage(t *testing.T, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return strings.ReplaceAll(string(text), "\r\n", "\n")
}

// TestManualTranscripts runs each "$ " line of the manual's console blocks, a page at a time in a
// folder with a copy of the examples. What it prints must be the lines below it, times aside.
func TestManualTranscripts(t *testing.T) {
	if _, err := exec.LookPath("sh"); err != nil {
		t.Skip("no sh")
	}
	pages, err := filepath.Glob("../../docs/*.md")
	if err != nil {
		t.Fatal(err)
	}
	blocks := regexp.MustCompile("(?ms)^```console\n(.*?)^```$")
	prompts := regexp.MustCompile(`(?m)^\$ `)
	times := regexp.MustCompile(`"seconds":[0-9.]+|[0-9.]+ ms`)
	commandsRun := 0
	for _, page := range append(pages, "../../README.md") {
		dir := t.TempDir()
		if err := copyExamples(dir); err != nil {
			t.Fatal(err)
		}
		for _, block := range blocks.FindAllStringSubmatch(readPage(t, page), -1) {
			for _, step := range prompts.Split(block[1], -1)[1:] {
				line, want, _ := strings.Cut(step, "\n")
				shell := exec.Command("sh", "-c", strings.ReplaceAll(line, "go run ./cmd/fuzzyowl", "fuzzyowl"))
				shell.Dir = dir
				got, err := shell.CombinedOutput()
				if _, err := exitStatusOf(err); err != nil {
					t.Fatal(err)
				}
				if diff := cmp.Diff(times.ReplaceAllString(want, "TIME"), times.ReplaceAllString(string(got), "TIME")); diff != "" {
					t.Errorf("%s: %s (-manual +program)\n%s", filepath.Base(page), line, diff)
				}
				commandsRun++
			}
		}
	}
	if commandsRun == 0 {
		t.Error("the manual has no console block")
	}
}

// TestManualNamesEveryFlag wants a section on each command in some page, and a word on each of its
// flags in that page or in one of the pages on common flags.
func TestManualNamesEveryFlag(t *testing.T) {
	paths, err := filepath.Glob("../../docs/*.md")
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range commands() {
		var ownPages, commonPages string
		for _, path := range paths {
			page := readPage(t, path)
			if strings.Contains(page, "\n## "+c.name+"\n") {
				ownPages += page
			} else if name := filepath.Base(path); name == "command-line.md" || name == "limits.md" {
				commonPages += page
			}
		}
		if ownPages == "" {
			t.Errorf("no section on %s", c.name)
		}
		flags := flag.NewFlagSet(c.name, flag.ContinueOnError)
		c.define(flags)
		flags.VisitAll(func(f *flag.Flag) {
			if !regexp.MustCompile("`--" + f.Name + "[ `]").MatchString(ownPages + commonPages) {
				t.Errorf("no word on %s --%s", c.name, f.Name)
			}
		})
	}
}

func TestManualLinksLeadSomewhere(t *testing.T) {
	pages, err := filepath.Glob("../../docs/*.md")
	if err != nil {
		t.Fatal(err)
	}
	code := regexp.MustCompile("(?ms)^```.*?^```$|`[^`\n]*`")
	links := regexp.MustCompile(`\]\(([^):#]*)(?:#([^)]*))?\)`)
	for _, page := range append(pages, "../../README.md") {
		for _, link := range links.FindAllStringSubmatch(code.ReplaceAllString(readPage(t, page), ""), -1) {
			target := page
			if link[1] != "" {
				target = filepath.Join(filepath.Dir(page), link[1])
			}
			if _, err := os.Stat(target); err != nil || link[2] != "" && !slices.Contains(anchors(readPage(t, target)), link[2]) {
				t.Errorf("%s: %s leads nowhere", filepath.Base(page), link[0][1:])
			}
		}
	}
}

// anchors gives the names by which GitHub lets a link reach a page's headings.
func anchors(page string) (names []string) {
	signs := regexp.MustCompile(`[^\pL\pN _-]`)
	for _, heading := range regexp.MustCompile(`(?m)^#+ (.*)$`).FindAllStringSubmatch(page, -1) {
		names = append(names, strings.ReplaceAll(signs.ReplaceAllString(strings.ToLower(heading[1]), ""), " ", "-"))
	}
	return names
}
