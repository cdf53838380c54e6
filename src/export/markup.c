#include "export/markup.h"

#include "base/utf8.h"
#include "modal/print.h"

const char *markup(Arena *arena, const char *text) {
    static const char *const special = "&<>\"" MARK_START MARK_END;
    static const char *const written[] = {"&amp;", "&lt;", "&gt;", "&quot;", "<mark>", "</mark>"};
    Text out = text_new(arena);
    for (; *text; text++) {
        const char *found = strchr(special, *text);
        if (found) {
            text_add(&out, written[found - special]);
        } else {
            text_char(&out, *text);
        }
    }
    return text_string(&out);
}

static bool is_index_character(char c) {
    return is_alphanumeric(c) || c == '_';
}

const char *markup_indices(Arena *arena, const char *text, const char *open, const char *close) {
    Text out = text_new(arena);
    text = markup(arena, text);
    for (const char *found = strstr(text, "R_"); found; found = strstr(text, "R_")) {
        const size_t length = count_while(found + 2, is_index_character);
        text_format(&out, "%.*sR%s%.*s%s", (int)(found - text), text, open, (int)length, found + 2,
                    close);
        text = found + 2 + length;
    }
    text_add(&out, text);
    return text_string(&out);
}
