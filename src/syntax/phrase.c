#include "syntax/phrase.h"

#include "base/tuning.h"
#include "base/utf8.h"
#include "syntax/spelling.h"

size_t phrase_name_length(const char *text, size_t letters) {
    const char *at = text + letters;
    const size_t opening = starts_with(at, "_{") ? 2 : *at == '_';
    const size_t digits = count_while(at + opening, is_digit);
    if (digits && (opening < 2 || at[opening + digits] == '}')) {
        at += opening + digits + (opening == 2);
    }
    return (size_t)(at - text) + strspn(at, "'");
}

bool phrase_is_bound(const PhraseReading *reading, const char *text, size_t letters) {
    const char *name = source_name(&reading->source, text, phrase_name_length(text, letters));
    return table_find(&reading->bound, symbol_new(reading->source.store, SORT_VARIABLE, name));
}

/* As in "∀y x = y", "∀y xRy" and "∀s, s < s". */
static bool starts_body(const char *text, size_t letters) {
    const char *end = text + phrase_name_length(text, letters);
    const char *next = skip_blanks(end);
    const bool apart = is_blank(text[-1]) || text[-1] == ',';
    const bool spaced = *next == 'R' && is_blank(next[1]) && is_lower(*skip_blanks(next + 1)) &&
                        !is_lower(*skip_blanks(skip_blanks(next + 1) + 1));
    return (apart && *end == 'R') || spaced || (*next == '=' && next[1] != '>') ||
           starts_with(next, "!=") || (strspn(next, "<>") && !strspn(next + 1, "-="));
}

/* In ∀yz the word is two variables, unless it is used as a whole later on. */
size_t phrase_binding_letters(const char *text, bool first) {
    const size_t letters = count_while(text, is_lower);
    if (spelling_of_word(text, count_while(text, is_letter)) ||
        (!first && starts_body(text, letters))) {
        return 0;
    }
    if (letters < 2 || letters > PHRASE_LONGEST_NAME) {
        return 1;
    }
    for (const char *use = text + letters; *use; use++) {
        if (strncmp(use, text, letters) == 0 && !is_alphanumeric(use[-1]) &&
            !strchr("}*+", use[-1]) && !is_letter(use[letters])) {
            return letters;
        }
    }
    return 1;
}

static bool is_index_character(char c) {
    return is_alphanumeric(c) || c == '_';
}

static const char *read_steps(PhraseReading *reading, const char *at, Phrase *atom) {
    const char *start = at;
    const bool raised = *skip_blanks(at) == '^';
    at = raised ? skip_blanks(skip_blanks(at) + 1) : at;
    const bool braced = raised && *at == '{';
    at = skip_blanks(at + braced);
    if (*at == '+' || *at == '*') {
        atom->steps = *at++ == '+' ? STEPS_PLUS : STEPS_STAR;
    } else if (!raised) {
        return start;
    } else if (!is_digit(*at)) {
        return NULL;
    } else {
        for (atom->steps = 0; is_digit(*at); at++) {
            atom->steps = 10 * atom->steps + (uint32_t)(*at - '0');
            if (atom->steps > MAX_NESTING) {
                budget_exceed(&reading->source.store->budget, LIMIT_NESTING);
            }
        }
    }
    if (braced) {
        return *skip_blanks(at) == '}' ? skip_blanks(at) + 1 : NULL;
    }
    return at;
}

size_t phrase_relation(PhraseReading *reading, Span span, Phrase *atom) {
    Store *store = reading->source.store;
    const char *start = reading->source.text.plain + span.start;
    const char *at = start + 1;
    const size_t opening = starts_with(at, "_{") ? 2 : *at == '_';
    size_t length = count_while(at + opening, opening ? is_index_character : is_digit);
    /* In R_1xy and R_axy the arguments are written against the index. */
    const char *after = at + opening + length;
    if (opening == 1 && length > 1 && !strspn(after, "([^*+") &&
        (is_digit(at[1]) || !is_lower(*skip_blanks(after)))) {
        length = is_digit(at[1]) ? count_while(at + 1, is_digit) : 1;
    }
    *atom = (Phrase){.kind = C_RELATED,
                     .steps = 1,
                     .relation = symbol_new(store, SORT_RELATION,
                                            arena_string(&store->arena, at + opening, length))};
    at += opening + length;
    at = opening == 2 && *at != '}' ? NULL : read_steps(reading, at + (opening == 2), atom);
    if (!at) {
        source_refuse(&reading->source, span, "A relation is written R, R_a, R^3, R+ or R*.");
        return 0;
    }
    reading->letter = reading->letter.end || length ? reading->letter : span;
    return (size_t)(at - start);
}
