"""Generates functions for conditions to call, which make arrays, maps and objects of their own and change them."""
from context import PURE, Function, Variable
from library import BUILTINS, MAPS
from statements import Statements
from tree import SHAPES, Node, binary, builtin, element_of, function, parameter, simplest, statement, variable


class Temporaries(Statements):
    def made_afresh(self, type):
        """None stands for a declaration with no value."""
        if type in SHAPES:
            return builtin(type, "copy", self.expression(type, 1)) if self.chance(0.4) else self.new_object(type, 1)
        if self.chance(0.25):
            return None
        if type in MAPS or self.chance(0.5):
            return builtin(type, "copy", self.expression(type, 1))
        return self.new_value(type, 1)

    def own_change(self, name, type):
        own = variable(type, name)
        if type in SHAPES:
            field, of = self.pick(list(SHAPES[type].items()))
            place = Node("field", of, field, [own])
        elif self.chance(0.5):
            entry = self.pick([entry for entry in BUILTINS if entry.writes and entry.parameters[0] == type])
            return statement("do", self.library_call_on(entry, own, 1))
        elif type in MAPS:
            place = Node("key", element_of(type), None, [own, self.value(MAPS[type][0], 0)])
        else:
            place = Node("index", element_of(type), None, [own, self.small(0, 1)])
        return statement("do", Node("assign", place.type, "=", [place, self.value(place.type, 1)]))

    def digest(self, name, type):
        """An int that depends on what the temporary holds."""
        own = variable(type, name)
        if type == "Job":
            return Node("field", "int", "id", [own])
        if type == "int[]" and self.chance(0.7):
            return builtin("int", "index_of", own, self.small(0, 3)) if self.chance(0.3) else builtin("int", "sum", own)
        return builtin("int", "len", own)

    def add_inspector(self):
        containers = [type for type in self.types if type == "Job" or type in MAPS or type.endswith("[]")]
        types = ["int[]", self.pick(containers)]
        parameters = [parameter(type, self.fresh_name("p")) for type in types]
        made = Function(function("int", self.fresh_name("inspect"), parameters), parameters, PURE)
        body, result = made.node.parts[-1].parts, simplest("int")
        with self.scope(*(Variable(each.name, each.type) for each in parameters), function=made, power=PURE):
            for type in types + [self.pick(containers)]:
                name = self.fresh_name("own")
                body.append(self.declare(type, name, self.made_afresh(type)))
                body += [self.own_change(name, type) for _ in range(self.pick([0, 1, 2]))]
                result = binary("int", "+", result, self.digest(name, type))
        body.append(statement("return", result))
        self.functions.append(made)
        self.inspectors.append(made)
        self.items.append(made.node)
