"""The evaluator's random bits: xoshiro256++ streams, and SplitMix64 for a sampler that needs more than its one draw."""
WORD = 2**64
GOLDEN = 0x9e3779b97f4a7c15


def rotated(word, places):
    return (word << places | word >> 64 - places) % WORD


def stirred(a, b, c, d):
    """Eight of SipHash's rounds."""
    for _ in range(8):
        a, c = (a + b) % WORD, (c + d) % WORD
        b, d = rotated(b, 13) ^ a, rotated(d, 16) ^ c
        a, c = (rotated(a, 32) + d) % WORD, (c + b) % WORD
        b, c, d = rotated(b, 17) ^ c, rotated(c, 32), rotated(d, 21) ^ a
    return [a, b, c, d]


class Stream:
    def __init__(self, seed, replication, name):
        name = name.encode()
        self.state = stirred(seed, replication, len(name), GOLDEN)
        for start in range(0, len(name), 8):
            self.state[3] ^= int.from_bytes(name[start:start + 8], "little")
            self.state = stirred(*self.state)

    def draw(self):
        s = self.state
        result, shifted = (rotated((s[0] + s[3]) % WORD, 23) + s[0]) % WORD, (s[1] << 17) % WORD
        for target, source in (2, 0), (3, 1), (1, 2), (0, 3):
            s[target] ^= s[source]
        s[2] ^= shifted
        s[3] = rotated(s[3], 45)
        return result


def expansion(draw):
    """The endless further words that one draw stands for."""
    while True:
        word = draw = (draw + GOLDEN) % WORD
        for shift, factor in (30, 0xbf58476d1ce4e5b9), (27, 0x94d049bb133111eb):
            word = (word ^ word >> shift) * factor % WORD
        yield word ^ word >> 31


def unit(word):
    return (word >> 11) / 2**53


def open_unit(word):
    return (word >> 11 | 1) / 2**53
