"""What the statements of a pasted program or a textbook's definition name and build."""

import re
from typing import Any

from ...errors import InputError
from ...support.text import quoted
from .brackets import Arrow, Braces, Call, Parens, Tagged, parse_brackets

_CONTAINER = re.compile(
    r"(?:as)?array|matrix|tensor|list|sorted|(?:frozen)?set|c|(?:default|ordered)?dict|\w*view"
    r"|(?:u?int|float|str_)\d*|dataframe|dataset"
)
_PAIR = ("edge", "arc", "link", "directededge", "tuple", "pair", "w", "weight", "cost")
_GRAPH = re.compile(r"(?:multi)?(?:di)?(?:hyper)?graph|adjacencygraph|from_numpy_array")
_LOOKS = re.compile(r"print|draw\w*|show|plot|figure|disp")
_SETTINGS = ("dtype", "shape", "device", "size")
_ADDITION = re.compile(r"add(?:_?edge|_node|_vertex|_(?:weighted_edges|edges|nodes)_from)")
_TYPES = ("int", "long", "float", "double", "bool", "boolean", "string")
# A line at a prompt that only asks for a value. The answer is below it.
_QUESTION = re.compile(
    r"^(?:>>>?|In ?\[\d+\]:) (?![\[({]|.*(?:=|<-|\.add))[^\n]*+(?=\n)", re.MULTILINE
)
_BULLET = re.compile(r"^ *+(?:[-*•]|\d{1,4}[.)]) (?=[({])", re.MULTILINE)
_TEMPLATE = re.compile(r"^(?:std::)?\w++<[\w<>:, ]*> (?=\w++ ?=)", re.MULTILINE)
_RANGE = re.compile(
    r"\{([a-z]_?|)([01]),(?: ?\1[12],){0,2} ?(?:\.\.\.|…|\\l?dots) ?, ?\1(\d{1,4})\b"
)
_MAX_TIDIED_LENGTH = 1_000_000
_UNNAMED = "edges"


def named_values(text: str) -> dict[str, Any]:
    """Each name with its value. Items that follow with no name of their own join the last one.

    >>> named_values("G = (V, E) where V = {1, 2}\\nE: (1, 2), (2, 1)")
    {'V': [1, 2], 'E': [[1, 2], [2, 1]]}
    """
    program = _Program()
    for item in parse_brackets(_tidied(text)):
        program.take(item)
    values = {name: run[0] if len(run) == 1 else run for name, run in program.runs.items() if run}
    for name, added in program.added.items():
        if not any(added == value for value in values.values()):
            values[name if name not in values else f"added {name}"] = added
    for name, value in list(values.items()):
        if type(value) is Parens and all(isinstance(v, str) and v in values for v in value):
            del values[name]
    return values


def _tidied(text: str) -> str:
    """Drop questions, bullets, C++ types and LaTeX's braces, and write out a range in full."""
    if len(text) > _MAX_TIDIED_LENGTH:
        return text
    text = _TEMPLATE.sub("", _BULLET.sub("", _QUESTION.sub("", text)))
    return _RANGE.sub(_spelled_out, re.sub(r"_\{(\w+)\}", r"_\1", text), count=1)


def _spelled_out(found: re.Match[str]) -> str:
    return "{" + ", ".join(f"{found[1]}{n}" for n in range(int(found[2]), int(found[3]) + 1))


class _Program:
    def __init__(self) -> None:
        self.runs: dict[str, list[Any]] = {}
        self.added: dict[str, list[Any]] = {}
        self._name = _UNNAMED

    def take(self, item: Any) -> None:
        if type(item) is Arrow and item.kind == "<-" and isinstance(item.left, str):
            item = Tagged(item.left, item.right)  # R's assignment.
        if type(item) is Arrow:
            raise InputError("An arrow stands outside the brackets.")
        if type(item) is Tagged and type(item.value) is Tagged and _assigned(item.value.key):
            item = item.value  # A heading, as in `Input: n = 3`.
        if type(item) is Tagged and (name := _assigned(item.key)) is not None:
            if self.runs.get(name):
                raise InputError(f"{quoted(name)} is given twice.")
            self._name, item = name, item.value
        if type(item) is Call and self._run(item):
            return
        if item not in (".", "and", "where", "with") or self._name not in self.runs:
            self.runs.setdefault(self._name, []).append(plain(item))

    def _run(self, call: Call) -> bool:
        """Whether the call is a statement, and not a value."""
        name = _short_name(call)
        if _GRAPH.fullmatch(name):
            self._construct(name, call.arguments)
        elif _ADDITION.fullmatch(name):
            arguments = _arguments(call)
            added = self.added.setdefault("edges" if "edge" in name else "vertices", [])
            if name.endswith("from") and arguments:
                first = self._looked_up(arguments[0])
                if not isinstance(first, list) or len(arguments) > 1:
                    raise InputError(f"{quoted(call.name)} needs one list, written out.")
                added += first
            else:
                added += [Parens(arguments)] if "edge" in name else arguments[:1]
        else:
            return bool(_LOOKS.fullmatch(name)) or (name in _TYPES and not call.arguments)
        return True

    def _looked_up(self, value: Any) -> Any:
        return self.runs[value][0] if isinstance(value, str) and self.runs.get(value) else value

    def _construct(self, name: str, arguments: list[Any]) -> None:
        is_mathematica = any(type(argument) is Braces for argument in arguments)
        if "graph" in name and not is_mathematica:
            self.runs["directed"] = ["di" in name]
        given = [a for a in arguments if isinstance(a, list | dict | Call)]
        roles = ("source", "target", "weight") if not is_mathematica else ("vertices", "edges")
        for role, value in zip(roles if len(given) > 1 else ("edges",), given, strict=False):
            self.runs[role] = [plain(value)]
        for option in arguments:
            if type(option) is Arrow and option.left == "EdgeWeight":
                self.runs["weights"] = [plain(option.right)]


def _assigned(key: Any) -> str | None:
    """The name in `const edges =`, `V(G) =` or `int g[3][3] =`. `adj[0] =` names vertex 0."""
    if type(key) is Call and _short_name(key) not in _PAIR:
        is_entry = len(key.arguments) == 1 and key.name.lower() not in ("v", "e")
        return str(key.arguments[0]) if is_entry else key.name
    if isinstance(key, str | int):
        return (str(key).split() or [""])[-1]
    return None


def _short_name(call: Call) -> str:
    return call.name.rpartition(".")[2].lower()


def _arguments(call: Call) -> list[Any]:
    """The arguments, with those that are named in one dict at the end."""
    named = [a for a in call.arguments if type(a) is Tagged]
    keywords = {str(a.key): plain(a.value) for a in named if a.key not in _SETTINGS}
    values = [plain(a) for a in call.arguments if type(a) is not Tagged]
    return [*values, keywords] if keywords else values


def plain(value: Any) -> Any:
    """Unwrap calls that only hold a value, such as `array(…)`, and refuse any other."""
    if isinstance(value, list):
        value[:] = [item if type(item) in (int, str, float) else plain(item) for item in value]
    elif isinstance(value, dict):
        value.update({key: plain(item) for key, item in value.items()})
    elif type(value) is Tagged:
        return Tagged(plain(value.key), plain(value.value))
    elif type(value) is Call:
        return _unwrapped(value)
    return value


def _unwrapped(call: Call) -> Any:
    name, arguments = _short_name(call), _arguments(call)
    if name == "c" and len(arguments) > 1:
        return arguments
    if _CONTAINER.fullmatch(name) and name != "c" and len(arguments) <= 1:
        return arguments[0] if arguments else []
    if name in (*_PAIR, "undirectededge") and len(arguments) > 1:
        return Braces(arguments) if name == "undirectededge" else Parens(arguments)
    if len(arguments) == 1 and type(arguments[0]) in (int, float) and name != "range":
        return Tagged(call.name, arguments[0])  # A neighbour with its weight: b(3).
    raise InputError(f"{quoted(call.name + '(…)')} would have to be run. Paste its result.")
