"""One number line for each algorithm: its guarantees, its worst case and the hardness."""

from ..support import shared_cache
from ..worst.story import known_ratios
from .prose import marked


@shared_cache
def number_lines() -> str:
    """HTML, which static/number_lines.css lays out."""
    return f'<div class="sa-number-lines">{_line(1)}{_line(2)}</div>'


def _line(algorithm: int) -> str:
    ratios = known_ratios(algorithm)
    low, high = min(ratios)[0], max(ratios)[0]
    marks = "".join(
        f'<li style="--at: {(ratio - low) / (high - low):.3f}">'
        f"<i></i><span>{marked(label)}</span></li>"
        for ratio, label in ratios
    )
    name = f"Algorithm {algorithm}"
    line = f'<div><i></i><ul aria-label="{name}, in shares of OPT">{marks}</ul></div>'
    return f"<div><b>{name}</b>{line}</div>"
