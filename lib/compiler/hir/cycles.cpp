#include "compiler/hir/cycles.h"

namespace slangsim::hir {

bool canFormCycle(const Program &program, const Type *shape) {
  // A type, and whether the way to it can change.
  using Step = std::pair<const Type *, bool>;
  std::set<Step> seen;
  std::vector<Step> pending = {{shape, false}};
  while (!pending.empty()) {
    const auto [type, changes] = pending.back();
    pending.pop_back();
    if (!seen.emplace(type, changes).second) continue;
    if (type->element) pending.emplace_back(type->element, true);
    for (unsigned i = 0; i < type->fields.size(); i++)
      pending.emplace_back(type->fields[i].type, changes || program.assignedFields.contains({type, i}));
  }
  return seen.contains({shape, true});
}

} // namespace slangsim::hir
