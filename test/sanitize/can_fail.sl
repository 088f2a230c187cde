// Each check notices a planted fault.
// RUN: %python %S/check.py %build --model %s --repeat --run='--leak 1' | FileCheck %s --check-prefix=SOUND
// RUN: %python %S/check.py %build --model %s --drop slrt_retain --run= | FileCheck %s --check-prefix=FREED
// RUN: %python %S/check.py %build --model %s --drop slrt_release --repeat | FileCheck %s --check-prefix=GROWS

// SOUND: memory holds steady
// SOUND: LeakSanitizer: detected memory leaks
// SOUND: exit 99

// It is the generated code's own read that is caught.
// FREED: AddressSanitizer: heap-use-after-free
// FREED: #0 {{.*}} in slang.
// FREED: exit 99

// GROWS: memory: {{[0-9]+}} bytes are in use after 3 rounds, and {{[0-9]+}} after 30

param int rounds = 1;
object Job(int id);

main() {
    Job first, second;
    init {
        for (int i = 0; i < rounds; i++) {
            first = Job(i);
            second = first;
            first = Job(0);
            print(second.id);
        }
    }
}
