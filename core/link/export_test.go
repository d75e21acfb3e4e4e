package link

const HasNames, HasWeights = hasNames, hasWeights

var Pack, Checksum = packLink, checksum

func Unpack(body []byte) (Link, error) { return unpackLink(body, newest) }
