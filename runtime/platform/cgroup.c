#include "platform/cgroup.h"

#include <limits.h>
#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The number at `index` in a file of one line. NaN, which fmin passes over, for "max", -1 and a missing file. */
static double read_number(const char *folder, const char *name, int index) {
  char path[PATH_MAX], line[64] = "";
  FILE *file = snprintf(path, sizeof path, "%s/%s", folder, name) < PATH_MAX ? fopen(path, "re") : NULL;
  if (!file) return NAN;
  char *rest = fgets(line, sizeof line, file);
  fclose(file);
  long long number = 0;
  for (; rest && index >= 0; index--) number = strtoll(rest, &rest, 10);
  return number > 0 ? (double)number : NAN;
}

static double bytes_of(const char *folder) {
  return fmin(read_number(folder, "memory.max", 0), read_number(folder, "memory.limit_in_bytes", 0));
}

static double cores_of(const char *folder) {
  return fmin(read_number(folder, "cpu.max", 0) / read_number(folder, "cpu.max", 1),
              read_number(folder, "cpu.cfs_quota_us", 0) / read_number(folder, "cpu.cfs_period_us", 0));
}

static bool lists(char *controllers, const char *wanted) {
  while (controllers)
    if (strcmp(strsep(&controllers, ","), wanted) == 0) return true;
  return false;
}

/* A container may see its own group at the top of the mount, under none of the names in its path. Going all the way
 * up finds that too. */
static double lowest_limit(const char *root, const char *controller, double (*limit_of)(const char *folder)) {
  char path[PATH_MAX], line[PATH_MAX];
  snprintf(path, sizeof path, "%s/proc/self/cgroup", root);
  FILE *groups = fopen(path, "re");
  if (!groups) return INFINITY;
  double lowest = INFINITY;
  /* Each line is NUMBER:CONTROLLERS:GROUP, with no controllers in version 2. */
  for (char *rest; (rest = fgets(line, sizeof line, groups));) {
    strsep(&rest, ":");
    char *controllers = strsep(&rest, ":"), *group = strsep(&rest, "\n");
    if (!group || (*controllers && !lists(controllers, controller))) continue;
    for (char *end = strchr(group, 0); end; end = strrchr(group, '/')) {
      *end = 0;
      if (snprintf(path, sizeof path, "%s/sys/fs/cgroup/%s%s", root, *controllers ? controller : "", group) < PATH_MAX)
        lowest = fmin(lowest, limit_of(path));
    }
  }
  fclose(groups);
  return lowest;
}

double slrt_cgroup_bytes(const char *root) { return lowest_limit(root, "memory", bytes_of); }
double slrt_cgroup_cores(const char *root) { return lowest_limit(root, "cpu", cores_of); }
