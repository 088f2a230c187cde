// Whatever the results reader accepts can be merged and rendered, and reads back as it was written.
#include "runner/report/html.h"
#include "runner/report/text_table.h"
#include "runner/results/merge.h"
#include "runner/results/read.h"
#include "runner/results/write.h"
#include "support/failure.h"

#include <cstdlib>

using namespace slangsim;

extern "C" int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  results::Results read;
  try {
    read = results::merge({{"input", results::fromJson({reinterpret_cast<const char *>(data), size})}});
  } catch (const Failure &) {
    return 0;
  }
  results::Summary summary(read);
  results::toCsv(read, summary);
  report::experimentTable(read, summary);
  report::toHtml(read, summary);
  std::string json = results::toJson(read, summary);
  results::Results again = results::fromJson(json);
  if (results::toJson(again, results::Summary(again)) != json) std::abort();
  return 0;
}
