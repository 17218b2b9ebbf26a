"""What the Tour says, held against the definitions and the paper's constants."""

import json
import re
from itertools import combinations, pairwise
from urllib.parse import parse_qs, urlsplit

import pytest

from core import Instance, anneal, anneal_matroid, sample
from core.catalogue.samples import SAMPLE_KEYS
from core.course.boxes import boxes_data
from core.course.chapters import annealing, constraint, guarantee
from core.course.prose import PAPER_URL
from core.course.site import site_pages
from core.course.tour import chapters, tour_json
from core.support import ROOT
from core.worst import record


def cut(graph, chosen):
    inside = set(chosen)
    return sum(e.weight for e in graph.edges if inside & set(e.tails) and set(e.heads) - inside)


def subsets(graph):
    names = graph.vertices
    return [chosen for size in range(len(names) + 1) for chosen in combinations(names, size)]


def optimum(graph):
    return max(cut(graph, chosen) for chosen in subsets(graph))


def words(title):
    stop = next(s for chapter in chapters() for s in chapter.stops if s.title == title)
    return re.sub(r"\[([^][]+)\]\(@\S*?\)", r"\1", f"{stop.text} {stop.task} {stop.lesson}")


def slides(title):
    return next(s for c in chapters() for s in c.stops if s.title == title).figure.data["slides"]


@pytest.mark.parametrize(
    ("title", "claim"),
    [
        ("The cut", "The best set cuts 13,"),
        ("Diminishing returns", "c cuts 6."),
        ("Diminishing returns", "Only 3,"),
        ("A trap", "stuck at bd, which cuts 10. The top is acd, with 13,"),
        ("Cooling", "the top is cd, which cuts only 9,"),
        ("The bound", "always worth 0.41 $OPT$"),
        ("The complement", "$A$ that cuts 18."),
        ("The complement", "$Ā$ cuts 20,"),
        ("Matroids", "The best cuts 13."),
        ("Matroids", "single vertex, with 6,"),
        ("The N sets", "in 3 of the 6 sets"),
        ("The exchange", "a1 takes the place of a2, and b1 takes the place of b2, in one set"),
        ("The check", "drift to d and e, which cut only 13."),
        ("The check", "than a and c, it is left out, and the search finds the best set, 18."),
        ("The peak is a guarantee", "meet at 0.39."),
        ("Where to start", "0.586 the peak clears the cap, and they would meet at 0.4105."),
        ("With a matroid", "0.309 at $t$ = 0.382."),
        ("With a matroid", "gives 0.325 $OPT$"),
        ("Symmetry", "falls from 1 to 0.5,"),
        ("A smaller gap", "sure of 0.394 $OPT$"),
        ("A loophole", f"gets {2 * (1 - (1 - 1 / 200) ** 100):.3f}."),
        ("Closing it", "$α$ = 0.35 the gap"),
        ("Closing it", "sure of 0.478 $OPT$"),
        ("A heavy middle", "{a, b}, which cuts only the middle arc, of 51."),
        ("Two flips away", "worth 100, so the run got 0.51"),
        ("The paper’s example", "gets 17 of 35, or 0.4857."),
        ("The paper’s example", "and finds 35."),
    ],
)
def test_a_stop_gives_the_known_number(title, claim):
    assert claim in words(title)


def landscape(graph, p):
    """F of every set, by the definition: the average cut of its noisy copies."""

    def chance(chosen, copy):
        flipped = len(set(chosen) ^ set(copy))
        return (1 - p) ** flipped * p ** (len(graph.vertices) - flipped)

    return {
        frozenset(chosen): sum(chance(chosen, copy) * cut(graph, copy) for copy in subsets(graph))
        for chosen in subsets(graph)
    }


def test_noise_removes_the_trap_which_appears_after_the_run_s_last_flip():
    graph = sample(annealing.GRAPH)

    def peaks(p):
        heights = landscape(graph, p)
        tops = (s for s in heights if all(heights[s] > heights[s ^ {v}] for v in graph.vertices))
        return {"".join(sorted(top)) for top in tops}

    assert (peaks(annealing.HOT), peaks(annealing.NOISY)) == ({"cd"}, {"acd"})
    assert all(len(peaks(p / 100)) == 1 for p in range(51, 72))
    assert all(peaks(p / 100) == {"acd", "bd"} for p in range(72, 101))
    assert anneal(graph, delta=annealing.DELTA).flips[-1].p < 0.72
    run = anneal(graph, delta=annealing.DELTA)
    assert 0.45 * 13 < max(run.bounds(list(range(1, run.last_step + 1)), 13)) < 0.5 * 13
    noisy = landscape(graph, annealing.NOISY)
    told = f"d has $F$ = {noisy[frozenset('d')]:.2f} and bd only {noisy[frozenset('bd')]:.2f}:"
    assert told in words("Noise removes the trap")


def test_the_hub_fills_and_empties_and_only_rounding_finds_the_optimum():
    graph = sample(constraint.GRAPH)
    run = anneal_matroid(graph, steps=constraint.SETS)
    assert run.state(1 / constraint.SETS).x["hub"] > 0
    assert run.state(constraint.T).x == dict.fromkeys(graph.vertices, 0.5) | {"hub": 0}
    assert {stage.complementary.value for stage in run.stages} == {cut(graph, ["hub"])}
    assert all(cut(graph, {"hub", v}) <= cut(graph, ["hub"]) for v in graph.vertices)
    assert len(run.rounding) == 1


def test_no_task_names_a_key_and_no_vertex_is_called_f():
    for stop in (stop for chapter in chapters() for stop in chapter.stops):
        assert not re.search(r"\bkeys?\b|→|click", stop.task), stop.title
        assert not re.search(r'names\W+\[[^]]*"f\\?"', json.dumps(stop.figure.data)), stop.title


def test_the_chain_of_lemma_3_3_descends_all_along_the_run():
    graph = guarantee.GRAPH
    data = boxes_data(graph)
    assert data["opt"] == optimum(graph)
    for moment in data["moments"]:
        p, held = moment["p"], dict(zip(graph.vertices, moment["held"], strict=True))

        def expected(p, held=held):
            x = {v: p if inside else 1 - p for v, inside in held.items()}
            return sum(e.weight * x[e.tails[0]] * (1 - x[e.heads[0]]) for e in graph.edges)

        slope = (expected(p + 0.01) - expected(p - 0.01)) / 0.02
        complement = cut(graph, (v for v in held if not held[v]))
        first, *_, last = moment["chain"]
        assert first == pytest.approx((1 - p) * slope)
        assert last == pytest.approx(data["opt"] - 2 * expected(p) - (2 * p - 1) * complement)
        assert all(above >= below - 1e-9 for above, below in pairwise(moment["chain"]))


def test_the_boxes_open_where_every_cell_and_every_line_counts():
    data = boxes_data(guarantee.GRAPH)
    moment = next(m for m in data["moments"] if m["p"] == pytest.approx(guarantee.EARLY))
    assert len(set(zip(moment["held"], data["optimum"], strict=True))) == 4
    assert all(above > below + 0.01 for above, below in pairwise([*moment["chain"], 0]))


def test_the_check_wins_only_once_it_leaves_out_e():
    for slide in slides("The check"):
        chances, found = slide["pictures"]
        searched = found["searched"]
        low = max(chances["x"][v] for v in searched)
        assert searched == [v for v, chance in enumerate(chances["x"]) if chance <= low]
        chosen = [name for name, x in zip("abcde", found["x"], strict=True) if x]
        assert (
            slide["right"]
            == (cut(sample("late-check"), chosen) == 18)
            == ({0, 2} <= set(searched) <= {0, 1, 2})
        )
    assert next(slide["label"] for slide in slides("The check") if slide["right"]) == "0.90"


def test_f_curves_upwards_along_the_pour_and_one_end_loses():
    line = [
        value for _, value in slides("Rounding")[0]["pictures"][1]["chart"]["lines"][0]["points"]
    ]
    graph = constraint.POURED_GRAPH
    assert (line[0], line[-1]) == (cut(graph, "b"), cut(graph, "a"))
    assert line[0] < line[len(line) // 2] < line[-1]
    rises = [after - before for before, after in pairwise(line)]
    assert all(earlier < later for earlier, later in pairwise(rises))


def test_the_low_cap_is_passed_and_no_stop_gives_away_the_next():
    low = re.search(r"= ([\d.]+) the curve peaks at ([\d.]+)\.", words("Suppose it is poor"))
    assert float(low[1]) < 7 / 18 < float(low[2])
    assert "0.39" not in words("Suppose it is poor")


def test_there_are_30_stops_and_each_chapter_ends_on_two_sentences():
    assert sum(len(chapter.stops) for chapter in chapters()) == 30
    assert [len(re.findall(r"\.(?: |$)", chapter.idea)) for chapter in chapters()] == [2] * 5
    assert "0.478 under a size limit, where the paper had 0.491" in chapters()[3].idea


def test_the_path_s_run_never_flips_after_the_first_step():
    graph = sample("near-half")
    assert len({flip.p for flip in anneal(graph).flips}) == 1
    assert all(cut(graph, {"a", "b"} ^ {v}) <= 51 for v in graph.vertices)


def test_only_the_helpers_flip_late_and_the_run_ends_below_the_paper_s_example():
    graph = record("slide").instance
    run = anneal(graph)
    value, opt = cut(graph, run.set), optimum(graph)
    assert f"holds the run to {value / opt:.4f} $OPT$" in words("No ties needed")
    assert value / opt < 17 / 35
    assert not {flip.vertex for flip in run.flips if flip.p > run.flips[0].p} & set("abcd")
    for slide in slides("No ties needed")[:4]:
        edges = [e for e in graph.edges if slide["label"].split()[1] not in (*e.tails, *e.heads)]
        rest = Instance.from_edges(edges, vertices=graph.vertices)
        got, best = cut(rest, anneal(rest).set), optimum(rest)
        assert slide["pictures"][0]["caption"] == f"The run gets **{got:g}** of {best:g}"
        assert got / best > 0.52


def test_every_link_leads_to_a_page_of_the_app():
    for chapter in json.loads(tour_json())["chapters"]:
        assert chapter["links"]
        for address in {address for _, address in chapter["links"]} - {PAPER_URL}:
            path, query = urlsplit(address)[2:4]
            assert path == "./" or (ROOT / f"pages/{path}.py").exists()
            assert set(parse_qs(query).get("sample", [])) <= set(SAMPLE_KEYS)


def test_the_site_keeps_its_names_and_links_only_within_itself_and_to_the_paper():
    pages = dict(site_pages(0))
    assert {"index.html", "figure-3.html", "committee.html", "planted-1000.html"} <= set(pages)
    onward = [chapter["links"] for chapter in json.loads(tour_json(site=True))["chapters"]]
    assert all(onward)
    addresses = {address for links in onward for _, address in links}
    addresses |= {found for page in pages.values() for found in re.findall('<a href="(.*?)"', page)}
    outside = {address for address in addresses if urlsplit(address).path not in pages}
    assert outside == {"https://arxiv.org/abs/1007.1632"}
