#include "question/turnstile.h"

#include "base/utf8.h"
#include "names/vocabulary.h"
#include "syntax/respell.h"

static size_t length_among(const char *at, const char *const *signs, size_t count) {
    for (size_t n = 0; n < count; n++) {
        if (*at != *signs[n] || !starts_with(at, signs[n])) {
            continue;
        }
        const size_t length = strlen(signs[n]);
        return *at == '\\' && is_letter(at[length]) ? 0 : length;
    }
    return 0;
}

static size_t sign_length(const char *at) {
    static const char *const signs[] = {"⊢",  "⊨",       "⊧",        "⊩",       "||-",    "|-",
                                        "|=", "\\vdash", "\\models", "\\vDash", "\\Vdash"};
    return length_among(at, signs, COUNT_OF(signs));
}

/* A turnstile with a stroke through it. */
static size_t denial_length(const char *at) {
    static const char *const signs[] = {"⊬",   "⊭",        "⊮",        "|/-",
                                        "|/=", "\\nvdash", "\\nvDash", "\\nVdash"};
    static const char stroke[] = "\xCC\xB8"; /* U+0338 combines with the sign before it */
    const char *sign = starts_with(at, "\\not") ? skip_blanks(at + strlen("\\not")) : at;
    const size_t plain = sign_length(sign);
    if (!plain) {
        return length_among(at, signs, COUNT_OF(signs));
    }
    if (sign > at) {
        return (size_t)(sign - at) + plain;
    }
    return starts_with(at + plain, stroke) ? plain + strlen(stroke) : 0;
}

/* In p|-q the dash could be a negation. */
static bool may_be_disjunction(const char *text, const char *at, size_t length) {
    const bool first = text + strspn(text, " \t$") == at;
    return *at == '|' && at[length - 1] == '-' && !first && !strspn(at + length, " \t_");
}

static bool is_lowered(uint32_t code) {
    return (code >= 0x2080 && code <= 0x209C) || (code >= 0x1D62 && code <= 0x1D65);
}

static bool is_name_byte(char c) {
    return is_alphanumeric(c) || c == '.';
}

static const char *subscript_end(const char *sign_end) {
    const char *at = sign_end;
    while (*at && is_lowered(utf8_decode(at).code)) {
        at += utf8_decode(at).length;
    }
    if (at > sign_end || *skip_blanks(at) != '_') {
        return at;
    }
    at = skip_blanks(skip_blanks(at) + 1);
    if (*at == '\\') {
        at = skip_blanks(at + 1 + count_while(at + 1, is_letter));
    }
    const char *close = closing_brace(at);
    return close ? close + 1 : at + count_while(at, is_name_byte);
}

Turnstile turnstile_find(const char *text) {
    long depth = 0;
    for (const char *at = text; *at; at++) {
        if (starts_with(at, "\\(") || starts_with(at, "\\)") || starts_with(at, "\\\\")) {
            at++;
            continue;
        }
        depth += (*at == '(') - (*at == ')');
        if (depth > 0 || !strchr("|\\\xE2", *at)) { /* the first bytes of the signs */
            continue;
        }
        const size_t denial = denial_length(at);
        const size_t length = denial ? denial : sign_length(at);
        if (length && !may_be_disjunction(text, at, length)) {
            const size_t start = (size_t)(at - text);
            return (Turnstile){.start = start,
                               .end = start + length,
                               .after = (size_t)(subscript_end(at + length) - text),
                               .denied = denial > 0};
        }
    }
    return (Turnstile){0};
}

const char *class_spelling(Arena *arena, const char *start, const char *end) {
    const char *text = arena_string(arena, start, (size_t)(end - start));
    Respelt respelt;
    Problem problem;
    if (respell(arena, text, &respelt, &problem)) {
        text = respelt.plain;
    }
    Text name = text_new(arena);
    for (const char *at = text + strspn(text, " \t_{"); *at; at++) {
        const bool lowers_number = *at == '_' && at > text && strchr("KS", at[-1]);
        if (*at != '{' && *at != '}' && !lowers_number) {
            text_char(&name, *at);
        }
    }
    while (name.length && is_blank(name.bytes[name.length - 1])) {
        name.length--;
    }
    /* Unicode has no lowered capitals. */
    if (name.length == 1 && is_lowered(utf8_decode(start).code) && strchr("kt", *name.bytes)) {
        return *name.bytes == 'k' ? "K" : "T";
    }
    return name.length ? arena_string(arena, name.bytes, name.length) : "";
}

bool is_void(Arena *arena, const char *start, const char *end) {
    return !*class_spelling(arena, start, end);
}

const char *without_turnstile(Arena *arena, const char *text) {
    const Turnstile sign = turnstile_find(text);
    if (!sign.end || sign.denied || sign.after > sign.end ||
        !is_void(arena, text, text + sign.start)) {
        return text;
    }
    char *copy = arena_string(arena, text, strlen(text));
    memset(copy + sign.start, ' ', sign.end - sign.start);
    return copy;
}

const char *class_named_at(Store *store, const char *start, const char *end) {
    const char *name = class_spelling(&store->arena, start, end);
    Assumption part;
    /* A small letter with a number, such as s4, is a variable. */
    const bool is_name = is_upper(*name) || count_while(name, is_letter) > 3;
    return is_name && vocabulary_look_up(store, name, symbol_new(store, SORT_RELATION, ""), &part)
               ? name
               : NULL;
}
