#include "base/utf8.h"

#include <wchar.h>

Character utf8_decode(const char *string) {
    static const uint32_t least[] = {0, 0, 0x80, 0x800, 0x10000};
    const Character invalid = {REPLACEMENT_CHARACTER, 1, false};
    const unsigned char *bytes = (const unsigned char *)string;
    if (bytes[0] < 0x80) {
        return (Character){bytes[0], 1, true};
    }
    if (bytes[0] < 0xC0 || bytes[0] > 0xF4) {
        return invalid;
    }
    const size_t length = 2U + (bytes[0] >= 0xE0) + (bytes[0] >= 0xF0);
    uint32_t code = bytes[0] & (0x7FU >> length);
    for (size_t n = 1; n < length; n++) {
        if ((bytes[n] & 0xC0U) != 0x80) {
            return invalid;
        }
        code = code << 6U | (bytes[n] & 0x3FU);
    }
    if (code < least[length] || code > 0x10FFFF || (code >= 0xD800 && code < 0xE000)) {
        return invalid;
    }
    return (Character){code, length, true};
}

size_t utf8_encode(uint32_t code, char bytes[4]) {
    static const uint32_t lead[] = {0, 0, 0xC0, 0xE0, 0xF0};
    const size_t length = 1U + (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    for (size_t n = length - 1; n > 0; n--) {
        bytes[n] = (char)(0x80U | (code & 0x3FU));
        code >>= 6U;
    }
    bytes[0] = (char)(lead[length] | code);
    return length;
}

bool utf8_valid(const char *string, size_t length) {
    for (size_t at = 0; at < length;) {
        const Character character = utf8_decode(string + at);
        if (!character.valid) {
            return false;
        }
        at += character.length;
    }
    return true;
}

size_t utf8_count(const char *string, size_t length) {
    size_t count = 0;
    for (size_t at = 0; at < length; at += utf8_decode(string + at).length) {
        count++;
    }
    return count;
}

size_t utf8_width(const char *string, size_t length) {
    size_t width = 0;
    for (size_t at = 0; at < length;) {
        const Character character = utf8_decode(string + at);
        at += character.length;
        if (character.code == '\033') {
            while (at < length && string[at++] != 'm') {
            }
        } else if (character.code >= ' ') {
            /* Outside a UTF-8 locale wcwidth() knows no symbols; ours are all one column wide. */
            const int columns = character.code < 0x80 ? 1 : wcwidth((wchar_t)character.code);
            width += columns < 0 ? 1 : (size_t)columns;
        }
    }
    return width;
}
