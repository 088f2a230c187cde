// One pass of semantic analysis. Its methods are defined in the file that heads each group.
#pragma once

#include "compiler/hir/hir.h"
#include "compiler/sema/shapes.h"
#include "frontend/ast/ast.h"
#include "frontend/source/diagnostics.h"

#include <deque>
#include <map>
#include <set>
#include <unordered_map>

namespace slangsim::sema {

using hir::Expr;
using hir::Stmt;
using hir::Type;
using hir::TypeKind;

/// What a function parameter stands for in one copy of its function.
struct FunctionArgument {
  /// The name at top level or among the built-ins; empty after an error.
  std::string target;
  /// The parameter's declared type.
  const ast::Type *signature;
};

/// A function or thread with its `object` and function parameters settled.
struct Copy {
  hir::Function *function = nullptr;
  /// Null for a thread.
  const ast::Function *source = nullptr;
  /// Tells it from other copies, and is the same in every pass.
  std::string key;
  std::map<std::string, FunctionArgument> functionArguments;
  /// The call that first needed it, if there can be other copies.
  SourceRange firstCall;
};

struct Argument {
  std::optional<ast::Name> name;
  /// Null if the compiler made the argument.
  const ast::Expr *source = nullptr;
  /// Null until it is checked, since it may turn out to name a function.
  Expr *value = nullptr;

  SourceRange range() const { return value ? value->range : source->range; }
};

struct CallSite {
  ast::Name callee;
  std::vector<Argument> arguments;
  SourceRange range;
  /// Identifies the call from one pass to the next.
  const void *node = nullptr;
};

/// Which parameter each argument is for, or what is wrong.
struct ArgumentMatch {
  std::vector<unsigned> positions;
  std::optional<Diag> problem;
  SourceRange problemRange;
  std::vector<std::string> problemWords;

  bool gives(size_t parameter) const;
};

struct ParameterName {
  std::string name;
  bool required;
};

CallSite callSiteOf(const ast::Call &call, SourceRange range);
/// Whether a bare `object` is any part of the type.
bool mentionsObject(const ast::Type &type);
/// `noun` is "parameter" or "field".
ArgumentMatch matchArguments(const CallSite &call, const std::vector<ParameterName> &parameters, const char *noun);
/// Whether running the statement can go on to the one after it.
bool canComplete(const Stmt &stmt);
/// Replaces arithmetic on constants with its result, unless that would fail.
void fold(Expr &expr);

class Checker {
public:
  Checker(const ast::Program &source, const SourceManager &sources, Shapes &shapes, Diagnostics &diagnostics);
  std::unique_ptr<hir::Program> run();

private:
  using Scope = std::unordered_map<std::string, hir::Variable *>;
  using Statements = std::vector<Stmt *>;

  /// Where checking stands.
  struct Context {
    const Copy *copy;
    std::vector<Scope> scopes;
    int loopDepth = 0;
  };

  // check.cpp
  void report(Diag id, SourceRange range, const std::vector<std::string> &words = {});
  Expr *fail(Diag id, SourceRange range, const std::vector<std::string> &words = {});
  Expr *make(Expr::Kind kind, const Type *type, SourceRange range, std::vector<Expr *> operands = {});
  Stmt *make(Stmt::Kind kind, SourceRange range, Expr *expression = nullptr, Statements children = {});
  Expr *errorAt(SourceRange range) { return make(Expr::Kind::Constant, typeOf(TypeKind::Error), range); }
  Expr *integerAt(SourceRange range, int64_t value, const Type *type);
  Expr *stringAt(SourceRange range, std::string text);
  const Type *typeOf(TypeKind kind, const Type *element = nullptr) { return shapes_.types()->get(kind, element); }
  std::string quote(SourceRange range) const;

  // declarations.cpp
  void declareTypes();
  void declareEnum(const ast::Enum &declaration);
  void declareFunctions();
  void checkConstants();
  void checkMain();
  void checkFunctions();
  void checkBody(const Copy &copy, const ast::Stmt &body);
  bool claimName(std::map<std::string, SourceRange> &taken, const ast::Name &name);
  void checkDistinct(const std::vector<ast::Variable> &variables);
  hir::Variable *makeVariable(const ast::Name &name, const Type *type, hir::Variable::Storage storage);
  void addToScope(Scope &scope, hir::Variable *variable);
  hir::Variable *declare(const ast::Variable &source, hir::Variable::Storage storage, bool readOnly);
  Expr *initialValue(const ast::Variable &source, const Type *type);
  Expr *zeroValue(const Type *type, const ast::Name &name);
  Expr *defaultValue(const ast::Variable &source);
  void nameNewThing(Expr &value, const std::string &name);

  // types.cpp
  /// Not for a function type. `owner` tells apart the open types of one written `object`: it is the key of a copy, or
  /// of a call.
  const Type *resolveType(const ast::Type &source, const std::string &owner, bool allowVoid = false);
  const Type *resolveNamedType(const ast::Type &source, const std::string &owner);
  const Type *resolveType(const ast::Type &source) { return resolveType(source, context_.copy->key); }

  // conversions.cpp
  bool widens(const Type *from, const Type *to);
  bool fits(const Expr &value, const Type *type);
  bool fitsStored(const Expr &value, const Type *type);
  /// `what` names the value in an error: "the condition".
  Expr *coerce(Expr *value, const Type *type, const std::string &what);
  /// The same for a new field or element, where a plain value also makes a new signal.
  Expr *coerceStored(Expr *value, const Type *type, const std::string &what);
  Expr *convert(Expr *value, const Type *type);
  const Type *commonType(const std::vector<Expr *> &values, const char *what);
  Expr *checkCast(CallSite &call, const Type *type);

  // expressions.cpp
  /// A signal is read, which `coerce` undoes where the signal itself is wanted. `checkValue` refuses void.
  Expr *checkExpr(const ast::Expr &source);
  Expr *checkValue(const ast::Expr &source);
  Expr *checkCondition(const ast::Expr &source);
  Expr *readSignal(Expr *value);
  Expr *use(hir::Variable *variable, SourceRange range);
  hir::Variable *findVariable(const std::string &name);
  Expr *reportUnknownVariable(const std::string &name, SourceRange range);
  Expr *check(const ast::IntegerLiteral &node, SourceRange range);
  Expr *check(const ast::FloatLiteral &node, SourceRange range);
  Expr *check(const ast::BoolLiteral &node, SourceRange range);
  Expr *check(const ast::StringLiteral &node, SourceRange range);
  Expr *check(const ast::Identifier &node, SourceRange range);
  Expr *check(const ast::ArrayLiteral &node, SourceRange range);
  Expr *check(const ast::ObjectLiteral &node, SourceRange range);
  Expr *check(const ast::Index &node, SourceRange range);
  Expr *check(const ast::Member &node, SourceRange range);
  Expr *checkEnumMember(const Type *type, const ast::Name &member, SourceRange range);

  // operators.cpp
  Expr *check(const ast::Unary &node, SourceRange range);
  Expr *check(const ast::Binary &node, SourceRange range);
  Expr *check(const ast::Conditional &node, SourceRange range);
  Expr *check(const ast::Assign &node, SourceRange range);
  Expr *check(const ast::Increment &node, SourceRange range);
  Expr *checkLogical(const ast::Binary &node, Expr *left, Expr *right, SourceRange range);
  const Type *operandType(ast::BinaryOp op, const Expr &left, const Expr &right, SourceRange opRange);
  Expr *checkPlace(const ast::Expr &source);
  bool checkChangeable(const Expr &place);
  Expr *assign(Expr *place, Expr *value, SourceRange range);
  Expr *update(Expr *place, ast::BinaryOp op, Expr *value, SourceRange opRange, SourceRange range);

  // calls.cpp
  Expr *check(const ast::Call &node, SourceRange range);
  Expr *check(const ast::Spawn &node, SourceRange range);
  Expr *valueOf(Argument &argument);
  /// Checks all the arguments, so that their own errors show; false if there are any.
  bool checkArguments(CallSite &call);
  bool accept(const ArgumentMatch &match);
  Expr *callThroughParameter(CallSite &call, const FunctionArgument &parameter);
  Expr *callByName(CallSite &call);
  Expr *callFunction(CallSite &call, const ast::Function &source);
  Expr *construct(CallSite &call, const ast::Shape &source, const Type *type);
  std::string functionNamedBy(const ast::Expr *source, SourceRange range, const std::string &what);
  std::string checkFunctionArgument(const ast::Expr *source, SourceRange range, const ast::Variable &parameter);
  const Copy *copyOf(const ast::Function &source, const std::vector<const Type *> &parameterTypes,
                     std::map<std::string, FunctionArgument> functionArguments, SourceRange call);
  Expr *reportUnknownFunction(CallSite &call);

  // builtin_calls.cpp
  using TypeBindings = std::map<std::string, const Type *>;
  Expr *callBuiltin(CallSite &call, const std::vector<const hir::Builtin *> &overloads);
  bool suits(CallSite &call, const hir::Builtin &builtin, const ArgumentMatch &match, TypeBindings &bindings);
  bool matchPattern(const hir::TypePattern &pattern, const Type *type, TypeBindings &bindings);
  const Type *instantiate(const hir::TypePattern &pattern, const TypeBindings &bindings);
  Expr *buildBuiltinCall(CallSite &call, const hir::Builtin &builtin, const ArgumentMatch &match,
                         const TypeBindings &bindings);
  Expr *builtinDefault(const hir::Builtin::Parameter &parameter, const TypeBindings &bindings, SourceRange range);
  Expr *checkFilter(const Argument &argument, const Type *item);
  Expr *reportNoMatch(CallSite &call, const std::vector<const hir::Builtin *> &overloads);

  // intrinsics.cpp: built-ins that no one signature describes. Each gives null to leave the call to the table.
  using Intrinsic = Expr *(Checker::*)(CallSite &);
  static const std::map<std::string, Intrinsic> &intrinsics();
  bool refuseNames(const CallSite &call);
  Expr *callPrint(CallSite &call);
  Expr *callPrintf(CallSite &call);
  Expr *callFormat(CallSite &call);
  Expr *callAssert(CallSite &call);
  Expr *callArray(CallSite &call);
  Expr *callLen(CallSite &call);
  Expr *callWait(CallSite &call);
  Expr *callMinOrMax(CallSite &call);
  Expr *exactText(Expr *value);

  // formats.cpp
  Expr *checkFormatted(CallSite &call, Expr::Kind kind, const Type *type);
  Expr *formatOperand(Expr *value, const std::string &conversion, const std::string &written);

  // statements.cpp
  void checkStmt(const ast::Stmt &source, Statements &out);
  /// Checks it in a scope of its own, after `prologue`.
  Stmt *checkScoped(const ast::Stmt &source, Statements prologue = {});
  Stmt *checkLoopBody(const ast::Stmt &source, Statements prologue = {});
  Stmt *declareLocal(const ast::Name &name, Expr *value);
  void check(const ast::Block &node, SourceRange range, Statements &out);
  void check(const ast::Declare &node, SourceRange range, Statements &out);
  void check(const ast::Evaluate &node, SourceRange range, Statements &out);
  void check(const ast::If &node, SourceRange range, Statements &out);
  void check(const ast::While &node, SourceRange range, Statements &out);
  void check(const ast::For &node, SourceRange range, Statements &out);
  void check(const ast::ForEach &node, SourceRange range, Statements &out);
  void check(const ast::Break &node, SourceRange range, Statements &out);
  void check(const ast::Continue &node, SourceRange range, Statements &out);
  void check(const ast::Return &node, SourceRange range, Statements &out);
  void check(const ast::Terminate &node, SourceRange range, Statements &out);

  // waits.cpp
  void check(const ast::Delay &node, SourceRange range, Statements &out);
  void check(const ast::WaitUntil &node, SourceRange range, Statements &out);
  void check(const ast::Acquire &node, SourceRange range, Statements &out);
  void check(const ast::Try &node, SourceRange range, Statements &out);
  void check(const ast::Select &node, SourceRange range, Statements &out);
  Expr *checkDuration(const ast::Expr &source);
  hir::Case checkCase(const ast::SelectCase &source);
  void checkCallCase(const ast::SelectCase &source, hir::Case &checked, Statements &prologue);

  const ast::Program &source_;
  const SourceManager &sources_;
  Shapes &shapes_;
  Diagnostics &diagnostics_;
  std::unique_ptr<hir::Program> program_;

  /// What is declared at top level. Types and functions share the names that can be called.
  std::map<std::string, SourceRange> callableNames_;
  std::map<std::string, const Type *> namedTypes_;
  std::map<std::string, const ast::Shape *> namedShapes_;
  std::unordered_map<std::string, const ast::Function *> functions_;
  std::multimap<std::string, const Type *> enumsByMember_;
  Scope constants_;

  /// In the order in which their bodies are checked.
  std::deque<Copy> copies_;
  std::unordered_map<std::string, const Copy *> copiesByKey_;
  std::map<const ast::Function *, size_t> copyCounts_;
  std::set<const ast::Variable *> defaultsInProgress_;
  /// Stands for top level and for main, where there is no function.
  Copy outside_;
  Context context_{&outside_};
};

} // namespace slangsim::sema
