"""Writes the same threads in LLVM IR twice: lowered to a switch as Slang does it, and with llvm.coro.*.

Each thread is a loop of several waits with one variable alive across them, and a driver resumes them in turn.
"""

THREADS, WAITS, ROUNDS = 100, 4, 500_000


def work(thread: int, wait: int, value: str) -> str:
    return (f"  %y{wait} = mul i64 {value}, {2 * thread + 3}\n  %x{wait} = add i64 %y{wait}, {wait}\n"
            f"  %t{wait} = load i64, ptr @total\n  %u{wait} = xor i64 %t{wait}, %x{wait}\n"
            f"  store i64 %u{wait}, ptr @total\n")


def switch_thread(n: int) -> str:
    cases = " ".join(f"i32 {k}, label %w{k}" for k in range(1, WAITS))
    waits = "".join(f"w{k}:\n{work(n, k, '%x')}  store i64 %x{k}, ptr %slot\n"
                    f"  store i32 {(k + 1) % WAITS}, ptr %point\n  ret void\n" for k in range(WAITS))
    return (f"define internal fastcc void @step{n}(ptr %frame) {{\n  %point = getelementptr i8, ptr %frame, i64 8\n"
            "  %slot = getelementptr i8, ptr %frame, i64 16\n  %x = load i64, ptr %slot\n"
            f"  %state = load i32, ptr %point\n  switch i32 %state, label %w0 [{cases}]\n{waits}}}\n"
            f"define internal ptr @start{n}() {{\n  %frame = call ptr @calloc(i64 1, i64 24)\n"
            f"  store ptr @step{n}, ptr %frame\n  ret ptr %frame\n}}\n")


def coro_thread(n: int) -> str:
    def suspend(name: str, resume: str) -> str:
        return (f"  %s{name} = call i8 @llvm.coro.suspend(token none, i1 false)\n"
                f"  switch i8 %s{name}, label %out [i8 0, label %{resume}]\n")

    waits = "".join(work(n, k, f"%x{k - 1}" if k else "%x") + suspend(str(k), f"w{(k + 1) % WAITS}") +
                    (f"w{k + 1}:\n" if k + 1 < WAITS else "") for k in range(WAITS))
    return (f"define internal ptr @start{n}() presplitcoroutine {{\nentry:\n"
            "  %id = call token @llvm.coro.id(i32 0, ptr null, ptr null, ptr null)\n"
            "  %size = call i64 @llvm.coro.size.i64()\n  %memory = call ptr @calloc(i64 1, i64 %size)\n"
            f"  %frame = call ptr @llvm.coro.begin(token %id, ptr %memory)\n{suspend('first', 'w0')}"
            f"w0:\n  %x = phi i64 [0, %entry], [%x{WAITS - 1}, %w{WAITS - 1}]\n{waits}"
            "out:\n  call i1 @llvm.coro.end(ptr %frame, i1 false, token none)\n  ret ptr %frame\n}\n")


def program(lowering: str) -> str:
    threads = "".join((switch_thread if lowering == "switch" else coro_thread)(n) for n in range(THREADS))
    starts = "".join(f"  %f{n} = call ptr @start{n}()\n"
                     f"  store volatile ptr %f{n}, ptr getelementptr (ptr, ptr @frames, i64 {n})\n"
                     for n in range(THREADS))
    return f"""@total = global i64 0
@frames = global [{THREADS} x ptr] zeroinitializer
@format = constant [5 x i8] c"%ld\\0A\\00"
declare ptr @calloc(i64, i64)
declare i32 @printf(ptr, ...)
{threads}define i32 @main() {{
entry:
{starts}  br label %loop
loop:
  %i = phi i64 [0, %entry], [%next, %loop]
  %which = urem i64 %i, {THREADS}
  %place = getelementptr ptr, ptr @frames, i64 %which
  %frame = load volatile ptr, ptr %place
  %resume = load ptr, ptr %frame
  call fastcc void %resume(ptr %frame)
  %next = add i64 %i, 1
  %more = icmp ult i64 %next, {THREADS * ROUNDS}
  br i1 %more, label %loop, label %done
done:
  %total = load i64, ptr @total
  call i32 (ptr, ...) @printf(ptr @format, i64 %total)
  ret i32 0
}}
"""
