"""The flags and the kinds of value that several verbs share."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable
from fractions import Fraction

from ..optimum import DEFAULT_SECONDS

AddVerb = Callable[[str, Callable[[Namespace], None], str], ArgumentParser]
"""Takes a verb's name, its command and its purpose."""


def add_json(parser: ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print JSON")


def add_solver_time(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--opt-seconds",
        type=fraction,
        default=DEFAULT_SECONDS,
        metavar="S",
        help=f"time for the integer program; 0 gives only cheap bounds ({DEFAULT_SECONDS:g})",
    )


def fraction(text: str) -> float:
    try:
        return float(Fraction(text)) if "/" in text else float(text)
    except (ValueError, ArithmeticError):
        raise ArgumentTypeError(f"{text!r} is not a number or a fraction") from None


def fractions(text: str) -> list[float]:
    return [fraction(part) for part in text.split(",")]
