#include "base/text.h"

#include "base/tuning.h"
#include "base/utf8.h"

#include <stdio.h>

static void grow(Text *text, size_t more) {
    const size_t capacity = 2 * (text->length + more) + 56;
    char *bytes = arena_take(text->arena, capacity);
    if (text->length) {
        memcpy(bytes, text->bytes, text->length);
    }
    text->bytes = bytes;
    text->capacity = capacity;
}

static inline void make_room(Text *text, size_t more) {
    if (text->length + more >= text->capacity) {
        grow(text, more);
    }
}

void text_append(Text *text, const char *bytes, size_t length) {
    make_room(text, length);
    memcpy(text->bytes + text->length, bytes, length);
    text->length += length;
    text->bytes[text->length] = '\0';
}

void text_add(Text *text, const char *string) {
    text_append(text, string, strlen(string));
}

void text_char(Text *text, char byte) {
    make_room(text, 1);
    text->bytes[text->length++] = byte;
    text->bytes[text->length] = '\0';
}

void text_repeat(Text *text, const char *string, size_t times) {
    for (size_t n = 0; n < times; n++) {
        text_add(text, string);
    }
}

void text_number(Text *text, size_t number) {
    if (number >= 10) {
        text_number(text, number / 10);
    }
    text_char(text, (char)('0' + number % 10));
}

void text_vformat(Text *text, const char *format, va_list arguments) {
    va_list again;
    va_copy(again, arguments);
    const int length = vsnprintf(NULL, 0, format, again);
    va_end(again);
    if (length > 0) {
        make_room(text, (size_t)length);
        (void)vsnprintf(text->bytes + text->length, (size_t)length + 1, format, arguments);
        text->length += (size_t)length;
    }
}

void text_format(Text *text, const char *format, ...) {
    TEXT_FORMAT_ARGUMENTS(text, format);
}

const char *text_string(const Text *text) {
    return text->length ? text->bytes : "";
}

const char *format_string(Arena *arena, const char *format, ...) {
    Text text = text_new(arena);
    TEXT_FORMAT_ARGUMENTS(&text, format);
    return text_string(&text);
}

bool starts_like(const char *name, const char *word, size_t length) {
    size_t n = 0;
    while (n < length && name[n] && lower_case(name[n]) == lower_case(word[n])) {
        n++;
    }
    return n == length;
}

bool same_word(const char *first, const char *second) {
    return strlen(first) == strlen(second) && starts_like(first, second, strlen(second));
}

const char *listed_string(Arena *arena, Strings names) {
    Text list = text_new(arena);
    for (size_t n = 0; n < names.count; n++) {
        text_format(&list, "%s%s", list_separator(n, names.count), names.items[n]);
    }
    return text_string(&list);
}

static size_t least_of(size_t first, size_t second) {
    return first < second ? first : second;
}

size_t edit_distance(const char *word, size_t length, const char *name) {
    size_t costs[SUGGESTION_LONGEST_WORD + 1][SUGGESTION_LONGEST_WORD + 1] = {{0}};
    const size_t name_length = least_of(strlen(name), SUGGESTION_LONGEST_WORD);
    length = least_of(length, SUGGESTION_LONGEST_WORD);
    for (size_t m = 0; m <= length; m++) {
        for (size_t n = 0; n <= name_length; n++) {
            size_t cost = m + n;
            if (m && n) {
                const bool same = lower_case(word[m - 1]) == lower_case(name[n - 1]);
                cost = least_of(costs[m - 1][n - 1] + !same,
                                least_of(costs[m - 1][n], costs[m][n - 1]) + 1);
            }
            if (m > 1 && n > 1 && word[m - 1] == name[n - 2] && word[m - 2] == name[n - 1]) {
                cost = least_of(cost, costs[m - 2][n - 2] + 1);
            }
            costs[m][n] = cost;
        }
    }
    return costs[length][name_length];
}
