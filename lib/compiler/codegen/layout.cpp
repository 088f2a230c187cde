#include "compiler/codegen/layout.h"

#include <algorithm>

namespace slangsim::codegen {

using hir::TypeKind;

uint32_t Packer::add(uint32_t size) {
  const uint32_t alignment = std::clamp<uint32_t>(size, 1, 8), offset = (end_ + alignment - 1) / alignment * alignment;
  end_ = offset + size;
  return offset;
}

Layouts::Layouts(const hir::Program &program, const TargetAbi &abi) : abi_(abi) {
  Packer packer;
  for (const auto *globals : {&program.constants, &program.variables})
    for (const hir::Variable *variable : *globals) globals_[variable] = packer.add(abi_.sizeOf(variable->type));
  globalsSize_ = packer.size();
}

const ShapeLayout &Layouts::shape(const hir::Type *type) {
  const ShapeLayout *&known = shapesByType_[type];
  if (known) return *known;
  ShapeLayout &layout = shapes_.emplace_back(ShapeLayout{.type = type,
                                                         .index = static_cast<uint32_t>(shapes_.size()),
                                                         .offsets = std::vector<uint32_t>(type->fields.size())});
  Packer packer(abi_.size(Abi::slrt_header));
  // Counted fields first, as the runtime needs, and then from large to small, which leaves no gaps.
  constexpr uint32_t counted = 9;
  for (const uint32_t group : {counted, 8U, 4U, 1U}) {
    for (size_t i = 0; i < type->fields.size(); i++) {
      const hir::Type *field = type->fields[i].type;
      if ((field->isCounted() ? counted : abi_.sizeOf(field)) != group) continue;
      layout.offsets[i] = packer.add(abi_.sizeOf(field));
      layout.countedFields += group == counted;
    }
  }
  layout.size = packer.size();
  return *(known = &layout);
}

FrameLayout &Layouts::frame(const hir::Function &function) {
  const auto [entry, isNew] = frames_.try_emplace(&function);
  FrameLayout &layout = entry->second;
  if (!isNew) return layout;
  // An `always` lends the place of a result to the runtime.
  const bool hasResult =
      function.role == hir::Function::Role::Always || (function.blocks && !function.result->is(TypeKind::Void));
  layout.packer = Packer(hasResult ? abi_.value(Abi::SLRT_FRAME_RESULT) + sizeof(uint64_t) : sizeof(uint32_t));
  for (const hir::Variable *parameter : function.parameters)
    layout.parameters.push_back(parameter->fixedTo ? std::nullopt
                                                   : std::optional(layout.packer.add(abi_.sizeOf(parameter->type))));
  return layout;
}

} // namespace slangsim::codegen
