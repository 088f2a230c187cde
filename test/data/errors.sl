// RUN: slang-llc %s -O0 --emit=exe -o %t
// RUN: cd %S/Inputs && for i in $(seq 7); do %transcript %t --set which=$i; done | %check
param int which = 0;
object Visit(int beds, float arrived);
object Stay(int beds, float minutes);
object Bill(int beds, float cost);

main() {
    Visit visits[];
    init {
        // CHECK: {{.*}}errors.sl:[[@LINE+1]]:34: error: cannot read column 'arrived' of 'visits.csv': in row 2, '2024-03-04 08:30' is not a number; a column of nothing but dates or times is read with time_unit=
        if (which == 1) visits = read_rows("visits.csv");
        // CHECK: {{.*}}: error: 'time_unit' is "weeks", but must be "seconds", "minutes", "hours" or "days"
        if (which == 2) visits = read_rows("visits.csv", time_unit="weeks");
        // CHECK: {{.*}}: error: 'origin' is for dates and times, so 'time_unit' must be given too
        if (which == 3) visits = read_rows("visits.csv", origin="8:00");
        // CHECK: {{.*}}: error: 'day_first' is for dates and times, so 'time_unit' must be given too
        if (which == 4) read_numbers("visits.csv", "beds", day_first=false);
        // CHECK: {{.*}}: error: cannot read 'nowhere.csv': there is no such file in the working directory or beside the model
        if (which == 5) visits = read_rows("nowhere.csv");
        // CHECK: {{.*}}: error: cannot read column 'minutes' of 'visits.csv': in row 3, the cell is empty; {{.*}}
        if (which == 6) for (Stay stay : read_rows("visits.csv")) print(stay);
        // CHECK: {{.*}}: error: cannot read column 'cost' of 'visits.csv': there is no such column: the header in row 1 has 'arrived', {{.*}}
        if (which == 7) for (Bill bill : read_rows("visits.csv")) print(bill);
    }
}
