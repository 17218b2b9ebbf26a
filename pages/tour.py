"""The guided tour."""

from core import sample
from ui.player import show_player
from ui.runs import unconstrained_run
from ui.shell import page
from ui.tour import tour_stops

with page("tour") as this:
    this.uses_graph = False
    graph = sample("figure-3")
    show_player(unconstrained_run(graph), stops=tour_stops(graph))
