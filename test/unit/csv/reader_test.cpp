#include "runner/csv/reader.h"

#include <catch2/catch.hpp>

#include <filesystem>
#include <fstream>
#include <thread>

namespace {

class Folder {
public:
  Folder() : path_(std::filesystem::temp_directory_path() / "slangsim-csv-XXXXXX") { REQUIRE(mkdtemp(path_.data())); }
  Folder(const Folder &) = delete;
  Folder &operator=(const Folder &) = delete;
  ~Folder() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
  }

  void write(const char *text) const { std::ofstream(path_ + "/waits.csv") << text; }
  slangsim_column request(const char *name, bool numeric) const { return {"waits.csv", path_.c_str(), name, numeric}; }

private:
  std::string path_;
};

} // namespace

TEST_CASE("all columns come from the file as it was first read") {
  const Folder folder;
  slangsim::csv::Reader reader;
  slangsim_column waits = folder.request("wait", true), names = folder.request("name", false);
  folder.write("name,wait\nAl,1.5\n");
  reader.read(waits);
  folder.write("name,wait\nDi,2\nJo,3\n");
  reader.read(names);
  REQUIRE(waits.count == 1);
  REQUIRE(names.count == 1);
  CHECK(waits.numbers[0] == 1.5);
  CHECK(names.strings[0] == std::string("Al"));
}

TEST_CASE("threads share one copy of a column") {
  const Folder folder;
  folder.write("wait\n1\n2\n");
  slangsim::csv::Reader reader;
  std::vector<slangsim_column> columns(8, folder.request("wait", true));
  {
    std::vector<std::jthread> threads;
    threads.reserve(columns.size());
    for (slangsim_column &column : columns) threads.emplace_back([&] { reader.read(column); });
  }
  for (const slangsim_column &column : columns) {
    CHECK(column.count == 2);
    CHECK(column.numbers == columns[0].numbers);
  }
}
