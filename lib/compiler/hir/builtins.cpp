#include "compiler/hir/builtins.h"

#include "frontend/source/internal_error.h"

#include <cctype>

namespace slangsim::hir {

namespace {

/// Reads `result name(type name = default, ...)`. A malformed signature is a fault in builtins.def, and throws.
class SignatureReader {
public:
  explicit SignatureReader(std::string_view signature) : signature_(signature), rest_(signature) {}

  Builtin read(Builtin builtin) {
    builtin.signature = signature_;
    builtin.result = type();
    builtin.name = word();
    if (builtin.intrinsic != Intrinsic::None) return builtin;
    expect("(");
    while (!accept(")")) {
      if (!builtin.parameters.empty()) expect(",");
      Builtin::Parameter &parameter = builtin.parameters.emplace_back();
      parameter.type = type();
      parameter.name = word();
      if (accept("=")) parameter.defaultText = take(rest_.find_first_of(",)"));
    }
    return builtin;
  }

private:
  [[noreturn]] void fail() const { throw InternalError("malformed built-in: " + std::string(signature_)); }

  std::string take(size_t size) {
    std::string taken(rest_.substr(0, size));
    rest_.remove_prefix(taken.size());
    while (rest_.starts_with(' ')) rest_.remove_prefix(1);
    return taken;
  }

  bool accept(std::string_view text) { return rest_.starts_with(text) && !take(text.size()).empty(); }

  void expect(std::string_view text) {
    if (!accept(text)) fail();
  }

  std::string word() {
    size_t size = 0;
    while (size < rest_.size() && (std::isalnum(static_cast<unsigned char>(rest_[size])) || rest_[size] == '_')) size++;
    if (size == 0) fail();
    return take(size);
  }

  TypePattern type() {
    TypePattern pattern{.name = word()};
    if (const auto kind = kindNamed(pattern.name))
      pattern.kind = *kind;
    else if (pattern.name == "signal")
      pattern.kind = TypeKind::Signal;
    else if (pattern.name == "filter")
      pattern.form = TypePattern::Form::Filter;
    else if (pattern.name == "key")
      pattern.form = TypePattern::Form::Key;
    else if (pattern.name == "edge")
      pattern.form = TypePattern::Form::Edge;
    else if (std::isupper(static_cast<unsigned char>(pattern.name[0])))
      pattern.form = TypePattern::Form::Variable;
    else
      fail();
    if (accept("<")) {
      do pattern.arguments.insert(pattern.arguments.begin(), type());
      while (accept(","));
      expect(">");
    }
    while (accept("[]")) pattern = TypePattern{.kind = TypeKind::Array, .arguments = {pattern}};
    return pattern;
  }

  std::string_view signature_, rest_;
};

std::vector<Builtin> readBuiltins() {
  struct Row {
    const char *signature, *symbol;
    unsigned flags;
    Intrinsic intrinsic = Intrinsic::None;
  };
  static constexpr Row rows[] = {
#define BUILTIN(function, flags, signature) {signature, #function, flags},
#define BLOCKING(operation, flags, signature) {signature, #operation, (flags) | WAITS | TRIES_AT_ONCE},
#define WAITING(operation, flags, signature) {signature, #operation, (flags) | WAITS},
#define INTRINSIC(checker, signature) {signature, "", PURE, Intrinsic::checker},
#define SUPPORT(function)
#include "abi/builtins.def"
  };
  std::vector<Builtin> builtins;
  builtins.reserve(std::size(rows));
  for (const Row &row : rows)
    builtins.push_back(
        SignatureReader(row.signature).read({.symbol = row.symbol, .flags = row.flags, .intrinsic = row.intrinsic}));
  return builtins;
}

} // namespace

const std::vector<Builtin> &allBuiltins() {
  static const std::vector<Builtin> builtins = readBuiltins();
  return builtins;
}

std::vector<const Builtin *> findBuiltins(std::string_view name) {
  std::vector<const Builtin *> found;
  for (const Builtin &builtin : allBuiltins())
    if (builtin.name == name && !builtin.has(INTERNAL)) found.push_back(&builtin);
  return found;
}

const Builtin &internalBuiltin(std::string_view name) {
  for (const Builtin &builtin : allBuiltins())
    if (builtin.name == name && builtin.has(INTERNAL)) return builtin;
  throw InternalError("no internal built-in is called " + std::string(name));
}

} // namespace slangsim::hir
