// The state of one pass of semantic analysis. The logic is in free functions, a construct to a file.
#pragma once

#include "compiler/hir/hir.h"
#include "compiler/sema/name_index.h"
#include "compiler/sema/shapes.h"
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

using Scope = std::unordered_map<std::string, hir::Variable *>;
using Statements = std::vector<Stmt *>;

/// What is declared at top level. Types and functions share the names that can be called.
struct TopLevel {
  std::map<std::string, SourceRange> callableNames;
  std::map<std::string, const Type *> types;
  std::map<std::string, const ast::Shape *> shapes;
  std::unordered_map<std::string, const ast::Function *> functions;
  std::multimap<std::string, const Type *> enumsByMember;
  Scope constants;
};

struct Callable;

/// What a function parameter stands for in one copy of its function.
struct FunctionArgument {
  /// Null after an error.
  std::shared_ptr<const Callable> callable;
  /// The parameter's declared type.
  const ast::Type *signature = nullptr;
  /// The variables of the function at hand that hold what the callable has captured.
  std::vector<hir::Variable *> captures;
  /// Of the parameter's name.
  SourceRange declaration;
};
using FunctionArguments = std::map<std::string, FunctionArgument>;

/// A function that is passed: by its name at top level or among the built-ins, or else as a lambda.
struct Callable {
  /// Tells it from others, and is the same in every pass.
  std::string key;
  std::string name;
  const ast::Lambda *lambda = nullptr;
  SourceRange range;
  /// Of the parameter that the lambda was first given for.
  const ast::Type *signature = nullptr;
  /// It captures these variables, and then what each of these function parameters has captured.
  std::vector<std::string> variables;
  FunctionArguments functions;
};

/// The function that each lambda becomes for a signature. They last through all passes.
using Lambdas = std::map<std::pair<const ast::Lambda *, const ast::Type *>, ast::Function>;

/// A function or thread with its `object` and function parameters settled.
struct Copy {
  hir::Function *function = nullptr;
  /// Null for a thread.
  const ast::Function *source = nullptr;
  /// Tells it from other copies, and is the same in every pass.
  std::string key;
  FunctionArguments functionArguments;
  /// The call that first needed it, if there can be other copies.
  SourceRange firstCall;
};

struct Copies {
  /// In the order in which their bodies are checked.
  std::deque<Copy> all;
  std::unordered_map<std::string, const Copy *> byKey;
  std::map<const ast::Function *, size_t> counts;
};

/// Where checking stands. By default that is top level, where there is no function.
struct Position {
  static inline const Copy outside;

  const Copy *copy = &outside;
  std::vector<Scope> scopes;
  int loopDepth = 0;
};

/// An integer division, as it is written.
struct Quotient {
  SourceRange dividend, divisor;
};

/// A checked call of `emit`, and the name of each of its cells.
struct Emit {
  Expr *call;
  std::vector<ast::Name> columns;
};

struct Context {
  const ast::Program &source;
  const SourceManager &sources;
  Shapes &shapes;
  Lambdas &lambdas;
  Diagnostics &diagnostics;
  hir::Program &program;

  /// The first release let a value that a function parameter's declared type had widened narrow back again. A program
  /// that compiles only so is still accepted.
  bool narrowsBack = false;
  /// May be null.
  NameIndex *index = nullptr;

  TopLevel top;
  Copies copies;
  Position here;
  std::set<const ast::Variable *> defaultsInProgress;
  /// The integers that have lost a remainder on the way.
  std::unordered_map<const Expr *, Quotient> quotients;
  /// Each value that a function parameter's declared type has widened, and what it was before.
  std::unordered_map<const Expr *, Expr *> widened;
  std::vector<Emit> emits;
  /// For each variable that a lambda has captured, the name in the original's declaration.
  std::unordered_map<const hir::Variable *, SourceRange> capturedFrom;

  /// With a note on the call that led here, if this is one of a function's several copies.
  void report(Diag id, SourceRange range, const std::vector<std::string> &words = {});
  /// Reports, and gives an Invalid.
  Expr *fail(Diag id, SourceRange range, const std::vector<std::string> &words = {});
  /// Offers the latest diagnostic a fix, which puts these around the source text.
  void suggestAround(SourceRange range, const std::string &before, const std::string &after);
  /// The source text, cut short if it is long.
  std::string quote(SourceRange range) const;

  const Type *typeOf(TypeKind kind, const Type *element = nullptr) const { return shapes.types()->get(kind, element); }
  Expr *make(Expr::Node node, const Type *type, SourceRange range);
  Stmt *make(Stmt::Node node, SourceRange range);
  Expr *invalid(SourceRange range) { return make(hir::Invalid{}, typeOf(TypeKind::Error), range); }
  Expr *integer(int64_t value, SourceRange range) {
    return make(hir::IntegerConstant{value}, typeOf(TypeKind::Int), range);
  }
  Expr *string(std::string text, SourceRange range) {
    return make(hir::StringConstant{std::move(text)}, typeOf(TypeKind::String), range);
  }
  Expr *use(hir::Variable *variable, SourceRange range) {
    return make(hir::VariableRef{variable}, variable->type, range);
  }
  hir::Variable *makeVariable(const ast::Name &name, const Type *type, hir::Variable::Storage storage);
};

/// Keeps a scope open while it lives.
class OpenScope {
public:
  explicit OpenScope(Context &context) : scopes_(context.here.scopes) { scopes_.emplace_back(); }
  OpenScope(const OpenScope &) = delete;
  OpenScope &operator=(const OpenScope &) = delete;
  ~OpenScope() { scopes_.pop_back(); }

private:
  std::vector<Scope> &scopes_;
};

} // namespace slangsim::sema
