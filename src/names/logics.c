#include "names/logics.h"

#include "syntax/formula.h"

#define AXIOM_T "[]p -> p"
#define AXIOM_4 "[]p -> [][]p"
#define AXIOM_M "[]<>p -> <>[]p"
#define AXIOM_GRZ "[]([](p -> []p) -> p) -> p"

typedef struct {
    const char *name;
    const char *axioms[2];
    const char *without_t; /* the form that is usual where the logic is not reflexive */
} Piece;

/* A name is one base and any endings. Longer spellings come first. */
static const Piece bases[] = {
    {"S4", {AXIOM_T, AXIOM_4}, NULL},
    {"S5", {AXIOM_T, "<>p -> []<>p"}, NULL},
    {"GL", {"[]([]p -> p) -> []p"}, NULL},
    {"Grz", {AXIOM_GRZ}, NULL},
    {"Triv", {"[]p <-> p"}, NULL},
    {"Ver", {"[]p"}, NULL},
    {"K", {NULL}, NULL},
    {"T", {AXIOM_T}, NULL},
    {"D", {"[]p -> <>p"}, NULL},
};

static const Piece endings[] = {
    {"Grz", {AXIOM_GRZ}, NULL},
    {"D", {"[]p -> <>p"}, NULL},
    {"T", {AXIOM_T}, NULL},
    {"B", {"p -> []<>p"}, NULL},
    {"4", {AXIOM_4}, NULL},
    {"5", {"<>p -> []<>p"}, NULL},
    {".3.1", {"[]([]p -> q) | []([]q -> p)", "[]([](p -> []p) -> p) -> (<>[]p -> p)"}, NULL},
    {".3.2", {"[]([]p -> q) | (<>[]q -> p)"}, NULL},
    {".1", {AXIOM_M}, NULL},
    {".2", {"<>[]p -> []<>p"}, "<>(p & []q) -> [](p | <>q)"},
    {".3", {"[]([]p -> q) | []([]q -> p)"}, "[](p & []p -> q) | [](q & []q -> p)"},
    {".4", {"p & <>[]p -> []p"}, NULL},
};

static bool lists(const Strings *axioms, const char *axiom) {
    bool found = false;
    for (size_t n = 0; !found && n < axioms->count; n++) {
        found = strcmp(axioms->items[n], axiom) == 0;
    }
    return found;
}

/* The rest of the name after one of the pieces; NULL if it starts with none, or repeats an axiom.
 */
static const char *take(Arena *arena, const char *name, const Piece *pieces, size_t count,
                        Strings *axioms) {
    for (const Piece *piece = pieces; piece < pieces + count; piece++) {
        if (!starts_with(name, piece->name)) {
            continue;
        }
        const bool reflexive = lists(axioms, AXIOM_T) || lists(axioms, AXIOM_GRZ);
        for (size_t n = 0; n < COUNT_OF(piece->axioms) && piece->axioms[n]; n++) {
            const char *axiom =
                piece->without_t && !reflexive ? piece->without_t : piece->axioms[n];
            if (lists(axioms, axiom)) {
                return NULL;
            }
            VEC_PUSH(arena, *axioms, axiom);
        }
        name += strlen(piece->name);
        /* S4.2.1 and its like are logics of their own, not sums. */
        return *piece->name == '.' && *name ? NULL : name;
    }
    return NULL;
}

bool logic_axioms(Arena *arena, const char *name, Strings *axioms) {
    *axioms = (Strings){0};
    name = take(arena, name, bases, COUNT_OF(bases), axioms);
    while (name && *name) {
        name = take(arena, name, endings, COUNT_OF(endings), axioms);
    }
    return name != NULL;
}

const Formula *axioms_formula(Store *store, Strings axioms) {
    Formulas parts = {0};
    for (size_t n = 0; n < axioms.count; n++) {
        const Formula *axiom = formula_read(store, axioms.items[n], (ReadOptions){0}).formula;
        VEC_PUSH(&store->arena, parts, axiom);
    }
    if (parts.count < 2) {
        return parts.count ? parts.items[0] : formula_constant(store, true);
    }
    return formula_node(store, F_AND, NULL, 0, parts.items, parts.count);
}
