package fuzzyowl

// Role is a fuzzy relation between elements.
type Role interface{ role() }

type (
	// RoleName is a named object role.
	RoleName string
	// TopRole relates all pairs of elements to degree 1.
	TopRole struct{}
	// BottomRole relates no pair.
	BottomRole struct{}
	// InverseRole is Role(y, x).
	InverseRole struct{ Role Role }
	// ModifiedRole is Modifier(Role(x, y)).
	ModifiedRole struct {
		Modifier *Modifier
		Role     Role
	}
)

func (RoleName) role()     {}
func (TopRole) role()      {}
func (BottomRole) role()   {}
func (InverseRole) role()  {}
func (ModifiedRole) role() {}

// DataProperty names a fuzzy relation between elements and data values. One
// that is functional is called a feature, and is crisp.
type DataProperty string

// The data properties that relate every element to every value, and none to any.
const (
	TopData    DataProperty = "*top-data*"
	BottomData DataProperty = "*bottom-data*"
)
