package jobs

import (
	"bytes"
	"cmp"
	"compress/gzip"
	"fmt"
	"io"

	"cographlab/core/graphio"
)

// unpack undoes gzip, and leaves any other content as it is.
func unpack(content []byte, limits graphio.Limits) ([]byte, error) {
	if !bytes.HasPrefix(content, []byte("\x1f\x8b")) {
		return content, nil
	}
	limit := cmp.Or(limits.Bytes, graphio.MaxBytes)
	reader, err := gzip.NewReader(bytes.NewReader(content))
	if err == nil {
		content, err = io.ReadAll(io.LimitReader(reader, int64(limit)+1))
	}
	switch {
	case err != nil:
		return nil, fmt.Errorf("the gzip file is damaged or cut short (%w)", err)
	case len(content) > limit:
		return nil, fmt.Errorf("unpacked, it has more than the %d MB that the page takes", limit>>20)
	}
	return content, nil
}
