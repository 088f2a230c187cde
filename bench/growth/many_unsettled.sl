// A cancelled process gives back many resources, each with a request waiting.
param int n = 20000;
func void hog(resource[] all) { for (resource r : all) acquire(r); #10 }
func void want(resource r) { acquire(r) { } }
main() { resource[] all = array(n, resource());
  init { process p = spawn hog(all); for (resource r : all) spawn want(r); #1 cancel(p); } }
