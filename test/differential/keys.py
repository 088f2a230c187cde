"""What the evaluator does for `sort`, `min` and `max` with a key."""
from values import TooBig, at_once, require


def by_key(evaluator, name, array, key):
    evaluator.note_read(array)
    elements = list(array)
    keys = []
    for element in elements:
        keys.append(at_once(evaluator.apply(key, element)))
        if len(array) != len(elements) or any(now is not before for now, before in zip(array, elements)):
            raise TooBig  # the manual does not say what follows when a key changes its array
    if name == "sort":
        order = sorted(range(len(keys)), key=lambda index: (1,) if keys[index] != keys[index] else (0, keys[index]))
        array[:] = [elements[index] for index in order]
        return evaluator.simulation.touch(array)
    require(keys, "empty")
    require(all(each == each for each in keys), "NaN key")
    return elements[keys.index((min if name == "min" else max)(keys))]
