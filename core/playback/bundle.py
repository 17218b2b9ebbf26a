"""Links the ES modules of static/ into one script, which needs no server and no further request."""

import re
from pathlib import Path

from ..support import STATIC, shared_cache

_IMPORT = re.compile(r'^import (\{(?:\s*\w+,)*\s*\w*\s*\}) from "([^"]+)";$', re.MULTILINE)
_EXPORT = re.compile(r"^export ((?:async )?(?:function|class|const) (\w+)\b(?!\$))", re.MULTILINE)
_MODULE_SYNTAX = re.compile(r"^ *(?:import|export)\b(?!:).*|^[^*\n]*\bimport[(.].*", re.MULTILINE)
_SHEET = re.compile(r'^@import "([^"]+)";$', re.MULTILINE)


@shared_cache
def script(entry: str) -> str:
    """An expression whose value holds the exports of the entry module.

    Modules may use only `import { a, b } from "./c.js";` and `export function|class|const`.
    """
    names: dict[Path, str] = {}
    parts: list[str] = []
    open_modules: set[Path] = set()

    def link(path: Path) -> str:
        if path in open_modules:
            raise SyntaxError(f"{path.name} imports itself, by way of other modules.")
        if path not in names:
            open_modules.add(path)
            source = _IMPORT.sub(
                lambda found: f"const {found[1]} = {link((path.parent / found[2]).resolve())};",
                path.read_text(encoding="utf-8"),
            )
            open_modules.remove(path)
            exported = ", ".join(found[2] for found in _EXPORT.finditer(source))
            body = _EXPORT.sub(r"\1", source)
            if unsupported := _MODULE_SYNTAX.search(body):
                raise SyntaxError(f"{path.name}: the bundler does not support “{unsupported[0]}”.")
            names[path] = f"module{len(names)}"
            parts.append(f"const {names[path]} = (() => {{\n{body}return {{ {exported} }};\n}})();")
        return names[path]

    result = link(STATIC / entry)
    return "\n".join(['(() => {\n"use strict";', *parts, f"return {result};\n}})()"])


@shared_cache
def styles(*sheets: str) -> str:
    """The sheets as one text. Those at the top of static/ may `@import "folder/part.css";`."""
    text = "\n".join((STATIC / sheet).read_text(encoding="utf-8") for sheet in sheets)
    return _SHEET.sub(lambda found: styles(found[1]), text)


@shared_cache
def colour(name: str) -> str:
    """The light theme's colour for a meaning. The style sheet gives it before the dark one's.

    >>> colour("paper")
    '#ffffff'
    """
    return str(re.findall(rf"--sa-{name}:[^;#]*(#\w+)", styles("theme.css"))[0])
