"""A small XML tree that keeps line numbers, ignores namespaces and allows no entities."""

import re
from collections.abc import Callable, Container, Iterator, Sequence
from dataclasses import dataclass, field
from xml.parsers import expat

from ...errors import InputError, LimitError
from ...model.limits import MAX_ENDPOINTS, check_limit
from .draft import Draft
from .network import MAX_DEPTH

_DECLARATION = re.compile(r"\s*<\?xml\s[^>]*>")
_MAX_ELEMENTS = 2 * MAX_ENDPOINTS
_STRETCH = 1_000_000
_MAX_KEPT = 1_000_000
_MAX_ATTRIBUTES = 5_000_000


@dataclass(slots=True)
class Element:
    tag: str
    attributes: dict[str, str]
    line: int
    children: list["Element"] = field(default_factory=list)
    pieces: list[str] = field(default_factory=list)
    holds_graph: bool = False

    @property
    def text(self) -> str:
        return "".join(self.pieces).strip()

    def each(self, tag: str) -> list["Element"]:
        return [child for child in self.children if child.tag == tag]

    def descendants(self) -> Iterator["Element"]:
        """Every element below this one, in document order."""
        pending = self.children[::-1]
        while pending:
            element = pending.pop()
            yield element
            pending += element.children[::-1]

    def required(self, name: str) -> str:
        if name not in self.attributes:
            raise InputError(f"Line {self.line}: <{self.tag}> has no “{name}”.")
        return self.attributes[name]


def parse_xml(
    text: str, tags: Container[str], take: Callable[[Element, Sequence[Element]], bool]
) -> Element:
    """A root that holds the elements with these tags; the others pass their children up.

    `take` sees each of them, with its ancestors, as it closes. What it takes leaves the tree.
    """
    check_limit(text.count("<") - text.count("</"), _MAX_ELEMENTS, "XML elements")
    check_limit(text.count("="), _MAX_ATTRIBUTES, "XML attributes")
    for start_at in range(0, len(text), _STRETCH):
        if text.find("<", start_at, start_at + _STRETCH) < 0:
            signs = text.count("=", start_at, start_at + _STRETCH)
            check_limit(signs, 10_000, "attributes in a tag")
    parser = expat.ParserCreate(intern=None)
    parser.buffer_text = True
    stack = [Element("", {}, 1)]
    kept = [0]

    def start(name: str, attributes: dict[str, str]) -> None:
        element, size = stack[-1], kept[-1]
        if (tag := name.rpartition(":")[2].lower()) in tags:
            element = Element(tag, attributes, parser.CurrentLineNumber)
            size += 1 + len(attributes) // 4
            check_limit(size, _MAX_KEPT, "XML elements that are not edges")
        stack.append(element)
        kept.append(size)
        if len(stack) > MAX_DEPTH:
            line = parser.CurrentLineNumber
            raise LimitError(f"Line {line}: elements nest deeper than {MAX_DEPTH} levels.")

    def end(_name: str) -> None:
        element, size = stack.pop(), kept.pop()
        if element is stack[-1]:
            kept[-1] = size
        elif not take(element, stack):
            stack[-1].children.append(element)
            kept[-1] = size
            stack[-1].holds_graph |= element.tag == "graph"

    def characters(data: str) -> None:
        if stack[-1].pieces or not data.isspace():
            stack[-1].pieces.append(data)

    def doctype(_name: str, _system: str | None, _public: str | None, has_subset: bool) -> None:
        if has_subset:
            cause = "XML entities and other declarations can expand without limit"
            raise LimitError(f"Line {parser.CurrentLineNumber}: {cause}, and are not allowed.")

    parser.StartElementHandler = start
    parser.EndElementHandler = end
    parser.CharacterDataHandler = characters
    parser.StartDoctypeDeclHandler = doctype
    # The text is decoded already, and a blank line above the declaration would be an error.
    if declaration := _DECLARATION.match(text):
        text = "\n" * declaration[0].count("\n") + text[declaration.end() :]
    try:
        parser.Parse(text, True)
    except expat.ExpatError as error:
        cause = expat.ErrorString(error.code)
        raise InputError(f"Line {error.lineno}: this is not valid XML ({cause}).") from None
    return stack[0]


def enclosing_graphs(ancestors: Sequence[Element]) -> list[Element]:
    """The graphs round an element, outermost first. None count after the file's first graph."""
    if ancestors[0].holds_graph:
        return []
    return [element for element in ancestors if element.tag == "graph"]


def first_graph(root: Element, draft: Draft) -> Element:
    graphs = root.each("graph")
    if not graphs:
        raise InputError("The file has no <graph> element.")
    if len(graphs) > 1:
        draft.note(f"Read the first of {len(graphs)} graphs.")
    return graphs[0]
