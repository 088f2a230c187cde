#include "runner/animation/page.h"

#include "runner/animation/assets.h"
#include "runner/report/assets.h"
#include "runner/report/markup.h"
#include "runner/results/text.h"
#include "slangsim_inspect.h"

namespace slangsim::animation {

using report::element, report::escaped, report::fact;

std::string pageOf(const slangsim_model *model, slangsim_run *run, const std::string &recording) {
  constexpr std::string_view start = R"(SlangPlayer.mount(document.getElementById("player"),
  JSON.parse(document.getElementById("recording").textContent), { autoplay: true });)";
  const std::string name = escaped(results::validUtf8(slangsim_model_name(model)));
  std::string facts;
  for (size_t index = 0; index < slangsim_param_count(model); ++index)
    if (const char *value = slangsim_param_value(run, index))
      facts += fact(escaped(slangsim_param_at(model, index)->name), results::validUtf8(value));
  facts += fact("Seed", std::to_string(slangsim_seed(run)));
  facts += fact("Replication", std::to_string(slangsim_replication(run)));
  const std::string header =
      element("header", element("p", "One simulated run") + element("h1", name) + element("dl", facts));
  return report::preamble() + element("title", name + ": one simulated run") + "\n" +
         element("style", report::assets::style) + element("style", assets::style) + "\n" +
         element("main", header + element("div id=\"player\"", "")) + "\n" +
         element(R"(script type="application/json" id="recording")", recording) + "\n" +
         element("script", assets::player) + "\n" + element("script", start) + "\n</html>\n";
}

} // namespace slangsim::animation
