#include "frontend/source/diagnostics.h"

#include "frontend/source/source_limits.h"

#include <algorithm>
#include <span>

namespace slangsim {
namespace {

struct Definition {
  Severity severity;
  std::string_view text;
};

constexpr Definition definitions[] = {
#define DIAGNOSTIC(name, severity, text) {Severity::severity, text},
#include "frontend/source/diagnostics.def"
};

/// Braces around anything but the number of an argument stand for themselves.
std::string fillIn(std::string_view text, const std::vector<std::string> &arguments) {
  std::string message;
  for (size_t i = 0; i < text.size(); ++i) {
    const bool braced = text[i] == '{' && i + 2 < text.size() && text[i + 2] == '}';
    const size_t number = braced ? static_cast<size_t>(text[i + 1] - '0') : arguments.size();
    if (number < arguments.size()) {
      message += arguments[number];
      i += 2;
    } else {
      message += text[i];
    }
  }
  return message;
}

/// A diagnostic and its notes.
using Group = std::span<const Diagnostic>;

std::vector<Group> groupsInSourceOrder(const std::vector<Diagnostic> &all) {
  std::vector<Group> groups;
  for (auto begin = all.begin(); begin != all.end();) {
    const auto end =
        std::find_if(begin + 1, all.end(), [](const Diagnostic &next) { return next.severity != Severity::Note; });
    groups.emplace_back(begin, end);
    begin = end;
  }
  std::ranges::sort(groups, {}, [](Group group) { return std::pair(group.front().range.begin, group.data()); });
  return groups;
}

std::string renderOmitted(size_t count, const std::string &what, bool colour) {
  if (count <= limits::errorsShown) return "";
  return renderMessage({}, Severity::Note,
                       "only the first " + std::to_string(limits::errorsShown) + " " + what + " are shown", colour);
}

} // namespace

void Diagnostics::report(Diag id, SourceRange range, const std::vector<std::string> &arguments) {
  const Definition &definition = definitions[static_cast<size_t>(id)];
  add({id, definition.severity, range, fillIn(definition.text, arguments)});
}

void Diagnostics::suggest(SourceRange range, std::string replacement) {
  const auto latest =
      std::find_if(all_.rbegin(), all_.rend(), [](const Diagnostic &each) { return each.severity != Severity::Note; });
  if (!repeated_ && latest != all_.rend()) latest->fixes.push_back({range, std::move(replacement)});
}

void Diagnostics::append(const Diagnostics &other) {
  for (const Diagnostic &diagnostic : other.all_) add(diagnostic);
}

void Diagnostics::add(Diagnostic diagnostic) {
  if (diagnostic.severity != Severity::Note) repeated_ = !seen_.emplace(diagnostic.range, diagnostic.message).second;
  if (repeated_) return;
  if (diagnostic.severity == Severity::Error) ++errorCount_;
  all_.push_back(std::move(diagnostic));
}

std::string Diagnostics::render(const SourceManager &sources, bool colour) const {
  std::string text;
  size_t errors = 0;
  size_t warnings = 0;
  for (const Group group : groupsInSourceOrder(all_)) {
    const Severity severity = group.front().severity;
    if (severity == Severity::Error && ++errors > limits::errorsShown) continue;
    if (severity == Severity::Warning && ++warnings > limits::errorsShown) continue;
    for (const Diagnostic &diagnostic : group) {
      const SourcePlace place = diagnostic.range.valid() ? sources.place(diagnostic.range) : SourcePlace{};
      text += renderMessage(place, diagnostic.severity, diagnostic.message, colour);
    }
  }
  return text + renderOmitted(warnings, "warnings", colour) + renderOmitted(errors, "errors", colour);
}

} // namespace slangsim
