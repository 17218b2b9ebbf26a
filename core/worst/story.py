"""What the app and the course say about the worst cases, in the marks of core.course.prose."""

from functools import cache

from ..catalogue.samples import sample
from ..guarantees import UNCONSTRAINED
from ..model.instance import Instance
from ..support.text import counted
from ..unconstrained import RULES, anneal
from ..unconstrained.figure3 import bad_run
from ..unconstrained.grid import default_delta
from .case import WorstCase, evaluate_case


@cache
def papers_example() -> tuple[int, int]:
    """What the paper's run with ties returns, and OPT."""
    graph = sample("figure-3")
    return round(bad_run(graph).value), round(evaluate_case(graph).opt)


def ratio_words(case: WorstCase) -> str:
    return f"{'' if case.proven else 'at most '}{case.ratio:.4f}"


def placing(case: WorstCase) -> str:
    """The case among the known ratios, in rising order."""
    value, opt = papers_example()
    known = [
        (UNCONSTRAINED.guarantee, f"{UNCONSTRAINED.guarantee:.2f} (the [[guarantee]])"),
        (case.ratio, f"**{ratio_words(case)} (this run)**"),
        (value / opt, f"{value}/{opt} = {value / opt:.4f} (the paper's run, with [[ties|tie]])"),
        (1 / 2, "1/2 (randomised [[double greedy]])"),
    ]
    return " < ".join(words for _, words in sorted(known))


def why(case: WorstCase) -> list[str]:
    """How the trap works, for a case whose vertices are named by their roles."""
    jumps = counted(len({step for step, _ in case.flips} - {1}), "later temperature")
    return [
        "The heavy arcs form a path a → b → c → d. The [[optimum]] takes a and c, and cuts both "
        "outer arcs. The run takes a and b, and cuts only the middle one: about half as much.",
        "That alone stops at 1/2, because b stays only if the middle arc is the heaviest. To go "
        "lower, b and c are held on a knife edge, with [[derivatives|derivative]] all but zero.",
        "The derivatives of a and d sink as $p$ rises, and a flip of either would free the run. "
        "Just before those change sign, light helpers [[flip]] and push them back, which gains "
        f"almost nothing. Here helpers flip at {jumps}; more "
        "such rescues give a lower [[ratio]].",
    ]


def dependence(case: WorstCase) -> list[tuple[str, float]]:
    """The ratio that the real algorithm gets after each single change of its settings."""
    graph, rule, delta = case.instance, case.rule, default_delta(len(case.instance.vertices))
    backwards = Instance.from_edges(graph.edges, vertices=graph.vertices[::-1])
    (other,) = set(RULES) - {rule}
    runs = {
        f"The rule “{other}” in place of “{rule}”": anneal(graph, rule=other),
        "The vertices in reverse order": anneal(backwards, rule=rule),
        "δ halved": anneal(graph, rule=rule, delta=delta / 2),
        "δ doubled": anneal(graph, rule=rule, delta=delta * 2),
    }
    return [(change, trace.value / case.opt) for change, trace in runs.items()]
