package site

import (
	"bytes"
	"io/fs"
	"os"
	"os/exec"
	"testing"
)

func TestACheckoutOnWindowsHasTheSameBytes(t *testing.T) {
	const root = "../../../.."
	if _, err := os.Stat(root + "/.git"); err != nil {
		t.Skip("this is no Git checkout")
	}
	checkOut := func(autocrlf string) fs.FS {
		folder := t.TempDir()
		if output, err := exec.Command("git", "-C", root, "-c", "core.autocrlf="+autocrlf, "checkout-index", "--all", "--prefix="+folder+"/").CombinedOutput(); err != nil {
			t.Skipf("git cannot read this checkout: %v: %s", err, output)
		}
		return os.DirFS(folder)
	}
	plain, windows := checkOut("false"), checkOut("true")
	err := fs.WalkDir(plain, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		want, _ := fs.ReadFile(plain, name)
		got, err := fs.ReadFile(windows, name)
		if !bytes.Equal(got, want) {
			t.Errorf("%s differs; see .gitattributes", name)
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
}
