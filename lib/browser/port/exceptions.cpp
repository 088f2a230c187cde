// The calls behind `throw` and `catch`, which Debian's libc++abi for WebAssembly is built without.
//
// The engine itself unwinds, and stops at each `try`. Code there asks _Unwind_CallPersonality which of its handlers
// takes the exception, and throws it on if none does. The answer is in a table that the compiler writes for the
// function: the Itanium ABI's LSDA, but with landing pads by number. Only single inheritance is followed.
#include <cstdint>
#include <cstdlib>
#include <typeinfo>
#include <utility>

namespace {

using Destructor = void *(*)(void *);

/// Stands just before the object that is thrown.
struct alignas(16) Thrown {
  const std::type_info *type;
  Destructor destroy;
  /// The one whose handler this one's lies in.
  Thrown *outer;
  int handlers;
  bool inFlight;
};

Thrown *beingHandled;

Thrown *headerOf(void *object) { return static_cast<Thrown *>(object) - 1; }

[[noreturn]] void launch(Thrown *thrown) {
  thrown->inFlight = true;
  __builtin_wasm_throw(0, thrown + 1);
  __builtin_unreachable();
}

/// Null unless it has just one.
const std::type_info *baseOf(const std::type_info &type) {
  struct Base {};
  struct Derived : Base {};
  // The ABI gives all such types one kind of type_info, which adds a pointer to the base's.
  if (typeid(type) != typeid(typeid(Derived))) return nullptr;
  return *reinterpret_cast<const std::type_info *const *>(reinterpret_cast<const char *>(&type) + sizeof type);
}

/// A null `handler` is for `...`.
bool takes(const std::type_info *handler, const std::type_info *type) {
  while (handler && type && *type != *handler) type = baseOf(*type);
  return type;
}

/// Reads LEB128.
int32_t readNumber(const uint8_t *&at, bool isSigned) {
  uint64_t number = 0;
  for (int shift = 0;; shift += 7) {
    const uint8_t byte = *at++;
    number |= uint64_t{byte & 0x7FU} << shift;
    if (byte < 0x80) return static_cast<int32_t>(isSigned && byte & 0x40 ? number | UINT64_MAX << (shift + 7) : number);
  }
}

/// The number of the first handler of the landing pad that takes `type`, or 0.
int32_t selectHandler(const uint8_t *at, uintptr_t pad, const std::type_info *type) {
  constexpr uint8_t omitted = 0xFF;
  if (*++at == omitted) return 0;
  const int32_t toTypes = readNumber(++at, false);
  const auto *types = reinterpret_cast<const std::type_info *const *>(at + toTypes);
  const int32_t padsSize = readNumber(++at, false);
  const uint8_t *actions = at + padsSize;
  int32_t action = 0;
  // Each pad has its number, and then its first action.
  for (uintptr_t i = 0; i < 2 * (pad + 1); i++) action = readNumber(at, false);
  if (action == 0) return 0;
  for (at = actions + action - 1;;) {
    const int32_t handler = readNumber(at, true);
    if (handler > 0 && takes(types[-handler], type)) return handler;
    const uint8_t *link = at;
    const int32_t step = readNumber(at, true);
    if (step == 0) return 0;
    at = link + step;
  }
}

} // namespace

extern "C" {

/// Compiled code sets the first two, and reads the third.
struct LandingPadContext {
  uintptr_t pad;
  const uint8_t *table;
  int32_t selector;
} __wasm_lpad_context;

int _Unwind_CallPersonality(void *object) {
  __wasm_lpad_context.selector =
      selectHandler(__wasm_lpad_context.table, __wasm_lpad_context.pad, headerOf(object)->type);
  return 0;
}

void *__cxa_allocate_exception(size_t size) noexcept {
  auto *thrown = static_cast<Thrown *>(std::malloc(sizeof(Thrown) + size));
  if (!thrown) std::abort();
  return thrown + 1;
}

void __cxa_free_exception(void *object) noexcept { std::free(headerOf(object)); }

[[noreturn]] void __cxa_throw(void *object, std::type_info *type, Destructor destroy) {
  *headerOf(object) = {type, destroy};
  launch(headerOf(object));
}

[[noreturn]] void __cxa_rethrow() { launch(beingHandled); }

void *__cxa_begin_catch(void *object) noexcept {
  Thrown *thrown = headerOf(object);
  thrown->inFlight = false;
  if (thrown->handlers++ == 0) thrown->outer = std::exchange(beingHandled, thrown);
  return object;
}

void __cxa_end_catch() {
  Thrown *thrown = beingHandled;
  if (--thrown->handlers > 0) return;
  beingHandled = thrown->outer;
  if (thrown->inFlight) return;
  if (thrown->destroy) thrown->destroy(thrown + 1);
  std::free(thrown);
}
}
