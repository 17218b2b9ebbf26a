"""How much the physics of a pyvis page can move. Asking needs no pyvis."""

from ..errors import LimitError
from ..model.instance import Instance, size_text

MAX_DRAGGED_VERTICES = 2_000
MAX_DRAGGED_ENDPOINTS = 20_000


def is_draggable(instance: Instance) -> bool:
    endpoints = int(instance.edge_sizes.sum())
    return len(instance.vertices) <= MAX_DRAGGED_VERTICES and endpoints <= MAX_DRAGGED_ENDPOINTS


def check_draggable(instance: Instance) -> None:
    if not is_draggable(instance):
        raise LimitError(
            f"With {size_text(instance)}, this is too large to drag: the limits are "
            f"{MAX_DRAGGED_VERTICES:,} vertices and {MAX_DRAGGED_ENDPOINTS:,} edge endpoints. "
            "The player's own web page takes larger graphs."
        )
