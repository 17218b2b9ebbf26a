from pathlib import Path

FIXTURES = Path(__file__).parent.parent / "fixtures"
SAMPLES = sorted((FIXTURES / "formats").iterdir())


def edges_of(loaded):
    """The edges on one line, spelled without the help of the writers under test."""
    parts = []
    for tails, heads, weight in loaded.instance.edges:
        arrow = f"{', '.join(tails)} -> {', '.join(heads)}"
        ends = " -- ".join(tails) if tails == heads else arrow
        parts.append(ends if weight == 1 else f"{ends} : {weight:g}")
    return "; ".join(parts)


def notes_of(loaded):
    return " ".join(loaded.notes)


def case_name(text):
    """A test's name shows how its input begins."""
    return " / ".join(text.strip().splitlines())[:60]
