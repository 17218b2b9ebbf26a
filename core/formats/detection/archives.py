"""Open gzip and zip files, without letting a short one expand beyond the limit."""

import gzip
import io
import zipfile
import zlib
from pathlib import PurePosixPath

from ...errors import InputError, LimitError
from ...model.limits import MAX_FILE_BYTES
from ...support.text import counted

LIMIT_TEXT = f"the limit of {MAX_FILE_BYTES // 2**20} MB"
_DAMAGE = (
    OSError,
    EOFError,
    ValueError,
    RuntimeError,
    OverflowError,
    zlib.error,
    zipfile.BadZipFile,
)
_MOST_MEMBERS = 10_000


def unpack(data: bytes, filename: str) -> tuple[bytes, str, bool]:
    """The content and its name, and whether it is a workbook, which stays zipped."""
    try:
        if data.startswith(b"\x1f\x8b"):
            with gzip.GzipFile(fileobj=io.BytesIO(data)) as stream:
                content = stream.read(MAX_FILE_BYTES + 1)
            _check_size(len(content))
            return content, filename.removesuffix(".gz"), False
        return _unzip(data, filename)
    except InputError:
        raise
    except _DAMAGE:
        raise InputError("The compressed file is damaged or locked with a password.") from None


def _unzip(data: bytes, filename: str) -> tuple[bytes, str, bool]:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        members = archive.infolist()
        if len(members) > _MOST_MEMBERS:
            raise LimitError(f"The archive holds more than the limit of {_MOST_MEMBERS:,} files.")
        _check_size(sum(member.file_size for member in members))
        # zipfile decompresses the other methods in one step, whatever size they declare.
        if any(m.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for m in members):
            raise InputError("The archive uses an unusual compression method. Unpack it first.")
        contents = {member.filename: _content(archive, member) for member in members}
    if "[Content_Types].xml" in contents:
        return data, filename, True
    if "mimetype" in contents:
        raise InputError("This is an OpenDocument file. Save it as xlsx or CSV.")
    files = [name for name in contents if contents[name] and not _is_clutter(name)]
    if len(files) != 1:
        raise InputError(
            f"The archive holds {counted(len(files), 'file')}. Unpack the graph first."
        )
    return contents[files[0]], PurePosixPath(files[0]).name, False


def _content(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> bytes:
    # A bounded read: a member that understates its size fails its checksum, and expands no more.
    with archive.open(member) as stream:
        return stream.read(member.file_size + 1)


def _is_clutter(name: str) -> bool:
    return name.startswith("__MACOSX") or PurePosixPath(name).name.lower().startswith(
        ("readme", ".")
    )


def _check_size(size: int) -> None:
    if size > MAX_FILE_BYTES:
        raise LimitError(f"The file expands to more than {LIMIT_TEXT}.")
