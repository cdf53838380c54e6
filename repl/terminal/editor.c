#include "repl/terminal/editor.h"

#include "repl/system/input.h"
#include "repl/system/posix.h"

#include <locale.h>
#include <readline/readline.h>
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <termios.h>
#include <unistd.h>

/* While a line is edited, Ctrl-C is a key and not a signal. As a signal it could make one of
 * Readline's writes fail, and would leave the half-typed line or a history search running. */

/* Readline's callbacks cannot be given data. */
static cc_t interrupt_key = _POSIX_VDISABLE;
static bool abandoned;
static volatile sig_atomic_t *interrupted;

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
        *interrupted = 0;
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

/* Readline has shown a SIGINT from outside as ^C, in the middle of the line. */
static int redraw_after_interrupt(void) {
    if (*interrupted) {
        *interrupted = 0;
        rl_crlf();
        rl_forced_update_display();
    }
    return 0;
}

/* Readline hears of a resize only while it is reading. */
static int measure_screen(void) {
    rl_reset_screen_size();
    return 0;
}

/* The C locale says nothing about the terminal, which most likely sends UTF-8. Readline resets the
 * global locale from the environment, but leaves the thread's alone. */
static void assume_utf8(void) {
    static const char *const names[] = {"C.UTF-8", "en_US.UTF-8", "UTF-8"};
    static locale_t utf8;
    const char *current = setlocale(LC_CTYPE, NULL);
    const bool unset = !current || strcmp(current, "C") == 0 || strcmp(current, "POSIX") == 0;
    if (unset) {
        for (size_t n = 0; !utf8 && n < COUNT_OF(names); n++) {
            utf8 = newlocale(LC_CTYPE_MASK, names[n], (locale_t)0);
        }
    }
    if (utf8) {
        uselocale(utf8);
    }
}

void editor_open(volatile sig_atomic_t *interrupt) {
    interrupted = interrupt;
    rl_prep_term_function = prepare_terminal;
    rl_getc_function = read_key;
    rl_signal_event_hook = redraw_after_interrupt;
    rl_startup_hook = measure_screen;
    assume_utf8();
    rl_initialize();
    /* In any locale, a byte above 127 is text and not a key with Meta. */
    rl_variable_bind("input-meta", "on");
    rl_variable_bind("output-meta", "on");
    rl_variable_bind("convert-meta", "off");
}

/* Takes over the line. */
static char *as_utf8(char *line) {
    const size_t length = strlen(line);
    char *converted = malloc(3 * length + 1);
    if (converted && input_decoded(line, length, converted) == converted) {
        free(line);
        return converted;
    }
    free(converted);
    return line;
}

char *editor_read(const char *prompt) {
    char *line = NULL;
    do {
        free(line);
        abandoned = false;
        line = readline(prompt);
    } while (abandoned);
    return line && !locale_is_utf8() ? as_utf8(line) : line;
}
