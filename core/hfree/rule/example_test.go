package rule_test

import (
	"context"
	"fmt"

	"cographlab/core/graph"
	"cographlab/core/hfree/rule"
)

func Example() {
	ctx := context.Background()
	p5 := rule.Pattern{Graph: graph.New(5, []graph.Pair{{U: 0, V: 1}, {U: 1, V: 2}, {U: 2, V: 3}, {U: 3, V: 4}})}

	best, _ := rule.Derive(ctx, p5)
	vector := p5.Vector(best.Branches)
	fmt.Printf("%v: %v, factor %.4f\n", best.Branches, vector, vector.Factor())

	verdict, _ := rule.Check(ctx, p5, best.Branches[:2])
	fmt.Println("without the last branch:", verdict.Safe, verdict.Escape)
	// Output:
	// [[{1 2}] [{2 3}] [{0 1} {3 4}]]: (1, 1, 2), factor 2.4142
	// without the last branch: false [{0 1} {3 4}]
}
