/* With /quiet it prints its message and shows no dialog. It exits with one of the codes below. */
#include "setup.h"

#include <shellapi.h>
#include <shlobj.h>
#include <stdio.h>

enum { DONE, FAILED, EXCEL_OPEN, NO_EXCEL, NOT_UNPACKED, BAD_ARGUMENT, BLOCKED };

#ifdef UNINSTALL
static bool uninstalling = true;
#else
static bool uninstalling = false;
#endif

#define INSTALLED L"Installed. Start Excel and type\n\n=COLEBROOK(1E5, 1E-4)\n\n"

static const WCHAR BY_HAND[] = L"\n\nREADME.txt says how to load the add-in by hand.";
static const WCHAR USAGE[] = L"The options are /quiet (no dialogs), /uninstall and /help.";

/* The copy of this program that Settings > Apps runs, once the unpacked zip may be gone. */
static const WCHAR KEPT_PROGRAM[] = L"Setup.exe";

static const WCHAR MANUAL[] = L"Manual.html";
static const WCHAR CALCULATOR[] = L"Calculator.html";

static bool quiet;
static WCHAR folder[LONG_PATH];

/* A program with windows has no console, unless it borrows that of the prompt that started it. */
static void print(const WCHAR *text) {
  HANDLE out = GetStdHandle(STD_OUTPUT_HANDLE);
  DWORD written;
  if (GetFileType(out) == FILE_TYPE_DISK || GetFileType(out) == FILE_TYPE_PIPE) {
    char bytes[6 * LONG_PATH];
    WideCharToMultiByte(CP_UTF8, 0, text, -1, bytes, sizeof bytes, NULL, NULL);
    puts(bytes);
  } else if (AttachConsole(ATTACH_PARENT_PROCESS)) {
    out = CreateFileW(L"CONOUT$", GENERIC_WRITE, FILE_SHARE_WRITE, NULL, OPEN_EXISTING, 0, NULL);
    WriteConsoleW(out, text, (DWORD)wcslen(text), &written, NULL);
    WriteConsoleW(out, L"\n", 1, &written, NULL);
  }
}

static int report(int code, const WCHAR *message, const WCHAR *detail) {
  WCHAR text[2 * LONG_PATH];
  wcscat(wcscpy(text, message), detail);
  if (quiet) {
    print(text);
  } else {
    MessageBoxW(NULL, text, PRODUCT, code == DONE ? MB_ICONINFORMATION : MB_ICONERROR);
  }
  return code;
}

static WCHAR *add_in_path(WCHAR *path, const WCHAR *directory, int bits) {
  return path_of(path, directory, bits == 64 ? L"colebrook64.xll" : L"colebrook32.xll");
}

/* Excel-DNA IntelliSense looks for this name beside the add-in. */
static const WCHAR *tips_name(int bits) {
  return bits == 64 ? L"colebrook64.intellisense.xml" : L"colebrook32.intellisense.xml";
}

/* The add-in works without such a file, but an older one must not be left to describe it. */
static void copy_companion(const WCHAR *from, const WCHAR *name) {
  WCHAR source[LONG_PATH];
  WCHAR target[LONG_PATH];
  if (!file_copy_unmarked(path_of(source, from, name), path_of(target, folder, name)) && _wcsicmp(from, folder) != 0) {
    file_delete(target);
  }
}

static int install(void) {
  int version;
  int bits = excel_bitness(&version);
  if (bits == 0) {
    return report(NO_EXCEL,
                  L"Excel for Windows was not found on this computer. This program may not see an Excel "
                  L"that came from the Microsoft Store.",
                  BY_HAND);
  }
  WCHAR self[LONG_PATH] = L"";
  GetModuleFileNameW(NULL, self, LONG_PATH - 32);
  WCHAR here[LONG_PATH];
  WCHAR *slash = wcsrchr(wcscpy(here, self), L'\\');
  *(slash ? slash : here) = 0;
  WCHAR source[LONG_PATH];
  if (!file_exists(add_in_path(source, here, bits))) {
    return report(NOT_UNPACKED, L"The add-in is not beside this program.\n\n",
                  L"Right-click the zip file, choose Extract All, and run Install in the new folder.");
  }
  CreateDirectoryW(folder, NULL);
  WCHAR add_in[LONG_PATH];
  WCHAR program[LONG_PATH];
  path_of(program, folder, KEPT_PROGRAM);
  if (!file_copy_unmarked(source, add_in_path(add_in, folder, bits)) ||
      (_wcsicmp(self, program) != 0 && !file_copy_unmarked(self, program))) {
    return report(FAILED, L"The add-in could not be copied to\n", folder);
  }
  if (!apps_entry_add(folder, program, add_in)) {
    return report(FAILED, L"Windows' list of installed apps could not be changed.", BY_HAND);
  }
  if (!open_list_set(version, add_in)) {
    return report(FAILED, L"Excel's list of add-ins could not be changed.", BY_HAND);
  }
  file_delete(add_in_path(source, folder, bits == 64 ? 32 : 64));
  file_delete(path_of(source, folder, tips_name(bits == 64 ? 32 : 64)));
  copy_companion(here, tips_name(bits));
  copy_companion(here, MANUAL);
  copy_companion(here, CALCULATOR);
  const WCHAR *objection = excel_objection(version, add_in);
  if (objection != NULL) {
    wcscat(wcscpy(source, L"The add-in is in place, but Excel will not load it, because "), objection);
    return report(BLOCKED, source,
                  L"\n\nSee File > Options > Trust Center > Trust Center Settings > Add-ins. If that is greyed "
                  L"out, ask whoever manages this computer; Manual.html says how a firm can sign the add-in.");
  }
  return report(DONE,
                file_exists(path_of(source, folder, MANUAL))
                    ? INSTALLED L"The add-in and its manual, Manual.html, are in\n"
                    : INSTALLED L"The add-in is in\n",
                folder);
}

static int uninstall(void) {
  bool ok = true;
  for (int version = 12; version <= 16; version++) {
    ok &= open_list_set(version, NULL);
  }
  if (!ok) {
    return report(FAILED, L"Excel's list of add-ins could not be changed.", L"");
  }
  WCHAR path[LONG_PATH];
  if (!file_delete(add_in_path(path, folder, 32)) || !file_delete(add_in_path(path, folder, 64))) {
    return report(FAILED, L"The add-in could not be deleted from\n", folder);
  }
  const WCHAR *companions[] = {MANUAL, CALCULATOR, tips_name(32), tips_name(64)};
  for (size_t i = 0; i < ARRAYSIZE(companions); i++) {
    file_delete(path_of(path, folder, companions[i]));
  }
  if (!apps_entry_remove()) {
    return report(FAILED, L"Windows' list of installed apps could not be changed.", L"");
  }
  if (!file_delete_program(path_of(path, folder, KEPT_PROGRAM))) {
    return report(DONE, L"The add-in has been removed. Your workbooks are unchanged. You can now delete\n", path);
  }
  /* Windows keeps a program's current folder. Removing ours then fails only, as it should, if the
     user keeps anything else there. */
  SetCurrentDirectoryW(path_of(path, folder, L".."));
  RemoveDirectoryW(folder);
  return report(DONE, L"The add-in has been removed. Your workbooks are unchanged.", L"");
}

/* As /name, -name or --name, in either case. */
static bool is_option(const WCHAR *argument, const WCHAR *name) {
  size_t marks = argument[0] == L'/' ? 1 : wcsspn(argument, L"-");
  return marks > 0 && marks <= 2 && _wcsicmp(argument + marks, name) == 0;
}

/* False, with the exit code, if there is nothing more to do. Whoever gives a wrong argument may be a
   script, so no dialog waits for them. */
static bool read_arguments(int *code) {
  int count = 0;
  WCHAR **arguments = CommandLineToArgvW(GetCommandLineW(), &count);
  for (int i = 1; arguments != NULL && i < count; i++) {
    const WCHAR *argument = arguments[i];
    if (is_option(argument, L"quiet") || is_option(argument, L"q") || is_option(argument, L"silent") ||
        is_option(argument, L"s")) {
      quiet = true;
    } else if (is_option(argument, L"uninstall")) {
      uninstalling = true;
    } else if (argument[0] != 0) {
      bool help = is_option(argument, L"help") || is_option(argument, L"h") || is_option(argument, L"?");
      quiet = true;
      *code = report(help ? DONE : BAD_ARGUMENT, help ? L"" : L"An argument is not known. ", USAGE);
      return false;
    }
  }
  return true;
}

int WINAPI WinMain(HINSTANCE instance, HINSTANCE previous, LPSTR command, int show) {
  (void)instance;
  (void)previous;
  (void)command;
  (void)show;
  int code;
  if (!read_arguments(&code)) {
    return code;
  }
  if (SHGetFolderPathW(NULL, CSIDL_APPDATA | CSIDL_FLAG_CREATE, NULL, 0, folder) != S_OK) {
    return report(FAILED, L"Your AppData folder was not found.", BY_HAND);
  }
  wcscat(folder, L"\\Colebrook");
  /* Excel holds the file open, and rewrites its list of add-ins when it closes. */
  const WCHAR *plea = L"Please save your work and close Excel first.\n\nIf it has no window, end EXCEL.EXE in Task Manager.";
  while (excel_is_running()) {
    if (quiet) {
      return report(EXCEL_OPEN, plea, L"");
    }
    if (MessageBoxW(NULL, plea, PRODUCT, MB_RETRYCANCEL | MB_ICONWARNING) != IDRETRY) {
      return EXCEL_OPEN;
    }
  }
  return uninstalling ? uninstall() : install();
}
