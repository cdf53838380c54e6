#include "question/list.h"

#include "base/text.h"
#include "base/tuning.h"
#include "base/utf8.h"
#include "question/mistakes.h"
#include "syntax/line.h"
#include "syntax/spelling.h"

static bool is_empty(const char *text) {
    return strspn(text, " \t\v\f,;\"") >= code_length(text);
}

bool list_line_is_layout(const char *line) {
    const char *start = skip_blanks(line);
    if (starts_with(start, "```") || starts_with(start, "~~~")) {
        const char *rest = start + strspn(start, "`~");
        return is_empty(rest + (*start == '`' ? count_while(rest, is_alphanumeric) : 0));
    }
    start += *start == '"';
    return is_empty(starts_like(start, "sep=", strlen("sep=")) ? start + strlen("sep=") : line);
}

static bool is_column_title(const char *word, size_t length) {
    static const char *const titles[] = {"formula", "axiom", "goal", "schema", "value"};
    for (size_t n = 0; n < COUNT_OF(titles); n++) {
        if (length <= strlen(titles[n]) + 1 && starts_like(word, titles[n], strlen(titles[n]))) {
            return true;
        }
    }
    return false;
}

bool list_line_is_heading(const char *line) {
    bool titled = false;
    size_t words = 0;
    for (const char *at = line; *at;) {
        const size_t length = count_while(at, is_alphanumeric);
        if (!length && !strchr(" \t,;\"_", *at)) {
            return false;
        }
        titled |= is_column_title(at, length);
        words += length > 0;
        at += length ? length : 1;
    }
    return titled && (words == 1 || strpbrk(line, "\t,;"));
}

/* A Latin letter with an accent, or a dash or a quotation mark. */
static bool is_typography(uint32_t code) {
    return (code >= 0xC0 && code < 0x250) || (code >= 0x2010 && code <= 0x201F);
}

static bool is_prose(const char *line) {
    bool worded = false;
    for (const char *at = line; *at;) {
        const size_t letters = count_while(at, is_letter);
        const Character character = utf8_decode(at);
        const char *meaning = spelling_of_word(at, letters);
        const bool is_variable = letters == 1 && strchr("pq", *at);
        const bool is_operator = meaning && !strchr("&|", *meaning);
        const bool is_sign = character.code < 0x80 ? strchr("[]<>~&|\\$@=^", *at) != NULL
                                                   : !is_typography(character.code);
        if (is_variable || is_operator || is_sign) {
            return false;
        }
        worded |= letters >= TITLE_FEWEST_LETTERS && is_lower(at[1]);
        at += letters ? letters : character.length;
    }
    return worded;
}

/* "Axioms and theorems" can be read, but is no more a goal than "Week 3" is. */
bool list_line_is_title(Store *store, const char *line, const ParsedGoal *goal) {
    const Formula *formula = goal->parsed.formula;
    if (goal->mistaken || goal->logic || !is_prose(line)) {
        return false;
    }
    return !formula || (is_upper(line[strspn(line, " \t\"")]) && !has_modality(store, formula));
}
