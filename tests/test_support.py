import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

from core.support import shared_cache


def test_callers_who_arrive_together_share_one_piece_of_work():
    arrived, calls = threading.Barrier(8), []

    @shared_cache
    def slow(key):
        calls.append(key)
        threading.Event().wait(0.1)
        return [key]

    def visit(place):
        arrived.wait()
        return slow(place % 2)

    with ThreadPoolExecutor(8) as pool:
        results = list(pool.map(visit, range(8)))
    assert sorted(calls) == [0, 1]
    assert results == [[0], [1]] * 4


def test_work_that_fails_is_tried_again():
    divisors = [2, 0]
    half = shared_cache(lambda: 1 / divisors.pop())
    with pytest.raises(ZeroDivisionError):
        half()
    assert half() == half() == 0.5
