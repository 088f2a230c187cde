// What names mean, and where they may be used.
#include "frontend/fumurt/translator.h"

#include "support/spelling.h"

#include <cctype>

namespace slangsim::fumurt {

std::set<const Symbol *> Symbol::reach() const {
  std::set<const Symbol *> reached;
  for (std::vector<const Symbol *> pending = leadsTo; !pending.empty();) {
    const Symbol *next = pending.back();
    pending.pop_back();
    if (reached.insert(next).second) pending.insert(pending.end(), next->leadsTo.begin(), next->leadsTo.end());
  }
  return reached;
}

Symbol *Translator::add(Role role, const Name &name, Type type) {
  checkSpelling(name, role == Role::BasicType || role == Role::Class);
  Symbol *symbol = &symbols_.emplace_back(Symbol{.role = role, .name = name, .type = type});
  if (const auto [earlier, isNew] = scope_->names.emplace(name.text, symbol); !isNew) {
    fail(Diag::FumurtRedefined, name.range, {name.text});
    fail(Diag::FumurtEarlierDefinition, earlier->second->name.range, {name.text});
  }
  return symbol;
}

void Translator::checkSpelling(const Name &name, bool isType) {
  if (name.text.find('_') != std::string::npos)
    fail(Diag::FumurtUnderscore, name.range, {name.text});
  else if ((std::isupper(name.text[0]) != 0) != isType)
    fail(isType ? Diag::FumurtLowerCaseType : Diag::FumurtCapitalName, name.range, {name.text});
}

Scope *Translator::newScope(Symbol *definition) { return &scopes_.emplace_back(Scope{scope_, definition}); }

Symbol *Translator::nearest(const std::string &name) const {
  for (const Scope *scope = scope_; scope; scope = scope->outer)
    if (const auto found = scope->names.find(name); found != scope->names.end()) return found->second;
  return nullptr;
}

Symbol *Translator::find(const Name &name) {
  const Symbol *innermost = nullptr, *outermost = nullptr;
  const Scope *scope = scope_;
  for (; scope && !scope->names.contains(name.text); scope = scope->outer) {
    if (scope->definition) outermost = scope->definition;
    if (!innermost) innermost = outermost;
  }
  Symbol *symbol = scope ? scope->names.at(name.text) : nullptr;
  if (!symbol) {
    reportUnknown(Diag::FumurtUnknownName, name);
    return nullptr;
  }
  if (symbol->role == Role::Inclusion) {
    if (!symbol->target) fail(Diag::FumurtNothingToInclude, name.range, {name.text});
    return symbol->target;
  }
  if (innermost && (symbol->role == Role::Local || symbol->role == Role::Synchronized))
    fail(Diag::FumurtOuterValue, name.range, {name.text, innermost->name.text});
  const bool needsInclusion = scope == topLevel_ && symbol->role != Role::Class && !symbol->is(Kind::Thread);
  if (needsInclusion && outermost && outermost != symbol)
    fail(Diag::FumurtNotIncluded, name.range, {name.text, outermost->name.text});
  return symbol;
}

Symbol *Translator::findMember(const Symbol &holder, const Name &name) {
  std::vector<std::string> members;
  if (holder.scope)
    for (const auto &[text, member] : holder.scope->names) {
      if (member->role == Role::Inclusion) continue;
      if (text == name.text) return member;
      members.push_back(text);
    }
  fail(Diag::FumurtUnknownMember, name.range, {holder.name.text, name.text, didYouMean(name.text, members)});
  return nullptr;
}

Type Translator::findType(const Name &name) {
  const Symbol *symbol = nearest(name.text);
  if (symbol && (symbol->role == Role::BasicType || symbol->role == Role::Class)) return symbol;
  if (name.text == "Inclusion")
    fail(Diag::FumurtMisplacedInclusion, name.range);
  else
    reportUnknown(Diag::FumurtUnknownType, name);
  return nullptr;
}

Type Translator::findValueType(const Name &name) {
  const Type type = findType(name);
  return type == nothing_ ? fail(Diag::FumurtNothingAsValue, name.range).type : type;
}

void Translator::reportUnknown(Diag id, const Name &name) {
  const bool isType = id == Diag::FumurtUnknownType;
  std::vector<std::string> known;
  for (const Scope *scope = scope_; scope; scope = scope->outer)
    for (const auto &[text, symbol] : scope->names)
      if (!isType || symbol->role == Role::BasicType || symbol->role == Role::Class) known.push_back(text);
  if (isType) known.emplace_back("Inclusion");
  for (const auto &[text, builtin] : builtins())
    if (!isType && std::isalpha(text[0])) known.emplace_back(text);
  std::erase(known, name.text);
  fail(id, name.range, {name.text, didYouMean(name.text, known)});
}

} // namespace slangsim::fumurt
