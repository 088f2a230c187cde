"""The built-ins on values: each one's signature, for the generator, beside its meaning, for the evaluator.

In a signature, T is an element type, O an ordered one, M a map from K to V, S a shape, and N and W any number and any
whole number type. `index` and `count` are ints that the generator keeps small. A nameless parameter takes no label.
"""
import math
import re
from dataclasses import dataclass

from tree import SHAPES
from values import Object, bounded, equal, require, whole_arithmetic


@dataclass
class Builtin:
    name: str
    result: str
    parameters: list
    names: list
    meaning: object
    writes: bool


def inserted(array, index, value):
    require(0 <= index <= len(array), "range")
    bounded(array).insert(index, value)


def removed(array, index):
    require(0 <= index < len(array), "range")
    return array.pop(index)


def sliced(sequence, start, end=None):
    end = len(sequence) if end is None else end
    require(0 <= start <= end <= len(sequence), "range")
    return sequence[start:end]


def filled(sequence):
    require(sequence, "empty")
    return sequence


def index_of(array, value):
    return next((index for index, element in enumerate(array) if equal(element, value)), -1)


def copied(original):
    return original and Object(original.shape, {name: cell.value for name, cell in original.fields.items()})


def split(text, separator=None):
    return list(text) if separator == "" else text.split(separator)


def rounded(to_whole):
    return lambda x: math.copysign(to_whole(x), x) if math.isfinite(x) else x


def half_away(x):
    return math.floor(abs(x)) + (abs(x) % 1 >= 0.5)


def extreme(pick):
    return lambda *numbers: math.nan if any(number != number for number in numbers) else pick(numbers)


def wrapping(operation):
    return lambda a, b: whole_arithmetic(operation, a, b)


READERS = {
    "int len(T[] array)": len,
    "T[] copy(T[] array)": list,
    "T[] slice(T[] array, index start, count end)": sliced,
    "T[] slice(T[] array, index start)": sliced,
    "bool contains(T[] array, T value)": lambda array, value: index_of(array, value) >= 0,
    "int index_of(T[] array, T value)": index_of,
    "O min(O[] array)": lambda array: min(filled(array)),
    "O max(O[] array)": lambda array: max(filled(array)),
    "W sum(W[] array)": sum,
    "int len(M map)": len,
    "bool has(M map, K key)": lambda map, key: key in map,
    "V get(M map, K key, V fallback)": dict.get,
    "K[] keys(M map)": list,
    "V[] values(M map)": lambda map: list(map.values()),
    "M copy(M map)": dict,
    "S copy(S value)": copied,
    "int len(string text)": len,
    "string substring(string text, index start, count end)": sliced,
    "int find(string text, string part)": str.find,
    "bool contains(string text, string part)": lambda text, part: part in text,
    "bool starts_with(string text, string prefix)": str.startswith,
    "bool ends_with(string text, string suffix)": str.endswith,
    "string[] split(string text, string separator)": split,
    "string[] split(string text)": split,
    "string join(string[] parts, string separator)": lambda parts, separator: bounded(separator.join(parts)),
    "string replace(string text, string part, string replacement)":
        lambda text, part, new: bounded(text.replace(filled(part), new)),
    "string upper(string text)": str.upper,
    "string trim(string text)": str.strip,
    "float sqrt(float x)": lambda x: math.sqrt(x) if x >= 0 else math.nan,
    "float floor(float x)": rounded(math.floor),
    "float ceil(float x)": rounded(math.ceil),
    "float trunc(float x)": rounded(math.trunc),
    "float round(float x)": rounded(half_away),
    "bool is_nan(float x)": math.isnan,
    "N abs(N x)": abs,
    "N min(N a, N b)": extreme(min),
    "N max(N, N, N)": extreme(max),
    "W wrapping_add(W a, W b)": wrapping("+"),
    "W wrapping_sub(W a, W b)": wrapping("-"),
    "W wrapping_mul(W a, W b)": wrapping("*"),
    "W wrapping_div(W a, W b)": wrapping("/"),
}
WRITERS = {
    "void push(T[] array, T value)": lambda array, value: bounded(array).append(value),
    "T pop(T[] array)": lambda array: filled(array).pop(),
    "void insert(T[] array, index index, T value)": inserted,
    "T remove(T[] array, index index)": removed,
    "void reverse(T[] array)": list.reverse,
    "void sort(O[] array)": list.sort,
    "void remove(M map, K key)": lambda map, key: map.pop(key, None),
    "void clear(M map)": dict.clear,
}
ELEMENTS = ["byte", "int", "long", "float", "bool", "string", "Colour", "Mood", "Job", "int[]", "object#pair", "Link"]
MAPS = {"map<int, string>": ("int", "string"), "map<string, int>": ("string", "int"),
        "map<long, Job>": ("long", "Job"), "map<string, float>": ("string", "float"),
        "map<Colour, int>": ("Colour", "int")}
CHOICES = {"T": [{"T": type} for type in ELEMENTS],
           "O": [{"O": type} for type in ("byte", "int", "long", "string")],
           "N": [{"N": type} for type in ("int", "long", "float")],
           "W": [{"W": type} for type in ("int", "long")],
           "S": [{"S": shape} for shape in SHAPES],
           "M": [{"M": map, "K": key, "V": value} for map, (key, value) in MAPS.items()]}


def instances(signature, meaning, writes):
    result, name, declared = re.fullmatch(r"(\S+) (\w+)\((.*)\)", signature).groups()
    parameters, names = re.findall(r"(?:^|, )([^ ,]+)", declared), re.findall(r"[^,] (\w+)", declared)
    for choice in CHOICES.get(parameters[0].removesuffix("[]"), [{}]):
        def bound(type):
            return choice[type[0]] + type[1:] if type.removesuffix("[]") in choice else type

        yield Builtin(name, bound(result), list(map(bound, parameters)), names, meaning, writes)


BUILTINS = [instance for table in (READERS, WRITERS) for signature, meaning in table.items()
            for instance in instances(signature, meaning, table is WRITERS)]
# By name, the first argument's type and the number of arguments.
OVERLOADS = {(entry.name, entry.parameters[0], len(entry.parameters)): entry for entry in BUILTINS}
OVERLOADS["push", "process[]", 2] = OVERLOADS["push", "tally[]", 2] = OVERLOADS["push", "int[]", 2]
OVERLOADS["index_of", "resource[]", 2] = OVERLOADS["index_of", "int[]", 2]
OVERLOADS["len", "process[]", 1] = OVERLOADS["len", "int[]", 1]
