#include "range.h"

#include "cell_runs.h"

/* The tests build add-ins that stop at a lower level, to compare the loops on one processor. */
#ifndef SIMD_LIMIT
#define SIMD_LIMIT SIMD_AVX512
#endif

/* An argument that differs from cell to cell, and how to walk it. */
typedef struct {
  const xloper *cells;
  double *operands;
  operand_rule rule;
  size_t row_step;
  size_t column_step;
  bool full;
} source;

static int simd_level(void) {
  static int known = -1;
  int level = __atomic_load_n(&known, __ATOMIC_RELAXED);
  if (level < 0) {
    __builtin_cpu_init();
    level = __builtin_cpu_supports("avx2") ? SIMD_AVX2 : SIMD_SSE2;
    if (__builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq")) {
      level = SIMD_AVX512;
    }
    level = level < SIMD_LIMIT ? level : SIMD_LIMIT;
    __atomic_store_n(&known, level, __ATOMIC_RELAXED);
  }
  return level;
}

/* Returns a bit for each cell that is left to Java. */
static uint64_t gather(const source *from, size_t first, int count, size_t columns) {
  uint64_t left = 0;
  size_t row = first / columns;
  size_t column = first % columns;
  for (int i = 0; i < count; i++) {
    const xloper *cell = from->cells + row * from->row_step + column * from->column_step;
    if (!read_operand(cell, from->rule, &from->operands[i])) {
      from->operands[i] = 0;
      left |= UINT64_C(1) << i;
    }
    if (++column == columns) {
      column = 0;
      row++;
    }
  }
  for (int i = count; i % LANES != 0; i++) {
    from->operands[i] = from->operands[0];
  }
  return left;
}

static void scatter(const double *values, int count, uint64_t left, xloper *cells) {
  for (int i = 0; i < count; i++) {
    result_put(&cells[i], values[i]);
    if (left >> i & 1) {
      cells[i].type = XL_NIL;
    }
  }
}

/* True if no cell is left to Java. */
static bool run_blocks(block_loop *loop, const source *sources, int source_count,
                       double (*operands)[BLOCK], xloper *result) {
  cell_runs runs = cell_runs_at[simd_level()];
  size_t columns = (size_t)result->array.columns;
  size_t total = (size_t)result->array.rows * columns;
  bool complete = true;
  for (size_t first = 0; first < total; first += BLOCK) {
    int count = total - first < BLOCK ? (int)(total - first) : BLOCK;
    uint64_t left = 0;
    for (const source *from = sources; from < sources + source_count; from++) {
      bool run = count == BLOCK && from->full && from->rule.number;
      if (!run || !runs.read(from->cells + first, from->operands)) {
        left |= gather(from, first, count, columns);
      }
    }
    double values[BLOCK] __attribute__((aligned(64)));
    bool normal = loop(count, (const double(*)[BLOCK])operands, values);
    if (count == BLOCK && left == 0 && normal) {
      runs.write(values, result->array.cells + first);
    } else {
      scatter(values, count, left, result->array.cells + first);
    }
    complete &= left == 0;
  }
  return complete;
}

xloper *range_evaluate(const function *called, const xloper *const *arguments, bool *complete) {
  int32_t rows = 1;
  int32_t columns = 1;
  for (int i = 0; i < called->arity; i++) {
    rows = rows_of(arguments[i]) > rows ? rows_of(arguments[i]) : rows;
    columns = columns_of(arguments[i]) > columns ? columns_of(arguments[i]) : columns;
  }

  double operands[MAX_ARITY][BLOCK] __attribute__((aligned(64)));
  source sources[MAX_ARITY];
  int source_count = 0;
  bool defaults = true;
  for (int i = 0; i < called->arity; i++) {
    int32_t height = rows_of(arguments[i]);
    int32_t width = columns_of(arguments[i]);
    if ((height != 1 && height != rows) || (width != 1 && width != columns)) {
      return NULL;
    }
    defaults &= !called->rules[i].optional || is_blank(arguments[i]);
    if (height > 1 || width > 1) {
      sources[source_count++] = (source){cells_of(arguments[i]), operands[i],
                                         called->rules[i],       height > 1 ? (size_t)width : 0,
                                         width > 1,              height == rows && width == columns};
    } else if (read_operand(cells_of(arguments[i]), called->rules[i], &operands[i][0])) {
      for (int lane = 1; lane < BLOCK; lane++) {
        operands[i][lane] = operands[i][0];
      }
    } else {
      return NULL;
    }
  }

  xloper *result = result_new(rows, columns);
  if (result == NULL) {
    return NULL;
  }
  block_loop *loop = (defaults ? called->default_loop : called->loop)[simd_level()];
  *complete = run_blocks(loop, sources, source_count, operands, result);
  return result;
}
