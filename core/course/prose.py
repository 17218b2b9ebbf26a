"""The product's own text as HTML. static/common/typeset.js does the same in the browser."""

import re
from html import escape

PAPER_URL = "https://arxiv.org/abs/1007.1632"

_MARK = re.compile(
    r"\$(?P<formula>[^$]+)\$"
    r"|\[\[(?P<shown>[^]|]+)(?:\|(?P<term>[^]]+))?\]\]"
    r"|\*\*(?P<bold>.+?)\*\*"
    r"|\[(?P<label>[^][]+)\]\((?P<address>[^)\s]+)\)"
)
_TOKEN = re.compile(r"([_^])(?:\{([^}]*)\}|(.))|(OPT|max|min|&\w+;)|([A-Za-zĀα-ωℓ]\u0304?)")


class Verbatim(str):
    """Text in which nothing is a mark, such as a user's names."""


def marked(*parts: str) -> str:
    """HTML for text with $formulas$, [[terms]], [[shown|term]], **bold** and [links](address).

    A link to @name points at the part of the Tour's figure that has this name.

    >>> print(marked("Two [[cuts|cut]] of ", Verbatim("$<a>$")))
    Two <span data-term="cut">cuts</span> of $&lt;a&gt;$
    >>> print(marked("$P_t$"))
    <span class="sa-math"><var>P</var><sub><var>t</var></sub></span>
    """
    return "".join(
        escape(part) if isinstance(part, Verbatim) else _MARK.sub(_mark, _escaped(part))
        for part in parts
    )


def _escaped(text: str) -> str:
    """Text as HTML, in which no line breaks at an equals sign."""
    return escape(text, quote=False).replace(" = ", "\u00a0=\u00a0")


def _mark(found: re.Match[str]) -> str:
    if found["formula"]:
        return f'<span class="sa-math">{_formula(found["formula"])}</span>'
    if found["shown"]:
        term = found["term"] or found["shown"]
        return f'<span data-term="{term}">{_MARK.sub(_mark, found["shown"])}</span>'
    if found["bold"]:
        return f"<b>{_MARK.sub(_mark, found['bold'])}</b>"
    if found["address"].startswith("@"):
        label = _MARK.sub(_mark, found["label"])
        return f'<span data-points="{found["address"][1:]}" tabindex="0">{label}</span>'
    outside = ' target="_blank" rel="noopener"' if "://" in found["address"] else ""
    return f'<a href="{found["address"]}"{outside}>{found["label"]}</a>'


def _formula(escaped: str) -> str:
    return _TOKEN.sub(_token, escaped)


def _token(found: re.Match[str]) -> str:
    script, group, single, _, letter = found.groups()
    if script:
        tag = "sub" if script == "_" else "sup"
        return f"<{tag}>{_formula(single or group)}</{tag}>"
    return f"<var>{letter}</var>" if letter else found[0]
