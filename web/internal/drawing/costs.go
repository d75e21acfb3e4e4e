package drawing

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"cographlab/core/graph"
	"cographlab/core/graphio"
)

// Lock forbids any change to a pair.
func Lock(doc graphio.Document, pair graph.Pair) graphio.Document {
	doc.Costs = doc.Costs.With(graph.Price{Pair: pair, Cost: graph.Locked})
	return doc
}

// SetCost gives a pair the cost that a person typed: a number, "inf" to lock it,
// or nothing for the cost of unlisted pairs.
func SetCost(doc graphio.Document, pair graph.Pair, text string) (graphio.Document, error) {
	text = strings.TrimSpace(text)
	if text == "" {
		return withCosts(doc, doc.Costs.Without(pair))
	}
	cost, err := strconv.ParseFloat(strings.Replace(text, "∞", "inf", 1), 64)
	if err != nil || !(cost >= 0) {
		return doc, fmt.Errorf("a cost is a number from 0 up, such as 2 or 0.75, and “%s” is not", text)
	}
	if math.IsInf(cost, 1) {
		return Lock(doc, pair), nil
	}
	costs, err := repriced(doc.Graph, doc.Costs.Without(pair), graph.DecimalPrice{Pair: pair, Cost: cost})
	if err != nil {
		return doc, err
	}
	// A price that says nothing new is left out, so that a graph can come to have no costs again.
	if unlisted := costs.Without(pair); unlisted.Of(doc.Graph, pair.U, pair.V) == costs.Of(doc.Graph, pair.U, pair.V) {
		costs = unlisted
	}
	return withCosts(doc, costs)
}

// repriced adds a price, with as many decimal places as all the costs then need.
func repriced(g *graph.Graph, old *graph.Costs, added graph.DecimalPrice) (*graph.Costs, error) {
	prices := []graph.DecimalPrice{added}
	for _, p := range old.Listed {
		prices = append(prices, graph.DecimalPrice{Pair: p.Pair, Cost: old.Float(p.Cost)})
	}
	costs, _, err := graph.DecimalCosts(g, prices, old.Float(old.Delete), old.Float(old.Insert))
	return costs.WithSpecies(old.Species), err
}

// SetSpecies gives v a species, or with "" none.
func SetSpecies(doc graphio.Document, v int, name string) (graphio.Document, error) {
	name = strings.TrimSpace(name)
	if err := checkCharacters(name); err != nil {
		return doc, err
	}
	species := make([]string, doc.Graph.N())
	for u := range species {
		species[u] = doc.Costs.SpeciesOf(u)
	}
	species[v] = name
	return withCosts(doc, doc.Costs.WithSpecies(species))
}

// withCosts returns doc with the given costs, or with none where they say no more than that.
func withCosts(doc graphio.Document, costs *graph.Costs) (graphio.Document, error) {
	if err := costs.Check(doc.Graph); err != nil {
		return doc, err
	}
	doc.Costs = simplest(costs)
	return doc, nil
}

func simplest(costs *graph.Costs) *graph.Costs {
	if costs == nil {
		return nil
	}
	if !slices.ContainsFunc(costs.Species, func(name string) bool { return name != "" }) {
		costs = costs.WithSpecies(nil)
	}
	one := costs.Units(1)
	if len(costs.Listed) == 0 && costs.Species == nil && costs.Delete == one && costs.Insert == one {
		return nil
	}
	return costs
}
