#include "platform/cgroup.h"

#include <catch2/catch.hpp>

#include <cmath>
#include <filesystem>
#include <fstream>
#include <map>
#include <unistd.h>

namespace {

namespace fs = std::filesystem;

/// The bytes and cores that are allowed in `groups`, given these files below /sys/fs/cgroup.
std::vector<double> limits(const char *groups, const std::map<std::string, std::string> &files) {
  const fs::path root = fs::temp_directory_path() / ("slangsim-cgroup-" + std::to_string(getpid()));
  const auto write = [](const fs::path &path, const std::string &text) {
    fs::create_directories(path.parent_path());
    std::ofstream(path) << text << '\n';
  };
  if (groups) write(root / "proc/self/cgroup", groups);
  for (const auto &[name, text] : files) write(root / "sys/fs/cgroup" / name, text);
  std::vector<double> found{slrt_cgroup_bytes(root.c_str()), slrt_cgroup_cores(root.c_str())};
  fs::remove_all(root);
  return found;
}

using Limits = std::vector<double>;

} // namespace

TEST_CASE("the lowest limit on the way up holds") {
  CHECK(limits("0::/a/b:c", {{"a/memory.max", "5000"},
                             {"a/b:c/memory.max", "7000"},
                             {"a/cpu.max", "max 100000"},
                             {"a/b:c/cpu.max", "250000 100000"},
                             {"other/memory.max", "1"}}) == Limits{5000, 2.5});
}

TEST_CASE("version 1 has a tree for each controller, and a container sees only its top") {
  CHECK(limits("5:cpuset:/low\n4:memory:/docker/1f\n3:cpuacct,cpu:/job\n0::/",
               {{"memory/memory.limit_in_bytes", "8589934592"},
                {"cpu/cpu.cfs_quota_us", "-1"},
                {"cpu/cpu.cfs_period_us", "100000"},
                {"cpu/low/cpu.cfs_quota_us", "1000"},
                {"cpu/low/cpu.cfs_period_us", "100000"},
                {"cpu/job/cpu.cfs_quota_us", "50000"},
                {"cpu/job/cpu.cfs_period_us", "100000"}}) == Limits{8589934592, 0.5});
}

TEST_CASE("what cannot be read is no limit") {
  CHECK(limits(nullptr, {}) == Limits{HUGE_VAL, HUGE_VAL});
  CHECK(limits("nonsense\n\n1:memory\n0::/", {{"memory.max", ""}, {"cpu.max", "100"}}) == Limits{HUGE_VAL, HUGE_VAL});
}
