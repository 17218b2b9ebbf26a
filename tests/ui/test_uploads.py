import pytest

from core import LimitError
from ui.state.uploads import Upload
from ui.work.budget import check_upload, upload_limit


def test_a_piece_that_comes_twice_or_too_soon_is_passed_over():
    upload = Upload("id", "graph.txt", 6)
    pieces = [(3, b"> b"), (0, b"a -"), (0, b"a -"), (3, b"> b")]
    assert [upload.add(*piece) for piece in pieces] == [False, False, False, True]
    assert upload.data == b"a -> b"


def test_an_empty_file_is_whole_at_once():
    assert Upload("id", "empty.txt", 0).add(0, b"")


@pytest.mark.parametrize(
    ("beginning", "times"),
    [
        (b"a -> b", 1),
        (b'{"format": "other"', 1),
        (b'{\n  "format": "subanneal-instance"', 2),
        (b'{"format":"subanneal-graphs"', 2),
    ],
)
def test_the_limit_on_a_files_size(beginning, times, small_server):
    check_upload(times * upload_limit(), beginning)
    with pytest.raises(LimitError, match="this server takes up to"):
        Upload("id", "large", times * upload_limit() + 1).add(0, beginning)
