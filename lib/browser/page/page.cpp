#include "browser/page/page.h"

#include "browser/linker/linker.h"
#include "browser/page/assets.h"
#include "browser/page/data_files.h"
#include "browser/page/settings.h"
#include "compiler/driver/jit.h"
#include "runner/report/assets.h"
#include "runner/report/markup.h"
#include "runner/results/text.h"
#include "support/failure.h"
#include "support/files.h"
#include "support/snippet.h"
#include "support/thread.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/Base64.h>
#include <llvm/Support/Compression.h>

namespace slangsim::browser {

using report::element;
using report::escaped;

namespace {

/// The same model with other options. Its warnings have been given.
std::string compileAgain(const tool::Built &built, const driver::CompileOptions &options) {
  const driver::Compilation again = driver::compile(built.files, built.model, options, driver::Product::Object);
  if (!again.product)
    throw Failure("the model cannot be made into a page:\n" + again.diagnostics.render(again.sources, false),
                  ExitCompileError);
  return *again.product;
}

/// Bytes that the page unpacks when it needs them.
std::string packed(const std::string &attributes, std::string_view bytes) {
  namespace zlib = llvm::compression::zlib;
  llvm::SmallVector<uint8_t> compressed;
  zlib::compress(llvm::arrayRefFromStringRef(bytes), compressed, zlib::BestSizeCompression);
  return element("script type=\"text/plain\" " + attributes, llvm::encodeBase64(compressed)) + "\n";
}

std::string linkForPage(const tool::Built &built, driver::CompileOptions options) {
  options.codegen.trace = true;
  options.codegen.symbol = "slangsim_watched_model";
  return linkModule({*built.compilation.product, compileAgain(built, options)},
                    {"page_plan", "page_exchange", "page_replicate", "page_render", "page_watch"});
}

std::string heading(const std::string &name, std::string_view source) {
  const std::string introduction = introductionOf(source);
  return element("header", element("p", "Simulation") + element("h1", escaped(name)) +
                               (introduction.empty() ? "" : element("div", escaped(introduction))));
}

std::string pageScripts() {
  std::string scripts;
  for (const std::string_view script : {assets::elementScript, assets::engineScript, assets::settingsScript,
                                        assets::picturesScript, assets::viewsScript, assets::pageScript})
    scripts += element("script", script) + "\n";
  return scripts;
}

} // namespace

std::string makePage(const tool::Built &built, const driver::CompileOptions &compiling, const PageOptions &options,
                     Console &console) {
  const runner::Options run = options.read();
  const driver::LoadedObject native(
      compileAgain(built, {.codegen = {.wrapOverflow = compiling.codegen.wrapOverflow}, .optimisation = 0}), false);
  const auto *model = static_cast<const slangsim_model *>(native.find(CodegenOptions().symbol));
  experiment::DataSource data;
  const experiment::Plan plan(model, run.request, data);
  std::string settings, files;
  DeepThread([&] { settings = settingsJson(options, run, plan); }, 1).join();
  const auto protect = [&](const std::string &path) {
    if (sameFile(built.target, path))
      throw Failure("the output " + quote(built.target) + " is data of the model; name another file with -o");
  };
  if (run.request.scenarioFile) protect(*run.request.scenarioFile);
  for (const DataFile &file :
       gatherDataFiles(built.compilation, plan, options.embedded(), run.request.program, console)) {
    protect(file.path);
    files += packed("data-file=\"" + escaped(file.name) + "\"", file.bytes);
  }

  const std::string name = results::validUtf8(slangsim_model_name(model));
  return report::preamble(" 'wasm-unsafe-eval'; worker-src blob:; form-action 'none'") +
         element("title", escaped(name) + ": simulation") + "\n" +
         element("style",
                 std::string(report::assets::style) + std::string(assets::playerStyle) + std::string(assets::style)) +
         "\n" +
         element("main", heading(name, built.compilation.sources.files().front().text) + std::string(assets::body)) +
         "\n" + element(R"(script type="application/json" id="settings")", settings) + "\n" +
         element(R"(script type="text/plain" id="worker")", assets::workerScript) + "\n" +
         packed("id=\"module\"", linkForPage(built, compiling)) + packed("id=\"player\"", assets::playerScript) +
         files + pageScripts() + "</html>\n";
}

} // namespace slangsim::browser
