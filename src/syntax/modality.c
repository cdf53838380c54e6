/* Reading a modality: its index, its converse mark and its power, wherever they are written. */
#include "base/utf8.h"
#include "syntax/reading.h"

#include <stdlib.h>

static bool is_index_character(char c) {
    return is_alphanumeric(c) || c == '_';
}

size_t subscript_length(const char *text) {
    if (text[0] != '_') {
        return 0;
    }
    const char *body = skip_blanks(text + 1);
    size_t length = count_while(body, is_digit(*body) ? is_digit : is_alphanumeric);
    if (*body == '{') {
        const char *name = skip_blanks(body + 1);
        const char *close = skip_blanks(name + count_while(name, is_index_character));
        length = is_alphanumeric(*name) && *close == '}' ? (size_t)(close - body) + 1 : 0;
    }
    return length ? (size_t)(body - text) + length : 0;
}

typedef struct {
    bool minus;
    bool numbered;
    size_t number;
} Superscript;

static const char *read_superscript(const char *at, const char *end, Superscript *script) {
    *script = (Superscript){0};
    for (at++; at < end; at++) {
        if (!is_digit(*at) && !is_blank(*at) && !strchr("{-}", *at)) {
            break;
        }
        script->minus |= *at == '-';
        script->numbered |= is_digit(*at);
        if (is_digit(*at) && script->number <= MAX_NESTING) {
            script->number = 10 * script->number + (size_t)(*at - '0');
        }
    }
    return at;
}

static void reverse(Modality *modality) {
    modality->place = !modality->place;
    modality->bare_converse = true;
}

static bool read_decorations(Reading *reading, Span span, const char *at, const char **index,
                             Modality *modality) {
    const char *end = reading->source.text.plain + span.end;
    for (at = skip_blanks(at); at < end; at = skip_blanks(at)) {
        Superscript script;
        if (*at == '^') {
            at = read_superscript(at, end, &script);
            modality->times *= script.numbered ? script.number : 1;
            if (modality->times > MAX_NESTING) {
                budget_exceed(&reading->source.store->budget, LIMIT_NESTING);
            }
            if (script.minus) {
                reverse(modality);
            }
        } else if (*at == '\'' && reading->options.syntax == SYNTAX_SOFIA) {
            reverse(modality);
            at++;
        } else if (*at == '_' && !**index) {
            const size_t length = subscript_length(at);
            *index = source_name(&reading->source, at + 1, length - 1);
            at += length;
        } else {
            source_refuse(&reading->source, span,
                          *at == '_' ? "%s has two indices. Give it one, as in [a]."
                                     : "%s is a converse only under --syntax=sofia. Write [^].",
                          source_quote(&reading->source, span));
            return false;
        }
    }
    return true;
}

const Symbol *reading_relation(Reading *reading, const char *index) {
    const bool plain = reading->options.syntax == SYNTAX_SOFIA && strcmp(index, "0") == 0;
    if (strcmp(index, "forall") == 0 || strcmp(index, "exists") == 0) {
        index = "U";
    }
    return symbol_new(reading->source.store, SORT_RELATION, plain ? "" : index);
}

unsigned box_letter_bit(char letter) {
    static const char boxes[] = "GHLK";
    return letter && strchr(boxes, letter) ? 1U << (unsigned)(strchr(boxes, letter) - boxes) : 0;
}

static Writing writing_of(char letter) {
    switch (letter) {
    case 'K': return WRITTEN_K;
    case 'L': return WRITTEN_L;
    case 'M': return WRITTEN_M;
    default: return WRITTEN_TENSE;
    }
}

Modality reading_letter(Reading *reading, char letter, const char *index) {
    return (Modality){.kind = box_letter_bit(letter) ? F_BOX : F_DIAMOND,
                      .relation = reading_relation(reading, index),
                      .place = letter == 'H' || letter == 'P',
                      .times = 1,
                      .style = writing_of(letter)};
}

bool reading_modality(Reading *reading, Span span, Modality *modality) {
    const char *at = reading->source.text.plain + span.start;
    const char *index = "";
    *modality = (Modality){
        .kind = *at == '[' || *at == '#' ? F_BOX : F_DIAMOND, .times = 1, .style = WRITTEN_SYMBOL};
    bool strict = false;
    if (*at == '[' || *at == '<') {
        const char *close = at + strcspn(at, "]>");
        const char *mark = at + strcspn(at, "^]>");
        const size_t length = strcspn(at + 1, "&!^]>");
        index = source_name(&reading->source, at + 1, length);
        strict = at[1 + length] == '!';
        modality->with_present = at[1 + length] == '&';
        if (mark < close) {
            Superscript script;
            read_superscript(mark, close, &script);
            modality->bare_converse = script.minus || !script.numbered;
            modality->place = script.numbered ? script.number : 1;
            if (script.numbered && (script.number == 0 || (script.minus && script.number > 1))) {
                source_refuse(&reading->source, span,
                              "%s names no converse. Write [a^], or [f^2](p, q).",
                              source_quote(&reading->source, span));
                return false;
            }
        }
        at = close;
    }
    if (!read_decorations(reading, span, at + 1, &index, modality)) {
        return false;
    }
    const unsigned letter =
        reading->source.text.plain[span.start] == '<' && !is_letter(index[*index != '\0'])
            ? box_letter_bit(*index)
            : 0;
    reading->angled_letters |= letter;
    if (letter && reading->angled_duals) {
        const Modality box = reading_letter(reading, *index, "");
        modality->place = modality->place != box.place;
        modality->style = box.style;
        index += 1 + (index[1] == '_');
    }
    modality->relation = reading_relation(reading, index);
    if (strict) {
        modality->relation = relation_without_loops(reading->source.store, modality->relation);
    }
    reading_note_notation(reading, span, *modality);
    return true;
}

static const char *misfit(Reading *reading, Modality modality, size_t count) {
    if (count > 1 && modality.bare_converse) {
        return "has several arguments, so say which place is swapped, as in <f^2>(p, q)";
    }
    if (count > 1 && modality.times != 1) {
        return "has several arguments, so it cannot be repeated. For a converse write <f^2>(p, q)";
    }
    if (count > 1 && (modality.with_present || modality.relation->with_loops)) {
        return "takes one argument";
    }
    if (modality.place > count) {
        return "swaps a place that it does not have. To repeat a modality write [a]^2 p";
    }
    if (!signature_add(&reading->source.store->arena, &reading->signature,
                       (Relation){modality.relation, count + 1})) {
        return symbol_is_universal(modality.relation)
                   ? "is the universal modality, which takes one argument"
                   : "has a different number of arguments elsewhere. Give one of the two "
                     "another index";
    }
    return NULL;
}

const Formula *reading_apply(Reading *reading, Span span, Modality modality, Formulas arguments) {
    const char *fault = misfit(reading, modality, arguments.count);
    if (fault) {
        source_refuse(&reading->source, span, "%s %s.", source_quote(&reading->source, span),
                      fault);
        return NULL;
    }
    Store *store = reading->source.store;
    const size_t place = symbol_is_universal(relation_of(modality.relation)) ? 0 : modality.place;
    for (size_t n = 0; n < modality.times; n++) {
        const Formula *modal = formula_node(store, modality.kind, modality.relation, place,
                                            arguments.items, arguments.count);
        if (modality.with_present) {
            modal = formula_binary(store, modality.kind == F_BOX ? F_AND : F_OR, arguments.items[0],
                                   modal);
        }
        arguments.items[0] = modal;
    }
    return arguments.items[0];
}
