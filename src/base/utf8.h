/* UTF-8 and ASCII character classes, independent of the locale. */
#ifndef SQEMA_BASE_UTF8_H
#define SQEMA_BASE_UTF8_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { REPLACEMENT_CHARACTER = 0xFFFD };

typedef struct {
    uint32_t code;
    size_t length;
    bool valid; /* otherwise one byte, read as the replacement character */
} Character;

/* The first character of a string that ends in a NUL. */
Character utf8_decode(const char *string);
size_t utf8_encode(uint32_t code, char bytes[4]);
bool utf8_valid(const char *string, size_t length);
size_t utf8_count(const char *string, size_t length);

/* Terminal columns; colour sequences and control characters take none. */
size_t utf8_width(const char *string, size_t length);

static inline bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

static inline bool is_lower(char c) {
    return c >= 'a' && c <= 'z';
}

static inline bool is_upper(char c) {
    return c >= 'A' && c <= 'Z';
}

static inline char lower_case(char c) {
    return (char)(is_upper(c) ? c - 'A' + 'a' : c);
}

static inline bool is_letter(char c) {
    return is_lower(c) || is_upper(c);
}

static inline bool is_alphanumeric(char c) {
    return is_letter(c) || is_digit(c);
}

static inline bool is_blank(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
}

static inline bool is_wide_space(uint32_t code) {
    return code == 0xA0 || (code >= 0x2000 && code <= 0x200A) || code == 0x202F || code == 0x205F ||
           code == 0x3000;
}

static inline const char *skip_blanks(const char *string) {
    while (is_blank(*string)) {
        string++;
    }
    return string;
}

static inline size_t count_while(const char *string, bool (*fits)(char)) {
    size_t count = 0;
    while (fits(string[count])) {
        count++;
    }
    return count;
}

#endif
