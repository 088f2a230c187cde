"""Generates operations on bits."""
from context import Context
from tree import BIT_OPERATORS, SHIFTS, Node, binary, number


class Bits(Context):
    def shift_count(self, type):
        last = 63 if type == "long" else 31
        return self.pick([self.small(0, 9), self.small(0, last), number(self.pick([0, last, last, last + 1]))])

    def bit_operation(self, type, depth):
        if type == "bool":
            return self.chance(0.3) and binary(type, "^", *self.operands(type, depth))
        if type not in ("int", "long"):
            return None
        if self.chance(0.15):
            return Node("unary", type, "~", [self.expression(type, depth)])
        if self.chance(0.5):
            return binary(type, self.pick(BIT_OPERATORS), *self.operands(type, depth))
        shifted = self.value(type, depth) if type == "int" else self.expression(type, depth)
        count = self.shift_count(type)
        if self.chance(0.2):
            count = self.pick([self.expression("byte", 0), Node("cast", "long", None, [count])])
        return binary(type, self.pick(SHIFTS), shifted, count)

    def bit_update(self, target, depth):
        type = target.type
        if type != "bool" and self.chance(0.5):
            return Node("assign", type, self.pick(SHIFTS) + "=", [target, self.shift_count(type)])
        return Node("assign", type, self.pick(BIT_OPERATORS) + "=", [target, self.value(type, depth)])
