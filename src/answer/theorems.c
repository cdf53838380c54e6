#include "answer/theorems.h"

#include "decide/theory.h"
#include "firstorder/paths.h"
#include "graph/implication.h"
#include "modal/normal.h"
#include "simplify/simplify.h"
#include "syntax/condition.h"
#include "syntax/formula.h"
#include "tableau/refute.h"

enum { LARGEST_COMPARED = 300, MOST_VARIABLES = 3, MOST_RELATIONS = 3, COMPARISON_EFFORT = 2000 };

/* Spells a chain of modalities in B and D, all over the relation of `*first`. NULL if it is none.
 */
static const char *word_of(Store *store, const Formula *chain, const Formula **first,
                           const Formula **end) {
    Text word = text_new(&store->arena);
    for (; formula_is_modal(chain); chain = chain->operands[0]) {
        *first = *first ? *first : chain;
        if (chain->count > 1 || symbol_is_universal(chain->symbol) || chain->has_strict ||
            chain->symbol != (*first)->symbol || chain->place != (*first)->place) {
            return NULL;
        }
        text_char(&word, chain->kind == F_BOX ? 'B' : 'D');
    }
    *end = chain;
    return chain->depth == 0 && chain->has_variable ? text_string(&word) : NULL;
}

/* Mp → Np is locally first-order exactly when M is ◇…◇□…□, or N is □…□◇…◇, or M and N are equally
 * long and the same from some point on, before which M has only boxes or N only diamonds. */
static Elementary reduction_principle(Store *store, const Formula *negated) {
    const Formula *first = NULL;
    const Formula *ends[2] = {NULL, NULL};
    if (negated->kind != F_AND || negated->count != 2) {
        return ELEMENTARY_UNKNOWN;
    }
    const char *m = word_of(store, negated->operands[0], &first, &ends[0]);
    const char *n = word_of(store, negated->operands[1]->negation, &first, &ends[1]);
    if (!m || !n || ends[0] != ends[1]) {
        return ELEMENTARY_UNKNOWN;
    }
    bool elementary = !strstr(m, "BD") || !strstr(n, "DB");
    if (strlen(m) == strlen(n)) {
        size_t differing = strlen(m);
        while (differing > 0 && m[differing - 1] == n[differing - 1]) {
            differing--;
        }
        elementary |= strspn(m, "B") >= differing || strspn(n, "D") >= differing;
    }
    return elementary ? ELEMENTARY_YES : ELEMENTARY_NO;
}

/* Finite linear orders on which an axiom is valid, although it fails at the start of any infinite
 * ascending path. A first-order class that holds them holds their ultraproducts, so the argument
 * by compactness goes through within it. */
typedef enum { ORDERS_NONE = 0, ORDERS_STRICT = 1, ORDERS_REFLEXIVE = 2, ORDERS_BOTH = 3 } Orders;

#define BY_COMPACTNESS(paths)                                                           \
    "which forbids infinite " paths " but allows arbitrarily long finite ones; by the " \
    "compactness theorem no first-order condition does both"

typedef struct {
    const char *formula; /* over p and q, and the relations 1 and 2 */
    Knowledge knowledge;
    Orders orders;
} Famous;

static const Famous famous[] = {
    {"[1]<1>p -> <1>[1]p",
     {ELEMENTARY_NO,
      "this is McKinsey's axiom, for which van Benthem ruled one out by the "
      "Löwenheim–Skolem theorem",
      true},
     ORDERS_NONE},
    {"[1]([1]p -> p) -> [1]p",
     {ELEMENTARY_NO, "this is Löb's axiom, " BY_COMPACTNESS("paths"), true},
     ORDERS_STRICT},
    {"[1]([1](p -> [1]p) -> p) -> p",
     {ELEMENTARY_NO, "this is Grzegorczyk's axiom, " BY_COMPACTNESS("strictly ascending paths"),
      true},
     ORDERS_REFLEXIVE},
    {"[1]([1](p -> [1]p) -> p) -> [1]p",
     {ELEMENTARY_NO,
      "this is the weak Grzegorczyk axiom, " BY_COMPACTNESS("strictly ascending paths"), true},
     ORDERS_BOTH},
    {"[2](p -> [1]p) -> (p -> [2]p)",
     {ELEMENTARY_NO,
      "this is Segerberg's induction axiom, which asks that each step of one relation be matched "
      "by a finite path of the other, however long; by the compactness theorem no first-order "
      "condition says that",
      true},
     ORDERS_NONE},
    {"<1>[1]p -> <1>[1](p & q) | <1>[1](p & ~q)",
     {ELEMENTARY_NO,
      "this is Fine's formula, for which he ruled one out by the Löwenheim–Skolem theorem", true},
     ORDERS_NONE},
    {"[1]<1>true -> [1]([1]([1]p -> p) -> p)",
     {ELEMENTARY_YES, "this is van Benthem's formula, which is valid exactly where ◇□⊥ ∨ □⊥ is",
      false},
     ORDERS_NONE},
};

/* The sentence, said of the goal's one relation. */
static const Condition *about_relation(Store *store, const Goal *goal, const char *sentence) {
    return condition_with_relation(&store->arena, condition_read(store, sentence).condition,
                                   symbol_new(store, SORT_RELATION, ""),
                                   goal->signature.items[0].symbol);
}

static bool has_one_relation(const Goal *goal) {
    return goal->signature.count == 1 && goal->signature.items[0].places == 2;
}

static bool holds_of_orders(Store *store, const Goal *goal, Orders orders,
                            const Condition *sentence) {
    static const char *const linear = "∀x∀y∀z (Rxy ∧ Ryz → Rxz) ∧ ∀x∀y (Rxy ∨ x = y ∨ Ryx) ∧ "
                                      "∃x∀y (x = y ∨ Rxy) ∧ ∃x∀y (x = y ∨ Ryx)";
    static const char *const kinds[] = {
        [ORDERS_STRICT] = "∀x ¬Rxx", [ORDERS_REFLEXIVE] = "∀x Rxx ∧ ∀x∀y (Rxy ∧ Ryx → x = y)"};
    Arena *arena = &store->arena;
    for (Orders kind = ORDERS_STRICT; kind <= ORDERS_REFLEXIVE; kind++) {
        const Condition *order =
            about_relation(store, goal, format_string(arena, "%s ∧ %s", linear, kinds[kind]));
        if (orders & kind && proves_condition(store, EFFORT_MODEST, order, NULL, sentence)) {
            return true;
        }
    }
    return false;
}

/* A class may have a condition where all frames have none, unless it holds those orders. */
static bool holds_within_class(Store *store, const Goal *goal, Orders orders) {
    if (class_is_everything(goal->frames)) {
        return true;
    }
    /* A class that no sentence defines need not hold the ultraproducts. */
    return has_one_relation(goal) && !goal->frames->inexact &&
           holds_of_orders(store, goal, orders, goal->frames->sentence);
}

typedef struct {
    Store *store;
    const Formula *literal, *second; /* for p and q */
    Way ways[2];
    const Traits *traits;
} Instance;

static const Formula *instantiate(const Instance *instance, const Formula *pattern) {
    Store *store = instance->store;
    if (pattern->depth == 0) {
        if (!pattern->has_variable) {
            return pattern;
        }
        const Formula *literal =
            *pattern->atoms[0].symbol->name == 'p' ? instance->literal : instance->second;
        return pattern->kind == F_ATOM ? literal : literal->negation;
    }
    const Formulas operands = normal_operands(&store->arena, pattern, pattern->kind);
    for (size_t n = 0; n < operands.count; n++) {
        operands.items[n] = instantiate(instance, operands.items[n]);
    }
    if (!formula_is_modal(pattern)) {
        return normal_rebuild(store, pattern, operands.items);
    }
    const Way way = instance->ways[pattern->symbol->name[0] == '2'];
    return formula_node(store, pattern->kind, way.relation, !way.forward, operands.items, 1);
}

static bool matches_some_literal(Instance instance, Effort *effort, const Formula *negated,
                                 const Formula *pattern) {
    Store *store = instance.store;
    const Symbols variables = formulas_symbols(&store->arena, &negated, 1, SORT_VARIABLE);
    if (variables.count < pattern->atom_count) {
        return false;
    }
    bool found = false;
    for (size_t n = 0; !found && n < variables.count; n++) {
        instance.literal = formula_atom(store, variables.items[n]);
        instance.second = formula_atom(store, variables.items[(n + 1) % variables.count]);
        found = proved_equivalent(store, effort, instance.traits, negated,
                                  instantiate(&instance, pattern));
        instance.literal = instance.literal->negation;
        found = found || proved_equivalent(store, effort, instance.traits, negated,
                                           instantiate(&instance, pattern));
    }
    return found;
}

/* Up to renaming, polarity, the direction of each relation, and equivalence. */
static bool is_instance(Store *store, Effort *effort, const Goal *goal, const Famous *known) {
    const char *text = known->formula;
    /* In a strong class, too much is equivalent to a formula that has a condition. */
    const Traits *traits =
        known->knowledge.verdict == ELEMENTARY_NO ? class_traits(goal->frames) : NULL;
    const Formula *pattern =
        normal_form(store, formula_read(store, text, (ReadOptions){0}).formula, NEGATIVE);
    const bool two = strchr(text, '2');
    VEC(Way) ways = {0};
    for (size_t n = 0; n < goal->signature.count; n++) {
        const Relation relation = goal->signature.items[n];
        if (relation.places == 2) {
            VEC_PUSH(&store->arena, ways, (Way){relation.symbol, true});
        }
        if (relation.places == 2 && goal->negated->has_converse) {
            VEC_PUSH(&store->arena, ways, (Way){relation.symbol, false});
        }
    }
    for (size_t first = 0; first < ways.count; first++) {
        for (size_t second = 0; second < ways.count; second++) {
            const Instance instance = {
                store, NULL, NULL, {ways.items[first], ways.items[second]}, traits};
            const bool fits =
                two ? ways.items[first].relation != ways.items[second].relation : first == second;
            if (fits && matches_some_literal(instance, effort, goal->negated, pattern)) {
                return true;
            }
        }
    }
    return false;
}

static const Famous *famous_goal(Store *store, const Goal *goal) {
    if (goal->negated->size > LARGEST_COMPARED || goal->negated->atom_count > MOST_VARIABLES ||
        goal->signature.count > MOST_RELATIONS) {
        return NULL;
    }
    Effort effort = {COMPARISON_EFFORT};
    for (size_t n = 0; n < COUNT_OF(famous); n++) {
        if (is_instance(store, &effort, goal, &famous[n]) &&
            (famous[n].knowledge.verdict == ELEMENTARY_YES ||
             holds_within_class(store, goal, famous[n].orders))) {
            return &famous[n];
        }
    }
    return NULL;
}

#define CLASSIFICATION \
    "van Benthem's classification (as recalled, and not checked against its source)"

Knowledge theorems_about(Store *store, const Goal *goal) {
    const Famous *known = famous_goal(store, goal);
    if (known) {
        return known->knowledge;
    }
    const Elementary verdict = reduction_principle(store, goal->negated);
    if (verdict == ELEMENTARY_YES) {
        return (Knowledge){verdict, "it is a reduction principle of a form in " CLASSIFICATION,
                           false};
    }
    if (verdict == ELEMENTARY_NO && class_is_everything(goal->frames)) {
        return (Knowledge){
            verdict, "it is a reduction principle of none of the forms in " CLASSIFICATION, false};
    }
    return (Knowledge){.verdict = ELEMENTARY_UNKNOWN};
}

/* Within the assumed class. */
static bool proved_to_imply(Arena *arena, const Goal *goal, const Condition *premise,
                            const Condition *conclusion) {
    const Condition *premises[] = {premise, class_sentence(goal->frames)};
    return proved_implication(arena,
                              condition_junction(arena, C_AND, premises, goal->frames ? 2 : 1),
                              conclusion, 0, PROOF_QUICK);
}

/* Whether the condition is just "no infinite path", with what the finite linear orders satisfy. */
static bool bounds_linear_orders(Store *store, const Goal *goal, const Condition *global) {
    static const struct {
        const char *sentence;
        Orders orders;
    } bounds[] = {{"∀x [lfp X(y). ∀z (Ryz → X(z))](x)", ORDERS_STRICT},
                  {"∀x [lfp X(y). ∀z (Ryz ∧ y ≠ z → X(z))](x)", ORDERS_BOTH}};
    Arena *arena = &store->arena;
    const Conditions parts = condition_parts(arena, global, C_AND);
    Conditions plain = {0};
    Conditions others = {0};
    for (size_t n = 0; n < parts.count; n++) {
        Conditions *side = parts.items[n]->first_order ? &plain : &others;
        VEC_PUSH(arena, *side, parts.items[n]);
    }
    if (others.count != 1 || (goal->frames && goal->frames->inexact)) {
        return false;
    }
    if (goal->frames) {
        VEC_PUSH(arena, plain, goal->frames->sentence);
    }
    const Condition *own = simplify_open(arena, others.items[0], 0);
    for (size_t n = 0; n < COUNT_OF(bounds); n++) {
        const Condition *bound =
            simplify_open(arena, about_relation(store, goal, bounds[n].sentence), 0);
        if (proved_to_imply(arena, goal, own, bound) && proved_to_imply(arena, goal, bound, own)) {
            return holds_of_orders(store, goal, bounds[n].orders,
                                   condition_junction(arena, C_AND, plain.items, plain.count));
        }
    }
    return false;
}

/* A local condition at every world would be a global one, so there is none of either kind. */
Knowledge theorems_about_frames(Store *store, const Goal *goal, const Condition *global) {
    static const char *const loeb[] = {
        "∀xyz (Rxy ∧ Ryz → Rxz) ∧ ∀x [lfp X(y). ∀z (Ryz → X(z))](x)",
        "∀xyz (Rxy ∧ Ryz → Rxz) ∧ ∀x [lfp X(y). ∀z (Rzy → X(z))](x)"};
    Arena *arena = &store->arena;
    const bool fits = has_one_relation(goal) && global->size <= LARGEST_COMPARED &&
                      holds_within_class(store, goal, ORDERS_STRICT);
    for (size_t n = 0; fits && n < COUNT_OF(loeb); n++) {
        const Condition *famous_one = simplify_open(arena, about_relation(store, goal, loeb[n]), 0);
        const Condition *own = simplify_open(arena, global, 0);
        if (proved_to_imply(arena, goal, own, famous_one) &&
            proved_to_imply(arena, goal, famous_one, own)) {
            return (Knowledge){ELEMENTARY_NO,
                               "it has the frames of Löb's axiom, " BY_COMPACTNESS("paths"), true};
        }
    }
    if (has_one_relation(goal) && global->size <= LARGEST_COMPARED &&
        bounds_linear_orders(store, goal, global)) {
        return (Knowledge){
            ELEMENTARY_NO,
            "it is valid on finite linear orders of every length, but on none with an "
            "infinite ascending path; by the compactness theorem no first-order condition does "
            "both",
            true};
    }
    return (Knowledge){.verdict = ELEMENTARY_UNKNOWN};
}
