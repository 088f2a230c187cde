/* What the runtime asks of the C compiler beyond C11. */
#pragma once

#ifdef __cplusplus
#define SLRT_BEGIN extern "C" {
#define SLRT_END }
#else
#define SLRT_BEGIN
#define SLRT_END
#endif

#define SLRT_LIKELY(condition) __builtin_expect(!!(condition), 1)
#define SLRT_UNLIKELY(condition) __builtin_expect(!!(condition), 0)

/* For what hot paths call only now and then: the callee saves the registers, so the hot path has none to save. */
#ifdef __wasm__
#define SLRT_ASIDE __attribute__((noinline))
#else
#define SLRT_ASIDE __attribute__((noinline, preserve_most))
#endif
#define SLRT_RARE __attribute__((cold)) SLRT_ASIDE
#define SLRT_ALWAYS_INLINE static inline __attribute__((always_inline))
#define SLRT_FAILS __attribute__((noreturn, cold))
#define SLRT_PRINTF(position) __attribute__((format(printf, position, (position) + 1)))

/* For a struct that is followed in memory by values of any kind, which need this even where pointers are shorter. */
#define SLRT_ALIGNED __attribute__((aligned(8)))
