// Proves which of main's threads are isolated, so that their steps can run side by side.
//
// An isolated thread may use its locals and what it makes; signals; printing, the clock and plain delays; values of
// main and constants that no isolated thread can change; and variables of main that are its alone. Reference counts are
// not atomic, so whatever such threads share must also be immortal: see isImmortal.
#include "compiler/effects/passes.h"
#include "compiler/hir/walk.h"

#include <algorithm>
#include <unordered_map>

namespace slangsim::effects {

using hir::Expr;
using hir::Function;
using hir::Stmt;
using hir::TypeKind;
using hir::Variable;

namespace {

struct Obstacle {
  SourceRange range;
  /// Follows "it".
  std::string what;
};

/// A part of the type that belongs to the run as a whole: a process, a resource, a stream...
const hir::Type *sharedPart(const hir::Type *type, std::set<const hir::Type *> &seen) {
  if (type->kind > TypeKind::Object && !type->is(TypeKind::Signal)) return type;
  if (!type->isShared() || !seen.insert(type).second) return nullptr;
  if (type->element) return sharedPart(type->element, seen);
  for (const hir::Field &field : type->fields)
    if (const hir::Type *part = sharedPart(field.type, seen)) return part;
  return nullptr;
}

class Prover {
public:
  explicit Prover(hir::Program &program) {
    for (Function *thread : program.threads)
      if (thread->isThread()) hir::forEachExpr(*thread->body, [&](const Expr &expr) { noteUse(expr, thread); });
    for (const auto *globals : {&program.constants, &program.variables})
      for (const Variable *variable : *globals) noteInitialiser(*variable);
  }

  std::optional<Obstacle> obstacleTo(Function &thread) {
    thread_ = &thread;
    obstacle_.reset();
    writtenArrays_.clear();
    sharedArrays_.clear();
    if (thread.reachesRecursiveBlocking) object(thread.range, "waits inside a recursive function");
    std::set<const hir::Type *> seenTypes;
    std::set<const Function *> seen;
    for (std::vector<Function *> unvisited = {&thread}; !unvisited.empty() && !obstacle_;) {
      Function *function = unvisited.back();
      unvisited.pop_back();
      hir::forEachStmt(*function->body, [&](const Stmt &stmt) { examine(stmt); });
      hir::forEachExpr(*function->body, [&](const Expr &expr) { examine(expr, seenTypes); });
      std::ranges::copy_if(function->callees, std::back_inserter(unvisited),
                           [&](const Function *callee) { return seen.insert(callee).second; });
    }
    for (const Expr *use : sharedArrays_)
      if (writtenArrays_.contains(use->type))
        object(use->range,
               "shares '" + hir::variableOf(*use)->name + "' with others, and changes an array of its type");
    return obstacle_;
  }

private:
  void noteUse(const Expr &expr, const Function *thread) {
    const Variable *variable = hir::variableOf(expr);
    if (!variable || variable->storage != Variable::Storage::Main) return;
    const auto [owner, isNew] = owners_.emplace(variable, thread);
    if (owner->second != thread) owner->second = nullptr;
  }

  /// An initialiser can give a value a second holder: another variable, or a process.
  void noteInitialiser(const Variable &variable) {
    std::set<const Function *> seen;
    forEachReachedExpr(*variable.initialiser, seen, [&](const Expr &expr) {
      const Variable *used = hir::variableOf(expr);
      const bool usesReference =
          used && used->isGlobal() && expr.type->isCounted() && !(hir::isImmortal(*used) && !expr.type->isContainer());
      if (usesReference) aliased_.insert(used);
      if (usesReference || expr.is<hir::Spawn>()) aliased_.insert(&variable);
    });
  }

  void object(SourceRange range, std::string what) {
    if (!obstacle_ || range < obstacle_->range) obstacle_ = Obstacle{range, std::move(what)};
  }

  void examine(const Stmt &stmt) {
    if (stmt.is<hir::Terminate>()) object(stmt.range, "ends the run");
    if (const auto *select = stmt.as<hir::Select>())
      object(select->cases[0].range, "waits for something other than a plain delay or one signal");
  }

  bool isOwn(const Variable &variable) const {
    const auto owner = owners_.find(&variable);
    return owner != owners_.end() && owner->second == thread_ &&
           !(variable.type->isCounted() && aliased_.contains(&variable));
  }

  void noteWritten(const Expr &array) {
    const Variable *variable = hir::variableOf(array);
    const bool own = variable && !variable->assigned && isOwn(*variable);
    if (!own && !isPrivate(array)) writtenArrays_.insert(array.type);
  }

  void examineGlobal(const Expr &use) {
    const Variable &variable = *hir::variableOf(use);
    if (isOwn(variable)) return;
    if (variable.type->is(TypeKind::Signal) || (!variable.assigned && !variable.type->isShared())) return;
    const hir::Type *element = variable.type->is(TypeKind::Array) ? variable.type->element : nullptr;
    if (!variable.assigned && element && !element->isCounted()) return sharedArrays_.push_back(&use);
    object(use.range, "shares '" + variable.name + "' with others");
  }

  void examine(const Expr &expr, std::set<const hir::Type *> &seenTypes) {
    const auto *call = expr.as<hir::BuiltinCall>();
    if (expr.is<hir::Spawn>())
      object(expr.range, "spawns a process");
    else if (call && call->builtin->has(hir::EFFECT | hir::SHOWS))
      object(expr.range, "calls '" + call->builtin->name + "'");
    else if (const hir::Type *part = sharedPart(expr.type, seenTypes))
      object(expr.range, "uses a '" + describe(part) + "'");
    else if (const Variable *variable = hir::variableOf(expr); variable && variable->isGlobal())
      examineGlobal(expr);

    if (const Expr *place = hir::placeWrittenBy(expr); place && place->is<hir::ElementRef>())
      noteWritten(*hir::containerOf(*place));
    if (call && call->builtin->has(hir::WRITES)) noteWritten(call->arguments[0]);
  }

  /// The one thread that mentions a variable of main; null if several do.
  std::unordered_map<const Variable *, const Function *> owners_;
  std::set<const Variable *> aliased_;

  const Function *thread_ = nullptr;
  std::optional<Obstacle> obstacle_;
  std::set<const hir::Type *> writtenArrays_;
  std::vector<const Expr *> sharedArrays_;
};

} // namespace

void findIsolatedThreads(hir::Program &program, Diagnostics *remarks) {
  Prover prover(program);
  for (Function *thread : program.threads) {
    if (!thread->isThread()) continue;
    const std::optional<Obstacle> obstacle = prover.obstacleTo(*thread);
    thread->isolated = !obstacle;
    if (!remarks) continue;
    remarks->report(obstacle ? Diag::ThreadNotIsolated : Diag::ThreadIsolated, thread->range,
                    {thread->name, obstacle ? obstacle->what : ""});
    if (obstacle && obstacle->range != thread->range) remarks->report(Diag::NotIsolatedHere, obstacle->range);
  }
}

} // namespace slangsim::effects
