"""Writes a wheel's archive. The same files give the same bytes."""
from __future__ import annotations

import base64
import csv
import hashlib
import io
import os
import stat
import zipfile
from collections.abc import Mapping
from pathlib import Path


def write_wheel(folder: Path, name: str, tag: str, files: Mapping[str, Path | str]) -> str:
    """`name` ends in the version. Each of `files` is a file to copy, or text. Gives the wheel's file name."""
    files = {**files, f"{name}.dist-info/WHEEL":
             f"Wheel-Version: 1.0\nGenerator: slangsim\nRoot-Is-Purelib: false\nTag: {tag}\n"}
    path, record_name = folder / f"{name}-{tag}.whl", f"{name}.dist-info/RECORD"
    record = io.StringIO()
    rows = csv.writer(record, lineterminator="\n")
    with zipfile.ZipFile(path, "w") as archive:
        for member, source in files.items():
            content = source.read_bytes() if isinstance(source, Path) else source.encode()
            _add(archive, member, content, isinstance(source, Path) and os.access(source, os.X_OK))
            digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=").decode()
            rows.writerow([member, f"sha256={digest}", len(content)])
        rows.writerow([record_name, "", ""])
        _add(archive, record_name, record.getvalue().encode(), False)
    return path.name


def _add(archive: zipfile.ZipFile, member: str, content: bytes, executable: bool) -> None:
    entry = zipfile.ZipInfo(member)
    entry.external_attr = (stat.S_IFREG | (0o755 if executable else 0o644)) << 16
    archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
