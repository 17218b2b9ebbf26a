import pytest

from core.playback.bundle import script
from core.support import STATIC
from scripts.write_types import TARGET, declarations

UNSUPPORTED = {
    "let": "export let a = 1;",
    "default": "export default function () {}",
    "list": "const a = 1;\nexport { a };",
    "pattern": "export const { a } = {};",
    "generator": "export function* a() {}",
    "namespace": 'import * as b from "./b.js";',
    "renamed": 'import { b as c } from "./b.js";',
    "dynamic": 'const b = await import("./b.js");',
    "cycle": 'import { a } from "./a.js";',
}


@pytest.mark.parametrize("source", UNSUPPORTED.values(), ids=UNSUPPORTED)
def test_syntax_that_would_link_wrongly_is_refused(source, tmp_path):
    (tmp_path / "a.js").write_text(source)
    (tmp_path / "b.js").write_text("export const b = 1;")
    with pytest.raises(SyntaxError, match=r"a\.js"):
        script(str(tmp_path.resolve() / "a.js"))


def test_every_module_links():
    for path in STATIC.rglob("*.js"):
        assert "\nexport " not in script(str(path))


def test_javascript_declares_the_data_that_python_sends():
    assert TARGET.read_text("utf-8") == declarations(), "Run python -m scripts.write_types"
