// Package bench repeats the experiments of the papers that the reasoner builds on.
package bench
