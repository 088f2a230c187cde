// Strings that grow in every kind of place, and by either spelling.
param int n = 20000;
object Log(string text);
func string line(int i) { return "line " + string(i); }
main() {
    string all;
    init {
        string s;
        Log log = Log();
        string[] parts = [""];
        map<int, string> keyed;
        keyed[0] = "";
        for (int i = 0; i < n; i++) {
            s = s + line(i) + "\n";
            all += line(i);
            log.text += "0123456789";
            parts[0] = parts[0] + "0123456789";
            keyed[0] += "0123456789";
        }
        print(len(s), len(all), len(log.text), len(parts[0]), len(keyed[0]));
    }
}
