#include "compiler/codegen/debug_info.h"

#include <llvm/IR/DIBuilder.h>
#include <llvm/IR/IRBuilder.h>
#include <llvm/IR/Module.h>

#include <filesystem>

namespace slangsim::codegen {

using hir::TypeKind;
namespace dwarf = llvm::dwarf;

DebugInfo::DebugInfo(ModuleContext &module) : module_(module), builder_(std::make_unique<llvm::DIBuilder>(module.ir)) {
  // Debuggers know no Slang, and C's expressions are the nearest.
  builder_->createCompileUnit(dwarf::DW_LANG_C11, fileOf({}), "slangsim", false, "", 0);
  module.ir.addModuleFlag(llvm::Module::Warning, "Debug Info Version", llvm::DEBUG_METADATA_VERSION);
  module.ir.addModuleFlag(llvm::Module::Max, "Dwarf Version", 4);
}

DebugInfo::~DebugInfo() = default;

SourcePlace DebugInfo::placeOf(SourceRange range) const {
  return range.valid() ? module_.sources.place(range) : SourcePlace{module_.sources.files().front().path};
}

llvm::DIFile *DebugInfo::fileOf(SourceRange range) {
  std::error_code ignored;
  return builder_->createFile(placeOf(range).path, std::filesystem::current_path(ignored).string());
}

llvm::DIScope *DebugInfo::beginFunction(llvm::Function *function, const std::string &name, SourceRange range) {
  llvm::DIFile *file = fileOf(range);
  const unsigned line = placeOf(range).line;
  llvm::DISubprogram *subprogram = builder_->createFunction(
      file, name, "", file, line, builder_->createSubroutineType(builder_->getOrCreateTypeArray({nullptr})), line,
      llvm::DINode::FlagPrototyped, llvm::DISubprogram::SPFlagDefinition | llvm::DISubprogram::SPFlagLocalToUnit);
  function->setSubprogram(subprogram);
  function->setUWTableKind(llvm::UWTableKind::Default);
  return subprogram;
}

llvm::DIScope *DebugInfo::beginBlock(llvm::DIScope *outer, SourceRange range) {
  const SourcePlace place = placeOf(range);
  return builder_->createLexicalBlock(outer, outer->getFile(), place.line, place.column);
}

void DebugInfo::locate(llvm::IRBuilderBase &builder, llvm::DIScope *scope, SourceRange range) {
  const SourcePlace place = placeOf(range);
  builder.SetCurrentDebugLocation(llvm::DILocation::get(module_.context, place.line, place.column, scope));
}

/// A pointer to a struct with the members that a modeller would look for.
llvm::DIType *DebugInfo::referenceTo(const hir::Type *type) {
  llvm::DIFile *file = fileOf({});
  const size_t size = type->is(TypeKind::Object)   ? module_.layouts.shape(type).size
                      : type->is(TypeKind::Signal) ? module_.abi.size(Abi::slrt_signal)
                                                   : module_.abi.size(Abi::slrt_array);
  const uint64_t pointerBits = uint64_t{8} * module_.abi.size(Abi::slrt_pointer);
  llvm::DICompositeType *pointee =
      builder_->createStructType(file, describe(type), file, 0, size * 8, 64, llvm::DINode::FlagZero, nullptr, {}, 0,
                                 nullptr, "type" + std::to_string(types_.size()));
  llvm::DIType *reference = types_[type] = builder_->createPointerType(pointee, pointerBits);
  std::vector<llvm::Metadata *> members;
  const auto add = [&](const std::string &name, llvm::DIType *memberType, size_t offset) {
    members.push_back(builder_->createMemberType(pointee, name, file, 0, memberType->getSizeInBits(), 0, offset * 8,
                                                 llvm::DINode::FlagZero, memberType));
  };
  if (type->is(TypeKind::Array)) {
    add("length", typeOf(module_.program.types->get(TypeKind::Int)), module_.abi.offset(Abi::slrt_array_length));
    add("elements", builder_->createPointerType(typeOf(type->element), pointerBits),
        module_.abi.offset(Abi::slrt_array_elements));
  } else if (type->is(TypeKind::Signal)) {
    add("value", typeOf(type->element), module_.abi.offset(Abi::slrt_signal_value));
  } else if (type->is(TypeKind::Object)) {
    const ShapeLayout &shape = module_.layouts.shape(type);
    for (size_t i = 0; i < type->fields.size(); i++)
      add(type->fields[i].name, typeOf(type->fields[i].type), shape.offsets[i]);
  }
  builder_->replaceArrays(pointee, builder_->getOrCreateArray(members));
  return reference;
}

/// The empty string is null, so a pointer would not do. The reference is described as an array of one struct, whose
/// `text` is the null's own zero bytes in that case.
llvm::DIType *DebugInfo::stringType() {
  using namespace dwarf;
  const uint64_t here = DW_OP_push_object_address, bytes = module_.abi.offset(Abi::slrt_string_bytes);
  // here + (*here != 0) * (*here + bytes - here)
  const uint64_t location[] = {here,  here, DW_OP_deref, DW_OP_lit0, DW_OP_ne,  here, DW_OP_deref, DW_OP_plus_uconst,
                               bytes, here, DW_OP_minus, DW_OP_mul,  DW_OP_plus};
  llvm::DIType *text = builder_->createArrayType(0, 8, builder_->createBasicType("char", 8, DW_ATE_signed_char),
                                                 builder_->getOrCreateArray({builder_->getOrCreateSubrange(0, -1)}),
                                                 builder_->createExpression(location));
  llvm::DIFile *file = fileOf({});
  llvm::DIType *member = builder_->createMemberType(file, "text", file, 0, 0, 0, 0, llvm::DINode::FlagZero, text);
  llvm::DIType *string =
      builder_->createStructType(file, "string", file, 0, uint64_t{8} * module_.abi.size(Abi::slrt_pointer), 0,
                                 llvm::DINode::FlagZero, nullptr, builder_->getOrCreateArray({member}));
  return builder_->createArrayType(string->getSizeInBits(), 0, string,
                                   builder_->getOrCreateArray({builder_->getOrCreateSubrange(0, 1)}));
}

llvm::DIType *DebugInfo::typeOf(const hir::Type *type) {
  if (const auto known = types_.find(type); known != types_.end()) return known->second;
  if (type->is(TypeKind::String)) return types_[type] = stringType();
  if (type->isCounted()) return referenceTo(type);
  const uint64_t bits = uint64_t{module_.abi.sizeOf(type)} * 8;
  if (type->is(TypeKind::Enum)) {
    std::vector<llvm::Metadata *> members;
    members.reserve(type->enumerators.size());
    for (const hir::Enumerator &member : type->enumerators)
      members.push_back(builder_->createEnumerator(member.name, member.value));
    llvm::DIType *underlying = typeOf(module_.program.types->get(TypeKind::Int));
    return types_[type] = builder_->createEnumerationType(fileOf({}), type->name, fileOf({}), 0, bits, 0,
                                                          builder_->getOrCreateArray(members), underlying);
  }
  const unsigned encoding = type->is(TypeKind::Bool)    ? dwarf::DW_ATE_boolean
                            : type->is(TypeKind::Float) ? dwarf::DW_ATE_float
                            : type->is(TypeKind::Byte)  ? dwarf::DW_ATE_unsigned
                                                        : dwarf::DW_ATE_signed;
  return types_[type] = builder_->createBasicType(describe(type), bits, encoding);
}

void DebugInfo::declareLocal(llvm::AllocaInst *slot, const hir::Variable &variable, const hir::Function &owner,
                             llvm::DIScope *scope) {
  const unsigned line = placeOf(variable.range).line;
  const size_t number = std::ranges::find(owner.parameters, &variable) - owner.parameters.begin();
  llvm::DILocalVariable *described =
      number < owner.parameters.size()
          ? builder_->createParameterVariable(scope, variable.name, number + 1, scope->getFile(), line,
                                              typeOf(variable.type), true)
          : builder_->createAutoVariable(scope, variable.name, scope->getFile(), line, typeOf(variable.type), true);
  builder_->insertDeclare(slot, described, builder_->createExpression(),
                          llvm::DILocation::get(module_.context, line, 0, scope), slot->getParent());
}

void DebugInfo::declareGlobals(llvm::Function *function, llvm::Value *globals, bool seesMain) {
  llvm::BasicBlock &entry = function->getEntryBlock();
  llvm::IRBuilder<> builder(entry.getTerminator());
  llvm::AllocaInst *slot = builder.CreateAlloca(globals->getType(), nullptr, "globals_for_debugger");
  builder.CreateStore(globals, slot);
  llvm::DISubprogram *scope = function->getSubprogram();
  for (const auto *variables : {&module_.program.constants, &module_.program.variables}) {
    for (const hir::Variable *variable : *variables) {
      if (variable->storage == hir::Variable::Storage::Main && !seesMain) continue;
      const uint64_t location[] = {dwarf::DW_OP_deref, dwarf::DW_OP_plus_uconst, module_.layouts.global(*variable)};
      builder_->insertDeclare(
          slot, builder_->createAutoVariable(scope, variable->name, scope->getFile(), 0, typeOf(variable->type), true),
          builder_->createExpression(location), llvm::DILocation::get(module_.context, 0, 0, scope), &entry);
    }
  }
}

void DebugInfo::finish() { builder_->finalize(); }

} // namespace slangsim::codegen
