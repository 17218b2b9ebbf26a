from playwright.sync_api import expect

from core import sample
from core.baselines.compare import rivals
from core.matroid.annealing import MAX_ELEMENTS
from tests.browser.driving import choose, downloaded, go_to, reading, ready, upload

FREE, LIMITED = (len(rivals(sample(key))) for key in ("slow-cooling", "committee"))


def test_the_rivals_their_sets_and_their_tables(visit):
    page = ready(visit("/compare?sample=slow-cooling"))
    rows = page.locator(".sa-rivals tbody tr")
    expect(rows).to_have_count(FREE + 1)
    expect(reading(page, "opt")).to_have_text("51")
    expect(rows.first.locator("td").nth(3)).to_have_text("0.444 paper 0.41")
    expect(rows.filter(has_text="Deterministic").locator("td").nth(1)).to_have_text("34")
    expect(page.get_by_text("reads the edges, and so can reach 0.796")).to_be_visible()
    choose(page, "Set shown", "deterministic double greedy")
    expect(page.get_by_text("f = 34")).to_be_visible()

    ready(page).get_by_role("button", name="Download").click()
    table = downloaded(page, page.get_by_role("button", name="The table")).decode()
    assert "\nDeterministic double greedy,1,34.0," in table
    sets = downloaded(page, page.get_by_role("button", name="Every set")).decode()
    assert sets.splitlines()[0].endswith(",Optimum")
    assert ",SDP rounding," in sets


def test_a_constrained_comparison_fits_a_projector_and_claims_no_unproven_factor(visit):
    small = {"width": 1024, "height": 768}
    page = ready(visit("/compare?sample=committee&present=1", viewport=small))
    rows = page.locator(".sa-rivals tbody tr")
    expect(rows).to_have_count(LIMITED + 1)
    expect(rows.first.locator("td").nth(3)).to_have_text("none")
    expect(page.get_by_text("none at N = 200")).to_be_visible()
    for part in (".st-key-rival-set", ".sa-prose"):
        expect(page.locator(part).last).to_be_in_viewport(ratio=1)


def test_many_graphs_are_tallied_and_the_hardest_opens(visit):
    page = ready(visit("/compare?scope=many&family_graphs=6&family_vertices=10"))
    rows = page.locator(".sa-rivals tbody tr")
    expect(rows).to_have_count(FREE)
    for row in rows.all():
        assert sum(map(int, row.locator("td").all_inner_texts()[1:4])) == 6
    page.get_by_role("button", name="Open the graph where").click()
    expect(rows).to_have_count(FREE + 1)
    expect(page.get_by_role("combobox", name="Set shown")).to_be_visible()


def test_the_rivals_show_when_annealing_is_refused(visit):
    page = visit("/compare?sample=figure-3")
    stars = "\n".join(f"a{i % 5} b{i}" for i in range(MAX_ELEMENTS))
    upload(page, "stars.txt", stars)
    expect(reading(page, "opt")).to_have_text(str(MAX_ELEMENTS))
    page.keyboard.press("Escape")
    limit = ready(page).get_by_label("At most this many vertices")
    limit.fill("2")
    limit.press("Enter")
    expect(page.get_by_text("Annealing is left out")).to_contain_text("Clear “At most”")
    expect(page.locator(".sa-rivals tbody tr")).to_have_count(LIMITED)
    expect(reading(page, "opt")).to_have_text(str(2 * MAX_ELEMENTS // 5))


def test_only_a_limit_that_the_user_set_comes_along_from_algorithm_2(visit):
    page = visit("/compare?sample=cooling-wins")
    limit = page.get_by_label("At most this many vertices")
    expect(page.get_by_text("gets 33")).to_be_visible()
    go_to(page, "Algorithm 2").reload()
    expect(limit).not_to_have_value("")
    go_to(ready(page), "Compare")
    expect(page.get_by_text("gets 33")).to_be_visible()
    expect(limit).to_have_value("")
    go_to(page, "Algorithm 2")
    limit.fill("2")
    limit.press("Enter")
    page.wait_for_function("location.search.includes('max=2')")
    go_to(page, "Compare")
    expect(limit).to_have_value("2")
