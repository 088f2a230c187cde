// Gives back what it is given.
param string text = "";
param float number = 0;
param long whole = 0;
param int n = 0;

main() {
    init {
        emit("echo", said=text, size=len(text), real=number, exact=whole);
        result("is " + text, number > 1e308 || number < -1e308 ? 0 : number);
    }
}
