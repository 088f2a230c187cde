"""Writes a tree as Slang, with no more parentheses than it needs, and notes each node's line."""
import json
import random

from heavy import HEAVY
from tree import ALL_SHAPES, ENUMS, FIELD_DEFAULTS, RANGES, SHAPES, SHARED_MEMBERS, Node, is_function, literal

ASSIGNMENT, CONDITIONAL, UNARY, POSTFIX = 0, 1, 10, 11
BINARY_LEVELS = ["||", "&&", "== !=", "< <= > >=", "& | ^", "<< >> >>>", "+ -", "* / %"]
PRECEDENCE = {operator: level for level, row in enumerate(BINARY_LEVELS, 2) for operator in row.split()}
LINE_WIDTH = 110
SPELLINGS = {("int", 6): "0b1_10", ("int", 4080): "0xfF0", ("int", 65536): "65_536", ("float", 123456.5): "123_456.5",
             ("long", -16): "0xffff_ffff_ffff_fff0", ("long", 1 - 2**63): "0x8000_0000_0000_0001"}


def type_text(type):
    return "object" + "[]" * type.count("[]") if type.startswith("object#") else type


def literal_text(type, value):
    if type in ENUMS:
        return f"{type}." * (ENUMS[type][value] in SHARED_MEMBERS) + ENUMS[type][value]
    if (type, value) in SPELLINGS:
        return SPELLINGS[type, value]
    if type == "byte" or type == "long" and RANGES["int"][0] <= value <= RANGES["int"][1]:
        return f"{type}({value})"
    return json.dumps(value).replace("Infinity", "INFINITY")


def precedence(node):
    if node.kind in ("widen", "signal"):
        return precedence(node.parts[0])
    if node.kind in ("binary", "logical"):
        return PRECEDENCE[node.name]
    if node.kind == "literal":
        return UNARY if literal_text(node.type, node.name).startswith("-") else POSTFIX
    return {"assign": ASSIGNMENT, "conditional": CONDITIONAL, "unary": UNARY, "increment": UNARY}.get(
        node.kind, POSTFIX)


def arguments_text(call, first=0):
    return ", ".join((f"{label}=" if label else "") + text(call.parts[index], CONDITIONAL)
                     for index, label in call.written()[first:])


def call_text(call):
    if not (call.is_method and call.parts):
        return f"{call.name}({arguments_text(call)})"
    receiver = text(call.parts[0], POSTFIX)
    return f"{f'({receiver})' if receiver[0].isdigit() else receiver}.{call.name}({arguments_text(call, 1)})"


def declarator(node):
    head = node.type.replace("(", f" {node.name}(") if is_function(node.type) else f"{type_text(node.type)} {node.name}"
    return head + "".join(" = " + text(part) for part in node.parts[:1])


def text(node, at_least=ASSIGNMENT):
    level, parts = precedence(node), node.parts
    if level < at_least:
        return f"({text(node)})"
    match node.kind:
        case "literal":
            return literal_text(node.type, node.name)
        case "variable" | "function name" | "members":
            return node.name
        case "member":
            return ENUMS[node.type][node.name]
        case "member count":
            return f"len({node.name})"
        case "null":
            return "null"
        case "lambda":
            return f"{node.name[0] if len(node.name) == 1 else '(' + ', '.join(node.name) + ')'} => " + text(
                parts[0], CONDITIONAL)
        case "widen" | "signal":
            return text(parts[0])
        case "index" | "key":
            return f"{text(parts[0], POSTFIX)}[{text(parts[1])}]"
        case "field":
            return f"{text(parts[0], POSTFIX)}.{node.name}"
        case "unary":
            return node.name + text(parts[0], POSTFIX)
        case "increment":
            return node.name.replace("x", text(parts[0], POSTFIX))
        case "binary" | "logical":
            return f"{text(parts[0], level)} {node.name} {text(parts[1], level + 1)}"
        case "conditional":
            return f"{text(parts[0], level + 1)} ? {text(parts[1])} : {text(parts[2], level)}"
        case "assign":
            return f"{text(parts[0])} {node.name} {text(parts[1])}"
        case "array":
            return f"[{arguments_text(node)}]"
        case "object" if node.type.startswith("object#"):
            fields = (f"{ALL_SHAPES[node.type][part.label]} {part.label} = {text(part)}" for part in parts)
            return f"object({', '.join(fields)})"
        case "object" | "cast":
            return f"{node.type}({arguments_text(node)})"
        case "spawn":
            return f"spawn {call_text(node)}"
        case "delay":
            bare = parts[0].kind == "literal" and text(parts[0])[0].isdigit()
            return f"#{text(parts[0])}" if bare else f"#({text(parts[0])})"
        case "until":
            return f"wait until ({text(parts[0])})"
        case "declare":
            return declarator(node)
        case "filled":
            return f"array({arguments_text(node)})"
    return call_text(node)


def pieces(node):
    """A statement as text and the statements inside it."""
    parts = node.parts
    match node.kind:
        case "block":
            return ["{", *parts, "}"]
        case "select":
            return ["select {", *parts, "}"]
        case "do":
            return [text(parts[0]) + ";"]
        case "delay" if len(parts) > 1:
            return [text(node), parts[1]]
        case "delay" | "until" | "declare":
            return [text(node) + ";"]
        case "param" if len(parts) > 1:
            return [f"param {declarator(node)} in {text(parts[1])}:{text(parts[2])};"]
        case "const" | "param":
            return [f"{node.kind} {declarator(node)};"]
        case "if":
            return [f"if ({text(parts[0])})", parts[1], *(["else", parts[2]] if len(parts) > 2 else [])]
        case "while":
            return [f"while ({text(parts[0])})", parts[1]]
        case "do while":
            return ["do", parts[1], f"while ({text(parts[0])});"]
        case "switch":
            return [f"switch ({text(parts[0])}) {{", *parts[1:], "}"]
        case "arm":
            return [f"case {', '.join(map(text, parts[:-1]))}" if parts[:-1] else "default", parts[-1]]
        case "for":
            return [f"for ({'; '.join(map(text, parts[:3]))})", parts[3]]
        case "each":
            return [f"for ({type_text(node.type)} {node.name} : {text(parts[0])})", parts[1]]
        case "hold":
            return [text(parts[0]), parts[1]]
        case "try":
            return ["try", parts[0], f"interrupted (string {node.name})" if node.name else "interrupted", parts[1]]
        case "case":
            result = f"{type_text(node.type)} {node.name} = " if node.name else ""
            return [f"case {result}{text(parts[0])}", parts[1]]
        case "default" | "init" | "always" | "final":
            return [node.kind, parts[0]]
        case "function":
            return [f"func {type_text(node.type)} {node.name}({', '.join(map(declarator, parts[:-1]))})", parts[-1]]
    return [" ".join([node.kind, *map(text, parts)]) + ";"]


def width(node):
    return sum(width(piece) if isinstance(piece, Node) else len(piece) + 1 for piece in pieces(node))


class Writer:
    def __init__(self):
        self.lines = []

    def write(self, node, depth, on_new_line=True):
        if on_new_line:
            self.lines.append("  " * depth)
        inner = pieces(node)
        node.line = len(self.lines)
        for part in node.parts:
            if part not in inner:
                for descendant in part.walk():
                    descendant.line = node.line
        spread = node.kind in ("block", "select", "switch") and len(self.lines[-1]) + width(node) > LINE_WIDTH
        for piece in inner:
            if isinstance(piece, Node):
                self.write(piece, depth + spread, spread)
            elif spread and piece == "}":
                self.lines.append("  " * depth + "} ")
            else:
                self.lines[-1] += piece + " "
        if node.kind == "do while":
            for descendant in node.parts[0].walk():
                descendant.line = len(self.lines)


def type_declarations(program):
    for enum, members in ENUMS.items():
        yield f"enum {enum} {{ {', '.join(f'{name} = {value}' for value, name in members.items())} }}"
    has_links = any("Link" in node.type or node.name == "litter" for node in program.walk())
    for shape in ["Job", "Box"] + ["Link"] * has_links:
        fields = (Node("declare", type, name, [literal(type, FIELD_DEFAULTS[name])] if name in FIELD_DEFAULTS else [])
                  for name, type in SHAPES[shape].items())
        yield f"object {shape}({', '.join(map(declarator, fields))});"


def run_options(program):
    until = [] if program.until is None else ["--until", str(program.until)]
    others = [word for name, value in program.run_options.items() for word in (f"--{name}", str(value))]
    return until + others + [word for name, value in program.settings.items() for word in ("--set", f"{name}={value}")]


def compile_options(program):
    return ["--overflow=wrap"] if program.wraps else []


def write(program):
    writer = Writer()
    writer.lines += [" ".join(["// options:", *compile_options(program), *run_options(program)])]
    writer.lines += type_declarations(program)
    used = {node.name for node in program.walk() if node.kind == "builtin"}
    writer.lines += [line for name, (_, code) in HEAVY.items() if name in used for line in code.split("\n")]
    outside = [item for item in program.items if item.kind in ("function", "const", "param")]
    for item in random.Random(program.layout_seed).sample(outside, len(outside)):
        writer.write(item, 0)
    writer.lines.append("main() {")
    for item in program.items:
        if item not in outside:
            writer.write(item, 1)
    return "".join(line.rstrip() + "\n" for line in writer.lines) + "}\n"
