#include "repl/terminal/keys.h"

#include "repl/system/output.h"
#include "repl/system/screen.h"

#include <poll.h>
#include <signal.h>
#include <termios.h>
#include <unistd.h>

enum { ESCAPE = 27, CONTROL_D = 4, NO_KEY = -1 };
enum { SEQUENCE_MILLISECONDS = 50, GLANCE_MILLISECONDS = 100 };

/* These are held back until the terminal's settings have been restored. */
static const int HELD_SIGNALS[] = {SIGALRM, SIGHUP,  SIGINT,  SIGQUIT, SIGTERM,
                                   SIGTSTP, SIGUSR1, SIGUSR2, SIGWINCH};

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
    int byte = read_byte(GLANCE_MILLISECONDS);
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

/* Returns the mask as it was. */
static sigset_t hold_signals(void) {
    sigset_t held;
    sigset_t before;
    sigemptyset(&held);
    for (size_t n = 0; n < COUNT_OF(HELD_SIGNALS); n++) {
        sigaddset(&held, HELD_SIGNALS[n]);
    }
    sigprocmask(SIG_BLOCK, &held, &before);
    return before;
}

/* A signal that will arrive once that mask is back, or 0. */
static int due_signal(const sigset_t *mask) {
    sigset_t pending;
    sigpending(&pending);
    for (size_t n = 0; n < COUNT_OF(HELD_SIGNALS); n++) {
        if (sigismember(&pending, HELD_SIGNALS[n]) && !sigismember(mask, HELD_SIGNALS[n])) {
            return HELD_SIGNALS[n];
        }
    }
    return 0;
}

/* A legend that wrapped could not be cleared again. */
static void show_legend(const char *legend, bool colour) {
    const size_t columns = screen_of(STREAM_OUTPUT).columns;
    output_text(colour ? "\033[2m" : "");
    output_bytes(legend, columns ? screen_row_length(legend, columns - 1) : strlen(legend));
    output_text(colour ? "\033[0m" : "");
}

/* NO_KEY if a signal came first and the program has outlived it. */
static int prompt_for_key(const char *legend, bool colour) {
    struct termios before;
    if (tcgetattr(STDIN_FILENO, &before) != 0) {
        return CONTROL_D;
    }
    struct termios raw = before;
    raw.c_lflag &= ~(tcflag_t)(ICANON | ECHO | ISIG);
    raw.c_cc[VMIN] = 1;
    raw.c_cc[VTIME] = 0;
    const sigset_t mask = hold_signals();
    tcsetattr(STDIN_FILENO, TCSANOW, &raw);
    show_legend(legend, colour);
    int byte = NO_KEY;
    while (byte == NO_KEY && !due_signal(&mask)) {
        byte = read_key();
        byte = byte > 0 && strchr(" \r\nnbp\b\177q\033\003\004", byte) ? byte : NO_KEY;
    }
    byte = due_signal(&mask) == SIGINT ? 'q' : byte;
    output_text("\r\033[K");
    tcsetattr(STDIN_FILENO, TCSANOW, &before);
    sigprocmask(SIG_SETMASK, &mask, NULL);
    return byte;
}

Key key_wait(const char *legend, bool colour) {
    int byte = NO_KEY;
    while (byte == NO_KEY) {
        byte = prompt_for_key(legend, colour);
    }
    if (strchr(" \r\nn", byte)) {
        return KEY_FORWARD;
    }
    return strchr("bp\b\177", byte) ? KEY_BACK : KEY_LEAVE;
}

bool keys_pending(void) {
    return poll(&(struct pollfd){.fd = STDIN_FILENO, .events = POLLIN}, 1, 0) > 0;
}
