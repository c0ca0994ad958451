/* Preloaded into 32-bit Wine. Older qemu ignores MAP_FIXED_NOREPLACE and maps elsewhere; Wine then
   keeps those stray mappings and spends minutes searching round them at every start. This gives
   the flag its meaning. It is built without a C library, so that no 32-bit one need be installed. */

enum { SYS_MUNMAP = 91, SYS_MMAP2 = 192, FIXED_NOREPLACE = 0x100000, ALREADY_EXISTS = 17, INVALID = 22 };

int *__errno_location(void);
long syscall(long number, ...);

void *mmap64(void *wanted, unsigned long size, int protection, int flags, int file, long long offset) {
  if (offset & 0xfff) {
    *__errno_location() = INVALID;
    return (void *)-1;
  }
  void *got = (void *)syscall(SYS_MMAP2, wanted, size, protection, flags, file, (long)(offset >> 12));
  if (flags & FIXED_NOREPLACE && got != wanted && got != (void *)-1) {
    syscall(SYS_MUNMAP, got, size);
    *__errno_location() = ALREADY_EXISTS;
    return (void *)-1;
  }
  return got;
}

void *mmap(void *wanted, unsigned long size, int protection, int flags, int file, long offset) {
  return mmap64(wanted, size, protection, flags, file, offset);
}
