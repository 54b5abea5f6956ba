package main

import (
	"context"
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
)

func TestNextWords(t *testing.T) {
	for line, want := range map[string]string{
		"rea":                         "words reason realize",
		"--v":                         "words --version",
		"help cl":                     "words classify",
		"help bench g":                "words growth generate",
		"help reason ":                "words",
		"bench g":                     "words growth generate",
		"bench tones":                 "files",
		"bench generate ":             "words",
		"entails a.owl ":              "files",
		"reason --strict ":            "files",
		"reason -- --lo":              "files",
		"reason -q ":                  "words",
		"reason --timeout ":           "words",
		"explain --format ":           "words text json",
		"--strict convert --to o":     "words ofn owx omn",
		"convert -o ":                 "files",
		"bench --tasks=sat,c":         "words --tasks=sat,classify",
		"bench --variants ":           "words",
		"completion ":                 "words bash zsh fish powershell",
		"completion zsh ":             "words",
		"nonsense --":                 "words",
		"reason --logic zadeh --no-p": "words --no-partition",
	} {
		words := strings.Split(line, " ")
		last := len(words) - 1
		text := nextWords(words[:last], words[last]).text(words[last])
		if got := strings.Fields(regexp.MustCompile("\t.*").ReplaceAllString(text, "")); strings.Join(got, " ") != want {
			t.Errorf("%q: %v, want %s", line, got, want)
		}
	}
}

// The values are read from help texts, so a reworded one must not offer prose.
func TestOfferedValuesAreAccepted(t *testing.T) {
	for _, c := range commands() {
		flags := flag.NewFlagSet(c.name, flag.ContinueOnError)
		c.define(flags)
		flags.VisitAll(func(f *flag.Flag) {
			if isSwitch(f) {
				return
			}
			values := valueOffers(f, "", "").words
			if len(values) == 0 && (f.Name == "format" || f.Name == "to" || f.Name == "solver") {
				t.Errorf("%s --%s offers no value", c.name, f.Name)
			}
			for _, value := range values {
				if err := flags.Set(f.Name, value.word); err != nil {
					t.Errorf("%s --%s %s: %v", c.name, f.Name, value.word, err)
				}
			}
		})
	}
}

// zshDriver types the keys in its argument into a zsh on a terminal, and prints the screen.
const zshDriver = `zmodload zsh/zpty
zpty shell zsh -f -i
zpty -w shell "bindkey -e; $2; print REA''DY"
zpty -r shell screen '*READY*'
zpty -w -n shell "$1"
zpty -r shell`

// TestCompletionInShells presses Tab at the end of some lines, and compares the last word then.
func TestCompletionInShells(t *testing.T) {
	t.Parallel()
	var lines, want []string
	for _, c := range [][2]string{
		{"classi", "classify"},
		{"bench ab", "abox"},
		{"reason --as-p", "--as-plugin"},
		{"reason -q '(sat?)' --logic za", "zadeh"},
		{"reason --logic=go", "--logic=goedel"},
		{"reason --logic=zadeh --format j", "json"},
		{"reason wi", "wines.fdl"},
		{"convert wines.fdl -o wi", "wines.fdl"},
	} {
		lines, want = append(lines, "fuzzyowl "+c[0]), append(want, c[1])
	}
	// Ctrl-A goes to the start of the line, where a function that prints its last argument is put.
	keys := `last() { printf '<<%s>>\n' "${@: -1}"; }` + "\n" + strings.Join(lines, "\t\x01last \n") + "\t\x01last \nexit\n"
	for name, args := range map[string][]string{
		"bash":         {"bash", "-c", `printf '%s\n%s' 'eval "$(fuzzyowl completion bash)"' "$0" | bash --norc -i`, keys},
		"zsh":          {"zsh", "-fc", zshDriver, "zsh", keys, "autoload compinit; compinit -uD; source <(fuzzyowl completion zsh)"},
		"zsh by fpath": {"zsh", "-fc", zshDriver, "zsh", keys, "fuzzyowl completion zsh >_fuzzyowl; fpath+=$PWD; autoload compinit; compinit -uD"},
		"fish": append([]string{"fish", "--no-config", "-c",
			`fuzzyowl completion fish | source; for line in $argv; printf '<<%s>>\n' (complete -C $line | string split -f1 \t); end`}, lines...),
		"powershell": {"pwsh", "-NoProfile", "-Command", "fuzzyowl completion powershell | Out-String | Invoke-Expression; foreach ($line in \"" +
			strings.Join(lines, `","`) + `") { (TabExpansion2 $line $line.Length).CompletionMatches | ForEach-Object { "<<$($_.ListItemText)>>" } }`},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			if _, err := exec.LookPath(args[0]); err != nil {
				t.Skip("no " + args[0])
			}
			ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
			defer cancel()
			shell := exec.CommandContext(ctx, args[0], args[1:]...)
			shell.Dir, shell.WaitDelay = t.TempDir(), time.Second
			shell.Env = append(os.Environ(), "HOME="+shell.Dir, "TERM=dumb", "POWERSHELL_TELEMETRY_OPTOUT=1", "POWERSHELL_UPDATECHECK=Off")
			if err := os.WriteFile(filepath.Join(shell.Dir, "wines.fdl"), nil, 0o600); err != nil {
				t.Fatal(err)
			}
			screen, err := shell.CombinedOutput()
			var got []string
			for _, word := range regexp.MustCompile(`<<([^%>]*)>>`).FindAllSubmatch(screen, -1) {
				got = append(got, string(word[1]))
			}
			if diff := cmp.Diff(want, got); diff != "" {
				t.Errorf("(-want +got)\n%s\nThe shell ended with %v after %q", diff, err, screen)
			}
		})
	}
}
