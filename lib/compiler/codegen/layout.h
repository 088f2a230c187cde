// Where values lie in objects, frames and the block of globals.
#pragma once

#include "compiler/codegen/abi.h"
#include "compiler/hir/hir.h"

#include <unordered_map>

namespace slangsim::codegen {

/// Hands out naturally aligned offsets.
class Packer {
public:
  explicit Packer(uint32_t start = 0) : end_(start) {}
  /// Anything larger than eight bytes is aligned to eight.
  uint32_t add(uint32_t size);
  /// A multiple of eight.
  uint32_t size() const { return (end_ + 7) / 8 * 8; }

private:
  uint32_t end_;
};

struct ShapeLayout {
  const hir::Type *type;
  /// Its place in the model's table of shapes.
  uint32_t index;
  uint32_t size, countedFields;
  std::vector<uint32_t> offsets;
};

/// A frame holds the resume point, any result, the arguments, the frame of whichever callee is active, and then what
/// is live across a wait. Only the part up to the arguments follows from the signature.
struct FrameLayout {
  /// One that is fixed to a global has no place.
  std::vector<std::optional<uint32_t>> parameters;
  Packer packer;
};

class Layouts {
public:
  Layouts(const hir::Program &program, const TargetAbi &abi);

  const ShapeLayout &shape(const hir::Type *type);
  /// In order of index.
  const std::deque<ShapeLayout> &shapes() const { return shapes_; }
  FrameLayout &frame(const hir::Function &function);
  uint32_t global(const hir::Variable &variable) const { return globals_.at(&variable); }
  uint32_t globalsSize() const { return globalsSize_; }

private:
  const TargetAbi &abi_;
  std::deque<ShapeLayout> shapes_;
  std::unordered_map<const hir::Type *, const ShapeLayout *> shapesByType_;
  std::unordered_map<const hir::Function *, FrameLayout> frames_;
  std::unordered_map<const hir::Variable *, uint32_t> globals_;
  uint32_t globalsSize_;
};

/// Whether the function is a state machine over a frame rather than a plain function.
inline bool isResumable(const hir::Function &function) {
  return function.blocks || function.role == hir::Function::Role::Always;
}

} // namespace slangsim::codegen
