import "shapes.sl";
const int MINUTES = 60;
func Span hours(int n) { return Span(n * MINUTES); }
