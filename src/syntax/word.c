/* Reading a word: a connective, an operator letter such as G or K, or the name of an atom. */
#include "base/tuning.h"
#include "base/utf8.h"
#include "modal/notation.h"
#include "syntax/reading.h"
#include "syntax/spelling.h"

static bool is_operator_letter(char c) {
    return c && strchr("GHFPLMK", c);
}

static bool operand_starts(const char *at, bool v_is_or) {
    at = skip_blanks(at);
    if (is_letter(*at)) {
        const size_t length = count_while(at, is_alphanumeric);
        const char *meaning = spelling_of_word(at, length);
        if (v_is_or && length == 1 && *at == 'v') {
            return !operand_starts(at + 1, false);
        }
        return !meaning || !(strchr("&|-", *meaning) || starts_with(meaning, "<-"));
    }
    if (*at == '<' || *at == '-') {
        return at[1] != '-' && at[1] != '=' && !starts_with(at, "->");
    }
    return *at && strchr("([{~!@#", *at);
}

/* One letter or a Greek name, with any subscript: what "GF" can be written against. */
static bool is_short_name(const char *word, size_t length) {
    size_t letters = count_while(word, is_letter);
    letters = letters < length ? letters : length;
    return letters == 1 || notation_greek(word, letters);
}

static Word operator_word(Reading *reading, const char *word, size_t length) {
    const size_t skipped = length > 1 && word[1] == '_' ? 2 : 1;
    const char *index = source_name(&reading->source, word + skipped, length - skipped);
    const char *plain = reading->source.text.plain;
    if (word == skip_blanks(plain)) {
        reading->leading_letter = (Span){(size_t)(word - plain), (size_t)(word - plain) + length};
    }
    reading->letters++;
    reading->box_letters |= box_letter_bit(*word);
    return (Word){
        .kind = WORD_MODALITY, .length = length, .modality = reading_letter(reading, *word, index)};
}

/* How many bytes of the word are an operator with its index; 0 if it is not one here. */
static size_t operator_length(const char *word, size_t length) {
    const size_t letters = count_while(word, is_operator_letter);
    if (letters == 0 || notation_greek(word, count_while(word, is_letter))) {
        return 0;
    }
    const char *rest = word + letters;
    const size_t index = is_digit(*rest) ? count_while(rest, is_digit) : subscript_length(rest);
    if (letters < length && index == 0) {
        return is_short_name(rest, length - letters) ? 1 : 0;
    }
    if (operand_starts(rest + index, true)) {
        return letters == 1 ? 1 + index : 1;
    }
    return letters > 1 && rest[-1] == 'P' ? 1 : 0;
}

/* Whether a name could as well be operators, ours or another author's, before an operand. */
static bool hides_operators(const char *name) {
    const size_t capitals = count_while(name, is_upper);
    const size_t letters = count_while(name, is_letter);
    if (letters > 2 && name[1] == 'v' && strspn(name, "pqrsABCDv") == letters) {
        return true;
    }
    if (capitals == 0) {
        return false;
    }
    /* Joining its subscripts can turn a name into one that reads as an operator. */
    if (operator_length(name, strlen(name))) {
        return true;
    }

    if (is_operator_letter(name[0]) && name[1] == '_') {
        return is_letter(name[2]) && is_alphanumeric(name[3]);
    }
    if (capitals == letters) {
        return letters > 1 && count_while(name, is_operator_letter) == letters;
    }
    return strspn(name, "ABCDEFGHIJKLMNOPQRSTUVWXYZpqr") == letters;
}

/* The bytes at the start of a name that could be one operator: O in OA, Ka in Kap, box in boxp. */
static size_t possible_operator(const char *name) {
    const size_t letters = count_while(name, is_letter);
    for (size_t length = strlen("box"); length <= strlen("diamond"); length++) {
        if (length >= letters) {
            break;
        }
        const char *meaning = spelling_of_word(name, length);
        if (meaning && strchr("~[<", *meaning) && strcmp(meaning, "<->") != 0) {
            return length;
        }
    }
    if (letters < 2 || !is_upper(name[0]) || notation_greek(name, letters)) {
        return 0;
    }
    const bool indexed = is_lower(name[1]) && (letters == 3 || is_upper(name[2]));
    if (is_operator_letter(name[0])) {
        return indexed ? 2 : 1;
    }
    return is_upper(name[1]) ? 1 : 0;
}

/* "Grain" is a fine name, but not beside "rain" or "Frain"; nor is "OA" beside "A". Returns
 * the one of the two that may hide an operator. */
static const Symbol *clashing(Reading *reading, const Symbol *atom) {
    const char *end = atom->name;
    while (end - atom->name < WORD_LONGEST_PREFIX && possible_operator(end)) {
        end += possible_operator(end);
    }
    const Symbol *key = symbol_new(reading->source.store, SORT_VARIABLE, end);
    TableEntry *entry = table_enter(&reading->source.store->arena, &reading->spelling, key);
    entry->pointer = entry->pointer ? entry->pointer : atom;
    const Symbol *other = entry->pointer;
    if (other == atom) {
        return NULL;
    }
    return end == atom->name ? other : atom;
}

/* μ and ν bind only where a name follows; elsewhere they are variables. */
static bool is_reserved(const char *name, const char *after) {
    const bool binds = is_letter(*skip_blanks(after)) && operand_starts(after, true);
    return spelling_of_word(name, strlen(name)) ||
           (binds && (strcmp(name, "mu") == 0 || strcmp(name, "nu") == 0));
}

/* Sofia's names are changed where ours would read them as something else. */
static const Symbol *sofia_atom(Reading *reading, const char *name) {
    Store *store = reading->source.store;
    const Symbol *written = symbol_new(store, SORT_VARIABLE, name);
    const bool misread = name_is_nominal(name) || is_operator_letter(*name) ||
                         strcmp(name, "T") == 0 || strcmp(name, "mu") == 0 ||
                         strcmp(name, "nu") == 0 || hides_operators(name) ||
                         possible_operator(name);
    if (*name != 'c' && !misread) {
        return written;
    }
    const TableEntry *known = table_find(&reading->renamed, written);
    if (known) {
        return known->pointer;
    }
    const char *ours = *name == 'c' ? format_string(&store->arena, "i%zu", ++reading->nominal_count)
                                    : format_string(&store->arena, "p_%s", name);
    while (*name != 'c' && strstr(reading->source.text.plain, ours)) {
        ours = format_string(&store->arena, "p%s", ours);
    }
    const Symbol *atom = symbol_new(store, *name == 'c' ? SORT_NOMINAL : SORT_VARIABLE, ours);
    table_enter(&store->arena, &reading->renamed, written)->pointer = atom;
    const char *note = format_string(&store->arena, "The %s %s is written %s.",
                                     *name == 'c' ? "nominal" : "variable", name, ours);
    VEC_PUSH(&store->arena, reading->result.notes, note);
    return atom;
}

/* In what is printed, a bare μ or ν is always a binder. */
static const char *primed(Reading *reading, const char *name) {
    Store *store = reading->source.store;
    TableEntry *entry =
        table_enter(&store->arena, &reading->renamed, symbol_new(store, SORT_BOUND, name));
    if (!entry->pointer) {
        const char *ours = name;
        do {
            ours = format_string(&store->arena, "%s'", ours);
        } while (strstr(reading->source.text.plain, ours));
        entry->pointer = ours;
        const char *note =
            format_string(&store->arena, "The variable %s is written %s.", name, ours);
        VEC_PUSH(&store->arena, reading->result.notes, note);
    }
    return entry->pointer;
}

static Word atom_word(Reading *reading, Span span, const char *name) {
    const Word refused = {.kind = WORD_REFUSED, .length = span.end - span.start};
    if (strcmp(name, "F") == 0) {
        source_refuse(&reading->source, span,
                      "F alone could be falsity, a variable or a future operator. Write 'false', "
                      "choose another letter, or give it an operand, as in Fp.");
        return refused;
    }
    name = strcmp(name, "mu") == 0 || strcmp(name, "nu") == 0 ? primed(reading, name) : name;
    const Symbol *atom = symbol_new(reading->source.store,
                                    name_is_nominal(name) ? SORT_NOMINAL : SORT_VARIABLE, name);
    const Symbol *glued = hides_operators(name) ? atom : clashing(reading, atom);
    if (glued) {
        source_refuse(&reading->source, span,
                      "%.40s could be a name, or operators and operands run together. Choose a "
                      "plainer name, or write operators apart, as in [a]p or K_a p.",
                      glued->name);
        return refused;
    }
    return (Word){.kind = WORD_ATOM, .length = refused.length, .atom = atom};
}

Word reading_word(Reading *reading, Span span) {
    const char *word = reading->source.text.plain + span.start;
    const size_t length = span.end - span.start;
    const bool sofia = reading->options.syntax == SYNTAX_SOFIA;
    /* Each of these letters is lexed apart, so a long row of them must be stopped early. */
    if (!sofia && count_while(word, is_operator_letter) > MAX_NESTING) {
        budget_exceed(&reading->source.store->budget, LIMIT_NESTING);
    }
    const char *name = source_name(&reading->source, word, length);
    const char *connective = NULL;
    if (is_reserved(name, word + length)) {
        connective = spelling_of_word(name, strlen(name));
        connective = connective ? connective : name;
    } else if (length == 1 && *word == 'v' && reading->after_operand) {
        connective = "|";
    } else if (length == 1 && *word == 'T' && !sofia) {
        connective = "true";
    }
    if (connective) {
        return (Word){.kind = WORD_CONNECTIVE, .length = length, .connective = connective};
    }
    if (sofia) {
        return (Word){.kind = WORD_ATOM, .length = length, .atom = sofia_atom(reading, name)};
    }
    const size_t stem = count_while(word, is_letter);
    const char *modal = word[stem] == '_' ? spelling_of_word(word, stem) : NULL;
    const size_t index = subscript_length(word + stem);
    if (modal && index && (strcmp(modal, "[]") == 0 || strcmp(modal, "<>") == 0) &&
        operand_starts(word + stem + index, true)) {
        const char *relation = source_name(&reading->source, word + stem + 1, index - 1);
        return (Word){.kind = WORD_MODALITY,
                      .length = stem + index,
                      .modality = {.kind = *modal == '[' ? F_BOX : F_DIAMOND,
                                   .relation = reading_relation(reading, relation),
                                   .times = 1,
                                   .style = WRITTEN_SYMBOL}};
    }
    const size_t letters = operator_length(word, length);
    return letters && letters <= length ? operator_word(reading, word, letters)
                                        : atom_word(reading, span, name);
}
