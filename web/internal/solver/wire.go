package solver

import (
	"bytes"
	"encoding/base64"
	"encoding/binary"
	"encoding/json"
	"errors"
	"slices"

	"cographlab/core/graph"
	"cographlab/core/graphio"
)

var errDamaged = errors.New("a message between the page and the solver is damaged")

// Encode returns the request as JSON. A file follows it as it is, after a zero
// byte, since JSON would take seconds over a large one.
func (r Request) Encode() []byte {
	content := r.Content
	r.Content = nil
	message, err := json.Marshal(r)
	if err != nil {
		panic("solver: " + err.Error())
	}
	if len(content) == 0 {
		return message
	}
	return slices.Concat(message, []byte{0}, content)
}

// DecodeRequest is the inverse of [Request.Encode].
func DecodeRequest(message []byte) (Request, error) {
	var r Request
	message, r.Content, _ = bytes.Cut(message, []byte{0})
	err := json.Unmarshal(message, &r)
	return r, err
}

// Document is a [graphio.Document] that JSON can carry.
type Document struct {
	Graph     Graph
	Names     Names
	Positions []graphio.Point
	Costs     *Costs `json:",omitempty"`
}

// Pack prepares a document for a message.
func Pack(doc graphio.Document) Document {
	return Document{Graph{doc.Graph}, doc.Names, doc.Positions, packCosts(doc.Costs)}
}

// Priced prepares a graph and its costs, which may be nil, for a message.
func Priced(g *graph.Graph, costs *graph.Costs) Document {
	return Document{Graph: Graph{g}, Costs: packCosts(costs)}
}

// Of prepares a bare graph for a message.
func Of(g *graph.Graph) Document { return Document{Graph: Graph{g}} }

// Unpack is the inverse of [Pack].
func (d Document) Unpack() graphio.Document {
	return graphio.Document{Graph: d.Graph.Graph, Names: d.Names, Positions: d.Positions, Costs: d.Costs.Unpack()}
}

// Graph travels as one string of varints: JSON arrays of 500,000 edges would
// hold up the page for seconds.
type Graph struct{ *graph.Graph }

// MarshalText writes the number of vertices, their weights and the edges.
func (g Graph) MarshalText() ([]byte, error) {
	if g.Graph == nil {
		return nil, nil
	}
	packed := binary.AppendUvarint(nil, uint64(g.N()))
	for _, weight := range g.Weights() {
		packed = binary.AppendUvarint(packed, uint64(weight))
	}
	return base64.StdEncoding.AppendEncode(nil, appendPairs(packed, g.Edges())), nil
}

// UnmarshalText is the inverse of MarshalText.
func (g *Graph) UnmarshalText(text []byte) error {
	numbers, err := readNumbers(text)
	if len(numbers) == 0 {
		return err
	}
	n := int(numbers[0])
	g.Graph, err = graph.New(n, pairUp(numbers[1+n:])).WithWeights(numbers[1 : 1+n])
	return err
}

// Pairs is an edit set that travels like a [Graph].
type Pairs []graph.Pair

// MarshalText writes the ends of each pair.
func (p Pairs) MarshalText() ([]byte, error) {
	return base64.StdEncoding.AppendEncode(nil, appendPairs(nil, p)), nil
}

// UnmarshalText is the inverse of MarshalText.
func (p *Pairs) UnmarshalText(text []byte) error {
	numbers, err := readNumbers(text)
	*p = pairUp(numbers)
	return err
}

func appendPairs(packed []byte, pairs []graph.Pair) []byte {
	for _, p := range pairs {
		packed = binary.AppendUvarint(binary.AppendUvarint(packed, uint64(p.U)), uint64(p.V))
	}
	return packed
}

func pairUp(ends []int64) []graph.Pair {
	pairs := make([]graph.Pair, len(ends)/2)
	for i := range pairs {
		pairs[i] = graph.Pair{U: int(ends[2*i]), V: int(ends[2*i+1])}
	}
	return pairs
}

func readNumbers(text []byte) ([]int64, error) {
	packed, err := base64.StdEncoding.AppendDecode(nil, text)
	numbers := make([]int64, 0, len(packed)/2)
	for len(packed) > 0 {
		number, size := binary.Uvarint(packed)
		if size <= 0 {
			return nil, errDamaged
		}
		numbers, packed = append(numbers, int64(number)), packed[size:]
	}
	return numbers, err
}
