"""Installs the package as users do, and uses it. Its programs come from BUILD. Usage: installed.py ROOT BUILD"""
import base64
import csv
import hashlib
import os
import shutil
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

root, build = map(Path, sys.argv[1:])
scratch = tempfile.TemporaryDirectory()
os.chdir(scratch.name)
here = Path.cwd()
environment = {"PATH": "/usr/bin:/bin", "HOME": str(here), "LC_ALL": "C.UTF-8", "PIP_NO_INDEX": "1",
               "PIP_DISABLE_PIP_VERSION_CHECK": "1", "PYDEVD_DISABLE_FILE_VALIDATION": "1"}
from_build = ["--config-settings", f"build-dir={build}"]


def run(*command, **changes):
    return subprocess.run(command, env={**environment, **changes}, stdout=subprocess.PIPE, text=True, check=True).stdout


def wheel_from_git():
    shutil.copytree(root / "python", "repository/python")
    for name in "pyproject.toml", "CMakeLists.txt", "README.md", "LICENSE":
        shutil.copy(root / name, "repository")
    for command in ["init", "-q"], ["add", "."], ["-c", "user.name=test", "-c", "user.email=", "commit", "-qm", "All"]:
        run("git", "-C", "repository", *command)
    run("bare/bin/pip", "wheel", "--no-deps", *from_build, f"git+file://{here}/repository")
    (wheel,) = here.glob("*.whl")
    return wheel


def check_archive(wheel):
    version = run(build / "bin/slang-run", "--version").split()[1]
    assert wheel.name == f"slangsim-{version}-py3-none-manylinux_2_35_x86_64.whl", wheel.name
    assert wheel.stat().st_size < 60_000_000, wheel.stat().st_size
    with zipfile.ZipFile(wheel) as archive:
        record = f"slangsim-{version}.dist-info/RECORD"
        rows = list(csv.reader(archive.read(record).decode().splitlines()))
        assert sorted(name for name, _, _ in rows) == sorted(archive.namelist())
        for name, digest, size in rows:
            content = archive.read(name)
            found = "sha256=" + base64.urlsafe_b64encode(hashlib.sha256(content).digest()).decode().rstrip("=")
            assert name == record or (digest, int(size)) == (found, len(content)), name
        assert "slangsim/py.typed" in archive.namelist()


def check_bare_environment(wheel):
    """It has no pandas, and PATH has no compiler."""
    run("bare/bin/pip", "install", "--no-deps", wheel)
    programs = [folder.name for folder in (root / "tools").iterdir() if folder.is_dir()]
    for name in programs:
        assert Path("bare/bin", name).read_bytes().startswith(b"\x7fELF"), name
        assert run(name, "--version", PATH=f"{here}/bare/bin").startswith("Slang ")
    shutil.copy("bare/share/doc/slangsim/examples/clinic.sl", ".")
    expected = run(build / "bin/slang-run", "clinic.sl", "--reps", "3", "--json", "-")
    run("bare/bin/python", "-c", "import slangsim; slangsim.Model('clinic.sl').run(reps=3).save('r.json')", PATH="")
    assert Path("r.json").read_text() == expected
    run("bare/bin/slang-llc", "clinic.sl", "--emit=exe")
    assert run("./clinic", "--reps", "3", "--json", "-") == expected
    run("bare/bin/pip", "uninstall", "--yes", "slangsim")
    assert not [path for path in Path("bare").rglob("*") if "slang" in str(path) and path.is_file()]


def check_notebooks():
    run(sys.executable, "-m", "venv", "--system-site-packages", "--without-pip", "full")
    run("bare/bin/pip", "--python", "full/bin/python", "install", *from_build, root)
    run("full/bin/python", "-m", "ipykernel", "install", "--sys-prefix")
    run("full/bin/python", Path(__file__).with_name("notebooks.py"), "full/share/doc/slangsim/examples/staffing.ipynb",
        PATH="/nowhere")


run(sys.executable, "-m", "venv", "bare")
wheel = wheel_from_git()
check_archive(wheel)
check_bare_environment(wheel)
check_notebooks()
