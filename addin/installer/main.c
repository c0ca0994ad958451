/* With /quiet it prints its message and shows no dialog. It exits with one of the codes below. */
#include "setup.h"

#include <shlobj.h>
#include <stdio.h>

enum { DONE, FAILED, EXCEL_OPEN, NO_EXCEL, NOT_UNPACKED };

#ifdef UNINSTALL
enum { UNINSTALLING = true };
#else
enum { UNINSTALLING = false };
#endif

static const WCHAR TITLE[] = L"Colebrook for Excel";
static const WCHAR BY_HAND[] = L"\n\nREADME.txt says how to load the add-in by hand.";

static bool quiet;
static WCHAR folder[LONG_PATH];

static int report(int code, const WCHAR *message, const WCHAR *detail) {
  WCHAR text[2 * LONG_PATH];
  wcscat(wcscpy(text, message), detail);
  if (quiet) {
    char bytes[6 * LONG_PATH];
    WideCharToMultiByte(CP_UTF8, 0, text, -1, bytes, sizeof bytes, NULL, NULL);
    puts(bytes);
  } else {
    MessageBoxW(NULL, text, TITLE, code == DONE ? MB_ICONINFORMATION : MB_ICONERROR);
  }
  return code;
}

static WCHAR *add_in_path(WCHAR *path, const WCHAR *directory, int bits) {
  return wcscat(wcscpy(path, directory), bits == 64 ? L"\\colebrook64.xll" : L"\\colebrook32.xll");
}

/* CopyFile would bring along the mark that makes Excel block a downloaded file; the bytes alone do
   not. The copy takes the old file's place only once it is whole. */
static bool copy_unmarked(FILE *from, const WCHAR *target) {
  WCHAR temporary[LONG_PATH];
  wcscat(wcscpy(temporary, target), L".new");
  DeleteFileW(temporary);
  FILE *to = _wfopen(temporary, L"wb");
  if (to == NULL) {
    return false;
  }
  char buffer[1 << 14];
  bool ok = true;
  for (size_t size; ok && (size = fread(buffer, 1, sizeof buffer, from)) > 0;) {
    ok = fwrite(buffer, 1, size, to) == size;
  }
  ok = fclose(to) == 0 && ok && !ferror(from) && MoveFileExW(temporary, target, MOVEFILE_REPLACE_EXISTING);
  DeleteFileW(temporary);
  return ok;
}

static bool delete_add_in(int bits) {
  WCHAR path[LONG_PATH];
  return DeleteFileW(add_in_path(path, folder, bits)) || GetFileAttributesW(path) == INVALID_FILE_ATTRIBUTES;
}

static int install(void) {
  int version;
  int bits = excel_bitness(&version);
  if (bits == 0) {
    return report(NO_EXCEL, L"Excel for Windows was not found on this computer.", BY_HAND);
  }
  WCHAR here[LONG_PATH] = L"";
  WCHAR path[LONG_PATH];
  GetModuleFileNameW(NULL, here, LONG_PATH - 32);
  WCHAR *slash = wcsrchr(here, L'\\');
  *(slash ? slash : here) = 0;
  FILE *source = _wfopen(add_in_path(path, here, bits), L"rb");
  if (source == NULL) {
    return report(NOT_UNPACKED, L"The add-in is not beside this program.\n\n",
                  L"Right-click the zip file, choose Extract All, and run Install in the new folder.");
  }
  CreateDirectoryW(folder, NULL);
  bool copied = copy_unmarked(source, add_in_path(path, folder, bits));
  fclose(source);
  if (!copied) {
    return report(FAILED, L"The add-in could not be copied to\n", path);
  }
  if (!open_list_set(version, path)) {
    return report(FAILED, L"Excel's list of add-ins could not be changed.", BY_HAND);
  }
  delete_add_in(bits == 64 ? 32 : 64);
  return report(DONE, L"Installed. Start Excel and type\n\n=COLEBROOK(1E5, 1E-4)\n\nThe add-in is ", path);
}

static int uninstall(void) {
  bool ok = true;
  for (int version = 12; version <= 16; version++) {
    ok &= open_list_set(version, NULL);
  }
  if (!ok) {
    return report(FAILED, L"Excel's list of add-ins could not be changed.", L"");
  }
  if (!delete_add_in(32) || !delete_add_in(64)) {
    return report(FAILED, L"The add-in could not be deleted from\n", folder);
  }
  /* This fails, as it should, if the user keeps anything else there. */
  RemoveDirectoryW(folder);
  return report(DONE, L"The add-in has been removed. Your workbooks are unchanged.", L"");
}

int WINAPI WinMain(HINSTANCE instance, HINSTANCE previous, LPSTR command, int show) {
  (void)instance;
  (void)previous;
  (void)show;
  quiet = _stricmp(command, "/quiet") == 0;
  if (SHGetFolderPathW(NULL, CSIDL_APPDATA | CSIDL_FLAG_CREATE, NULL, 0, folder) != S_OK) {
    return report(FAILED, L"Your AppData folder was not found.", BY_HAND);
  }
  wcscat(folder, L"\\Colebrook");
  /* Excel holds the file open, and rewrites its list of add-ins when it closes. */
  const WCHAR *plea = L"Please save your work and close Excel first.";
  while (excel_is_running()) {
    if (quiet) {
      return report(EXCEL_OPEN, plea, L"");
    }
    if (MessageBoxW(NULL, plea, TITLE, MB_RETRYCANCEL | MB_ICONWARNING) != IDRETRY) {
      return EXCEL_OPEN;
    }
  }
  return UNINSTALLING ? uninstall() : install();
}
