/* Text for people. Wording is written with Unicode symbols; on an ASCII page they are respelt. */
#ifndef SQEMA_EXPLAIN_PAGE_H
#define SQEMA_EXPLAIN_PAGE_H

#include "firstorder/print.h"
#include "kernel/move.h"
#include "modal/print.h"

typedef enum {
    INK_PLAIN,   /* a marked subformula is underlined on the next line */
    INK_COLOUR,  /* terminal colours */
    INK_FLOWING, /* the same, with FLOW_PROSE or FLOW_FORMULA between a line's lead and its body */
    INK_NONE,    /* no one will read it, so formulas and systems are not even printed */
} Ink;

#define FLOW_PROSE "\036"
#define FLOW_FORMULA "\037"

typedef struct {
    Notation notation;
    Ink ink;
    size_t width; /* 0 for no wrapping */
} Style;

typedef struct {
    Store *store;
    Arena *arena;
    Style style;
    Text text;
} Page;

typedef enum { TONE_PLAIN, TONE_FAINT, TONE_STRONG, TONE_GOOD, TONE_BAD } Tone;

enum { LABEL_WIDTH = 9 };

Page page_new(Store *store, Style style);

/* A paragraph. */
void page_say(Page *page, const char *format, ...) PRINTF_LIKE(2);
void page_blank(Page *page);

/* A paragraph, or a formula, in a column beside a short label. */
void page_note(Page *page, const char *label, const char *format, ...) PRINTF_LIKE(3);
void page_display(Page *page, const char *label, const char *formula);

/* The same for the user's own words, which are never respelt. */
void page_own_words(Page *page, const char *label, const char *words);

/* The general case: `lead` starts the first line, and later lines are indented as far. A formula
 * is broken before its outermost connectives. */
void page_hang(Page *page, const char *lead, const char *body, bool is_formula);

/* A line exactly as given, for text that is the user's own. */
void page_verbatim(Page *page, const char *format, ...) PRINTF_LIKE(2);

/* On a page of LaTeX these set a formula in a sentence, a plain phrase, and something to be typed.
 */
const char *page_math(const Page *page, const char *formula);
const char *page_prose(const Page *page, const char *words);
const char *page_literal(const Page *page, const char *typed);

const char *page_words(const Page *page, const char *words);
const char *page_toned(const Page *page, Tone tone, const char *words);
const char *page_padded(const Page *page, const char *words, size_t width);

static inline const char *page_formula(const Page *page, const Formula *formula) {
    return formula_string(page->arena, page->style.notation, formula);
}

static inline const char *page_condition(const Page *page, const Condition *condition) {
    return condition_string(page->arena, page->style.notation, condition);
}

static inline const char *page_move(const Page *page, Move move) {
    return move_string(page->arena, page->style.notation, move);
}

const char *page_symbol(const Page *page, const Symbol *symbol);

/* "p, q and r" */
const char *page_symbols(const Page *page, Symbols symbols);

#endif
