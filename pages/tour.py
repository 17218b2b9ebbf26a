"""The guided tour."""

from core import sample
from ui.frame.shell import page
from ui.tour.stops import tour_stops
from ui.widgets.player import show_player
from ui.work.runs import unconstrained_run

with page("tour") as this:
    this.uses_graph = False
    graph = sample("figure-3")
    show_player(unconstrained_run(graph), stops=tour_stops(graph))
