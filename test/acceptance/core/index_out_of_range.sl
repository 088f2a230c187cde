// RUN: %simulate %s | %check-all
func int at(int a[], int i) {
    return a[i];
}
main() { int a[] = [1]; init { #2 print(at(a, 1)); } }

// CHECK: {{.*}}index_out_of_range.sl:3:12: error: index 1 is out of range for an array of length 1
// CHECK: {{.*}}index_out_of_range.sl:5:25: note: at time 2, in process init#1
// CHECK: {{.*}}index_out_of_range.sl:5:41: note: in 'at', called from here
// CHECK: exit 3
