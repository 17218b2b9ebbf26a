"""The stops of the guided tour. Their numbers are computed from the 17/35 graph."""

from core import Instance, anneal
from core.hardness import value_at
from core.playback.encoding import Json
from core.support.text import number
from core.theory.bounds import UNCONSTRAINED


def tour_stops(graph: Instance) -> list[Json]:
    trace = anneal(graph)
    late, best = trace.flips[-1].p, trace.value
    alone, beside = value_at(graph, ["3"]), value_at(graph, ["3", "4"]) - value_at(graph, ["4"])
    target = round(0.6 * best)
    stops: list[Json] = [
        {
            "title": "The cut",
            "text": "A set cuts an arc when it holds the tail but not the head. $f(S)$ is the "
            "total weight that $S$ cuts, and we want it as large as possible.",
            "task": f"click vertices in the graph until your set cuts {target} or more.",
            "lesson": f"The best set cuts {number(best)}. Trying every set takes too long in a "
            "large graph, so we need an algorithm.",
            "tab": "try",
            "focus": "graph",
            "goal": {"kind": "cut", "least": target},
        },
        {
            "title": "Diminishing returns",
            "text": f"Alone, vertex 3 cuts {number(alone)}. Your set now holds vertex 4. What will "
            "3 add to it?",
            "task": "click vertex 3.",
            "lesson": f"Only {number(beside)}. A vertex never adds more to a larger set: $f$ is "
            "submodular. The algorithm needs only that, and that $f$ is never negative.",
            "tab": "try",
            "chosen": ["4"],
            "focus": "graph",
            "goal": {"kind": "add", "vertex": "3"},
        },
        {
            "title": "Noise and F",
            "text": "The algorithm blurs its set $A$: members are drawn with chance $p$, the "
            "others with chance $1 − p$. Those chances are $x$, and $F(x)$ is the expected cut.",
            "task": "roll the dice 100 times.",
            "lesson": "The average closes in on $F(x)$. The algorithm flips a vertex whenever "
            "that raises $F$, not $f$.",
            "place": {"at": 0.625, "move": 0},
            "tab": "dice",
            "focus": "tabs",
            "goal": {"kind": "roll", "least": 100},
        },
        {
            "title": "Cooling",
            "text": "As $p$ rises the noise fades, and the derivatives under the bars of $x$ "
            "drift. When one crosses zero, its vertex flips.",
            "task": "drag the $p$ slider to 0.8 or beyond, and watch the derivatives of 0 and 2.",
            "lesson": f"Vertices flipped at $p$ = {late:.3f}. A set that no flip improved "
            "under more noise need not stay so, and the run follows it as it changes.",
            "place": {"at": 0.625, "move": 0},
            "focus": "slider",
            "goal": {"kind": "cool", "least": 0.8},
        },
        {
            "title": "The complement",
            "text": "The algorithm also values the complement $Ā$ of every set that it meets. The "
            "proof needs this, and here it pays off.",
            "task": f"step forward (the → key) until $f(Ā)$ reaches {number(best)}.",
            "lesson": "That is the optimum, although $A$ itself never reaches it. The best $A$ "
            "or $Ā$ is the answer.",
            "place": {"at": 0.75, "move": 0},
            "focus": "buttons",
            "goal": {"kind": "complement", "least": best},
        },
        {
            "title": "The bound",
            "text": "Φ is $F$ after the flips at each $p$. By the proof, Φ must climb unless "
            "a complement is good already. That gives this run’s bound, in green.",
            "task": "click anywhere on the curves, and compare Φ with this run’s bound.",
            "lesson": "Φ never falls below the bound. At worst, the best $A$ or $Ā$ "
            f"still reaches {UNCONSTRAINED.guarantee:.2f} OPT: that is the paper’s theorem.",
            "place": {"at": 1, "move": 0},
            "focus": "chart",
            "goal": {"kind": "chart"},
        },
    ]
    defaults = {"place": {"at": 0.5, "move": 0}, "tab": "result", "chosen": []}
    return [defaults | stop for stop in stops]
