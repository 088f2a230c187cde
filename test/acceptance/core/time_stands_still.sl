// RUN: %simulate %s | %check-all
main() {
    bool ready;
    always { if (ready) #1; }
}

// CHECK: {{.*}}time_stands_still.sl:4:5: error: time has stopped advancing: process always#1 still runs after 100000000 steps in one instant; give every path a delay above zero, or raise --step-limit
// CHECK: {{.*}}time_stands_still.sl:4:5: note: at time 0, in process always#1
// CHECK: exit 3
