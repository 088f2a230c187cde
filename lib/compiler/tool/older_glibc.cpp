// LLVM and the C++ library seed their random numbers with arc4random, which came with glibc 2.36. With this in its
// place the tools also start on 2.35, as in Ubuntu 22.04.
#include <cstdint>
#include <cstdlib>
#include <unistd.h>

extern "C" uint32_t arc4random() noexcept {
  uint32_t number = 0;
  if (getentropy(&number, sizeof number) != 0) std::abort();
  return number;
}
