// Many processes join one, and one joins them all.
param int n = 20000;
func void follow(process p) { join(p); }
func void lead() { #1 }
main() { process[] all; init { process p = spawn lead(); for (int i = 0; i < n; i++) push(all, spawn follow(p)); for (process q : all) join(q); } }
