#include "compiler/codegen/constants.h"

#include "core/model.h"

#include <llvm/IR/Constants.h>
#include <llvm/IR/Module.h>

#include <bit>

namespace slangsim::codegen {

Record &Record::pointer(size_t offset, llvm::Constant *value) {
  members_[offset] = {sizeof(void *), value};
  return *this;
}

Record &Record::integer(size_t offset, size_t size, uint64_t value) {
  members_[offset] = {size, llvm::ConstantInt::get(llvm::IntegerType::get(context_, size * 8), value)};
  return *this;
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

Constants::Constants(llvm::Module &module, const SourceManager &sources, Layouts &layouts)
    : module_(module), context_(module.getContext()), sources_(sources), layouts_(layouts) {}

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
  llvm::Constant *head =
      Record(context_, offsetof(slrt_string, bytes))
          .integer(SLANGSIM_MEMBER(slrt_string, header), std::bit_cast<uint64_t>(slrt_header{0, SLRT_STRING, 0}))
          .integer(SLANGSIM_MEMBER(slrt_string, size), text.size())
          .build();
  llvm::Constant *whole =
      llvm::ConstantStruct::getAnon({head, llvm::ConstantDataArray::getString(context_, text)}, true);
  return string = define("string", whole, alignof(slrt_string));
}

llvm::Constant *Constants::table(const char *name, const std::vector<llvm::Constant *> &items) {
  if (items.empty()) return null();
  return define(name, llvm::ConstantArray::get(llvm::ArrayType::get(items[0]->getType(), items.size()), items),
                alignof(void *));
}

llvm::Constant *Constants::typeDescription(const hir::Type *type) {
  if (!type) return null();
  if (const auto found = types_.find(type); found != types_.end()) return found->second;
  const bool isAnonymous = type->is(hir::TypeKind::Object) && type->name.empty();
  const auto describeWith = [&](llvm::Constant *members, llvm::Constant *key, llvm::Constant *element) {
    return Record(context_, sizeof(slrt_type))
        .integer(SLANGSIM_MEMBER(slrt_type, kind), runtimeKind(type))
        .integer(SLANGSIM_MEMBER(slrt_type, member_count), type->fields.size() + type->enumerators.size())
        .pointer(offsetof(slrt_type, name), cString(isAnonymous ? "object" : describe(type)))
        .pointer(offsetof(slrt_type, members), members)
        .pointer(offsetof(slrt_type, key), key)
        .pointer(offsetof(slrt_type, element), element)
        .build();
  };
  // It is defined before its members, since an object may hold its own kind.
  llvm::GlobalVariable *description = define("type", describeWith(null(), null(), null()), alignof(slrt_type));
  types_[type] = description;
  std::vector<llvm::Constant *> members;
  const auto addMember = [&](const std::string &name, const hir::Type *memberType, int64_t value) {
    members.push_back(Record(context_, sizeof(slrt_member))
                          .pointer(offsetof(slrt_member, name), cString(name))
                          .pointer(offsetof(slrt_member, type), typeDescription(memberType))
                          .integer(SLANGSIM_MEMBER(slrt_member, value), value)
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
    items.push_back(Record(context_, sizeof(slangsim_site))
                        .pointer(offsetof(slangsim_site, file), cString(place.path))
                        .pointer(offsetof(slangsim_site, line_text), line)
                        .pointer(offsetof(slangsim_site, text), cString(text))
                        .integer(SLANGSIM_MEMBER(slangsim_site, line), place.line)
                        .integer(SLANGSIM_MEMBER(slangsim_site, column), place.column)
                        .integer(SLANGSIM_MEMBER(slangsim_site, length), place.length)
                        .build());
  }
  return table("sites", items);
}

} // namespace slangsim::codegen
