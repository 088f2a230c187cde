// RUN: %transcript slang-llc --check %s | %check-all
func void wrap(object inner) { wrap(object(object inner = inner)); }
main() { init { wrap(object(int n)); } }

// CHECK: {{.*}}endless_shapes.sl:2:11: error: 'wrap' is called with more than 1000 different shapes or functions; does it wrap its argument without end?
// CHECK: exit 1
