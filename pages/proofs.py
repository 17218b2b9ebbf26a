"""Why the guarantees are 0.41 and 0.325."""

from ui.frame.shell import page
from ui.frame.toolbar import switcher
from ui.proofs import curve, lemmas, results

TOPICS = {
    "curve": ("The proof's curve", curve.show),
    "lemmas": ("The lemmas on your graph", lemmas.show),
    "results": ("All the results", results.show),
}

with page("proofs") as this:
    chosen = switcher("topic", {key: label for key, (label, _) in TOPICS.items()})
    this.uses_graph = chosen == "lemmas"
    TOPICS[chosen][1]()
