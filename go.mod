module github.com/fuzzyowl/toolkit

go 1.26
