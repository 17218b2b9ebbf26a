"""pyvis pages, and networkx's graphs in the app."""

from playwright.sync_api import expect

from core import Instance, anneal
from tests.browser.driving import downloaded, ready

MARKUP = '</script><img src=x onerror="document.title=1"><a href="x">'


def place_of(page, vertex):
    return page.evaluate(
        """vertex => {
          const { x, y } = network.canvasToDOM(network.getPosition(vertex));
          const { left, top } = document.querySelector("canvas").getBoundingClientRect();
          return [left + x, top + y];
        }""",
        vertex,
    )


def test_a_pyvis_page_keeps_names_as_text_and_drags_with_physics(visit, tmp_path):
    graph = Instance.from_edges([(MARKUP, "b", 3), (["b", "c"], "d", 1)], name=MARKUP)
    anneal(graph).to_pyvis(0.75).save_graph(tmp_path / "network.html")
    page = visit((tmp_path / "network.html").as_uri(), reduced_motion="reduce")
    expect(page.get_by_role("heading")).to_contain_text(MARKUP)
    expect(page.get_by_label("Physics")).not_to_be_checked()
    page.wait_for_function("() => window.network?.physics.stabilized")

    x, y = place_of(page, MARKUP)
    page.mouse.move(x, y, steps=2)
    expect(page.locator(".vis-tooltip")).to_contain_text(MARKUP)
    expect(page.locator("img, a")).to_have_count(0)

    neighbour = page.evaluate("network.getPosition('b')")
    page.mouse.down()
    page.mouse.move(x + 80, y + 30, steps=4)
    page.mouse.up()
    assert place_of(page, MARKUP)[0] > x + 40
    assert page.evaluate("network.getPosition('b')") == neighbour
    page.get_by_label("Physics").check()
    page.wait_for_function("({ x }) => network.getPosition('b').x !== x", arg=neighbour)


def test_a_pyvis_page_has_every_vertex_whatever_its_name(visit, tmp_path):
    names = ["0", "_0", "constructor", "__proto__", "_constructor"]
    graph = Instance.from_edges([(names[:-1], names[-1]), ("0", "__proto__")])
    anneal(graph).to_pyvis().save_graph(tmp_path / "network.html")
    page = visit((tmp_path / "network.html").as_uri(), reduced_motion="reduce")
    page.wait_for_function("() => window.network?.physics.stabilized")
    drawn = page.evaluate(
        "Object.values(network.body.nodes).map((n) => [n.options.label ?? '', n.edges.length])"
    )
    degrees = {"": 5, "0": 2, "_0": 1, "constructor": 1, "__proto__": 2, "_constructor": 1}
    assert sorted(map(tuple, drawn)) == sorted(degrees.items())


def test_a_named_graph_is_generated_and_saved_as_a_pyvis_page(visit, tmp_path):
    page = ready(visit("/draw"))
    page.get_by_role("button", name="Generate").click()
    page.get_by_role("combobox", name="Family").fill("Florentine")
    page.get_by_role("option", name="Florentine families").click()
    expect(page.get_by_label("Seed")).to_have_count(0)
    page.get_by_role("button", name="Make the graph").click()
    expect(page.get_by_text("Marriages in Renaissance Florence").first).to_be_visible()
    page.keyboard.press("Escape")

    page.get_by_role("button", name="Save", exact=True).click()
    page.get_by_text("Network to drag (pyvis HTML)").click()
    expect(page.get_by_text("The set that Algorithm 1 returns")).to_be_visible()
    saved = tmp_path / "saved.html"
    saved.write_bytes(downloaded(page, page.get_by_role("button", name="Download", exact=True)))
    network = visit(saved.as_uri())
    expect(network.get_by_role("heading")).to_contain_text("Florentine families: the returned set")
    assert len(network.evaluate("network.getConnectedNodes('Medici')")) == 6
