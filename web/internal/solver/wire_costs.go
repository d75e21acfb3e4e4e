package solver

import (
	"encoding/base64"
	"encoding/binary"

	"cographlab/core/graph"
)

// Costs travels like a [Graph].
type Costs struct {
	Decimals       int
	Delete, Insert int64
	Listed         Prices
	// Species names each species once, and SpeciesOf numbers each vertex's from 0.
	Species   Names
	SpeciesOf Numbers
}

func packCosts(c *graph.Costs) *Costs {
	if c == nil {
		return nil
	}
	packed := &Costs{Decimals: c.Decimals, Delete: c.Delete, Insert: c.Insert, Listed: c.Listed}
	numbers := map[string]int64{}
	for _, species := range c.Species {
		if _, known := numbers[species]; !known {
			numbers[species] = int64(len(packed.Species))
			packed.Species = append(packed.Species, species)
		}
		packed.SpeciesOf = append(packed.SpeciesOf, numbers[species])
	}
	return packed
}

// Unpack returns the costs as the solver takes them. c may be nil.
func (c *Costs) Unpack() *graph.Costs {
	if c == nil {
		return nil
	}
	costs := &graph.Costs{Decimals: c.Decimals, Delete: c.Delete, Insert: c.Insert, Listed: c.Listed}
	for _, number := range c.SpeciesOf {
		costs.Species = append(costs.Species, c.Species[number])
	}
	return costs
}

// Prices are sorted by their pairs.
type Prices []graph.Price

// MarshalText writes each pair as its distance from the one before, and its cost.
func (p Prices) MarshalText() ([]byte, error) {
	numbers, u := make(Numbers, 0, 3*len(p)), 0
	for _, price := range p {
		numbers, u = append(numbers, int64(price.U-u), int64(price.V-price.U), price.Cost), price.U
	}
	return numbers.MarshalText()
}

// UnmarshalText is the inverse of MarshalText.
func (p *Prices) UnmarshalText(text []byte) error {
	numbers, err := readNumbers(text)
	*p = make(Prices, len(numbers)/3)
	u := 0
	for i := range *p {
		u += int(numbers[3*i])
		(*p)[i] = graph.Price{Pair: graph.Pair{U: u, V: u + int(numbers[3*i+1])}, Cost: numbers[3*i+2]}
	}
	return err
}

// Numbers are whole numbers from 0 up.
type Numbers []int64

// MarshalText writes them as varints.
func (n Numbers) MarshalText() ([]byte, error) {
	packed := make([]byte, 0, 2*len(n))
	for _, number := range n {
		packed = binary.AppendUvarint(packed, uint64(number))
	}
	return base64.StdEncoding.AppendEncode(nil, packed), nil
}

// UnmarshalText is the inverse of MarshalText.
func (n *Numbers) UnmarshalText(text []byte) (err error) {
	*n, err = readNumbers(text)
	return err
}

// Names travel as one string, which JSON reads many times faster than an array.
type Names []string

// MarshalText writes each name after its length.
func (n Names) MarshalText() ([]byte, error) {
	var packed []byte
	for _, name := range n {
		packed = append(binary.AppendUvarint(packed, uint64(len(name))), name...)
	}
	return base64.StdEncoding.AppendEncode(nil, packed), nil
}

// UnmarshalText is the inverse of MarshalText.
func (n *Names) UnmarshalText(text []byte) error {
	packed, err := base64.StdEncoding.AppendDecode(nil, text)
	all := string(packed)
	for at := 0; at < len(packed); {
		length, size := binary.Uvarint(packed[at:])
		if size <= 0 || length > uint64(len(packed)-at-size) {
			return errDamaged
		}
		start := at + size
		at = start + int(length)
		*n = append(*n, all[start:at])
	}
	return err
}
