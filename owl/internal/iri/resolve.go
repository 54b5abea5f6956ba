// Package iri resolves IRI references as in RFC 3986, section 5, without escaping or
// normalising them: in OWL two spellings are two names. It imports no other package of this module.
package iri

import "strings"

// MaxStemLength is the most bytes in a base or a namespace. Each short name repeats
// its stem, so without a limit memory could grow with the square of a file's size.
const MaxStemLength = 4096

// StemTooLong is the message for a stem past the limit.
const StemTooLong = "a base or namespace is longer than the limit of 4096 bytes"

// IsAbsolute reports whether the reference starts with a scheme.
func IsAbsolute(reference string) bool { return schemeLength(reference) > 0 }

// schemeLength counts the scheme with its colon, and is 0 without one.
func schemeLength(reference string) int {
	for i := range len(reference) {
		switch c := reference[i]; {
		case 'a' <= c|0x20 && c|0x20 <= 'z':
		case i > 0 && c == ':':
			return i + 1
		case i > 0 && ('0' <= c && c <= '9' || c == '+' || c == '-' || c == '.'):
		default:
			return 0
		}
	}
	return 0
}

// Resolve makes a reference absolute. It is returned unchanged if it has a scheme, or if there is no base.
func Resolve(base, reference string) string {
	if base == "" || IsAbsolute(reference) {
		return reference
	}
	base, _, _ = strings.Cut(base, "#")
	if reference == "" || reference[0] == '#' {
		return base + reference
	}
	base, _, _ = strings.Cut(base, "?")
	if reference[0] == '?' {
		return base + reference
	}
	path, suffix := reference, ""
	if end := strings.IndexAny(reference, "?#"); end >= 0 {
		path, suffix = reference[:end], reference[end:]
	}
	scheme := base[:schemeLength(base)]
	authority, basePath := splitAuthority(base[len(scheme):])
	switch {
	case strings.HasPrefix(path, "//"):
		authority, path = splitAuthority(path)
	case path[0] == '/':
	case authority != "" && basePath == "":
		path = "/" + path
	default:
		path = basePath[:strings.LastIndexByte(basePath, '/')+1] + path
	}
	return scheme + authority + removeDotSegments(path) + suffix
}

func splitAuthority(hierarchy string) (authority, path string) {
	if !strings.HasPrefix(hierarchy, "//") {
		return "", hierarchy
	}
	if slash := strings.IndexByte(hierarchy[2:], '/'); slash >= 0 {
		return hierarchy[:slash+2], hierarchy[slash+2:]
	}
	return hierarchy, ""
}

func removeDotSegments(path string) string {
	if !strings.HasPrefix(path, ".") && !strings.Contains(path, "/.") {
		return path
	}
	relative, rooted := strings.CutPrefix(path, "/")
	var kept []string
	segments := strings.Split(relative, "/")
	for i, segment := range segments {
		if segment != "." && segment != ".." {
			kept = append(kept, segment)
			continue
		}
		if segment == ".." && len(kept) > 0 {
			kept = kept[:len(kept)-1]
		}
		if i == len(segments)-1 {
			kept = append(kept, "")
		}
	}
	if rooted {
		return "/" + strings.Join(kept, "/")
	}
	return strings.Join(kept, "/")
}
