#include "repl/system/input.h"

#include "base/utf8.h"
#include "repl/system/output.h"
#include "syntax/line.h"

#include <errno.h>
#include <fcntl.h>
#include <iconv.h>
#include <stdlib.h>
#include <unistd.h>

typedef enum {
    ENCODING_UNSEEN,
    ENCODING_BYTES,
    ENCODING_UTF16_LITTLE,
    ENCODING_UTF16_BIG
} Encoding;

enum { BUFFER_BYTES = 1 << 16, LINE_ROOM = MAX_LINE_BYTES + 8, SYMBOL_FOR_NUL = 0x2400 };

struct Input {
    int descriptor, error;
    Encoding encoding;
    bool after_return, ended;
    size_t start, end, number;
    unsigned char buffer[BUFFER_BYTES];
    char line[LINE_ROOM];
    char converted[3 * LINE_ROOM];
};

Input *input_open(const char *path) {
    const int descriptor = strcmp(path, "-") == 0 ? STDIN_FILENO : open(path, O_RDONLY | O_CLOEXEC);
    Input *input = descriptor < 0 ? NULL : calloc(1, sizeof *input);
    if (input) {
        input->descriptor = descriptor;
    } else if (descriptor > STDIN_FILENO) {
        close(descriptor);
    }
    return input;
}

void input_close(Input *input) {
    if (input->descriptor != STDIN_FILENO) {
        close(input->descriptor);
    }
    free(input);
}

int input_error(const Input *input) {
    return input->error;
}

/* Whether so many bytes are at hand, after waiting for them if need be. */
static bool have(Input *input, size_t count) {
    while (input->end - input->start < count && !input->ended) {
        memmove(input->buffer, input->buffer + input->start, input->end - input->start);
        input->end -= input->start;
        input->start = 0;
        output_flush(); /* whoever writes the input may be waiting for a reply */
        const ssize_t got =
            read(input->descriptor, input->buffer + input->end, BUFFER_BYTES - input->end);
        input->end += got > 0 ? (size_t)got : 0;
        input->error = got < 0 && errno != EINTR ? errno : 0;
        input->ended = got == 0 || input->error;
    }
    return input->end - input->start >= count;
}

/* UTF-16 without a mark shows by its zero bytes. A UTF-8 mark is dropped with each line. */
static Encoding detect_encoding(Input *input) {
    const unsigned char *bytes = input->buffer;
    if (have(input, 1) && bytes[0] >= 0xFE && have(input, 2) &&
        bytes[0] + bytes[1] == 0xFE + 0xFF) {
        return bytes[0] == 0xFF ? ENCODING_UTF16_LITTLE : ENCODING_UTF16_BIG;
    }
    size_t zeros[2] = {0, 0};
    const size_t seen = input->end < 64 ? input->end : 64;
    for (size_t n = 0; n < seen; n++) {
        zeros[n % 2] += bytes[n] == 0;
    }
    if (seen >= 4 && 4 * (zeros[0] + zeros[1]) > seen &&
        (4 * zeros[0] < zeros[1] || 4 * zeros[1] < zeros[0])) {
        return zeros[1] > zeros[0] ? ENCODING_UTF16_LITTLE : ENCODING_UTF16_BIG;
    }
    return ENCODING_BYTES;
}

static uint32_t peek_unit(const Input *input) {
    const unsigned char *bytes = input->buffer + input->start;
    const size_t high = input->encoding == ENCODING_UTF16_LITTLE;
    return (uint32_t)bytes[high] << 8U | bytes[1 - high];
}

/* A byte, or a whole character of UTF-16. */
static bool next_unit(Input *input, uint32_t *unit) {
    if (!have(input, 1)) {
        return false;
    }
    if (input->encoding == ENCODING_BYTES || !have(input, 2)) {
        *unit =
            input->encoding == ENCODING_BYTES ? input->buffer[input->start] : REPLACEMENT_CHARACTER;
        input->start++;
        return true;
    }
    *unit = peek_unit(input);
    input->start += 2;
    if (*unit >> 10U == 0xD800 >> 10U && have(input, 2) &&
        peek_unit(input) >> 10U == 0xDC00 >> 10U) {
        *unit = 0x10000 + ((*unit & 0x3FFU) << 10U | (peek_unit(input) & 0x3FFU));
        input->start += 2;
    } else if (*unit >> 11U == 0xD800 >> 11U) {
        *unit = REPLACEMENT_CHARACTER;
    }
    return true;
}

char *input_decoded(char *text, size_t length, char *converted) {
    if (utf8_valid(text, length)) {
        return text;
    }
    iconv_t converter = iconv_open("UTF-8", "WINDOWS-1252");
    if ((intptr_t)converter == -1) {
        return text;
    }
    char *from = text;
    char *to = converted;
    size_t room = 3 * length;
    const bool whole = iconv(converter, &from, &length, &to, &room) != (size_t)-1;
    iconv_close(converter);
    *to = '\0';
    return whole ? converted : text;
}

bool input_next(Input *input, InputLine *line) {
    input->encoding = input->encoding ? input->encoding : detect_encoding(input);
    size_t length = 0;
    uint32_t unit = 0;
    bool more = next_unit(input, &unit);
    if (more && unit == '\n' && input->after_return) {
        more = next_unit(input, &unit);
    }
    if (!more) {
        return false;
    }
    for (; more; more = next_unit(input, &unit)) {
        if (unit == '\n' || unit == '\r') {
            break;
        }
        if (length <= MAX_LINE_BYTES && input->encoding == ENCODING_BYTES && unit) {
            input->line[length++] = (char)unit;
        } else if (length <= MAX_LINE_BYTES) {
            length += utf8_encode(unit ? unit : SYMBOL_FOR_NUL, input->line + length);
        }
    }
    input->after_return = more && unit == '\r';
    input->line[length] = '\0';
    const char *mark = "\xEF\xBB\xBF";
    if (starts_with(input->line, mark)) {
        length -= strlen(mark);
        memmove(input->line, input->line + strlen(mark), length + 1);
    }
    const bool too_long = length > MAX_LINE_BYTES;
    char *text =
        too_long ? input->line + length : input_decoded(input->line, length, input->converted);
    plain_spaces(text);
    *line = (InputLine){text, ++input->number, too_long};
    return true;
}
