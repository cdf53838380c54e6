#include "names/axioms.h"

#include "base/text.h"

// clang-format off
static const Axiom table[] = {
    {"The basic axioms", "K", NULL, "[](p -> q) -> ([]p -> []q)", "valid on every frame"},
    {NULL, "T", NULL, "[]p -> p", "the shortest derivation: reflexivity in three moves"},
    {NULL, "D", NULL, "[]p -> <>p", "what is obligatory is permitted: no dead ends"},
    {NULL, "B", NULL, "p -> []<>p", "symmetry; the least valuation is a single world"},
    {NULL, "4", NULL, "[]p -> [][]p", "transitivity, the mark of S4"},
    {NULL, "5", NULL, "<>p -> []<>p", "the Euclidean property; with T it gives S5"},
    {NULL, "S4", NULL, "([]p -> p) & ([]q -> [][]q)", "a conjunction: one branch for each axiom"},

    {"More Sahlqvist axioms", ".2", "Geach", "<>[]p -> []<>p", "confluence: the condition asks for a new world"},
    {NULL, ".3", NULL, "[]([]p -> q) | []([]q -> p)", "two variables; successors are comparable"},
    {NULL, "S4.3", NULL, "([]p -> p) & ([]p -> [][]p) & ([]([]p -> q) | []([]q -> p))", "preorders that do not branch"},
    {NULL, "Lemmon", NULL, "[]([]p -> []q) | []([]q -> []p)", "the same as .3 after 'assume S4'"},
    {NULL, "bd2", NULL, "<>([]q & ~(<>[]p -> p)) -> q", "bounded depth: no chain of three clusters"},
    {NULL, "bd3", NULL, "<>([]r & ~(<>([]q & ~(<>[]p -> p)) -> q)) -> r", "no chain of four"},
    {NULL, "bw2", NULL, "<>p & <>q & <>r -> <>(p & (q | <>q | r | <>r)) | <>(q & (r | <>r | <>p)) | <>(r & (<>p | <>q))",
     "bounded width: of three successors, two are related"},
    {NULL, "C4", "density", "[][]p -> []p", "the converse of 4 is density"},
    {NULL, "CD", NULL, "<>p -> []p", "an equality appears: at most one successor"},
    {NULL, "function", NULL, "<>p <-> []p", "exactly one successor, as for 'next' in linear time"},
    {NULL, "Triv", NULL, "[]p <-> p", "modality collapses: each world sees just itself"},
    {NULL, "Ver", NULL, "[]p", "p has one polarity, so no Ackermann step is needed"},
    {NULL, "shift", NULL, "[]([]p -> p)", "T one step on: obligations ought to be met"},
    {NULL, "Alt2", NULL, "[]p | [](p -> q) | [](p & q -> r)", "counts successors without numbers"},
    {NULL, "Hughes", NULL, "<>([]p -> p)", "T at some successor: the condition asks for two worlds"},

    {"Beyond first-order logic", "Löb", "GL", "[]([]p -> p) -> []p", "provability logic: p depends on itself"},
    {NULL, ".1", NULL, "[]<>p -> <>[]p", "McKinsey's axiom again: first-order after 'assume transitive'"},
    {NULL, "McKinsey", "M", "[]<>p -> <>[]p", "the classic failure: no witness can be named"},
    {NULL, "Grz", "Grzegorczyk", "[]([](p -> []p) -> p) -> p", "the strongest modal companion of intuitionistic logic"},
    {NULL, "Dum", "Dummett", "[]([](p -> []p) -> p) -> (<>[]p -> p)", "discrete time, where the present counts"},
    {NULL, "Z", NULL, "[]([]p -> p) -> (<>[]p -> []p)", "discrete time, where it does not"},
    {NULL, "Henkin", NULL, "[]([]p <-> p) -> []p", "the frames of Löb's axiom, in an incomplete logic"},
    {NULL, "Segerberg", "induction", "[2](p -> [1]p) -> (p -> [2]p)", "induction in dynamic logic: a path condition"},
    {NULL, "Fine", NULL, "<>[]p -> <>[](p & q) | <>[](p & ~q)", "canonical, though not first-order"},
    {NULL, "vanBenthem", "VB", "[]<>true -> []([]([]p -> p) -> p)", "first-order, though not canonical"},

    {"Tense logic", "converse", NULL, "p -> []<^>p", "valid everywhere, since past is the converse of future"},
    {NULL, "linear-future", NULL, "<^><>p -> <^>p | p | <>p", "time does not branch forwards"},
    {NULL, "linear-past", NULL, "<><^>p -> <^>p | p | <>p", "time does not branch backwards"},
    {NULL, "discrete", "Hamblin", "<>true & p & [^]p -> <>[^]p", "every moment with a future has a next one"},
    {NULL, "well-founded", NULL, "[^]([^]p -> p) -> [^]p", "Löb's axiom for the past: no infinite descent"},

    {"Knowledge and belief", "knowledge-belief", NULL, "[k]p -> [b]p", "what is known is believed: one relation inside another"},
    {NULL, "introspection", NULL, "[b]p -> [k][b]p", "one knows what one believes"},
    {NULL, "recall", NULL, "[k][t]p -> [t][k]p", "perfect recall: knowledge and time commute one way"},
    {NULL, "product", NULL, "[1][2]p <-> [2][1]p", "two dimensions commute"},

    {"Hybrid and polyadic", "irreflexive", NULL, "i -> ~<>i", "no ordinary modal formula says this"},
    {NULL, "antisymmetric", NULL, "i -> [](<>i -> i)", "nor this; a pure formula needs no elimination"},
    {NULL, "trichotomy", NULL, "<^>i | i | <>i", "the nominal ranges over all worlds"},
    {NULL, "universal", NULL, "<U>p -> <>p", "with the universal modality: everything is a successor"},
    {NULL, "associative", NULL, "<f>(<f>(p, q), r) <-> <f>(p, <f>(q, r))", "a binary diamond, as in arrow logic"},

    {"From the paper, and beyond its core", "3.1", NULL, "<>[]p -> []<>p", "the paper's first example: confluence"},
    {NULL, "3.2", NULL, "p & [](<>p -> []q) -> <>[][]q", "inductive, and equivalent to no Sahlqvist formula"},
    {NULL, "3.3", NULL, "[]([]p <-> q) -> p", "q first succeeds; p first is a dead end"},
    {NULL, "monotone", NULL, "p -> <>([]p | <>p & <>~p)", "monotone in p, though its signs do not show it"},
    {NULL, "principle", NULL, "[][][]<>p -> []<>[]<>p", "a reduction principle that the core rules miss"},
    {NULL, "complex", NULL, "<>[](p | q) & <>[](p | ~q) & <>[](~p | q) -> []<>(p & q)",
     "Vakarelov's kind: Boolean blocks under the modalities"},
};
// clang-format on

const Axiom *axioms(size_t *count) {
    *count = COUNT_OF(table);
    return table;
}

const Axiom *axiom_named(const char *name) {
    if (same_word(name, "Loeb") || same_word(name, "Lob")) {
        name = "Löb";
    }
    for (size_t n = 0; n < COUNT_OF(table); n++) {
        if (same_word(table[n].name, name) || (table[n].alias && same_word(table[n].alias, name))) {
            return &table[n];
        }
    }
    return NULL;
}
