package autosave

import (
	"bytes"
	"os"
	"strings"
	"testing"
	"time"
)

// The fixture is a file as version 1 wrote it. It must never change.
func TestAVersion1BackupStillRestoresAndReplacesNothing(t *testing.T) {
	frozen, err := os.ReadFile("testdata/backup-v1.json")
	if err != nil {
		t.Fatal(err)
	}
	records, err := ReadBackup(frozen)
	if err != nil || !IsBackup(frozen) {
		t.Fatalf("not read as a backup: %v", err)
	}
	storage := Memory{}
	if added, err := Restore(storage, records); added != 1 || err != nil {
		t.Fatalf("added %d, %v", added, err)
	}
	if again, _ := Backup(storage); !bytes.Equal(again, bytes.ReplaceAll(frozen, []byte("\r"), nil)) {
		t.Errorf("saved again, it is %s", again)
	}
	if err := new(Slot).Save(storage, "Friends", "#g6=Ch", time.Now()); err != nil {
		t.Fatal(err)
	}
	if added, _ := Restore(storage, records); added != 0 || len(storage) != 2 {
		t.Errorf("a second restore added %d, and left %v", added, storage)
	}
}

func TestABadBackupIsNamed(t *testing.T) {
	for content, cause := range map[string]string{
		`{"kind":"cograph-lab/drawings","version":2,"drawings":{}}`: "newer",
		`{"kind":"cograph-lab/drawings","version":1,"drawings":[{"`: "cut short",
	} {
		if _, err := ReadBackup([]byte(content)); !IsBackup([]byte(content)) || err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("%s gives %v", content, err)
		}
	}
}
