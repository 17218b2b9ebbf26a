"""Tell a text's format from its content."""

import re
from collections.abc import Sequence

from ...errors import InputError
from ...support.text import quoted
from ..common.lexer import CONNECTOR, QUOTED, direction_of, is_balanced, masked
from ..common.lines import opening_comments
from ..graphs.graph6 import is_marked_graph6
from ..graphs.lgl import is_lgl
from ..graphs.tgf import is_tgf
from ..tables.headers import endpoint_columns
from ..tables.matrix_market import banner_in
from ..text.networkx_list import ATTRIBUTES
from ..text.statements import ambiguous_connector
from ..text.typed import MARKER

_HEAD = 100_000
_JSON = re.compile(r'(?:\s++|//[^\n]*+)*+(\{\s*+(["\'}]|/[/*]|\w+\s*:|$)|\[\s*+[\[{\]])')
_XML_ROOT = re.compile(r"\s*+(?:(?:<\?.*?\?>|<!--.*?-->)\s*+)*+<(?:!DOCTYPE\s+)?([\w:.-]+)", re.S)
_DOT_GAP = r"(?:\s++|//[^\n]*+|\#[^\n]*+|/\*.*?\*/)*+"
_DOT = re.compile(
    rf"{_DOT_GAP}(?:strict\b{_DOT_GAP})?(?:di)?graph\b{_DOT_GAP}(?:{QUOTED}|[^\s{{\[=]++)?{_DOT_GAP}\{{"
    r"(?!\}\s*\S|')",
    re.IGNORECASE | re.DOTALL,
)
_GML = re.compile(
    r'(?:\s++|[#%][^\n]*+|(?!graph\s*\[)\w++[ \t]++(?:"[^"]*+"|[^\s\[]++))*+graph\s*+\[(?!\s*+\{)',
    re.I,
)
_PAJEK = re.compile(r"\*\s*(vertices|network|partition|vector|arcs|edges)\b", re.IGNORECASE)
_DIMACS = re.compile(r"p\s+[a-z]\w*\s+\d+\s+\d+$", re.IGNORECASE)
_MERMAID = re.compile(r"(?:(?:graph|flowchart)\s+(?:T[BD]|BT|LR|RL)|flowchart)\s*(?:;|$|%%)")
# A line of a program, or of a definition, that opens a bracket where a table would have a name.
_OPENS_BRACKET = re.compile(
    r"(?:>>> |(?:In|Out) ?\[\d+\]:?=? ?)?(?:\w++: )?(?:\w++ ?= ?\w++[,;] ?)*+"
    r"\$*+(?:(?:[\w. *&<>\[\]()$]|(?<=\w),(?= ?\w++>)){1,60}?(?:=|:=?|<-)\s*+)?"
    r"(?:\\left)?\\?(?!\[,1\]|\[\d++,\])(?:[\[{(⟨]|<\w++, ?\w|[\w.]++[(\[])"
)
_SPACED_CONNECTOR = re.compile(rf"\s{CONNECTOR.pattern}(?:\s|$)")
_UNSUPPORTED = (
    (re.compile(r"dl\b\s*,?\s*(n\s*=|$)", re.IGNORECASE), "a UCINET DL file"),
    (re.compile(r"nodedef>", re.IGNORECASE), "a GDF file"),
    (re.compile(r"\*node data", re.IGNORECASE), "a VNA file"),
    (re.compile(r"version https://git-lfs"), "a Git LFS pointer, not the file that it stands for"),
    (re.compile(r"\{\\rtf"), "a rich text document"),
)


def is_json(text: str) -> bool:
    return bool(_JSON.match(text))


def is_bracketed(text: str, lines: Sequence[str]) -> bool:
    """Whether the text may be one literal or several. The parser has the last word."""
    if is_json(text):
        return True
    opens = any(_OPENS_BRACKET.match(masked(line[:1000])) for line in lines[:6])
    return opens and not is_header(lines[0])


def signed_format(text: str, lines: Sequence[str], suffix: str) -> str | None:
    """The format, if the text bears the signature of one."""
    if MARKER in opening_comments(text):
        return "typed"
    if banner_in(text):
        return "mtx"
    head = text[:_HEAD]
    if format := _xml_format(head):
        return format
    if _DOT.match(head):
        return "dot"
    if _GML.match(head):
        return "gml"
    if any(map(_MERMAID.match, lines[:5])):
        return "mermaid"
    if is_marked_graph6(text):
        return "graph6"
    if any(map(_PAJEK.match, lines[:5])):
        return "pajek"
    if any(map(_DIMACS.match, [line for line in lines if line[0] not in "cC"][:3])):
        return "dimacs"
    for pattern, what in _UNSUPPORTED:
        if lines and pattern.match(lines[0]):
            raise InputError(f"This is {what}. Save the graph as CSV, GraphML or GML.")
    return "tgf" if is_tgf(text) else "lgl" if is_lgl(text, suffix) else None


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


def is_typed(lines: Sequence[str]) -> bool:
    """Whether the lines with arrows outnumber the lines that are rows of a table."""
    if ambiguous_connector(lines):
        return True
    if any(map(is_header, lines[:20])):
        return False
    bare = [masked(line) for line in lines]
    spaced = any(map(_SPACED_CONNECTOR.search, bare))
    arrows = rows = 0
    for line in bare:
        start, *rest = CONNECTOR.split(line, 1)
        if (ATTRIBUTES.search(line) and not rest) or re.search(r"\w\t\w", start):
            rows += 1
        elif _has_arrow(line):
            arrows += 1
        elif not line.endswith(":") and not line.lower().startswith(("vertices", "nodes")):
            rows += bool(re.search(r"[,;\t]|^\d+ +\d" if spaced else r"[,;\s]", line))
    return arrows > 0 and arrows >= rows


def _has_arrow(line: str) -> bool:
    """Whether a line has an edge. Two dashes at a cell's edge are a missing value or a rule."""
    sides = [side.strip() for side in CONNECTOR.split(line, 100)[::2]]
    if not (arrow := CONNECTOR.search(line)):
        return False
    if direction_of(arrow[0]) != "--" and not sides[0].endswith((",", ";")):
        return True
    return all(side and side[0] not in ",;|-" and side[-1] not in ",|" for side in sides)


def is_header(line: str) -> bool:
    cells = re.split(r"[,;\t|]" if re.search(r"[,;\t|]", line) else " ", line[:1000])
    return endpoint_columns(cells) is not None and not CONNECTOR.search(line)


def is_networkx_list(lines: Sequence[str]) -> bool:
    """Whether most lines are two names and a dict, and are not a key and its value."""
    found = (ATTRIBUTES.search(line) for line in lines[:20] if line.endswith("}"))
    pairs = [x.string[: x.start()].rstrip() for x in found if x]
    marked = sum(is_balanced(x) and not CONNECTOR.search(x) for x in pairs if x[-1:] not in ":=")
    return 2 * marked > len(lines[:20]) and not is_header(lines[0])
