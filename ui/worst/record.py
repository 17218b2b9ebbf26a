"""The record, and the other worst cases that ship, in the real player."""

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from core.course.number_lines import number_lines
from core.support import Progress
from core.support.text import counted, number
from core.worst import WorstCase, record, story, verified
from core.worst.case import in_percent, luckiest_ratio

from ..frame.pages import open_page
from ..frame.shell import this_page
from ..frame.toolbar import toolbar
from ..state import settings
from ..state.session import session
from ..text import prose, table
from ..widgets.download import picture_buttons
from ..widgets.player import show_player, web_page
from ..work.jobs import job
from ..work.runs import run_for_page

TRAPS = {
    "slide": "A trap on 8 vertices",
    "record": "The record, 16 vertices",
    "large": "Lower still, 40 vertices",
    "every-run": "Bad for every strict run",
    "best": "Bad for the rule “best”",
    "any-step": "Bad for any small δ",
    "any-step-large": "The lowest, 60 vertices",
    "matroid-slide": "A trap for Algorithm 2",
    "matroid": "Worse for Algorithm 2",
    "matroid-large": "Algorithm 2’s lowest",
}


def show(bar: DeltaGenerator) -> None:
    key = settings.get("trap")
    case = record(key)
    with bar:
        check = st.popover("The check")
        with toolbar("content"):
            with st.popover("Download"):
                picture_buttons("The number lines", ".sa-number-lines")
            open_menu(case)
    st.html(number_lines())
    shown = job("Scaling the weights", key, lambda _: in_percent(case), lambda _: 0)
    run = run_for_page("Preparing the run", shown.instance, key, lambda _: shown.run)
    optimum = show_player(run, beside=True, story=story.told_in_time(shown))
    this_page().standalone = web_page(run, optimum)
    with check, st.container(width=520):
        _check(key, case)


def _check(key: str, case: WorstCase) -> None:
    paragraphs, changes = job(
        "Checking in exact fractions",
        key,
        lambda progress: (_findings(key, case, progress), story.dependence(case)),
        lambda _: 0,
    )
    for paragraph in paragraphs:
        prose(paragraph)
    rows = [[change, f"{ratio:.4f}"] for change, ratio in changes]
    table(["Change", "Ratio"], rows, name="What the ratio depends on")


def _findings(key: str, case: WorstCase, progress: Progress) -> list[str]:
    n = len(case.instance.vertices)
    steps = counted(case.run.last_step, "step")
    optimum = (
        f"The best {'allowed one ' * case.run.constrained}of all {2**n:,} sets is worth "
        f"{number(case.opt)}, so the [[ratio]] is"
        if case.proven
        else f"Another set is worth {number(case.opt)}, so the [[ratio]] is at most"
    )
    agrees = (
        "finds that the paper allows each move"
        if case.run.constrained
        else f"makes the same {len(case.flips)} [[strict]] flips from $∅$"
    )
    found = [
        "The player shows weights as percentages of $OPT$. With the whole weights, a second "
        f"program has checked all {steps} in exact fractions. It {agrees}, and returns "
        f"{number(case.value)}. {optimum} **{verified(case, progress)}**."
    ]
    if key == "every-run":
        found.append(
            "It has also followed every strictly improving run with this $δ$. The luckiest gets "
            f"{float(luckiest_ratio(case)):.4f}."
        )
    return [*found, f"{story.scope(case)} Change one setting:"]


def open_menu(case: WorstCase) -> None:
    """Offer to open the case elsewhere, with the settings for which its ratio holds."""
    with st.popover("Open in"):
        player = "matroid" if case.run.constrained else "anneal"
        for page, label in ((player, "The player"), ("draw", "The editor")):
            if st.button(label, width="stretch"):
                session().visit(case.instance)
                session().begin_player({"beside": 1})
                settings.put(rule=case.rule, delta=None, steps=None, start=[])
                open_page(page)
