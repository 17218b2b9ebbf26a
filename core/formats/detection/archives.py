"""Open gzip and zip files, without letting a short one expand beyond the limit."""

import gzip
import io
import tarfile
import zipfile
import zlib
from pathlib import PurePosixPath

from ...errors import InputError, LimitError
from ...model.limits import check_limit

_DAMAGE = (zlib.error, zipfile.BadZipFile, tarfile.TarError, OSError, EOFError)
_MAX_MEMBERS = 10_000


def unpack(data: bytes, filename: str, max_bytes: int) -> dict[str, bytes]:
    """The content of each file, by its name."""
    try:
        if not data.startswith(b"\x1f\x8b"):
            return _unzip(data, max_bytes)
        with gzip.GzipFile(fileobj=io.BytesIO(data)) as stream:
            content = stream.read(max_bytes + 1)
        _check_size(len(content), max_bytes)
        is_tar = content[257:262] == b"ustar"
        return _untar(content) if is_tar else {filename.removesuffix(".gz"): content}
    except InputError:
        raise
    except (*_DAMAGE, ValueError, RuntimeError, OverflowError):
        raise InputError("The compressed file is damaged or locked with a password.") from None


def graph_files(members: dict[str, bytes]) -> list[str]:
    """The one file that holds the graph, or the two that may be its nodes and its edges."""
    if "mimetype" in members:
        raise InputError("This is an OpenDocument file. Save it as xlsx or CSV.")
    files = [name for name in members if members[name] and not _is_clutter(name)]
    if len(members) > 1 and len(files) not in (1, 2):
        raise InputError(f"The archive holds {len(files):,} files. Unpack the graph first.")
    if not members:
        raise InputError("The archive is empty.")
    return files or list(members)


def _unzip(data: bytes, max_bytes: int) -> dict[str, bytes]:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        members = archive.infolist()
        check_limit(len(members), _MAX_MEMBERS, "files in the archive")
        _check_size(sum(member.file_size for member in members), max_bytes)
        # zipfile decompresses the other methods in one step, whatever size they declare.
        if any(m.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for m in members):
            raise InputError("The archive uses an unusual compression method. Unpack it first.")
        return {member.filename: _content(archive, member) for member in members}


def _untar(data: bytes) -> dict[str, bytes]:
    with tarfile.open(fileobj=io.BytesIO(data), mode="r:") as archive:
        # A slice cannot expand, as a sparse member would.
        files = (member for member in archive if member.isreg() and not member.issparse())
        return {file.name: data[file.offset_data : file.offset_data + file.size] for file in files}


def _content(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> bytes:
    # A bounded read: a member that understates its size fails its checksum, and expands no more.
    with archive.open(member) as stream:
        return stream.read(member.file_size + 1)


def _is_clutter(name: str) -> bool:
    base = PurePosixPath(name).name.lower()
    return name.startswith("__MACOSX") or base.startswith(("readme", "."))


def _check_size(size: int, max_bytes: int) -> None:
    if size > max_bytes:
        raise LimitError(f"The file expands to more than the limit of {max_bytes / 2**20:.3g} MB.")
