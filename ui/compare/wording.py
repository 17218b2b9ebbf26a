"""What the Compare page says of the results."""

from collections.abc import Sequence

from core import Optimum
from core.baselines.compare import ANNEALING, Entry
from core.baselines.hyperplane import SDP_ROUNDING
from core.baselines.series import Tally
from core.course.prose import marked
from core.guarantees import share_text
from core.report import opt_text
from core.support.text import number

from .parts import in_a_sentence


def summary(entries: Sequence[Entry], optimum: Optimum) -> str:
    """The comparison's outcome in words, as HTML. It holds no text of the user's."""
    ours, *rivals = entries
    opt = f'and {marked("$OPT$")} is <span data-value="opt">{opt_text(optimum)}</span>.'
    if ours.name != ANNEALING:
        best = max(entry.best for entry in entries)
        return f"The best rival gets {number(best)}, {opt}"
    bar = ours.best * (1 + 1e-9)
    said = f"Annealing gets {number(ours.best)}, {opt}"
    better = [e.name for e in rivals if e.mean > bar]
    lucky = [e.name for e in rivals if e.mean <= bar < e.best]
    level = [e.name for e in rivals if e.mean >= ours.best * (1 - 1e-9)]
    if better:
        said += f" It loses to {_listed(better)}."
    if lucky:
        said += f" The luckiest run of {_listed(lucky, 'or')} beats it."
    if not better and not lucky:
        said += f" It ties with {_listed(level)}." if level else " No rival does better."
    return said


def notes(entries: Sequence[Entry]) -> list[str]:
    """What the column of guarantees has no room for, in the marks of `prose`."""
    found = []
    for entry in entries:
        if entry.guarantee is None and entry.statement.startswith("None "):
            statement = in_a_sentence(entry.statement).replace("N = n⁴", "$N = n^4$")
            found.append(f"**{entry.name}’s guarantee:** {statement}")
        elif entry.guarantee and entry.name == SDP_ROUNDING:
            found.append(
                "No algorithm that only [[queries]] $f$ can [[guarantee]] more than 1/2 without "
                "exponentially many queries. [[SDP rounding]] reads the edges, and so can reach "
                f"{share_text(entry.guarantee)}."
            )
    return found


def series_summary(tallies: Sequence[Tally]) -> str:
    graphs = tallies[0].wins + tallies[0].ties + tallies[0].losses
    closest = min(tallies, key=lambda tally: (tally.wins - tally.losses, tally.lead))
    return (
        f"The strongest rival here is {in_a_sentence(closest.rival)}. Against it annealing wins "
        f"{closest.wins}, ties {closest.ties} and loses {closest.losses} of {graphs} graphs."
    )


def _listed(names: Sequence[str], last: str = "and") -> str:
    *some, final = map(in_a_sentence, names)
    return f"{', '.join(some)} {last} {final}" if some else final
