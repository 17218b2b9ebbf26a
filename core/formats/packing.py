"""An instance packed into text that is safe in a URL."""

import base64
import json
import zlib

from ..errors import InputError, LimitError
from ..model.instance import Instance
from ..model.limits import MAX_FILE_BYTES
from . import read, to_native


def pack(instance: Instance) -> str:
    """The native JSON, compressed with zlib, in unpadded URL-safe base64."""
    text = json.dumps(to_native(instance), separators=(",", ":"), ensure_ascii=False)
    return base64.urlsafe_b64encode(zlib.compress(text.encode())).decode().rstrip("=")


def unpack(packed: str) -> Instance:
    inflater = zlib.decompressobj()
    try:
        data = inflater.decompress(base64.urlsafe_b64decode(packed + "=="), MAX_FILE_BYTES + 1)
    except (ValueError, zlib.error):
        raise InputError("Its graph is damaged.") from None
    if len(data) > MAX_FILE_BYTES:
        raise LimitError(f"Its graph expands beyond the limit of {MAX_FILE_BYTES >> 20} MB.")
    if not inflater.eof:
        raise InputError("Its graph is cut short; perhaps only a part of the link was copied.")
    return read(data, format="native").instance
