/* Excel loads the values OPEN, OPEN1, OPEN2… of its Options key, and stops at the first gap. */
#include "setup.h"

enum { MOST_ENTRIES = 1000, NAME_SIZE = 16 };

static void name_entry(WCHAR *name, int place) { wsprintfW(name, place ? L"OPEN%d" : L"OPEN", place); }

/* Whether the text ends in one of our file names, so that a copy loaded by hand counts too. */
static bool is_ours(const WCHAR *text) {
  const size_t size = wcslen(L"colebrook64.xll");
  size_t end = wcslen(text);
  while (end > 0 && (text[end - 1] == L'"' || text[end - 1] == L' ')) {
    end--;
  }
  if (end < size || (end > size && !wcschr(L"\\/\" ", text[end - size - 1]))) {
    return false;
  }
  const WCHAR *name = text + end - size;
  bool mid_name = end > size && name[-1] == L' ' && wcspbrk(text, L"\\\"") != NULL;
  return !mid_name && (!_wcsnicmp(name, L"colebrook64.xll", size) || !_wcsnicmp(name, L"colebrook32.xll", size));
}

static bool write_entry(HKEY key, int place, DWORD type, const WCHAR *data, DWORD size) {
  WCHAR name[NAME_SIZE];
  name_entry(name, place);
  return RegSetValueExW(key, name, 0, type, (const BYTE *)data, size) == ERROR_SUCCESS;
}

/* Others keep their order, and ours its place; a new entry takes the first free name. */
static bool rewrite(HKEY key, const WCHAR *path) {
  static WCHAR data[1 << 15];
  WCHAR ours[LONG_PATH + 8] = L"/R \"";
  wcscat(wcscat(ours, path ? path : L""), L"\"");
  DWORD our_size = (DWORD)((wcslen(ours) + 1) * sizeof *ours);
  bool wanted = path != NULL;
  bool ok = true;
  int kept = 0;
  int place = 0;
  WCHAR name[NAME_SIZE];
  for (; ok && place < MOST_ENTRIES; place++) {
    DWORD type;
    DWORD size = sizeof data - 2 * sizeof *data;
    name_entry(name, place);
    LSTATUS status = RegQueryValueExW(key, name, NULL, &type, (BYTE *)data, &size);
    if (status == ERROR_FILE_NOT_FOUND) {
      break;
    }
    if (status != ERROR_SUCCESS) {
      return false;
    }
    data[(size + 1) / sizeof *data] = 0;
    if (!is_ours(data)) {
      ok = write_entry(key, kept++, type, data, size);
    } else if (wanted) {
      ok = write_entry(key, kept++, REG_SZ, ours, our_size);
      wanted = false;
    }
  }
  if (ok && wanted) {
    ok = write_entry(key, kept++, REG_SZ, ours, our_size);
  }
  for (; ok && kept < place; kept++) {
    name_entry(name, kept);
    ok = RegDeleteValueW(key, name) == ERROR_SUCCESS;
  }
  return ok;
}

/* Add-ins that are known but unticked are the value names of this key. */
static void forget_unticked(int version) {
  WCHAR name[LONG_PATH];
  HKEY key;
  wsprintfW(name, L"Software\\Microsoft\\Office\\%d.0\\Excel\\Add-in Manager", version);
  if (RegOpenKeyExW(HKEY_CURRENT_USER, name, 0, KEY_READ | KEY_WRITE, &key) != ERROR_SUCCESS) {
    return;
  }
  DWORD count = 0;
  RegQueryInfoKeyW(key, NULL, NULL, NULL, NULL, NULL, NULL, &count, NULL, NULL, NULL, NULL);
  while (count-- > 0) {
    DWORD size = LONG_PATH;
    if (RegEnumValueW(key, count, name, &size, NULL, NULL, NULL, NULL) == ERROR_SUCCESS && is_ours(name)) {
      RegDeleteValueW(key, name);
    }
  }
  RegCloseKey(key);
}

bool open_list_set(int version, const WCHAR *path) {
  WCHAR name[100];
  wsprintfW(name, L"Software\\Microsoft\\Office\\%d.0\\Excel\\Options", version);
  HKEY key;
  REGSAM access = KEY_READ | KEY_WRITE;
  LSTATUS status = path ? RegCreateKeyExW(HKEY_CURRENT_USER, name, 0, NULL, 0, access, NULL, &key, NULL)
                        : RegOpenKeyExW(HKEY_CURRENT_USER, name, 0, access, &key);
  forget_unticked(version);
  if (status != ERROR_SUCCESS) {
    return status == ERROR_FILE_NOT_FOUND && path == NULL;
  }
  bool ok = rewrite(key, path);
  RegCloseKey(key);
  return ok;
}
