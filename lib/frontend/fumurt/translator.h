// Checks a Fumurt program and builds its Slang in one walk.
//
// Every function, action and thread becomes a Slang function. Inclusions only govern what a definition may name, and
// leave no trace. A synchronized variable is a signal, and a parameter whose name starts with "synchronized" refers to
// one. Fumurt's blocks and loops are expressions and Slang's are not, so an expression may add statements to its
// function before it gives its value. A call to an action is always such a statement, which keeps values pure.
#pragma once

#include "frontend/fumurt/tree.h"
#include "frontend/source/diagnostics.h"
#include "frontend/translation/at.h"
#include "frontend/translation/names.h"

#include <deque>
#include <functional>

namespace slangsim::fumurt {

using translation::At;
using translation::ExprPtr;
using translation::Exprs;
using translation::Names;
using translation::Stmts;

struct Scope;
struct Symbol;
/// Null where an error has left it unknown.
using Type = const Symbol *;

/// What a name stands for.
struct Symbol {
  enum class Role {
    BasicType,
    Class,    ///< Or an interface.
    Routine,  ///< A function, action or thread.
    Constant, ///< A value of the top level or of a module.
    Module,
    Inclusion,
    Field,
    Local,
    Synchronized, ///< A variable of the program, or a parameter that refers to one.
  };

  Role role;
  Name name;
  std::string slangName;
  const Node *definition = nullptr;
  /// Of its value or result.
  Type type = nullptr;
  /// A constant with no declared type, whose value has not been checked yet.
  bool awaitsType = false;

  std::vector<Symbol *> parameters;
  /// The definitions in a class or module.
  std::vector<Symbol *> members;
  /// Holds its parameters, and the members of a class or module.
  Scope *scope = nullptr;
  /// The class that it is defined in, at any depth. A routine then takes the object first.
  Type owner = nullptr;
  std::vector<Type> interfaces;
  /// What an inclusion includes; the thread that may mutate a variable of the program.
  Symbol *target = nullptr;

  /// The routines and constants that it uses; for a synchronized one, the parameters that it is passed to.
  std::vector<const Symbol *> leadsTo;
  std::vector<SourceRange> mutations;

  bool is(Node::Kind kind) const { return definition && definition->kind == kind; }
  /// All that it leads to, in one step or more.
  std::set<const Symbol *> reach() const;
};

struct Scope {
  Scope *outer = nullptr;
  /// Whose parameters it holds, if anyone's.
  Symbol *definition = nullptr;
  std::map<std::string, Symbol *> names;
};

/// A checked expression. `expr` is null if it gives nothing or has already left its routine, and may be after an error.
struct Value {
  Type type = nullptr;
  ExprPtr expr;
  /// No later statement can change it.
  bool stable = false;
  /// It ends a thread's round, or has been reported for not doing so.
  bool endsRound = false;
};

/// What the place of an expression asks of it.
struct Wanted {
  /// Null for any.
  Type type = nullptr;
  /// It is the last thing that a thread does.
  bool endsRound = false;
  /// It is the last thing that a function or action does.
  bool isLast = false;
  /// The name of the value that it defines, if any.
  std::string_view valueName;
};

class Translator {
public:
  explicit Translator(Diagnostics &diagnostics);

  /// The result is meaningless if an error was reported.
  ast::Program translate(const Node &file) &&;

private:
  using Kind = Node::Kind;
  using Role = Symbol::Role;
  /// One for each parameter, or null if it is missing.
  using Arguments = std::vector<const Node *>;

  /// A parameter's next value.
  struct Change {
    std::string slangName;
    Type type;
    ExprPtr value;
    /// Null for a method's object.
    const Symbol *parameter = nullptr;

    bool isSynchronized() const { return parameter && parameter->role == Role::Synchronized; }
  };

  /// The Slang function, or other body, that is being built.
  struct Frame {
    Symbol *definition = nullptr;
    Names locals{Names::Of::Variables};
    Stmts statements;
    /// Holds the variables of the innermost loop.
    const Scope *loop = nullptr;
    bool inValue = false;
    /// It ends by calling itself somewhere, so its body is a loop.
    bool repeats = false;
    size_t temporaries = 0;
  };

  // scopes.cpp
  Symbol *add(Role role, const Name &name, Type type = nullptr);
  Scope *newScope(Symbol *definition = nullptr);
  /// The nearest with this name, whether or not it may be used from here.
  Symbol *nearest(const std::string &name) const;
  /// What a name means here, through any inclusion. Reports it and gives null if it cannot be used.
  Symbol *find(const Name &name);
  Symbol *findMember(const Symbol &holder, const Name &name);
  Type findType(const Name &name);
  Type findValueType(const Name &name);
  void reportUnknown(Diag id, const Name &name);
  void checkSpelling(const Name &name, bool isType);

  // definitions.cpp
  /// Adds a block's definitions to the scope, but for its local values, which count only from where they stand.
  std::vector<Symbol *> declareAll(const Node &block);
  Symbol *declare(const Node &node);
  bool checkPlace(const Node &node);
  void declareParameters(Symbol &symbol);
  void define(Symbol &symbol);
  void defineRoutine(Symbol &routine);
  void defineConstants(const std::vector<Symbol *> &symbols);
  void defineLocal(const Node &node);
  Symbol *addLocal(const Name &name, Type type, ExprPtr value);
  static ast::Variable variableFor(const Symbol &symbol, ExprPtr value = nullptr);
  /// An initialiser for `symbol`, which needs no statements before it.
  Value initialValue(Symbol &symbol, const Node &node);
  Frame newFrame(Symbol *definition) const { return {definition, constantNames_}; }

  // classes.cpp
  void declareInterfaces(Symbol &type);
  void defineClass(Symbol &type);
  Value convert(const Value &value, Type wanted, SourceRange range);
  ExprPtr textOf(const Value &value, At at);
  ExprPtr equalityOf(const Value &left, const Value &right, At at);
  /// The name of a class's function for a purpose. If it is new, `build` will be asked for it at the end.
  std::string helper(Type type, const std::string &purpose, std::function<ast::Function(At, std::string)> build);

  // threads.cpp
  void defineProgram(const Node &program);
  void defineSynchronized(Symbol &variable);
  void startThread(const Node &call, std::set<const Symbol *> &started);
  Value nextRound(const Node &call, Symbol &thread, const Wanted &wanted);
  Symbol *findSynchronized(const Node &node);
  Value callMutate(const Node &call, const Wanted &wanted);
  Value callExit(const Node &call, const Wanted &wanted);

  // expressions.cpp
  Value check(const Node &node, const Wanted &wanted = {});
  /// The same where `Nothing` will not do.
  Value checkValue(const Node &node, const Wanted &wanted = {});
  Value checkBlock(const Node &block, const Wanted &wanted);
  Value checkUse(const Node &use, const Wanted &wanted);
  Value checkMember(const Node &use, const Wanted &wanted);
  Value useSymbol(const Node &use, Symbol &symbol, const Value &object, const Wanted &wanted);
  Value checkLoop(const Node &loop, const Wanted &wanted);
  Value checkAssign(const Node &assign);
  bool isLoopVariable(const Symbol &symbol) const;
  /// Keeps apart the statements that `build` emits.
  Stmts statementsOf(const std::function<void()> &build);
  /// Finds the errors in a node that has no place to go.
  void checkAlone(const Node &node);
  Value checkArgumentsAlone(const Node &call);

  // calls.cpp
  Arguments match(const Node &call, const std::vector<std::string> &parameters);
  /// Checks the arguments in the order written, after `values`, to which it adds them in their own order.
  void evaluate(const Arguments &arguments, std::vector<Value> &values, const std::function<Value(size_t)> &checkOne);
  /// The values for Slang: any `object`, then the arguments but for inclusions.
  Exprs pass(const Node &call, Symbol &callee, const Value &object = {});
  Value passOne(const Node &argument, Symbol &parameter);
  Value call(const Node &call, Symbol &callee, const Value &object, const Wanted &wanted);
  /// The parameters of `routine` to which `values`, as `pass` gives them, would be new.
  static std::vector<Change> changesBy(const Exprs &values, const Symbol &routine);
  /// Makes them all at once.
  void assignParameters(std::vector<Change> changes, At at);
  void checkOperands(const Node &call, Type left, Type right);
  void checkMayAct(const Name &action);

  // builtins.cpp
  using Builtin = Value (Translator::*)(const Node &, const Wanted &);
  static const std::map<std::string_view, Builtin> &builtins();
  /// A definition hides a built-in of the same name.
  bool isBuiltin(const std::string &name) const { return builtins().contains(name) && !nearest(name); }
  Value callPrint(const Node &call, const Wanted &wanted);
  Value callToString(const Node &call, const Wanted &wanted);
  Value callIf(const Node &call, const Wanted &wanted);
  Value callNot(const Node &call, const Wanted &wanted);
  Value callLogic(const Node &call, const Wanted &wanted);
  Value callBinary(const Node &call, const Wanted &wanted);
  Value callJump(const Node &call, const Wanted &wanted);
  Value checkIfGiven(const Node *argument, const Wanted &wanted = {}) {
    return argument ? checkValue(*argument, wanted) : Value{};
  }

  void emit(ast::StmtPtr statement) { frame_.statements.push_back(std::move(statement)); }
  std::string temporary() { return frame_.locals.fresh("temporary_" + std::to_string(++frame_.temporaries)); }
  static std::string slangType(Type type) { return type ? type->slangName : ""; }
  Value fail(Diag id, SourceRange range, const std::vector<std::string> &arguments = {}) {
    diagnostics_.report(id, range, arguments);
    return {};
  }

  /// A method's parameter for its object. No name in Fumurt has an underscore.
  static constexpr const char *self = "this_object";

  Diagnostics &diagnostics_;
  std::deque<Symbol> symbols_;
  std::deque<Scope> scopes_;
  Scope *scope_ = nullptr;
  Scope *topLevel_ = nullptr;
  Type nothing_, integer_, double_, boolean_, string_;
  Frame frame_;

  ast::Program program_;
  Names functionNames_{Names::Of::Functions};
  Names constantNames_{Names::Of::Variables, {self}};
  /// Of the function that ends the run, once it is needed.
  std::string exitName_;
  std::map<std::pair<Type, std::string>, std::string> helpers_;
  std::deque<std::function<ast::Function()>> unbuiltHelpers_;
};

} // namespace slangsim::fumurt
