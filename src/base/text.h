/* A growing string in an arena, and the account of a fault in the user's text. */
#ifndef SQEMA_BASE_TEXT_H
#define SQEMA_BASE_TEXT_H

#include "base/vector.h"

#include <stdarg.h>

#define PRINTF_LIKE(at) __attribute__((format(printf, at, (at) + 1)))

typedef struct {
    Arena *arena;
    char *bytes;
    size_t length, capacity;
} Text;

/* `offset` and `length` are in bytes of the text as the user gave it. */
typedef struct {
    const char *message;
    size_t offset, length;
} Problem;

static inline Text text_new(Arena *arena) {
    return (Text){.arena = arena};
}

void text_append(Text *text, const char *bytes, size_t length);
void text_add(Text *text, const char *string);
void text_char(Text *text, char byte);
void text_repeat(Text *text, const char *string, size_t times);
void text_number(Text *text, size_t number);
void text_format(Text *text, const char *format, ...) PRINTF_LIKE(2);
void text_vformat(Text *text, const char *format, va_list arguments)
    __attribute__((format(printf, 2, 0)));
const char *text_string(const Text *text);

/* Inside a function whose last named parameter is `format`. */
#define TEXT_FORMAT_ARGUMENTS(text, format)    \
    do {                                       \
        va_list arguments;                     \
        va_start(arguments, format);           \
        text_vformat(text, format, arguments); \
        va_end(arguments);                     \
    } while (0)

const char *format_string(Arena *arena, const char *format, ...) PRINTF_LIKE(2);

static inline bool starts_with(const char *string, const char *prefix) {
    return strncmp(string, prefix, strlen(prefix)) == 0;
}

/* Both in any letter case. The first asks whether `name` starts with so many bytes of `word`. */
bool starts_like(const char *name, const char *word, size_t length);
bool same_word(const char *first, const char *second);

/* Letters to add, drop, change or swap, in any letter case. Only the start of a long word counts.
 */
size_t edit_distance(const char *word, size_t length, const char *name);

/* The ending of an English plural. */
static inline const char *plural(size_t count) {
    return count == 1 ? "" : "s";
}

/* What goes before item `index` of `count` in "a, b and c". */
static inline const char *list_separator(size_t index, size_t count) {
    if (index == 0) {
        return "";
    }
    return index + 1 == count ? " and " : ", ";
}

/* As in "a, b and c". */
const char *listed_string(Arena *arena, Strings names);

#endif
