"""Rename and references in one file. `@` marks each place that must change, and the first is the cursor's."""
from editing import Editor, edited, refusal, same

editor = Editor()

for marked in [
        "main() { int @x; init { { int x; x++; } (@x)++; @x = x(@x); } } func int x(int x) { return x; }",
        "func f(int @x = 1) { @x++; } main() { int x; init { f(@x=x); f(@x: 1); emit(\"t\", x=x); } }",
        "func @x(int n) { } func g(func h(int) = @x) { } main() { init { 1 .@x(); spawn @x(2); g(@x); int x; } }",
        "func g(func int @x(int x)) { @x(1); g(@x); g(@x=n => @x(n)); } func int x(int n) { return n; } main() { }",
        "object @x(@x next); func @x[] f(func g(@x)) { return [@x()]; } main() { map<int, @x> m; }",
        "object A(int @x); object B(int x); main() { A a = A(@x=1); init { a.@x = B(x=2).x; } }",
        "object A(int @x); object B(int @x); func f(object o) { o.@x++; } main() { init { f(A()); f(B(@x=1)); } }",
        "main() { object o = object(int @x); init { o = object(int @x = 2); print(o.@x, object(float x).x); } }",
        "enum A { @x } enum B { x } main() { A a = @x; B b = x; init { switch (a) { case @x { print(A.@x); } } } }",
        "enum @x { a } main() { init { for (@x each : @x) print(@x.a, len(@x), @x(0), string(each)); } }",
        "main() { int all[]; init { int @x; all.sort(key=n => all.max(key=m => m * @x)); all.min(key=x => x); } }",
        "func unused(object o, int @x) { sort(o.all, key=n => n + @x); }",
        "main() { channel<int> c; init { select { case int @x = get(c) { @x++; } } int x; } }",
        "main() { init { try { } interrupted (string @x) { print(@x); } } }",
        "param int @x = 1; const int Y = @x; func f(int n = @x) { } main() { stream s = stream(\"x\"); }",
        "main() { stream @x = stream(\"x\"); init { random(stream=@x); } }",
        "main() { int @x; init { @x = ; } init { print(\"é😀\", @x /* x */); } } // x"]:
    text = marked.replace("@", "$", 1).replace("@", "")
    changes = editor.at("rename", text, newName="fresh")["changes"]
    same(edited(editor.text, changes[editor.uri]), marked.replace("@x", "fresh"))
    last = "$".join(marked.rsplit("@", 1)).replace("@", "")
    same(len(editor.at("references", last, context={"includeDeclaration": True})), marked.count("@"))
same(len(editor.at("references", "main() { int $x; init { x++; } }", context={"includeDeclaration": False})), 1)

for text, name, reason in [
        ("main() { int $x, y; }", "y", "at model.sl:1, 'y' is already declared"),
        ("main() { int $x; init { int y; x++; } }", "y", "the 'x' at model.sl:1 would come to mean something else"),
        ("main() { int y; init { int $x; y++; } }", "y", "the 'y' at model.sl:1 would come to mean something else"),
        ("func float $f(float x) { return sqrt(x); }", "sqrt", "the 'sqrt' at model.sl:1 would come to mean"),
        ("main() { float $x; init { x = PI; } }", "PI", "the 'PI' at model.sl:1 would come to mean"),
        ("enum A { red } main() { int $x; init { print(red); } }", "red", "the 'red' at model.sl:1 would come to mean"),
        ("enum $A { red } main() { long n; }", "long", "the 'long' at model.sl:1 would come to mean"),
        ("param int $x = 1; main() { init { emit(\"t\", n=1); } }", "n", "every table has a column 'n' already"),
        ("main() { int $x; }", "while", "it is a keyword there"),
        ("main() { int $x; init { while (true) x; } }", "break", "it is a keyword there"),
        ("main() { int $x; }", "2nd", "'2nd' is not a name"),
        ("main() { int $x; }", "y, z", "'y, z' is not a name"),
        ("main() { int $x; }", "", "'' is not a name"),
        ("main() { stream $x; }", "y", "its name chooses its random numbers; first give it the value 'stream(\"x\")'"),
        ("object A(stream $x); main() { A a = A(); }", "y", "its name chooses its random numbers"),
        ("object A(int $x); main() { A all[] = read_rows(\"a.csv\"); }", "y", "reads it from the column of that name"),
        ("enum E { $x } object A(E e); main() { A all[] = read_rows(\"a.csv\"); }", "y", "reads it from text"),
        ("enum E { $x } main() { string s; E e = E(s); }", "y", "reads it from text"),
        ("enum E { $x } main() { bool b = string(x) == \"x\"; }", "y", "turns its name into text"),
        ("object A(int $x); main() { string s = format(\"%s\", [A()]); }", "y", "turns its name into text"),
        ("object A(int $x); func unused(object o) { o.x++; }", "y", "no telling whether the 'x' at model.sl:1"),
        ("main() { int $x; init {\nprint(1 x 2); } }", "y", "no telling whether the 'x' at model.sl:2"),
        ("main() { init { $print(1); } }", "y", "the model does not declare it"),
        ("main() { init { print($1); } }", "y", "there is no name here")]:
    code, message = refusal(editor.at, "rename", text, newName=name)
    assert code == -32803 and reason in message, (text, message)
same(editor.at("prepareRename", "main() { int ab$c; }")["end"], {"line": 0, "character": 16})
refusal(editor.at, "prepareRename", "main() { $tally t; }")
