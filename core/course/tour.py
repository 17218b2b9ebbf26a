"""The whole Tour, for the app and the static site alike."""

from ..playback.encoding import Json, dumps
from ..support import shared_cache
from .chapters import annealing, constraint, failure, guarantee, hardness
from .lesson import Chapter

SHEETS = ("theory/theory.css", "course/tour.css")


@shared_cache
def chapters() -> tuple[Chapter, ...]:
    return tuple(part.chapter() for part in (annealing, constraint, guarantee, hardness, failure))


@shared_cache
def tour_json(*, site: bool = False) -> str:
    """What static/course/tour.js plays. With `site`, links lead to the static site's pages."""
    figures = list(dict.fromkeys(stop.figure for chapter in chapters() for stop in chapter.stops))

    def encoded(chapter: Chapter) -> Json:
        links = [(link.label, link.site if site else link.app) for link in chapter.links]
        return {
            "title": chapter.title,
            "stops": [
                {**vars(stop), "figure": figures.index(stop.figure)} for stop in chapter.stops
            ],
            "linked": chapter.linked or list(range(1, len(chapter.stops) + 1)),
            "idea": chapter.idea,
            "links": [(label, address) for label, address in links if address],
        }

    return dumps({"chapters": list(map(encoded, chapters())), "figures": list(map(vars, figures))})
