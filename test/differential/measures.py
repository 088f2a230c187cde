"""Generates what a model measures and reports: results, tallies by key, metrics, rows, and things inside values."""
from context import Context
from tree import (ALL_SHAPES, ENUMS, WARD, Node, binary, block, builtin, do, element_of, key_of, labelled, literal,
                  statement, variable)

# The compiler and the evaluator agree on these to the bit, so any expression can use them.
EXACT_METRICS = {"resource": ["granted", "abandoned", "still_waiting", "queue_max"], "tally": ["count", "min", "max"],
                 "gauge": ["min", "max"], "level": ["min", "max"], "channel": ["length_max"]}
# These are rounded differently, so they are only printed.
ROUNDED_METRICS = {"resource": ["utilization", "queue_mean", "wait_mean", "overtime", "waiting_age"],
                   "tally": ["mean", "stddev"], "gauge": ["mean"], "level": ["mean"], "channel": ["length_mean"]}


class Measures(Context):
    def __init__(self, random):
        super().__init__(random)
        self.key_type = random.choice(["int", "int", "long", "string", "bool", *ENUMS])
        self.columns = {name: random.choice(["int", "float", "string", "bool", "Mood"]) for name in ("a", "b", "c")}

    def metric(self, names):
        if known := [each for each in self.variables if each.type.split("<")[0] in names]:
            thing = self.named(self.pick(known).type)
            return builtin("float", "metric", thing, literal("string", self.pick(names[thing.type.split("<")[0]])))

    def exact_metric(self, type, depth):
        found = type in ("int", "float") and self.metric(EXACT_METRICS)
        return found and (found if type == "float" else Node("cast", type, None, [found]))

    def run_setting(self, type, depth):
        name = {"int": "replication", "float": "warmup_time"}.get(type)
        return name and builtin(type, name)

    def keyed_record(self):
        if tally := self.thing("tally"):
            return do("record", tally, self.observation(), labelled("by", self.expression(self.key_type, 1)))

    def result(self):
        name = literal("string", self.pick(["cost", "idle cost", "wait "]))
        if self.chance(0.3):
            name = binary("string", "+", name, Node("cast", "string", None, [self.small(0, 2)]))
        return do("result", name, self.value(self.pick(["float", "float", "bool"]), 1))

    def table_row(self):
        columns = self.random.sample(list(self.columns.items()), len(self.columns))
        return do("emit", literal("string", "rows"), *(labelled(name, self.expression(of, 2)) for name, of in columns))

    def measurement(self):
        def shown_metric():
            return (found := self.metric(ROUNDED_METRICS)) and self.trace(found)

        return self.one_of({self.keyed_record: 4, self.result: 1, self.table_row: 1, shown_metric: 2,
                            lambda: do("require", self.expression("bool", 1)): 0.1})

    def inner_thing(self, type):
        """It may be a variable of main too, or have a name."""
        if self.chance(0.25) and (known := self.named(type)):
            return known
        made = self.new_thing(type)
        made.parts += [labelled("name", literal("string", self.fresh_name("inner ")))] * self.chance(0.15)
        return made

    def nested_things(self):
        """A scene: an object, an array and a map hold things, some by several paths, and a thread uses them."""
        stays = Node("array", "tally[]", None, [self.inner_thing("tally") for _ in range(2)])
        made = Node("object", WARD, None, [labelled("beds", self.inner_thing("resource")), labelled("stays", stays)])
        ward, map = variable(WARD, self.fresh_name("ward")), variable(
            f"map<{self.pick(['int', 'string', 'Mood'])}, tally>", self.fresh_name("s"))

        def field(name):
            return Node("field", ALL_SHAPES[WARD][name], name, [variable(ward.type, ward.name)])

        def stay():
            return Node("index", "tally", None, [field("stays"), self.small(0, 1)])

        entry = Node("key", element_of(map.type), None, [map, self.expression(key_of(map.type), 0)])
        visit = [statement("do", Node("assign", "tally", "=", [entry, self.pick([stay(), builtin("tally", "tally")])])),
                 statement("hold", builtin("void", "acquire", field("beds")), block(self.pause())),
                 do("record", stay(), self.observation(), labelled("by", self.expression(self.key_type, 0))),
                 do("push", field("stays"), builtin("tally", "tally")) if self.chance(0.5) else self.trace()]
        declarations = [statement("declare", made, name=ward.name, type=WARD),
                        statement("declare", name=map.name, type=map.type)]
        return [*self.shuffled(declarations), statement("init", block(self.repeated(self.pick([2, 4]), visit)))]
