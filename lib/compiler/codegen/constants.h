// A model's constant data: texts, sites, type descriptions, and the runtime's structs.
#pragma once

#include "compiler/codegen/layout.h"
#include "compiler/codegen/llvm_fwd.h"

#include <map>
#include <unordered_map>

namespace slangsim::codegen {

/// A constant of one of the runtime's structs, built by offsetof so that no layout is written twice.
class Record {
public:
  Record(llvm::LLVMContext &context, size_t size) : context_(context), size_(size) {}
  Record &pointer(size_t offset, llvm::Constant *value);
  Record &integer(size_t offset, size_t size, uint64_t value);
  /// What was not set is zero. Records with the same members set have the same type.
  llvm::Constant *build() const;

private:
  llvm::LLVMContext &context_;
  size_t size_;
  std::map<size_t, std::pair<size_t, llvm::Constant *>> members_;
};

/// The offset and size of a member, for Record::integer.
#define SLANGSIM_MEMBER(type, member) offsetof(type, member), sizeof(type::member)

class Constants {
public:
  Constants(llvm::Module &module, const SourceManager &sources, Layouts &layouts);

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
  Layouts &layouts_;
  std::map<std::string, llvm::Constant *, std::less<>> cStrings_, strings_;
  std::unordered_map<const hir::Type *, llvm::Constant *> types_;
  std::vector<std::pair<SourceRange, std::string>> sites_{1};
  std::map<std::pair<SourceRange, std::string>, uint32_t> siteNumbers_;
};

} // namespace slangsim::codegen
