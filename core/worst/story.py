"""What the app and the course say about the worst cases, in the marks of core.course.prose."""

from ..catalogue.samples import sample
from ..guarantees import (
    GRAPH_GUARANTEE,
    HYPERGRAPH_GUARANTEE,
    MATROID,
    SUBMODULAR_GUARANTEE,
    UNCONSTRAINED,
)
from ..hardness import best_alpha
from ..matroid import MatroidRun, anneal_matroid
from ..model.instance import Instance, names_of
from ..run import Run
from ..support import shared_cache
from ..support.text import braced, counted, number, rounded_down, rounded_up
from ..unconstrained import RULES, anneal
from ..unconstrained.figure3 import bad_run
from ..unconstrained.grid import default_delta
from .case import WorstCase, evaluate_case, holds_for_smaller_steps
from .plan import ROLES
from .records import LOWEST, record


@shared_cache
def papers_example() -> tuple[int, int]:
    """What the paper's run with ties returns, and OPT."""
    graph = sample("figure-3")
    return round(bad_run(graph).value), round(evaluate_case(graph).opt)


def ratio_words(case: WorstCase) -> str:
    return f"{case.ratio:.4f}" if case.proven else f"at most {rounded_up(case.ratio, 4)}"


def known_ratios(algorithm: int) -> list[tuple[float, str]]:
    """The shares of OPT that frame an algorithm, each with its label. The worst case comes last."""
    if algorithm == 2:
        hardness = best_alpha("independence")[1]
        limits = [
            (MATROID.guarantee, f"{rounded_down(MATROID.guarantee)} [[guarantee]]"),
            (hardness, f"{rounded_up(hardness)} [[hardness]]"),
        ]
    else:
        papers = f"paper {rounded_down(UNCONSTRAINED.guarantee)}"
        limits = [
            (SUBMODULAR_GUARANTEE, f"{rounded_down(SUBMODULAR_GUARANTEE)} any $f$ ({papers})"),
            (
                HYPERGRAPH_GUARANTEE,
                f"{rounded_down(HYPERGRAPH_GUARANTEE)} [[hypergraphs|guarantee]]",
            ),
            (GRAPH_GUARANTEE, f"{rounded_down(GRAPH_GUARANTEE)} [[graphs|guarantee]]"),
            (1 / 2, "1/2 [[hardness]]"),
        ]
    worst = record(LOWEST[algorithm])
    return [*limits, (worst.ratio, f"worst found: **{ratio_words(worst)}**")]


def told_in_time(case: WorstCase) -> list[tuple[float, str]]:
    """The parts of `why`, each with the temperature from which it is told. Above 1 is the end."""
    if case.run.constrained:
        return list(zip((0, 0.5, 2), why(case), strict=True))
    rescue = min(p for step, _ in case.flips if (p := case.run.temperature_at(step)) > 0.6)
    ending = f"The run ends in the trap, with {ratio_words(case)} of $OPT$."
    starts = (0, 0.56, rescue - 0.04, 2)
    return list(zip(starts, [*why(case), ending], strict=True))


def why(case: WorstCase) -> list[str]:
    """How a shipped trap works. Its vertices are named by their roles."""
    if isinstance(case.run, MatroidRun):
        return _why_algorithm_2(case, case.run)
    jumps = counted(len({step for step, _ in case.flips} - {1}), "later temperature")
    return [
        "Weights are percentages of $OPT$. The heaviest arcs form a path a → b → c → d. The "
        "[[optimum]] takes a and c, and cuts both outer arcs. The run takes a and b, and "
        "cuts only the middle one: about half as much.",
        "That alone stops at 1/2, because b stays only if the middle arc is the heaviest. To go "
        "lower, b and c are held on a knife edge, with [[derivatives|derivative]] all but zero.",
        "As $p$ rises, a and d come closer to flipping, and a flip of either would free the run. "
        "But the numbered vertices, the helpers, [[flip]] first and push them back, which gains "
        f"almost nothing. Here that happens at {jumps}; more such rescues give a lower [[ratio]]. "
        f"The helpers' arcs carry {helpers_share(case):.0%} of $OPT$.",
    ]


def helpers_share(case: WorstCase) -> float:
    """The part of OPT that comes from arcs with a helper at one end or both."""
    chosen = set(case.optimal_set)
    cut = (e for e in case.instance.edges if e.tails[0] in chosen and e.heads[0] not in chosen)
    return sum(e.weight for e in cut if not {*e.tails, *e.heads} <= set(ROLES)) / case.opt


def _why_algorithm_2(case: WorstCase, run: MatroidRun) -> list[str]:
    names, decoy = case.instance.vertices, run.stages[-1].thresholds[0].solution
    return [
        "Weights are percentages of $OPT$. A set may hold one vertex of each letter. "
        "At first all the chances rise together with "
        "$t$. Once a letter's chances add up to 1, the vertex with the least [[derivative]] has to "
        "give way, and the weights make the highest number go first.",
        f"The [[optimum]] is {braced(case.optimal_set)}, worth {number(case.opt)}. Each of its "
        "vertices that has a rival is pushed out. "
        f"What is left at $t = 1$ is {braced(names_of(names, run.rounded.chosen))}, "
        f"worth {number(run.rounded.value)}.",
        "The [[complementary check]] searches among the vertices that were pushed out, and could "
        f"save the run. But it stops at {braced(names_of(names, decoy.chosen))}, a [[local "
        f"optimum]] worth only {number(decoy.value)}.",
    ]


def scope(case: WorstCase) -> str:
    """Which settings a shipped trap is made for. It leads up to the rows of `dependence`."""
    if case.run.constrained:
        return (
            "This trap is made for the default $N$ = 200, for one vertex order, and for "
            "searches that take the largest gain."
        )
    if holds_for_smaller_steps(case):
        return (
            "This trap is made for one [[rule]] and one vertex order. It is no accident of the "
            "grid: every smaller $δ$ is proven to give the same flips."
        )
    return "This trap is made for one $δ$, and may depend on the [[rule]] and the vertex order too."


def dependence(case: WorstCase) -> list[tuple[str, float]]:
    """The ratio that the real algorithm gets after each single change of its settings."""
    graph, rule = case.instance, case.rule
    order = graph.vertices[::-1]
    backwards = Instance.from_edges(graph.edges, vertices=order, constraint=graph.constraint)
    runs: dict[str, Run]
    if isinstance(case.run, MatroidRun):
        others = (case.run.total // 10, case.run.total + 1, case.run.total * 2)
        runs = {f"N = {steps}": anneal_matroid(graph, steps=steps) for steps in others}
        runs["The vertices in reverse order"] = anneal_matroid(backwards)
    else:
        delta, (other,) = default_delta(len(graph.vertices)), set(RULES) - {rule}
        runs = {
            f"The rule “{other}” in place of “{rule}”": anneal(graph, rule=other),
            "The vertices in reverse order": anneal(backwards, rule=rule),
            "δ halved": anneal(graph, rule=rule, delta=delta / 2),
            "δ doubled": anneal(graph, rule=rule, delta=delta * 2),
        }
    return [(change, trace.value / case.opt) for change, trace in runs.items()]
