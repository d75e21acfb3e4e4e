package html

// Button returns a button that reports an action with a value.
func Button(class, action, value string, label HTML) HTML {
	return F(`<button type="button" class="%s" data-action="%s" data-value="%s">%s</button>`, class, action, value, label)
}

// Option returns one choice of a menu.
func Option(value, title string) HTML { return F(`<option value="%s">%s</option>`, value, title) }

// Paragraph returns a paragraph of a class, or nothing if it would be empty.
func Paragraph(class string, content HTML) HTML {
	if class == "" {
		return If(content != "", "<p>"+content+"</p>")
	}
	return If(content != "", F(`<p class="%s">%s</p>`, class, content))
}

// Section returns a part of a panel or a dialog, under its heading.
func Section(title string, content HTML) HTML {
	return F(`<section><h3>%s</h3>%s</section>`, title, content)
}
