"""Which figures stand for exactly themselves, and not for the interval of their last digit."""

from ...engine.planning.plan import Plan
from ...language.tree import Add, Neg, Num, Sym, walk
from ...model import Producer
from ...model.contents import Definition
from ...units import ONE


def is_tabled(plan: Plan, key: str) -> bool:
    """Whether the key takes only the values of a catalogue, a series or a table's cells."""
    maker = plan.makers.get(key)
    if maker is None or maker.computes is None:
        return maker is not None and maker.is_pick
    return all(map(_gives_listed_values, maker.computes.branches))


def _gives_listed_values(producer: Producer) -> bool:
    is_read_off = producer.continuity == "stepwise" and producer.equation is None
    return is_read_off or producer.continuity == "rounded"


def exact_keys(plan: Plan) -> set[str]:
    """Counts, catalogue sizes, and sums of counts, such as working coils and end coils."""
    method = plan.shape.method
    exact = {key for key, quantity in method.scope.quantities.items() if not quantity.continuous}
    stated = {*plan.shape.given, *plan.shape.adopted}
    for operation in plan.operations:
        exact.update(key for key in operation.outputs if is_tabled(plan, key))
        definition = operation.computes
        if definition is None or method[operation.outputs[0]].unit != ONE:
            continue
        terms = {key for branch in definition.branches for key in branch.inputs}
        if not terms and all(branch.equation for branch in definition.branches):
            stated.update(operation.outputs)
        elif terms & exact and terms <= exact | stated and _only_adds(definition):
            exact.update(operation.outputs)
    # A size stays a size where the case gives or adopts it.
    for definition in plan.definitions:
        if definition.key and all(branch.continuity == "rounded" for branch in definition.branches):
            exact.add(definition.key)
    return exact


def _only_adds(definition: Definition) -> bool:
    sides = [branch.equation.right for branch in definition.branches if branch.equation]
    return all(isinstance(part, Add | Neg | Sym | Num) for side in sides for part in walk(side))
