param int servers = 1;
func void visit(resource desk) { acquire(desk) { #exponential(1); } }
main() {
    resource desk = resource(servers);
    always { #exponential(1.25) spawn visit(desk); }
    final { printf("%d servers until %g\n", servers, now()); }
}
