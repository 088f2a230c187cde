#include "runner/races/message.h"

#include "runner/trace/wording.h"
#include "support/number_text.h"
#include "support/snippet.h"

namespace slangsim::races {
namespace {

SourcePlace placeOf(const Access &access) {
  const slangsim_site &site = *access.site;
  return {site.file, site.line, site.column, site.length, site.line_text};
}

/// "init#2 reads 'price'".
std::string describe(const Access &access) {
  const char *verb = access.kind == SLANGSIM_READ    ? " reads '"
                     : access.kind == SLANGSIM_WRITE ? " writes '"
                                                     : " updates '";
  return trace::processText(access.process) + verb + access.site->text + "'";
}

} // namespace

std::string renderRace(const Race &race, int resolution, bool colour) {
  return renderMessage(placeOf(race.second), Severity::Warning,
                       "race at time " + decimalText(race.time, resolution) + ": " + describe(race.second) +
                           ", and the result depends on which of two processes runs first",
                       colour) +
         renderMessage(placeOf(race.first), Severity::Note,
                       describe(race.first) +
                           " in the same instant; make the value a 'signal', or have one process wake the other",
                       colour);
}

} // namespace slangsim::races
