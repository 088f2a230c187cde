// A model's constant data: texts, sites, type descriptions, and the runtime's structs.
#pragma once

#include "compiler/codegen/layout.h"
#include "compiler/codegen/llvm_fwd.h"

#include <map>
#include <unordered_map>

namespace slangsim::codegen {

/// A constant of one of the runtime's structs.
class Record {
public:
  Record(llvm::LLVMContext &context, const TargetAbi &abi, Abi type)
      : context_(context), abi_(abi), size_(abi.size(type)) {}
  Record &set(Abi member, llvm::Constant *value);
  Record &set(Abi member, uint64_t value);
  /// What was not set is zero. Records with the same members set have the same type.
  llvm::Constant *build() const;

private:
  llvm::LLVMContext &context_;
  const TargetAbi &abi_;
  size_t size_;
  std::map<size_t, std::pair<size_t, llvm::Constant *>> members_;
};

class Constants {
public:
  Constants(llvm::Module &module, const SourceManager &sources, const TargetAbi &abi, Layouts &layouts);

  llvm::Constant *null() const;
  llvm::Constant *cString(std::string_view text);
  /// An immortal slrt_string.
  llvm::Constant *string(const std::string &text);
  /// A slrt_type.
  llvm::Constant *typeDescription(const hir::Type *type);
  /// The address of an array of items of one type; null if there are none.
  llvm::Constant *table(const char *name, const std::vector<llvm::Constant *> &items);

  /// The number of a slangsim_site.
  uint32_t site(SourceRange range, const std::string &text = "");
  llvm::Constant *siteTable();
  size_t siteCount() const { return sites_.size(); }

private:
  llvm::GlobalVariable *define(const char *name, llvm::Constant *value, size_t alignment);

  llvm::Module &module_;
  llvm::LLVMContext &context_;
  const SourceManager &sources_;
  const TargetAbi &abi_;
  Layouts &layouts_;
  std::map<std::string, llvm::Constant *, std::less<>> cStrings_, strings_;
  std::unordered_map<const hir::Type *, llvm::Constant *> types_;
  std::vector<std::pair<SourceRange, std::string>> sites_{1};
  std::map<std::pair<SourceRange, std::string>, uint32_t> siteNumbers_;
};

} // namespace slangsim::codegen
