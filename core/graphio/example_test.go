package graphio_test

import (
	"fmt"
	"log"
	"os"
	"strings"

	"cographlab/core/graphio"
)

func ExampleRead() {
	file, err := graphio.Read([]byte("From;To;Weight\nAna;Bo;0,5\nBo;Cy;2\n"), graphio.ReadOptions{Name: "friends.csv"})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(file.Summary(), file.Names)
	fmt.Println(file.Warnings[0])

	_, err = graphio.Read([]byte("p cep 3 2\n1 2\n2 9\n"), graphio.ReadOptions{})
	fmt.Println(err)
	// Output:
	// CSV, 3 vertices, 2 edges [Ana Bo Cy]
	// Ignored 2 edge weights. To use them, choose "Weight" as the costs (--costs).
	// line 3: vertex 9 is out of range: the file declares 3 vertices, numbered from 1
}

func ExampleRead_costs() {
	text := "gene1,gene2,score\nhuman_a,mouse_a,90\nmouse_a,fly_a,72.5\nhuman_a,fly_a,40\n"
	file, err := graphio.Read([]byte(text), graphio.ReadOptions{Costs: "score", Threshold: 50, Species: "prefix:_"})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(file.Summary())
	for _, p := range file.Costs.Listed {
		fmt.Println(file.Names[p.U], file.Names[p.V], file.Graph.Has(p.U, p.V), file.Costs.Format(p.Cost))
	}
	// Output:
	// CSV, 3 vertices, 2 edges, with pair costs, 3 species
	// human_a mouse_a true 40
	// human_a fly_a false 10
	// mouse_a fly_a true 22.5
}

func ExampleStream() {
	for file, err := range graphio.Stream(strings.NewReader("Ch\nDhc\n"), graphio.ReadOptions{}) {
		if err != nil {
			log.Fatal(err)
		}
		for i := range file.Count {
			fmt.Println(file.At(i).Graph.M(), "edges")
		}
	}
	// Output:
	// 3 edges
	// 5 edges
}

func ExampleDecodeLink() {
	link, err := graphio.DecodeLink("#g6=Bg&ops=edit")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(link.Settings.Ops)
	if _, err := graphio.Write(os.Stdout, link.Document, graphio.PACE); err != nil {
		log.Fatal(err)
	}
	// Output:
	// edit
	// p cep 3 2
	// 1 2
	// 2 3
}
