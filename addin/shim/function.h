/* A worksheet function as the shim sees it. The build generates one from each declaration. */
#ifndef FUNCTION_H
#define FUNCTION_H

#include "float_mode.h"
#include "result.h"

/* Which cells need no Java to become an operand. */
typedef struct {
  bool number;
  bool logical;
  bool optional;
  double fallback;
} operand_rule;

/* A range goes through its kernel in blocks, each a multiple of LANES long if it is vectorised.
   The loop returns whether all its results are normal numbers. */
enum { BLOCK = 64, LANES = 16 };
typedef bool block_loop(int count, const double (*restrict in)[BLOCK], double *restrict out);

enum { SIMD_SSE2, SIMD_AVX2, SIMD_AVX512, SIMD_LEVELS };
#define TARGET_SSE2 __attribute__((flatten))
#define TARGET_AVX2 __attribute__((flatten, target("avx2")))
#define TARGET_AVX512 __attribute__((flatten, target("avx512f,avx512dq,prefer-vector-width=512")))

typedef struct {
  int32_t index;
  int32_t arity;
  operand_rule rules[MAX_ARITY];
  /* Null for a function that makes a table. */
  block_loop *loop[SIMD_LEVELS];
  /* The same, with every optional operand a constant. */
  block_loop *default_loop[SIMD_LEVELS];
} function;

/* Type text, argument names and help are as xlfRegister wants them. */
typedef struct {
  const uint16_t *export_name;
  const uint16_t *type_text;
  const uint16_t *name;
  const uint16_t *argument_names;
  const uint16_t *help;
  const uint16_t *argument_help[MAX_ARITY];
  int arity;
} registration;

extern const registration registrations[FUNCTION_COUNT] VISIBLE;

/* 1 if the exponent is all zeros or all ones. Unlike a comparison, this vectorises for SSE2. */
INLINE int32_t is_unusual(double value) {
  uint64_t bits;
  __builtin_memcpy(&bits, &value, sizeof bits);
  return (((int32_t)(bits >> 52) + 1) & 0x7fe) == 0;
}

INLINE bool is_blank(const xloper *cell) { return cell->type == XL_MISSING || cell->type == XL_NIL; }

INLINE bool read_operand(const xloper *cell, operand_rule rule, double *operand) {
  if (LIKELY(rule.number && cell->type == XL_NUM)) {
    *operand = cell->number;
  } else if (rule.optional && is_blank(cell)) {
    *operand = rule.fallback;
  } else if (rule.logical && cell->type == XL_BOOL) {
    *operand = cell->integer != 0;
  } else {
    return false;
  }
  return true;
}

/* Any call that is more than single numbers in the default floating-point mode. */
xloper *function_call(const function *called, const xloper *const *arguments);

#endif
