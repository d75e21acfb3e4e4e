package link

const HasNames, HasWeights = hasNames, hasWeights

var Pack, Unpack, Checksum = packLink, unpackLink, checksum
