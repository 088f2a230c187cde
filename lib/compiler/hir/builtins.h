// The built-in functions that the runtime provides, read from runtime/abi/builtins.def.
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
    Variable, ///< `name`: T, K, V or Ordered.
    Filter,   ///< A function from arguments[0] to bool.
    Edge,     ///< The result of `rising(s)` and its kin, which only `wait` takes.
  };
  Form form = Form::Exact;
  TypeKind kind = TypeKind::Void;
  std::string name;
  std::vector<TypePattern> arguments;
};

struct Builtin {
  enum class Effect { Pure, Writes, Clock, Output, Interrupts, Other, MayWait, Waits };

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
  Effect effect;
  TypePattern result;
  std::vector<Parameter> parameters;

  bool blocks() const { return effect == Effect::MayWait || effect == Effect::Waits; }
  /// `channel(5)` takes its element type from where it is used, and passes that to the runtime as a last argument.
  bool makesChannel() const { return result.kind == TypeKind::Channel; }
};

/// The overloads of a name, in the order in which they are tried.
std::vector<const Builtin *> findBuiltins(std::string_view name);
const std::vector<Builtin> &allBuiltins();

} // namespace slangsim::hir
