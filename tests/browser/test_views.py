"""Each view's numbers beside the engine's, read from the page and from its saved picture."""

import json
import re

import numpy as np
import pytest
from playwright.sync_api import expect

from core import Constraint, Instance, sample
from core.catalogue.generators import random_digraph, random_hypergraph
from core.playback.bundle import script
from core.playback.drawing import Drawing
from core.playback.encoding import dumps
from tests import definitions
from tests.browser.driving import number_in, reading
from tests.browser.pictures import CUT, SVG, figures, numbers, opened, saved_svg, texts

GRAPHS = {
    "slow-cooling": lambda: sample("slow-cooling"),
    "karate-club": lambda: sample("karate-club"),
    "large": lambda: random_digraph(2500, 6000, seed=1, max_weight=9),
    "hypergraph": lambda: random_hypergraph(60, 150, seed=1),
}
MIXED = Instance.from_edges(
    (list(tails), list(heads), weight)
    for weight, (tails, heads) in enumerate(
        map(str.split, ["a b", "bcd bcd", "ab ce", "ad d", "ce ce", "abe ed"]), start=1
    )
)


def held_in(x):
    return {vertex for vertex, share in x.items() if share > 0.5}


def block_labels(page):
    label = page.locator(".sa-graph .sa-surface").get_attribute("aria-label")
    return [numbers(part) for part in label.split(". ")[-1].split("; ")]


@pytest.mark.parametrize("name", GRAPHS)
def test_the_matrix_weighs_its_four_blocks(visit, tmp_path, name):
    instance = GRAPHS[name]()
    page, _, x = opened(visit, tmp_path, instance, 0.7, view="matrix")
    inside = held_in(x)
    outside = set(x) - inside
    within = [
        sum(edge.weight for edge in instance.edges if {*edge.tails, *edge.heads} <= side)
        for side in (inside, outside)
    ]
    cut, back = definitions.cut(instance, inside), definitions.cut(instance, outside)
    if name == "hypergraph":
        back = instance.weights.sum() - cut - sum(within)
    assert block_labels(page) == [[within[0]], [cut], [back], [within[1]]]


def test_the_cut_of_a_binned_matrix_is_one_corner(visit, tmp_path):
    page, _, x = opened(visit, tmp_path, GRAPHS["large"](), 0.7)
    image = next(figures(page)[0].iter(f"{SVG}image")).get("href")
    colours = page.evaluate(
        """async (address) => {
          const image = Object.assign(new Image(), { src: address });
          await image.decode();
          const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
          context.drawImage(image, 0, 0);
          const { data } = context.getImageData(0, 0, image.width, image.height);
          const red = (_, k) => data[4 * k] - data[4 * k + 2];
          const reds = Array.from({ length: data.length / 4 }, red);
          return { width: image.width, reds };
        }""",
        image,
    )
    orange = np.array(colours["reds"]).reshape(-1, colours["width"]) > 30
    rows, columns = np.nonzero(orange)
    share = len(held_in(x)) / len(x)
    corner = (rows.max() / orange.shape[0], columns.min() / orange.shape[1])
    assert corner == pytest.approx((share, share), abs=0.02)


def test_the_blocks_of_a_fractional_x_add_up_to_f(visit, tmp_path):
    page, trace, _ = opened(visit, tmp_path, sample("committee"), 0.3, view="matrix")
    blocks = block_labels(page)
    assert sum(block[-1] for block in blocks) == sample("committee").weights.sum()
    expected = sum(block[0] for block in blocks if len(block) == 2)
    assert expected == pytest.approx(trace.state(0.3).F, rel=1e-3)


@pytest.mark.parametrize(("key", "at"), [("slow-cooling", 0.7), ("committee", 0.45)])
def test_each_vertex_stands_at_its_x(visit, tmp_path, key, at):
    page, _, x = opened(visit, tmp_path, sample(key), at, view="sides")
    across = {text: place for text, place, _ in texts(figures(page)[0])}
    zero, one = across["x = 0: out"], across["x = 1: in"]
    assert {v: (across[v] - zero) / (one - zero) for v in x} == pytest.approx(x, abs=1e-3)
    if key == "committee":
        assert (across["ceiling 0.45"] - zero) / (one - zero) == pytest.approx(at, abs=1e-3)


@pytest.mark.parametrize(("key", "at"), [("slow-cooling", 0.58), ("committee", 0.3)])
def test_the_networks_coloured_weights_add_up_to_the_cut(visit, tmp_path, key, at):
    instance = sample(key)
    page, trace, x = opened(visit, tmp_path, instance, at, view="network")
    total = sum(np.prod(numbers(text)) for text, _, _ in texts(figures(page)[0], CUT))
    if instance.constraint:
        assert total == pytest.approx(trace.state(at).F, rel=0.02)
    else:
        assert total == definitions.cut(instance, held_in(x)) > 0


def test_the_lines_of_why_end_at_the_engines_derivatives(visit, tmp_path):
    page, trace, _ = opened(visit, tmp_path, sample("slow-cooling"), 0.7, tab="why")
    figure = figures(page)[-1]
    ticks = {text: y for text, _, y in texts(figure)}
    paths = [path.get("d").split("M")[1:] for path in figure.iter(f"{SVG}path")]
    ends = [numbers(line)[-1] for lines in paths for line in lines if line.count("L") > 50]
    slopes = trace.objective.gradient(np.array(list(trace.state(1).x.values())))
    unit = (ticks["0"] - ticks["10"]) / 10
    assert sorted(max(ends) - end for end in ends) == pytest.approx(
        sorted((slopes - slopes.min()) * unit), abs=0.3
    )


@pytest.mark.parametrize("name", ["mixed", "slow-cooling", "large"])
def test_a_vertex_explains_its_derivative(visit, tmp_path, name):
    instance = MIXED if name == "mixed" else GRAPHS[name]()
    page, trace, x = opened(visit, tmp_path, instance, 0.7)
    slopes = trace.objective.gradient(np.array(list(x.values())))
    inside = held_in(x)
    for vertex in [*instance.vertices[:4], instance.vertices[trace.objective.scales.argmax()]]:
        page.keyboard.press("/")
        page.get_by_label("Find a vertex").fill(vertex)
        page.keyboard.press("Enter")
        slope = slopes[instance.index[vertex]]
        assert number_in(reading(page, "derivative")) == pytest.approx(slope, rel=1e-3, abs=1e-9)
        terms = page.locator(".sa-term > span").all_inner_texts()
        total = sum(np.prod(numbers(term.replace("− ", "-"))) for term in terms)
        assert total == pytest.approx(slope, abs=0.05)
        change = definitions.cut(instance, inside ^ {vertex}) - definitions.cut(instance, inside)
        assert number_in(reading(page, "move-out" if vertex in inside else "move-in")) == change
        flips = [flip for flip in trace.flips if flip.vertex == vertex]
        expect(reading(page, "moves").get_by_role("button")).to_have_count(len(flips))


def test_a_vertexs_flip_leads_to_its_own_frame(visit, tmp_path):
    page, trace, _ = opened(visit, tmp_path, sample("figure-3"), tab="vertex")
    for flip in trace.flips[:2]:
        page.get_by_label("Find a vertex").fill(flip.vertex)
        reading(page, "moves").get_by_role("button").first.click()
        expect(reading(page, "sentence")).to_contain_text(f"{flip.vertex} joins")


def test_the_end_fills_the_returned_set_beside_an_optimal_one(visit, tmp_path):
    page, trace, _ = opened(visit, tmp_path, sample("complement-wins"), view="sides")
    assert trace.found[1]
    page.keyboard.press("End")
    assert number_in(reading(page, "F")) == trace.value
    page.get_by_role("button", name="Compare with an optimal set").click()
    opt = number_in(reading(page, "opt"))
    expect(reading(page, "beside")).to_have_text(f"An optimal set cuts {opt:g}")
    sets = []
    for figure in figures(page)[:2]:
        across = {text: place for text, place, _ in texts(figure)}
        sets.append({v for v in trace.objective.vertices if across[v] == across["x = 1: in"]})
    assert sets[0] == set(trace.set)
    assert definitions.cut(sample("complement-wins"), sets[1]) == opt


def spot_of(page, vertex):
    """Where the pointer finds a vertex in the graph's panel."""
    return page.locator(".sa-graph .sa-surface").evaluate(
        """(surface, name) => {
          const { left, top, right, bottom } = surface.getBoundingClientRect();
          const tip = surface.querySelector(".sa-tip");
          const hits = [];
          for (let clientY = top; clientY < bottom; clientY += 12)
            for (let clientX = left; clientX < right; clientX += 12) {
              surface.dispatchEvent(new PointerEvent("pointermove", { clientX, clientY }));
              if (!tip.hidden && tip.textContent.startsWith(`${name}:`))
                hits.push([clientX, clientY]);
            }
          return [0, 1].map((k) => hits.reduce((sum, hit) => sum + hit[k], 0) / hits.length);
        }""",
        vertex,
    )


def test_a_dragged_vertex_stays_and_a_click_selects_in_every_view(visit, tmp_path):
    page, _, _ = opened(visit, tmp_path, sample("slow-cooling"), 0.7)
    x, y = spot_of(page, "b")
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(x - 70, y + 50, steps=4)
    page.mouse.up()
    for key, vertex in (("2", "g"), ("3", "e"), ("1", "a")):
        page.keyboard.press(key)
        page.evaluate("new Promise(requestAnimationFrame)")
        page.mouse.click(*spot_of(page, vertex))
        expect(page.get_by_label("Find a vertex")).to_have_value(vertex)
    page.keyboard.press("End")
    assert spot_of(page, "b") == pytest.approx([x - 70, y + 50], abs=8)


def test_names_appear_on_zoom(visit, tmp_path):
    page, _, _ = opened(visit, tmp_path, random_digraph(300, 900, seed=1), 0.7)
    for key in "123":
        page.keyboard.press(key)
        before = len(texts(figures(page)[0]))
        for _ in range(5 if key != "1" else 3):
            page.get_by_role("button", name="Zoom in").click()
        assert len(texts(figures(page)[0])) > before + 5, key


def test_a_saved_picture_keeps_its_layout_in_a_wide_typeface(visit, tmp_path):
    curves = ["value", "complement", "bound", "worst"]
    page, _, _ = opened(visit, tmp_path, sample("planted-1000"), 0.8, curves=curves, view="sides")
    expect(reading(page, "temperature")).to_have_text("0.800")
    (tmp_path / "view.svg").write_bytes(saved_svg(page))
    page.goto((tmp_path / "view.svg").as_uri())
    boxes = page.evaluate(
        """() => [...document.querySelectorAll(":root > text")].map((text) => {
          text.style.fontFamily = "monospace";
          const { left, right, y, height } = text.getBoundingClientRect();
          return [left + 2, right - 2, y + height / 2, text.textContent];
        })"""
    )
    assert len(boxes) > 15
    for k, (left, right, y, text) in enumerate(boxes):
        assert right < 1366, text
        assert not [b for b in boxes[:k] if abs(b[2] - y) < 10 and b[0] < right and left < b[1]]


ODD = {
    "empty": lambda: Instance.from_edges([]),
    "no edges": lambda: Instance.from_edges([], vertices=range(70)),
    "tiny weights": lambda: Instance.from_edges([("a", "", 1e-200), ("", "<b>", 3e-200)]),
    "nothing allowed": lambda: MIXED.with_constraint(Constraint.at_most(0, MIXED.vertices)),
    "many, constrained": lambda: (graph := GRAPHS["hypergraph"]()).with_constraint(
        Constraint.at_most(3, graph.vertices)
    ),
}


@pytest.mark.parametrize("name", ODD)
def test_every_view_and_tab_copes_with_an_odd_instance(visit, tmp_path, name):
    instance = ODD[name]()
    page, _, _ = opened(visit, tmp_path, instance, vertex=next(iter(instance.vertices), None))
    text = page.evaluate(
        """async () => {
          const slider = document.querySelector(".sa-slider input");
          const views = document.querySelectorAll(".sa-segments button");
          let text = "";
          for (const [k, tab] of document.querySelectorAll("[role=tab]").entries()) {
            tab.click();
            views[k % views.length].click();
            for (const frame of [slider.max / 30, slider.max / 2, slider.max, 0]) {
              await new Promise(requestAnimationFrame);
              slider.value = frame;
              slider.dispatchEvent(new Event("input"));
              text += document.querySelector(".sa-player").innerText;
            }
          }
          return text;
        }"""
    )
    for key in "23":
        page.keyboard.press(key)
        text += re.sub(r'href="[^"]*"', "", saved_svg(page).decode())
    assert "OPT" in text
    assert not re.findall(r".{0,40}(?:NaN|undefined|Infinity)", text)


def test_a_junction_keeps_off_unrelated_edges(visit):
    page = visit("about:blank")
    for instance in (sample("hypergraph"), *(random_hypergraph(9, 7, seed=k) for k in range(6))):
        gaps = page.evaluate(
            f"""(graph) => {{
              const {{ arrange }} = {script("graph/arrange.js")};
              const {{ pointOn }} = {script("graph/routes.js")};
              const box = {{ width: 680, height: 470, font: 15 }};
              const {{ routes }} = arrange(graph, box, {{ zoom: 1, x: 0, y: 0 }});
              const along = (leg) => Array.from({{ length: 200 }}, (_, k) => pointOn(leg, k / 199));
              return routes.filter((route) => route.junction).map(({{ junction, legs }}) => {{
                const others = routes.flatMap((route) => (route.legs === legs ? [] : route.legs));
                const gap = ({{ x, y }}) => Math.hypot(x - junction.x, y - junction.y);
                return Math.min(...others.flatMap(along).map(gap));
              }});
            }}""",
            json.loads(dumps(Drawing(instance).graph_data())),
        )
        assert min(gaps) > 8


def test_chances_keep_off_the_arcs_and_the_limit_keeps_off_the_vertices(visit):
    gaps = visit("about:blank").evaluate(
        f"""(graph) => {{
          const {{ arrange }} = {script("graph/arrange.js")};
          const {{ pointOn }} = {script("graph/routes.js")};
          const placed = arrange(graph, {{ width: 680, height: 500, font: 15.5 }},
            {{ zoom: 1, x: 0, y: 0 }});
          const along = (leg) => Array.from({{ length: 200 }}, (_, k) => pointOn(leg, k / 199));
          const gap = (a, others) =>
            Math.min(...others.map((b) => Math.hypot(a.x - b.x, a.y - b.y)));
          const lines = placed.routes.flatMap(({{ legs }}) => legs.flatMap(along));
          const {{ x, y }} = placed.fences[0];
          return {{
            chances: placed.labels.map((label) => gap(label, lines)),
            limit: [0, 40, 80].map((k) => gap({{ x: x + k, y }}, placed.points) / placed.radius),
          }};
        }}""",
        json.loads(dumps(Drawing(sample("late-check")).graph_data())),
    )
    assert min(gaps["chances"]) > 8
    assert min(gaps["limit"]) > 1.8


def test_names_written_from_right_to_left_leave_the_arrows_and_the_sum_in_order(visit, tmp_path):
    instance = Instance.from_edges([("שלום", "مرحبا", 3), ("עולם", "שלום", 2)])
    page, _, _ = opened(visit, tmp_path, instance, 0.7, vertex="שלום", tab="vertex")
    places = """(element, wanted) => wanted.map((text) => {
      const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
      while (!walker.nextNode().data.includes(text));
      const range = document.createRange();
      const start = walker.currentNode.data.indexOf(text);
      range.setStart(walker.currentNode, start);
      range.setEnd(walker.currentNode, start + text.length);
      return range.getBoundingClientRect().left;
    })"""
    for element, order in (
        (page.locator(".sa-term small").first, ["שלום", "→", "مرحبا"]),
        (reading(page, "sum"), ["∂", "שלום", "=", reading(page, "derivative").inner_text()]),
    ):
        lefts = element.evaluate(places, order)
        assert lefts == sorted(lefts)


def test_a_weight_is_a_width_and_a_chance_is_the_filled_share_of_a_disc(visit, tmp_path):
    page, _, _ = opened(visit, tmp_path, Instance.from_edges([("a", "b", 222), ("b", "c", 1)]), 0.8)
    paths = list(figures(page)[0].iter(f"{SVG}path"))
    lines = [path for path in paths if path.get("d").count("L") == 1]
    light, heavy = sorted({float(line.get("stroke-width")) for line in lines})
    assert heavy > 4 * light > 4
    filled = next(path.get("d") for path in paths if "fill:rgb(0, 98, 158)" in path.get("style"))
    radius = numbers(next(path.get("d") for path in paths if "A" in path.get("d")))[2]
    corners = [np.reshape(numbers(part), (-1, 2)).T for part in filled.split("M")[1:]]
    areas = [abs(x @ np.roll(y, 1) - y @ np.roll(x, 1)) / 2 for x, y in corners]
    assert np.divide(areas, np.pi * radius**2) == pytest.approx([0.8, 0.2, 0.2], abs=0.01)
