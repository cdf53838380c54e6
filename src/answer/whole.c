#include "answer/whole.h"

#include "kernel/conclusion.h"
#include "modal/normal.h"
#include "semantics/satisfaction.h"
#include "semantics/specimens.h"
#include "semantics/validity.h"
#include "simplify/correspondent.h"
#include "simplify/simplify.h"
#include "strategy/solve.h"
#include "syntax/condition.h"
#include "tableau/refute.h"

enum { WORLDS = 4, LARGEST_GOAL = 400, MOST_INSTANCES = 200 };
static const double MOST_WORK = 4e6;

/* Small frames choose among the conditions, all of which are necessary by their making. */
typedef struct {
    Store *store;
    const Goal *goal;
    Specimens specimens;
    Lanes valid[MOST_SPECIMENS]; /* where the goal is */
    Lanes left[MOST_SPECIMENS];  /* where the conditions so far hold */
    Conditions chosen;
    Leads leads;
} Sieve;

static Lanes valid_throughout(Store *store, const Formula *formula, const Bundle *bundle) {
    Lanes valid[WORLDS];
    Lanes all = lanes_all(true);
    validity_run(validity_new(store, formula, bundle), valid);
    for (size_t world = 0; world < bundle->worlds; world++) {
        all = lanes_and(all, valid[world]);
    }
    return all;
}

static bool is_exact(const Sieve *sieve) {
    return memcmp(sieve->valid, sieve->left, sizeof sieve->left) == 0;
}

static void choose(Sieve *sieve, const Condition *local) {
    Arena *arena = &sieve->store->arena;
    const Condition *sentence =
        condition_quantified(arena, C_FORALL, 0, 1, simplify_open(arena, local, 1));
    if (sentence->first_order) {
        VEC_PUSH(arena, sieve->chosen, sentence);
    }
}

/* The formula is the goal with these values. It is taken if it rules out a frame that is left. */
static void sift(Sieve *sieve, const Formula *formula, Values values) {
    bool news = false;
    for (size_t n = 0; n < sieve->specimens.count; n++) {
        if (lanes_any(lanes_xor(sieve->left[n], sieve->valid[n]))) {
            const Lanes left =
                lanes_and(sieve->left[n], valid_throughout(sieve->store, formula,
                                                           &sieve->specimens.items[n].bundle));
            news |= lanes_any(lanes_xor(left, sieve->left[n]));
            sieve->left[n] = left;
        }
    }
    if (news) {
        Arena *arena = &sieve->store->arena;
        VEC_PUSH(arena, sieve->leads.values,
                 (Values){arena_copy(arena, values.items, values.count * sizeof(Value)),
                          values.count, 0});
        choose(sieve, translate_derivation(sieve->store, derivation_start(sieve->store, formula)));
    }
}

static void take_solved_branches(Sieve *sieve, const Derivation *derivation) {
    Arena *arena = &sieve->store->arena;
    for (size_t n = 0; n < derivation_branch_count(derivation); n++) {
        if (system_is_pure(derivation_branch(derivation, n))) {
            choose(sieve, condition_not(arena, translate_system(sieve->store,
                                                                derivation_branch(derivation, n))));
        }
    }
    for (size_t n = 0; n < sieve->specimens.count; n++) {
        const Bundle *bundle = &sieve->specimens.items[n].bundle;
        for (size_t k = 0; k < sieve->chosen.count; k++) {
            if (satisfaction_cost(satisfaction_new(arena, sieve->chosen.items[k], bundle)) <=
                MOST_WORK) {
                sieve->left[n] = lanes_and(sieve->left[n],
                                           bundle_members(arena, bundle, sieve->chosen.items[k]));
            }
        }
    }
}

/* From the plainest: no world, one, two, and the neighbours of one; each with its complement. */
static Formulas values_for(Store *store, const Goal *goal) {
    const Formula *one = formula_atom(store, symbol_new(store, SORT_NOMINAL, "j"));
    const Formula *other = formula_atom(store, symbol_new(store, SORT_NOMINAL, "k"));
    const Symbol *relation = goal->signature.count && goal->signature.items[0].places == 2
                                 ? goal->signature.items[0].symbol
                                 : NULL;
    const Formula *sets[] = {formula_constant(store, false),
                             one,
                             normal_or(store, one, other),
                             relation ? formula_node(store, F_DIAMOND, relation, 1, &one, 1) : NULL,
                             relation ? formula_node(store, F_DIAMOND, relation, 0, &one, 1) : NULL,
                             other};
    Formulas values = {0};
    for (size_t n = 0; n < COUNT_OF(sets); n++) {
        if (sets[n]) {
            VEC_PUSH(&store->arena, values, sets[n]->negation);
            VEC_PUSH(&store->arena, values, sets[n]);
        }
    }
    return values;
}

typedef struct {
    Symbols variables;
    Formulas values;
    Values current;
    size_t tried;
} Instantiating;

/* Every way to put values up to `last` for the variables from `index` on, with `last` somewhere. */
static void sift_instances(Sieve *sieve, Instantiating *work, const Formula *negated, size_t index,
                           size_t last, bool has_last) {
    if (index == work->variables.count) {
        work->tried++;
        sift(sieve, negated->negation, work->current);
        return;
    }
    const bool must_take_last = !has_last && index + 1 == work->variables.count;
    const size_t first = must_take_last ? last : 0;
    for (size_t n = first; n <= last; n++) {
        if (work->tried >= MOST_INSTANCES || is_exact(sieve)) {
            return;
        }
        work->current.count = index;
        VEC_PUSH(&sieve->store->arena, work->current,
                 (Value){work->variables.items[index], work->values.items[n]});
        sift_instances(sieve, work,
                       normal_substitute(sieve->store, negated, work->variables.items[index],
                                         work->values.items[n]),
                       index + 1, last, has_last || n == last);
    }
}

static bool open_sieve(Sieve *sieve) {
    const Goal *goal = sieve->goal;
    sieve->specimens = specimens_of(&sieve->store->arena, goal->frame_signature,
                                    class_sentence(goal->frames), class_traits(goal->frames),
                                    goal->negated->atom_count > 1 ? WORLDS - 1 : WORLDS);
    for (size_t n = 0; n < sieve->specimens.count; n++) {
        const Specimen *specimen = &sieve->specimens.items[n];
        if (validity_cost(validity_new(sieve->store, goal->formula, &specimen->bundle)) >
            MOST_WORK) {
            sieve->specimens.count = n;
            break;
        }
        sieve->left[n] = specimen->members;
        sieve->valid[n] = lanes_and(
            specimen->members, valid_throughout(sieve->store, goal->formula, &specimen->bundle));
    }
    return sieve->specimens.count > 0;
}

static bool has_rule_for(const FrameClass *frames, const FrameClass *before) {
    bool found = false;
    for (size_t n = 0; n < frames->traits->count; n++) {
        const RelationTraits traits = frames->traits->items[n];
        found |= (traits.axioms & ~traits_of(class_traits(before), traits.relation) &
                  (AXIOM_4 | AXIOM_5)) != 0;
    }
    return found;
}

/* If all frames of the goal satisfy C, and over C its condition is D, then its condition is C ∧ D.
 */
static const Condition *condition_over(Store *store, const Goal *goal, const Condition *necessary,
                                       Leads *leads) {
    Arena *arena = &store->arena;
    Assumptions parts = goal->frames
                            ? (Assumptions){goal->frames->parts.items, goal->frames->parts.count, 0}
                            : (Assumptions){0};
    VEC_PUSH(arena, parts, (Assumption){.sentence = necessary});
    const FrameClass *frames = frame_class_new(store, parts);
    if (!has_rule_for(frames, goal->frames)) {
        return NULL;
    }
    const Derivation *end =
        solve_all(store, derivation_start_within(store, goal->formula, frames), RULES_EXTENDED);
    leads->over = end;
    const Condition *rest =
        derivation_is_finished(end)
            ? shorten_correspondent(store, frames, translate_derivation(store, end)).global
            : NULL;
    return rest && rest->first_order ? condition_binary(arena, C_AND, necessary, rest) : NULL;
}

/* Only a transitive or Euclidean class has rules of its own, and small frames tell that quickly. */
static bool may_have_rule(const Sieve *sieve) {
    bool found = false;
    for (size_t n = 0; n < sieve->goal->signature.count; n++) {
        for (TraitSet axiom = AXIOM_4;
             sieve->goal->signature.items[n].places == 2 && axiom <= AXIOM_5; axiom *= 2) {
            const Condition *sentence = cube_sentence(
                sieve->store, (RelationTraits){sieve->goal->signature.items[n].symbol, axiom});
            bool holds = true;
            for (size_t k = 0; holds && k < sieve->specimens.count; k++) {
                holds = !lanes_any(lanes_and(
                    sieve->left[k],
                    lanes_not(bundle_members(&sieve->store->arena,
                                             &sieve->specimens.items[k].bundle, sentence))));
            }
            found |= holds;
        }
    }
    return found;
}

static bool is_valid_where(const Sieve *sieve, const char *text) {
    Store *store = sieve->store;
    const Condition *sentence = condition_with_relation(
        &store->arena, condition_read(store, text).condition, symbol_new(store, SORT_RELATION, ""),
        sieve->goal->signature.items[0].symbol);
    bool found = false;
    for (size_t n = 0; !found && n < sieve->specimens.count; n++) {
        const Bundle *bundle = &sieve->specimens.items[n].bundle;
        found =
            lanes_any(lanes_and(sieve->valid[n], bundle_members(&store->arena, bundle, sentence)));
    }
    return found;
}

/* On small frames such a goal allows a path through three worlds, but no cycle. One that allows no
 * loop either is left to the rule `fix`. */
static bool may_forbid_infinite_paths(const Sieve *sieve) {
    const Signature signature = sieve->goal->signature;
    return signature.count == 1 && signature_is_binary(signature) &&
           is_valid_where(sieve, "∃xyz (Rxy ∧ Ryz ∧ x ≠ y ∧ y ≠ z ∧ x ≠ z)") &&
           is_valid_where(sieve, "∃x Rxx") && !is_valid_where(sieve, "∃xy (Rxy ∧ Ryx ∧ x ≠ y)");
}

typedef struct {
    Store *store;
    const Derivation *derivation;
    WholeFrames found;
} Inquiry;

/* Whether it rules out none of the goal's small frames, but some of `left`, which then go. */
static bool narrows(const Sieve *sieve, Lanes left[MOST_SPECIMENS], const Condition *sentence) {
    Arena *arena = &sieve->store->arena;
    Lanes members[MOST_SPECIMENS];
    bool news = false;
    for (size_t n = 0; n < sieve->specimens.count; n++) {
        members[n] = bundle_members(arena, &sieve->specimens.items[n].bundle, sentence);
        if (lanes_any(lanes_and(sieve->valid[n], lanes_not(members[n])))) {
            return false;
        }
        news |= lanes_any(lanes_and(left[n], lanes_not(members[n])));
    }
    for (size_t n = 0; n < sieve->specimens.count; n++) {
        left[n] = lanes_and(left[n], members[n]);
    }
    return news;
}

/* What the goal asks of small frames: the properties of a partial order, and then whatever is left
 * of the sentence. */
static Conditions order_properties(const Sieve *sieve, const Symbol *relation,
                                   const Condition *sentence) {
    static const Trait traits[] = {AXIOM_T, AXIOM_4, AXIOM_GRZ};
    Store *store = sieve->store;
    Arena *arena = &store->arena;
    Lanes left[MOST_SPECIMENS];
    for (size_t n = 0; n < sieve->specimens.count; n++) {
        left[n] = sieve->specimens.items[n].members;
    }
    Conditions parts = {0};
    for (size_t n = 0; n < COUNT_OF(traits); n++) {
        const Condition *property = cube_sentence(store, (RelationTraits){relation, traits[n]});
        if (narrows(sieve, left, property)) {
            VEC_PUSH(arena, parts, property);
        }
    }
    const Conditions conjuncts = condition_parts(arena, sentence, C_AND);
    for (size_t n = 0; n < conjuncts.count; n++) {
        if (narrows(sieve, left, conjuncts.items[n])) {
            const Condition *rest = condition_rename(
                arena, shorten_sentence(store, sieve->goal->frames, conjuncts.items[n]), NULL, 0,
                1);
            VEC_PUSH(arena, parts, rest);
        }
    }
    return parts;
}

/* The goal may ask no more of a finite frame than a first-order sentence does, and of the others
 * that they have no infinite ascending path. That is a guess, so it counts only with a proof. */
static void rule_out_infinite_paths(Inquiry *inquiry, const Sieve *sieve) {
    static const char *const NOETHERIAN = "∀x [lfp X(y). ∀z (Ryz ∧ y ≠ z → X(z))](x)";
    Store *store = inquiry->store;
    Arena *arena = &store->arena;
    const Goal *goal = derivation_goal(inquiry->derivation);
    const Symbol *relation = goal->signature.items[0].symbol;
    Conditions parts = order_properties(sieve, relation, inquiry->found.necessary);
    const Condition *noetherian =
        condition_with_relation(arena, condition_read(store, NOETHERIAN).condition,
                                symbol_new(store, SORT_RELATION, ""), relation);
    VEC_PUSH(arena, parts, noetherian);
    const Condition *sentence =
        condition_from_x(arena, condition_junction(arena, C_AND, parts.items, parts.count));
    const Thesis guess = {inquiry->derivation, sentence, true, sieve->leads};
    inquiry->found.checked = thesis_certify(store, guess, CERTIFY_PATIENTLY).checked;
    inquiry->found.global = inquiry->found.checked ? sentence : NULL;
}

static void inquire(void *data) {
    Inquiry *inquiry = data;
    Store *store = inquiry->store;
    const Goal *goal = derivation_goal(inquiry->derivation);
    Sieve sieve = {.store = store, .goal = goal};
    const bool sifting = goal->negated->size <= LARGEST_GOAL && open_sieve(&sieve);
    take_solved_branches(&sieve, inquiry->derivation);
    Instantiating work = {formulas_symbols(&store->arena, &goal->negated, 1, SORT_VARIABLE),
                          values_for(store, goal),
                          {0},
                          0};
    for (size_t last = 0; sifting && last < work.values.count; last++) {
        sift_instances(&sieve, &work, goal->negated, 0, last, false);
    }
    const Condition *necessary = simplify_open(
        &store->arena,
        condition_junction(&store->arena, C_AND, sieve.chosen.items, sieve.chosen.count), 0);
    inquiry->found.necessary = necessary;
    if (!sifting) {
        return;
    }
    const Condition *global = NULL;
    if (is_exact(&sieve) && proves_validity(store, EFFORT_GLANCE, class_sentence(goal->frames),
                                            necessary, goal->formula)) {
        global = necessary;
    } else if (may_have_rule(&sieve)) {
        global = condition_over(store, goal, necessary, &sieve.leads);
    }
    if (global) {
        inquiry->found.global = global;
    } else if (is_exact(&sieve) && !derivation_is_finished(inquiry->derivation) &&
               may_have_rule(&sieve) && may_forbid_infinite_paths(&sieve)) {
        sieve.leads.over = NULL;
        rule_out_infinite_paths(inquiry, &sieve);
    }
    inquiry->found.leads = sieve.leads;
}

WholeFrames whole_frames(Store *store, const Derivation *derivation) {
    Inquiry inquiry = {store, derivation, {.necessary = condition_constant(true)}};
    budget_attempt(&store->budget, inquire, &inquiry);
    return inquiry.found;
}
