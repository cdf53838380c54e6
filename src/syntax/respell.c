#include "syntax/respell.h"

#include "base/tuning.h"
#include "base/utf8.h"
#include "base/vector.h"
#include "syntax/spelling.h"

typedef struct {
    Arena *arena;
    const char *text;
    size_t at;
    Text plain;
    VEC(size_t) origins;
    VEC(bool) braces;            /* for each open brace, whether it is kept */
    VEC(const Spelling *) greek; /* the rows used so far */
    const char *refusal;         /* why the present symbol is not read, if it is in the table */
    bool after_font;
    bool had_latex, has_backslash;
    SpellingKind script; /* the sub- or superscript that is open, else SPELT_SYMBOL */
} Respelling;

static void emit(Respelling *work, const char *plain) {
    for (; *plain; plain++) {
        text_char(&work->plain, *plain);
        VEC_PUSH(work->arena, work->origins, work->at);
    }
}

static void enter_script(Respelling *work, SpellingKind kind) {
    kind = kind == SPELT_BELOW || kind == SPELT_ABOVE ? kind : SPELT_SYMBOL;
    if (kind != work->script && work->script != SPELT_SYMBOL) {
        text_char(&work->plain, '}');
        const size_t last = work->origins.items[work->origins.count - 1];
        VEC_PUSH(work->arena, work->origins, last);
    }
    if (kind != work->script && kind != SPELT_SYMBOL) {
        emit(work, kind == SPELT_BELOW ? "_{" : "^{");
    }
    work->script = kind;
}

/* Italic, bold and full-width letters are the ordinary ones. */
static uint32_t unstyled(uint32_t code) {
    static const uint32_t greek[] = {0x3F5, 0x3D1, 0x3BA, 0x3D5, 0x3F1, 0x3C0};
    if (code >= 0x1D400 && code < 0x1D6A4) {
        const uint32_t letter = (code - 0x1D400) % 52;
        return letter < 26 ? 'A' + letter : 'a' + letter - 26;
    }
    if (code >= 0x1D6A8 && code < 0x1D7CA) {
        const uint32_t letter = (code - 0x1D6A8) % 58;
        if (letter >= 52) {
            return greek[letter - 52];
        }
        return letter < 26 ? 0x391 + letter : 0x3B1 + letter - 26;
    }
    if (code >= 0x1D7CE && code < 0x1D800) {
        return '0' + (code - 0x1D7CE) % 10;
    }
    return code > 0xFF00 && code < 0xFF5F ? code - 0xFF00 + ' ' : code;
}

static bool is_space(uint32_t code) {
    return code == '$' || is_wide_space(code);
}

static bool is_invisible(uint32_t code) {
    return (code >= 0x200B && code <= 0x200F) || (code >= 0x2060 && code <= 0x2063) ||
           code == 0xFE0E || code == 0xFE0F || code == 0xFEFF || code == 0xAD;
}

static size_t symbol_length(const char *at) {
    if (at[0] != '\\' || !at[1]) {
        return utf8_decode(at).length;
    }
    return 1 + (is_letter(at[1]) ? count_while(at + 1, is_letter) : utf8_decode(at + 1).length);
}

static bool is_font(const char *at) {
    const Spelling *spelling = *at == '\\' ? spelling_of_symbol(at, symbol_length(at)) : NULL;
    return spelling && spelling->kind == SPELT_FONT;
}

static bool is_infix(const char *plain) {
    return strspn(plain, "&|") || starts_with(plain, "->") || starts_with(plain, "<->");
}

static bool is_infix_symbol(const char *at) {
    const Spelling *spelling = spelling_of_symbol(at, symbol_length(at));
    return spelling && is_infix(skip_blanks(spelling->plain));
}

/* Braces round more than a name may be doing the work of brackets. */
static bool closes_after_a_name(const char *inside) {
    const size_t span = strcspn(inside, "{}&|>~ ");
    for (size_t n = 1; n < span; n++) {
        if (inside[n] == '\\' || is_infix_symbol(inside + n)) {
            return false;
        }
    }
    return *skip_blanks(inside + span) == '}';
}

/* The braces of \mathbf{i} and {\sf U} only carry a font; those of a subscript stay. */
static void copy_ascii(Respelling *work, char byte) {
    bool keep = true;
    if (byte == '{') {
        const char *inside = skip_blanks(work->text + work->at + 1);
        const bool in_script = work->at && strchr("_^", work->text[work->at - 1]);
        if (work->after_font) {
            keep = !closes_after_a_name(inside);
        } else if (!in_script && is_font(inside)) {
            keep = !closes_after_a_name(skip_blanks(inside + symbol_length(inside)));
        }
        VEC_PUSH(work->arena, work->braces, keep);
    } else if (byte == '}' && work->braces.count) {
        keep = work->braces.items[--work->braces.count];
    }
    if (keep && !(work->after_font && is_blank(byte))) {
        emit(work, (char[]){byte, '\0'});
    }
    work->after_font &= is_blank(byte);
}

static void copy_spelling(Respelling *work, const Spelling *spelling, const char *next) {
    const bool in_script = work->plain.length && work->plain.bytes[work->plain.length - 1] == '_';
    emit(work, spelling->kind == SPELT_GREEK && !in_script ? " " : "");
    emit(work, spelling->plain);
    emit(work, spelling->kind == SPELT_GREEK && is_letter(*next) ? " " : "");
    work->after_font = spelling->kind == SPELT_FONT;
}

/* φ and ϕ have one name here, but a formula that has both means two variables. */
static bool is_second_shape(Respelling *work, const Spelling *letter) {
    for (size_t n = 0; n < work->greek.count; n++) {
        if (strcmp(work->greek.items[n]->plain, letter->plain) == 0) {
            return work->greek.items[n] != letter;
        }
    }
    VEC_PUSH(work->arena, work->greek, letter);
    return false;
}

/* K̂ is M, and ◇≠ is <!>. Returns the number of bytes taken. */
static size_t respell_compound(Respelling *work) {
    static const char *const forms[][2] = {{"\\hat{K}", " M"},
                                           {"\\widehat{K}", " M"},
                                           {"\\hat K", " M"},
                                           {"\\widehat K", " M"},
                                           {"K\u0302", " M"},
                                           {"◇≠", " <!>"},
                                           {"□≠", " [!]"},
                                           {"\\Diamond ^{\\neq}", " <!>"},
                                           {"\\Box ^{\\neq}", " [!]"},
                                           {"\\Diamond^{\\neq}", " <!>"},
                                           {"\\Box^{\\neq}", " [!]"}};
    const char *at = work->text + work->at;
    for (size_t n = 0; n < COUNT_OF(forms); n++) {
        if (*at == *forms[n][0] && starts_with(at, forms[n][0])) {
            enter_script(work, SPELT_SYMBOL);
            emit(work, forms[n][1]);
            return strlen(forms[n][0]);
        }
    }
    return 0;
}

/* In LaTeX an & at an end, or beside a connective, only aligns. */
static bool is_alignment(const Respelling *work) {
    const char *next = work->text + work->at + 1;
    next += strspn(next, " \t&");
    size_t end = work->plain.length;
    while (end && is_blank(work->plain.bytes[end - 1])) {
        end--;
    }
    const char *last = end ? work->plain.bytes + end - 1 : "";
    const bool after_arrow = end > 1 && starts_with(last - 1, "->");
    return !*next || starts_with(next, "\\\\") || !end || strspn(last, "&|") || after_arrow ||
           (*next == '\\' && is_infix_symbol(next));
}

/* The number of bytes taken, or 0 for a symbol that is not read. */
static size_t respell_symbol(Respelling *work) {
    const char *at = work->text + work->at;
    const size_t compound = respell_compound(work);
    if (compound) {
        return compound;
    }
    if (*at == '&' && work->has_backslash && is_alignment(work)) {
        enter_script(work, SPELT_SYMBOL);
        emit(work, " ");
        return 1;
    }
    if (*at == '\\' && (!at[1] || is_blank(at[1]))) {
        enter_script(work, SPELT_SYMBOL);
        emit(work, " ");
        return 1;
    }
    if (starts_with(at, "/\\") || starts_with(at, "\\/")) {
        enter_script(work, SPELT_SYMBOL);
        emit(work, at[0] == '/' ? " & " : " | ");
        return 2;
    }
    const size_t length = symbol_length(at);
    const uint32_t code = unstyled(utf8_decode(at).code);
    if (is_invisible(code)) {
        return length;
    }
    if (is_space(code) || (code < 0x7F && code != '\\' && (code >= ' ' || is_blank(*at)))) {
        enter_script(work, SPELT_SYMBOL);
        copy_ascii(work, (char)(is_space(code) ? ' ' : code));
        return length;
    }
    char bytes[4];
    const Spelling *spelling = *at == '\\' ? spelling_of_symbol(at, length)
                                           : spelling_of_symbol(bytes, utf8_encode(code, bytes));
    if (!spelling) {
        return 0;
    }
    if (spelling->kind == SPELT_UNCLEAR) {
        work->refusal = spelling->plain;
        return 0;
    }
    if (spelling->kind == SPELT_GREEK && is_second_shape(work, spelling)) {
        work->refusal =
            "is another shape of a letter that is used already. Use one shape, or another letter";
        return 0;
    }
    work->had_latex |= *at == '\\';
    enter_script(work, spelling->kind);
    copy_spelling(work, spelling, at + length);
    /* In TeX a subscript without braces is one character: \Box_ap is [a]p. */
    const char *next = at + length;
    if (*at == '\\' && spelling->kind == SPELT_SYMBOL && next[0] == '_' && is_letter(next[1]) &&
        is_letter(next[2])) {
        emit(work, (char[]){'_', next[1], ' ', '\0'});
        return length + 2;
    }
    return length;
}

static const char *unknown_symbol(Arena *arena, const char *at, size_t length) {
    const Character character = utf8_decode(at);
    const int shown = (int)(length < QUOTE_MOST_BYTES ? length : QUOTE_MOST_BYTES);
    if (*at == '\\') {
        return format_string(arena,
                             "The LaTeX command %.*s is not known. Write the macro out, with "
                             "\\Box, \\Diamond, \\neg, \\land, \\lor and \\to.",
                             shown, at);
    }
    if (!character.valid) {
        return "This byte is not UTF-8 text. Retype the symbol, or use the ASCII spelling.";
    }
    if (character.code < 0xA0) {
        return format_string(arena, "The control character U+%04X cannot be part of a formula.",
                             (unsigned)character.code);
    }
    return format_string(arena,
                         "The symbol %.*s (U+%04X) is not known. 'help syntax' lists the "
                         "connectives; names use Latin or Greek letters.",
                         shown, at, (unsigned)character.code);
}

/* Between two pieces of mathematics, "or" joins claims about formulas rather than the formulas. */
static bool find_prose(const char *text, Problem *problem) {
    bool inside = false;
    for (const char *at = text; *at; at++) {
        const bool closes = inside && (*at == '$' || starts_with(at, "\\)"));
        inside = *at == '$' ? !inside : (inside && !closes) || starts_with(at, "\\(");
        const char *word =
            closes ? at + 1 + (*at == '\\') + strspn(at + 1 + (*at == '\\'), " \t,;") : "";
        const size_t length = count_while(word, is_letter);
        if (length > 1 && spelling_of_word(word, length) && strpbrk(word, "$\\")) {
            *problem =
                (Problem){"This word stands between two formulas, so it is prose. Give one formula "
                          "at a time, or put a connective such as \\lor inside the dollars.",
                          (size_t)(word - text), length};
            return true;
        }
        at += starts_with(at, "$$");
    }
    return false;
}

static bool is_plain(const char *text, size_t length) {
    for (size_t n = 0; n < length; n++) {
        if (text[n] < ' ' || text[n] > '~' || text[n] == '\\' || text[n] == '$') {
            return false;
        }
    }
    return !starts_with(text, "<math>");
}

/* Wikipedia's wrappers round a whole formula. Moves both ends inside one, if it is there. */
static void unwrap(const char *text, size_t *start, size_t *end) {
    const char *first = skip_blanks(text);
    const char *close = NULL;
    size_t opening = 0;
    size_t closing = 1;
    if (starts_with(first, "<math>")) {
        opening = strlen("<math>");
        closing = strlen("</math>");
        close = strstr(first, "</math>");
    } else if (starts_with(first, "{\\displaystyle") || starts_with(first, "{\\textstyle")) {
        opening = 1;
        close = closing_brace(first);
    }
    if (close && !close[closing + strspn(close + closing, " \t.,")]) {
        *start = (size_t)(first - text) + opening;
        *end = (size_t)(close - text);
    }
}

const char *closing_brace(const char *open) {
    if (*open != '{') {
        return NULL;
    }
    size_t depth = 0;
    for (const char *at = open; *at; at++) {
        depth += (size_t)(*at == '{') - (size_t)(*at == '}');
        if (depth == 0) {
            return at;
        }
    }
    return NULL;
}

bool respell(Arena *arena, const char *text, Respelt *respelt, Problem *problem) {
    size_t length = strlen(text);
    if (length > MAX_LINE_BYTES) {
        budget_exceed(arena->budget, LIMIT_LINE);
    }
    *respelt = (Respelt){.original = text, .plain = text, .length = length};
    if (is_plain(text, length)) {
        return true;
    }
    if (find_prose(text, problem)) {
        return false;
    }
    Respelling work = {.arena = arena,
                       .text = text,
                       .plain = text_new(arena),
                       .has_backslash =
                           strchr(text, '\\') && !strstr(text, "/\\") && !strstr(text, "\\/")};
    unwrap(text, &work.at, &length);
    while (work.at < length) {
        budget_poll(arena->budget);
        const size_t taken = respell_symbol(&work);
        if (!taken) {
            const size_t span = symbol_length(text + work.at);
            const char *message = work.refusal ? format_string(arena, "%.*s %s.", (int)span,
                                                               text + work.at, work.refusal)
                                               : unknown_symbol(arena, text + work.at, span);
            *problem = (Problem){message, work.at, span};
            return false;
        }
        work.at += taken;
    }
    enter_script(&work, SPELT_SYMBOL);
    VEC_PUSH(arena, work.origins, work.at);
    *respelt = (Respelt){text, text_string(&work.plain), work.plain.length, work.origins.items,
                         work.had_latex};
    return true;
}

Problem respelt_problem(const Respelt *respelt, size_t start, size_t end, const char *message) {
    if (respelt->origins) {
        const size_t last = respelt->origins[end > start ? end - 1 : start];
        const size_t stop = end > start ? last + symbol_length(respelt->original + last) : last;
        start = respelt->origins[start];
        end = stop;
    }
    return (Problem){message, start, end - start};
}

const char *respelt_quote(Arena *arena, const Respelt *respelt, size_t start, size_t end) {
    const Problem span = respelt_problem(respelt, start, end, NULL);
    const char *from = respelt->original + span.offset;
    size_t length = 0;
    while (length < span.length && length < QUOTE_MOST_BYTES) {
        length += utf8_decode(from + length).length;
    }
    return format_string(arena, "%.*s%s", (int)length, from, length < span.length ? "..." : "");
}
