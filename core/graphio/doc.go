// Package graphio reads and writes graph files.
//
// [Read] takes a file as people save it, tells its format from the content and
// reports what it dropped or had to guess. [Stream] does the same for a pipe.
// [ReadOptions] also say where the costs of pairs, locks and species come from.
//
// [Write], [WriteEdits] and [WriteNewick] export a graph, a solution and a
// cotree, and [WriteNHX], [WritePairs] and [WriteFamilies] a corrected orthology.
// [EncodeLink], [DecodeLink] and [WriteSaved] are package
// [cographlab/core/link] for this package's [Document].
//
// All input is untrusted: it is held to its [Limits] before anything large
// is allocated.
//
// The work is done in internal packages. read runs the stages: scan decodes the
// text, detect tells its format, and a package for each family of formats fills
// the one builder in build. write holds the writers, which link no reader.
package graphio
