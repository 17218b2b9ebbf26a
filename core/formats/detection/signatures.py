"""Tell a text's format from its content."""

import re
from itertools import islice

from ...errors import InputError
from ...support.text import quoted
from ..common.lines import content_lines, opening_comments
from ..graphs.native import FORMAT_NAME
from ..tables.headers import endpoint_columns
from ..tables.matrix_market import BANNER
from ..text.networkx_list import ATTRIBUTES
from ..text.typed import CONNECTOR, MARKER, QUOTED

_HEAD = 100_000
_JSON = re.compile(r'(?:\s++|//[^\n]*+)*+(\{\s*+(["\'}]|/[/*]|\w+\s*:|$)|\[\s*+[\[{\]])')
_XML_ROOT = re.compile(r"\s*+(?:(?:<\?.*?\?>|<!--.*?-->)\s*+)*+<(?:!DOCTYPE\s+)?([\w:.-]+)", re.S)
_DOT_GAP = r"(?:\s++|//[^\n]*+|\#[^\n]*+|/\*.*?\*/)*+"
_DOT = re.compile(
    rf"{_DOT_GAP}(?:strict\b{_DOT_GAP})?(?:di)?graph\b{_DOT_GAP}(?:{QUOTED}|[^\s{{]++)?{_DOT_GAP}\{{"
    r"(?!\}\s*\S|')",
    re.IGNORECASE | re.DOTALL,
)
_GML = re.compile(
    r'(?:\s++|[#%][^\n]*+|(?!graph\s*\[)\w++[ \t]++(?:"[^"]*+"|[^\s\[]++))*+graph\s*+\[', re.I
)
_PAJEK = re.compile(r"\*\s*(vertices|network|partition|vector|arcs|edges)\b", re.IGNORECASE)
_DIMACS = re.compile(r"p\s+[a-z]\w*\s+\d+\s+\d+$", re.IGNORECASE)
_CONNECTOR = re.compile(CONNECTOR)
_SPACED_CONNECTOR = re.compile(rf"\s(?:{CONNECTOR})(?:\s|$)")
_QUOTED = re.compile(QUOTED)
_UNSUPPORTED = (
    (re.compile(r"dl\b\s*,?\s*(n\s*=|$)", re.IGNORECASE), "a UCINET DL file"),
    (re.compile(r"nodedef>", re.IGNORECASE), "a GDF file"),
    (re.compile(r"\*node data", re.IGNORECASE), "a VNA file"),
    (re.compile(r"version https://git-lfs"), "a Git LFS pointer, not the file that it stands for"),
    (re.compile(r"\{\\rtf"), "a rich text document"),
)


def is_json(text: str) -> bool:
    return bool(_JSON.match(text))


def json_format(value: object) -> str:
    if isinstance(value, dict):
        if value.get("format") == FORMAT_NAME or _has_native_edges(value):
            return "native"
        if "incidences" in value or "network-type" in value:
            return "hif"
    return "node-link"


def _has_native_edges(document: dict[str, object]) -> bool:
    edges = document.get("edges")
    return isinstance(edges, list) and any(isinstance(e, dict) and "tails" in e for e in edges[:1])


def text_format(text: str) -> str | None:
    """The format of a text that is not JSON, or None if it is rows of cells."""
    comments = opening_comments(text)
    if MARKER in comments:
        return "typed"
    if any(map(BANNER.match, comments)):
        return "mtx"
    head = text[:_HEAD]
    if format := _xml_format(head):
        return format
    if _DOT.match(head):
        return "dot"
    if _GML.match(head):
        return "gml"
    lines = [line for _, line in islice(content_lines(text), 2000)]
    if any(map(_PAJEK.match, lines[:5])):
        return "pajek"
    if any(map(_DIMACS.match, [line for line in lines if line[0] not in "cC"][:3])):
        return "dimacs"
    for pattern, what in _UNSUPPORTED:
        if lines and pattern.match(lines[0]):
            raise InputError(f"This is {what}. Save the graph as CSV, GraphML or GML.")
    return "typed" if _is_typed(lines) else None


def _xml_format(head: str) -> str | None:
    root = _XML_ROOT.match(head)
    name = root[1].rpartition(":")[2].lower() if root else ""
    if name in ("graphml", "gexf"):
        return name
    if name == "html":
        raise InputError("This is a web page. Download the raw file instead.")
    if not head.lstrip().startswith(("<?xml", "<!")):
        return None
    for format in ("graphml", "gexf"):
        if f"<{format}" in head:
            return format
    if "<!ENTITY" in head:
        return "graphml"  # Its reader refuses entities by name.
    raise InputError(f"The XML is {quoted(name or 'empty')}, not GraphML or GEXF.")


def _is_typed(lines: list[str]) -> bool:
    """Whether the lines with arrows outnumber the lines that are rows of a table."""
    if any(_is_header(line) for line in lines[:20]):
        return False
    bare = [_QUOTED.sub("q", line[:1000]) for line in lines]
    spaced = any(map(_SPACED_CONNECTOR.search, bare))
    arrows = rows = 0
    for line in bare:
        if ATTRIBUTES.search(line) or re.search(r"\w\t\w", line):
            rows += 1
        elif _has_arrow(line):
            arrows += 1
        else:
            rows += bool(re.search(r"[,;\t]|^\d+ +\d" if spaced else r"[,;\s]", line))
    return arrows > 0 and arrows >= rows


def could_be_a_table(text: str) -> bool:
    """Whether typed text could also be CSV with an arrow in a later column, as in `a,b,a->b`."""
    lines = [line for _, line in islice(content_lines(text), 2000)]
    return bool(lines) and all(re.match(r"[^,>→]+,[^\s,>→][^,>→]*,", line) for line in lines)


def _has_arrow(line: str) -> bool:
    """Two dashes at the edge of a cell are a missing value or a rule, not an edge."""
    sides = [side.strip() for side in _CONNECTOR.split(line)]
    if len(sides) < 2:
        return False
    if re.search("[>→]", line) and not sides[0].endswith((",", ";")):
        return True
    return all(side and side[0] not in ",;|-" and side[-1] not in ",|" for side in sides)


def _is_header(line: str) -> bool:
    cells = re.split(r"[,;\t|]" if re.search(r"[,;\t|]", line) else " ", line[:1000])
    return endpoint_columns(cells) is not None and not _CONNECTOR.search(line)


def is_networkx_list(text: str) -> bool:
    lines = [line for _, line in islice(content_lines(text), 20)]
    marked = sum(line.endswith("}") and bool(ATTRIBUTES.search(line)) for line in lines)
    return 2 * marked > len(lines) and not _is_header(lines[0])
