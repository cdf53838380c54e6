#include "repl/system/screen.h"

#include "base/utf8.h"

#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

Screen screen_of(Stream stream) {
    struct winsize size = {0};
    if (ioctl(stream == STREAM_OUTPUT ? STDOUT_FILENO : STDERR_FILENO, TIOCGWINSZ, &size) != 0) {
        return (Screen){0};
    }
    const char *refusal = getenv("NO_COLOR");
    const char *kind = getenv("TERM");
    return (Screen){.columns = size.ws_col,
                    .rows = size.ws_row,
                    .colour = !(refusal && *refusal) && !(kind && strcmp(kind, "dumb") == 0)};
}

/* A character, or a whole colour sequence. */
static size_t glyph_length(const char *at) {
    const size_t sequence = *at == '\033' ? strcspn(at, "m\n") : 0;
    return sequence ? sequence + (at[sequence] == 'm') : utf8_decode(at).length;
}

size_t screen_row_length(const char *text, size_t columns) {
    enum { TAB_STOP = 8 };
    size_t at = 0;
    size_t used = 0;
    while (text[at] && text[at] != '\n') {
        used += text[at] == '\t' ? TAB_STOP - used % TAB_STOP
                                 : utf8_width(text + at, glyph_length(text + at));
        if (used > columns && at) {
            break;
        }
        at += glyph_length(text + at);
    }
    return at;
}
