#include "names/schemata.h"

#include "modal/normal.h"
#include "modal/signature.h"
#include "syntax/formula.h"

static const struct {
    const char *name, *formula;
    TraitSet trait;
} usual[] = {
    {"D", "[]p -> <>p", AXIOM_D},
    {"T", "[]p -> p", AXIOM_T},
    {"B", "p -> []<>p", AXIOM_B},
    {"4", "[]p -> [][]p", AXIOM_4},
    {"5", "<>p -> []<>p", AXIOM_5},
    {"Löb", "[]([]p -> p) -> []p", AXIOM_LOEB},
    {"Grz", "[]([](p -> []p) -> p) -> p", AXIOM_GRZ},
    {"M", "[]<>p -> <>[]p", 0},
    {".2", "<>[]p -> []<>p", 0},
    {".2", "<>(p & []q) -> [](p | <>q)", 0},
    {".3", "[]([]p -> q) | []([]q -> p)", 0},
    {".3", "[](p & []p -> q) | [](q & []q -> p)", 0},
    {".4", "p & <>[]p -> []p", 0},
};

static Schema usual_schema(Store *store, size_t index, const Symbol *relation) {
    const Formula *plain = formula_read(store, usual[index].formula, (ReadOptions){0}).formula;
    return (Schema){
        formula_with_relation(store, plain, symbol_new(store, SORT_RELATION, ""), relation),
        usual[index].name};
}

/* The names of its variables make no difference. */
static Schema named(Store *store, const Formula *axiom) {
    const Signature signature = signature_of(store, axiom);
    const Symbols variables = formulas_symbols(&store->arena, &axiom, 1, SORT_VARIABLE);
    Formulas values = {0};
    for (size_t n = 0; n < variables.count; n++) {
        VEC_PUSH(&store->arena, values, formula_atom(store, variables.items[n]));
    }
    for (size_t n = 0; signature.count == 1 && n < COUNT_OF(usual); n++) {
        const Schema schema = usual_schema(store, n, signature.items[0].symbol);
        if (schema.formula->atom_count == values.count &&
            schema_instance(store, schema.formula, values) == axiom) {
            return (Schema){axiom, schema.name};
        }
    }
    return (Schema){axiom, NULL};
}

static Logic usual_schemata(Store *store, TraitSet traits, const Symbol *relation) {
    Logic logic = {0};
    for (size_t n = 0; n < COUNT_OF(usual); n++) {
        if (usual[n].trait & traits) {
            const Schema schema = usual_schema(store, n, relation);
            VEC_PUSH(&store->arena, logic, schema);
        }
    }
    return logic;
}

Logic schemata_of(Store *store, const char *name, const Formula *axiom) {
    Logic logic = {0};
    /* As goals these two names are one axiom each, but the logics are built on K4 and S4. */
    if (name && (starts_with(name, "GL") || starts_with(name, "Grz"))) {
        logic = usual_schemata(store, starts_with(name, "GL") ? AXIOM_4 : AXIOM_T | AXIOM_4,
                               signature_of(store, axiom).items[0].symbol);
    }
    const Formulas axioms =
        name ? normal_operands(&store->arena, axiom, F_AND) : (Formulas){&axiom, 1, 1};
    for (size_t n = 0; n < axioms.count; n++) {
        if (axioms.items[n]->kind != F_TRUE) {
            const Schema schema = named(store, axioms.items[n]);
            VEC_PUSH(&store->arena, logic, schema);
        }
    }
    return logic;
}

Logic schemata_of_traits(Store *store, RelationTraits traits) {
    TraitSet kept = traits.axioms;
    if (kept & AXIOM_T) {
        kept &= kept & AXIOM_5 ? AXIOM_T | AXIOM_5 : ~(TraitSet)AXIOM_D;
    } else if (kept & AXIOM_B) {
        kept &= ~(TraitSet)AXIOM_5;
    }
    return usual_schemata(store, kept, traits.relation);
}

TraitSet schema_trait(const Schema *schema) {
    for (size_t n = 0; schema->name && n < COUNT_OF(usual); n++) {
        if (strcmp(schema->name, usual[n].name) == 0) {
            return usual[n].trait;
        }
    }
    return 0;
}
