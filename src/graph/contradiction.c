/* The search for a contradiction in a context. */
#include "base/insist.h"
#include "base/table.h"
#include "graph/known.h"

/* What counts as new at one node of the search. */
typedef struct {
    size_t facts, denials, earlier_denials;
    Reach reach;
    size_t node;
} Focus;

typedef struct {
    Context *context;
    Denial denial;
    size_t number;
    const Focus *focus;
} Match;

static inline uint64_t index_find(const FactIndex *index, Var world) {
    return world == UNBOUND ? UINT64_MAX : index->facts[bucket_of(world)];
}

/* One more than the newest candidate below `limit`, or 0. */
static inline size_t next_candidate(uint64_t candidates, size_t limit) {
    if (limit > INDEXED_FACTS || limit == 0) {
        return limit;
    }
    candidates <<= INDEXED_FACTS - limit;
    return candidates ? limit - (size_t)__builtin_clzll(candidates) : 0;
}

static void spend(Context *context, size_t fuel) {
    context->fuel -= fuel < context->fuel ? fuel : context->fuel;
}

static void activate(Context *context, const Binding *binding) {
    if (binding == context->active) {
        return;
    }
    for (const Binding *at = context->active; at; at = at->outer) {
        const Vars vars = at->block->vars;
        for (size_t n = 0; n < vars.count; n++) {
            context->values[vars.items[n]] = vars.items[n];
        }
        spend(context, vars.count / 4);
    }
    for (const Binding *at = binding; at; at = at->outer) {
        const Vars vars = at->block->vars;
        for (size_t n = 0; n < vars.count; n++) {
            context->values[vars.items[n]] = context->cells.items[at->first + n];
        }
        spend(context, vars.count / 4);
    }
    context->active = binding;
}

static bool refute(Context *context, const Focus *focus);

/* Assumes one denial of the matched block, with new worlds for its variables. */
static bool refute_case(const Match *match, const Binding *matched, const Block *block) {
    Context *context = match->context;
    const ContextMark mark = context_mark(context);
    const Binding binding = {matched, block, context->cells.count};
    for (size_t n = 0; n < block->vars.count; n++) {
        const Var world = FIRST_INVENTED + (Var)context->worlds.count;
        context_add_world(context, world);
        VEC_PUSH(context->arena, context->cells, world);
        context->values[block->vars.items[n]] = world;
    }
    context->active = &binding;
    for (size_t n = 0; n < block->atoms.count; n++) {
        context_add_fact(context, &block->atoms.items[n]);
    }
    for (size_t n = 0; n < block->denials.count; n++) {
        context_add_denial(context, block->denials.items[n]);
    }
    spend(context, 2 + block->atoms.count + block->denials.count);
    Focus focus = {mark.facts, mark.denials, match->focus->denials, match->focus->reach,
                   ++context->nodes};
    focus.reach.depth--;
    focus.reach.older -= match->number < context->older_denials;
    if (context->merges.count > mark.merges || context->thorough) {
        focus.facts = 0;
    } else if (!block->atoms.count) {
        focus.facts = match->focus->facts;
    }
    const bool refuted = refute(context, &focus);
    activate(context, matched);
    context_rewind(context, mark);
    return refuted;
}

/* Matches that differ only in variables which a case does not mention open the same case. */
static bool refute_new_case(const Match *match, const Binding *matched, size_t index) {
    const Block *block = matched->block->denials.items[index];
    Context *context = match->context;
    uint64_t hash = hash_mix(hash_mix(hash_mix(1, match->focus->node), match->number), index);
    for (size_t n = 0; n < block->free.count; n++) {
        hash = hash_mix(hash + 1, context->values[block->free.items[n]]);
    }
    uint64_t *open = &context->open_cases[hash % CONTEXT_REMEMBERED_CASES];
    const bool refuted = *open != hash && refute_case(match, matched, block);
    *open = refuted ? *open : hash;
    return refuted;
}

static bool is_flat(const Block *block) {
    return !block->vars.count && !block->denials.count;
}

/* A case that is known to hold already, so that splitting on it gains nothing. */
static bool has_idle_case(const Context *context, const Block *matched) {
    bool idle = false;
    for (size_t n = 0; !idle && n < matched->denials.count; n++) {
        const Block *block = matched->denials.items[n];
        idle = is_flat(block);
        for (size_t k = 0; idle && k < block->atoms.count; k++) {
            idle = context_knows(context, &block->atoms.items[k]);
        }
    }
    return idle;
}

static bool refute_cases(const Match *match) {
    Context *context = match->context;
    const Block *block = match->denial.block;
    for (size_t n = 0; n < block->atoms.count; n++) {
        if (block->atoms.items[n].kind == C_EQUAL &&
            !is_reflexive_case(context, &block->atoms.items[n])) {
            return false;
        }
    }
    if (has_idle_case(context, block)) {
        return false;
    }
    const Binding binding = {match->denial.binding, block, context->cells.count};
    for (size_t n = 0; n < block->vars.count; n++) {
        VEC_PUSH(context->arena, context->cells, context->values[block->vars.items[n]]);
    }
    context->active = &binding;
    bool refuted = true;
    for (size_t n = 0; refuted && n < block->denials.count; n++) {
        context_set_aside(context, match->number,
                          !context->thorough && !is_flat(block->denials.items[n]));
        refuted = refute_new_case(match, &binding, n);
    }
    context_set_aside(context, match->number, false);
    context->active = match->denial.binding;
    context->cells.count = binding.first;
    return refuted;
}

/* Variables that no atom has bound range over every world at hand. */
static bool match_rest(const Match *match, size_t index, bool relevant) {
    Context *context = match->context;
    const Vars vars = match->denial.block->vars;
    while (index < vars.count && context->values[vars.items[index]] != UNBOUND) {
        index++;
    }
    if (index == vars.count) {
        return relevant && refute_cases(match);
    }
    budget_poll(context->arena->budget);
    bool refuted = false;
    const size_t count = context->worlds.count;
    const size_t choices = count ? count : 1; /* there is always some world */
    for (size_t n = choices; !refuted && n-- > 0;) {
        if (!context->fuel) {
            break;
        }
        spend(context, 1);
        context->values[vars.items[index]] = count ? context->worlds.items[n] : FIRST_INVENTED - 1;
        refuted = match_rest(match, index + 1, true);
    }
    context->values[vars.items[index]] = UNBOUND;
    return refuted;
}

static bool match_atoms(const Match *match, size_t index, bool relevant);

/* Gives the value to a variable that has none. False if it has another. */
static inline bool bind(const Context *context, Var *value, Var world) {
    *value = *value == UNBOUND ? world : *value;
    return *value == world || merged(context, *value) == merged(context, world);
}

/* Matches the atom's inner arguments from `place` on, and then the later atoms. */
static bool match_middle(const Match *match, size_t index, size_t cell, size_t place,
                         bool relevant) {
    Context *context = match->context;
    const Atom *atom = &match->denial.block->atoms.items[index];
    if (place + 1 == atom->arity) {
        return match_atoms(match, index + 1, relevant);
    }
    Var *value = &context->values[atom->args[place]];
    const Var before = *value;
    const bool refuted = bind(context, value, context->cells.items[cell]) &&
                         match_middle(match, index, cell + 1, place + 1, relevant);
    *value = before;
    return refuted;
}

/* Equalities are tested once every variable has a value. */
static inline bool needs_no_fact(const Context *context, const Atom *atom) {
    return atom->kind == C_EQUAL || is_reflexive_case(context, atom);
}

static bool match_atoms(const Match *match, size_t index, bool relevant) {
    Context *context = match->context;
    const Atoms atoms = match->denial.block->atoms;
    while (index < atoms.count && needs_no_fact(context, &atoms.items[index])) {
        index++;
    }
    if (index == atoms.count) {
        return match_rest(match, 0, relevant);
    }
    const Atom *atom = &atoms.items[index];
    Var *const from = &context->values[atom->args[0]];
    Var *const to = &context->values[atom->args[atom->arity - 1]];
    const Var source = *from;
    const Var target = *to;
    const size_t oldest = !relevant && index + 1 == atoms.count ? match->focus->facts : 0;
    spend(context, 1 + (context->facts.count - oldest) / 4);
    const uint64_t candidates = context->merges.count ? UINT64_MAX
                                                      : index_find(&context->sources, source) &
                                                            index_find(&context->targets, target);
    bool refuted = false;
    size_t n = context->facts.count;
    while (!refuted && context->fuel) {
        n = next_candidate(candidates, n);
        if (n <= oldest) {
            break;
        }
        const KnownAtom *fact = &context->facts.items[--n];
        if (bind(context, from, fact->source) && bind(context, to, fact->target) &&
            can_serve(fact, atom)) {
            const bool news = relevant || n >= match->focus->facts;
            budget_poll(context->arena->budget);
            refuted = atom->arity > 2 ? match_middle(match, index, fact->middle, 1, news)
                                      : match_atoms(match, index + 1, news);
        }
        *to = target;
        *from = source;
    }
    return refuted;
}

static bool try_denial(Context *context, size_t number, const Focus *focus) {
    const Match match = {context, context->denials.items[number], number, focus};
    const Block *block = match.denial.block;
    const bool relevant = focus->facts == 0 || number >= focus->denials ||
                          (!block->atoms.count && number >= focus->earlier_denials);

    activate(context, match.denial.binding);
    spend(context, 1 + block->vars.count / 4);
    for (size_t n = 0; n < block->vars.count; n++) {
        /* Each variable is bound in one place only, so no active binding has it. */
        insist(context->values[block->vars.items[n]] == block->vars.items[n]);
        context->values[block->vars.items[n]] = UNBOUND;
    }
    const bool refuted = match_atoms(&match, 0, relevant);
    for (size_t n = 0; n < block->vars.count; n++) {
        context->values[block->vars.items[n]] = block->vars.items[n];
    }
    return refuted;
}

/* Denials that close the search at once are tried before those that open cases. */
static bool refute(Context *context, const Focus *focus) {
    budget_poll(context->arena->budget);
    const size_t passes = focus->reach.depth > 0 ? 2 : 1;
    for (size_t opening = 0; opening < passes; opening++) {
        const size_t oldest = opening && !focus->reach.older ? context->older_denials : 0;
        spend(context, context->denials.count / 16);
        for (size_t n = context->denials.count; n-- > oldest;) {
            if (!context->fuel) {
                return false;
            }
            const Denial *denial = &context->denials.items[n];
            if (!denial->aside && (denial->block->denials.count > 0) == opening &&
                try_denial(context, n, focus)) {
                return true;
            }
        }
    }
    return false;
}

static bool run(Context *context, Focus focus, size_t *fuel) {
    context->fuel = *fuel;
    focus.node = ++context->nodes;
    const bool refuted = refute(context, &focus);
    activate(context, NULL);
    *fuel = context->fuel;
    return refuted;
}

bool context_refutes_quickly(Context *context, ContextMark since, Reach reach, size_t *fuel) {
    context->thorough = false;
    context->older_denials = since.denials;
    const size_t facts = context->merges.count > since.merges ? 0 : since.facts;
    return run(context, (Focus){.facts = facts, .denials = since.denials, .reach = reach}, fuel);
}

/* By iterative deepening. */
bool context_refutes(Context *context, size_t *fuel) {
    bool refuted = false;
    context->thorough = true;
    context->older_denials = 0;
    for (size_t depth = 1; !refuted && depth <= CONTEXT_DEEPEST; depth++) {
        if (!*fuel) {
            break;
        }
        refuted = run(context, (Focus){.reach.depth = depth}, fuel);
    }
    return refuted;
}
