"""The built-ins on values: each one's signature, for the generator, beside its meaning, for the evaluator.

In a signature, T is an element type, O an ordered one, M a map from K to V, and N and W any number and any whole number
type. `index` and `count` are ints that the generator keeps small.
"""
import math
from dataclasses import dataclass

from values import bounded, equal, require, whole_arithmetic


@dataclass
class Builtin:
    name: str
    result: str
    parameters: list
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
    "int len(T[])": len,
    "T[] copy(T[])": list,
    "T[] slice(T[], index, count)": sliced,
    "T[] slice(T[], index)": sliced,
    "bool contains(T[], T)": lambda array, value: index_of(array, value) >= 0,
    "int index_of(T[], T)": index_of,
    "O min(O[])": lambda array: min(filled(array)),
    "O max(O[])": lambda array: max(filled(array)),
    "W sum(W[])": sum,
    "int len(M)": len,
    "bool has(M, K)": lambda map, key: key in map,
    "V get(M, K, V)": dict.get,
    "K[] keys(M)": list,
    "V[] values(M)": lambda map: list(map.values()),
    "M copy(M)": dict,
    "int len(string)": len,
    "string substring(string, index, count)": sliced,
    "int find(string, string)": str.find,
    "bool contains(string, string)": lambda text, part: part in text,
    "bool starts_with(string, string)": str.startswith,
    "bool ends_with(string, string)": str.endswith,
    "string[] split(string, string)": split,
    "string[] split(string)": split,
    "string join(string[], string)": lambda parts, separator: bounded(separator.join(parts)),
    "string replace(string, string, string)": lambda text, part, new: bounded(text.replace(filled(part), new)),
    "string upper(string)": str.upper,
    "string trim(string)": str.strip,
    "float sqrt(float)": lambda x: math.sqrt(x) if x >= 0 else math.nan,
    "float floor(float)": rounded(math.floor),
    "float ceil(float)": rounded(math.ceil),
    "float trunc(float)": rounded(math.trunc),
    "float round(float)": rounded(half_away),
    "bool is_nan(float)": math.isnan,
    "N abs(N)": abs,
    "N min(N, N)": extreme(min),
    "N max(N, N, N)": extreme(max),
    "W wrapping_add(W, W)": wrapping("+"),
    "W wrapping_sub(W, W)": wrapping("-"),
    "W wrapping_mul(W, W)": wrapping("*"),
    "W wrapping_div(W, W)": wrapping("/"),
}
WRITERS = {
    "void push(T[], T)": lambda array, value: bounded(array).append(value),
    "T pop(T[])": lambda array: filled(array).pop(),
    "void insert(T[], index, T)": inserted,
    "T remove(T[], index)": removed,
    "void reverse(T[])": list.reverse,
    "void sort(O[])": list.sort,
    "void remove(M, K)": lambda map, key: map.pop(key, None),
    "void clear(M)": dict.clear,
}
ELEMENTS = ["byte", "int", "long", "float", "bool", "string", "Colour", "Job", "int[]", "object#pair"]
MAPS = {"map<int, string>": ("int", "string"), "map<string, int>": ("string", "int"),
        "map<long, Job>": ("long", "Job"), "map<string, float>": ("string", "float")}
CHOICES = {"T": [{"T": type} for type in ELEMENTS],
           "O": [{"O": type} for type in ("byte", "int", "long", "string")],
           "N": [{"N": type} for type in ("int", "long", "float")],
           "W": [{"W": type} for type in ("int", "long")],
           "M": [{"M": map, "K": key, "V": value} for map, (key, value) in MAPS.items()]}


def instances(signature, meaning, writes):
    result, name, *parameters = signature.translate(str.maketrans("(),", "   ")).split()
    for choice in CHOICES.get(parameters[0].removesuffix("[]"), [{}]):
        def bound(type):
            return choice[type[0]] + type[1:] if type.removesuffix("[]") in choice else type

        yield Builtin(name, bound(result), list(map(bound, parameters)), meaning, writes)


BUILTINS = [instance for table in (READERS, WRITERS) for signature, meaning in table.items()
            for instance in instances(signature, meaning, table is WRITERS)]
# By name and the first argument's type.
OVERLOADS = {(entry.name, entry.parameters[0]): entry for entry in BUILTINS}
OVERLOADS["push", "process[]"] = OVERLOADS["push", "int[]"]
OVERLOADS["len", "process[]"] = OVERLOADS["len", "int[]"]
