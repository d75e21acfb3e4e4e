package graphio

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"fmt"
	"io"
	"iter"
	"slices"

	"cographlab/core/graphio/internal/detect"
	"cographlab/core/graphio/internal/scan"
)

// Stream reads the graphs of a file or a pipe, packed with gzip or not, and ends
// after an error.
//
// Lines of graph6 and sparse6 are yielded as they arrive, each as a File of its
// own, so there may be any number of them: [MaxBytes] then bounds a line. Any
// other input is read to its end and yielded as one File.
func Stream(r io.Reader, opts ReadOptions) iter.Seq2[*File, error] {
	return func(yield func(*File, error) bool) {
		in, err := unpacked(bufio.NewReader(r))
		if err != nil {
			yield(nil, err)
			return
		}
		line, err := readLine(in)
		if err == nil && startsNautyStream(line, in, opts) {
			streamNauty(in, line, yield)
			return
		}
		data := bytes.NewBuffer(line)
		if err == nil {
			_, err = data.ReadFrom(io.LimitReader(in, MaxBytes+1-int64(len(line))))
		}
		if err != nil && err != io.EOF {
			yield(nil, err)
			return
		}
		yield(Read(data.Bytes(), opts))
	}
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

// readLine returns a line with its ending, or the start of one over the limit.
func readLine(in *bufio.Reader) (line []byte, err error) {
	for {
		part, err := in.ReadSlice('\n')
		if len(part) > cap(line)-len(line) { // append would grow a long line in small steps
			line = slices.Grow(line, len(line)+len(part))
		}
		line = append(line, part...)
		if err != bufio.ErrBufferFull {
			return line, err
		}
		if len(line) > MaxBytes {
			return line, nil
		}
	}
}

// startsNautyStream decides without waiting for a second line, which may be
// long in coming. A name such as "Bo" is valid graph6 too, so whatever else has
// arrived must agree.
func startsNautyStream(line []byte, in *bufio.Reader, opts ReadOptions) bool {
	if bytes.ContainsAny(bytes.TrimSpace(line), " ,\x00") { // spares a long line the trial
		return false
	}
	if _, err := Read(line, ReadOptions{Format: Graph6}); err != nil {
		return false
	}
	arrived, _ := in.Peek(in.Buffered())
	arrived = arrived[:bytes.LastIndexByte(arrived, '\n')+1]
	s := opts.scanner()
	s.Text = string(line) + string(arrived)
	return opts.Format == Graph6 || opts.Format == Sparse6 || opts.Format == "" && detect.IsGraph6(s)
}

func streamNauty(in *bufio.Reader, line []byte, yield func(*File, error) bool) {
	var readErr error
	for number := 1; ; number++ {
		file, err := Read(line, ReadOptions{Format: Graph6})
		if fault, ok := err.(*Error); ok {
			fault.Line = number
		}
		if err != ErrEmpty && (!yield(file, err) || err != nil) || readErr == io.EOF {
			return
		}
		if line, readErr = readLine(in); readErr != nil && readErr != io.EOF {
			yield(nil, readErr)
			return
		}
	}
}
