#include "compiler/driver/data_paths.h"

#include "compiler/hir/walk.h"

namespace slangsim::driver {

namespace {

/// Follows a path back through variables, arguments, conditionals and arrays.
class PathFinder {
public:
  explicit PathFinder(const hir::Program &program) {
    const auto visit = [&](const hir::Expr &expr) { note(expr); };
    for (const hir::Function *function : program.live) hir::forEachExpr(*function->body, visit);
    for (const auto *globals : {&program.constants, &program.variables})
      for (const hir::Variable *variable : *globals) hir::forEachExpr(*variable->initialiser, visit);
  }

  DataPaths find() {
    for (const hir::Expr *path : paths_) follow(*path);
    return std::move(found_);
  }

private:
  void note(const hir::Expr &expr) {
    if (const auto *call = expr.as<hir::Call>()) notePassing(*call->function, call->arguments);
    if (const auto *spawn = expr.as<hir::Spawn>()) notePassing(*spawn->function, spawn->arguments);
    if (const hir::Expr *place = hir::placeWrittenBy(expr); place && hir::variableOf(*place))
      given_[hir::variableOf(*place)].push_back(expr.is<hir::Assign>() ? expr.as<hir::Assign>()->value : &expr);
    if (const auto *call = expr.as<hir::BuiltinCall>())
      for (size_t i = 0; i < call->arguments.size(); i++)
        if (call->builtin->parameter(i).name == "path") paths_.push_back(&call->arguments[i]);
  }

  void notePassing(const hir::Function &callee, const hir::Arguments &arguments) {
    for (size_t i = 0; i < arguments.size(); i++) given_[callee.parameters[i]].push_back(&arguments[i]);
  }

  void follow(const hir::Expr &path) {
    if (!followed_.insert(&path).second) return;
    path.visit([&](const hir::StringConstant &text) { found_.literals.insert(text.value); },
               [&](const hir::VariableRef &reference) { follow(*reference.variable); },
               [&](const hir::ElementRef &element) { follow(*element.array); },
               [&](const hir::Conditional &choice) {
                 follow(*choice.ifTrue);
                 follow(*choice.ifFalse);
               },
               [&](const hir::NewArray &array) {
                 for (const hir::Expr *element : array.elements) follow(*element);
               },
               [&](const auto &) { found_.computed.push_back(path.range); });
  }

  void follow(const hir::Variable &variable) {
    if (variable.settable)
      found_.params.insert(variable.name);
    else if (variable.initialiser)
      follow(*variable.initialiser);
    for (const hir::Expr *value : given_[&variable]) follow(*value);
  }

  std::vector<const hir::Expr *> paths_;
  /// What is assigned or passed to each variable.
  std::map<const hir::Variable *, std::vector<const hir::Expr *>> given_;
  std::set<const hir::Expr *> followed_;
  DataPaths found_;
};

} // namespace

DataPaths findDataPaths(const hir::Program &program) { return PathFinder(program).find(); }

} // namespace slangsim::driver
