// A host that serves only columns still serves read_numbers, and is told what read_rows needs.
// RUN: slang-llc %s --symbol model -o %t.o
// RUN: %cc %S/Inputs/host.c %t.o -I%root/runtime/include %build/lib/libslangsim.a -lm -o %t
// RUN: %t | %check --check-prefixes=CHECK,COLUMNS
// RUN: %t sheets | %check --check-prefixes=CHECK,SHEETS
enum Kind { walk_in = 3, ambulance }
object Visit(float at, Kind kind, string name = "nobody");
main() {
    init {
        print(read_numbers("rates", "x", skip_missing=false));
        // CHECK: [1.5, 2.5]
        for (Visit v : read_rows("visits", time_unit="hours", day_first=true)) print(v.at, v.kind, v.name);
        // COLUMNS-NEXT: cannot read 'visits': the host program has not called slangsim_on_sheet
        // SHEETS-NEXT: visits 3600 1: at kind(ambulance) name?
        // SHEETS-NEXT: 1.5 ambulance Al
        // SHEETS-NEXT: 2.5 walk_in nobody
    }
}
