/* Makes the shim TeaVM's platform, so that its generated C needs no patch and is the same on
   Windows and under the fuzzer. It gets memory, and no files, console, clock, locale or abort. */
#ifndef TEAVM_PORT_H
#define TEAVM_PORT_H

#include <stdlib.h>
#include <time.h>

#include "java.h"

#include "definitions.h"

#undef TEAVM_UNIX
#define TEAVM_UNIX 0
#define TEAVM_UNREACHABLE __builtin_unreachable();

#define abort() java_abandon()
#define malloc(bytes) java_allocate(bytes)
#define free(block) java_free(block)
#define srand(seed) ((void)0)

/* These stand for the files that the Makefile leaves out. */
static inline void teavm_initFiber(void) {}
static inline void teavm_initTime(void) {}
static inline void teavm_interrupt(void) {}
static inline void teavm_waitFor(int64_t milliseconds) { (void)milliseconds; }
static inline int64_t teavm_currentTimeMillis(void) { return 0; }
static inline void teavm_printString(uint16_t *text) { (void)text; }
static inline void teavm_printWString(wchar_t *text) { (void)text; }
static inline void teavm_printInt(int32_t number) { (void)number; }
static inline void teavm_logchar(int32_t character) { (void)character; }

/* An object's header holds its class's address divided by 8, but in 32 bits the classes that TeaVM
   makes for arrays can fall between. Aligning the first field aligns them all. */
#define classObject classObject __attribute__((aligned(8)))
#include "core.h"
#undef classObject
_Static_assert(_Alignof(TeaVM_Class) == 8, "classes are packed in eights");

/* In 32 bits TeaVM aligns objects to 4 bytes but finds a double[]'s data at the next multiple of 8,
   so the data shifts whenever the collector moves the array. With all objects on 8 it cannot. */
#undef TEAVM_ALIGN
#define TEAVM_ALIGN(address, alignment) \
  ((void *)(((uintptr_t)(address) + WIDENED(alignment) - 1) & -(uintptr_t)WIDENED(alignment)))
#define WIDENED(alignment) ((alignment) == sizeof(void *) ? 8 : (alignment))

#endif
