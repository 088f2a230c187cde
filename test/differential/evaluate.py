"""The reference evaluator: a tree walker that favours being plainly right over being quick.

Every `run_KIND` method takes a node and a scope, and is a generator if the node has parts, since any part may wait.
"""
import inspect
from collections import ChainMap

import calls
import keys
import reach
from modelling import Channel
from simulation import ALL, LENGTH, Signal, Simulation, Terminated
from streams import Stream
from tree import ALL_SHAPES, ENUMS, FIELD_DEFAULTS, SCALARS, SHIFTS, builtin, element_of, is_function, is_map, is_signal
from values import (COMPARISONS, ON_BITS, Cell, Closure, Fault, Jump, Object, TooBig, bounded, cast, equal, fits,
                    float_arithmetic, require, shifted, whole_arithmetic, wrapped)
from waits import Waits

MOST_STEPS = 30000
ENCLOSING_FUNCTION = "the function"
NAMED_IN_CENSUS = {"builtin", "binary", "logical", "unary", "assign", "increment", "by key"}


class Evaluator(Waits):
    def __init__(self, program):
        self.program, self.simulation = program, Simulation()
        self.census = self.simulation.census
        self.functions = {item.name: item for item in program.items if item.kind == "function"}
        self.constants, self.streams, self.results = ChainMap(), {}, {}
        self.output, self.reached, self.steps, self.reads = [], set(), 0, None

    def run(self, node, scope):
        self.steps += 1
        if self.reads is not None and (node.kind in ("array", "filled", "object") or node.name == "copy"):
            self.census["condition: makes temporaries"] += 1
        if self.steps > MOST_STEPS:
            raise TooBig
        if node not in self.reached:
            self.reached.add(node)
            self.census[f"{node.kind}: {node.name}" if node.kind in NAMED_IN_CENSUS else node.kind] += 1
            self.census["method call"] += node.is_method
        method, may_wait = METHODS[node.kind]
        try:
            return (yield from method(self, node, scope)) if may_wait else method(self, node, scope)
        except Fault as fault:
            fault.blame(node, node.line)
            raise

    def run_all(self, nodes, scope):
        values = []
        for node in nodes:
            values.append((yield from self.run(node, scope)))
        return values

    def run_arguments(self, call, scope):
        """Evaluates them as they are written, and gives them in the order of the parts."""
        indexes = [index for index, _ in call.written()]
        self.census["named argument: out of order"] += indexes != sorted(indexes)
        values = yield from self.run_all([call.parts[index] for index in indexes], scope)
        return [values[indexes.index(index)] for index in range(len(indexes))]

    def stream(self, name):
        if name not in self.streams:
            options = self.program.run_options
            self.streams[name] = Stream(options.get("seed", 1), options.get("replication", 0), name)
        return self.streams[name]

    def note_read(self, holder, slot=ALL):
        if self.reads is not None and holder is not None:
            self.reads.append((holder, slot))

    def zero(self, type):
        if type.endswith("[]"):
            return []
        if is_map(type):
            return {}
        if type.startswith("channel"):
            return Channel(self.simulation)
        if type in calls.MAKERS:
            return calls.MAKERS[type](self.simulation)
        return {"float": 0.0, "bool": False, "string": ""}.get(type, 0) if type in SCALARS else None

    # Places: a holder, and which part of it

    def locate(self, node, scope):
        if node.kind == "variable":
            return scope[node.name], None
        holder, *which = yield from self.run_all(node.parts, scope)
        return holder, which[0] if which else node.name

    def holder_of(self, node, holder, which):
        if node.kind == "index":
            require(0 <= which < len(holder), "range")
        if node.kind == "field":
            require(holder, "unset")
            return holder.fields[which]
        return holder

    def load(self, node, holder, which, missing=None):
        holder = self.holder_of(node, holder, which)
        self.note_read(holder, which if node.kind in ("index", "key") else ALL)
        if node.kind == "key" and which not in holder:
            require(missing is not None, "key")
            return missing
        return holder[which] if node.kind in ("index", "key") else holder.value

    def store(self, node, holder, which, value):
        holder = self.holder_of(node, holder, which)
        if node.kind == "signal":
            return holder.write(value)
        if node.kind in ("index", "key"):
            holder[which] = value
            self.simulation.touch(holder, which)
        else:
            holder.value = value
            self.simulation.touch(holder)

    def run_place(self, node, scope):
        return self.load(node, *(yield from self.locate(node, scope)))

    run_index = run_key = run_field = run_signal = run_place

    def run_variable(self, node, scope):
        return self.load(node, scope[node.name], None)

    def run_assign(self, node, scope):
        target, source = node.parts
        place = yield from self.locate(target, scope)
        if node.name == "=":
            value = yield from self.run(source, scope)
        elif self.can_wait(source, scope):
            self.census["order: an update waits before it reads"] += 1
            change = yield from self.run(source, scope)
            value = self.compute(node.name[:-1], node.type, self.load(target, *place, self.zero(node.type)), change)
        else:
            old = self.load(target, *place, self.zero(node.type))
            value = self.compute(node.name[:-1], node.type, old, (yield from self.run(source, scope)))
        self.store(target, *place, value)
        return value

    def run_increment(self, node, scope):
        place = yield from self.locate(node.parts[0], scope)
        old = self.load(node.parts[0], *place, self.zero(node.type))
        new = self.compute(node.name[1], node.type, old, 1)
        self.store(node.parts[0], *place, new)
        return old if node.name[0] == "x" else new

    def can_wait(self, node, scope):
        values = {name: cell.value for name, cell in scope.items() if isinstance(cell, Cell)}
        return reach.can_wait(node, self.functions, values)

    # Values

    def whole(self, type, number):
        require(self.program.wraps or fits(type, number), "overflow")
        return wrapped(type, number)

    def compute(self, operation, type, left, right):
        if operation in ON_BITS:
            return ON_BITS[operation](left, right)
        if operation in SHIFTS:
            return shifted(operation, type, left, right)
        if type == "string":
            return bounded(left + right)
        if type == "float":
            return float_arithmetic(operation, left, right)
        if type == "byte":
            result = self.compute(operation, "int", left, right)
            return wrapped(type, result) if self.program.wraps else cast(result, "int", type)
        return self.whole(type, whole_arithmetic(operation, left, right))

    def run_literal(self, node, scope):
        return node.name

    run_member = run_null = run_literal

    def run_members(self, node, scope):
        return list(ENUMS[node.name])

    def run_member_count(self, node, scope):
        return len(ENUMS[node.name])

    def run_cast(self, node, scope):
        return cast((yield from self.run(node.parts[0], scope)), node.parts[0].type, node.type)

    run_widen = run_cast

    def run_unary(self, node, scope):
        value = yield from self.run(node.parts[0], scope)
        if node.name == "!":
            return not value
        if node.name == "~":
            return ~value
        return -value if node.type == "float" else self.whole(node.type, -value)

    def run_binary(self, node, scope):
        left, right = yield from self.run_all(node.parts, scope)
        if node.name in ("==", "!="):
            return equal(left, right) == (node.name == "==")
        if node.name in COMPARISONS:
            return COMPARISONS[node.name](left, right)
        return self.compute(node.name, node.type, left, right)

    def run_logical(self, node, scope):
        left = yield from self.run(node.parts[0], scope)
        return left if left == (node.name[0] == "|") else (yield from self.run(node.parts[1], scope))

    def run_conditional(self, node, scope):
        holds = yield from self.run(node.parts[0], scope)
        return (yield from self.run(node.parts[1 if holds else 2], scope))

    def run_array(self, node, scope):
        return (yield from self.run_all(node.parts, scope))

    def run_filled(self, node, scope):
        element = node.parts[1]
        once = element.type in SCALARS
        length, *value = yield from (self.run_arguments(node, scope) if once else self.run_all(node.parts[:1], scope))
        require(length >= 0, "length")
        bounded(range(length))
        return value * length if once else (yield from self.run_all([element] * length, scope))

    def run_object(self, node, scope):
        given = yield from self.bind(list(ALL_SHAPES[node.type]), node.parts, scope)
        zeros = {name: self.zero(type) for name, type in ALL_SHAPES[node.type].items() if name not in given}
        return Object(node.type, zeros | FIELD_DEFAULTS | given)

    # Calls

    def bind(self, names, arguments, scope):
        values = yield from self.run_all(arguments, scope)
        self.census["named argument"] += any(argument.label for argument in arguments)
        return {argument.label or name: value for name, argument, value in zip(names, arguments, values)}

    def prepare(self, function, arguments, scope):
        parameters = function.parts[:-1]
        given = yield from self.bind([parameter.name for parameter in parameters], arguments, scope)
        for parameter in parameters:
            if parameter.name not in given:
                self.census["default function" if is_function(parameter.type) else "default argument"] += 1
                given[parameter.name] = yield from self.run(parameter.parts[0], self.constants)
        return given

    def invoke(self, function, given):
        scope = self.constants.new_child({name: Cell(value) for name, value in given.items()})
        scope[ENCLOSING_FUNCTION] = function
        try:
            yield from self.run(function.parts[-1], scope)
        except Jump as jump:
            return jump.value
        assert function.type == "void"

    def run_function_name(self, node, scope):
        """A function, or the name of a built-in."""
        return scope[node.name].value if node.name in scope else self.functions.get(node.name, node.name)

    def run_lambda(self, node, scope):
        captured = {name: scope[name].value for name in reach.free_names(node) if name in scope}
        for name in captured:
            self.note_read(scope[name])
        self.census["lambda: in a condition"] += self.reads is not None
        self.census["lambda: captures a function"] += any(map(reach.is_callable, captured.values()))
        return Closure(node, captured)

    def apply(self, function, *values):
        """Calls a function that was passed."""
        if not isinstance(function, Closure):
            return (yield from self.invoke(function, {"item": values[0]}))
        given = function.captured | dict(zip(function.node.name, values))
        self.census["lambda: called"] += 1
        scope = self.constants.new_child({name: Cell(value) for name, value in given.items()})
        return (yield from self.run(function.node.parts[0], scope))

    def run_by_key(self, node, scope):
        array, key = yield from self.run_arguments(node, scope)
        return keys.by_key(self, node.name, array, key)

    def run_call(self, node, scope):
        function = self.run_function_name(node, scope)
        if isinstance(function, str):
            self.census["a built-in as a parameter"] += 1
            return (yield from self.run_builtin(builtin(node.type, function, *node.parts), scope))
        if isinstance(function, Closure):
            return (yield from self.apply(function, *(yield from self.run_all(node.parts, scope))))
        self.census["recursion"] += function is scope.get(ENCLOSING_FUNCTION)
        return (yield from self.invoke(function, (yield from self.prepare(function, node.parts, scope))))

    def run_spawn(self, node, scope):
        function = self.functions[node.name]
        given = yield from self.prepare(function, node.parts, scope)
        self.census["lambda: spawned"] += any(isinstance(value, Closure) for value in given.values())
        return self.simulation.spawn(self.as_process(function, self.invoke(function, given)))

    def run_builtin(self, node, scope):
        if calls.is_blocking(node):
            return (yield from self.wait_for(node, node, scope)).result
        return calls.call(self, node, (yield from self.run_arguments(node, scope)))

    # Statements

    def run_block(self, node, scope):
        yield from self.run_all(node.parts, scope.new_child())

    run_do = run_array

    def run_declare(self, node, scope):
        type = element_of(node.type) if is_signal(node.type) else node.type
        value = (yield from self.run(node.parts[0], scope)) if node.parts else self.zero(type)
        if type == "stream" and not node.parts:
            value = self.stream(node.name)
        scope[node.name] = Cell(Signal(self.simulation, value) if is_signal(node.type) else value)

    run_const = run_declare

    def run_param(self, node, scope):
        scope[node.name] = Cell(self.program.settings.get(node.name, node.parts[0].name))

    def run_if(self, node, scope):
        holds = yield from self.run(node.parts[0], scope)
        yield from self.run_all(node.parts[1:2] if holds else node.parts[2:], scope)

    def run_switch(self, node, scope):
        subject, arms = (yield from self.run(node.parts[0], scope)), node.parts[1:]
        matching = [arm for arm in arms if subject in (label.name for label in arm.parts[:-1])]
        for arm in matching or [arm for arm in arms if len(arm.parts) == 1]:
            yield from self.run(arm.parts[-1], scope)

    def goes_on(self, body, scope):
        try:
            yield from self.run(body, scope)
        except Jump as jump:
            if jump.kind == "return":
                raise
            return jump.kind == "continue"
        return True

    def run_while(self, node, scope):
        while (yield from self.run(node.parts[0], scope)) and (yield from self.goes_on(node.parts[1], scope)):
            pass

    def run_do_while(self, node, scope):
        while (yield from self.goes_on(node.parts[1], scope)) and (yield from self.run(node.parts[0], scope)):
            pass

    def run_for(self, node, scope):
        start, condition, step, body = node.parts
        scope = scope.new_child()
        yield from self.run(start, scope)
        while (yield from self.run(condition, scope)) and (yield from self.goes_on(body, scope)):
            yield from self.run(step, scope)

    def run_each(self, node, scope):
        array = yield from self.run(node.parts[0], scope)
        if isinstance(array, dict):
            self.census["each: of a map"] += 1
            self.note_read(array)
            array = list(array)
        self.note_read(array, LENGTH)
        for index, element in enumerate(array):
            self.note_read(array, index)
            if not (yield from self.goes_on(node.parts[1], scope.new_child({node.name: Cell(element)}))):
                break

    def run_jump(self, node, scope):
        raise Jump(node.kind, *(yield from self.run_all(node.parts, scope)))

    run_break = run_continue = run_return = run_jump

    def run_Terminate(self, node, scope):
        raise Terminated


METHODS = {name.removeprefix("run_").replace("_", " "): (method, inspect.isgeneratorfunction(method))
           for name, method in inspect.getmembers(Evaluator) if name.startswith("run_")}
