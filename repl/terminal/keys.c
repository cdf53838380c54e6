#include "repl/terminal/keys.h"

#include "repl/system/output.h"

#include <poll.h>
#include <termios.h>
#include <unistd.h>

enum { ESCAPE = 27, CONTROL_D = 4, SEQUENCE_MILLISECONDS = 50, NO_KEY = -1 };

/* NO_KEY after so long, and Ctrl-D at the end of input. */
static int read_byte(int milliseconds) {
    struct pollfd input = {.fd = STDIN_FILENO, .events = POLLIN};
    unsigned char byte = 0;
    if (poll(&input, 1, milliseconds) <= 0) {
        return NO_KEY;
    }
    return read(STDIN_FILENO, &byte, 1) == 1 ? byte : CONTROL_D;
}

/* Arrow and page keys, which a presenter's clicker sends too, come as escape sequences. */
static int read_key(void) {
    int byte = read_byte(-1);
    if (byte != ESCAPE || read_byte(SEQUENCE_MILLISECONDS) == NO_KEY) {
        return byte;
    }
    const int first = byte = read_byte(SEQUENCE_MILLISECONDS);
    while (byte >= '0' && byte <= '?') {
        byte = read_byte(SEQUENCE_MILLISECONDS);
    }
    const int name = byte == '~' ? first : byte;
    if (name == 'C' || name == 'B' || name == '6') {
        return ' ';
    }
    return name == 'D' || name == 'A' || name == '5' ? 'b' : NO_KEY;
}

Key key_wait(const char *legend) {
    struct termios before;
    if (tcgetattr(STDIN_FILENO, &before) != 0) {
        return KEY_LEAVE;
    }
    struct termios raw = before;
    raw.c_lflag &= ~(tcflag_t)(ICANON | ECHO | ISIG);
    raw.c_cc[VMIN] = 1;
    raw.c_cc[VTIME] = 0;
    tcsetattr(STDIN_FILENO, TCSANOW, &raw);
    output_text(legend);
    int byte = NO_KEY;
    while (byte <= 0 || !strchr(" \r\nnbp\b\177q\033\003\004", byte)) {
        byte = read_key();
    }
    output_text("\r\033[K");
    tcsetattr(STDIN_FILENO, TCSANOW, &before);
    if (strchr(" \r\nn", byte)) {
        return KEY_FORWARD;
    }
    return strchr("bp\b\177", byte) ? KEY_BACK : KEY_LEAVE;
}
