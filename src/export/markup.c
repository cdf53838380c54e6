#include "export/markup.h"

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
