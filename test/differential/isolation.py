"""Generates threads that the manual calls isolated, with steps heavy enough for `--threads` to share among cores."""
from context import BLOCKING, PURE
from expressions import SIGNALS
from statements import Statements
from tree import ISOLATED, Node, binary, block, builtin, literal, parameter, statement, variable

CHURN_ROUNDS = 5000


def signal_value(name):
    return Node("signal", "int", None, [variable("signal int", name)])


class Isolation(Statements):
    def isolated_thread(self, kind, own, neighbour):
        """Gives its variables, then the thread."""
        with self.setting(variables=[]):  # a value that two variables share is neither's own
            values = [self.expression(type, 0) for type in self.random.sample(self.types, 2)]
        variables = [self.declare(value.type, self.fresh_name("mine"), value) for value in values]
        with self.scope(power=BLOCKING, in_loop=kind == "init"):
            start = binary("int", "+", signal_value(neighbour), self.small(0, 9))
            work = builtin("int", "churn", start, literal("int", CHURN_ROUNDS))
            body = [statement("delay", literal("int", 1)),
                    statement("do", Node("assign", "int", "=", [signal_value(own), work])),
                    self.trace(signal_value(neighbour)), *self.statements(2)]
        body = [self.repeated(self.random.randint(3, 6), body)] if kind == "init" else body
        return [*variables, statement(kind, block(*body), name=ISOLATED)]

    def isolated_threads(self, endless):
        """A ring, in which each thread works on its neighbour's signal."""
        ring = [self.fresh_name("ring") for _ in range(self.random.randint(2, 4))]
        shared = [known for known in self.variables if known.type in SIGNALS or known in self.constants]
        made = [self.declare("signal int", name, self.literal("int")) for name in ring]
        kind = self.pick(["init", "always"]) if endless else "init"
        with self.setting(isolated=True, draws=False, interrupts=False, may_terminate=False, operates=False,
                          variables=self.constants,
                          functions=[function for function in self.functions if function.power == PURE]):
            self.add_function("int", BLOCKING, [parameter(self.pick(self.types), self.fresh_name("p"))], 1)
            for own, neighbour in zip(ring, ring[1:] + ring[:1]):
                with self.setting(variables=shared):
                    made += self.isolated_thread(kind, own, neighbour)
        return made
