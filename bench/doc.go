// Package bench runs the project's experiments: the TONES experiment of the absorption paper, the growing ABox of
// the partitioning paper, scaling, and the growth of the crisp reduction. It also makes their inputs.
// The page docs/performance.md describes the method.
package bench
