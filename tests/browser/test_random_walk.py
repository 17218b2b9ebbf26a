"""Seeded moves off the prepared path. After each, the screen must agree with a simple model.

SUBANNEAL_WALKS=3,4,5 takes other seeds.
"""

import os
import random
from dataclasses import dataclass, field, replace
from itertools import combinations
from urllib.parse import parse_qsl, urlsplit

import pytest
from playwright.sync_api import expect

from core import Constraint, Instance, anneal, anneal_matroid, sample
from core.formats import read, to_typed
from tests.browser.driving import go_to, picker, reading, ready, server_away, upload
from ui.state import links
from ui.state.session import Session

SEEDS = os.environ.get("SUBANNEAL_WALKS", "1,11").split(",")
MOVES = 24
SAMPLES = ("figure-3", "single-arc", "slow-cooling", "hypergraph")
ROUTES = {
    "Algorithm 1": "/",
    "Algorithm 2": "/matroid",
    "Compare": "/compare",
    "Draw & load": "/draw",
    "Proofs": "/proofs",
}


@dataclass(frozen=True)
class View:
    label: str
    graph: Instance
    limit: int | None = None


@dataclass
class Model:
    page: str = "Algorithm 1"
    view: View = field(default_factory=lambda: sample_view("figure-3"))
    own: dict = field(default_factory=dict)
    history: list = field(default_factory=list)

    def show(self, view):
        self.view = view
        if view.label.startswith("Yours"):
            self.own[view.label] = view

    def limit_in_use(self):
        if self.page == "Algorithm 2" and self.view.limit is None:
            return max(len(self.view.graph.vertices) // 3, 1)
        return None if self.page == "Algorithm 1" else self.view.limit

    def new_label(self, name):
        taken = sum(label.startswith(f"Yours: {name}") for label in self.own)
        return f"Yours: {name}" + (f" ({taken + 1})" if taken else "")


def sample_view(key):
    return View(sample(key).name, sample(key))


def optimum(graph, limit):
    def cut(chosen):
        return sum(w for t, h, w in graph.edges if chosen & set(t) and set(h) - chosen)

    sizes = range((len(graph.vertices) if limit is None else limit) + 1)
    return max(cut(set(s)) for size in sizes for s in combinations(graph.vertices, size))


class Walk:
    def __init__(self, page, server, seed):
        self.page, self.server, self.rng, self.model = page, server, random.Random(seed), Model()

    def possible_moves(self):
        here, moves = self.model.page, [self.change_page, self.change_page, self.reload]
        moves += [self.back] * bool(self.model.history) + [self.pick] * (here != "Proofs")
        moves += [self.upload] * (here not in ("Proofs", "Draw & load"))
        moves += [self.constrain] * 2 * (here in ("Algorithm 2", "Compare"))
        moves += [self.edit, self.edit, self.edit, self.edit_offline] * (here == "Draw & load")
        return [*moves, self.restart]

    def change_page(self):
        model = self.model
        model.history.append((model.page, model.view))
        model.page = self.rng.choice([label for label in ROUTES if label != model.page])
        go_to(self.page, model.page)

    def reload(self):
        self.page.reload()

    def restart(self):
        """The next move comes at once, as an impatient user's would."""
        with server_away(self.page, self.server):
            pass
        self.change_page() if self.rng.random() < 0.5 else self.await_controls()

    def edit_offline(self):
        with server_away(self.page, self.server):
            self.edit()
        self.await_controls()

    def await_controls(self):
        expect(self.page.locator(".st-key-navigation[inert]")).to_have_count(0)

    def back(self):
        model = self.model
        model.page, then = model.history.pop()
        self.page.go_back()
        now = model.own.get(then.label, then)
        if model.page != "Proofs":
            model.show(now)

    def pick(self):
        views = [*map(sample_view, SAMPLES), *self.model.own.values()]
        view = self.rng.choice([view for view in views if view.label != self.model.view.label])
        picker(self.page).click()
        self.page.get_by_role("option", name=view.label, exact=True).click()
        self.model.show(view)

    def upload(self):
        name, pairs = f"file {self.rng.randrange(10**6)}", list(combinations("pqrstu", 2))
        text = "\n".join(f"{u} -> {v} : {self.rng.randint(1, 99)}" for u, v in pairs[::2])
        upload(self.page, f"{name}.txt", text)
        self.model.show(View(f"Yours: {name}", read(text).instance))
        expect(picker(self.page)).to_have_value(self.model.view.label)
        self.page.keyboard.press("Escape")
        expect(self.page.get_by_test_id("stPopoverBody")).to_have_count(0)

    def edit(self):
        view = self.model.view
        extra = (
            f"n{len(view.graph.vertices)} -> {view.graph.vertices[0]} : {self.rng.random() + 1:.1f}"
        )
        text = f"{to_typed(view.graph)}{extra}\n"
        self.page.get_by_label("The graph as text").fill(text)
        own = view.label in self.model.own
        label = view.label if own else self.model.new_label(f"{view.label}, edited")
        self.model.show(View(label, read(text).instance, view.limit))

    def constrain(self):
        limit = self.rng.choice([k for k in (1, 2, 3) if k != self.model.limit_in_use()])
        field = self.page.get_by_label("At most this many vertices")
        field.fill(str(limit))
        field.press("Enter")
        self.model.show(replace(self.model.view, limit=limit))

    def check(self):
        page, here, view = self.page, self.model.page, self.model.view
        expect(page.locator(".st-key-here")).to_have_text(here)
        self.check_address()
        ready(page)
        expect(page.locator(".sa-error, .sa-warning")).to_have_count(0)
        if here == "Proofs":
            return
        expect(picker(page)).to_have_value(view.label)
        limit = self.model.limit_in_use()
        if here == "Draw & load":
            edges = f"{len(view.graph.vertices)} vertices, {len(view.graph.edges)} edge"
            expect(reading(page, "selection")).to_contain_text(edges)
            expect(page.locator(".sa-groups li")).to_have_count(int(limit is not None))
            assert read(page.get_by_label("The graph as text").input_value()).instance.edges == (
                view.graph.edges
            )
            return
        expect(reading(page, "opt").first).to_have_text(f"{optimum(view.graph, limit):g}")
        if here != "Algorithm 1":
            expect(page.get_by_label("At most this many vertices")).to_have_value(str(limit or ""))
        if here != "Compare":
            run = anneal_matroid(self.constrained(limit)) if limit else anneal(view.graph)
            expect(reading(page, "set")).to_have_text("{" + ", ".join(run.set) + "}")

    def constrained(self, limit):
        graph = self.model.view.graph
        return graph.with_constraint(limit and Constraint.at_most(limit, graph.vertices))

    def check_address(self):
        """A stranger who opens the address, or the tab's record where it names no graph."""
        wanted = self.constrained(self.model.view.limit)
        for _ in range(600):
            address, stranger = urlsplit(self.page.url), Session()
            query = self.page.evaluate(
                """() => {
                  const tab = JSON.parse(sessionStorage.getItem("subanneal-tab-2"));
                  const marker = document.querySelector(".sa-address")?.dataset;
                  return tab?.address === location.pathname + location.search && marker?.tab;
                }"""
            )
            if query and self.model.page != "Proofs":
                query = address.query
            problems = links.follow(stranger, dict(parse_qsl(query or "v=0")))
            seen = (address.path, problems, stranger.instance.edges, stranger.instance.constraint)
            if seen == (ROUTES[self.model.page], [], wanted.edges, wanted.constraint):
                return
            self.page.wait_for_timeout(100)
        pytest.fail(f"The address {self.page.url} is not a link to {self.model.view}: {seen}")


@pytest.mark.parametrize("seed", SEEDS)
def test_the_screen_agrees_with_the_model(visit, restartable, seed):
    walk = Walk(visit(f"{restartable.url}/?sample=figure-3&repeats=2"), restartable, int(seed))
    walk.check()
    for _ in range(MOVES):
        move = walk.rng.choice(walk.possible_moves())
        print(move.__name__, "from", walk.model.page, walk.model.view)
        move()
        walk.check()
