package host

import (
	"strconv"

	"cographlab/web/internal/text/html"
)

// View is the content of the page's changing parts. The browser applies what
// differs from the last view, and leaves alone what a view does not mention.
type View map[Slot]string

// Slot is one part of one element of index.html.
type Slot struct {
	ID   string
	Part Part
	Name string // of the attribute
}

// Part is a kind of slot, in the order in which they are applied: a menu needs
// its options, and a slider its range, before its value.
type Part uint8

// The parts.
const (
	Content Part = iota
	Attribute
	Value
)

// Absent is the value of an attribute that is not there.
const Absent = "\x00"

// HTML sets an element's content.
func (v View) HTML(id string, content html.HTML) { v[Slot{ID: id}] = string(content) }

// Append adds to the content that this view has given an element so far.
func (v View) Append(id string, content html.HTML) { v[Slot{ID: id}] += string(content) }

// Text sets an element's content to plain text.
func (v View) Text(id, text string) { v.HTML(id, html.Text(text)) }

// Value sets the value of a field.
func (v View) Value(id, value string) { v[Slot{ID: id, Part: Value}] = value }

// Attr sets an attribute.
func (v View) Attr(id, name, value string) { v[Slot{id, Attribute, name}] = value }

// State sets an attribute that reads "true" or "false".
func (v View) State(id, name string, on bool) { v.Attr(id, name, strconv.FormatBool(on)) }

// Flag sets an attribute that is there or not, such as disabled.
func (v View) Flag(id, name string, on bool) {
	v.Attr(id, name, Absent)
	if on {
		v.Attr(id, name, "")
	}
}

// Show shows or hides an element.
func (v View) Show(id string, shown bool) { v.Flag(id, "hidden", !shown) }
