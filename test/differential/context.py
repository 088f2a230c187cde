"""What the generator knows at a place in a program: what is in scope, and what code may do there."""
from contextlib import contextmanager
from dataclasses import dataclass

from tree import Node, variable

# What code may do. A condition may not even assign to its own variables.
PURE, EFFECTS, BLOCKING = range(3)


@dataclass
class Variable:
    name: str
    type: str
    assignable: bool = True


@dataclass
class Function:
    node: Node
    parameters: list
    power: int

    def is_like(self, result, parameter):
        return self.node.type == result and [(p.name, p.type) for p in self.parameters] == [("item", parameter)]


class Context:
    def __init__(self, random):
        self.random, self.pick = random, random.choice
        self.variables, self.functions, self.function, self.power = [], [], None, PURE
        self.names_made, self.scope_start, self.recent_reads = 0, 0, []

    def fresh_name(self, stem):
        self.names_made += 1
        return f"{stem}{self.names_made}"

    def scope(self, *declared, **changes):
        return self.setting(variables=self.variables + list(declared), scope_start=len(self.variables), **changes)

    @contextmanager
    def setting(self, **changes):
        saved = {name: getattr(self, name) for name in changes}
        vars(self).update(changes)
        yield
        vars(self).update(saved)

    def chance(self, probability):
        return self.random.random() < probability

    def shuffled(self, items):
        return self.random.sample(items, len(items))

    def one_of(self, weights, *arguments):
        """The result of a method, picked by weight from those that give one."""
        weights = {method: weight for method, weight in weights.items() if weight}
        while weights:
            method = self.random.choices(list(weights), list(weights.values()))[0]
            if made := method(*arguments):
                return made
            del weights[method]

    def in_scope(self, *types, assignable=False):
        return [known for known in self.variables if known.type in types and (known.assignable or not assignable)]

    def named(self, *types, assignable=False):
        if found := self.in_scope(*types, assignable=assignable):
            chosen = self.pick(found)
            return self.noted(variable(chosen.type, chosen.name))

    def noted(self, place):
        self.recent_reads.append(place)
        return place
