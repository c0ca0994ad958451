#include <windows.h>

#include "java.h"
#include "platform.h"
#include "result.h"

static SRWLOCK lock = SRWLOCK_INIT;

void *platform_allocate(size_t bytes) { return HeapAlloc(GetProcessHeap(), 0, bytes); }

void platform_free(void *block) {
  if (block != NULL) {
    HeapFree(GetProcessHeap(), 0, block);
  }
}

void *platform_reserve(size_t bytes) {
  return VirtualAlloc(NULL, bytes, MEM_RESERVE, PAGE_NOACCESS);
}

bool platform_commit(void *start, size_t bytes) {
  return VirtualAlloc(start, bytes, MEM_COMMIT, PAGE_READWRITE) != NULL;
}

void platform_release(void *start, size_t bytes) {
  (void)bytes;
  VirtualFree(start, 0, MEM_RELEASE);
}

void platform_lock(void) { AcquireSRWLockExclusive(&lock); }

void platform_unlock(void) { ReleaseSRWLockExclusive(&lock); }

/* The entry point itself: the C runtime's start-up code is left out, since it can abort. */
BOOL WINAPI DllMain(HINSTANCE module, DWORD reason, LPVOID process_is_ending) {
  (void)module;
  if (reason == DLL_PROCESS_DETACH && process_is_ending == NULL) {
    java_unload();
    result_release_spares();
  }
  return TRUE;
}
