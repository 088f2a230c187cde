// A model's own names hide the built-ins.
// RUN: %simulate %s | %check
func int emit(int metric) { return metric + 1; }
func int require(int by) { return by * 2; }
main() { int result = 3; int replication = 4; init { print(emit(result), require(replication)); } }
// CHECK: 4 8
