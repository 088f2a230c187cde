// RUN: slang-llc %s -O0 --emit=exe -o %t
// RUN: for i in $(seq 38); do %transcript %t --set which=$i --frames none; done | %check
param int which = 0;

main() {
    int[] none;
    map<string, int> stock;
    map<int, int> beds;
    init {
        if (which == 1) print(abs(-2147483647 - 1));
        // CHECK: {{.*}}value-errors.sl:[[@LINE-1]]:31: error: integer overflow: -(-2147483648) does not fit in an int; use a long or a float
        // CHECK: exit 3
        if (which == 2) print(abs(-9223372036854775807 - 1));
        // CHECK: {{.*}}value-errors.sl:[[@LINE-1]]:31: error: integer overflow: -(-9223372036854775808) does not fit in a long; use a float
        // CHECK: exit 3
        if (which == 3) print(wrapping_div(1, len(none)));
        // CHECK: {{.*}}value-errors.sl:[[@LINE-1]]:31: error: integer division by zero
        // CHECK: exit 3
        if (which == 4) print(array(len(none) - 1, 0));
        // CHECK: {{.*}}value-errors.sl:[[@LINE-1]]:31: error: an array cannot have -1 elements: its length must be from 0 to 2147483647
        // CHECK: exit 3
        if (which == 5) print(pop(none));
        // CHECK: {{.*}}value-errors.sl:[[@LINE-1]]:31: error: cannot pop from an empty array
        // CHECK: exit 3
        if (which == 6) insert(none, 1, 0);
        // CHECK: {{.*}}value-errors.sl:[[@LINE-1]]:25: error: index 1 is out of range for an array of length 0
        // CHECK: exit 3
        if (which == 7) print(remove([1, 2], 2));
        // CHECK: {{.*}}value-errors.sl:[[@LINE-1]]:31: error: index 2 is out of range for an array of length 2
        // CHECK: exit 3
        if (which == 8) print(remove([1, 2], -1));
        // CHECK: {{.*}}value-errors.sl:[[@LINE-1]]:31: error: index -1 is out of range for an array of length 2
        // CHECK: exit 3
        if (which == 9) print(slice([1, 2], 1, 3));
        // CHECK: {{.*}}value-errors.sl:[[@LINE-1]]:31: error: the slice from 1 to 3 is out of range for an array of length 2
        // CHECK: exit 3
        if (which == 10) print(slice([1, 2], -1));
        // CHECK: {{.*}}value-errors.sl:[[@LINE-1]]:32: error: the slice from -1 to 2 is out of range for an array of length 2
        // CHECK: exit 3
        if (which == 11) print(min(none));
        // CHECK: {{.*}}value-errors.sl:[[@LINE-1]]:32: error: an empty array has no 'min'
        // CHECK: exit 3
        if (which == 12) print(max(none));
        // CHECK: {{.*}}value-errors.sl:[[@LINE-1]]:32: error: an empty array has no 'max'
        // CHECK: exit 3
        if (which == 13) print(sum([2147483647, 1]));
        // CHECK: {{.*}}value-errors.sl:[[@LINE-1]]:32: error: integer overflow: the sum, 2147483648, does not fit in an int; use an array of longs
        // CHECK: exit 3
        if (which == 14) print(sum([9223372036854775807, 1]));
        // CHECK: {{.*}}value-errors.sl:[[@LINE-1]]:32: error: integer overflow: the sum, about 9.22337e+18, does not fit in a long; use an array of floats
        // CHECK: exit 3
        if (which == 15) print(stock["a \"b\"\n"]);
        // CHECK: {{.*}}value-errors.sl:[[@LINE-1]]:{{[0-9]+}}: error: the map has no key "a \"b\"\n"; ask 'has' first, or give 'get' a fallback
        // CHECK: exit 3
        if (which == 16) print(beds[-7]);
        // CHECK: {{.*}}value-errors.sl:[[@LINE-1]]:{{[0-9]+}}: error: the map has no key -7; ask 'has' first, or give 'get' a fallback
        // CHECK: exit 3
        if (which == 17) print(int("2.5"));
        // CHECK: {{.*}}value-errors.sl:[[@LINE-1]]:32: error: cannot cast "2.5" to 'int': it is not a whole number
        // CHECK: exit 3
        if (which == 18) print(int("2147483648"));
        // CHECK: {{.*}}value-errors.sl:[[@LINE-1]]:32: error: cannot cast "2147483648" to 'int': it does not fit
        // CHECK: exit 3
        if (which == 19) print(long(""));
        // CHECK: {{.*}}value-errors.sl:[[@LINE-1]]:32: error: cannot cast "" to 'long': it is not a whole number
        // CHECK: exit 3
        if (which == 20) print(float("1,5"));
        // CHECK: {{.*}}value-errors.sl:[[@LINE-1]]:32: error: cannot cast "1,5" to 'float': it is not a number
        // CHECK: exit 3
        if (which == 21) print(float(repeat("9", 400)));
        // CHECK: {{.*}}value-errors.sl:[[@LINE-1]]:32: error: cannot cast "{{9+}}..." to 'float': it does not fit
        // CHECK: exit 3
        if (which == 22) print(substring("abc", 2, 1));
        // CHECK: {{.*}}value-errors.sl:[[@LINE-1]]:32: error: the substring from 2 to 1 is out of range for a string of length 3
        // CHECK: exit 3
        if (which == 23) print(substring("abc", 1, 4));
        // CHECK: {{.*}}value-errors.sl:[[@LINE-1]]:32: error: the substring from 1 to 4 is out of range for a string of length 3
        // CHECK: exit 3
        if (which == 24) print(find("abc", "a", -1));
        // CHECK: {{.*}}value-errors.sl:[[@LINE-1]]:32: error: 'start' of 'find' is -1, but must be 0 or more
        // CHECK: exit 3
        if (which == 25) print(replace("abc", "", "x"));
        // CHECK: {{.*}}value-errors.sl:[[@LINE-1]]:32: error: 'part' of 'replace' is empty, so there is nothing to look for
        // CHECK: exit 3
        if (which == 26) print(repeat("ab", -1));
        // CHECK: {{.*}}value-errors.sl:[[@LINE-1]]:32: error: 'count' of 'repeat' is -1, but must be 0 or more
        // CHECK: exit 3
        if (which == 27) print(repeat("ab", 2000000000));
        // CHECK: {{.*}}value-errors.sl:[[@LINE-1]]:32: error: a string cannot have 4000000000 bytes: the most is 2147483647
        // CHECK: exit 3
        if (which == 28) print(char_code(""));
        // CHECK: {{.*}}value-errors.sl:[[@LINE-1]]:32: error: offset 0 is out of range for a string of length 0
        // CHECK: exit 3
        if (which == 29) print(char_code(from_char_code(233), 1));
        // CHECK: {{.*}}value-errors.sl:[[@LINE-1]]:32: error: no whole character starts at offset 1; split(text, "") gives the characters
        // CHECK: exit 3
        if (which == 30) print(from_char_code(0));
        // CHECK: {{.*}}value-errors.sl:[[@LINE-1]]:32: error: 'code' of 'from_char_code' is 0, which is no character that a string can hold
        // CHECK: exit 3
        if (which == 31) print(from_char_code(0xD800));
        // CHECK: {{.*}}value-errors.sl:[[@LINE-1]]:32: error: 'code' of 'from_char_code' is 55296, which is no character that a string can hold
        // CHECK: exit 3
        if (which == 32) show([1, 2], 0);
        // CHECK: {{.*}}value-errors.sl:[[@LINE-1]]:26: error: 'width' of 'show' is 0, but must be above 0
        // CHECK: exit 3
        if (which == 33) show([1, 2, 3], 2);
        // CHECK: {{.*}}value-errors.sl:[[@LINE-1]]:26: error: cannot show 3 cells in rows of 2: the last row would be short
        // CHECK: exit 3
        if (which == 34) show(none, 2);
        // CHECK: {{.*}}value-errors.sl:[[@LINE-1]]:26: error: cannot show an empty array
        // CHECK: exit 3
        if (which == 35) show([1], 1, cell_size=-1);
        // CHECK: {{.*}}value-errors.sl:[[@LINE-1]]:26: error: 'cell_size' of 'show' is -1, but must be 0 or more
        // CHECK: exit 3
        if (which == 36) show([1], 1, seconds=-0.5);
        // CHECK: {{.*}}value-errors.sl:[[@LINE-1]]:26: error: 'seconds' of 'show' is -0.5, but must be 0 or more
        // CHECK: exit 3
        if (which == 37) print(read_numbers("absent.csv", "a"));
        // CHECK: {{.*}}value-errors.sl:[[@LINE-1]]:32: error: cannot read column 'a' of 'absent.csv': there is no such file in the working directory or beside the model
        // CHECK: exit 3
        if (which == 38) print(read_strings(".", "a"));
        // CHECK: {{.*}}value-errors.sl:[[@LINE-1]]:32: error: cannot read column 'a' of '.': Is a directory
        // CHECK: exit 3
    }
}
