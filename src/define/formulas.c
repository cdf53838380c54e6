#include "define/formulas.h"

#include "base/utf8.h"
#include "define/enumeration.h"
#include "modal/normal.h"
#include "names/axioms.h"
#include "simplify/correspondent.h"
#include "simplify/polish.h"
#include "simplify/simplify.h"
#include "syntax/formula.h"

enum { MOST_FAILED_OFFERS = 300, LARGEST_SHRUNK = 120 };

typedef struct {
    Trial *trial;
    Store *store;
    Extras extras;
    Defining best;
    Formulas implied; /* valid in the class, and on other frames too */
    size_t failed_offers;
} Seeking;

static size_t best_length(const Seeking *work) {
    return work->best.formula ? formula_length(work->best.formula) : SIZE_MAX;
}

/* Whether it defines the class. It is kept unless a shorter one is known. */
static bool accept(Seeking *work, const Formula *formula, bool insistent) {
    if (trial_fit(work->trial, formula) != FIT_EXACT) {
        return false;
    }
    const Grounds grounds = trial_proof(work->trial, formula, insistent);
    if (grounds.kind && formula_length(formula) <= best_length(work)) {
        work->best.formula = formula;
        work->best.grounds = grounds;
    }
    return grounds.kind != GROUNDS_NONE;
}

static const Formula *tidied(Store *store, const Formula *formula) {
    return with_usual_atoms(store, textbook_form(store, formula, &(Symbols){0}), &(Symbols){0},
                            &(Symbols){0});
}

static bool accept_if_shorter(Seeking *work, const Formula *formula) {
    return formula_length(formula) < best_length(work) && !effort_is_spent(&work->trial->testing) &&
           accept(work, formula, !work->best.formula);
}

static const Formula *conjunction_of(Store *store, Formulas parts) {
    if (parts.count < 2) {
        return parts.count ? parts.items[0] : formula_constant(store, true);
    }
    return formula_node(store, F_AND, NULL, 0, parts.items, parts.count);
}

/* If the method applies to only some ways to fail, the formula for those may still be of use. */
static void construct_from(Seeking *work, const Condition *form) {
    Store *store = work->store;
    const Conjuncts all = kracht_conjuncts(store, form, work->extras);
    Conjuncts kept = {0};
    Formulas parts = {0};
    Table seen = {0};
    bool whole = true;
    for (size_t n = 0; n < all.count; n++) {
        const Formula *part = all.items[n].formula;
        whole &= part != NULL;
        if (part && part->kind != F_TRUE && table_add(&store->arena, &seen, part)) {
            VEC_PUSH(&store->arena, parts, part);
            VEC_PUSH(&store->arena, kept, all.items[n]);
        }
    }
    const Formula *formula = conjunction_of(store, parts);
    const bool is_news =
        !work->best.made || formula_length(formula) < formula_length(work->best.made);
    if (is_news && (whole || parts.count) && accept(work, formula, !work->best.formula)) {
        work->best.made = whole ? formula : NULL;
        work->best.conjuncts = kept;
        work->best.form = form;
    } else if (!whole && parts.count) {
        VEC_PUSH(&store->arena, work->implied, formula);
    }
}

/* "Some world has another" may say the same as "every world has another". */
static const Condition *said_of_every_world(Arena *arena, const Condition *sentence) {
    if (sentence->kind != C_EXISTS) {
        return sentence;
    }
    Condition rest = *sentence;
    rest.vars++;
    rest.arity--;
    return condition_quantified(arena, C_FORALL, sentence->vars[0], 1,
                                rest.arity ? condition_new(arena, rest) : sentence->parts[0]);
}

static void construct(Seeking *work) {
    Arena *arena = &work->store->arena;
    const Quest *quest = &work->trial->quest;
    const Condition *simple = condition_polished(arena, simplify_open(arena, quest->sentence, 0));
    construct_from(work, quest->sentence);
    if (!condition_equal(simple, quest->sentence)) {
        construct_from(work, simple);
    }
    if (!work->best.formula || quest->frames) {
        construct_from(
            work, shorten_sentence(work->store, quest->frames, simplify_open(arena, simple, 0)));
    }
    if (!work->best.formula && quest->sentence->kind == C_EXISTS) {
        construct_from(work, said_of_every_world(arena, quest->sentence));
    }
}

/* Some of the examples have only a label, such as "shift" or "3.2". */
static const char *usual_name(const Axiom *axiom) {
    const bool is_label =
        is_lower(*axiom->name) || (is_digit(*axiom->name) && axiom->name[1] == '.');
    return is_label ? NULL : axiom->name;
}

/* The axiom for the class's relations; NULL if it speaks of others. */
static const Formula *fitted_axiom(const Seeking *work, const Axiom *axiom) {
    Store *store = work->store;
    const Signature ours = work->trial->quest.signature;
    const Formula *formula = formula_read(store, axiom->formula, (ReadOptions){0}).formula;
    const Signature theirs = signature_of(store, formula);
    if (formula_extras(store, formula) & ~work->extras) {
        return NULL;
    }
    if (theirs.count == 1 && ours.count == 1) {
        return formula_with_relation(store, formula, theirs.items[0].symbol, ours.items[0].symbol);
    }
    bool fits = true;
    for (size_t n = 0; n < theirs.count; n++) {
        fits &= signature_find(&ours, theirs.items[n].symbol) != NULL;
    }
    return fits ? formula : NULL;
}

static void try_named_axioms(Seeking *work) {
    size_t count = 0;
    const Axiom *table = axioms(&count);
    for (size_t n = 0; n < count; n++) {
        const Formula *formula = fitted_axiom(work, &table[n]);
        const Fit fit = formula ? trial_fit(work->trial, formula) : FIT_NONE;
        const bool wanted = formula && (formula_length(formula) < best_length(work) ||
                                        (!work->best.name && usual_name(&table[n])));
        if (fit == FIT_WIDER) {
            VEC_PUSH(&work->store->arena, work->implied, formula);
        } else if (fit == FIT_EXACT && wanted && accept(work, formula, false) &&
                   usual_name(&table[n])) {
            work->best.usual = formula;
            work->best.name = usual_name(&table[n]);
        }
    }
}

static void try_pairs(Seeking *work) {
    const Formulas pool = work->implied;
    for (size_t n = 1; n < pool.count; n++) {
        for (size_t at = n;
             at && formula_length(pool.items[at]) < formula_length(pool.items[at - 1]); at--) {
            const Formula *longer = pool.items[at - 1];
            pool.items[at - 1] = pool.items[at];
            pool.items[at] = longer;
        }
    }
    for (size_t second = 1; second < pool.count; second++) {
        for (size_t first = 0; first < second; first++) {
            const Formula *both =
                formula_binary(work->store, F_AND, pool.items[first], pool.items[second]);
            if (formula_length(both) < best_length(work) &&
                !effort_is_spent(&work->trial->testing)) {
                accept(work, both, false);
            }
        }
    }
}

static bool take_enumerated(void *data, const Formula *formula) {
    Seeking *work = data;
    const bool shorter = formula_length(formula) < best_length(work);
    return (shorter && accept(work, formula, false)) || ++work->failed_offers > MOST_FAILED_OFFERS;
}

/* The formula with its part at `*place`, counted from the top, made ⊤, ⊥ or its first operand. */
static const Formula *mutated(Store *store, const Formula *normal, size_t *place, size_t how) {
    if ((*place)-- == 0) {
        return how < 2 || !normal->count ? formula_constant(store, how) : normal->operands[0];
    }
    if (!normal->count || normal->kind == F_NOT) {
        return normal;
    }
    const Formula **operands = NEW_ARRAY(&store->arena, const Formula *, normal->count);
    for (size_t n = 0; n < normal->count; n++) {
        operands[n] = mutated(store, normal->operands[n], place, how);
    }
    return normal_rebuild(store, normal, operands);
}

static bool shrink_once(Seeking *work) {
    Store *store = work->store;
    const Formula *normal = normal_form(store, work->best.formula, POSITIVE);
    for (size_t n = 0; n < 3 * normal->size && !effort_is_spent(&work->trial->testing); n++) {
        if (accept_if_shorter(work,
                              tidied(store, mutated(store, normal, &(size_t){n / 3}, n % 3)))) {
            return true;
        }
    }
    return false;
}

Defining defining_formula(Trial *trial, Extras extras, Means means) {
    Seeking work = {.trial = trial, .store = trial->quest.store, .extras = extras};
    construct(&work);
    if (!work.best.formula && means == BY_CONSTRUCTION) {
        return work.best;
    }
    if (!extras) {
        try_named_axioms(&work);
        try_pairs(&work);
    }
    while (work.best.formula && best_length(&work) <= LARGEST_SHRUNK && shrink_once(&work)) {
    }
    enumerate_candidates(&trial->quest, extras, best_length(&work), take_enumerated, &work);
    if (work.best.usual && formula_length(work.best.usual) == best_length(&work)) {
        accept(&work, work.best.usual, false);
    }
    if (work.best.formula && !work.best.grounds.checked) {
        const Checked *checked = trial_certificate(trial, work.best.formula);
        work.best.grounds = checked ? grounds_checked(checked) : work.best.grounds;
    }
    return work.best;
}
