#include "explain/page.h"

#include "base/utf8.h"

enum { NARROWEST = 24, MOST_PAGE_BYTES = 8 * MAX_SYMBOLS };

static const char *const PLAIN = "\033[0m";
static const char *const MARKED = "\033[1;4;31m";

Page page_new(Store *store, Style style) {
    return (Page){store, &store->arena, style, text_new(&store->arena)};
}

static const char *ascii_for(const char *at, size_t *length) {
    // clang-format off
    static const char *const table[][2] = {
        {"□-rule", "box rule"}, {"◇-rule", "diamond rule"}, {"∧-rule", "and-rule"},
        {"∨-rule", "or-rule"}, {"□≠", "[!]"}, {"◇≠", "<!>"}, {"□⁻¹", "[^]"}, {"◇⁻¹", "<^>"}, {"□", "[]"}, {"◇", "<>"},
        {"¬", "~"}, {"∧", "&"}, {"∨", "|"}, {"→", "->"}, {"↔", "<->"}, {"←", "<-"},
        {"⊤", "true"}, {"⊥", "false"}, {"⟨", "<"}, {"⟩", ">"}, {"⟹", "==>"}, {"‖", "||"},
        {"∀", "forall "}, {"∃", "exists "}, {"μ", "mu "}, {"ν", "nu "}, {"α", "A"}, {"β", "B"},
        {"γ", "C"}, {"δ", "D"}, {"ε", "E"}, {"θ", "C"}, {"₁", "1"}, {"ₙ", "n"}, {"…", "..."},
        {"–", "-"}, {"·", "-"}, {"ö", "oe"}, {"φ", "A"}, {"ψ", "B"}, {"≠", "!="}, {"‾", "^"},
    };
    // clang-format on
    for (size_t n = 0; n < COUNT_OF(table); n++) {
        if (starts_with(at, table[n][0])) {
            *length = strlen(table[n][0]);
            return table[n][1];
        }
    }
    return NULL;
}

const char *page_words(const Page *page, const char *words) {
    if (page->style.notation != NOTATION_ASCII) {
        return words;
    }
    Text out = text_new(page->arena);
    for (size_t length = 1; *words; words += length) {
        length = 1;
        const char *ascii = (unsigned char)*words >= 0xC0 ? ascii_for(words, &length) : NULL;
        if (ascii) {
            text_add(&out, ascii);
        } else {
            text_char(&out, *words);
        }
    }
    return text_string(&out);
}

const char *page_math(const Page *page, const char *formula) {
    return page->style.notation == NOTATION_LATEX ? format_string(page->arena, "$%s$", formula)
                                                  : formula;
}

const char *page_prose(const Page *page, const char *words) {
    Text out = text_new(page->arena);
    for (; *words; words++) {
        text_add(&out, page->style.notation == NOTATION_LATEX && *words == '_' ? "\\" : "");
        text_char(&out, *words);
    }
    return text_string(&out);
}

const char *page_literal(const Page *page, const char *typed) {
    return page->style.notation == NOTATION_LATEX
               ? format_string(page->arena, "\\texttt{%s}", page_prose(page, typed))
               : typed;
}

static bool is_coloured(Ink ink) {
    return ink == INK_COLOUR || ink == INK_FLOWING;
}

const char *page_toned(const Page *page, Tone tone, const char *words) {
    static const char *const codes[] = {[TONE_FAINT] = "\033[2m",
                                        [TONE_STRONG] = "\033[1m",
                                        [TONE_GOOD] = "\033[1;32m",
                                        [TONE_BAD] = "\033[1;31m"};
    if (!is_coloured(page->style.ink) || tone == TONE_PLAIN || !*words) {
        return words;
    }
    return format_string(page->arena, "%s%s%s", codes[tone], words, PLAIN);
}

const char *page_padded(const Page *page, const char *words, size_t width) {
    Text out = text_new(page->arena);
    text_add(&out, page_words(page, words));
    const size_t used = utf8_width(out.bytes, out.length);
    text_repeat(&out, " ", used < width ? width - used : 0);
    return text_string(&out);
}

static bool starts_connective(const char *at) {
    static const char *const connectives[] = {"∧", "∨", "→", "↔", "&", "|", "->", "<->"};
    for (size_t n = 0; n < COUNT_OF(connectives); n++) {
        if (starts_with(at, connectives[n])) {
            return true;
        }
    }
    return false;
}

static size_t glyph_length(const char *at) {
    return *at == '\033' ? strcspn(at, "m") + (strchr(at, 'm') != NULL) : utf8_decode(at).length;
}

/* The bytes of `body` that go on a line of so many columns. */
static size_t line_length(const char *body, size_t room, bool is_formula) {
    size_t best = 0;
    long best_rank = 0;
    long depth = 0;
    size_t at = 0;
    for (size_t used = 0; body[at]; at += glyph_length(body + at)) {
        if (used > room && best) {
            break;
        }
        depth += (body[at] == '(') - (body[at] == ')');
        /* A shallow connective is worth a shorter line, but not a nearly empty one. */
        const bool joint = is_formula && starts_connective(body + at + 1) && used >= room / 5;
        const long rank = joint ? 2L * MAX_NESTING - depth : 0;
        if (body[at] == ' ' && rank >= best_rank) {
            best = at;
            best_rank = rank;
        }
        used += utf8_width(body + at, glyph_length(body + at));
    }
    return body[at] || (best && utf8_width(body, at) > room) ? best : at;
}

/* `marking` says whether a marked subformula is open, before and after. */
static void put_line(Page *page, const char *lead, const char *body, size_t length, bool *marking) {
    Text *out = &page->text;
    const Ink ink = page->style.ink;
    Text underline = text_new(page->arena);
    size_t blanks = utf8_width(lead, strlen(lead));
    text_add(out, lead);
    text_add(out, *marking && is_coloured(ink) ? MARKED : "");
    for (size_t at = 0; at < length; at += glyph_length(body + at)) {
        if (body[at] == *MARK_START || body[at] == *MARK_END) {
            *marking = body[at] == *MARK_START;
            if (is_coloured(ink)) {
                text_add(out, *marking ? MARKED : PLAIN);
            }
            continue;
        }
        const size_t width = utf8_width(body + at, glyph_length(body + at));
        text_append(out, body + at, glyph_length(body + at));
        if (*marking && ink == INK_PLAIN) {
            text_repeat(&underline, " ", blanks);
            text_repeat(&underline, page->style.notation == NOTATION_ASCII ? "^" : "‾", width);
        }
        blanks = *marking ? 0 : blanks + width;
    }
    text_add(out, *marking && is_coloured(ink) ? PLAIN : "");
    while (out->length && out->bytes[out->length - 1] == ' ') {
        out->length--;
    }
    text_char(out, '\n');
    text_add(out, text_string(&underline));
    text_add(out, underline.length ? "\n" : "");
    budget_poll(page->arena->budget);
    if (out->length > MOST_PAGE_BYTES) {
        budget_exceed(page->arena->budget, LIMIT_SYMBOLS);
    }
}

void page_hang(Page *page, const char *lead, const char *body, bool is_formula) {
    if (page->style.ink == INK_NONE) {
        return;
    }
    lead = page_words(page, lead);
    body = page_words(page, body);
    if (page->style.ink == INK_FLOWING) {
        lead = format_string(page->arena, "%s%s", lead, is_formula ? FLOW_FORMULA : FLOW_PROSE);
    }
    const size_t indent = utf8_width(lead, strlen(lead));
    const size_t width = page->style.width;
    const size_t room = width > indent + NARROWEST ? width - indent - 1 : NARROWEST;
    bool marking = false;
    do {
        const size_t length = width ? line_length(body, room, is_formula) : strlen(body);
        put_line(page, lead, body, length, &marking);
        body += length + strspn(body + length, " ");
        lead = *body ? page_padded(page, "", indent) : "";
    } while (*body);
}

static const char *label_lead(const Page *page, const char *label) {
    return page_padded(page, page_toned(page, TONE_FAINT, label), LABEL_WIDTH);
}

void page_say(Page *page, const char *format, ...) {
    Text body = text_new(page->arena);
    TEXT_FORMAT_ARGUMENTS(&body, format);
    page_hang(page, "", text_string(&body), false);
}

void page_note(Page *page, const char *label, const char *format, ...) {
    Text body = text_new(page->arena);
    TEXT_FORMAT_ARGUMENTS(&body, format);
    page_hang(page, label_lead(page, label), text_string(&body), false);
}

void page_verbatim(Page *page, const char *format, ...) {
    TEXT_FORMAT_ARGUMENTS(&page->text, format);
    text_char(&page->text, '\n');
}

void page_display(Page *page, const char *label, const char *formula) {
    page_hang(page, label_lead(page, label), formula, true);
}

void page_own_words(Page *page, const char *label, const char *words) {
    if (page->style.ink != INK_NONE) {
        page_verbatim(page, "%s%s", label_lead(page, label), words);
    }
}

void page_blank(Page *page) {
    text_char(&page->text, '\n');
}

const char *page_symbol(const Page *page, const Symbol *symbol) {
    Text out = text_new(page->arena);
    notation_name(&out, page->style.notation, symbol);
    return text_string(&out);
}

const char *page_symbols(const Page *page, Symbols symbols) {
    Text out = text_new(page->arena);
    for (size_t n = 0; n < symbols.count; n++) {
        text_add(&out, list_separator(n, symbols.count));
        notation_name(&out, page->style.notation, symbols.items[n]);
    }
    return text_string(&out);
}
