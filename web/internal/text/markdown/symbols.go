package markdown

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// class decides the space around a symbol.
type class uint8

const (
	ordinary class = iota
	binary
	relation
	opening
	closing
	punctuation
	operator
	space
)

type symbol struct {
	html  string
	class class
}

// commands maps TeX commands to the text they stand for.
var commands = pairs(`
	le ≤ leq ≤ ge ≥ geq ≥ ne ≠ neq ≠ lt < gt > approx ≈ sim ∼ in ∈ notin ∉ subset ⊂ subseteq ⊆
	to → rightarrow → leftarrow ← gets ← Rightarrow ⇒ iff ⇔ mid ∣
	cdot · times × pm ± cup ∪ cap ∩ setminus ∖ triangle △
	dots … ldots … cdots ⋯ infty ∞ emptyset ∅ prime ′ ast * star * ell ℓ sum ∑ prod ∏
	lfloor ⌊ rfloor ⌋ lceil ⌈ rceil ⌉ lvert | rvert | { { } } % % $ $ # # & & _ _
	min min max max log log ln ln deg deg lim lim
	alpha α beta β gamma γ delta δ epsilon ε varepsilon ε zeta ζ eta η theta θ iota ι kappa κ
	lambda λ mu μ nu ν xi ξ pi π rho ρ sigma σ tau τ upsilon υ phi ϕ varphi φ chi χ psi ψ omega ω
	Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Phi Φ Psi Ψ Omega Ω`)

func pairs(list string) map[string]string {
	fields := strings.Fields(list)
	table := make(map[string]string, len(fields)/2)
	for i := 0; i < len(fields); i += 2 {
		table[fields[i]] = fields[i+1]
	}
	return table
}

// lookUp returns the symbol for one character or command.
func lookUp(token string) (s symbol, known bool) {
	switch token {
	case "-":
		return symbol{"−", binary}, true
	case "'":
		return symbol{"′", ordinary}, true
	case `\,`:
		return symbol{thinSpace, space}, true
	case "~", `\ `, `\;`:
		return symbol{noBreakSpace, space}, true
	case `\quad`:
		return symbol{"\u2003", space}, true
	case `\qquad`:
		return symbol{"\u2003\u2003", space}, true
	}
	if name, isCommand := strings.CutPrefix(token, `\`); isCommand {
		if token, known = commands[name]; !known {
			return symbol{}, false
		}
	}
	r, length := utf8.DecodeRuneInString(token)
	if length < len(token) || r == '∑' || r == '∏' {
		return symbol{token, operator}, true
	}
	if unicode.IsLetter(r) {
		return symbol{"<var>" + token + "</var>", ordinary}, true
	}
	return symbol{Escape(token), classOf(r)}, true
}

func classOf(r rune) class {
	switch {
	case strings.ContainsRune("=<>≤≥≠≈∼∈∉⊂⊆→←⇒⇔∣:", r):
		return relation
	case strings.ContainsRune("+−·×±∪∩∖△", r):
		return binary
	case strings.ContainsRune("([{⌊⌈", r):
		return opening
	case strings.ContainsRune(")]}⌋⌉", r):
		return closing
	case r == ',' || r == ';':
		return punctuation
	}
	return ordinary
}
