#include "compiler/codegen/abi.h"

#include <llvm/IR/Constants.h>
#include <llvm/IR/Module.h>

namespace slangsim::codegen {

using hir::TypeKind;

static llvm::Constant *takeGlobal(llvm::Module &module, const char *name) {
  llvm::GlobalVariable *global = module.getNamedGlobal(name);
  llvm::Constant *value = global->getInitializer();
  global->eraseFromParent();
  return value;
}

TargetAbi::TargetAbi(llvm::Module &runtime)
    : constantStringHeader_(takeGlobal(runtime, "slrt_constant_string_header")) {
  const llvm::Constant *table = takeGlobal(runtime, "slrt_layout");
  for (unsigned i = 0; const llvm::Constant *row = table->getAggregateElement(i); i++) {
    const auto at = [&](unsigned column) {
      return row->getAggregateElement(column)->getUniqueInteger().getZExtValue();
    };
    facts_.emplace_back(at(0), at(1));
  }
}

int32_t TargetAbi::kindOf(const hir::Type *type) const {
  if (type->kind < TypeKind::Byte) return value(type->is(TypeKind::Bool) ? Abi::SLRT_BOOL : Abi::SLRT_INT);
  // From Byte on, layout.def lists the kinds in the order of TypeKind.
  constexpr int shift = static_cast<int>(Abi::SLRT_BYTE) - static_cast<int>(TypeKind::Byte);
  static_assert(static_cast<int>(TypeKind::Stream) + shift == static_cast<int>(Abi::SLRT_STREAM));
  return value(static_cast<Abi>(static_cast<int>(type->kind) + shift));
}

uint32_t TargetAbi::sizeOf(const hir::Type *type) const {
  if (type->isCounted()) return size(Abi::slrt_pointer);
  if (type->is(TypeKind::Bool) || type->is(TypeKind::Byte)) return 1;
  return type->is(TypeKind::Long) || type->is(TypeKind::Float) ? 8 : 4;
}

} // namespace slangsim::codegen
