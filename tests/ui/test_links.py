import base64
import json
import zlib
from pathlib import Path
from urllib.parse import parse_qsl

import pytest

from core import Constraint, load, sample
from ui.state import links
from ui.state.session import Session

FIXTURES = Path(__file__).parents[1] / "fixtures"


def opened(query):
    session = Session()
    return session, links.follow(session, dict(parse_qsl(query)))


def test_a_version_1_link_opens_whole():
    frozen = json.loads((FIXTURES / "link-v1.json").read_text(encoding="utf-8"))
    session, problems = opened(frozen["query"])
    assert problems == []
    assert session.instance == load(FIXTURES / "native-v1.json").instance
    assert (session.settings, session.opening) == (frozen["settings"], frozen["opening"])


def test_samples_get_short_links_that_carry_only_their_pages_settings():
    session = Session(settings={"rule": "best", "steps": 50})
    session.show_sample("planted-1000")
    session.constrain(Constraint.at_most(7, session.instance.vertices))
    query = links.query(session, links.shared_graph(session), "matroid")
    assert query == "v=1&steps=50&sample=planted-1000&max=7"
    assert opened(query)[0].instance == session.instance


def test_a_sample_with_its_constraint_removed_is_packed():
    session = Session()
    session.show_sample("committee")
    session.constrain(None)
    assert opened(links.query(session, links.shared_graph(session)))[0].instance == session.instance


def packed(data):
    return base64.urlsafe_b64encode(zlib.compress(data)).decode()


@pytest.mark.parametrize(
    ("query", "cause"),
    [
        ("v=2&sample=single-arc", "version “2”"),
        ("sample=nothing", "no sample"),
        ("graph=%C3%A9!!", "damaged"),
        (f"graph={links.packed(sample('committee'))[:90]}", "cut short"),
        (f"graph={packed(b'[1]')}", "could not be opened"),
        pytest.param(f"graph={packed(bytes(51 << 20))}", "50 MB", id="expands"),
        ("delta=nan", "delta"),
        ("at=7", "at"),
        ("start=[1]", "start"),
        ("rule=worst", "rule"),
    ],
)
def test_a_damaged_link_changes_nothing_and_says_why(query, cause):
    session, (problem,) = opened(query)
    assert cause in problem
    assert (session.instance, session.settings, session.opening) == (sample("figure-3"), {}, {})
