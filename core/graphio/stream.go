package graphio

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"fmt"
	"io"
	"io/fs"
	"iter"
	"strings"

	"cographlab/core/graphio/internal/detect"
	"cographlab/core/graphio/internal/scan"
)

// Stream reads the graphs of a file or a pipe, packed with gzip or not, and ends
// after an error.
//
// Lines of graph6 and sparse6 are yielded as they arrive, each as a File of its
// own, so there may be any number of them: the limit on bytes then bounds a line.
// Any other input is read to its end and yielded as one File.
func Stream(r io.Reader, opts ReadOptions) iter.Seq2[*File, error] {
	return func(yield func(*File, error) bool) {
		raw := bufio.NewReaderSize(r, 1<<16)
		in, err := unpacked(raw)
		if err != nil {
			yield(nil, err)
			return
		}
		limits := opts.Limits.inner()
		line, err := readLine(in, limits)
		if err == nil && startsNautyStream(line, in, opts) {
			streamNauty(in, line, opts, yield)
			return
		}
		data := line
		if size := sizeOf(r); err == nil && in == raw && size > 0 {
			data, err = readSized(line, in, size, limits)
		} else if err == nil {
			data, err = readRest(line, in, limits)
		}
		if err != nil && err != io.EOF {
			yield(nil, err)
			return
		}
		yield(readText(data, opts))
	}
}

// sizeOf returns the size of a regular file, or else 0.
func sizeOf(r io.Reader) int64 {
	if file, ok := r.(interface{ Stat() (fs.FileInfo, error) }); ok {
		if info, err := file.Stat(); err == nil && info.Mode().IsRegular() {
			return info.Size()
		}
	}
	return 0
}

// readSized is readRest where the size is known, which spares a copy and a long wait for a refusal.
func readSized(start string, in io.Reader, size int64, limits scan.Limits) (string, error) {
	if size > int64(limits.Bytes) {
		return "", &Error{Cause: limits.TooLarge()}
	}
	var text strings.Builder
	text.Grow(int(size))
	text.WriteString(start)
	_, err := io.Copy(&text, io.LimitReader(in, int64(limits.Bytes)+1))
	return text.String(), err
}

// readRest returns start and all that follows it. It copies each byte once, where
// a growing buffer would leave several times the file as garbage.
func readRest(start string, in io.Reader, limits scan.Limits) (string, error) {
	chunks, size := [][]byte{[]byte(start)}, len(start)
	for size <= limits.Bytes {
		chunk := bytes.NewBuffer(make([]byte, 0, min(max(size, 1<<12), 1<<22)+bytes.MinRead))
		n, err := chunk.ReadFrom(io.LimitReader(in, int64(chunk.Cap()-bytes.MinRead)))
		if err != nil {
			return "", err
		}
		if n == 0 {
			return join(chunks, size), nil
		}
		chunks, size = append(chunks, chunk.Bytes()), size+int(n)
	}
	return "", &Error{Cause: limits.TooLarge()}
}

func join(chunks [][]byte, size int) string {
	var text strings.Builder
	text.Grow(size)
	for _, chunk := range chunks {
		text.Write(chunk)
	}
	return text.String()
}

// unpacked undoes gzip. Read leaves that out, for the sake of the page's download.
func unpacked(in *bufio.Reader) (*bufio.Reader, error) {
	magic, err := in.Peek(len(scan.GzipMagic))
	if err != nil && err != io.EOF {
		return nil, err
	} else if string(magic) != scan.GzipMagic {
		return in, nil
	}
	r, err := gzip.NewReader(in)
	if err != nil {
		return nil, gzipError(err)
	}
	return bufio.NewReader(gzipReader{r}), nil
}

type gzipReader struct{ *gzip.Reader }

func (r gzipReader) Read(p []byte) (int, error) {
	n, err := r.Reader.Read(p)
	if err != nil && err != io.EOF {
		err = gzipError(err)
	}
	return n, err
}

func gzipError(err error) error { return fmt.Errorf("cannot unpack the gzip file: %w", err) }

// readLine returns a line with its ending.
func readLine(in *bufio.Reader, limits scan.Limits) (string, error) {
	var parts [][]byte
	for size := 0; size <= limits.Bytes; {
		part, err := in.ReadSlice('\n')
		size += len(part)
		if err != bufio.ErrBufferFull {
			return join(append(parts, part), size), err
		}
		parts = append(parts, bytes.Clone(part))
	}
	return "", &Error{Cause: limits.TooLarge()}
}

// startsNautyStream decides without waiting for a second line, which may be
// long in coming. A name such as "Bo" is valid graph6 too, so whatever else has
// arrived must agree.
func startsNautyStream(line string, in *bufio.Reader, opts ReadOptions) bool {
	if strings.ContainsAny(strings.TrimSpace(line), " ,\x00") { // spares a long line the trial
		return false
	}
	if _, err := readText(line, ReadOptions{Format: Graph6, Limits: opts.Limits}); err != nil {
		return false
	}
	arrived, _ := in.Peek(in.Buffered())
	arrived = arrived[:bytes.LastIndexByte(arrived, '\n')+1]
	s := opts.request().Scanner
	s.Text = line + string(arrived)
	return opts.Format == Graph6 || opts.Format == Sparse6 || opts.Format == "" && detect.IsGraph6(&s)
}

func streamNauty(in *bufio.Reader, line string, opts ReadOptions, yield func(*File, error) bool) {
	opts.Format, opts.Typed = Graph6, false
	var readErr error
	for number := 1; ; number++ {
		file, err := readText(line, opts)
		if fault, ok := err.(*Error); ok {
			fault.Line = number
		}
		if err != ErrEmpty && (!yield(file, err) || err != nil) || readErr == io.EOF {
			return
		}
		line, readErr = readLine(in, opts.Limits.inner())
		if readErr != nil && readErr != io.EOF {
			yield(nil, readErr)
			return
		}
	}
}
