package workbench

import (
	"net"
	"net/http"
	"net/netip"
	"strings"
)

// contentPolicy lets the page load only its own files, and forbids it to turn text into markup or script.
const contentPolicy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; " +
	"base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'; trusted-types 'none'"

// ServeHTTP turns away the requests that another site may have caused, and routes the rest.
func (s *Server) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	header := w.Header()
	header.Set("Content-Security-Policy", contentPolicy)
	header.Set("X-Content-Type-Options", "nosniff")
	header.Set("X-Frame-Options", "DENY")
	header.Set("Referrer-Policy", "same-origin")
	header.Set("Cross-Origin-Opener-Policy", "same-origin")
	header.Set("Cross-Origin-Resource-Policy", "same-origin")
	header.Set("Cache-Control", "no-store")
	switch {
	case !s.isOwnHost(r.Host):
		send(w, refuse(http.StatusForbidden, "the Host header does not name this server; use the address that it printed").reply())
	case isForeign(r):
		send(w, refuse(http.StatusForbidden, "requests from other sites are refused").reply())
	default:
		s.routes.ServeHTTP(w, r)
	}
}

// isOwnHost stops DNS rebinding, in which another site's name is made to point here. An address cannot be rebound.
// Any port is fine, since a tunnel may change it.
func (s *Server) isOwnHost(hostAndPort string) bool {
	host, _, err := net.SplitHostPort(hostAndPort)
	if err != nil {
		host = strings.Trim(hostAndPort, "[]")
	}
	if address, err := netip.ParseAddr(host); err == nil {
		return address.IsLoopback() || s.exposed.Load()
	}
	return strings.EqualFold(host, "localhost") || host != "" && strings.EqualFold(host, s.config.Host)
}

// isForeign reports whether a browser says that another site sent the request. Such a site may only link to the page.
func isForeign(r *http.Request) bool {
	if origin := r.Header.Get("Origin"); origin != "" && !strings.EqualFold(origin, "http://"+r.Host) {
		return true
	}
	site := r.Header.Get("Sec-Fetch-Site")
	isLink := r.Method == http.MethodGet && r.URL.Path == "/" && r.Header.Get("Sec-Fetch-Dest") == "document"
	return site != "" && site != "same-origin" && site != "none" && !isLink
}
