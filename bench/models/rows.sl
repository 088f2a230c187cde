// Loads a log of visits, and prints a sum that needs every column.
param string path = "visits.csv";

enum Kind { walk_in, ambulance, referral }
object Visit(int id, float arrived, Kind kind, bool admitted, string ward, float minutes = 15);

main() {
    init {
        float total;
        for (Visit v : read_rows(path, time_unit="minutes"))
            total += v.id + v.arrived + int(v.kind == ambulance) + int(v.admitted) + len(v.ward) + v.minutes;
        printf("%.3f\n", total);
    }
}
