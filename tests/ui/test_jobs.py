import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

from ui.work.jobs import cached


@pytest.mark.parametrize(("gives_up", "worker"), [(False, "first"), (True, "second")])
def test_a_second_session_waits_for_the_first_and_takes_over_if_it_gives_up(gives_up, worker):
    key, begun, awaited = object(), threading.Event(), threading.Event()

    def first():
        begun.set()
        assert awaited.wait(30)
        if gives_up:
            raise InterruptedError
        return "first"

    with ThreadPoolExecutor() as pool:
        pool.submit(cached, key, first, len)
        begun.wait()
        assert cached(key, lambda: "second", len, awaited.set) == worker
    assert awaited.is_set()
