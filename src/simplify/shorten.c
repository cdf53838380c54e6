#include "simplify/shorten.h"

#include "base/tuning.h"
#include "semantics/satisfaction.h"
#include "simplify/reduce.h"
#include "tableau/refute.h"

typedef enum { EDIT_WEAKENS = 1, EDIT_STRENGTHENS = 2, EDIT_MAY_DO_BOTH = 3 } Direction;

/* A condition, and where it holds on as many specimens as are cheap to try. */
typedef struct {
    Shortening *shortening;
    const Condition *condition;
    Var free;
    Lanes truths[MOST_SPECIMENS];
    size_t tried;
} Subject;

Shortening shortening_new(Store *store, const FrameClass *frames, Signature signature,
                          size_t effort) {
    Signature all = {0};
    signature_merge(&store->arena, &all, signature);
    signature_merge(&store->arena, &all, frames ? frames->signature : (Signature){0});
    return (Shortening){store,
                        frames,
                        specimens_of(&store->arena, all, class_sentence(frames),
                                     class_traits(frames), SHORTEN_MOST_WORLDS),
                        {effort}};
}

/* False if that is too much work. */
static bool evaluate(Shortening *work, const Condition *condition, size_t specimen, Lanes *truth) {
    Arena *scratch = &work->store->scratch;
    const ArenaMark mark = arena_mark(scratch);
    const Specimen *frames = &work->specimens.items[specimen];
    Satisfaction *satisfaction = satisfaction_new(scratch, condition, &frames->bundle);
    const double cost = satisfaction_cost(satisfaction) / (double)frames->bundle.worlds;
    effort_spend(&work->effort, condition->size);
    if (cost <= SHORTEN_MOST_WORK) {
        satisfaction_run(satisfaction, truth, 1);
        *truth = lanes_and(*truth, frames->members);
        effort_spend(&work->effort, (size_t)cost / SHORTEN_OPERATIONS_PER_EFFORT);
    }
    arena_rewind(scratch, mark);
    return cost <= SHORTEN_MOST_WORK;
}

static void study(Subject *subject, const Condition *condition) {
    subject->condition = condition;
    subject->tried = 0;
    while (subject->tried < subject->shortening->specimens.count &&
           evaluate(subject->shortening, condition, subject->tried,
                    &subject->truths[subject->tried])) {
        subject->tried++;
    }
}

static bool proves(Shortening *work, const Condition *premise, const Condition *conclusion) {
    Arena *arena = &work->store->arena;
    const Conditions conjuncts = condition_parts(arena, conclusion, C_AND);
    const Conditions given = condition_parts(arena, premise, C_AND);
    bool proved = true;
    for (size_t n = 0; proved && n < conjuncts.count; n++) {
        bool known = false;
        for (size_t k = 0; !known && k < given.count; k++) {
            known = condition_equal(given.items[k], conjuncts.items[n]);
        }
        effort_spend(&work->effort, known ? 0 : SHORTEN_PROOF_COST);
        proved =
            known || proves_condition(work->store, EFFORT_MODEST / 2, class_sentence(work->frames),
                                      premise, conjuncts.items[n]);
    }
    effort_spend(&work->effort, proved ? 0 : EFFORT_MODEST / 8);
    return proved;
}

/* As far as it is cheap to tell. */
static bool agrees_on_specimens(const Subject *subject, const Condition *candidate) {
    for (size_t n = 0; n < subject->tried; n++) {
        Lanes truth;
        if (!evaluate(subject->shortening, candidate, n, &truth)) {
            break;
        }
        if (lanes_any(lanes_xor(truth, subject->truths[n]))) {
            return false;
        }
    }
    return true;
}

/* Takes the candidate in place of the condition if it is equivalent. */
static bool adopt(Subject *subject, const Condition *candidate, Direction direction) {
    Shortening *work = subject->shortening;
    if (effort_is_spent(&work->effort) || !agrees_on_specimens(subject, candidate) ||
        (direction & EDIT_WEAKENS && !proves(work, candidate, subject->condition)) ||
        (direction & EDIT_STRENGTHENS && !proves(work, subject->condition, candidate))) {
        return false;
    }
    const Condition *reduced = condition_reduced(&work->store->arena, candidate, subject->free,
                                                 class_sentence(work->frames));
    effort_spend(&work->effort, SHORTEN_PROOF_COST + 100 * candidate->size);
    study(subject,
          condition_weight(reduced) < condition_weight(subject->condition) ? reduced : candidate);
    return true;
}

/* The way from a part up to the whole condition. */
typedef struct Site {
    const struct Site *up;
    const Condition *part;
    size_t index; /* among the parts of the one above */
    Var scope;    /* the variables below this are bound around it */
} Site;

static bool try_part(Subject *subject, const Site *site, const Condition *part,
                     Direction direction) {
    Store *store = subject->shortening->store;
    for (; site->up; site = site->up) {
        const Conditions parts =
            condition_parts(&store->arena, site->up->part, site->up->part->kind);
        parts.items[site->index] = part;
        part = condition_rebuild(&store->arena, site->up->part, parts.items);
    }
    return condition_weight(part) < condition_weight(subject->condition) &&
           adopt(subject, part, direction);
}

/* Variable `index` of the binder becomes an earlier one. */
static const Condition *identified(Arena *arena, const Condition *binder, size_t index, Var other) {
    const Var var = binder->vars[index];
    return condition_quantified(arena, binder->kind, binder->vars[0], binder->arity - 1,
                                condition_replace_last(arena, binder->parts[0], var, other, var));
}

static bool try_identifying(Subject *subject, const Site *site) {
    const Condition *binder = site->part;
    if (!condition_is_quantified(binder) || binder->vars[0] != site->scope ||
        binder->vars[binder->arity - 1] + 1 != site->scope + binder->arity) {
        return false;
    }
    for (size_t n = binder->arity; n-- > 0;) {
        for (Var other = binder->vars[n]; other-- > 0;) {
            if (try_part(subject, site,
                         identified(&subject->shortening->store->arena, binder, n, other),
                         binder->kind == C_FORALL ? EDIT_WEAKENS : EDIT_STRENGTHENS)) {
                return true;
            }
        }
    }
    return false;
}

/* An arrow between two of its free variables, their equality, or that one has a successor. */
static Conditions plain_conditions(Arena *arena, const Site *site, Vars free) {
    Signature signature = {0};
    Conditions plain = {0};
    condition_signature(arena, site->part, &signature);
    const size_t relations = signature.count < 2 ? signature.count : 2;
    for (size_t n = 0; n < relations; n++) {
        const Symbol *relation = signature.items[n].symbol;
        if (signature.items[n].places != 2) {
            continue;
        }
        for (size_t from = 0; from < free.count; from++) {
            for (size_t to = 0; to < free.count; to++) {
                VEC_PUSH(arena, plain,
                         condition_related(arena, relation, 1, free.items[from], free.items[to]));
            }
            VEC_PUSH(arena, plain,
                     condition_quantified(
                         arena, C_EXISTS, site->scope, 1,
                         condition_related(arena, relation, 1, free.items[from], site->scope)));
        }
    }
    if (free.count == 2) {
        VEC_PUSH(arena, plain, condition_same(arena, free.items[0], free.items[1]));
    }
    return plain;
}

static bool try_plainer(Subject *subject, const Site *site) {
    Arena *arena = &subject->shortening->store->arena;
    const Vars free = condition_free(arena, site->part, site->scope);
    const Conditions plain = free.count <= 2 && condition_weight(site->part) > 1
                                 ? plain_conditions(arena, site, free)
                                 : (Conditions){0};
    for (size_t n = 0; n < plain.count; n++) {
        const Condition *part = plain.items[n];
        const Condition *denial = part->count
                                      ? condition_quantified(arena, C_FORALL, site->scope, 1,
                                                             condition_not(arena, part->parts[0]))
                                      : condition_not(arena, part);
        if (try_part(subject, site, part, EDIT_MAY_DO_BOTH) ||
            try_part(subject, site, denial, EDIT_MAY_DO_BOTH)) {
            return true;
        }
    }
    return false;
}

/* A conjunct that can be ⊥ was caught at its conjunction, and likewise a disjunct. */
static bool try_constants(Subject *subject, const Site *site) {
    const ConditionKind above = site->up ? site->up->part->kind : C_TRUE;
    return (above != C_OR && above != C_FORALL && above != C_EXISTS &&
            try_part(subject, site, condition_constant(true), EDIT_WEAKENS)) ||
           (above != C_AND && above != C_FORALL && above != C_EXISTS &&
            try_part(subject, site, condition_constant(false), EDIT_STRENGTHENS));
}

typedef bool Edit(Subject *subject, const Site *site);

/* Tries the edit at each part after the first `*skip`, outermost and last first, and counts those
 * in `*passed`. */
static bool edit_somewhere(Subject *subject, Edit *edit, const Site *site, size_t skip,
                           size_t *passed) {
    const Condition *part = site->part;
    budget_poll(&subject->shortening->store->budget);
    if (effort_is_spent(&subject->shortening->effort)) {
        return false;
    }
    if (*passed >= skip && edit(subject, site)) {
        return true;
    }
    ++*passed;
    if (part->kind == C_NOT || part->kind == C_IFF) {
        return false;
    }
    const Var scope = condition_is_quantified(part) ? part->vars[part->arity - 1] + 1 : site->scope;
    for (size_t n = part->count; n-- > 0;) {
        if (edit_somewhere(subject, edit, &(Site){site, part->parts[n], n, scope}, skip, passed)) {
            return true;
        }
    }
    return false;
}

/* After each success the search goes on from the same place of the new condition. */
static void edit_everywhere(Subject *subject, Edit *edit) {
    size_t skip = 0;
    for (;;) {
        const Site whole = {.part = subject->condition, .scope = subject->free};
        size_t passed = 0;
        if (!edit_somewhere(subject, edit, &whole, skip, &passed)) {
            return;
        }
        skip = passed;
    }
}

const Condition *shortened(Shortening *shortening, const Condition *condition, Var free) {
    static Edit *const edits[] = {try_constants, try_identifying, try_plainer};
    Subject subject = {.shortening = shortening, .free = free};
    if (condition->size > SHORTEN_LARGEST) {
        return condition;
    }
    study(&subject, condition);
    for (const Condition *before = NULL; before != subject.condition;) {
        before = subject.condition;
        for (size_t n = 0; n < COUNT_OF(edits); n++) {
            edit_everywhere(&subject, edits[n]);
        }
    }
    return subject.condition;
}
