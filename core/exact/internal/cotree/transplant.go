package cotree

import "slices"

// donor is the end of an earlier run. Runs get different components right, so
// one run's component may improve another's solution.
type donor struct {
	cograph    *prices
	components [][]int
}

// Limits on the donors, each of which is a whole graph.
const (
	mostDonors     = 8
	mostDonorEdges = 100_000
)

// keepAsDonor adds the current solution to the last few.
func (im *improver) keepAsDonor() {
	if im.problem.mostlyInserts() || im.graph.M() > mostDonorEdges {
		return
	}
	cograph := im.graph.Toggle(slices.Collect(im.save(im.cost).Edits(im.graph)))
	im.donors = append(im.donors[max(0, len(im.donors)+1-mostDonors):], donor{plainPrices(cograph), cograph.Components()})
	im.meter.Spend(100 * im.graph.M())
}

// transplant imposes a donor's component, and lets its surroundings adapt.
func (im *improver) transplant() {
	d := im.donors[im.random.Below(len(im.donors))]
	component := d.components[im.random.Below(len(d.components))]
	for range 2 { // larger components matter more
		if other := d.components[im.random.Below(len(d.components))]; len(other) > len(component) {
			component = other
		}
	}
	im.region = im.region[:0]
	for _, v := range component {
		im.include(v)
		im.cost -= im.costOf(int32(v))
		im.detach(int32(v))
	}
	for _, v := range component {
		im.guide = d.cograph
		im.move(int32(v), tieBreak)
		im.guide = im.prices
		im.cost += im.costOf(int32(v))
	}
	for _, v := range component {
		for _, u := range im.graph.Neighbors(v) {
			im.include(u)
		}
	}
	im.closeRegion()
	for range 2 {
		im.sweep(im.region[len(component):], im.warm)
	}
	im.anneal(im.region, 1.5*im.warm, 1+im.random.Below(4))
}
