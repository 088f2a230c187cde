#include "compiler/optimise/quick_code.h"

#include <llvm/ADT/SetVector.h>
#include <llvm/Analysis/CFG.h>
#include <llvm/IR/Dominators.h>
#include <llvm/IR/IRBuilder.h>
#include <llvm/IR/Module.h>
#include <llvm/Transforms/Utils/Cloning.h>
#include <llvm/Transforms/Utils/Local.h>

namespace slangsim {

namespace {

/// A function in which control can be put at any of its points, given only its arguments and variables.
struct Enterable {
  std::vector<llvm::BasicBlock *> points;
  std::vector<llvm::AllocaInst *> variables;
};

/// The model's own, as against the runtime's, and the steps and callbacks that only call the model's own.
std::vector<llvm::Function *> functionsWithPoints(llvm::Module &module) {
  std::vector<llvm::Function *> functions;
  for (llvm::Function &function : module)
    if (function.getName().starts_with("slang.") && !function.getName().contains(".step"))
      functions.push_back(&function);
  return functions;
}

llvm::SmallSetVector<llvm::BasicBlock *, 4> loopHeadsOf(llvm::Function &function) {
  llvm::SmallVector<std::pair<const llvm::BasicBlock *, const llvm::BasicBlock *>> edges;
  llvm::FindFunctionBackedges(function, edges);
  llvm::SmallSetVector<llvm::BasicBlock *, 4> heads;
  for (const auto &edge : edges) heads.insert(const_cast<llvm::BasicBlock *>(edge.second));
  return heads;
}

/// Moves to variables all values that are alive at a point, but for the entry block's, which an entry works out again.
Enterable makeEnterable(llvm::Function &function) {
  llvm::BasicBlock &entry = function.getEntryBlock();
  const auto heads = loopHeadsOf(function);
  Enterable enterable{{entry.splitBasicBlock(entry.getTerminator())}};
  enterable.points.insert(enterable.points.end(), heads.begin(), heads.end());
  if (!heads.empty()) {
    llvm::IRBuilder<> builder(entry.getTerminator());
    llvm::SwitchInst *anyPoint = builder.CreateSwitch(builder.getInt32(0), enterable.points[0]);
    llvm::Instruction *usual = entry.getTerminator();
    usual->removeFromParent();
    for (llvm::BasicBlock *head : heads) {
      while (auto *merged = llvm::dyn_cast<llvm::PHINode>(&head->front())) llvm::DemotePHIToStack(merged);
      anyPoint->addCase(builder.getInt32(anyPoint->getNumCases() + 1), head);
    }
    const llvm::DominatorTree dominators(function);
    std::vector<llvm::Instruction *> alive;
    for (llvm::BasicBlock &block : function)
      for (llvm::Instruction &value : block)
        if (llvm::any_of(value.uses(), [&](const llvm::Use &use) { return !dominators.dominates(&value, use); }))
          alive.push_back(&value);
    for (llvm::Instruction *value : alive) llvm::DemoteRegToStack(*value);
    anyPoint->eraseFromParent();
    usual->insertInto(&entry, entry.end());
  }
  for (llvm::Instruction &instruction : entry)
    if (auto *variable = llvm::dyn_cast<llvm::AllocaInst>(&instruction); variable && !heads.empty())
      enterable.variables.push_back(variable);
  return enterable;
}

/// An entry takes the function's arguments, and then the address of its variables' values, a word for each.
llvm::FunctionType *entryType(const llvm::Function &function) {
  std::vector<llvm::Type *> parameters = function.getFunctionType()->params();
  parameters.push_back(llvm::PointerType::getUnqual(function.getContext()));
  return llvm::FunctionType::get(function.getReturnType(), parameters, false);
}

llvm::Value *wordAt(llvm::IRBuilder<> &builder, llvm::Value *words, size_t index) {
  return builder.CreateConstInBoundsGEP1_64(builder.getInt64Ty(), words, index);
}

/// Gives the choice of entry that the block calls, to which each point adds its own.
llvm::PHINode *addExit(llvm::Function &function, const std::vector<llvm::AllocaInst *> &variables) {
  llvm::IRBuilder<> builder(&function.getEntryBlock(), function.getEntryBlock().begin());
  llvm::Value *words = builder.CreateAlloca(llvm::ArrayType::get(builder.getInt64Ty(), variables.size()));
  builder.SetInsertPoint(llvm::BasicBlock::Create(function.getContext(), "to_entry", &function));
  llvm::PHINode *entry = builder.CreatePHI(builder.getPtrTy(), 1);
  for (size_t i = 0; i < variables.size(); i++)
    builder.CreateStore(builder.CreateLoad(variables[i]->getAllocatedType(), variables[i]), wordAt(builder, words, i));
  std::vector<llvm::Value *> arguments;
  for (llvm::Argument &argument : function.args()) arguments.push_back(&argument);
  arguments.push_back(words);
  llvm::Value *result = builder.CreateCall(entryType(function), entry, arguments);
  builder.CreateRet(result->getType()->isVoidTy() ? nullptr : result);
  return entry;
}

/// `ptr pass(ptr entry, i32 point, i64 toll)`: the point's entry, or null. Taking an entry spends the toll.
/// Making it a call keeps the code short to compile.
llvm::Function *definePass(llvm::Module &module) {
  llvm::IRBuilder<> builder(module.getContext());
  llvm::Type *pointer = builder.getPtrTy(), *word = builder.getInt64Ty();
  auto *stateType = llvm::StructType::get(word, pointer, pointer);
  auto *state = new llvm::GlobalVariable(module, stateType, false, llvm::GlobalValue::ExternalLinkage,
                                         llvm::Constant::getNullValue(stateType), quickStateSymbol);
  auto *pass = llvm::Function::Create(llvm::FunctionType::get(pointer, {pointer, builder.getInt32Ty(), word}, false),
                                      llvm::Function::InternalLinkage, "pass_point", module);
  const auto newBlock = [&] { return llvm::BasicBlock::Create(module.getContext(), "", pass); };
  llvm::BasicBlock *start = newBlock(), *spent = newBlock(), *done = newBlock();
  builder.SetInsertPoint(start);
  llvm::Value *entry = pass->getArg(0), *point = pass->getArg(1);
  llvm::Value *hasNone = builder.CreateIsNull(builder.CreateLoad(pointer, entry));
  llvm::Value *left = builder.CreateSub(builder.CreateLoad(word, state),
                                        builder.CreateSelect(hasNone, builder.getInt64(1), pass->getArg(2)));
  builder.CreateStore(left, state);
  builder.CreateCondBr(builder.CreateAnd(hasNone, builder.CreateIsNeg(left)), spent, done);
  builder.SetInsertPoint(spent);
  builder.CreateCall(llvm::FunctionType::get(builder.getVoidTy(), {pointer, point->getType(), pointer}, false),
                     builder.CreateLoad(pointer, builder.CreateStructGEP(stateType, state, 1)), {state, point, entry});
  builder.CreateBr(done);
  builder.SetInsertPoint(done);
  builder.CreateRet(builder.CreateLoad(pointer, entry));
  return pass;
}

/// A loop that can start at any turn is harder to optimise. So the next turn of a loop around it goes on in a copy of
/// the function's blocks, where it starts only as it was written to.
void goOnInCopy(llvm::Function &entry, const std::vector<llvm::BasicBlock *> &outerHeads) {
  std::vector<llvm::BasicBlock *> blocks;
  for (llvm::BasicBlock &block : llvm::drop_begin(entry)) blocks.push_back(&block);
  llvm::ValueToValueMapTy copies;
  llvm::SmallVector<llvm::BasicBlock *> copied;
  for (llvm::BasicBlock *block : blocks)
    copies[block] = copied.emplace_back(llvm::CloneBasicBlock(block, copies, "", &entry));
  llvm::remapInstructionsInBlocks(copied, copies);
  for (llvm::BasicBlock *head : outerHeads)
    for (llvm::BasicBlock *block : blocks)
      block->getTerminator()->replaceSuccessorWith(head, llvm::cast<llvm::BasicBlock>(copies[head]));
}

void defineEntry(llvm::Function &function, const Enterable &enterable, size_t point) {
  auto *entry =
      llvm::Function::Create(entryType(function), llvm::Function::ExternalLinkage, entrySymbol, function.getParent());
  llvm::ValueToValueMapTy copies;
  for (llvm::Argument &argument : function.args()) copies[&argument] = entry->getArg(argument.getArgNo());
  llvm::SmallVector<llvm::ReturnInst *> returns;
  llvm::CloneFunctionInto(entry, &function, copies, llvm::CloneFunctionChangeType::LocalChangesOnly, returns);
  entry->removeFnAttr(llvm::Attribute::OptimizeNone);
  llvm::IRBuilder<> builder(entry->getEntryBlock().getTerminator());
  for (size_t i = 0; i < enterable.variables.size(); i++) {
    llvm::Value *word = wordAt(builder, entry->getArg(function.arg_size()), i);
    builder.CreateStore(builder.CreateLoad(enterable.variables[i]->getAllocatedType(), word),
                        copies[enterable.variables[i]]);
  }
  const auto inEntry = [&](llvm::BasicBlock *block) { return llvm::cast<llvm::BasicBlock>(copies[block]); };
  const llvm::DominatorTree dominators(function);
  std::vector<llvm::BasicBlock *> outerHeads;
  for (llvm::BasicBlock *head : llvm::drop_begin(enterable.points))
    if (dominators.properlyDominates(head, enterable.points[point])) outerHeads.push_back(inEntry(head));
  if (!outerHeads.empty()) goOnInCopy(*entry, outerHeads);
  entry->getEntryBlock().getTerminator()->setSuccessor(0, inEntry(enterable.points[point]));
}

} // namespace

void addPoints(llvm::Module &module) {
  llvm::Function *pass = definePass(module);
  llvm::PointerType *pointer = llvm::PointerType::getUnqual(module.getContext());
  uint32_t number = 0;
  for (llvm::Function *function : functionsWithPoints(module)) {
    const Enterable enterable = makeEnterable(*function);
    llvm::PHINode *exit = addExit(*function, enterable.variables);
    for (llvm::BasicBlock *point : enterable.points) {
      auto *kept = new llvm::GlobalVariable(module, pointer, false, llvm::GlobalValue::PrivateLinkage,
                                            llvm::ConstantPointerNull::get(pointer), "entry");
      llvm::BasicBlock *rest = point->splitBasicBlock(point->begin());
      point->getTerminator()->eraseFromParent();
      llvm::IRBuilder<> builder(point);
      // A loop runs best from its start. The toll soon gets an entry for a point before one that is entered often.
      const int64_t toll = point == enterable.points[0] ? 0 : 50'000;
      llvm::Value *entry = builder.CreateCall(pass, {kept, builder.getInt32(number++), builder.getInt64(toll)});
      builder.CreateCondBr(builder.CreateIsNull(entry), rest, exit->getParent());
      exit->addIncoming(entry, point);
    }
  }
}

void keepOnlyEntry(llvm::Module &module, uint32_t point) {
  for (llvm::GlobalVariable &global : module.globals())
    if (!global.isDeclaration() && global.hasExternalLinkage()) global.setLinkage(llvm::GlobalValue::InternalLinkage);
  for (llvm::Function *function : functionsWithPoints(module)) {
    const size_t count = loopHeadsOf(*function).size() + 1;
    if (point < count) return defineEntry(*function, makeEnterable(*function), point);
    point -= count;
  }
  llvm::report_fatal_error("quick code has a point that the model lacks");
}

} // namespace slangsim
