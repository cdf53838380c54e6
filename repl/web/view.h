/* The state of the shell as JSON, for the page to draw; types.d.ts describes the fields. They come
 * in parts, so that a limit in one loses no other. */
#ifndef SQEMA_REPL_WEB_VIEW_H
#define SQEMA_REPL_WEB_VIEW_H

#include "repl/session/call.h"

typedef struct {
    Store *store;
    const Shell *shell;
    const Shell *before; /* at the last view */
} View;

typedef void Part(Text *out, const View *view);

/* The prompt, the history, and the state of the tutorial and of a demo. */
Part view_shell;

/* Those that are new since the last view. */
Part view_pictures;

/* These need a goal. The last is for when the extended rules take too long to try. */
Part view_goal, view_system, view_premise, view_obstacles, view_moves, view_core_moves;

static inline Page view_page(const View *view) {
    const bool ascii = view->shell->settings.ascii;
    return page_new(view->store, (Style){.notation = ascii ? NOTATION_ASCII : NOTATION_UNICODE});
}

/* An object as the next item of a list. */
static inline void view_open_item(Text *out) {
    text_add(out, out->bytes[out->length - 1] == '[' ? "{" : ",{");
}

#endif
