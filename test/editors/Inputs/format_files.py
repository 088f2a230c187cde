"""slang-fmt changes nothing about a file but its white space, and says what it cannot do."""
import os
import subprocess
from pathlib import Path

UNTIDY, TIDY = 'main(){ // café €\ninit{print("é");}}', 'main() { // café €\n    init { print("é"); }\n}\n'


def run(*arguments, status=0, **options):
    done = subprocess.run(["slang-fmt", *arguments], capture_output=True, **options)
    assert done.returncode == status, done
    return done


def saved(name, content=UNTIDY.encode()):
    Path(name).write_bytes(content)
    return Path(name)


for encoding in "utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be", "cp1252":
    for mark in {"cp1252": [""], "utf-32-le": ["\ufeff"], "utf-32-be": ["\ufeff"]}.get(encoding, ["", "\ufeff"]):
        for end in "\n", "\r\n", "\r":
            before, after = ((mark + text).replace("\n", end).replace("€", "€" if encoding == "cp1252" else "😀")
                             .encode(encoding) for text in (UNTIDY, TIDY))
            path = saved("encoded.sl", before)
            run(path)
            assert path.read_bytes() == after == run("-", input=before).stdout, (encoding, mark, end)

path = saved("ends.sl", b"main() {\r\n\r\nint x;\n}\r\n")
run(path)
assert path.read_bytes() == b"main() {\r\n    int x;\r\n}\r\n"

mixed = "main(){} // é é ".encode() + b"\xe9"
assert b"not all in one encoding" in run(saved("mixed.sl", mixed), status=2).stderr
assert Path("mixed.sl").read_bytes() == mixed

path = saved("target.sl")
path.chmod(0o750)
owner = 1234 if os.geteuid() == 0 else os.geteuid()
os.chown(path, owner, -1)
Path("link.sl").symlink_to(path)
run("link.sl")
assert Path("link.sl").is_symlink() and path.read_text() == TIDY
assert (path.stat().st_mode & 0o777, path.stat().st_uid) == (0o750, owner)

os.utime(path, (0, 0))
run(path)
assert path.stat().st_mtime == 0, "a tidy file is not written"

assert run("--check", saved("checked.sl"), "target.sl", status=1).stderr.startswith(
    b"checked.sl:1:7: error: the file is not formatted, from here on; slang-fmt would change it\n")
assert Path("checked.sl").read_text() == UNTIDY

for faulty in b"main(){int x}", b'const string s="\\q";', b"const int x=99999999999999999999;", b"main(){}/*", b"\0":
    assert b"faulty.sl:1:" in run(saved("faulty.sl", faulty), saved("next.sl"), status=1).stderr
    assert Path("faulty.sl").read_bytes() == faulty and Path("next.sl").read_text() == TIDY
    assert run("-", input=faulty, status=1).stdout == b""

assert run("-", input=b'import "absent.sl";func f(){g(y);}').stdout == b'import "absent.sl";\nfunc f() { g(y); }\n'
assert run("-", input=b" \n").stdout == b""
assert b"only Slang can be formatted" in run(saved("life.cal"), status=2).stderr
assert b"cannot read 'absent.sl': No such file" in run("absent.sl", saved("next.sl"), status=2).stderr
assert Path("next.sl").read_text() == TIDY
assert b"Is a directory" in run(".", status=2).stderr
os.mkfifo("pipe.sl")
assert b"it is not a file" in run("pipe.sl", status=2).stderr
assert b"no files were given" in run(status=2).stderr
assert not list(Path().glob(".*")), "no draft is left behind"
