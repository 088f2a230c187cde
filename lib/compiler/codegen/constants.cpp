#include "compiler/codegen/constants.h"

#include "frontend/source/internal_error.h"

#include <llvm/IR/Constants.h>
#include <llvm/IR/Module.h>

namespace slangsim::codegen {

Record &Record::set(Abi member, llvm::Constant *value) {
  members_[abi_.offset(member)] = {abi_.memberSize(member), value};
  return *this;
}

Record &Record::set(Abi member, uint64_t value) {
  return set(member, llvm::ConstantInt::get(llvm::IntegerType::get(context_, abi_.memberSize(member) * 8), value));
}

llvm::Constant *Record::build() const {
  std::vector<llvm::Constant *> parts;
  size_t end = 0;
  const auto padTo = [&](size_t offset) {
    if (offset > end)
      parts.push_back(
          llvm::Constant::getNullValue(llvm::ArrayType::get(llvm::Type::getInt8Ty(context_), offset - end)));
  };
  for (const auto &[offset, member] : members_) {
    padTo(offset);
    parts.push_back(member.second);
    end = offset + member.first;
  }
  padTo(size_);
  return llvm::ConstantStruct::getAnon(context_, parts, true);
}

Constants::Constants(llvm::Module &module, const SourceManager &sources, const TargetAbi &abi, Layouts &layouts)
    : module_(module), context_(module.getContext()), sources_(sources), abi_(abi), layouts_(layouts) {}

llvm::Constant *Constants::null() const {
  return llvm::ConstantPointerNull::get(llvm::PointerType::getUnqual(context_));
}

llvm::GlobalVariable *Constants::define(const char *name, llvm::Constant *value, size_t alignment) {
  auto *global =
      new llvm::GlobalVariable(module_, value->getType(), true, llvm::GlobalValue::PrivateLinkage, value, name);
  global->setAlignment(llvm::Align(alignment));
  return global;
}

llvm::Constant *Constants::cString(std::string_view text) {
  if (const auto found = cStrings_.find(text); found != cStrings_.end()) return found->second;
  return cStrings_[std::string(text)] = define("text", llvm::ConstantDataArray::getString(context_, text), 1);
}

llvm::Constant *Constants::string(const std::string &text) {
  if (text.empty()) return null();
  llvm::Constant *&string = strings_[text];
  if (string) return string;
  SLANGSIM_ASSERT(abi_.size(Abi::slrt_string) == abi_.offset(Abi::slrt_string_bytes));
  llvm::Constant *head = Record(context_, abi_, Abi::slrt_string)
                             .set(Abi::slrt_string_header, abi_.constantStringHeader())
                             .set(Abi::slrt_string_size, text.size())
                             .build();
  llvm::Constant *whole =
      llvm::ConstantStruct::getAnon({head, llvm::ConstantDataArray::getString(context_, text)}, true);
  return string = define("string", whole, abi_.alignment(Abi::slrt_string));
}

llvm::Constant *Constants::table(const char *name, const std::vector<llvm::Constant *> &items) {
  if (items.empty()) return null();
  return define(name, llvm::ConstantArray::get(llvm::ArrayType::get(items[0]->getType(), items.size()), items),
                alignof(uint64_t));
}

llvm::Constant *Constants::typeDescription(const hir::Type *type) {
  if (!type) return null();
  if (const auto found = types_.find(type); found != types_.end()) return found->second;
  const bool isAnonymous = type->is(hir::TypeKind::Object) && type->name.empty();
  const auto describeWith = [&](llvm::Constant *members, llvm::Constant *key, llvm::Constant *element) {
    return Record(context_, abi_, Abi::slrt_type)
        .set(Abi::slrt_type_kind, abi_.kindOf(type))
        .set(Abi::slrt_type_member_count, type->fields.size() + type->enumerators.size())
        .set(Abi::slrt_type_name, cString(isAnonymous ? "object" : describe(type)))
        .set(Abi::slrt_type_members, members)
        .set(Abi::slrt_type_key, key)
        .set(Abi::slrt_type_element, element)
        .build();
  };
  // It is defined before its members, since an object may hold its own kind.
  llvm::GlobalVariable *description =
      define("type", describeWith(null(), null(), null()), abi_.alignment(Abi::slrt_type));
  types_[type] = description;
  std::vector<llvm::Constant *> members;
  const auto addMember = [&](const std::string &name, const hir::Type *memberType, int64_t value) {
    members.push_back(Record(context_, abi_, Abi::slrt_member)
                          .set(Abi::slrt_member_name, cString(name))
                          .set(Abi::slrt_member_type, typeDescription(memberType))
                          .set(Abi::slrt_member_value, value)
                          .build());
  };
  for (size_t i = 0; i < type->fields.size(); i++)
    addMember(type->fields[i].name, type->fields[i].type, layouts_.shape(type).offsets[i]);
  for (const hir::Enumerator &enumerator : type->enumerators) addMember(enumerator.name, nullptr, enumerator.value);
  llvm::Constant *memberTable = table("members", members), *key = typeDescription(type->key);
  description->setInitializer(describeWith(memberTable, key, typeDescription(type->element)));
  return description;
}

uint32_t Constants::site(SourceRange range, const std::string &text) {
  if (!range.valid()) return 0;
  const auto [entry, isNew] = siteNumbers_.try_emplace({range, text}, sites_.size());
  if (isNew) sites_.push_back(entry->first);
  return entry->second;
}

llvm::Constant *Constants::siteTable() {
  std::vector<llvm::Constant *> items;
  items.reserve(sites_.size());
  // By address, since a very long line may hold very many sites.
  std::unordered_map<const char *, llvm::Constant *> lines;
  for (const auto &[range, text] : sites_) {
    const SourcePlace place = range.valid() ? sources_.place(range) : SourcePlace{};
    llvm::Constant *&line = lines[place.lineText.data()];
    if (!line) line = cString(place.lineText);
    items.push_back(Record(context_, abi_, Abi::slangsim_site)
                        .set(Abi::slangsim_site_file, cString(place.path))
                        .set(Abi::slangsim_site_line_text, line)
                        .set(Abi::slangsim_site_text, cString(text))
                        .set(Abi::slangsim_site_line, place.line)
                        .set(Abi::slangsim_site_column, place.column)
                        .set(Abi::slangsim_site_length, place.length)
                        .build());
  }
  return table("sites", items);
}

} // namespace slangsim::codegen
