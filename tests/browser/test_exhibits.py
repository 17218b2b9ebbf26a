"""The exhibits with no server: their numbers against Python's, and what their controls do."""

import json
import math
from itertools import product

import pytest
from playwright.sync_api import expect

from core.guarantees import MATROID, UNCONSTRAINED
from core.hardness import GADGET_NAMES, best_alpha, gadget, symmetrized, value_at
from core.playback.bundle import script, styles
from core.playback.html import document
from core.theory.exhibits import DEFAULTS, exhibit_data
from tests.browser.driving import drag_slider, reading

MODULES = ("exhibits", "model", "symmetrize")


@pytest.fixture(scope="module")
def saved(browser):
    page, faults = browser.new_page(), []
    page.on("pageerror", faults.append)
    modules = ", ".join(f"...{script(f'theory/{name}.js')}" for name in MODULES)
    data = json.dumps({name: exhibit_data(name) for name in DEFAULTS})
    body = f"""<style>{styles("theme.css", "theory/theory.css")}</style><main></main>
        <script>Object.assign(window, {{ {modules}, data: {data} }});</script>"""
    page.set_content(document("Exhibits", body))
    yield page
    page.close()
    assert not faults


def mount(page, name, **settings):
    """Returns the readings. `window.heard` collects the changes."""
    return page.evaluate(
        """([name, settings]) => {
          window.shown?.destroy();
          window.heard = [];
          const onChange = (settings, how) => heard.push({ ...settings, ...how });
          const host = document.querySelector("main");
          window.shown = mountExhibit(host, data[name], { settings, onChange });
          return shown.set({});
        }""",
        [name, settings],
    )


def settings_of(page):
    return page.evaluate("shown.settings")


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


@pytest.mark.parametrize("name", GADGET_NAMES)
def test_the_gadgets_numbers_are_pythons(saved, name):
    for k, (alpha, ell) in product((1, 7, 10**15), ((None, 2), (0, 3), (0.8, 30), (1, 5))):
        built = gadget(name, k=k, alpha=alpha, ell=ell)
        found = mount(saved, "gadget", gadget=name, k=k, alpha=alpha, ell=ell)
        expected = {"gap": built.gap, "value": built.symmetric_opt, "limit": built.gap_limit}
        expected |= {"opt": built.opt, "q": pytest.approx(built.q, abs=1e-6)}
        assert found == pytest.approx(expected, abs=1e-10)


@pytest.mark.parametrize("name", ["independence", "cardinality"])
def test_best_alpha_and_any_q(saved, name):
    built = gadget(name, k=5)
    tail = 0.1 if name == "independence" else 0.16
    x = {v: 0.2 if v in built.orbits[0] else tail for v in built.x}
    found = mount(saved, "gadget", gadget=name, k=5, q=0.2)
    assert found["value"] == pytest.approx(value_at(built.instance, x))
    press(saved, "Best α")
    press(saved, "Best q")
    alpha, gap = best_alpha(name, 5)
    assert settings_of(saved)["alpha"] == pytest.approx(alpha, abs=1e-5)
    expect(reading(saved, "F")).to_have_text(f"{gap:.4f}")


def test_a_slider_answers_during_the_drag_and_q_stays_feasible(saved):
    mount(saved, "gadget")
    drag_slider(saved, saved.get_by_role("slider", name="Head chance q"), 0.1, 0.9)
    heard = saved.evaluate("heard")
    assert len({change["readings"]["value"] for change in heard}) > 2
    assert (heard[-1]["q"], any(change["settled"] for change in heard)) == (0.5, False)
    saved.mouse.up()
    assert saved.evaluate("heard")[-1]["settled"]
    expect(saved.locator(".sa-exhibit")).to_have_attribute("data-link", "q=0.5")


def test_a_huge_gadget_is_drawn_in_part_with_its_packing_number(saved):
    mount(saved, "gadget", gadget="bases", k=10**9, ell=20)
    picture = saved.get_by_role("img", name="An optimal set")
    expect(picture).to_contain_text("tₖ")
    assert picture.locator("path").count() < 120
    expect(reading(saved, "nu")).to_have_text(f"{20 / 19:.3f}")
    assert saved.evaluate("baseResults(3)") == pytest.approx(
        {
            "nu": 3 / 2,
            "hardness": 1 - math.exp(-1 / 3),
            "earlierHardness": 1 / 3,
            "algorithm": 1 / 6,
        }
    )
    expect(saved.locator(".sa-exhibit")).to_contain_text("any ratio above 0.0488 takes")


@pytest.mark.parametrize("name", GADGET_NAMES)
def test_symmetries_keep_f_and_their_averages_tend_to_pythons_symmetrization(saved, name):
    built = gadget(name, k=3, ell=3)
    instance = built.instance
    start = {vertex: 1 / (rank + 2) for rank, vertex in enumerate(instance.vertices)}
    settings = {**DEFAULTS["symmetrize"], "gadget": name, "k": 3, "ell": 3}
    settings["point"] = [f"{vertex}={share}" for vertex, share in start.items()]

    def journey(*applied):
        found = saved.evaluate("s => historyOf(s, data.gadget)", {**settings, "applied": applied})
        return dict(zip(found["names"], found["x"], strict=True)), found["values"][-1]

    for code in ["s1", "s2"] if built.k else ["s1"]:
        x, value = journey(code)
        assert x != start
        assert value == pytest.approx(value_at(instance, start)) == value_at(instance, x)
    centre = symmetrized(start, built.orbits)
    assert journey("all") == (pytest.approx(centre), pytest.approx(value_at(instance, centre)))
    assert journey(*["m1", "m2"] * 30)[0] == pytest.approx(centre, abs=1e-6)


def test_symmetrizing_passes_through_values_between(saved):
    saved.clock.install()
    saved.clock.pause_at(saved.evaluate("Date.now()") / 1000 + 3600)
    assert mount(saved, "symmetrize", gadget="edge") == {"F": 1, "distance": math.sqrt(0.5)}
    saved.get_by_role("button", name="Symmetrize").dispatch_event("click")
    saved.clock.run_for(600)
    assert 0.55 < float(reading(saved, "F").inner_text()) < 0.95
    saved.clock.run_for(600)
    assert reading(saved, "F").inner_text() == "0.5000"
    saved.clock.resume()
    assert saved.evaluate("heard")[-1]["readings"] == {"F": 0.5, "distance": 0}


def test_a_point_that_is_not_feasible_is_named_and_goes_with_its_gadget(saved):
    mount(saved, "symmetrize")
    press(saved, "b")
    expect(saved.get_by_role("status")).to_contain_text("heads hold 2, and must hold at most 1")
    expect(saved.get_by_role("button", name="Symmetrize")).to_be_disabled()
    press(saved, "Bases")
    assert settings_of(saved)["point"] == []
    press(saved, "b1")
    expect(saved.get_by_role("status")).to_contain_text("tails hold 0, and must hold exactly 1")
    assert saved.evaluate("shown.set({ ell: 3 })")["F"] == 1
    expect(saved.get_by_role("button", name="Symmetrize")).to_be_enabled()


def test_the_average_of_an_optimum_is_told_apart_from_the_best_symmetric_point(saved):
    mount(saved, "symmetrize", applied=["all"])
    expect(saved.get_by_role("status")).to_contain_text("from 1 to 0.4697")
    expect(saved.get_by_role("status")).to_contain_text("is another, and gets 0.486")
    expect(reading(saved, "symmetries")).to_contain_text("σ₂ moves each tail of a")
    mount(saved, "gadget")
    expect(saved.locator(".sa-exhibit")).not_to_contain_text("x̄")


def test_eight_copies_can_be_beaten_and_400_cannot(saved):
    mount(saved, "why")
    for copy in "124":
        press(saved, copy)
    expect(reading(saved, "worth")).to_have_text("19")
    expect(reading(saved, "flattening")).to_contain_text(
        "32 to 25, and so the gap from 0.5 to 0.64"
    )
    press(saved, "400 copies")
    for _ in range(5):
        press(saved, "Ask about a random set")
        expect(saved.get_by_role("status")).to_contain_text("just as its size foretold")
    press(saved, "Let the algorithms try")
    expect(saved.get_by_role("status")).to_contain_text("annealing gets 40,000")
    press(saved, "Reveal the halves")
    expect(reading(saved, "surprises")).to_have_text("0")
    expect(saved.get_by_role("img", name="against the flat zone")).to_be_visible()
    assert saved.evaluate("heard")[-1]["readings"] == {"lead": 0, "revealed": 1}


@pytest.mark.parametrize(("algorithm", "proof"), [(1, UNCONSTRAINED), (2, MATROID)])
def test_the_curves_numbers_are_pythons(saved, algorithm, proof):
    assert mount(saved, "curve", algorithm=algorithm)["critical"] == pytest.approx(proof.guarantee)
    for s0, value0, beta in product((0.5, 0.9), (0, 0.3, 0.5), (0, 0.35)):
        found = mount(saved, "curve", algorithm=algorithm, s0=s0, value0=value0, beta=beta)
        at, peak = proof.peak(s0, value0, beta)
        critical = proof.critical_beta(s0, lambda _, value0=value0: value0)
        assert found == pytest.approx({"at": at, "peak": peak, "beta": beta, "critical": critical})


def test_a_start_beyond_what_is_proven_is_called_an_assumption(saved):
    mount(saved, "curve")
    exhibit = saved.locator(".sa-exhibit")
    press(saved, "a random set")
    expect(exhibit).to_contain_text(f"peaks {2 / 5 - 7 / 18:.4f} short")
    press(saved, "the 2/5 search")
    expect(reading(saved, "peak")).to_have_text(f"{61 / 150:.4f}")
    expect(exhibit).to_contain_text("The paper's start does better")
    press(saved, "Set β to β*")
    expect(exhibit).to_contain_text("your assumption")
    press(saved, "Why 0.325")
    expect(exhibit).not_to_contain_text("your assumption")
    expect(reading(saved, "critical")).to_have_text("0.3256")
