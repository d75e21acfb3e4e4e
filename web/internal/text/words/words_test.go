package words

import "testing"

func TestSetShortensOnlyWhereItSavesRoom(t *testing.T) {
	for want, names := range map[string]Names{
		"Ana":                    {"Ana"},
		"{15, 16, 19, 21, 23}":   {"15", "16", "19", "21", "23"},
		"{15, 16, 19, 21, +2}":   {"15", "16", "19", "21", "23", "24"},
		"{Fauchelevent, +1}":     {"Fauchelevent", "Gribier"},
		"{Анна, Борис, Юра, +1}": {"Анна", "Борис", "Юра", "Дарья"},
	} {
		if got := names.Set([]int{0, 1, 2, 3, 4, 5}[:len(names)]); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
