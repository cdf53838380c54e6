#include "syntax/line.h"

#include "base/utf8.h"

void plain_spaces(char *line) {
    const char *from = line;
    while (*from) {
        const Character character =
            (unsigned char)*from < 0x80 ? (Character){.length = 1} : utf8_decode(from);
        if (is_wide_space(character.code)) {
            *line++ = ' ';
        } else {
            line = (char *)memmove(line, from, character.length) + character.length;
        }
        from += character.length;
    }
    *line = '\0';
}

bool starts_comment(const char *text) {
    const char *after = text + strspn(text, "#");
    return after == text ? *text == '%' : !*after || *after == '!' || is_blank(*after);
}

/* No comment starts inside quotes. */
size_t code_length(const char *line) {
    const char *at = line;
    for (;;) {
        at += strcspn(at, "%#\"");
        if (!*at || starts_comment(at)) {
            return (size_t)(at - line);
        }
        const char *last = *at == '"' ? strchr(at + 1, '"') : at + strspn(at, "#") - 1;
        at = (last ? last : at) + 1;
    }
}

const char *code_of(Arena *arena, const char *line) {
    size_t length = code_length(line);
    while (length && is_blank(line[length - 1])) {
        length--;
    }
    return arena_string(arena, line, length);
}
