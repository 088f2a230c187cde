// RUN: slang-llc %s -g -O0 --emit=exe -o %t
// RUN: gdb -nx -batch -iex 'set debuginfod enabled off' -ex 'break gdb_strings.sl:8' -ex run -ex 'print *empty' -ex 'print *name' \
// RUN:   -ex 'print job->note->text' -ex 'print *words.elements[1]' %t 2>&1 | FileCheck %s
object Job(string note);
main() {
    string words[] = ["", "two"];
    init { string empty, name = "Ada"; Job job = Job();
        print(empty, name, job, words);
    }
}
// CHECK: $1 = {text = {{.*}}""}
// CHECK: $2 = {text = {{.*}}"Ada"}
// CHECK: $3 = {{.*}}""{{$}}
// CHECK: $4 = {text = {{.*}}"two"}
