"""What a target does to the choices that a case, or its method, has made."""

from collections.abc import Iterator, Mapping

from msgspec import structs

from ...case.case import Case
from ...language.tree import Compare, Sym
from ..planning.rules import Rules, rules_for


def with_choices_freed(case: Case) -> Iterator[tuple[Case, list[str]]]:
    """The case without choices that fix its unknowns: first the method's own, then as few of the user's as will do."""
    rules = rules_for(case.shape)
    unknowns = {unknown.key for unknown in case.find}
    free_choices = [each.key for each in rules.definitions if each.key and each.rule.role == "free-choice"]
    figures = [key for size in rules.sizes for key in rules.figures_of(size) if key in case.shape.stated]
    choices = [key for key in dict.fromkeys([*rules.sizes, *figures, *free_choices]) if key not in unknowns]
    choices = [key for key in choices if not unknowns.isdisjoint(rules.downstream([key]))]
    stated = [key for key in choices if key in case.shape.stated]
    methods_own = [key for key in choices if key not in stated]
    if methods_own:
        yield without_choices(case, methods_own), methods_own
    # A catalogue's name says most about the isolator, and so goes first.
    for key in sorted(stated, key=lambda key: not case.method[key].options):
        yield without_choices(case, [*methods_own, key]), [*methods_own, key]
    if len(stated) > 1:
        yield without_choices(case, choices), choices


def without_choices(case: Case, keys: list[str]) -> Case:
    return structs.replace(
        case,
        given={key: value for key, value in case.given.items() if key not in keys},
        adopted={key: value for key, value in case.adopted.items() if key not in keys},
        typed={name: reading for name, reading in case.typed.items() if name not in keys},
        freed=frozenset(keys),
    )


def is_a_demand(case: Case, key: str) -> bool:
    """Whether it is a given measure of isolation, from which the unknowns follow forwards."""
    if key not in case.given or case.method[key].better is None:
        return False
    rules = rules_for(case.shape)
    unknowns = {unknown.key for unknown in case.find}
    return unknowns <= rules.downstream([key]) and key not in rules.downstream(unknowns)


def with_adopted(case: Case, keys: list[str]) -> Case:
    given = {key: value for key, value in case.given.items() if key not in keys}
    return structs.replace(case, given=given, adopted={**case.adopted, **{key: case.given[key] for key in keys}})


def with_targets_as_limits(case: Case) -> tuple[Case, Mapping[str, str]]:
    """No catalogue hits a figure exactly. So where only picks are asked for, `dL = 26 dB` means `dL_req = 26 dB`."""
    rules = rules_for(case.shape)
    unknowns = [unknown.key for unknown in case.find]
    if not set(unknowns) <= set(rules.picked_keys):
        return case, {}
    targets = rules.downstream(unknowns).intersection(case.given)
    limits = {target: limit for target, limit in _limits(rules) if target in targets and limit not in targets}
    if not limits:
        return case, {}
    given = {key: value for key, value in case.given.items() if key not in limits}
    given.update({limit: case.given[target] for target, limit in limits.items()})
    typed = {name: reading for name, reading in case.typed.items() if name not in limits}
    typed.update({limit: case.typed[target] for target, limit in limits.items()})
    adopted = {key: value for key, value in case.adopted.items() if key not in limits.values()}
    return structs.replace(case, given=given, adopted=adopted, typed=typed), limits


def _limits(rules: Rules) -> Iterator[tuple[str, str]]:
    """Each result that a binding check holds to one input in the same unit, with that input."""
    method = rules.shape.method
    results = {definition.key for definition in rules.definitions if definition.is_law}
    for bound in rules.checks:
        match bound.test.tree:
            case Compare((Sym(result), Sym(limit)), (">=" | "<=",)) if not bound.check.advisory:
                is_single = not bound.test.collection and method[result].unit == method[limit].unit
                if is_single and result in results and limit not in results:
                    yield result, limit
