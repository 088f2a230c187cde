// Characters that come with text from a PDF or a word processor are named.
// RUN: %transcript slang-llc --check %s | %check --implicit-check-not=error: --implicit-check-not=note:

main() {
    init {
        // CHECK: {{.*}}pasted_characters.sl:[[@LINE+1]]:15: error: unexpected curly quote '“' (U+201C); type a plain '"' instead
        print(“hello world”);
        // CHECK: {{.*}}pasted_characters.sl:[[@LINE+1]]:15: error: unexpected curly quote '‘' (U+2018); type a plain '"' instead
        print(‘a’);
        // CHECK: {{.*}}pasted_characters.sl:[[@LINE+1]]:12: error: unexpected no-break space (U+00A0); type a plain space instead
        int x = 1;
        // CHECK: {{.*}}pasted_characters.sl:[[@LINE+1]]:15: error: unexpected minus sign '−' (U+2212); type a plain '-' instead
        x = 3 − 1;
        // CHECK: {{.*}}pasted_characters.sl:[[@LINE+1]]:15: error: unexpected en dash '–' (U+2013); type a plain '-' instead
        x = 3 – 1;
        // CHECK: {{.*}}pasted_characters.sl:[[@LINE+1]]:15: error: unexpected less-or-equal sign '≤' (U+2264); type a plain '<=' instead
        if (x ≤ 2) x = 1;
        // CHECK: {{.*}}pasted_characters.sl:[[@LINE+1]]:9: error: unexpected ligature 'ﬂ' (U+FB02); type a plain 'fl' instead
        ﬂoat y;
        // CHECK: {{.*}}pasted_characters.sl:[[@LINE+1]]:10: error: invisible zero-width space (U+200B); delete it
        x​ = 1;
        // CHECK: {{.*}}pasted_characters.sl:[[@LINE+1]]:14: error: unexpected full-width character '；' (U+FF1B); type a plain ';' instead
        x = 1；
        // CHECK: {{.*}}pasted_characters.sl:[[@LINE+1]]:16: error: unexpected character 'é' (U+00E9); only strings and comments can go beyond ASCII
        int café = 1;
        print("“ −   é are fine here"); // And “here”.
    }
}
// CHECK: exit 1
