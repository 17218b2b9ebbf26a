"""Gadgets and symmetry gaps as JSON and as readable text."""

from decimal import Decimal

from ..formats import to_native
from ..support.text import braced, counted, number
from .gadgets import Gadget
from .gap import SymmetryGap

_LISTED_ORBITS = 20


def gadget_json(gadget: Gadget) -> dict[str, object]:
    """A gadget for JSON. `instance` and `x` are null if it is too large to build."""
    return {
        "name": gadget.name,
        "k": gadget.k or None,
        "alpha": gadget.alpha,
        "ell": gadget.ell if gadget.name == "bases" else None,
        "opt": gadget.opt,
        "optimal_set": list(gadget.optimal_set),
        "symmetric_opt": gadget.symmetric_opt,
        "numerical": gadget.numerical,
        "gap": gadget.gap,
        "limit": gadget.limit,
        "gap_limit": gadget.gap_limit,
        "q": gadget.q,
        "tail_value": gadget.tail_value if gadget.k else None,
        "x": gadget.x if gadget.buildable else None,
        "instance": to_native(gadget.instance) if gadget.buildable else None,
    }


def gap_json(result: SymmetryGap) -> dict[str, object]:
    """A gap for JSON. `group_order` is text, since it soon outgrows JSON readers' numbers."""
    return {
        "orbits": [list(orbit) for orbit in result.orbits],
        "group_order": str(Decimal(result.group_order)),
        "opt": result.opt,
        "opt_upper": result.optimum.upper,
        "opt_proven": result.optimum.proven,
        "best_set": list(result.optimum.set),
        "symmetric_opt": result.symmetric_opt,
        "numerical": result.numerical,
        "timed_out": result.timed_out,
        "gap": result.gap,
        "gap_interval": list(result.gap_interval),
        "x": result.x,
    }


def gadget_text(gadget: Gadget) -> str:
    point = f"{number(gadget.q)} on each " + ("head" if gadget.k else "vertex")
    if gadget.k:
        point += f", {number(gadget.tail_value)} on each tail"
    rows = {
        "OPT": f"{number(gadget.opt)} at {braced(gadget.optimal_set)}",
        "Best symmetric value": _labelled(gadget.symmetric_opt, gadget.numerical),
        "Symmetric point": point,
        "Symmetry gap": number(gadget.gap),
    }
    if gadget.k:
        rows["Gap as k → ∞"] = number(gadget.gap_limit)
    return "\n".join([gadget.figure.title, *_table(rows)])


def gap_text(result: SymmetryGap) -> str:
    optimum, (least, most) = result.optimum, result.gap_interval
    rows = {
        "Symmetries": order_text(result.group_order),
        "Orbits": f"{len(result.orbits):,}",
        "OPT": f"{number(result.opt)} at {braced(optimum.set)}",
        "Best symmetric value": _labelled(result.symmetric_opt, result.numerical),
        "Symmetry gap": number(most) if least == most else f"{number(least)} to {number(most)}",
    }
    if not optimum.proven:
        rows["OPT"] = f"{number(result.opt)} to {number(optimum.upper)} (not proven)"
    elif optimum.numerical:
        rows["OPT"] += " (numerical)"
    if result.lossless:
        rows["Best symmetric value"] = "the same as OPT"
    if result.group_order == 1:
        return "\n".join([*_table(rows), *gap_notes(result)])
    orbits = [
        f"  x = {number(result.x[orbit[0]])} on {braced(orbit)}"
        for orbit in sorted(result.orbits, key=len, reverse=True)[:_LISTED_ORBITS]
    ]
    if (unlisted := len(result.orbits) - len(orbits)) > 0:
        orbits.append(f"  and {counted(unlisted, 'more orbit')}")
    return "\n".join([*_table(rows), *orbits, *gap_notes(result)])


def gap_notes(result: SymmetryGap) -> list[str]:
    """Why the gap is 1, or how far to trust it."""
    if result.group_order == 1:
        return ["With no symmetry every point is symmetric, the optimum too, so the gap is 1."]
    if result.lossless:
        return ["Each orbit holds twins, which can be averaged at no cost. So the gap is 1."]
    if not result.numerical:
        return ["A symmetric point is optimal, so the gap is 1."]
    if result.gap == 1:
        return ["No known set beats this symmetric point. If some set does, the gap may be less."]
    notes = ["A numerical maximum can be too low, so the true gap may be larger."]
    if result.timed_out:
        notes.append("The search ran out of time, and may have missed even a symmetric set.")
    return notes


def order_text(order: int) -> str:
    """
    >>> order_text(5040), order_text(12 * 10**36)
    ('5,040', 'about 1.20 × 10³⁷')
    """
    if order < 10**15:
        return f"{order:,}"
    digits, power = f"{Decimal(order):.2e}".split("e+")
    return f"about {digits} × 10{power.translate(str.maketrans('0123456789', '⁰¹²³⁴⁵⁶⁷⁸⁹'))}"


def _labelled(value: float, numerical: bool) -> str:
    return number(value) + (" (numerical maximum)" if numerical else "")


def _table(rows: dict[str, str]) -> list[str]:
    width = max(map(len, rows))
    return [f"{label:<{width}}  {text}" for label, text in rows.items()]
