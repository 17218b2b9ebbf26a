"""One HTML file with the player and a whole run, which opens from disk with no network."""

from html import escape

from ..model.instance import Instance
from ..objectives import OracleInstance
from ..optimum import Optimum
from ..run import Run
from .bundle import script, styles
from .encoding import Json, dumps
from .film import Film, make_film
from .optimum import optimum_data

PAPER = "Oveis Gharan and Vondrák, “Submodular Maximization by Simulated Annealing”"
_POLICY = "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:"


def standalone_player(instance: Instance, trace: Run, optimum: Optimum) -> str:
    return film_page(instance, make_film(instance, trace), optimum)


def film_page(
    instance: Instance,
    film: Film,
    optimum: Optimum,
    navigation: str = "",
    options: Json | None = None,
) -> str:
    """A page with one player, which opens as `options` say. `navigation` is trusted HTML."""
    subject = "Your function" if isinstance(instance, OracleInstance) else "Your graph"
    name, algorithm = instance.name or subject, f"Algorithm {film.trace.algorithm}"
    title, heading = f"{name}: {algorithm}", f"<bdi>{escape(name)}</bdi>: {algorithm}"
    scored = dumps(optimum_data(film, optimum))
    data = f'{{"film":{film.text},"optimum":{scored},"options":{dumps(options or {})}}}'
    # With no "<" in the data, no name can end the script element.
    data = data.replace("<", "\\u003c")
    return document(
        title,
        f"""<header><h1>{heading}</h1>
<p dir="auto">{escape(instance.description)}</p>{navigation}</header>
<main id="player"></main>
<script type="application/json" id="run">{data}</script>
<script>{script("player/standalone.js")}.start();</script>""",
    )


def document(title: str, body: str, *sheets: str) -> str:
    """A whole HTML document around a body. `sheets` are further style sheets in static/."""
    css = styles("theme.css", "player.css", "course/glossary.css", "standalone.css", *sheets)
    return f"""<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="{_POLICY}">
<link rel="icon" href="data:,">
<title>{escape(title)}</title>
<style>{css}</style>
</head>
<body class="sa">
{body}
<footer>Made with subanneal, after {PAPER}.</footer>
</body>
</html>
"""
