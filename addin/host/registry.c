#include <stdlib.h>
#include <wchar.h>

#include "host.h"

enum { CAPACITY = 256, FIRST_HELP = 10 };

WCHAR refused_name[256];

static Registered table[CAPACITY];
static int table_size;

/* Omitted counts as empty. False if it is not text, or longer than Excel accepts. */
static bool read_text(int count, Oper **operands, int place, WCHAR *text) {
  text[0] = 0;
  if (place >= count || operands[place]->kind == K_MISSING || operands[place]->kind == K_NIL) {
    return true;
  }
  const Oper *value = operands[place];
  if (value->kind != K_STR || value->val.str[0] > 255) {
    return false;
  }
  wmemcpy(text, value->val.str + 1, value->val.str[0]);
  text[value->val.str[0]] = 0;
  return true;
}

static bool is_cell_address(const WCHAR *name) {
  static const WCHAR digits[] = L"0123456789";
  long column = 0;
  const WCHAR *at = name;
  for (; iswalpha(*at) && at < name + 3; at++) {
    column = column * 26 + towupper(*at) - L'A' + 1;
  }
  if (column <= 16384 && *at != 0 && at[wcsspn(at, digits)] == 0 && _wtoi64(at) <= 1048576) {
    return true;
  }
  at = name;
  for (const WCHAR *axis = L"RC"; *axis != 0; axis++) {
    at += towupper(*at) == *axis ? 1 + wcsspn(at + 1, digits) : 0;
  }
  return *at == 0;
}

static bool is_valid_name(const WCHAR *name) {
  for (const WCHAR *at = name; *at != 0; at++) {
    if (!iswalpha(*at) && *at != L'_' && (at == name || (!iswdigit(*at) && *at != L'.'))) {
      return false;
    }
  }
  return !is_cell_address(name) && _wcsicmp(name, L"TRUE") != 0 && _wcsicmp(name, L"FALSE") != 0;
}

static const char *function_flaw(int count, Oper **operands, const Registered *entry) {
  const WCHAR *modifiers = entry->type + entry->arity + 1;
  if (entry->arity < 0 || entry->arity > MOST_OPERANDS || modifiers[wcsspn(modifiers, L"$!#&")] != 0) {
    return "the type text is not Q codes and modifiers";
  }
  if (wcschr(modifiers, L'#') && wcspbrk(modifiers, L"$&")) {
    return "the modifier # excludes $ and &";
  }
  int names = entry->argument_names[0] != 0;
  for (const WCHAR *at = entry->argument_names; *at != 0; at++) {
    names += *at == L',';
  }
  if (names != entry->arity) {
    return "the argument names do not match the type text";
  }
  WCHAR text[256];
  if (!read_text(count, operands, 8, text) || (text[0] != 0 && wcschr(text, L'!') == NULL)) {
    return "the help topic lacks its ! part";
  }
  if (entry->help[0] == 0 || entry->category[0] == 0 || !_wcsicmp(entry->category, L"User Defined")) {
    return "it needs a description and a category of its own";
  }
  for (int i = 0; i <= entry->arity; i++) {
    if (count != FIRST_HELP + entry->arity + 1 || !read_text(count, operands, FIRST_HELP + i, text) ||
        (text[0] == 0) != (i == entry->arity)) {
      return "each argument needs help of up to 255 characters, and then one empty string";
    }
  }
  return NULL;
}

static const char *read_entry(int count, Oper **operands, Registered *entry) {
  const Oper *path = operands[0];
  if (path->kind != K_STR || path->val.str[0] != wcslen(module_path) ||
      wmemcmp(path->val.str + 1, module_path, path->val.str[0]) != 0) {
    return "the module path is not the one from xlGetName";
  }
  WCHAR wide_export[256];
  if (!read_text(count, operands, 1, wide_export) || !read_text(count, operands, 2, entry->type) ||
      !read_text(count, operands, 3, entry->name) ||
      !read_text(count, operands, 4, entry->argument_names) ||
      !read_text(count, operands, 6, entry->category) || !read_text(count, operands, 9, entry->help)) {
    return "a text is longer than 255 characters, or is not text";
  }
  char export_name[256];
  WideCharToMultiByte(CP_ACP, 0, wide_export, -1, export_name, sizeof export_name, NULL, NULL);
  entry->entry = GetProcAddress(module, export_name);
  entry->kind = operands[5]->kind == K_NUM ? (int)operands[5]->val.num : operands[5]->val.word;
  entry->arity = (int)wcsspn(entry->type, L"Q") - 1;
  if (entry->entry == NULL) {
    return "the export is missing";
  }
  if (!is_valid_name(entry->name)) {
    return "the name is not allowed";
  }
  return entry->kind == 2 ? NULL : function_flaw(count, operands, entry);
}

static Registered *find(const WCHAR *name) {
  for (int i = 0; i < table_size; i++) {
    if (_wcsicmp(table[i].name, name) == 0) {
      return &table[i];
    }
  }
  return NULL;
}

void registry_register(int count, Oper **operands, Oper *result) {
  static int serial;
  *result = (Oper){.val.word = 15, .kind = K_ERR};
  Registered entry = {.named = true, .uses = 1};
  const char *flaw = read_entry(count, operands, &entry);
  Registered *known = find(entry.name);
  bool in_use = known != NULL && known->uses > 0;
  if (flaw == NULL && in_use && known->entry != entry.entry) {
    flaw = "the name is already another export's";
  }
  if (flaw != NULL) {
    fault("registering %ls: %s", entry.name, flaw);
  }
  if (flaw != NULL || _wcsicmp(entry.name, refused_name) == 0 || table_size == CAPACITY) {
    return;
  }
  if (in_use) {
    known->uses++;
  } else {
    serial++;
    entry.id = serial % 2 ? -1000003.0 * serial : 1000003.0 * serial;
    known = known ? known : &table[table_size++];
    *known = entry;
  }
  *result = (Oper){.val.num = known->id, .kind = K_NUM};
}

void registry_unregister(const Oper *id) {
  for (int i = 0; i < table_size && id->kind == K_NUM; i++) {
    if (table[i].id == id->val.num && table[i].uses > 0) {
      table[i].uses--;
      return;
    }
  }
  fault("xlfUnregister needs an id that is in use");
}

/* As in Excel, this has no effect on a function's name, only on a command's. */
void registry_delete_name(const Oper *name) {
  WCHAR text[256];
  Registered *entry = read_text(1, (Oper *[]){(Oper *)name}, 0, text) ? find(text) : NULL;
  if (entry != NULL && entry->kind == 2) {
    entry->named = false;
  }
}

const Registered *registry_find(const WCHAR *name) {
  const Registered *entry = find(name);
  return entry != NULL && entry->uses > 0 && entry->kind != 2 ? entry : NULL;
}

/* A row for each name in the Function Wizard: name, type, arguments, category, help, uses. */
void registry_print(void) {
  int listed = 0;
  for (int i = 0; i < table_size; i++) {
    listed += table[i].named;
  }
  printf(" a %d 6", listed);
  for (const Registered *entry = table; entry < table + table_size; entry++) {
    const WCHAR *texts[] = {entry->name, entry->type, entry->argument_names, entry->category, entry->help};
    for (int i = 0; entry->named && i < 5; i++) {
      print_text(texts[i], wcslen(texts[i]));
    }
    if (entry->named) {
      printf(" i%d", entry->uses);
    }
  }
}

void registry_clear(void) { table_size = 0; }
