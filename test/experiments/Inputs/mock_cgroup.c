/* Preloaded, this makes a program read its control group from the files below the working directory. */
#include <dlfcn.h>
#include <stdio.h>
#include <string.h>

FILE *fopen(const char *path, const char *mode) {
  FILE *(*real)(const char *, const char *) = dlsym(RTLD_NEXT, "fopen");
  return real(*path == '/' && strstr(path, "/cgroup") ? path + 1 : path, mode);
}
