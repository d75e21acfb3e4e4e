package lessons

import (
	"fmt"
	"math"
	"os"
	"strings"
	"testing"

	"cographlab/core/branch"
)

type claim struct{ facts, words string }

// readClaims returns testdata/claims.txt by lesson and link.
func readClaims(t *testing.T) map[string]claim {
	text, err := os.ReadFile("testdata/claims.txt")
	if err != nil {
		t.Fatal(err)
	}
	claims := map[string]claim{}
	lesson := ""
	for line := range strings.Lines(string(text)) {
		switch fields := strings.Split(strings.TrimSpace(line), " | "); {
		case fields[0] == "" || fields[0][0] == '#':
		case len(fields) == 1:
			lesson = fields[0]
		default:
			claims[lesson+"/example="+fields[0]] = claim{fields[1], strings.Join(fields[2:], " | ")}
		}
	}
	return claims
}

func TestEveryLinkShowsWhatItsLessonSays(t *testing.T) {
	claims := readClaims(t)
	for _, lesson := range All() {
		for _, link := range linksOf(lesson) {
			name := lesson.ID + "/" + link
			c, found := claims[name]
			delete(claims, name)
			t.Run(name, func(t *testing.T) {
				if !found || !strings.Contains(lesson.Body, c.words) {
					t.Fatalf("the link has no claim, or the lesson no longer says %q", c.words)
				}
				d := follow(t, link)
				for _, fact := range strings.Fields(c.facts) {
					key, want, _ := strings.Cut(fact, "=")
					if got := fmt.Sprint(d.fact(key)); got != want {
						t.Errorf("%s is %s, want %s", key, got, want)
					}
				}
			})
		}
	}
	for name := range claims {
		t.Errorf("no lesson has the link %s", name)
	}
}

func TestTableOfVectors(t *testing.T) {
	for _, row := range []struct {
		vector branch.Vector
		unit   float64
		leaves string
	}{
		{branch.Costs(1, 1, 1), 1e9, "%.2g billion"},
		{branch.Costs(1, 2, 2, 2), 1e6, "%.2g million"},
		{branch.Costs(1, 1), 1e6, "%.1g million"},
	} {
		x := row.vector.Factor()
		want := fmt.Sprintf("| $%v$ | %.4g | "+row.leaves+" |", row.vector, x, math.Pow(x, 20)/row.unit)
		if !strings.Contains(All()[1].Body, want) {
			t.Errorf("the lesson on branching lacks the row %s", want)
		}
	}
}
