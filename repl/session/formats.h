/* The formats of `export` and --format. */
#ifndef SQEMA_REPL_SESSION_FORMATS_H
#define SQEMA_REPL_SESSION_FORMATS_H

#include "answer/answer.h"

typedef enum {
    FORMAT_NONE,
    FORMAT_LATEX,
    FORMAT_HTML,
    FORMAT_COQ,
    FORMAT_TPTP,
    FORMAT_SMTLIB,
    FORMAT_DOT
} Format;

#define FORMAT_NAMES "latex html coq tptp smtlib dot"

Format format_named(const char *name);

/* By the ending of the name. Pictures that Graphviz renders count as FORMAT_DOT. */
Format format_of_file(const char *path);

/* "svg", "png" or "pdf" if the name ends so; otherwise NULL. */
const char *rendering_of_file(const char *path);

/* NULL, with the reason in `refusal`, if the answer cannot be put in that format. */
const char *format_answer(Store *store, Format format, const Answer *answer, const char **refusal);

static inline bool format_shows_witness(Format format) {
    return format == FORMAT_LATEX || format == FORMAT_HTML || format == FORMAT_DOT;
}

#endif
