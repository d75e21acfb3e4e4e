package build

// Record holds the attributes of a node or an edge that matter here, for the
// formats that give them in any order.
type Record struct{ ID, Name, Source, Target, Weight, X, Y string }

// Field returns the place for a key in lower case, or nil if there is none.
func (r *Record) Field(key string) *string {
	switch key {
	case "id":
		return &r.ID
	case "name", "label", "key":
		return &r.Name
	case "source", "from":
		return &r.Source
	case "target", "to":
		return &r.Target
	case "weight":
		return &r.Weight
	case "value": // an edge's weight, but a node's class
		if r.Source != "" {
			return &r.Weight
		}
	case "x":
		return &r.X
	case "y":
		return &r.Y
	}
	return nil
}

// DescribeRecord gives v the weight and position of r.
func (b *Builder) DescribeRecord(v int, r Record) {
	if r.Weight != "" {
		b.Weigh(v, r.Weight)
	}
	b.Describe(v, "x", r.X)
	b.Describe(v, "y", r.Y)
}

// RecordEdge adds the edge r, finding its ends with vertex.
func (b *Builder) RecordEdge(r Record, vertex func(id string) int) {
	if r.Source == "" || r.Target == "" {
		b.Fail("an edge needs a source and a target")
	}
	b.Edge(vertex(r.Source), vertex(r.Target))
	if r.Weight != "" {
		b.Dropped.EdgeWeights++
	}
}
