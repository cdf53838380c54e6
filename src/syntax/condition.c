#include "syntax/condition.h"

#include "syntax/phrase.h"

typedef struct {
    Source *source;
    Arena *arena;
    const Table *bound;
    Strings worlds, sets; /* in scope; a name's place is its number */
    Mentions free;
    size_t depth;
} Resolving;

static bool look_up(const Strings *scope, const char *name, Var *number) {
    for (size_t n = scope->count; n-- > 0;) {
        if (strcmp(scope->items[n], name) == 0) {
            *number = (Var)n;
            return true;
        }
    }
    return false;
}

static Var variable_of(Resolving *work, Mention mention) {
    Var var = 0;
    if (look_up(&work->worlds, mention.name, &var)) {
        return var;
    }
    for (size_t n = 0; n < work->free.count; n++) {
        if (strcmp(work->free.items[n].name, mention.name) == 0) {
            return 0;
        }
    }
    VEC_PUSH(work->arena, work->free, mention);
    return 0;
}

static bool is_positive_in(const Condition *condition, uint32_t set, Polarity polarity) {
    bool positive = condition->kind != C_MEMBER || condition->set != set || polarity == POSITIVE;
    for (size_t n = 0; positive && n < condition->count; n++) {
        const bool flips = condition->kind == C_NOT || (condition->kind == C_IMPLIES && n == 0);
        const Polarity inner = flips ? polarity_flip(polarity) : polarity;
        positive =
            is_positive_in(condition->parts[n], set, condition->kind == C_IFF ? MIXED : inner);
    }
    return positive;
}

static const Condition *resolve(Resolving *work, const Phrase *phrase);

static const Condition *resolve_atom(Resolving *work, const Phrase *atom) {
    Var *vars = NEW_ARRAY(work->arena, Var, atom->worlds.count);
    Var set = 0;
    for (size_t n = 0; n < atom->worlds.count; n++) {
        vars[n] = variable_of(work, atom->worlds.items[n]);
    }
    if (atom->kind == C_MEMBER && !look_up(&work->sets, atom->set.name, &set)) {
        source_expected(work->source, atom->set.span, "a condition such as R(x,y) or x = y");
    } else if (atom->relation && symbol_is_universal(atom->relation)) {
        source_refuse(work->source, atom->span, "U relates all worlds, so write 'true' instead.");
    } else if (atom->relation &&
               (atom->worlds.count < 2 || (atom->worlds.count > 2 && atom->steps != 1))) {
        source_refuse(work->source, atom->span,
                      "A relation needs two worlds or more, and a path two.");
    }
    return condition_new(work->arena, (Condition){.kind = atom->kind,
                                                  .relation = atom->relation,
                                                  .steps = atom->steps,
                                                  .set = set,
                                                  .vars = vars,
                                                  .arity = atom->worlds.count});
}

static const Condition *resolve_fixed_point(Resolving *work, const Phrase *phrase) {
    const uint32_t set = (uint32_t)work->sets.count;
    const Var vars[] = {(Var)work->worlds.count, variable_of(work, phrase->worlds.items[1])};
    VEC_PUSH(work->arena, work->sets, phrase->set.name);
    VEC_PUSH(work->arena, work->worlds, phrase->worlds.items[0].name);
    const Condition *body = resolve(work, phrase->parts.items[0]);
    work->sets.count--;
    work->worlds.count--;
    if (!is_positive_in(body, set, POSITIVE)) {
        source_refuse(work->source, phrase->set.span,
                      "A fixed point binds a set that occurs only positively.");
    }
    return condition_new(work->arena, (Condition){.kind = phrase->kind,
                                                  .set = set,
                                                  .vars = vars,
                                                  .arity = 2,
                                                  .parts = &body,
                                                  .count = 1});
}

static const Condition *resolve_compound(Resolving *work, const Phrase *phrase) {
    const size_t first = work->worlds.count;
    for (size_t n = 0; n < phrase->worlds.count; n++) {
        VEC_PUSH(work->arena, work->worlds, phrase->worlds.items[n].name);
    }
    const Condition **parts = NEW_ARRAY(work->arena, const Condition *, phrase->parts.count);
    for (size_t n = 0; n < phrase->parts.count; n++) {
        parts[n] = resolve(work, phrase->parts.items[n]);
    }
    work->worlds.count = first;
    switch (phrase->kind) {
    case C_NOT: return condition_not(work->arena, parts[0]);
    case C_AND:
    case C_OR: return condition_junction(work->arena, phrase->kind, parts, phrase->parts.count);
    case C_IMPLIES:
    case C_IFF: return condition_binary(work->arena, phrase->kind, parts[0], parts[1]);
    default:
        return condition_quantified(work->arena, phrase->kind, (Var)first, phrase->worlds.count,
                                    parts[0]);
    }
}

static const Condition *resolve(Resolving *work, const Phrase *phrase) {
    budget_poll(work->arena->budget);
    if (phrase->parts.count == 0) {
        return phrase->worlds.count ? resolve_atom(work, phrase)
                                    : condition_constant(phrase->kind == C_TRUE);
    }
    if (++work->depth > MAX_NESTING) {
        budget_exceed(work->arena->budget, LIMIT_NESTING);
    }
    const Condition *condition =
        phrase->set.name ? resolve_fixed_point(work, phrase) : resolve_compound(work, phrase);
    work->depth--;
    return condition;
}

/* A variable that is bound in one place and free in another has most likely slipped out of scope.
 */
static const Condition *closed(Resolving *work, const Phrase *whole, Strings *names) {
    const Mentions free = work->free;
    for (size_t n = 0; n < free.count; n++) {
        if (table_find(work->bound,
                       symbol_new(work->source->store, SORT_VARIABLE, free.items[n].name))) {
            source_refuse(work->source, free.items[n].span,
                          "The variable %.20s is free here, but bound elsewhere. Bracket the "
                          "quantifier's scope, as in forall y (R(x,y) -> R(y,x)).",
                          free.items[n].name);
        }
        VEC_PUSH(work->arena, *names, free.items[n].name);
    }
    work->worlds = (Strings){arena_copy(work->arena, names->items, names->count * sizeof(char *)),
                             names->count, 0};
    return condition_quantified(work->arena, C_FORALL, 0, names->count, resolve(work, whole));
}

ParsedCondition condition_read(Store *store, const char *text) {
    PhraseReading reading = {0};
    ParsedCondition parsed = {0};
    if (source_open(&reading.source, store, text)) {
        phrase_read(&reading);
    }
    if (reading.order.end && reading.letter.end) {
        source_refuse(&reading.source, reading.order,
                      "This sign stands for R, and so does R itself. Use one of them, or write R_a "
                      "for a second relation.");
    }
    if (!reading.source.problem.message) {
        Resolving work = {
            .source = &reading.source, .arena = &store->arena, .bound = &reading.bound};
        /* The first pass finds the free variables. Number 0 is kept for x. */
        VEC_PUSH(work.arena, work.worlds, "");
        parsed.condition = resolve(&work, reading.whole);
        parsed.local = work.free.count == 1 && strcmp(work.free.items[0].name, "x") == 0;
        parsed.rebinds_x =
            parsed.local && table_find(work.bound, symbol_new(store, SORT_VARIABLE, "x"));
        if (work.free.count && !parsed.local) {
            parsed.condition = closed(&work, reading.whole, &parsed.closed);
        }
    }
    parsed.problem = reading.source.problem;
    parsed.condition = parsed.problem.message ? NULL : parsed.condition;
    return parsed;
}
