"""A ZIP archive opened with care, and written so that the same files give the same bytes."""

import io
import re
import stat
import zipfile
import zlib
from collections.abc import Mapping
from datetime import datetime

from calcdoc.runtime.language import _, later
from calcdoc.spec.files import MEGABYTE, refuse

_MOST_FILES = 20_000
_RESTORE = later("Restore it from a copy.")


def open_zip(content: bytes, file: object, limit: int) -> zipfile.ZipFile:
    """Refuses unsafe paths and a vast unpacked size before anything is unpacked."""
    try:
        archive = zipfile.ZipFile(io.BytesIO(content))
    except (zipfile.BadZipFile, ValueError, NotImplementedError):
        raise refuse(file, _("the archive is cut short or damaged"), _(_RESTORE)) from None
    members = archive.infolist()
    if len(members) > _MOST_FILES or sum(member.file_size for member in members) > limit:
        cause = _("the archive would unpack to over {0} MB or {1} files", limit // MEGABYTE, _MOST_FILES)
        raise refuse(file, cause, _("Check that it is the file you meant."))
    seen = set()
    for member in members:
        name = member.orig_filename
        escapes = re.match(r"/|[A-Za-z]:", name) or ".." in name.split("/") or re.search(r"[\\\0]", name)
        if escapes or stat.S_ISLNK(member.external_attr >> 16) or name in seen:
            raise refuse(
                file, _("the archive has the unsafe path {0!r}", name), _("Do not unpack it; ask for a new copy.")
            )
        if member.flag_bits & 1 or member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise refuse(
                file, _("the archive is encrypted or unusually compressed"), _("Pack it again as a plain ZIP.")
            )
        seen.add(name)
    return archive


def read_member(archive: zipfile.ZipFile, name: str) -> bytes | None:
    """None if its bytes are damaged."""
    try:
        with archive.open(name) as member:
            return member.read(archive.getinfo(name).file_size + 1)
    except (zipfile.BadZipFile, zlib.error, EOFError, ValueError, NotImplementedError):
        return None


def zipped(files: Mapping[str, bytes], date: datetime) -> bytes:
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name, data in files.items():
            member = zipfile.ZipInfo(name, max((1980, 1, 1, 0, 0, 0), date.timetuple()[:6]))
            member.create_system, member.external_attr = 3, (stat.S_IFREG | 0o644) << 16
            archive.writestr(member, data, zipfile.ZIP_DEFLATED)
    return content.getvalue()
