"""Write static/playback.d.ts from the classes in core/playback/schema.py."""

import ast

from core.support import ROOT, STATIC

TARGET = STATIC / "playback.d.ts"
_PLAIN = {"int": "number", "float": "number", "str": "string", "bool": "boolean"}


def declarations() -> str:
    source = (ROOT / "core" / "playback" / "schema.py").read_text(encoding="utf-8")
    classes = [node for node in ast.parse(source).body if isinstance(node, ast.ClassDef)]
    heading = "// Written by scripts/write_types.py. core/playback/schema.py explains the fields.\n"
    return "\n".join([heading, *map(_interface, classes)])


def _interface(node: ast.ClassDef) -> str:
    base = ast.unparse(node.bases[0])
    fields = "".join(
        f"  {ast.unparse(field.target)}: {_type(field.annotation)};\n"
        for field in node.body
        if isinstance(field, ast.AnnAssign)
    )
    return (
        f"interface {node.name}{'' if base == 'TypedDict' else f' extends {base}'} {{\n{fields}}}\n"
    )


def _type(node: ast.expr) -> str:
    match node:
        case ast.Name(name):
            return _PLAIN.get(name, name)
        case ast.Constant(None):
            return "null"
        case ast.Constant(str(text)):
            return f'"{text}"'
        case ast.BinOp(left, ast.BitOr(), right):
            return f"{_type(left)} | {_type(right)}"
        case ast.Subscript(ast.Name(kind), inner):
            parts = list(map(_type, inner.elts if isinstance(inner, ast.Tuple) else [inner]))
            listed = ", ".join(parts)
            forms = {
                "list": f"Array<{listed}>",
                "dict": f"Record<{listed}>",
                "tuple": f"[{listed}]",
            }
            return " | ".join(parts) if kind == "Literal" else forms[kind]
    raise ValueError(f"No TypeScript for {ast.unparse(node)}")


if __name__ == "__main__":
    TARGET.write_text(declarations(), encoding="utf-8", newline="\n")
