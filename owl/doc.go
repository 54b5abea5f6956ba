// Package owl is the OWL 2 structural model, under the names of the W3C's
// structural specification, with SWRL rules. It knows no syntax and no degrees.
//
// Nodes are values, never pointers, and are not changed once built, so they
// may be shared. Operands keep the order and the repetitions of their source,
// although OWL reads most of them as sets; [Canonical] compares as OWL does.
//
// Each syntax has a sub-package with a Read and a Write function, and package
// document tells the syntaxes apart and resolves imports.
// Of this module, owl and its sub-packages import only diag and one another.
package owl
