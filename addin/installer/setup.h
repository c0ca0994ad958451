/* The per-user installer. Built with UNINSTALL defined, the same source is the uninstaller. */
#ifndef SETUP_H
#define SETUP_H

#include <stdbool.h>
#include <windows.h>

enum { LONG_PATH = 2048 };

/* excel.c */
bool excel_is_running(void);

/* 32 or 64; 0 if no Excel is found. Sets the Office version, such as 16. */
int excel_bitness(int *version);

/* open_list.c: leaves `path` as our only entry in that version's list, or none if it is null. */
bool open_list_set(int version, const WCHAR *path);

#endif
