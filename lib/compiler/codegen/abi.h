// The runtime's layouts and constants on the target, as runtime/abi/layout.def lists them.
#pragma once

#include "compiler/codegen/llvm_fwd.h"
#include "compiler/hir/type.h"

#include <cstdint>
#include <vector>

namespace slangsim::codegen {

/// Names a row of layout.def: `Abi::slrt_array`, `Abi::slrt_array_length`, `Abi::SLRT_SUSPENDED`.
enum class Abi {
#define STRUCT(type) type,
#define MEMBER(type, member) type##_##member,
#define FLEXIBLE_MEMBER MEMBER
#define CONSTANT(name) name,
#include "abi/layout.def"
};

class TargetAbi {
public:
  /// Takes the facts out of the module that was read from the runtime's bitcode.
  explicit TargetAbi(llvm::Module &runtime);

  uint32_t size(Abi type) const { return fact(type).first; }
  uint32_t alignment(Abi type) const { return fact(type).second; }
  uint32_t offset(Abi member) const { return fact(member).first; }
  uint32_t memberSize(Abi member) const { return fact(member).second; }
  int32_t value(Abi constant) const { return static_cast<int32_t>(fact(constant).first); }

  /// The slrt_kind of a type.
  int32_t kindOf(const hir::Type *type) const;
  /// Of a value in memory.
  uint32_t sizeOf(const hir::Type *type) const;
  llvm::Constant *constantStringHeader() const { return constantStringHeader_; }

private:
  std::pair<uint32_t, uint32_t> fact(Abi row) const { return facts_[static_cast<size_t>(row)]; }

  std::vector<std::pair<uint32_t, uint32_t>> facts_;
  llvm::Constant *constantStringHeader_;
};

} // namespace slangsim::codegen
