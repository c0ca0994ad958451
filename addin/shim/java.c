/* Functions keep no state, so one remedy serves every failure: drop the runtime's memory, put its
   variables back as they were loaded, and start it afresh on the next call. */
#include "java.h"

#include "bridge.h"

/* The heap's whole limit is reserved at the start, and 32-bit Excel has few addresses to spare. */
#ifndef JAVA_HEAP_MB
#define JAVA_HEAP_MB (sizeof(void *) == 8 ? 1024 : 128)
#endif

enum { MAX_RESERVATIONS = 4 };

/* A heap that one large network has grown past this is given back. */
enum { KEPT_HEAP = 48 << 20 };

typedef struct __attribute__((aligned(8))) block {
  struct block *previous;
  struct block *next;
} block;

bridge_call bridge;
unsigned java_failures;

static jmp_buf guard;
static bool started;
static char *loaded_data;
static block blocks = {&blocks, &blocks};
static struct {
  void *start;
  size_t bytes;
} reservations[MAX_RESERVATIONS];
static int reservation_count;

void java_abandon(void) { longjmp(guard, 1); }

void *java_allocate(size_t bytes) {
  block *added = platform_allocate(sizeof *added + bytes);
  if (added == NULL) {
    java_abandon();
  }
  *added = (block){&blocks, blocks.next};
  blocks.next->previous = added;
  blocks.next = added;
  return added + 1;
}

void java_free(void *memory) {
  if (memory != NULL) {
    block *removed = (block *)memory - 1;
    removed->previous->next = removed->next;
    removed->next->previous = removed->previous;
    platform_free(removed);
  }
}

void *java_reserve(size_t bytes) {
  void *start = reservation_count < MAX_RESERVATIONS ? platform_reserve(bytes) : NULL;
  if (start == NULL) {
    java_abandon();
  }
  reservations[reservation_count].start = start;
  reservations[reservation_count++].bytes = bytes;
  return start;
}

void java_commit(void *start, size_t bytes) {
  if (!platform_commit(start, bytes)) {
    java_abandon();
  }
}

/* Crosses the bounds of C objects on purpose, which a sanitizer would otherwise report. */
static __attribute__((no_sanitize("address", "undefined"))) void copy(void *to, const void *from,
                                                                      size_t bytes) {
  if (from != NULL) {
    __asm__ volatile("rep movsb" : "+D"(to), "+S"(from), "+c"(bytes) : : "memory");
  } else {
    __asm__ volatile("rep stosb" : "+D"(to), "+c"(bytes) : "a"(0) : "memory");
  }
}

static size_t span(const char *first, const char *last) { return (uintptr_t)last - (uintptr_t)first; }

static void start(void) {
  if (loaded_data == NULL) {
    loaded_data = platform_allocate(span(&java_data_first, &java_data_last));
    if (loaded_data == NULL) {
      java_abandon();
    }
    copy(loaded_data, &java_data_first, span(&java_data_first, &java_data_last));
  }
  java_start((int64_t)JAVA_HEAP_MB << 20);
  started = true;
}

static void stop(void) {
  while (blocks.next != &blocks) {
    java_free(blocks.next + 1);
  }
  while (reservation_count > 0) {
    reservation_count--;
    platform_release(reservations[reservation_count].start, reservations[reservation_count].bytes);
  }
  if (loaded_data != NULL) {
    copy(&java_data_first, loaded_data, span(&java_data_first, &java_data_last));
    copy(&java_zeros_first, NULL, span(&java_zeros_first, &java_zeros_last));
  }
  started = false;
}

static __attribute__((noinline)) bool run(int32_t function, int32_t count) {
  if (setjmp(guard) != 0) {
    return false;
  }
  if (!started) {
    start();
  }
  java_run(function, count);
  return true;
}

xloper *java_call(int32_t function, const xloper *const *arguments, int32_t count, xloper *partial) {
  platform_lock();
  bridge = (bridge_call){arguments, partial, partial != NULL};
  bool succeeded = run(function, count);
  xloper *result = bridge.result;
  if (!succeeded) {
    java_failures++;
    result_free(result);
    result = NULL;
  }
  if (!succeeded || java_heap_size() > KEPT_HEAP) {
    stop();
  }
  platform_unlock();
  return result;
}

void java_unload(void) {
  stop();
  platform_free(loaded_data);
  loaded_data = NULL;
}
