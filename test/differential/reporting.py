"""The metrics that the evaluator expects of a run, by name and in order."""
from modelling import Tally, Thing
from tree import ALL_SHAPES, element_of, is_map, key_of
from values import text


def contents(path, value, type):
    if type.endswith("[]"):
        return [(f"{path}[{index}]", each, element_of(type)) for index, each in enumerate(value)]
    if is_map(type):
        return [(f"{path}[{text(key, key_of(type))}]", each, element_of(type)) for key, each in value.items()]
    if type in ALL_SHAPES and value and "Link" not in type:
        return [(f"{path}.{name}", value.fields[name].value, of) for name, of in ALL_SHAPES[type].items()]
    return []


def paths_to_things(holders, depth=0):
    """`holders` are triples of a path, a value and its type."""
    for path, value, type in holders:
        if isinstance(value, Thing):
            yield path, value, depth
        yield from paths_to_things(contents(path, value, type), depth + 1)


def inner_things(variables, known):
    """Each under the first of its shortest paths."""
    paths = [(path, thing, depth) for path, thing, depth in paths_to_things(variables) if thing not in known]
    shortest = {thing: path for path, thing, _ in sorted(paths, key=lambda each: each[2])[::-1]}
    return {path: thing for path, thing, _ in paths if shortest[thing] == path}


def metrics_of(evaluator, variables):
    simulation, census = evaluator.simulation, evaluator.census
    things = {name: value for name, value, _ in variables if isinstance(value, Thing) and not value.name}
    things |= {thing.name: thing for thing in simulation.things if thing.name}
    inner = inner_things(variables, list(things.values()))
    things |= inner
    keyed = {f"{name}[{key}]": part for name, thing in things.items() if isinstance(thing, Tally)
             for key, part in thing.by_key()}
    census.update("metrics: " + type(thing).__name__ for thing in things.values() if thing.metrics())
    census.update({"metrics: inside a value": len(inner), "metrics: by key": len(keyed)})
    metrics = evaluator.results | {f"{name}.{what}": value for name, thing in (things | keyed).items()
                                   for what, value in thing.metrics().items()}
    if "metrics" in evaluator.program.run_options:
        census["metrics: further"] += 1
        metrics |= {f"{name}.{what}": value for name, thing in things.items()
                    for what, value in thing.further_metrics().items()}
    return metrics
