#include "compiler/driver/jit.h"

#include "abi/symbols.h"
#include "support/failure.h"

#include <llvm/ExecutionEngine/Orc/DebugObjectManagerPlugin.h>
#include <llvm/ExecutionEngine/Orc/ExecutionUtils.h>
#include <llvm/ExecutionEngine/Orc/ObjectLinkingLayer.h>
#include <llvm/ExecutionEngine/Orc/TargetProcess/JITLoaderGDB.h>

namespace slangsim::driver {

namespace orc = llvm::orc;

namespace {

void require(llvm::Error error) {
  if (error) throw Failure("cannot load the compiled model: " + llvm::toString(std::move(error)), ExitRunTimeError);
}

template <class T> T require(llvm::Expected<T> value) {
  require(value.takeError());
  return std::move(*value);
}

} // namespace

struct LoadedObject::Session {
  orc::ExecutionSession session{
      require(orc::SelfExecutorProcessControl::Create(nullptr, std::make_unique<orc::InPlaceTaskDispatcher>()))};
  orc::ObjectLinkingLayer linker{session};
  orc::JITDylib &library = session.createBareJITDylib("model");

  ~Session() { llvm::consumeError(session.endSession()); }
};

LoadedObject::LoadedObject(const std::string &object, bool tellDebugger) : session_(std::make_unique<Session>()) {
  orc::ExecutionSession &session = session_->session;
  if (tellDebugger) {
    auto registrar = std::make_unique<orc::EPCDebugObjectRegistrar>(
        session, orc::ExecutorAddr::fromPtr(&llvm_orc_registerJITLoaderGDBWrapper));
    session_->linker.addPlugin(
        std::make_unique<orc::DebugObjectManagerPlugin>(session, std::move(registrar), true, true));
  }
  orc::JITDylib &library = session_->library;
  orc::SymbolMap runtime;
  for (const slrt_symbol *entry = slrt_symbols; entry->name; entry++)
    runtime[session.intern(entry->name)] = {orc::ExecutorAddr::fromPtr(entry->address), llvm::JITSymbolFlags::Exported};
  require(library.define(orc::absoluteSymbols(std::move(runtime))));
  // LLVM itself may call memcpy, floor and the like.
  library.addGenerator(require(orc::DynamicLibrarySearchGenerator::GetForCurrentProcess('\0')));
  require(session_->linker.add(library, llvm::MemoryBuffer::getMemBufferCopy(object)));
}

void *LoadedObject::find(const std::string &symbol) const {
  return require(session_->session.lookup({&session_->library}, symbol)).getAddress().toPtr<void *>();
}

LoadedObject::~LoadedObject() = default;

} // namespace slangsim::driver
