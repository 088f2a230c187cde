param float span = 1;
func void work(resource outer, resource inner, int steps) {
    acquire(outer) { for (int i = 0; i < steps; i++) acquire(inner) { #(uniform(0.5, 1) * span / steps); } }
}
main() { init { for (int steps = 1; steps <= 40; steps++) spawn work(resource(name="outer " + string(steps)),
                                                                     resource(), steps); } }