"""An instance packed into text that is safe in a URL."""

import base64
import json
import zlib

from ..errors import InputError, LimitError
from ..model.instance import Instance
from ..model.limits import LIMITS, Limits
from . import read, to_native


def pack(instance: Instance) -> str:
    """The native JSON, compressed with zlib, in unpadded URL-safe base64."""
    text = json.dumps(to_native(instance), separators=(",", ":"), ensure_ascii=False)
    return base64.urlsafe_b64encode(zlib.compress(text.encode())).decode().rstrip("=")


def unpack(packed: str, limits: Limits = LIMITS) -> Instance:
    inflater, most = zlib.decompressobj(), limits.unpacked_bytes
    try:
        data = inflater.decompress(base64.urlsafe_b64decode(packed + "=="), most + 1)
    except (ValueError, zlib.error):
        raise InputError("Its graph is damaged.") from None
    if len(data) > most:
        raise LimitError(f"Its graph expands beyond the limit of {most / 2**20:.3g} MB.")
    if not inflater.eof:
        raise InputError("Its graph is cut short; perhaps only a part of the link was copied.")
    return read(data, format="native", limits=limits).instance
