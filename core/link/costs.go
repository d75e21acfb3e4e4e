package link

import (
	"encoding/binary"
	"math"

	"cographlab/core/graph"
)

func (w *packer) costs(c *graph.Costs) {
	w.number(c.Decimals)
	w.cost(c.Delete)
	w.cost(c.Insert)
	w.number(len(c.Listed))
	var last graph.Pair
	for _, price := range c.Listed {
		w.number(price.U - last.U)
		if price.U > last.U {
			last.V = price.U
		}
		w.number(price.V - last.V - 1)
		w.cost(price.Cost)
		last = price.Pair
	}
	if w.part(hasSpecies, c.Species != nil) {
		w.species(c.Species)
	}
}

// cost writes a lock as 0, to keep it short, and any other cost one higher.
func (w *packer) cost(cost int64) {
	if cost == graph.Locked {
		cost = -1
	}
	w.data = binary.AppendUvarint(w.data, uint64(cost+1))
}

// species numbers the names as they come, and spells each out the first time.
func (w *packer) species(species []string) {
	numbers := map[string]int{}
	for _, name := range species {
		if number, seen := numbers[name]; seen {
			w.number(number)
			continue
		}
		number := len(numbers)
		numbers[name] = number
		w.number(number)
		w.text(name)
	}
}

func (r *unpacker) costs(n int) *graph.Costs {
	c := &graph.Costs{Decimals: r.number(graph.MaxDecimals), Delete: r.cost(), Insert: r.cost()}
	count := r.number(len(r.data))
	r.checkLimit(count, "costs", 2*r.maxEdges)
	var last graph.Pair
	for range count {
		if rows := r.number(n - last.U); rows > 0 {
			last.U += rows
			last.V = last.U
		}
		last.V += 1 + r.number(n-last.V-2)
		c.Listed = append(c.Listed, graph.Price{Pair: last, Cost: r.cost()})
	}
	if r.has(hasSpecies) {
		c.Species = r.species(n)
	}
	return c
}

func (r *unpacker) cost() int64 {
	if written := r.upTo(math.MaxInt64); written > 0 {
		return written - 1
	}
	return graph.Locked
}

func (r *unpacker) species(n int) []string {
	var names []string
	species := make([]string, n)
	for v := range species {
		number := r.number(len(names))
		if number == len(names) {
			names = append(names, r.text())
		}
		species[v] = names[number]
	}
	return species
}
