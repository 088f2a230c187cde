"""Builds the wheel: the package, and all that `cmake --install` installs.

It is the project's build backend (PEP 517), and `./dev wheel` runs it on a build folder, which gets the wheel.
The programs go straight into the environment's bin, so that they start without Python.
"""
from __future__ import annotations

import io
import os
import re
import shutil
import subprocess
import sys
import tarfile
import tempfile
from collections.abc import Mapping
from pathlib import Path

from platform_tag import platform_tag
from wheel_file import write_wheel

ROOT = Path(__file__).resolve().parents[2]


def _version() -> str:
    return str(re.findall(r"project\(slangsim VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text("utf-8"))[0])


def _metadata() -> str:
    return f"""\
Metadata-Version: 2.1
Name: slangsim
Version: {_version()}
Summary: A native compiler for Slang, a C-like language for discrete-event simulation
License: MIT
Requires-Python: >=3.9
Requires-Dist: pandas>=1.5
Description-Content-Type: text/markdown

{(ROOT / "README.md").read_text("utf-8")}"""


def _cmake(*arguments: str | Path) -> None:
    if not shutil.which("cmake") or subprocess.run(["cmake", *arguments], stdout=sys.stderr).returncode != 0:
        sys.exit(f"slangsim: `cmake {' '.join(map(str, arguments))}` failed. The build needs the packages that "
                 "packages/build/*.txt lists; on Debian 12, `./dev build` installs them.")


def _install(build: Path, prefix: Path) -> None:
    if not (build / "build.ninja").exists():
        _cmake("-S", ROOT, "-B", build, "-G", "Ninja", "-DBUILD_TESTING=OFF", "--log-level=WARNING")
    _cmake("--build", build, "--target", "tools")
    subprocess.run(["cmake", "--install", build, "--prefix", prefix, "--strip"], stdout=subprocess.DEVNULL, check=True,
                   env={**os.environ, "DESTDIR": ""})


def _build(folder: str, settings: Mapping[str, str] | None, package: Mapping[str, Path | str]) -> str:
    name = f"slangsim-{_version()}"
    files = dict(package)
    with tempfile.TemporaryDirectory() as scratch:
        prefix = Path(scratch)
        _install(ROOT / (settings or {}).get("build-dir", "build"), prefix)
        for path in sorted(filter(Path.is_file, prefix.rglob("*"))):
            place = f"scripts/{path.name}" if path.parent == prefix / "bin" else f"data/{path.relative_to(prefix)}"
            files[f"{name}.data/{place}"] = path
        files[f"{name}.dist-info/LICENSE"] = ROOT / "LICENSE"
        files[f"{name}.dist-info/METADATA"] = _metadata()
        return write_wheel(Path(folder), name, "py3-none-" + platform_tag(sorted((prefix / "bin").iterdir())), files)


def build_wheel(wheel_directory: str, config_settings: Mapping[str, str] | None = None,
                metadata_directory: str | None = None) -> str:
    """The setting `build-dir` is the build folder to use or to make: `build` by default, as for ./dev."""
    sources = sorted(filter(Path.is_file, (ROOT / "python/slangsim").iterdir()))
    return _build(wheel_directory, config_settings, {f"slangsim/{path.name}": path for path in sources})


def build_editable(wheel_directory: str, config_settings: Mapping[str, str] | None = None,
                   metadata_directory: str | None = None) -> str:
    """The package stays in the checkout. The programs are copied all the same."""
    return _build(wheel_directory, config_settings, {"slangsim.pth": f"{ROOT / 'python'}\n"})


def build_sdist(sdist_directory: str, config_settings: Mapping[str, str] | None = None) -> str:
    """Has the files that git tracks."""
    name = f"slangsim-{_version()}"
    tracked = subprocess.run(["git", "ls-files", "-z"], cwd=ROOT, stdout=subprocess.PIPE, check=True).stdout
    with tarfile.open(Path(sdist_directory, f"{name}.tar.gz"), "w:gz") as archive:
        for path in os.fsdecode(tracked).split("\0")[:-1]:
            archive.add(ROOT / path, f"{name}/{path}")
        entry, metadata = tarfile.TarInfo(f"{name}/PKG-INFO"), _metadata().encode()
        entry.size = len(metadata)
        archive.addfile(entry, io.BytesIO(metadata))
    return f"{name}.tar.gz"


if __name__ == "__main__":
    print(Path(sys.argv[1], build_wheel(sys.argv[1], {"build-dir": os.path.abspath(sys.argv[1])})))
