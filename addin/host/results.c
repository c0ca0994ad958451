#include <math.h>

#include "host.h"

static bool is_classic_error(int code) {
  return code == 0 || code == 7 || code == 15 || code == 23 || code == 29 || code == 36 || code == 42;
}

static const char *cell_flaw(const Oper *cell, DWORD kind) {
  switch (kind) {
    case K_NUM:
      if (fpclassify(cell->val.num) == FP_ZERO) {
        return signbit(cell->val.num) ? "negative zero" : NULL;
      }
      return fpclassify(cell->val.num) == FP_NORMAL ? NULL : "NaN, infinity or a subnormal";
    case K_STR:
      return cell->val.str != NULL && cell->val.str[0] <= 32767 ? NULL : "a malformed string";
    case K_BOOL:
      return NULL;
    case K_ERR:
      return is_classic_error(cell->val.word) ? NULL : "an error code that is not classic";
    case K_NIL:
    case K_MISSING:
      return "a blank, which Excel would show as 0";
    case K_MULTI:
      return "a nested array";
    default:
      return kind & (BIT_DLL_FREE | BIT_XL_FREE) ? "a flagged element" : "a reference or unknown type";
  }
}

static size_t cell_count(const Oper *array) {
  return (size_t)array->val.multi.height * (size_t)array->val.multi.width;
}

static const char *flaw(const Oper *result) {
  if (result == NULL) {
    return "a null pointer";
  }
  if (result->kind & BIT_XL_FREE) {
    return result->kind & BIT_DLL_FREE ? "both free flags" : "xlbitXLFree on memory that is not Excel's";
  }
  DWORD kind = result->kind & ~BIT_DLL_FREE;
  if (kind != K_MULTI) {
    return cell_flaw(result, kind);
  }
  if (result->val.multi.height < 1 || result->val.multi.width < 1) {
    return "an empty array";
  }
  const char *found = NULL;
  for (size_t i = 0; i < cell_count(result) && found == NULL; i++) {
    found = cell_flaw(&result->val.multi.first[i], result->val.multi.first[i].kind);
  }
  return found;
}

bool result_is_sound(const Oper *result) {
  const char *found = flaw(result);
  if (found != NULL) {
    fault("the result has %s", found);
  }
  return found == NULL;
}

static uint64_t mix(uint64_t hash, const void *bytes, size_t count) {
  for (size_t i = 0; i < count; i++) {
    hash = (hash ^ ((const BYTE *)bytes)[i]) * 0x100000001b3;
  }
  return hash;
}

uint64_t result_fingerprint(const Oper *result) {
  bool array = result->kind & K_MULTI;
  const Oper *cells = array ? result->val.multi.first : result;
  uint64_t hash = array ? (uint64_t)result->val.multi.width : 0;
  for (size_t i = 0; i < (array ? cell_count(result) : 1); i++) {
    DWORD kind = cells[i].kind & ~BIT_DLL_FREE;
    hash = mix(hash, &kind, sizeof kind);
    hash = kind == K_STR ? mix(hash, cells[i].val.str, (cells[i].val.str[0] + 1u) * sizeof(WCHAR))
                         : mix(hash, cells[i].val.bytes, kind == K_NUM ? 8 : 4);
  }
  return hash;
}
