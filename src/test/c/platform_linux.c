/* The shim's platform for the fuzzer, which has one thread. */
#include <stdlib.h>
#include <sys/mman.h>

#include "platform.h"

static bool locked;

void *platform_allocate(size_t bytes) { return malloc(bytes); }

void platform_free(void *block) { free(block); }

void *platform_reserve(size_t bytes) {
  void *start = mmap(NULL, bytes, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  return start == MAP_FAILED ? NULL : start;
}

bool platform_commit(void *start, size_t bytes) {
  return mprotect(start, bytes, PROT_READ | PROT_WRITE) == 0;
}

void platform_release(void *start, size_t bytes) { munmap(start, bytes); }

void platform_lock(void) {
  if (locked) {
    abort();
  }
  locked = true;
}

void platform_unlock(void) { locked = false; }

uint32_t platform_thread_id(void) { return 4; }
