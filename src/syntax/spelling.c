#include "syntax/spelling.h"

#include "base/arena.h"
#include "base/text.h"

/* Connectives are padded with blanks so that neighbours never run together into another one. */
// clang-format off
static const Spelling spellings[] = {
    {SPELT_WORD, "true", "true top verum"},
    {SPELT_WORD, "false", "false bot bottom falsum"},
    {SPELT_WORD, "~", "not neg"},
    {SPELT_WORD, "&", "and"},
    {SPELT_WORD, "|", "or"},
    {SPELT_WORD, "->", "implies imp"},
    {SPELT_WORD, "<->", "iff equiv"},
    {SPELT_WORD, "[]", "box necessarily nec"},
    {SPELT_WORD, "<>", "diamond dia possibly poss"},
    {SPELT_WORD, "forall", "forall"},
    {SPELT_WORD, "exists", "exists"},

    {SPELT_SYMBOL, " true ", "⊤ ⟙ \\top \\true \\ltrue \\verum"},
    {SPELT_SYMBOL, " false ", "⊥ ⟂ ⟘ \\bot \\perp \\false \\lfalse \\falsum"},
    {SPELT_SYMBOL, " ~", "¬ ￢ ∼ ˜ ⌐ \\neg \\lnot \\sim \\thicksim \\textasciitilde"},
    {SPELT_SYMBOL, " & ", "∧ ⋀ ⋏ • ∙ · ⋅ \\cdot \\bullet \\land \\wedge \\& \\And \\curlywedge"},
    {SPELT_SYMBOL, " | ", "∨ ⋁ ⋎ ∣ \\lor \\vee \\curlyvee"},
    {SPELT_SYMBOL, " -> ", "→ ⟶ ⇒ ⟹ ⊃ 🡒 ➝ ➔ ➞ ⇾ ⭢ \\to \\rightarrow \\longrightarrow \\Rightarrow "
                           "\\Longrightarrow \\implies \\supset \\ra \\rarr \\rArr \\lif \\imp \\limp"},
    {SPELT_SYMBOL, " <-> ", "↔ ⟷ ⇔ ⟺ ≡ 🡘 ⭤ \\leftrightarrow \\longleftrightarrow \\Leftrightarrow "
                            "\\Longleftrightarrow \\iff \\equiv \\lra \\harr \\hArr \\liff"},
    {SPELT_SYMBOL, " ->> ", "⥽ \\strictif \\fishhookright"},
    {SPELT_SYMBOL, " <- ", "← ⟵ ⇐ \\leftarrow \\gets \\Leftarrow"},
    {SPELT_SYMBOL, " []", "□ ◻ ☐ ▢ ◽ ⬜ ▫ ⃞ \\Box \\box \\square \\nec \\necessarily \\medsquare"},
    {SPELT_SYMBOL, " <>", "◇ ◊ ♢ ⋄ ⬦ ⬨ \\Diamond \\diamond \\dia \\Dia \\lozenge \\diamondsuit "
                          "\\pos \\poss \\possibly \\meddiamond"},
    {SPELT_SYMBOL, " [^]", "■ ◼ ◾ ⬛ ▪ \\blacksquare"},
    {SPELT_SYMBOL, " <^>", "◆ ⧫ ⬥ ⬧ \\blacklozenge \\Diamondblack \\blackdiamond"},
    {SPELT_SYMBOL, " <", "⟨ 〈 〈 ‹ \\langle \\lang"},
    {SPELT_SYMBOL, ">", "⟩ 〉 〉 › \\rangle \\rang"},
    {SPELT_SYMBOL, "[", "\\lbrack \\lbrak"},
    {SPELT_SYMBOL, "]", "\\rbrack \\rbrak"},
    {SPELT_SYMBOL, "(", "\\lparen"},
    {SPELT_SYMBOL, ")", "\\rparen"},
    {SPELT_SYMBOL, "{", "\\{ \\lbrace"},
    {SPELT_SYMBOL, "}", "\\} \\rbrace"},
    {SPELT_SYMBOL, " [&]", "⊡ \\boxdot"},
    {SPELT_SYMBOL, " <&>", "⟐ \\Diamonddot \\diamonddot"},
    {SPELT_SYMBOL, " ` ", "∈ ∊ \\in"},
    {SPELT_SYMBOL, " !` ", "∉ \\notin"},
    {SPELT_SYMBOL, " `= ", "⊆ \\subseteq"},
    {SPELT_SYMBOL, " =` ", "⊇ \\supseteq"},
    {SPELT_SYMBOL, " < ", "≺ \\prec \\lt"},
    {SPELT_SYMBOL, " > ", "≻ \\succ \\gt"},
    {SPELT_SYMBOL, "{}", "∅ \\emptyset \\varnothing"},
    {SPELT_SYMBOL, ":", "\\colon"},
    {SPELT_SYMBOL, " forall ", "∀ \\forall"},
    {SPELT_SYMBOL, " exists ", "∃ \\exists"},
    {SPELT_SYMBOL, " != ", "≠ \\neq \\ne"},
    {SPELT_SYMBOL, "-", "− – — ‐ ‑"},
    {SPELT_SYMBOL, "*", "∗ \\ast"},
    {SPELT_SYMBOL, "'", "′ ’ ʹ \\prime"},
    {SPELT_SYMBOL, "''", "″"},
    {SPELT_SYMBOL, "_", "\\_"},
    {SPELT_SYMBOL, "h", "ℎ"},
    {SPELT_SYMBOL, " i", "\\nomi"},
    {SPELT_SYMBOL, " j", "\\nomj"},
    {SPELT_SYMBOL, " k", "\\nomk"},
    {SPELT_SYMBOL, " ", "\\, \\; \\: \\! \\> \\\\ \\quad \\qquad \\enspace \\thinspace \\space "
                        "\\( \\) \\[ \\] \\left \\right \\big \\Big \\bigg \\Bigg \\bigl \\bigr "
                        "\\Bigl \\Bigr \\biggl \\biggr \\Biggl \\Biggr \\mleft \\mright \\allowbreak"},

    {SPELT_UNCLEAR, "could be the diamond or its converse. Write <> or <^>", "♦"},
    {SPELT_UNCLEAR, "is what a copy from a PDF makes of a box or a diamond. Retype it as [] or <>", "✷ ✸"},
    {SPELT_UNCLEAR, "is not a connective. Write -> for an implication, and at most one turnstile, as in S4 |- []p -> p",
                    "⊢ ⊨ ⊩ ⊧ \\vdash \\models \\vDash \\Vdash"},
    {SPELT_UNCLEAR, "is not read. Write -> for an implication, or R(x,y) for a relation", "≤ ≥ ⪯ \\leq \\le \\preceq"},

    {SPELT_FONT, "", "\\mathbf \\mathit \\mathrm \\mathsf \\mathtt \\mathcal \\mathnormal \\boldsymbol "
                     "\\bm \\text \\textit \\textbf \\textsf \\textrm \\mbox \\operatorname \\mathop "
                     "\\mathbin \\mathrel \\mathord \\ensuremath \\bf \\it \\rm \\sf \\displaystyle "
                     "\\textstyle"},

    {SPELT_GREEK, "alpha", "α \\alpha"},       {SPELT_GREEK, "beta", "β \\beta"},
    {SPELT_GREEK, "gamma", "γ \\gamma"},       {SPELT_GREEK, "delta", "δ \\delta"},
    {SPELT_GREEK, "epsilon", "ε \\varepsilon"}, {SPELT_GREEK, "epsilon", "ϵ \\epsilon"},
    {SPELT_GREEK, "zeta", "ζ \\zeta"},         {SPELT_GREEK, "eta", "η \\eta"},
    {SPELT_GREEK, "theta", "θ \\theta"},       {SPELT_GREEK, "theta", "ϑ \\vartheta"},
    {SPELT_GREEK, "iota", "ι \\iota"},         {SPELT_GREEK, "kappa", "κ \\kappa"},
    {SPELT_GREEK, "lambda", "λ \\lambda"},     {SPELT_GREEK, "xi", "ξ \\xi"},
    {SPELT_GREEK, "rho", "ρ \\rho"},           {SPELT_GREEK, "rho", "ϱ \\varrho"},
    {SPELT_GREEK, "sigma", "σ \\sigma"},       {SPELT_GREEK, "sigma", "ς \\varsigma"},
    {SPELT_GREEK, "pi", "π \\pi"},             {SPELT_GREEK, "tau", "τ \\tau"},
    {SPELT_GREEK, "phi", "φ \\varphi"},        {SPELT_GREEK, "phi", "ϕ ɸ \\phi"},
    {SPELT_GREEK, "upsilon", "υ \\upsilon"},
    {SPELT_GREEK, "mu", "μ µ \\mu"},           {SPELT_GREEK, "nu", "ν \\nu"},
    {SPELT_GREEK, "chi", "χ \\chi"},           {SPELT_GREEK, "psi", "ψ \\psi"},
    {SPELT_GREEK, "omega", "ω \\omega"},       {SPELT_GREEK, "Gamma", "Γ \\Gamma"},
    {SPELT_GREEK, "Delta", "Δ \\Delta"},       {SPELT_GREEK, "Theta", "Θ \\Theta"},
    {SPELT_GREEK, "Sigma", "Σ \\Sigma"},       {SPELT_GREEK, "Phi", "Φ \\Phi"},
    {SPELT_GREEK, "Psi", "Ψ \\Psi"},           {SPELT_GREEK, "Omega", "Ω \\Omega"},

    {SPELT_BELOW, "0", "₀"}, {SPELT_BELOW, "1", "₁"}, {SPELT_BELOW, "2", "₂"},
    {SPELT_BELOW, "3", "₃"}, {SPELT_BELOW, "4", "₄"}, {SPELT_BELOW, "5", "₅"},
    {SPELT_BELOW, "6", "₆"}, {SPELT_BELOW, "7", "₇"}, {SPELT_BELOW, "8", "₈"},
    {SPELT_BELOW, "9", "₉"}, {SPELT_BELOW, "a", "ₐ"}, {SPELT_BELOW, "e", "ₑ"},
    {SPELT_BELOW, "h", "ₕ"}, {SPELT_BELOW, "i", "ᵢ"}, {SPELT_BELOW, "j", "ⱼ"},
    {SPELT_BELOW, "k", "ₖ"}, {SPELT_BELOW, "l", "ₗ"}, {SPELT_BELOW, "m", "ₘ"},
    {SPELT_BELOW, "n", "ₙ"}, {SPELT_BELOW, "o", "ₒ"}, {SPELT_BELOW, "p", "ₚ"},
    {SPELT_BELOW, "r", "ᵣ"}, {SPELT_BELOW, "s", "ₛ"}, {SPELT_BELOW, "t", "ₜ"},
    {SPELT_BELOW, "u", "ᵤ"}, {SPELT_BELOW, "v", "ᵥ"}, {SPELT_BELOW, "x", "ₓ"},

    {SPELT_ABOVE, "0", "⁰"}, {SPELT_ABOVE, "1", "¹"}, {SPELT_ABOVE, "2", "²"},
    {SPELT_ABOVE, "3", "³"}, {SPELT_ABOVE, "4", "⁴"}, {SPELT_ABOVE, "5", "⁵"},
    {SPELT_ABOVE, "6", "⁶"}, {SPELT_ABOVE, "7", "⁷"}, {SPELT_ABOVE, "8", "⁸"},
    {SPELT_ABOVE, "9", "⁹"}, {SPELT_ABOVE, "-", "⁻"}, {SPELT_ABOVE, "+", "⁺"},
};
// clang-format on

static bool lists(const Spelling *spelling, const char *form, size_t length) {
    for (const char *at = spelling->forms; *at;) {
        const size_t span = strcspn(at, " ");
        if (span == length && (spelling->kind == SPELT_WORD ? starts_like(at, form, length)
                                                            : strncmp(at, form, length) == 0)) {
            return true;
        }
        at += span + (at[span] == ' ');
    }
    return false;
}

const Spelling *spelling_of_symbol(const char *form, size_t length) {
    for (size_t n = 0; n < COUNT_OF(spellings); n++) {
        if (spellings[n].kind != SPELT_WORD && lists(&spellings[n], form, length)) {
            return &spellings[n];
        }
    }
    return NULL;
}

const char *spelling_of_word(const char *word, size_t length) {
    if (length < 2) {
        return NULL;
    }
    for (size_t n = 0; spellings[n].kind == SPELT_WORD; n++) {
        if (lists(&spellings[n], word, length)) {
            return spellings[n].plain;
        }
    }
    return NULL;
}
