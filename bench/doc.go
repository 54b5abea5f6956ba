// Package bench runs the project's experiments: the TONES experiment of the absorption paper, the growing ABox of
// the partitioning paper, scaling, the growth of the crisp reduction, and the comparison of solvers.
// It also makes their inputs. The page docs/performance.md describes the method.
// It may import every package of the module outside cmd.
package bench
