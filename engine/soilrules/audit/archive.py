"""A zip file of parts, under a manifest of their SHA-256 hashes. It is only read in memory."""

import hashlib
import io
import json
import zipfile
import zlib
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from typing import IO

from soilrules.errors import SoilrulesError
from soilrules.formats.pdf_attachment import is_pdf, record_in
from soilrules.formats.source import Source
from soilrules.formats.zips import MAX_MEMBERS, MAX_UNPACKED, check_size

FORMAT = 2
"""The one that is written. Every earlier one is read too."""
MANIFEST, DIGEST = "manifest.json", "digest.txt"
MEASUREMENTS = "measurements.parquet"
"""The part that format 1 lacks."""
_UNREADABLE = (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, ValueError)


@dataclass(frozen=True)
class Archive:
    parts: dict[str, bytes]
    digest: str
    faults: list[str]
    """How it differs from what its manifest says."""
    format: int = FORMAT


def _sha256(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def _manifest(hashes: object, version: int) -> bytes:
    content = {"soilrules_record": version, "sha256": hashes}
    return json.dumps(content, indent=2, sort_keys=True).encode() + b"\n"


def pack(parts: Mapping[str, bytes], file: IO[bytes]) -> str:
    """Returns the digest: the hash of the manifest."""
    if sum(map(len, parts.values())) > MAX_UNPACKED or len(parts) > MAX_MEMBERS - 2:
        raise SoilrulesError(f"a record holds {MAX_UNPACKED:,} bytes at most. Split the run.")
    version = FORMAT if MEASUREMENTS in parts else 1
    manifest = _manifest({name: _sha256(data) for name, data in parts.items()}, version)
    digest = _sha256(manifest)
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in {MANIFEST: manifest, DIGEST: f"{digest}\n".encode(), **parts}.items():
            archive.writestr(name, data)
    return digest


def is_archive(source: Source) -> bool:
    if source.name.lower().endswith(".zip") or is_pdf(source):
        return True
    return source.data.startswith(b"PK") and MANIFEST.encode() in source.data[:100]


def unpack(source: Source) -> Archive:
    source = record_in(source)
    try:
        archive = zipfile.ZipFile(io.BytesIO(source.data))
    except _UNREADABLE:
        raise SoilrulesError(
            f"{source.name}: this is not a whole zip file. It may be cut short: get another copy."
        ) from None
    members = [member for member in archive.infolist() if not member.is_dir()]
    names = Counter(member.filename for member in members)
    foreign = SoilrulesError(
        f"{source.name}: this zip is not a run record. Make one with --record."
    )
    if MANIFEST not in names and DIGEST not in names:
        raise foreign
    check_size(archive, source.name)
    parts, damaged = _read_parts(archive, members)
    faults = [f"{name} is there twice" for name, count in names.items() if count > 1]
    faults += [f"{name} is damaged" for name in damaged]
    manifest, stated = parts.pop(MANIFEST, b""), parts.pop(DIGEST, None)
    digest = _sha256(manifest)
    try:
        content = json.loads(manifest)
        version, hashes = content["soilrules_record"], dict(content["sha256"])
    except (ValueError, TypeError, KeyError, RecursionError):
        if stated is None:
            raise foreign from None
        return Archive(parts, digest, [*faults, f"{MANIFEST} is missing or has been changed"])
    if stated != f"{digest}\n".encode():
        faults.append(f"{MANIFEST} does not match {DIGEST}: one of them has been changed")
    elif version not in range(1, FORMAT + 1):
        raise SoilrulesError(f"{source.name}: a later release made this record. Upgrade soilrules.")
    elif manifest != _manifest(hashes, version):
        faults.append(f"{MANIFEST} has been changed")
    faults += [f"{name} is missing" for name in hashes if name not in names]
    faults += _altered(parts, hashes)
    return Archive(parts, digest, faults, version)


def _read_parts(
    archive: zipfile.ZipFile, members: list[zipfile.ZipInfo]
) -> tuple[dict[str, bytes], list[str]]:
    """The parts that can be read, and the names of those that cannot."""
    parts, damaged = {}, []
    for member in members:
        if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            damaged.append(member.filename)
            continue
        try:
            with archive.open(member) as part:
                parts[member.filename] = part.read(member.file_size + 1)
        except _UNREADABLE:
            damaged.append(member.filename)
    return parts, damaged


def _altered(parts: dict[str, bytes], hashes: dict[str, str]) -> list[str]:
    faults = []
    for name, data in parts.items():
        if name not in hashes:
            faults.append(f"{name} was added")
        elif hashes[name] != _sha256(data):
            faults.append(f"{name} has been changed")
    return faults
