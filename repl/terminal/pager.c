#include "repl/terminal/pager.h"

#include "repl/system/output.h"
#include "repl/system/screen.h"
#include "repl/terminal/keys.h"

/* The bytes that fill the screen but for its last row, which the legend or the prompt needs. */
static size_t page_length(const char *text, Stream stream) {
    const Screen screen = screen_of(stream);
    if (screen.rows < 2 || !screen.columns || !screen_of(STREAM_OUTPUT).rows) {
        return strlen(text);
    }
    size_t length = 0;
    for (size_t row = 1; row < screen.rows; row++) {
        if (!text[length]) {
            break;
        }
        length += screen_row_length(text + length, screen.columns);
        length += text[length] == '\n';
    }
    return length;
}

static void write_page(Stream stream, const char *text, size_t length) {
    if (stream == STREAM_OUTPUT) {
        output_bytes(text, length);
    } else {
        output_error_bytes(text, length);
    }
}

static bool wants_more(bool colour) {
    Key key = KEY_BACK;
    while (key == KEY_BACK) {
        key = key_wait("[space: more   q: stop]", colour);
    }
    return key == KEY_FORWARD && !output_failed();
}

void pager_write(Stream stream, const char *text, bool colour) {
    do {
        const size_t length = page_length(text, stream);
        write_page(stream, text, length);
        text += length;
        /* The page may end inside a line that the terminal wraps. */
        if (*text && text[-1] != '\n') {
            output_text("\n");
        }
    } while (*text && wants_more(colour));
}
