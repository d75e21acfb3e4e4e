package html

import "testing"

func TestOnlyHTMLArgumentsPassUnescaped(t *testing.T) {
	type name string
	got := F(`<a title="%s">%s %s %d</a>`, `"'&`, name("<b>"), HTML("<i>x</i>"), 3)
	if want := HTML(`<a title="&#34;&#39;&amp;">&lt;b&gt; <i>x</i> 3</a>`); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestNumber(t *testing.T) {
	for n, want := range map[int]string{0: "0", 999: "999", 1000: "1,000", -1234567: "−1,234,567"} {
		if got := Number(n); got != want {
			t.Errorf("%d: got %s, want %s", n, got, want)
		}
	}
}
