"""Reduces the first sample that blocks in a put, as if that were a fault."""
from itertools import count

from reduce import reduce
from samples import make_sample


def blocks_in_put(sample):
    return "woken by: Put" in sample.expected.census


large = next(filter(blocks_in_put, map(make_sample, count())))
small = reduce(large, blocks_in_put)
assert blocks_in_put(small)
assert len(small.text) < len(large.text) / 4
print(small.text)
