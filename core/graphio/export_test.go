package graphio

var IsUnprintable = isUnprintable

// Check returns an error unless d is fit for a link.
func Check(d Document) error { return Link{Document: d}.inner().Check() }
