"""Shrinks a sample for as long as it still shows its fault."""
from copy import copy

from samples import sample_of
from tree import simplest

STATEMENTS_WITH_BODIES = ("if", "while", "do while", "for", "each", "switch", "hold", "try", "select", "delay", "block")


def without_some(nodes):
    """Takes runs of nodes out of the list, long runs first. Each is put back unless it is sent True."""
    length = max(len(nodes) // 2, 1)
    while length:
        for start in range(len(nodes) - length, -1, -length):
            removed = nodes[start:start + length]
            del nodes[start:start + length]
            if not (yield):
                nodes[start:start] = removed
        length //= 2


def replacements(node):
    if node.kind in STATEMENTS_WITH_BODIES:
        return [inner for part in node.parts for inner in (part, *part.parts) if inner.kind == "block"]
    if node.parts and node.kind not in ("declare", "const", "param", "function", "case", "arm", "each"):
        candidates = [simplest(node.type), *(part for part in node.parts if part.type == node.type != "void")]
        return [candidate for candidate in candidates if candidate and size(candidate) < size(node)]
    return []


def size(node):
    return sum(1 for _ in node.walk())


def edits(nodes, may_remove):
    if may_remove:
        yield from without_some(nodes)
    for node in nodes:
        original = copy(node)
        for replacement in replacements(node):
            node.become(replacement)
            if (yield):
                break
            node.become(original)
        yield from edits(node.parts, node.kind in ("block", "select") or node.name == "print")


def reduce(sample, shows_fault):
    def attempt():
        try:
            smaller = sample_of(sample.program)
        except Exception:  # the edit left a program that means nothing, and the evaluator checks no types
            return None
        return smaller if shows_fault(smaller) else None

    length = None
    while length != len(sample.text):
        length, editor, smaller = len(sample.text), edits(sample.program.items, True), None
        try:
            next(editor)
            while True:
                smaller = attempt()
                sample = smaller or sample
                editor.send(bool(smaller))
        except StopIteration:
            pass
    return sample_of(sample.program)
