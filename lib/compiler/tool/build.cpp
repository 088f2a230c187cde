#include "compiler/tool/build.h"

#include "compiler/driver/guard.h"
#include "compiler/tool/link.h"
#include "compiler/tool/snapshot.h"
#include "support/failure.h"
#include "support/files.h"

#include <filesystem>
#include <malloc.h>
#include <unistd.h>

namespace slangsim::tool {

using driver::Product;

namespace {

/// Text goes to standard output; machine code goes to the working directory, under the model's name.
std::string usualPath(const std::string &model, const Output &output) {
  if (output.product != Product::Object) return "-";
  const std::string stem = model == "-" ? "model" : std::filesystem::path(model).stem().string();
  return stem + output.extension;
}

void checkOutput(const std::string &path, const SourceManager &sources, bool linked) {
  if (path == "-" && linked) throw Failure("an executable cannot go to standard output; name a file with -o");
  if (path == "-") return;
  for (const SourceFile &file : sources.files())
    if (sameFile(path, file.path))
      throw Failure("the output " + quote(path) + " is a source of the model; name another file with -o");
  checkWritable(path);
}

} // namespace

driver::Compilation compileAtStart(const FileSystem &files, const std::string &path,
                                   const driver::CompileOptions &options, Product product) {
  // Growing a new thread's heap a page at a time is a tenth of a small model's compile time. The other two settings
  // are what malloc would come to by itself, which it stops doing once any is set.
  mallopt(M_TOP_PAD, 8 << 20);
  mallopt(M_MMAP_THRESHOLD, 32 << 20);
  mallopt(M_TRIM_THRESHOLD, 64 << 20);
  const driver::CrashRecovery recovery;
  return driver::compile(files, path, options, product);
}

bool compileToFile(const std::string &path, const driver::CompileOptions &options, const Output &output,
                   Console &console) {
  const Snapshot files;
  const driver::Compilation compilation = compileAtStart(files, path, options, output.product);
  const std::optional<std::string> &product = compilation.product;
  writeAll(STDERR_FILENO, compilation.diagnostics.render(compilation.sources, standardErrorHasColour()));
  if (!product || output.product == Product::Nothing) return product.has_value();
  const std::string target = output.path.empty() ? usualPath(path, output) : output.path;
  checkOutput(target, compilation.sources, output.isExecutable());
  const std::string bytes = output.finish ? output.finish({path, files, compilation, target}) : *product;
  if (output.isExecutable())
    linkExecutable(bytes, target);
  else if (target == "-")
    console.write(bytes);
  else
    replaceFile(target, bytes);
  return true;
}

} // namespace slangsim::tool
