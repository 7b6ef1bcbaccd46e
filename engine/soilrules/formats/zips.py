"""The size that a zip file may unpack to."""

import zipfile

from soilrules.errors import SoilrulesError

MAX_UNPACKED = 2_000_000_000  # bytes
MAX_MEMBERS = 10_000
MAX_RATIO = 500
_HARMLESS = 50_000_000  # bytes, at any ratio


def check_size(archive: zipfile.ZipFile, name: str) -> None:
    """By the sizes that it declares, which `zipfile` then holds it to."""
    members = archive.infolist()
    unpacked = sum(member.file_size for member in members)
    packed = sum(member.compress_size for member in members)
    if len(members) > MAX_MEMBERS or unpacked > min(
        MAX_UNPACKED, max(_HARMLESS, MAX_RATIO * packed)
    ):
        raise SoilrulesError(
            f"{name}: it unpacks to {unpacked:,} bytes in {len(members):,} parts, which is past "
            "the limit for its size. If it is genuine, split it."
        )
