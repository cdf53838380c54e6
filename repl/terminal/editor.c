/* While a line is edited, Ctrl-C is a key and not a signal. As a signal it could make one of
 * Readline's writes fail, and would leave the half-typed line or a history search running. */
#include "repl/terminal/editor.h"

#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <termios.h>
#include <unistd.h>

#include <readline/readline.h>

/* Readline's callbacks cannot be given data. */
static cc_t interrupt_key = _POSIX_VDISABLE;
static bool abandoned;

/* Readline puts the terminal's settings back after the line. */
static void prepare_terminal(int eight_bit) {
    rl_prep_terminal(eight_bit);
    struct termios settings;
    if (tcgetattr(STDIN_FILENO, &settings) == 0 && settings.c_cc[VINTR] != _POSIX_VDISABLE) {
        interrupt_key = settings.c_cc[VINTR];
        settings.c_cc[VINTR] = _POSIX_VDISABLE;
        tcsetattr(STDIN_FILENO, TCSANOW, &settings);
    }
}

static int read_key(FILE *stream) {
    if (!abandoned) {
        const int key = rl_getc(stream);
        if (key != interrupt_key || interrupt_key == _POSIX_VDISABLE) {
            return key;
        }
        abandoned = true;
        rl_echo_signal_char(SIGINT);
    }
    if (!RL_ISSTATE(RL_STATE_READCMD)) {
        return EOF; /* ends a search, a question or a paste */
    }
    rl_done = 1;
    return '\n';
}

char *editor_read(const char *prompt) {
    rl_prep_term_function = prepare_terminal;
    rl_getc_function = read_key;
    char *line = NULL;
    do {
        free(line);
        abandoned = false;
        line = readline(prompt);
    } while (abandoned);
    return line;
}
