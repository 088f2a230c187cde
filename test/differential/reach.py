"""What code can reach, as the compiler sees it: the names that a lambda uses, and whether anything can wait."""
from calls import is_blocking
from tree import Node, is_function
from values import Closure


def free_names(node):
    """With those of its own parameters, and of the functions that it calls."""
    return list(dict.fromkeys(part.name for part in node.walk() if part.kind in ("variable", "call", "function name")))


def is_callable(value):
    return isinstance(value, (Node, Closure))


def outside_lambdas(node):
    yield node
    for part in node.parts if node.kind != "lambda" else []:
        yield from outside_lambdas(part)


def can_wait(node, functions, passed, seen=()):
    """Whether a blocking statement is written in the node or in what it calls. `passed` gives the function that each
    function parameter stands for."""
    def resolve(argument, passed):
        if argument.kind == "lambda":
            return Closure(argument, {name: passed[name] for name in free_names(argument) if name in passed})
        return passed.get(argument.name) or functions.get(argument.name)

    def given_to(callee, arguments):
        parameters = callee.parts[:-1]
        written = {argument.label or parameter.name: argument for parameter, argument in zip(parameters, arguments)}
        return {each.name: resolve(written[each.name], passed) if each.name in written else resolve(each.parts[0], {})
                for each in parameters if is_function(each.type)}

    passed = {name: value for name, value in passed.items() if is_callable(value)}
    for part in outside_lambdas(node):
        if part.kind in ("delay", "until", "select") or part.kind == "builtin" and is_blocking(part):
            return True
        if part.kind == "call" and (callee := resolve(part, passed)):
            body, given = (callee.node.parts[0], callee.captured) if isinstance(callee, Closure) else (
                callee.parts[-1], given_to(callee, part.parts))
            if (body, given) not in seen and can_wait(body, functions, given, (*seen, (body, given))):
                return True
    return False
