// Package solver decides and optimises Boolean combinations of linear
// inequalities exactly. It knows nothing of concepts and imports only rational.
//
// Its candidate solution is always the least one: every variable stands at its
// lower bound, and every unassigned literal's variable is false. Clauses and rows
// that this candidate violates are repaired by raising something, so a problem
// costs nothing where nothing demands it, and a Theory can add constraints the
// moment that a variable first rises above 0.
//
// A Boolean repair is a decision of conflict-driven clause learning. A numeric
// repair is a guess, from which nothing is learnt. When a guess leads to a
// conflict, the rows that took part move into an incremental simplex, the
// literals that took part are decided first, and the next guess is the simplex's
// solution. Only rows that have caused trouble ever reach the simplex.
package solver
