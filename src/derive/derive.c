#include "derive/derive.h"

#include "base/insist.h"
#include "derive/instances.h"
#include "derive/layout.h"
#include "syntax/formula.h"

enum {
    BRIEF_EFFORT = 3000,
    LARGEST_SHORTENED = 60, /* symbols of a goal */
    SHORT_ENOUGH = 1,       /* lemmas */
};

/* What the prover assumes of each trait. */
static const struct {
    Trait trait;
    const char *schema;
} principles[] = {
    {AXIOM_D, "<>true"},
    {AXIOM_T, "[]p -> p"},
    {AXIOM_B, "<>[]p -> p"},
    {AXIOM_4, "[]p -> [][]p"},
    {AXIOM_5, "<>[]p -> []p"},
    {AXIOM_5, "<>[]p -> [][]p"},
    {AXIOM_5, "<>[]p -> [][][]p"},
    {AXIOM_LOEB, "[]([]p -> p) -> []p"},
    {AXIOM_GRZ, "[]([](p -> []p) -> p) -> p"},
};

typedef struct {
    Store *store;
    Logic logic;
    Logic wider;    /* with the principles that were used, as if they were axioms */
    Table places;   /* a principle of a relation to its place there */
    Table theorems; /* a principle to its derivation from the logic */
    const Formula *goal;
} Deducing;

static size_t place_of_principle(Deducing *work, size_t principle, const Symbol *relation) {
    Store *store = work->store;
    TableEntry *entry = table_enter(&store->arena, &work->places,
                                    hash_key(hash_mix(relation->shared.hash, principle)));
    if (!entry->number) {
        const Formula *plain =
            formula_read(store, principles[principle].schema, (ReadOptions){0}).formula;
        const Formula *schema =
            formula_with_relation(store, plain, symbol_new(store, SORT_RELATION, ""), relation);
        VEC_PUSH(&store->arena, work->wider, (Schema){schema, NULL});
        entry->number = work->wider.count;
    }
    return entry->number - 1;
}

static Lemmas lemmas_of(Deducing *work, const Instances *found) {
    Arena *arena = &work->store->arena;
    Lemmas lemmas = {found->instances.items, found->instances.count, 0};
    for (size_t n = 0; n < found->record.usages.count; n++) {
        const Usage usage = found->record.usages.items[n];
        for (size_t k = 0; k < COUNT_OF(principles); k++) {
            if (principles[k].trait != usage.trait) {
                continue;
            }
            const size_t place = place_of_principle(work, k, usage.box->symbol);
            Formulas values = {0};
            if (usage.trait != AXIOM_D) {
                VEC_PUSH(arena, values, usage.box->operands[0]);
            }
            const Lemma instance = lemma_of_instance(work->store, work->wider, place, values);
            VEC_PUSH(arena, lemmas, instance);
        }
    }
    for (size_t n = 0; n < found->record.clashes.count; n++) {
        const Lemma step = lemma_of_clash(work->store, found->record.clashes.items[n]);
        VEC_PUSH(arena, lemmas, step);
    }
    return lemmas;
}

/* From the logic's own axioms alone. */
static Skeleton searched(Deducing *work, const Formula *goal, bool insistent) {
    const Instances found =
        instances_for(work->store, (InstanceQuery){work->logic, NULL, goal, insistent});
    return found.found ? skeleton_of(work->store, lemmas_of(work, &found), goal) : (Skeleton){0};
}

static const Skeleton *theorem_of(Deducing *work, const Formula *principle) {
    Arena *arena = &work->store->arena;
    if (!table_find(&work->theorems, principle)) {
        const Skeleton skeleton = searched(work, normal_of_line(work->store, principle), true);
        const Skeleton *kept = arena_copy(arena, &skeleton, sizeof skeleton);
        table_enter(arena, &work->theorems, principle)->pointer = kept;
    }
    return table_find(&work->theorems, principle)->pointer;
}

/* A principle's variable is p, which its lemmas may also lack. */
static const Formula *with_value(Store *store, const Formula *formula, Formulas values) {
    return values.count ? normal_of_line(store, schema_instance(store, formula, values)) : formula;
}

static Formulas each_with_value(Store *store, Formulas formulas, Formulas values) {
    Formulas results = {0};
    for (size_t n = 0; n < formulas.count; n++) {
        const Formula *result = with_value(store, formulas.items[n], values);
        VEC_PUSH(&store->arena, results, result);
    }
    return results;
}

static Lemma lemma_with_value(const Deducing *work, const Lemma *lemma, Formulas values) {
    Store *store = work->store;
    if (!lemma->clash.diamond) {
        return lemma_of_instance(store, work->logic, lemma->axiom,
                                 each_with_value(store, lemma->values, values));
    }
    return lemma_of_clash(store, (Clash){with_value(store, lemma->clash.diamond, values),
                                         each_with_value(store, lemma->clash.boxes, values)});
}

/* Each instance of a principle gives way to that instance of its derivation. */
static Skeleton from_own_axioms(Deducing *work, const Instances *found) {
    Store *store = work->store;
    if (!found->found) {
        return (Skeleton){0};
    }
    const Lemmas used = skeleton_of(store, lemmas_of(work, found), work->goal).lemmas;
    Lemmas lemmas = {0};
    for (size_t n = 0; n < used.count; n++) {
        const Lemma *lemma = &used.items[n];
        if (lemma->clash.diamond || lemma->axiom < work->logic.count) {
            VEC_PUSH(&store->arena, lemmas, *lemma);
            continue;
        }
        const Skeleton *theorem = theorem_of(work, work->wider.items[lemma->axiom].formula);
        for (size_t k = 0; k < theorem->lemmas.count; k++) {
            const Lemma part = lemma_with_value(work, &theorem->lemmas.items[k], lemma->values);
            VEC_PUSH(&store->arena, lemmas, part);
        }
    }
    return skeleton_of(store, lemmas, work->goal);
}

static Skeleton best_skeleton(Deducing *work, const Traits *traits, Thoroughness thoroughness) {
    Store *store = work->store;
    const bool brief = thoroughness == DEDUCE_BRIEFLY;
    Instances found = {0};
    found.found =
        prover_decide(store, brief ? &(Effort){BRIEF_EFFORT} : NULL,
                      (Inquest){.traits = traits, .record = &found.record}, work->goal->negation)
            .outcome == DECIDED_IMPOSSIBLE;
    const bool small = work->goal->size <= LARGEST_SHORTENED;
    if (!found.found && (small || !brief)) {
        found = instances_for(store, (InstanceQuery){work->logic, traits, work->goal, !brief});
    }
    const Skeleton first = from_own_axioms(work, &found);
    if (brief || !work->logic.count ||
        (first.found && (!small || first.lemmas.count <= SHORT_ENOUGH))) {
        return first;
    }
    const Skeleton second = searched(work, work->goal, !first.found);
    return skeleton_is_better(&second, &first) ? second : first;
}

typedef struct {
    Store *store;
    const Formula *goal;
    Deduction *deduction;
} Checking;

static void check(void *data) {
    const Checking *work = data;
    Deduction *deduction = work->deduction;
    deduction->checked = hilbert_check(work->store, deduction->logic, deduction->lines, work->goal);
    insist(deduction->checked != NULL);
}

Deduction deduce(Store *store, Logic logic, const Traits *traits, const Formula *goal,
                 Thoroughness thoroughness) {
    Deducing work = {.store = store,
                     .logic = logic,
                     .wider = {logic.items, logic.count, 0},
                     .goal = normal_of_line(store, goal)};
    const Skeleton skeleton = best_skeleton(&work, traits, thoroughness);
    Deduction deduction = {.logic = logic};
    if (skeleton.found) {
        deduction.lines = lines_of(store, logic, &skeleton, goal);
        budget_attempt(&store->budget, check, &(Checking){store, goal, &deduction});
    }
    return deduction;
}
