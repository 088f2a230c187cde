// A large collection gets no note if all the things in it are reported anyway.
// RUN: %host
// RUN: %t show '*.granted' | %check --implicit-check-not='left out'
object Patient(resource bed);
main() {
    resource beds[] = array(100, resource());
    Patient patients[] = array(500, Patient(beds[0]));
}
// CHECK: beds[99].granted 0
