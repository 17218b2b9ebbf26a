"""Chapter 5: graphs on which Algorithm 1 gets about half of OPT, and less."""

from ...catalogue.samples import sample
from ...guarantees import GRAPH_GUARANTEE, UNCONSTRAINED
from ...support.text import braced, number, rounded_down, rounded_up
from ...unconstrained import anneal
from ...unconstrained.figure3 import bad_run
from ...worst import record, story
from ...worst.case import in_percent
from ...worst.records import LOWEST
from ..lesson import Chapter, Link, Stop, best_value, run_stage, sample_link, when
from ..prose import PAPER_URL

FINISHED = when("frame", ("kind", "==", "done"))


def chapter() -> Chapter:
    lowest = record(LOWEST[1])
    return Chapter(
        "Where it fails",
        [*_the_path(), _the_ties(), _no_ties(), _the_record()],
        f"The paper proves {rounded_down(UNCONSTRAINED.guarantee)}, and we prove more for graphs: "
        "as $δ$ tends to 0, the true ratio of Algorithm 1 on them lies between "
        f"{rounded_down(GRAPH_GUARANTEE, 4)} and {rounded_up(lowest.ratio, 4)}. A later algorithm, "
        "randomised [[double greedy]], reaches 1/2 in expectation, and that is the limit for "
        "[[value oracles]].",
        [
            Link("See why the trap works", "worst", "worst.html"),
            Link("Compare it with its rivals", "compare"),
            sample_link("Place sensors with it", "sensors"),
            Link("Read the paper", PAPER_URL, PAPER_URL),
        ],
    )


def _the_path() -> list[Stop]:
    graph = sample("near-half")
    trace = anneal(graph)
    stage, opt = run_stage(graph, trace), best_value(graph, trace)
    return [
        Stop(
            "A heavy middle",
            "The authors hoped that annealing would reach half of $OPT$ on every graph. A path of "
            "three arcs already brings it down to about that. Which arcs will the run cut?",
            "make a guess. The run then plays.",
            f"It returns {braced(trace.set)}, which cuts only the middle arc, of "
            f"{number(trace.value)}. That arc is a little heavier, so its ends take their sides "
            "at once, and cooling never turns them.",
            stage,
            "choice",
            FINISHED,
            {"choices": ["The middle arc", "The two outer arcs", "One outer arc"]},
        ),
        Stop(
            "Two flips away",
            f"Your set now holds what the run returned, {braced(trace.set)}. It is a [[local "
            "optimum]] at every temperature. Can you beat it?",
            f"choose vertices until your set cuts more than {number(trace.value)}.",
            f"The two outer arcs are worth {number(opt)}, so the run got {trace.value / opt:.2f} "
            "$OPT$. Two vertices must change sides together, and the algorithm only flips one at "
            "a time.",
            stage,
            "vertices",
            when("try", ("value", ">=", trace.value + 1)),
            {"chosen": list(trace.set)},
        ),
    ]


def _the_ties() -> Stop:
    graph = sample("figure-3")
    replay, usual = bad_run(graph), anneal(graph)
    opt, at = best_value(graph, usual), replay.flips[0].p
    return Stop(
        "The paper’s example",
        "The paper goes below one half. On its Figure 3, a run holds a poor set until $p$ = "
        f"{at:g}. Just as it would have to escape, four flips become [[ties]], which leave $F$ as "
        "it is.",
        "step through the ties, to the end.",
        f"They lead to a second trap, and the run gets {number(replay.value)} of {number(opt)}, "
        f"or {replay.value / opt:.4f}. But it has to choose badly: our run takes no ties, and "
        f"finds {number(usual.value)}.",
        run_stage(graph, replay),
        "button",
        FINISHED,
        {
            "place": {"at": at - 0.02, "move": 0},
            "button": "Next flip",
            "steps": len(replay.flips) + 3,
        },
    )


def _no_ties() -> Stop:
    case = record("slide")
    value, opt = story.papers_example()
    last = case.run.temperature_at(case.flips[-1][0])
    return Stop(
        "No ties needed",
        "Here is the path a → b → c → d again, with four helpers. Once we fix which vertex flips "
        "when, the weights that hurt most solve a [[linear program]]. This run starts from $∅$, "
        "and every flip is [[strict]].",
        "play the run to its end.",
        f"It gets {number(case.value)} of {number(case.opt)}, or {case.ratio:.4f}: below the "
        f"paper’s {value / opt:.4f}, and with no tie. At $p$ = {last:.2f} the "
        "helpers flip, which gains almost nothing and keeps the trap shut.",
        run_stage(case.instance, case.run),
        "button",
        FINISHED,
        {"button": "Play"},
    )


def _the_record() -> Stop:
    case, large = in_percent(record()), record(LOWEST[1])
    greedier = anneal(case.instance, rule="best")
    jumps = len({step for step, _ in case.flips}) - 1
    return Stop(
        "The record",
        f"More helpers spring the same trick at {jumps} temperatures. This is "
        f"the worst that we found on up to {len(case.instance.vertices)} vertices; on "
        f"{len(large.instance.vertices)} we reach {story.ratio_words(large)}. An [[optimal set]] "
        "stands beside the run, and the weights are percentages of $OPT$.",
        "play the run to its end.",
        f"It returns {case.ratio:.4f} $OPT$. But the trap is tuned to one [[flip rule]] and one "
        "order of the vertices. Taking the largest gain each time gets "
        f"{greedier.value / case.opt:.0%} of $OPT$ here.",
        run_stage(case.instance, case.run),
        "button",
        FINISHED,
        {"beside": True, "button": "Play"},
    )
