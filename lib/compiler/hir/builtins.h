// The built-in functions, read from runtime/abi/builtins.def.
#pragma once

#include "compiler/hir/type.h"

#include <string>
#include <string_view>
#include <vector>

namespace slangsim::hir {

/// A type in a signature.
struct TypePattern {
  enum class Form {
    Exact,    ///< `kind`, with any element and key in `arguments`, in that order.
    Variable, ///< `name`: T, K, V, Ordered, Number or Time.
    Filter,   ///< A function from arguments[0] to bool.
    Key,      ///< A function from arguments[0] to a number.
    Edge,     ///< The result of `rising(s)` and its kin, which only `wait` takes.
  };
  Form form = Form::Exact;
  TypeKind kind = TypeKind::Void;
  std::string name;
  std::vector<TypePattern> arguments;

  bool isCallback() const { return form == Form::Filter || form == Form::Key; }
};

/// What the compiler must know of a built-in beyond its types. builtins.def explains each.
enum BuiltinFlag : unsigned {
  PURE = 0,
  WRITES = 1 << 0,
  CLOCK = 1 << 1,
  PRINTS = 1 << 2,
  SHOWS = 1 << 3,
  EFFECT = 1 << 4,
  INTERRUPTS = 1 << 5,
  PREEMPTS = 1 << 6,
  HOLDS = 1 << 7,
  FRESH = 1 << 8,
  FAILS = 1 << 9,
  BY_LENGTH = 1 << 10,
  BY_KEY = 1 << 11,
  ON_NUMBERS = 1 << 12,
  DRAWS = 1 << 13,
  FOR_EACH = 1 << 14,
  INTERNAL = 1 << 15,
  DESCRIBED = 1 << 16,
  TABULATES = 1 << 17,
  RULES_OUT = 1 << 18,
  JOINTLY = 1 << 19,
  TIMED = 1 << 20,
  RESUMES = 1 << 21,
  DELAYS = 1 << 22,
  VARIANT = 1 << 23,
  /// These two come from the row's macro: BLOCKING has both, and WAITING the first.
  WAITS = 1 << 24,
  TRIES_AT_ONCE = 1 << 25,
};

/// Which part of semantic analysis checks a built-in that no one signature describes.
enum class Intrinsic {
  None,
  Array,
  Assert,
  ByKey,
  CopyObject,
  Emit,
  Format,
  Length,
  Metric,
  Pairwise,
  Print,
  Printf,
  ReadRows,
  RecordByKey,
  Require,
  SpawnLambda,
  WaitForEdge
};

struct Builtin {
  struct Parameter {
    std::string name;
    TypePattern type;
    /// As builtins.def writes it; empty if there is none.
    std::string defaultText;
  };

  std::string name;
  /// The runtime function; for one that waits, the stem of its two.
  std::string symbol;
  std::string signature;
  unsigned flags = PURE;
  /// An intrinsic has only a name, and a signature to show.
  Intrinsic intrinsic = Intrinsic::None;
  TypePattern result;
  std::vector<Parameter> parameters;

  bool has(unsigned anyOfFlags) const { return flags & anyOfFlags; }
  /// Each argument of a FOR_EACH is for its one parameter.
  const Parameter &parameter(size_t position) const { return parameters[has(FOR_EACH) ? 0 : position]; }
  bool isEdge() const { return result.form == TypePattern::Form::Edge; }
  /// `channel(5)` takes its element type from where it is used, and passes that to the runtime as a last argument.
  bool makesChannel() const { return result.kind == TypeKind::Channel; }
};

/// The overloads of a name that a model can call, in the order in which they are tried.
std::vector<const Builtin *> findBuiltins(std::string_view name);
/// The INTERNAL one that an intrinsic of this name expands to.
const Builtin &internalBuiltin(std::string_view name);
const std::vector<Builtin> &allBuiltins();

} // namespace slangsim::hir
