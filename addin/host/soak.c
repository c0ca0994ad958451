/* Repeats kept calls on many threads at once, and demands the same bits every time. */
#include "host.h"

enum { MOST_KEPT = 128 };

static struct {
  Call call;
  long long every;
  uint64_t fingerprint;
} kept[MOST_KEPT];
static int kept_count;
static long long calls_each;

static uint64_t fingerprint(const Call *call, FloatMode mode, bool pause) {
  Oper *result = invoke_checked(call, mode);
  if (pause) {
    /* A result that threads share would be overwritten now. */
    Sleep(0);
  }
  uint64_t value = result_is_sound(result) ? result_fingerprint(result) : 0;
  release(result);
  return value;
}

void soak_keep(void) {
  if (kept_count == MOST_KEPT) {
    quit("too many calls are kept");
  }
  kept[kept_count].every = next_integer();
  if (!next_call(&kept[kept_count].call)) {
    fault("that call cannot be made");
    return;
  }
  kept[kept_count].fingerprint = fingerprint(&kept[kept_count].call, float_mode, false);
  kept_count++;
}

static DWORD WINAPI repeat(void *number) {
  int thread = (int)(intptr_t)number;
  /* Excel has been seen with both 53-bit and 64-bit x87 precision. */
  FloatMode mode = {thread % 2 ? 0x37f : 0x27f, 0x1f80};
  long long done = 0;
  for (long long round = thread; done < calls_each; round++) {
    for (int i = 0; i < kept_count; i++) {
      if (round % kept[i].every == 0 &&
          fingerprint(&kept[i].call, mode, ++done % 61 == 0) != kept[i].fingerprint) {
        fault("kept call %d gave different bits on thread %d", i, thread);
        return 0;
      }
    }
  }
  return 0;
}

void soak_run(void) {
  int threads = (int)next_integer();
  calls_each = (next_integer() + threads - 1) / threads;
  if (kept_count > 0) {
    run_threads(threads, repeat);
  }
  while (kept_count > 0) {
    guarded_free(kept[--kept_count].call.regions);
  }
}
