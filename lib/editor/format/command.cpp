#include "editor/format/command.h"

#include "editor/format/format.h"
#include "support/command_line.h"
#include "support/encoding.h"
#include "support/failure.h"
#include "support/files.h"
#include "support/program.h"
#include "support/thread.h"

#include <algorithm>

namespace slangsim::format {
namespace {

/// Keeps the bytes of the file that is read through it.
class BytesAsSaved : public MemoryFiles {
public:
  std::optional<std::string> read(const std::string &path, std::string &error) const override {
    return bytes = diskFiles().read(path, error);
  }

  mutable std::optional<std::string> bytes;
};

ExitStatus formatFile(const std::string &path, bool onlyChecks, Console &console) {
  const bool isPiped = path == "-";
  if (isOtherLanguage(path)) throw Failure("cannot format " + quote(path) + ": only Slang can be formatted");
  if (!isPiped && !onlyChecks && isStream(path))
    throw Failure("cannot format " + quote(path) + " in place: it is not a file; '-' formats standard input");
  const BytesAsSaved saved;
  SourceManager sources(saved);
  std::string cause;
  const SourceFile *file = sources.load(path, cause);
  if (!file) throw Failure("cannot read " + quote(path) + ": " + cause);

  Diagnostics diagnostics;
  const std::optional<std::string> formatted = formatSource(*file, diagnostics);
  const bool changes = formatted && *formatted != file->text;
  if (changes && onlyChecks) diagnostics.report(Diag::NotFormatted, whiteSpaceEdits(*file, *formatted).front().range);
  console.complain(diagnostics.render(sources, standardErrorHasColour()));
  if (diagnostics.hasErrors()) return ExitCompileError;

  const std::optional<std::string> bytes = changes ? encodeLike(*saved.bytes, *formatted) : saved.bytes;
  if (!bytes) throw Failure("cannot format " + quote(file->path) + ": it is not all in one encoding; save it as UTF-8");
  if (isPiped && !onlyChecks) {
    console.write(*bytes);
  } else if (changes) {
    checkWritable(path);
    replaceFile(path, *bytes);
  }
  return ExitSuccess;
}

/// Trouble with one file does not keep the rest from their turn.
ExitStatus formatFiles(const std::vector<std::string> &paths, bool onlyChecks, const std::string &program,
                       Console &console) {
  ExitStatus worst = ExitSuccess;
  for (const std::string &path : paths) {
    try {
      worst = std::max(worst, formatFile(path, onlyChecks, console));
    } catch (const Failure &failure) {
      console.complain(renderMessage({program}, Severity::Error, failure.what(), standardErrorHasColour()));
      worst = std::max(worst, failure.status);
    }
  }
  return worst;
}

} // namespace

int runCommand(int argc, char **argv) {
  return runProgram(argc, argv, [&](const std::string &program, Console &console) {
    std::vector<std::string> paths;
    bool onlyChecks = false;
    CommandLine line(program, "Formats Slang files in place. A file with a syntax error is left as it is.");
    line.operands("files", "The files; - formats standard input to standard output", true, paths);
    line.flag("--check", "Change nothing, and fail if a file is not formatted", onlyChecks);
    line.parse(argc, argv);
    ExitStatus status = ExitSuccess;
    if (const std::string answer = line.answer(); !answer.empty())
      console.write(answer);
    else if (paths.empty())
      throw Failure("no files were given; --help shows the usage");
    else
      DeepThread([&] { status = formatFiles(paths, onlyChecks, program, console); }, 1).join();
    return status;
  });
}

} // namespace slangsim::format
