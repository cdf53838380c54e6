#include "modal/notation.h"

#include "base/utf8.h"
#include "modal/spelling.h"

const Glyphs *glyphs_of(Notation notation) {
    // clang-format off
    static const Glyphs rows[] = {
        [NOTATION_ASCII] = {
            "true", "false", "~", " & ", " | ", " -> ", " <-> ",
            "[]", "<>", "<", ">", NULL, "mu ", "nu ", ", ",
            "forall ", "exists ", " != "},
        [NOTATION_UNICODE] = {
            "⊤", "⊥", "¬", " ∧ ", " ∨ ", " → ", " ↔ ",
            "□", "◇", "⟨", "⟩", "⁻¹", "μ", "ν", ", ",
            "∀", "∃", " ≠ "},
        [NOTATION_LATEX] = {
            "\\top ", "\\bot ", "\\neg ", " \\land ", " \\lor ", " \\to ", " \\leftrightarrow ",
            "\\Box ", "\\Diamond ", "\\langle ", "\\rangle ", "^{-1}", "\\mu ", "\\nu ", ", ",
            "\\forall ", "\\exists ", " \\neq "},
    };
    // clang-format on
    return &rows[notation];
}

static void latex_stem(Text *out, const Symbol *symbol, size_t length) {
    const char *font = NULL;
    if (symbol->sort == SORT_NOMINAL) {
        font = "\\mathbf{";
    } else if (symbol->sort == SORT_RELATION && symbol_is_universal(symbol)) {
        font = "\\mathsf{";
    } else if (length > 1) {
        font = "\\mathit{";
    }
    text_add(out, font ? font : "");
    for (size_t n = 0; n < length; n++) {
        text_add(out, symbol->name[n] == '_' ? "\\" : "");
        text_char(out, symbol->name[n]);
    }
    text_add(out, font ? "}" : "");
}

void notation_name(Text *out, Notation notation, const Symbol *symbol) {
    const char *name = symbol->name;
    if (notation == NOTATION_ASCII) {
        text_add(out, name);
        return;
    }
    /* A name is a stem, then digits, then primes. */
    const size_t primes = strcspn(name, "'");
    size_t stem = primes;
    while (stem > 0 && is_digit(name[stem - 1])) {
        stem--;
    }
    stem = stem ? stem : primes;
    const char *greek = spelling_greek(name, stem);
    if (notation == NOTATION_UNICODE) {
        text_append(out, greek ? greek : "", greek ? utf8_decode(greek).length : 0);
        text_add(out, greek ? name + stem : name);
        return;
    }
    if (greek) {
        text_format(out, "\\%s%.*s ", starts_with(name, "phi") ? "var" : "", (int)stem, name);
    } else {
        latex_stem(out, symbol, stem);
    }
    if (stem < primes) {
        text_format(out, "_{%.*s}", (int)(primes - stem), name + stem);
    }
    text_add(out, name + primes);
}
