"""A small XML tree that keeps line numbers, ignores namespaces and allows no entities."""

import re
from collections.abc import Container, Iterator
from dataclasses import dataclass, field
from xml.parsers import expat

from ...errors import InputError, LimitError
from .draft import Draft
from .network import MAX_DEPTH

_DECLARATION = re.compile(r"\s*<\?xml\s[^>]*>")


@dataclass(slots=True)
class Element:
    tag: str
    attributes: dict[str, str]
    line: int
    children: list["Element"] = field(default_factory=list)
    pieces: list[str] = field(default_factory=list)

    @property
    def text(self) -> str:
        return "".join(self.pieces).strip()

    def each(self, tag: str) -> list["Element"]:
        return [child for child in self.children if child.tag == tag]

    def descendants(self) -> Iterator["Element"]:
        """In document order."""
        pending = self.children[::-1]
        while pending:
            element = pending.pop()
            yield element
            pending += element.children[::-1]

    def required(self, name: str) -> str:
        if name not in self.attributes:
            raise InputError(f"Line {self.line}: <{self.tag}> has no “{name}”.")
        return self.attributes[name]


def parse_xml(text: str, tags: Container[str]) -> Element:
    """A root that holds the elements with these tags; the others pass their children up."""
    parser = expat.ParserCreate()
    parser.buffer_text = True
    stack = [Element("", {}, 1)]

    def start(name: str, attributes: dict[str, str]) -> None:
        element = stack[-1]
        if (tag := name.rpartition(":")[2].lower()) in tags:
            element = Element(tag, attributes, parser.CurrentLineNumber)
            stack[-1].children.append(element)
        stack.append(element)
        if len(stack) > MAX_DEPTH:
            line = parser.CurrentLineNumber
            raise LimitError(f"Line {line}: elements nest deeper than {MAX_DEPTH} levels.")

    def characters(data: str) -> None:
        if stack[-1].pieces or not data.isspace():
            stack[-1].pieces.append(data)

    def doctype(_name: str, _system: str | None, _public: str | None, has_subset: bool) -> None:
        if has_subset:
            raise LimitError(
                f"Line {parser.CurrentLineNumber}: XML entities and other declarations are not "
                "allowed, since they can expand without limit."
            )

    parser.StartElementHandler = start
    parser.EndElementHandler = lambda _: stack.pop()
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


def first_graph(root: Element, draft: Draft) -> Element:
    graphs = root.each("graph")
    if not graphs:
        raise InputError("The file has no <graph> element.")
    if len(graphs) > 1:
        draft.note(f"Read the first of {len(graphs)} graphs.")
    return graphs[0]
