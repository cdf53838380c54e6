#include "repl/session/typing.h"

#include "repl/session/turn.h"

bool session_type(Session *session, const char *line) {
    const bool too_long = strlen(line) > MAX_LINE_BYTES;
    if (!*line && session->shell.tutorial.waiting) {
        line = "next";
    }
    return session_run(session, NULL, (InputLine){too_long ? "" : line, 0, too_long});
}

bool session_press(Session *session, Key key) {
    if (key != KEY_LEAVE) {
        return session_type(session, key == KEY_FORWARD ? "demo next" : "demo back");
    }
    session->shell.playing = false;
    session->host->write(STREAM_OUTPUT,
                         "The demo is paused. 'demo' resumes it from where it was.\n");
    return true;
}
