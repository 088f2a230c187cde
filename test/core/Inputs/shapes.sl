import "units.sl";
object Span(int minutes);
