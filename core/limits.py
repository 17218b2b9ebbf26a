"""How large an instance may be."""

from .errors import LimitError

MAX_FILE_BYTES = 50 * 1024 * 1024
MAX_VERTICES = 200_000
MAX_ENDPOINTS = 2_000_000
MAX_TOTAL_WEIGHT = 1e300


def check_limit(count: float, limit: float, what: str) -> None:
    """Refuse a count, real or only declared, that is above its limit."""
    if count > limit:
        raise LimitError(f"Too many {what}: {count:,} is above the limit of {limit:,}.")
