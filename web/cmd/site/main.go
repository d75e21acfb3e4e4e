// Command site builds the page from the current checkout, and serves it or
// writes it out. The Makefile's run and dist targets call it.
package main

import (
	"flag"
	"fmt"
	"log"
	"net"
	"net/http"
	"os"

	"cographlab/web/internal/tooling/site"
)

const (
	distFolder  = "dist"
	archivePath = "build/cograph-lab.tar.gz"
)

func main() {
	log.SetFlags(0)
	port := flag.Int("serve", -1, "serve on this loopback `port`, or on a free one if it is taken, instead of writing "+distFolder+"/")
	flag.Parse()
	log.Println("Building the page…")
	files, err := site.Build(".")
	switch {
	case err != nil:
	case *port >= 0:
		err = serve(files, *port)
	default:
		err = write(files)
	}
	if err != nil {
		log.Fatal(err)
	}
}

func serve(files site.Files, port int) error {
	listener, err := net.Listen("tcp", fmt.Sprint("127.0.0.1:", port))
	if err != nil {
		log.Printf("Port %d is not available (%v); taking another.", port, err)
		if listener, err = net.Listen("tcp", "127.0.0.1:0"); err != nil {
			return err
		}
	}
	fmt.Printf("Cograph Lab is at http://%s/ (Ctrl-C stops it)\n", listener.Addr())
	return http.Serve(listener, files)
}

func write(files site.Files) error {
	if err := files.Write(distFolder); err != nil {
		return err
	}
	archive, err := files.Archive("cograph-lab")
	if err != nil {
		return err
	}
	fmt.Printf("The site is in %s/, and packed in %s (%.2f MB)\n", distFolder, archivePath, float64(len(archive))/1e6)
	return os.WriteFile(archivePath, archive, 0o644)
}
