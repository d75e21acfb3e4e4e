package html

import (
	"strings"
	"testing"
)

func TestFragmentsEscapeTextAndLeaveItsBracesAlone(t *testing.T) {
	f := ParseFragments("<!-- fragment: row -->\r\n<li title=\"{{name}}\">\r\n  {{icon}}{{count}}\r\n</li>\r\n")
	got := f.Fill("row", With{"name": `"{{icon}}`, "icon": HTML("<i></i>"), "count": 3})
	if want := HTML(`<li title="&#34;{{icon}}"><i></i>3</li>`); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	for _, faulty := range []HTML{f.Get("row"), f.Get("column")} {
		if !strings.Contains(string(faulty), `class="unknown"`) {
			t.Errorf("%s hides its fault", faulty)
		}
	}
}
