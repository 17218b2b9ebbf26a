"""Mutation testing: break the code in one small place at a time, and see whether a test fails.

    python -m scripts.mutate core/theory --tests tests/theory --sample 60 --seed 1

It works on a scratch copy. mutmut and Cosmic Ray do more, but this draws a seeded sample and
forks each run from a process that has the slow libraries loaded. It needs a system with fork.
"""

import argparse
import ast
import importlib
import os
import random
import shutil
import signal
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent
_PRELOADED = ("numpy", "scipy.optimize", "scipy.integrate", "scipy.sparse.csgraph", "igraph")
_NOT_COPIED = shutil.ignore_patterns(".*", "node_modules", "__pycache__", "*.gif")
_MAX_BYTES = 4 * 2**30
_OPERATORS: dict[type[ast.AST], type[ast.AST]] = {
    ast.Add: ast.Sub,
    ast.Sub: ast.Add,
    ast.Mult: ast.Div,
    ast.Div: ast.Mult,
    ast.FloorDiv: ast.Mult,
    ast.Pow: ast.Mult,
    ast.BitAnd: ast.BitOr,
    ast.BitOr: ast.BitAnd,
    ast.And: ast.Or,
    ast.Or: ast.And,
    ast.Lt: ast.GtE,
    ast.LtE: ast.Lt,
    ast.Gt: ast.LtE,
    ast.GtE: ast.Gt,
    ast.Eq: ast.NotEq,
    ast.NotEq: ast.Eq,
    ast.In: ast.NotIn,
    ast.NotIn: ast.In,
}
_NAMES = {"min": "max", "argmin": "argmax", "minimum": "maximum", "any": "all"}
_NAMES |= {second: first for first, second in _NAMES.items()}


class Mutant(NamedTuple):
    """A change to a file: the text `old`, from byte `begin` on, becomes `new`."""

    path: Path
    line: int
    begin: int
    old: str
    new: str

    def applied_to(self, source: bytes) -> bytes:
        end = self.begin + len(self.old.encode())
        return source[: self.begin] + self.new.encode() + source[end:]

    def __str__(self) -> str:
        old, new = (" ".join(text.split())[:70] for text in (self.old, self.new))
        return f"{self.path}:{self.line}: {old}  →  {new}"


def mutants_of(path: Path, source: bytes) -> Iterator[Mutant]:
    starts = [0]
    for line in source.splitlines(keepends=True):
        starts.append(starts[-1] + len(line))
    for node in _computing(ast.parse(source)):
        if (changed := _changed(node)) and node.end_lineno and node.end_col_offset:
            begin = starts[node.lineno - 1] + node.col_offset
            old = source[begin : starts[node.end_lineno - 1] + node.end_col_offset].decode()
            new = ast.unparse(changed)
            new = f"({new})" if isinstance(changed, ast.expr) else new
            yield Mutant(path, node.lineno, begin, old, new)


def _computing(parent: ast.AST) -> Iterator[ast.expr | ast.stmt]:
    """Every node but those of annotations, decorators and the wording of messages."""
    for field, value in ast.iter_fields(parent):
        if field in ("annotation", "returns", "decorator_list"):
            continue
        for node in value if isinstance(value, list) else [value]:
            if isinstance(node, ast.AST) and not isinstance(node, ast.JoinedStr | ast.Raise):
                if isinstance(node, ast.expr | ast.stmt):
                    yield node
                yield from _computing(node)


def _changed(node: ast.AST) -> ast.AST | None:
    def but(**fields: object) -> ast.AST:
        return type(node)(**{**dict(ast.iter_fields(node)), **fields})

    match node:
        case ast.BinOp(op=op) | ast.BoolOp(op=op) | ast.AugAssign(op=op) if type(op) in _OPERATORS:
            return but(op=_OPERATORS[type(op)]())
        case ast.Compare(ops=[first, *rest]) if type(first) in _OPERATORS:
            return but(ops=[_OPERATORS[type(first)](), *rest])
        case ast.UnaryOp(operand=operand):
            return operand
        case ast.Constant(value=bool(value)):
            return ast.Constant(not value)
        case ast.Constant(value=int(value) | float(value)):
            return ast.Constant(value + 1)
        case ast.Name(id=name, ctx=ast.Load()) if name in _NAMES:
            return but(id=_NAMES[name])
        case ast.Attribute(attr=name, ctx=ast.Load()) if name in _NAMES:
            return but(attr=_NAMES[name])
    return None


def tests_pass(tests: list[str], cpu_seconds: int, *, quiet: bool = True) -> bool:
    """Whether the tests pass.

    In a forked child, which stops at the first failure or when its CPU time is up.
    """
    import resource

    import pytest

    sys.stdout.flush()
    if child := os.fork():
        return os.waitpid(child, 0)[1] == 0
    status = 1
    try:
        resource.setrlimit(resource.RLIMIT_CPU, (cpu_seconds, cpu_seconds))
        resource.setrlimit(resource.RLIMIT_AS, (_MAX_BYTES, _MAX_BYTES))
        signal.alarm(60 * cpu_seconds)  # for a mutant that waits and does not compute
        for stream in (1, 2) if quiet else ():
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream)
        # With --ff, the tests that caught earlier mutants go first.
        status = pytest.main(["-xq", "--ff", "--tb=line", "--assert=plain", *tests])
        sys.stdout.flush()
    finally:
        os._exit(status)


def survivors(chosen: list[Mutant], tests: list[str]) -> Iterator[Mutant]:
    """The mutants that no test notices. Run it in the scratch copy."""
    if not tests_pass(tests, 3600, quiet=False):
        sys.exit("The tests fail with no mutation.")
    spent = os.times()
    allowed = int(3 * (spent.children_user + spent.children_system)) + 3
    for mutant in chosen:
        source = mutant.path.read_bytes()
        _rewrite(mutant.path, mutant.applied_to(source))
        if tests_pass(tests, allowed):
            yield mutant
        _rewrite(mutant.path, source)


def _rewrite(path: Path, source: bytes) -> None:
    path.write_bytes(source)
    # Python would take a file of the same size and second for the one that it has compiled.
    for compiled in path.parent.glob(f"__pycache__/{path.stem}.*"):
        compiled.unlink()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("modules", nargs="+", type=Path, help="files or folders, from the root")
    parser.add_argument("--tests", nargs="+", required=True, help="for pytest, quickest first")
    parser.add_argument("--sample", type=int, default=50, help="how many mutants to try (50)")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--only", nargs="+", default=[""], help="places such as bounds.py:27:")
    args = parser.parse_args()
    named = [ROOT / module for module in args.modules]
    files = sorted(f for p in named for f in (p.rglob("*.py") if p.is_dir() else [p]))
    found = [m for file in files for m in mutants_of(file.relative_to(ROOT), file.read_bytes())]
    found = [mutant for mutant in found if any(place in str(mutant) for place in args.only)]
    chosen = sorted(random.Random(args.seed).sample(found, min(args.sample, len(found))))

    for name in _PRELOADED:
        importlib.import_module(name)
    began, survived = time.monotonic(), 0
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(shutil.copytree(ROOT, Path(scratch, "copy"), ignore=_NOT_COPIED))
        sys.path[0] = str(Path.cwd())
        os.environ["PYTEST_DISABLE_PLUGIN_AUTOLOAD"] = "1"
        for mutant in survivors(chosen, args.tests):
            survived += 1
            print(f"survived {mutant}", flush=True)
    print(
        f"Killed {len(chosen) - survived} of {len(chosen)} mutants, drawn from {len(found)} "
        f"with seed {args.seed}, in {time.monotonic() - began:.0f} s."
    )


if __name__ == "__main__":
    main()
