package gallery

//go:generate go run ./export ../../../assets/gallery

func networks() []Entry {
	return []Entry{
		{
			ID: "florentine", Title: "Florentine families", Blurb: "Marriages among 15 leading families of Renaissance Florence.",
			Credit: "Data: J. Padgett, in R. Breiger and P. Pattison (1986), through NetworkX.", draw: stored("florentine"),
		},
		{
			ID: "karate", Title: "Karate club", Blurb: "Friendships among the 34 members of a club that split in two.",
			Credit: "Data: W. Zachary (1977), through NetworkX.", draw: stored("karate"),
		},
		{
			ID: "les-miserables", Title: "Les Misérables", Blurb: "77 characters of Hugo's novel, joined where they appear together.",
			Credit: "Data: D. Knuth, The Stanford GraphBase (1993), through NetworkX.", draw: stored("les-miserables"),
		},
	}
}
