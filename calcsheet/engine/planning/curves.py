"""Plans a chart's curves: which of a case's rules are worked again when one input moves and the design is held."""

from functools import lru_cache

from msgspec import structs

from ...model.contents import Definition
from ...model.drawings import Plot
from ..operations.base import needed_for
from .draft import Draft, make_all_moves
from .moves import MOVES_OF_A_CANDIDATE
from .plan import Plan


@lru_cache(maxsize=64)
def plan_of_curves(plan: Plan, plot: Plot) -> Plan:
    """Return a plan that leads forwards from `plot.x` to the plot's results, and picks nothing."""
    following = _following(plan, plot)
    moved = structs.replace(plan.rules, definitions=tuple(following)).downstream([plot.x]) - {plot.x}
    redone = dict.fromkeys(each for each in following if each.key in moved and each.key in plan.known)
    draft = Draft(plan.rules, set(plan.known - moved), [], redone, reserved=set(), withheld=set())
    make_all_moves(draft, MOVES_OF_A_CANDIDATE)
    # A typed value whose formula lacks its data has nothing to follow, and stays as it is.
    draft.known |= moved & plan.shape.stated
    make_all_moves(draft, MOVES_OF_A_CANDIDATE)
    return Plan(plan.rules, tuple(needed_for(plot.results, draft.operations)), frozenset(draft.known))


def _following(plan: Plan, plot: Plot) -> list[Definition]:
    """Return the rules that follow x. Those that choose the design do not, or the resonance would move with x."""
    rules = plan.rules
    if plot.formula:
        return [each for each in rules.definitions if any(map(plot.is_drawn_by, each.branches))]
    behind = needed_for(plot.resonance, [each for each in plan.operations if not each.is_pick])
    design = {*plot.resonance, *(key for operation in behind for key in operation.outputs)}

    def follows(definition: Definition) -> bool:
        if definition.key in rules.sizes or definition.rule.role == "free-choice":
            return False
        if definition.key in design:
            return definition.is_law and definition.key not in rules.supplied
        return definition.is_law or definition.key not in plan.shape.stated

    return list(filter(follows, rules.definitions))
