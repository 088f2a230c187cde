"""Writes the benchmark programs that are too repetitive to keep as files."""

CLOCKED_THREADS = 100


def clocked_steps() -> list[str]:
    # Periods are even and the end is odd, so that the answer does not hang on the order within the last instant.
    return [f"#{2 * (1 + i % 7)} total = (total + {i}) % 1000003;" for i in range(CLOCKED_THREADS)]


def clocked_activations(cycles: int) -> int:
    return sum(cycles // (1 + i % 7) for i in range(CLOCKED_THREADS))


def clocked_slang(cycles: int) -> str:
    threads = "".join(f"    always {{ {step} }}\n" for step in clocked_steps())
    return f"main() {{\n    int total = 0;\n{threads}    init {{ #{2 * cycles + 1} print(total); Terminate; }}\n}}\n"


def clocked_verilog(cycles: int) -> str:
    threads = "".join(f"    always {step}\n" for step in clocked_steps())
    finish = f'    initial begin #{2 * cycles + 1} $display("%0d", total); $finish; end\n'
    return f"module top;\n    integer total = 0;\n{threads}{finish}endmodule\n"


STAGE = """\
// Stage {n} of the line.
func float cost{n}(Job job, int extra) {{
    float total = 0;
    for (int i = 0; i < job.steps; i++) total += job.size * (i + extra + {n});
    return total / job.steps;
}}

func void stage{n}(Job job, resource machine, tally times) {{
    float arrived = now();
    acquire(machine) {{
        #exponential(cost{n}(job, 2) / 100);
    }}
    if (job.steps > {n} % 5) {{
        record(times, now() - arrived);
    }}
}}

"""


def long_model(lines: int) -> str:
    """A production line with as many stages as make about that many lines. All of them run."""
    stages = range((lines - 7) // (STAGE.count("\n") + 2))
    machines = "".join(f"    resource machine{n} = resource(2);\n" for n in stages)
    threads = "".join(f"    init {{ #{n} spawn stage{n}(Job(steps=3), machine{n}, times); }}\n" for n in stages)
    return ("object Job(int steps, float size = 1.5);\n\n" + "".join(STAGE.format(n=n) for n in stages) +
            f"main() {{\n    tally times;\n{machines}{threads}    final {{ print(count(times)); }}\n}}\n")
