// RUN: %simulate %s | %check
enum Ward { icu = 10, day_care = 5 }
object Visit(float arrived, long id, string name, Ward ward, byte beds, bool urgent, float minutes = next_number(),
             int floor = 3, process nurse = null, string notes[] = []);
object Name(string name = "nobody");
object Nested(int beds, string first = first_name());
object Slow(float minutes = after_a_while());
object Day(int at);

const string LOG = "Inputs/visits.csv";
const Name NAMES[] = read_rows(LOG);
const int COUNTER[] = [100];

func float next_number() {
    int counter[] = COUNTER;
    return counter[0]++;
}

func string first_name() {
    Name names[] = read_rows(LOG);
    return names[0].name;
}

func float after_a_while() {
    #2 return now();
}

func Day[] days(bool day_first) { return read_rows(day_first=day_first, path="Inputs/unclear.csv", time_unit="days"); }
func int count(Name names[]) { return len(names); }

main() {
    Visit visits[] = read_rows(LOG, time_unit="hours", origin="2024-03-04 08:00");
    init {
        // A default is evaluated for each row that needs it.
        push(visits[0].notes, "seen");
        for (Visit v : visits) print(v.arrived, v.id, v.name, v.ward, v.beds, v.urgent, v.minutes, v.floor, v.nurse == null, v.notes);
        // CHECK: 0.5 9007199254740993 Lee, Al day_care 2 1 12.5 3 1 [seen]
        // CHECK-NEXT: 25.25 2 Zoë icu 1 0 100 3 1 []
        // CHECK-NEXT: 279.833 3 icu 3 0 101 3 1 []

        // It may read rows itself, or wait.
        for (Nested n : read_rows(LOG)) print(n.beds, n.first);
        // CHECK-NEXT: 2 Lee, Al
        // CHECK-NEXT: 1 Lee, Al
        // CHECK-NEXT: 3 Lee, Al
        for (Slow s : read_rows(LOG)) print(s.minutes);
        // CHECK-NEXT: 12.5
        // CHECK-NEXT: 2
        // CHECK-NEXT: 4

        // The shape comes from whatever is expected, and each call makes new objects.
        Name names[];
        names = now() > 0 ? LOG.read_rows() : read_rows("nowhere.csv");
        names[2].name = "Di";
        print(NAMES[2].name, count(read_rows(LOG)), days(true)[1].at, days(false)[1].at);
        // CHECK-NEXT: nobody 3 30 1

        print(read_numbers(LOG, "left", time_unit="hours")[0], read_numbers(LOG, "minutes", skip_missing=true),
              read_numbers("Inputs/unclear.csv", "at", time_unit="days", day_first=true));
        // CHECK-NEXT: 10 [12.5] [0, 30]
    }
}
// CHECK-NEXT: exit 0
