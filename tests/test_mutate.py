from pathlib import Path

from scripts.mutate import mutants_of


def test_each_mutant_changes_one_thing_and_spares_annotations_and_messages():
    source = 'def f(é: int | None):\n    return f"{é + 1}", max(é - 2, -é)\n'.encode()
    changed = [mutant.applied_to(source).decode() for mutant in mutants_of(Path("f.py"), source)]
    assert [text.split('", ')[1].strip() for text in changed] == [
        "(min)(é - 2, -é)",
        "max((é + 2), -é)",
        "max(é - (3), -é)",
        "max(é - 2, (é))",
    ]
