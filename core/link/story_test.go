package link

import (
	"errors"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"
)

var frozenStory = Story{Title: "Zoë's <three> steps", Summary: "A frozen story.", Sections: []Section{
	{"A path", "Here is a $P_4$: {{0–1–2–3}}.\n\n## A heading inside the text\n\n<!-- scene: this line is text -->", "g6=Ch&p4=0-1-2-3"},
	{"", "    indented code", "example=star&size=5&step=/1&shape=1"},
	{"No text", "", "g6=Dhc&engine=p4&k=2&step=0.1/0"},
}}

func storyFixture(t testing.TB, name string) string {
	content, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return string(content)
}

func TestStoriesOfVersion1StillOpen(t *testing.T) {
	file, fragment := storyFixture(t, "story-v1.md"), strings.TrimSpace(storyFixture(t, "story-v1.link"))
	for _, text := range []string{file, byteOrderMark + strings.ReplaceAll(file, "\n", "\r\n")} {
		if got, err := ParseStory([]byte(text)); err != nil || !reflect.DeepEqual(got, frozenStory) {
			t.Errorf("the file opens as %q, %v", got, err)
		}
	}
	mailed := "https://example.org/lab/" + fragment[:40] + "%0A " + fragment[40:] + ")."
	for _, text := range []string{fragment, fragment + "&section=2&embed=1", mailed} {
		if got, err := DecodeStory(text); err != nil || !reflect.DeepEqual(got, frozenStory) || !IsStoryLink(text) {
			t.Errorf("%s opens as %q, %v", text, got, err)
		}
	}
}

func TestScenesThatShareAGraphPayForItOnce(t *testing.T) {
	scene := strings.TrimSpace(storyFixture(t, "story-v1.link")) // as hard to pack as a graph's link
	story := Story{Sections: slices.Repeat([]Section{{Scene: scene}}, 20)}
	if fragment, err := EncodeStory(story); err != nil || len(fragment) > 2*len(scene) {
		t.Errorf("20 scenes of %d characters make a link of %d: %v", len(scene), len(fragment), err)
	}
}

func TestABrokenStoryNamesItsCause(t *testing.T) {
	const head, step = "<!-- cograph-lab story 1 -->\n# T\n", "<!-- scene: g6=Ch -->\n"
	for _, c := range []struct{ file, want string }{
		{"# Notes", "starts with the line"},
		{"<!-- cograph-lab story -->", "no version"},
		{"<!-- cograph-lab story 2 -->", "newer Cograph Lab (format 2"},
		{head, "no steps"},
		{head + "Hello\n" + step, `"Hello" belongs to no step`},
		{head + step + "<!-- scene: g6=Ch", "step 2, the scene's line does not end"},
		{head + "<!-- scene: -->", "step 1, the scene is empty"},
		{head + step + "\xff", "not valid UTF-8"},
		{head + step + "## " + strings.Repeat("é", 201), "step 1, the title has more characters than the limit of 200"},
		{head + step + strings.Repeat("a", 20_001), "more bytes than the limit of 20,000"},
		{head + strings.Repeat(step, 201), "more steps than the limit of 200"},
		{head + strings.Repeat(" ", MaxStoryBytes), "limit of 2 MB"},
	} {
		if _, err := ParseStory([]byte(c.file)); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%.60q: got %v, want %q", c.file, err, c.want)
		}
	}
}

func TestADamagedStoryLinkIsNamedAsSuch(t *testing.T) {
	fragment, _ := EncodeStory(frozenStory)
	for length := len("#s1="); length < len(fragment); length++ {
		if _, err := DecodeStory(fragment[:length]); err != errDamagedStory {
			t.Fatalf("cut to %d characters: %v", length, err)
		}
	}
	if _, err := DecodeStory("#s2=abc"); !errors.Is(err, ErrNewer) {
		t.Errorf("a later version: %v", err)
	}
	for _, other := range []string{"#v1=abc", "#story=paths", "#s=1", ""} {
		if IsStoryLink(other) {
			t.Errorf("%q passes for a story", other)
		}
	}
}

func FuzzStory(f *testing.F) {
	f.Add(storyFixture(f, "story-v1.md"), "\\\\<!-- scene: x -->\r<!-- scene:")
	f.Fuzz(func(t *testing.T, file, text string) {
		story, err := ParseStory([]byte(file))
		if err != nil {
			return
		}
		story.Sections[0].Text = trimBlankLines(withLineFeeds(text))
		fragment, err := EncodeStory(story)
		if err != nil {
			return
		}
		if again, err := DecodeStory(fragment); err != nil || !reflect.DeepEqual(again, story) {
			t.Errorf("%q comes back as %q, %v", story, again, err)
		}
	})
}
