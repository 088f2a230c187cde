"""Hover, completion, signature help, definitions and the outline, also where there are syntax errors."""
import re

from corpus import ROOT
from editing import Editor, offset_of, same

editor = Editor(textDocument={"documentSymbol": {"hierarchicalDocumentSymbolSupport": True}})
TOP = """
param int nurses = 3 in 1:20; // on duty
const float SHARES[] = [0.6, 0.4];
enum Acuity { minor, urgent = 5 }

// Not about it.

/* One piece
 * of work. */
object Job(int id, // counted from 1
           float size = 1.0);

// Serves a job.
// It waits.
func void serve(Job job, resource desk, float rate = 2) { } // Not this.
func float total(func float f(float), int upto = 3) { return f(upto); }
func void greet(object who) { print(who.name); }
"""


def model(statements):
    return TOP + """main() {
    resource desk;
    Job jobs[];
    init {
        Job job = Job(id=1);
        greet(object(string name));
        greet(object(int name, int age));
        %s
    }
    always { int elsewhere; }
    channel<Job> queue;
}
func int later(int n) { return n; }
""" % statements


def hover(statements):
    result = editor.at("hover", model(statements))
    return result and re.sub(r"```slangsim\n|\n```", "", result["contents"]["value"])


for statements, wanted in {
        "print(nur$ses);": "param int nurses = 3 in 1:20\n\non duty",
        "print(SHARES$);": "const float[] SHARES = [0.6, 0.4]",
        "print($urgent);": "Acuity.urgent = 5",
        "print((($job)).id);": "Job job",
        "print(job.$id);": "int Job.id\n\ncounted from 1",
        "$Job other;": "object Job(int id, float size = 1.0)\n\nOne piece\nof work.",
        "job.$serve(desk);": "func void serve(Job job, resource desk, float rate = 2)\n\nServes a job.\nIt waits.",
        "serve(job, desk, $rate=1);": "float rate",
        "total($f=sqrt);": "func float f(float)",
        "object $o = job;": "Job o",
        "sort(jobs, key=j => $j.size);": "Job j",
        "int minor; Acuity a = $minor;": "Acuity.minor = 0",
        "serve($job);": "Job job",
        "print($job.": "Job job",
        "print(1 $+ 1, unknown);": None,
        "print($unknown);": None,
        "#$exponential(2);": "float exponential(float mean, stream stream = none)\n\n"
                             "`exponential(mean)`: A float. Its rate is `1 / mean`. It needs `mean > 0`.",
        "level l; $get(l, 1);": "void get(level l, float amount, float priority = 0)\n\n"
                                "`get(l, amount, priority=0)`: Waits for enough, and takes the amount."}.items():
    same(hover(statements), wanted)
assert "Makes a pool" in hover("$resource other;")
same(editor.at("hover", model("").replace("who.name", "who.$name"))["contents"]["value"],
     "```slangsim\nstring name\nint name\n```")

# The manual has words for each overload of each built-in.
rows = "".join(path.read_text() for path in (ROOT / "runtime/abi").glob("*.def"))
for name in set(re.findall(r'^(?!.*INTERNAL).*?"\S.*? (\w+)\(', rows, re.M)) - {"int", "float"}:
    for signature in editor.at("signatureHelp", "main() { init { %s($); } }" % name)["signatures"]:
        assert name in signature["documentation"]["value"], signature


def completions(statements, whole=model):
    items = editor.at("completion", whole(statements))["items"]
    return [item["label"] for item in sorted(items, key=lambda item: item["sortText"])]


def offers(statements, wanted, unwanted="", whole=model):
    got = completions(statements, whole)
    same(([name for name in wanted.split() if name not in got], [name for name in unwanted.split() if name in got]),
         ([], []))


for statements in ("job.$", "job.s$", "job.$\nint x = 1;", "job.$\nprint(1);", "job.$\nJob other = job;", "if (job.$",
                   "print(1, jobs[0].$", "serve(job.$)", "serve(Job(id=2).$)", "sort(jobs, key=j => j.$", "#job.$",
                   "if (true) { while (true) { job.$", "}\ninit { get(queue).$", "int x = = 1;\njob.$",
                   'print("a);\njob.$', "select { case Job j = get(queue, where=k => k.$) { } }",
                   "for (Job j : jobs) j.$"):
    same((statements, completions(statements)[:4]), (statements, ["id", "size", "greet", "serve"]))
same(completions("Acuity.$"), ["minor", "urgent"])
offers("desk.$", "acquire capacity in_use", "id push sqrt serve")
offers("jobs.$", "push len sort", "id acquire sum")
offers("nurses.$", "later sqrt abs", "push")
offers("$", "job desk queue nurses minor serve later Job exponential while tally PI", "elsewhere n id rate func")
offers("int early; { int inner; } print(e$); int late;", "early", "inner late")
offers("for (int i = 0; i < $", "i job")
offers("for (int i = 0; i < 3; i++) print(i); $", "job", "i")
offers("total(x => $", "x")
offers("func void f(int own) { $ }", "own nurses", "desk job", lambda text: model("") + text)
offers("$", "func param Job", "while nurses desk", lambda text: model("") + text)
offers("main() { $ }", "init always resource", "while func", str)
same(completions("serve(job, $")[:2], ["desk=", "rate="])
same(completions("job.serve(rate=1, $)")[:2], ["desk=", "desk"])
same(completions("Job(s$)")[:2], ["id=", "size="])
offers("acquire(desk, $) { }", "amount= priority= preempt=", "r=")
offers("queue.get($);", "where= least=", "fallback= amount=")
offers("serve(job, [1, $", "job", "rate=")
for statements in "// jo$", "/* jo$ */", 'print("jo$");', "print(1.$", "int $", "Job j$;", "unknown.$":
    same((statements, completions(statements)), (statements, []))


def signature(statements):
    """With the parameter at hand in capitals."""
    result = editor.at("signatureHelp", model(statements))
    if not result:
        return None
    chosen = result["signatures"][result["activeSignature"]]
    label = "".join(parameter["label"] for parameter in chosen["parameters"][result["activeParameter"]:][:1])
    return chosen["label"].replace(label, label.upper() if label != "..." else "REST")


for statements, wanted in {
        "serve($": "func void serve(JOB JOB, resource desk, float rate = 2)",
        "serve(Job(1, 2), $);": "func void serve(Job job, RESOURCE DESK, float rate = 2)",
        "job.serve($)": "func void serve(Job job, RESOURCE DESK, float rate = 2)",
        "spawn serve(rate=(1 + $": "func void serve(Job job, resource desk, FLOAT RATE = 2)",
        "serve(Job(1, $), desk);": "object Job(int id, FLOAT SIZE = 1.0)",
        "total([1, $": "func float total(FUNC FLOAT F(FLOAT), int upto = 3)",
        "get(queue, least=$": "T get(channel<T> c, filter<T> where = none, KEY<T> LEAST = NONE)",
        "release(desk, $": "void release(resource r, INT AMOUNT)",
        'printf("a, b", 1, $': "void printf(string format, REST)",
        "serve(job, desk); $": None,
        "if ($": None}.items():
    same(signature(statements), wanted)


def definitions(statements):
    """The start of the text at each."""
    found = editor.at("definition", model(statements))
    return [editor.text[offset_of(editor.text, each["range"]["start"]):][:8] for each in found]


same(definitions("{ int job = 7; print($job); }"), ["job = 7;"])
same(definitions("int k = 4; total(x => total(y => x + y + $k));"), ["k = 4; t"])
same(definitions("int later = $later(1);"), ["later(in"])
same(definitions("for (Acuity a : $Acuity) { }"), ["Acuity {"])
same(definitions("$print(1);"), [])
same(len(editor.at("documentHighlight", model("print($job, job.id); { int job; }"))), 3)


def outline(symbols):
    return " ".join(symbol["name"] + (f"({outline(symbol['children'])})" if symbol["children"] else "")
                    for symbol in symbols)


for statements in "", "if (job.id > ) { print(", "while (true) {", "int int int;", "@ ]":
    editor.show(model(statements))
    same(outline(editor.ask("documentSymbol", editor.uri)),
         "nurses SHARES Acuity(minor urgent) Job(id size) serve total greet main(desk jobs init always queue) later")
editor.show("const int A = 1, B = 2;\nmain() { int a, b; }")
same(outline(editor.ask("documentSymbol", editor.uri)), "A B main(a b)")
same(editor.close(), 0)
