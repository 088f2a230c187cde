// RUN: rm -rf %t && mkdir %t && cd %t && ln -s /dev/full full.vcd && ln -s /dev/full full.json && ln -s /dev/full full.gif
// RUN: (%transcript slang-run %s --trace out.txt; \
// RUN:  %transcript slang-run %s --trace a.vcd --trace a.vcd; \
// RUN:  %transcript slang-run %s --trace missing/out.vcd; \
// RUN:  %transcript slang-run %s --trace missing/out.csv; \
// RUN:  %transcript slang-run %s --animate missing/out.html; \
// RUN:  %transcript slang-run %s --animate out.gif; \
// RUN:  %transcript slang-run %s --animate out.html --report out.html; \
// RUN:  %transcript slang-run %s --animate out.html --reps 2; \
// RUN:  %transcript slang-run %s --frames movie.mp4; \
// RUN:  %transcript slang-run %s --frames missing/out.png; \
// RUN:  %transcript slang-run %s --frames 'missing/{frame}.png'; \
// RUN:  %transcript slang-run %s --frames none --trace full.vcd; \
// RUN:  %transcript slang-run %s --frames none --trace full.json; \
// RUN:  %transcript slang-run %s --frames full.gif; \
// RUN:  %transcript slang-run %s --frames none --log --window 5:6 --until 2) | %check
main() {
    int n;
    always { n++; show([1], 1); #1; }
}
// CHECK:      slang-run: error: --trace cannot tell the format of 'out.txt'; give a .vcd, .json or .csv file
// CHECK-NEXT: exit 2
// CHECK-NEXT: slang-run: error: --trace names 'a.vcd' twice
// CHECK-NEXT: exit 2
// CHECK-NEXT: slang-run: error: cannot write 'missing/out.vcd': No such file or directory
// CHECK-NEXT: exit 2
// CHECK-NEXT: slang-run: error: cannot write 'missing/out.csv': No such file or directory
// CHECK-NEXT: exit 2
// CHECK-NEXT: slang-run: error: cannot write 'missing/out.html': No such file or directory
// CHECK-NEXT: exit 2
// CHECK-NEXT: slang-run: error: --animate writes a web page, so give a .html file and not 'out.gif'
// CHECK-NEXT: exit 2
// CHECK-NEXT: slang-run: error: --report 'out.html' would replace the file of --animate
// CHECK-NEXT: exit 2
// CHECK-NEXT: slang-run: error: --animate watches a single run, and --reps asks for an experiment; pick one run with --replication K
// CHECK-NEXT: exit 2
// CHECK-NEXT: slang-run: error: --frames cannot draw on 'movie.mp4'; give text, terminal, window, none, or a .gif or .png file
// CHECK-NEXT: exit 2
// CHECK-NEXT: slang-run: error: cannot write 'missing/out.png': No such file or directory
// CHECK-NEXT: exit 2
// CHECK-NEXT: slang-run: error: cannot write 'missing/000000.png': No such file or directory
// CHECK-NEXT: exit 2
// CHECK-NEXT: slang-run: error: cannot write 'full.vcd': No space left on device
// CHECK-NEXT: exit 2
// CHECK-NEXT: slang-run: error: cannot write 'full.json': No space left on device
// CHECK-NEXT: exit 2
// CHECK-NEXT: slang-run: error: cannot write 'full.gif': No space left on device
// CHECK-NEXT: exit 2
// CHECK-NEXT: slang-run: warning: the run ended at time 2, before --window began, so nothing was traced
// CHECK-NEXT: exit 0
