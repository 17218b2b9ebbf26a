import re
import tomllib

import pytest

from core.playback.encoding import Mark
from core.support import ROOT, STATIC
from ui.widgets.figures import COLOURS

PAIRS = re.findall(r"--sa-(\w+): light-dark\((#\w+), (#\w+)\)", (STATIC / "theme.css").read_text())
THEMES = {"light": {n: c for n, c, _ in PAIRS}, "dark": {n: c for n, _, c in PAIRS}}


def luminance(colour):
    channels = [int(colour[k : k + 2], 16) / 255 for k in (1, 3, 5)]
    linear = [c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in channels]
    return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2] + 0.05


@pytest.mark.parametrize("name", THEMES)
def test_streamlit_uses_the_players_colours(name):
    config = tomllib.loads((ROOT / ".streamlit/config.toml").read_text())["theme"][name]
    assert config["chartCategoricalColors"] == [THEMES[name][colour] for colour in COLOURS]
    assert config["backgroundColor"] == THEMES[name]["paper"]


@pytest.mark.parametrize("name", THEMES)
def test_every_colour_that_carries_text_is_legible(name):
    theme = THEMES[name]
    for colour in set(COLOURS) - {"line", "edge"}:
        darker, lighter = sorted(map(luminance, (theme[colour], theme["paper"])))
        assert lighter / darker >= 4.5, colour


def test_the_browser_knows_the_same_marks():
    bits = re.findall(r"const (\w+) = (\d+)", (STATIC / "common/marks.js").read_text())
    assert {name: int(bit) for name, bit in bits} == {mark.name: mark.value for mark in Mark}
