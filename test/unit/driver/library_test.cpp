#include "compiler/driver/compile.h"
#include "compiler/driver/front_end.h"
#include "compiler/driver/guard.h"
#include "compiler/driver/jit.h"
#include "compiler/hir/verify.h"
#include "frontend/source/internal_error.h"
#include "slangsim.h"
#include "support/failure.h"

#include <catch2/catch.hpp>
#include <llvm/Support/ErrorHandling.h>

using namespace slangsim;
using driver::Product;

TEST_CASE("a model and its imports compile from memory, and run") {
  MemoryFiles files;
  files.set("study/model.sl", "import \"../ward.sl\"; main() { init { print(beds); } }");
  files.set("ward.sl", "const int beds = 12;");
  const driver::Compilation compilation = driver::compile(files, "study/model.sl", {}, Product::Object);
  REQUIRE(compilation.product);
  CHECK(compilation.diagnostics.all().empty());

  const driver::LoadedObject loaded(*compilation.product, false);
  std::string printed;
  slangsim_run *run = slangsim_create(static_cast<slangsim_model *>(loaded.find(CodegenOptions().symbol)));
  slangsim_on_output(
      run,
      [](void *user, const char *text, size_t size) {
        static_cast<std::string *>(user)->append(text, size);
        return true;
      },
      &printed);
  slangsim_advance(run, SLANGSIM_FOREVER);
  slangsim_destroy(run);
  CHECK(printed == "12\n");
}

TEST_CASE("errors come back as values, and no other file is read") {
  MemoryFiles files;
  files.set("model.sl", "import \"" __FILE__ "\";\nmain() { }");
  const driver::Compilation compilation = driver::compile(files, "model.sl", {}, Product::Ir);
  CHECK(!compilation.product);
  REQUIRE(compilation.diagnostics.all().size() == 1);
  const Diagnostic &error = compilation.diagnostics.all()[0];
  CHECK(error.id == Diag::SyntaxCannotImport);
  CHECK(compilation.sources.place(error.range).column == 8);
  CHECK_THROWS_AS(driver::compile(files, "absent.sl", {}, Product::Ir), Failure);
}

TEST_CASE("an internal error says that it is one, and where in the model") {
  SourceManager sources;
  const SourceFile &file = sources.add("model.sl", "main() {\n  int n = 2;\n  init { print(n * 3); }\n}");
  Diagnostics diagnostics;
  const auto messageOf = [&](const std::function<void()> &fault) {
    const driver::CrashRecovery recovery;
    driver::guard(diagnostics, [&] {
      const WorkingOn place(file.range(11, 14));
      fault();
    });
    const std::string rendered = diagnostics.render(sources, false);
    return rendered.substr(0, rendered.find('\n'));
  };
  const auto internal = [](const std::string &place, const std::string &cause) {
    std::string text = "internal error in the compiler, while it worked on this (*); please report it, with the model";
    return "model.sl:" + place + ": error: " + text.replace(text.find('*'), 1, cause);
  };

  SECTION("HIR that breaks a promise") {
    const auto program =
        driver::analyse(*driver::parseAnyLanguage(file, sources, diagnostics), sources, diagnostics, false);
    for (hir::Expr &expr : program->allExprs)
      if (auto *product = expr.as<hir::Binary>()) product->right->type = program->types->get(hir::TypeKind::Long);
    CHECK(messageOf([&] { hir::verify(*program); }) ==
          internal("3:16", "it is not true that both operands have one type"));
  }
  SECTION("a fatal error of LLVM") {
    CHECK(messageOf([] { llvm::report_fatal_error("no registers"); }) == internal("2:3", "LLVM: no registers"));
  }
  SECTION("an abort") {
    CHECK(messageOf([] { std::abort(); }) == internal("2:3", "it crashed"));
  }
  SECTION("an assertion, which is evaluated only where they are on") {
    CHECK(messageOf([&] { SLANGSIM_ASSERT(file.text.empty()); }) ==
          (assertionsAreOn ? internal("2:3", "failed: file.text.empty()") : ""));
  }
  SECTION("a lack of memory is no fault") {
    CHECK_THAT(messageOf([] { throw std::bad_alloc(); }), Catch::EndsWith("error: the compiler ran out of memory"));
  }
}
