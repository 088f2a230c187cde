"""The warnings that the compiler must give for a program."""
from values import Complaint


def mixes_operators(node):
    return node.kind == "logical" and {node.name, node.parts[0].name} == {"&", "|"} and node.parts[0].kind == "logical"


def compile_warnings(program):
    return [Complaint("mixed operators", (node.line,)) for node in program.walk() if mixes_operators(node)]
