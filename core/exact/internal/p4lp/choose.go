package p4lp

import "math"

// choose returns the free variable to branch on, or absent if there is none.
//
// A pair's load is the price of its rows, and its tension is that times y(1−y):
// either value upsets those rows. The choice is a tense pair between vertices
// that have much tension in all. Trying some branches first does no better.
func (s *search) choose() int32 {
	s.tension = append(s.tension[:0], make([]float64, len(s.vars)+s.graph.N())...)
	ofPair, atVertex := s.tension[:len(s.vars)], s.tension[len(s.vars):]
	for _, r := range s.rows {
		for _, t := range s.terms[r.from:r.to] {
			ofPair[t.variable] += r.price * math.Abs(float64(t.times))
		}
	}
	for e := range int32(len(s.vars)) {
		if v := &s.vars[e]; v.step > 0 {
			ofPair[e] = (ofPair[e] + s.cost(e)/20) * (v.center*(1-v.center) + 1e-4)
			atVertex[s.pairs[e].U] += ofPair[e]
			atVertex[s.pairs[e].V] += ofPair[e]
		}
	}
	best, bestScore := int32(absent), -1.0
	for e := range int32(len(s.vars)) {
		pair := s.pairs[e]
		if score := ofPair[e] * ofPair[e] * atVertex[pair.U] * atVertex[pair.V]; s.vars[e].step > 0 && score > bestScore {
			best, bestScore = e, score
		}
	}
	s.meter.Spend(2*len(s.terms) + 10*len(s.vars))
	return best
}
