package drawings

import (
	"cographlab/web/internal/platform/autosave"
	"cographlab/web/internal/text/html"
)

// askToKeep asks the browser, once, not to clear the storage when it runs short of room.
func (f *Feature) askToKeep() {
	if !f.asked {
		f.asked = true
		f.page.Persist(func(granted bool) { f.persistent = granted })
	}
}

func (f *Feature) saveAll() {
	f.Save()
	content, err := autosave.Backup(f.page.Storage())
	if err != nil {
		f.page.CloseDialog()
		f.page.Complain("The drawings were not saved", err)
		return
	}
	f.page.Download("cograph-lab-drawings-"+f.page.Now().Format("2006-01-02")+".json", "application/json", content)
}

// TakeFile implements feature.FileTaker: it restores a file of drawings.
func (f *Feature) TakeFile(name string, content []byte) bool {
	if !autosave.IsBackup(content) {
		return false
	}
	records, err := autosave.ReadBackup(content)
	if err != nil {
		f.page.Complain(name+" could not be read", err)
		return true
	}
	added, err := autosave.Restore(f.page.Storage(), records)
	restored := "Restored " + html.Count(added, "drawing", "drawings")
	if err != nil {
		f.page.Complain(restored+" of "+html.Number(len(records))+", and no more", err)
		return true
	}
	f.page.OpenDialog("gallery")
	f.report = restored + "."
	if present := len(records) - added; present > 0 {
		f.report += " " + html.Count(present, "was", "were") + " here already."
	}
	return true
}
