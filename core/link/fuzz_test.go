package link_test

import (
	"bytes"
	"reflect"
	"testing"

	"cographlab/core/internal/testdocs"
	"cographlab/core/link"
)

// FuzzLink tries its input as a fragment and, since no mutation gets past the
// checksum, as the body of one.
func FuzzLink(f *testing.F) {
	f.Add([]byte(frozenFragment))
	f.Add([]byte("#g6=Ch&k=1&ops=edit&c=5&engine=p4&pin=fan&forbid=P5%2CC5&embed=1"))
	frozen, _ := link.Decode(frozenFragment)
	f.Add(link.Pack(frozen))
	frozen, _ = link.Decode(frozenFragment2)
	f.Add(link.Pack(frozen))
	f.Fuzz(func(t *testing.T, data []byte) {
		for _, decode := range []func() (link.Link, error){
			func() (link.Link, error) { return link.Decode(string(data)) },
			func() (link.Link, error) { return link.Unpack(data) },
		} {
			var l link.Link
			var err error
			testdocs.CheckAllocation(t, len(data), func() { l, err = decode() })
			if err != nil || l.Check() != nil {
				continue
			}
			if again, err := link.Unpack(link.Pack(l)); err != nil || !bytes.Equal(link.Pack(again), link.Pack(l)) ||
				!reflect.DeepEqual(again.Settings, l.Settings) {
				t.Fatalf("%+v came back as %+v, %v", l, again, err)
			}
		}
	})
}
