"""Each diagnostic's fixes give the text that was meant. In a case, `[wrong|right|also right]` marks the place."""
import re

from editing import Editor, same

editor = Editor()
MODEL = """enum A { red, big } enum B { red } object Job(int size);
main() { int count; float x; Job job; int all[]; resource r; A a; signal int s; init { %s } }"""
STATEMENTS = """
count = 1[|;]
print(count[|)];
count = 1 [)|];
[whlie|while] (true) { }
count = 1 [−|-] 1;
count[\u00a0| ]= 1;
if (true [and|&&] true) { }
if (true) { } [elif|else if] (true) { }
job = [new |]Job();
[cuont|count]++;
[prnit|print](1);
[Jbo|Job] j;
[double|float] d;
job.[szie|size]++;
a = A.[bgi|big];
print([red|A.red|B.red]);
acquire(r, [priorty|priority]=1);
x = metric(r, "[utilisation|utilization]");
emit("t", size=1); emit("t", [szie|size]=2);
x = [now|now()];
count = all.[length|len()];
count = [x * 2|int(x * 2)];
x = [count / 3|float(count) / 3|int(count / 3)];
#[x + 1|(x + 1)];
count [==|=] 1;
s [<=|=] 1;
x = [10 ^ 6|pow(10, 6)];
count = [count & 1|(count & 1)] ^ 2;
if (x > 1.0 [&|&&] true) { }
int big; if (a == [big|A.big]) { }
"""
PROGRAMS = ["[|func ]int f() { return 1; }", "[def|func] f() { }",
            "[int main|main]() { }", "[#|//] a comment\nmain() { }"]

for case in [MODEL % statement for statement in STATEMENTS.strip("\n").split("\n")] + PROGRAMS:
    before, choices, after = re.split(r"\[([^][]*\|[^][]*)\]", case)
    wrong, *right = (before + choice + after for choice in choices.split("|"))
    same(editor.fixed(wrong), right)
    for text in right:
        same(editor.show(text), [])

# These have an error, but no edit is sure to mend it.
for statement in ("nothing_like_it++;", "count = ;", "if (count) { }", "float xs[]; for (int i : xs) { }",
                  "channel<float> c; select { case int i = get(c) { } }"):
    assert editor.show(MODEL % statement)
    same(editor.fixed(MODEL % statement), [])
