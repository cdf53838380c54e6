#include "modal/notation.h"

#include "base/utf8.h"

const Glyphs *glyphs_of(Notation notation) {
    // clang-format off
    static const Glyphs rows[] = {
        [NOTATION_ASCII] = {
            "true", "false", "~", " & ", " | ", " -> ", " <-> ",
            "[]", "<>", "<", ">", NULL, "mu ", "nu ", ", ",
            "forall ", "exists ", " != ", NULL},
        [NOTATION_UNICODE] = {
            "⊤", "⊥", "¬", " ∧ ", " ∨ ", " → ", " ↔ ",
            "□", "◇", "⟨", "⟩", "⁻¹", "μ", "ν", ", ",
            "∀", "∃", " ≠ ", "≠"},
        [NOTATION_LATEX] = {
            "\\top ", "\\bot ", "\\neg ", " \\land ", " \\lor ", " \\to ", " \\leftrightarrow ",
            "\\Box ", "\\Diamond ", "\\langle ", "\\rangle ", "^{-1}", "\\mu ", "\\nu ", ", ",
            "\\forall ", "\\exists ", " \\neq ", "^{\\neq}"},
    };
    // clang-format on
    return &rows[notation];
}

static const char *const letters[][2] = {
    {"alpha", "α"},  {"beta", "β"},  {"gamma", "γ"}, {"delta", "δ"},   {"epsilon", "ε"},
    {"zeta", "ζ"},   {"eta", "η"},   {"theta", "θ"}, {"iota", "ι"},    {"kappa", "κ"},
    {"lambda", "λ"}, {"mu", "μ"},    {"nu", "ν"},    {"xi", "ξ"},      {"pi", "π"},
    {"rho", "ρ"},    {"sigma", "σ"}, {"tau", "τ"},   {"upsilon", "υ"}, {"phi", "φ"},
    {"chi", "χ"},    {"psi", "ψ"},   {"omega", "ω"}, {"Gamma", "Γ"},   {"Delta", "Δ"},
    {"Theta", "Θ"},  {"Sigma", "Σ"}, {"Phi", "Φ"},   {"Psi", "Ψ"},     {"Omega", "Ω"}};

const char *notation_greek_name(const char *letter, size_t length) {
    size_t n = 0;
    while (n + 1 < COUNT_OF(letters) && strncmp(letters[n][1], letter, length) != 0) {
        n++;
    }
    return letters[n][0];
}

const char *notation_greek(const char *name, size_t length) {
    if (length < 2) {
        return NULL;
    }
    for (size_t n = 0; n < COUNT_OF(letters); n++) {
        if (strncmp(letters[n][0], name, length) == 0 && !letters[n][0][length]) {
            return letters[n][1];
        }
    }
    return NULL;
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
    const char *greek = notation_greek(name, stem);
    if (notation == NOTATION_UNICODE) {
        text_add(out, greek ? greek : "");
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
