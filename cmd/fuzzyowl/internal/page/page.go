// Package page holds the files of the workbench's page: plain HTML, CSS and JavaScript modules, with no build step.
// It imports no other package of this module.
package page

import (
	"embed"
	"path"
)

//go:embed assets
var assets embed.FS

// File gives the content and media type of the file at a URL's path.
func File(urlPath string) (content []byte, mediaType string, found bool) {
	if urlPath == "/" {
		urlPath = "/index.html"
	}
	content, err := assets.ReadFile("assets" + urlPath)
	// The system's table of types is not used: on Windows it may call JavaScript plain text.
	mediaType = map[string]string{
		".html": "text/html; charset=utf-8", ".css": "text/css; charset=utf-8", ".js": "text/javascript; charset=utf-8", ".svg": "image/svg+xml",
	}[path.Ext(urlPath)]
	return content, mediaType, err == nil && mediaType != ""
}
