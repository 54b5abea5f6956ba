//go:build unix

package main

import (
	"encoding/json"
	"io"
	"net"
	"net/http"
	"regexp"
	"strings"
	"syscall"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// fetch posts the body if there is one, and gives the reply.
func fetch(t *testing.T, url, body string) string {
	t.Helper()
	method := http.MethodGet
	if body != "" {
		method = http.MethodPost
	}
	request, err := http.NewRequestWithContext(t.Context(), method, url, strings.NewReader(body))
	check(t, err)
	response, err := http.DefaultClient.Do(request)
	check(t, err)
	reply, err := io.ReadAll(response.Body)
	check(t, err)
	check(t, response.Body.Close())
	return string(reply)
}

func TestServeAnswersAsTheCommandLineDoes(t *testing.T) {
	dir := folderWith(t, "kb.fdl", "(implies A B 0.8) (instance a A 0.9) (instance b A 0.4) (instance c B 0) (show-instances B) (show-language) (sat? )\n(concept-satisfiable? A)")
	server := start(t, dir, "exec fuzzyowl serve kb.fdl --listen 127.0.0.1:0")
	address, err := server.stdout.ReadString('\n')
	check(t, err)
	api := strings.TrimSpace(address) + "api/v1"
	var status struct{ Served struct{ ID string } }
	check(t, json.Unmarshal([]byte(fetch(t, api+"/status", "")), &status))
	varying := regexp.MustCompile(`"seconds":[0-9.]+|,"source":\{[^}]*\}`)
	for command, request := range map[string][2]string{
		"reason -q '(min-instance? a B)' --model":          {"/ask", `{"query":"(min-instance? a B)","model":true}`},
		"reason -q '(all-instances? B)' --top 2 --min 0.5": {"/ask", `{"query":"(all-instances? B)","top":2,"min":"0.5"}`},
		"explain -q '(min-instance? a B)' --all 2":         {"/explain", `{"query":"(min-instance? a B)","all":2}`},
		"classify": {"/hierarchy"},
		"validate": {"/problems"},
	} {
		want := start(t, dir, "fuzzyowl "+command+" kb.fdl --format json").finish(0, "")
		got := fetch(t, api+"/documents/"+status.Served.ID+request[0], request[1])
		if diff := cmp.Diff(varying.ReplaceAllString(want, ""), varying.ReplaceAllString(got, "")); diff != "" || want == "" {
			t.Errorf("%s (-command line +API):\n%s", command, diff)
		}
	}
	server.signal(syscall.SIGINT)
	server.finish(130, "read kb.fdl: 0 errors")
	if strings.Contains(server.stderr.String(), "other machines") {
		t.Errorf("a warning on loopback: %s", &server.stderr)
	}
}

func TestServeRefusesToStart(t *testing.T) {
	taken, err := net.Listen("tcp", "127.0.0.1:0")
	check(t, err)
	defer taken.Close() //nolint:errcheck // nothing was sent
	dir := folderWith(t)
	const anyPort = "fuzzyowl serve --listen 127.0.0.1:0 "
	start(t, dir, anyPort+"nothing.owl").finish(1, "nothing.owl cannot be read")
	start(t, dir, anyPort+"examples").finish(1, "not a plain file")
	start(t, dir, anyPort+"a b").finish(2, "one file")
	start(t, dir, anyPort+"-").finish(2, "standard input")
	start(t, dir, anyPort+"--max-jobs 0").finish(2, "whole number")
	start(t, dir, "fuzzyowl serve --listen 8080").finish(2, "a host and a port")
	start(t, dir, "fuzzyowl serve --listen "+taken.Addr().String()).finish(1, "cannot listen on")
}
