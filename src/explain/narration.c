#include "explain/narration.h"

#include "base/table.h"

/* A proof this short, which needs nothing but what it is about, is left to the reader. */
enum { LONGEST_IMMEDIATE = 16 };

typedef struct {
    Basis source;
    size_t
        aim; /* the number of the claim that it would settle; 0 for a fact that is simply at hand */
    Fact origin; /* for one of several ways to an aim: the alternative that it would show */
    bool told;
} Standing;

typedef struct {
    Store *store;
    Prose *prose;
    Table standings;
    size_t aims;
    Fact denied; /* the denial of the nearest thing being shown that can be put in words */
    const char *case_number;
} Narration;

static Standing standing_of(const Narration *work, Fact fact) {
    const TableEntry *entry = table_find(&work->standings, fact_key(fact));
    return entry ? *(const Standing *)entry->pointer : (Standing){0};
}

static void set_standing(Narration *work, Fact fact, Standing standing) {
    Arena *arena = work->prose->page->arena;
    const void *copy = arena_copy(arena, &standing, sizeof standing);
    table_enter(arena, &work->standings, fact_key(fact))->pointer = copy;
}

/* What happens in one case is not known in the next. */
static Narration side_branch(const Narration *work) {
    Narration side = *work;
    side.standings.entries = arena_copy(work->prose->page->arena, work->standings.entries,
                                        work->standings.capacity * sizeof(TableEntry));
    return side;
}

static bool is_said_whole(Fact fact) {
    const Statement *statement = fact.statement;
    return statement->kind == S_TRUE_AT
               ? statement->formula->kind == F_ATOM || formula_is_modal(statement->formula)
               : false;
}

/* The parts of a fact that the proof goes on to use, as a reader would list them. */
static void gather_parts(Narration *work, const Proof *proof, Fact fact, Facts *parts) {
    if (!proof_uses(proof, fact)) {
        return;
    }
    const bool divisible = fact_shape(fact) == SHAPE_ALL_PARTS && !is_said_whole(fact) &&
                           (fact.statement->kind != S_TRUE_AT ||
                            fact_shape(fact_part(work->store, fact, 0)) == SHAPE_ALL_PARTS);
    const size_t before = parts->count;
    for (size_t n = 0; divisible && n < fact_part_count(fact); n++) {
        gather_parts(work, proof, fact_part(work->store, fact, n), parts);
    }
    if (parts->count == before && prose_can_say(fact)) {
        VEC_PUSH(work->prose->page->arena, *parts, fact);
    }
}

/* Those parts, marked as told. */
static Facts tell_parts(Narration *work, const Proof *proof, Fact fact) {
    Facts parts = {0};
    gather_parts(work, proof, fact, &parts);
    set_standing(work, fact, (Standing){.told = true});
    for (size_t n = 0; n < parts.count; n++) {
        set_standing(work, parts.items[n], (Standing){.source.fact = parts.items[n], .told = true});
    }
    return parts;
}

static void tell(Narration *work, Fact fact) {
    const Standing standing = standing_of(work, fact);
    if (!standing.told && !standing.aim && prose_can_say(fact)) {
        prose_derive(work->prose, standing.source, (Facts){&fact, 1, 1}, "");
        set_standing(work, fact, (Standing){.source.fact = fact, .told = true});
    }
}

/* A first-order consequence with quantifiers or cases is told when something comes of it. */
static void derive(Narration *work, const Proof *proof, Fact fact, Basis source) {
    Facts parts = {0};
    Facts said = {0};
    gather_parts(work, proof, fact, &parts);
    set_standing(work, fact, (Standing){.source = source});
    for (size_t n = 0; n < parts.count; n++) {
        const Fact part = parts.items[n];
        if ((part.statement->kind == S_TRUE_AT || fact_shape(part) == SHAPE_ATOM) &&
            !standing_of(work, part).told) {
            VEC_PUSH(work->prose->page->arena, said, part);
            set_standing(work, part, (Standing){.source.fact = part, .told = true});
        }
    }
    if (said.count) {
        prose_derive(work->prose, source, said, " and ");
    }
}

static bool serves_aim(const Narration *work, const Proof *proof, size_t aim) {
    budget_poll(&work->store->budget);
    bool serves = aim && proof->kind != STEP_CUT && standing_of(work, proof->from).aim == aim;
    for (size_t n = 0; aim && !serves && n < proof->count; n++) {
        serves = serves_aim(work, proof->next[n], aim);
    }
    return serves;
}

static size_t count_uses(const Proof *proof, Fact fact) {
    size_t uses = fact_equal(proof->from, fact);
    for (size_t n = 0; n < proof->count; n++) {
        uses += count_uses(proof->next[n], fact);
    }
    return uses;
}

/* Whether it only takes apart what it has added itself, within so many steps. */
static bool is_self_contained(Narration *work, const Proof *proof, Table *own, size_t *room) {
    if (*room == 0 || (proof->kind != STEP_CLASH && !table_find(own, fact_key(proof->from)))) {
        return false;
    }
    bool contained = true;
    for (size_t n = 0; proof->kind == STEP_CLASH && n <= proof->against.count; n++) {
        const Fact fact = n ? proof->against.items[n - 1] : proof->from;
        const Standing standing = standing_of(work, fact);
        contained &= table_find(own, fact_key(fact)) || standing.told || standing.aim;
    }
    --*room;
    for (size_t n = 0; contained && n < proof->count; n++) {
        table_add(work->prose->page->arena, own, fact_key(proof_gain(work->store, proof, n)));
        contained = is_self_contained(work, proof->next[n], own, room);
    }
    return contained;
}

static bool is_immediate(Narration *work, const Proof *proof, Fact fact) {
    Table own = {0};
    size_t room = LONGEST_IMMEDIATE;
    table_add(work->prose->page->arena, &own, fact_key(fact));
    return is_self_contained(work, proof, &own, &room);
}

static void walk(Narration *work, const Proof *proof, size_t aim);
static void pursue(Narration *work, const Proof *proof, Fact denial, size_t aim, bool announce);

/* Whether it can be one of several ways to the aim, since nothing has to be supposed to show it. */
static bool is_plain_aim(Narration *work, Fact denial) {
    const FactShape shape = fact_shape(denial);
    return !denial.truth && (denial.statement->kind == S_TRUE_AT
                                 ? is_plain_aim(work, fact_part(work->store, denial, 0))
                                 : shape != SHAPE_ALL_PARTS && shape != SHAPE_SOME_WORLD);
}

/* It comes from something with that standing. */
static void add_way(Narration *work, Fact denial, Standing from) {
    const Standing standing = {.aim = from.aim,
                               .origin = from.origin.statement ? from.origin : denial};
    set_standing(work, denial, standing);
    if (denial.statement->kind == S_TRUE_AT) {
        add_way(work, fact_part(work->store, denial, 0), standing);
    }
}

/* To show an implication or a disjunction, one part is pursued and the others are supposed to fail.
 */
static void pursue_parts(Narration *work, const Proof *proof, Fact denial, size_t aim,
                         bool announce) {
    Facts used = {0};
    bool plain = true;
    for (size_t n = 0; n < fact_part_count(denial); n++) {
        const Fact part = fact_part(work->store, denial, n);
        if (proof_uses(proof, part)) {
            VEC_PUSH(work->prose->page->arena, used, part);
            plain &= is_plain_aim(work, part);
        }
    }
    if (plain && used.count > 1) {
        for (size_t n = 0; n < used.count; n++) {
            add_way(work, used.items[n], (Standing){.aim = aim});
        }
        walk(work, proof, aim);
        return;
    }
    const bool has_aim = used.count && !used.items[used.count - 1].truth;
    for (size_t n = 0; n + has_aim < used.count; n++) {
        prose_suppose(work->prose, tell_parts(work, proof, used.items[n]));
    }
    if (has_aim) {
        pursue(work, proof, used.items[used.count - 1], aim, announce);
    } else {
        walk(work, proof, aim);
    }
}

/* Shows the opposite of the denial. A box right inside a box is not worth announcing. */
static void pursue(Narration *work, const Proof *proof, Fact denial, size_t aim, bool announce) {
    const Statement *statement = denial.statement;
    const bool box = statement->kind == S_TRUE_AT && statement->formula->kind == F_BOX;
    const Fact outer = work->denied;
    set_standing(work, denial, (Standing){.aim = aim});
    work->denied = prose_can_say(denial) ? denial : outer;
    if (fact_shape(denial) == SHAPE_ALL_PARTS) {
        pursue_parts(work, proof, denial, aim, announce && !is_said_whole(denial));
    } else {
        walk(work, proof, aim);
    }
    work->denied = outer;
    const bool concluded = is_said_whole(denial)
                               ? announce || !box
                               : statement->kind == S_EXISTS && prose_can_say(denial);
    if (concluded && proof_uses(proof, denial)) {
        prose_conclude(work->prose, fact_opposite(denial));
    }
}

static void walk_witness(Narration *work, const Proof *step, size_t aim) {
    const Standing standing = standing_of(work, step->from);
    const Fact body = proof_gain(work->store, step, 0);
    const Strings names = prose_name(work->prose, step->worlds, step->from.statement->binds);
    if (standing.aim) {
        /* What is shown of one world does not yet hold of all. */
        work->denied = (Fact){0};
        prose_take(work->prose, names, (Facts){0});
        pursue(work, step->next[0], body, standing.aim, false);
    } else {
        prose_find(work->prose, standing.source, names, tell_parts(work, step->next[0], body));
        walk(work, step->next[0], aim);
    }
}

/* A part or an instance is told only when it is used. */
static void walk_silently(Narration *work, const Proof *step, size_t aim) {
    const Fact gain = proof_gain(work->store, step, 0);
    const bool known = table_find(&work->standings, fact_key(gain));
    if (!known && is_said_whole(step->from)) {
        tell(work, step->from);
    }
    const Standing from = standing_of(work, step->from);
    if (from.aim && !known && step->kind == STEP_INSTANCE && !is_plain_aim(work, gain) &&
        count_uses(step, step->from) == 1) {
        pursue(work, step->next[0], gain, from.aim, true);
        return;
    }
    if (from.aim && !known && is_plain_aim(work, gain)) {
        add_way(work, gain, from);
    } else if (from.aim && !known) {
        prose_suppose(work->prose, tell_parts(work, step->next[0], gain));
    } else if (!known) {
        const bool defined = step->from.statement->kind == S_TRUE_AT &&
                             step->from.statement->formula->kind == F_ATOM;
        set_standing(
            work, gain,
            (Standing){.source = defined ? (Basis){BY_DEFINITION, step->from} : from.source,
                       .told = gain.statement->kind == S_MEMBER});
    }
    walk(work, step->next[0], aim);
}

/* For ⊥, or the denial of ⊤, which a reader does not want spelt out. */
static void deny_constant(const Narration *work, Fact fact) {
    if (!standing_of(work, fact).aim) {
        prose_finish(work->prose, "which is impossible", "That is impossible");
    }
}

static void walk_clash(Narration *work, const Proof *step, size_t aim) {
    const Standing denied = standing_of(work, step->from);
    const Fact shown = fact_opposite(step->from);
    if (shown.statement->kind == S_AND && shown.statement->count == 0) {
        deny_constant(work, step->from);
        return;
    }
    const bool restated =
        step->against.count != 1 || step->against.items[0].statement != shown.statement;
    for (size_t n = 0; n < step->against.count; n++) {
        tell(work, step->against.items[n]);
    }
    if (aim && denied.aim == aim) {
        if (restated && prose_can_say(shown)) {
            prose_conclude(work->prose, shown);
        }
        return;
    }
    const bool just_denied = !denied.told || fact_equal(work->prose->last, step->from);
    tell(work, step->from);
    const Fact other = just_denied ? shown : step->from;
    if (!prose_can_say(other) || !step->against.count) {
        prose_finish(work->prose, "which is a contradiction", "That is a contradiction");
    } else {
        const char *said =
            format_string(work->prose->page->arena, "%s%s", prose_fact(work->prose, other),
                          restated && just_denied ? " by equality" : "");
        prose_finish(work->prose,
                     format_string(work->prose->page->arena, "although %s: a contradiction", said),
                     format_string(work->prose->page->arena, "But %s: a contradiction", said));
    }
}

/* A case that does not serve the aim shows that its assumption is wrong. */
static void settle_aside(Narration *work, const Proof *proof, Fact gain) {
    const Fact shown = fact_opposite(gain);
    const Scope scope = work->prose->scope;
    const bool immediate = is_immediate(work, proof, gain);
    if (!immediate) {
        Narration side = side_branch(work);
        if (gain.truth) {
            prose_suppose(work->prose, tell_parts(&side, proof, gain));
            walk(&side, proof, 0);
        } else {
            pursue(&side, proof, gain, ++side.aims, true);
        }
        work->aims = side.aims;
        work->prose->scope.worlds = scope.worlds;
    }
    const Sentences said = work->prose->sentences;
    const bool after_cases = said.count && said.items[said.count - 1].depth > work->prose->depth;
    const bool worth_saying =
        gain.statement->kind == S_TRUE_AT || (!immediate && (gain.truth || after_cases));
    if (worth_saying && prose_can_say(shown) && !standing_of(work, shown).told) {
        (immediate ? prose_observe : prose_conclude)(work->prose, shown);
        set_standing(work, shown, (Standing){.source.fact = shown, .told = true});
    }
}

/* The alternatives behind the ways to the aim that this proof is given and uses. */
static void gather_ways(const Narration *work, const Proof *proof, size_t aim, Table *seen,
                        Facts *ways) {
    Arena *arena = work->prose->page->arena;
    for (size_t n = 0; proof->kind != STEP_CUT && n <= proof->against.count; n++) {
        const Fact fact = n ? proof->against.items[n - 1] : proof->from;
        const Standing standing = standing_of(work, fact);
        const Fact origin = standing.origin.statement ? standing.origin : fact;
        if (standing.aim == aim && table_add(arena, seen, fact_key(origin))) {
            VEC_PUSH(arena, *ways, origin);
        }
    }
    for (size_t n = 0; n < proof->count; n++) {
        gather_ways(work, proof->next[n], aim, seen, ways);
    }
}

/* A case that needs no argument should still say which way to the aim it takes. */
static void close_at_once(const Narration *work, const Proof *proof, size_t aim) {
    Facts ways = {0};
    if (aim) {
        gather_ways(work, proof, aim, &(Table){0}, &ways);
    }
    const size_t before = work->prose->sentences.count;
    if (ways.count == 1 && prose_can_say(fact_opposite(ways.items[0]))) {
        prose_conclude(work->prose, fact_opposite(ways.items[0]));
    } else if (ways.count && work->denied.statement && standing_of(work, work->denied).aim == aim) {
        prose_conclude(work->prose, fact_opposite(work->denied));
    }
    if (before == work->prose->sentences.count) {
        prose_say(work->prose, "Then there is nothing more to show.");
    }
}

static void walk_case(Narration *work, const Proof *proof, Fact gain, size_t aim, size_t number) {
    Prose *prose = work->prose;
    Narration side = side_branch(work);
    const Scope scope = prose->scope;
    const Facts parts = tell_parts(&side, proof, gain);
    Text text = text_new(prose->page->arena);
    for (size_t n = 0; n < parts.count; n++) {
        text_format(&text, "%s%s", list_separator(n, parts.count),
                    prose_fact(prose, parts.items[n]));
    }
    side.case_number = format_string(prose->page->arena, "%s%s%zu", work->case_number,
                                     *work->case_number ? "." : "", number);
    prose->depth++;
    prose->label = format_string(prose->page->arena, "Case %s:", side.case_number);
    prose_say(prose, "%s.", parts.count ? text_string(&text) : "otherwise");
    prose->last = parts.count ? parts.items[parts.count - 1] : (Fact){0};
    const size_t before = prose->sentences.count;
    walk(&side, proof, aim);
    if (before == prose->sentences.count) {
        close_at_once(work, proof, aim);
    }
    work->aims = side.aims;
    prose->depth--;
    prose->scope = scope;
    prose->open = OPEN_NOTHING;
    prose->last = (Fact){0};
}

static void walk_alternatives(Narration *work, const Proof *step, const bool *open, size_t aim) {
    const Standing from = standing_of(work, step->from);
    Facts options = {0};
    bool sayable = step->kind == STEP_CASES && !from.aim && !from.told;
    for (size_t n = 0; n < step->count; n++) {
        const Fact gain = proof_gain(work->store, step, n);
        if (open[n]) {
            VEC_PUSH(work->prose->page->arena, options, gain);
            sayable &= prose_can_say(gain);
        }
    }
    if (sayable) {
        prose_derive(work->prose, from.source, options, " or ");
    } else if (from.aim) {
        prose_say(work->prose, "That is enough, except in these cases.");
    }
    for (size_t n = 0, number = 0; n < step->count; n++) {
        if (open[n]) {
            walk_case(work, step->next[n], proof_gain(work->store, step, n), aim, ++number);
        }
    }
}

/* The cases that need the aim stay open, as does one that takes some work to refute. */
static size_t choose_open(Narration *work, const Proof *step, size_t aim, bool *open) {
    size_t count = 0;
    for (size_t n = 0; n < step->count; n++) {
        const Fact gain = proof_gain(work->store, step, n);
        open[n] = step->kind == STEP_CUT || serves_aim(work, step->next[n], aim) ||
                  (gain.truth && !is_immediate(work, step->next[n], gain));
        count += open[n];
    }
    if (!count && step->count && !(aim && standing_of(work, step->from).aim == aim)) {
        open[step->count - 1] = ++count;
    }
    return count;
}

static void walk_cases(Narration *work, const Proof *step, size_t aim) {
    bool *open = NEW_ARRAY(work->prose->page->arena, bool, step->count);
    const size_t count = choose_open(work, step, aim, open);
    const Standing from = standing_of(work, step->from);
    for (size_t n = 0; n < step->count; n++) {
        if (!open[n]) {
            settle_aside(work, step->next[n], proof_gain(work->store, step, n));
        }
    }
    if (step->count == 0) {
        deny_constant(work, step->from);
    }
    if (count > 1) {
        walk_alternatives(work, step, open, aim);
    }
    for (size_t n = 0; count == 1 && n < step->count; n++) {
        const Fact gain = proof_gain(work->store, step, n);
        if (open[n] && from.aim && is_plain_aim(work, gain)) {
            add_way(work, gain, from);
        } else if (open[n] && from.aim) {
            prose_say(work->prose, "That is enough, but for one case.");
            prose_suppose(work->prose, tell_parts(work, step->next[n], gain));
        } else if (open[n]) {
            derive(work, step->next[n], gain, from.source);
        }
        if (open[n]) {
            walk(work, step->next[n], aim);
        }
    }
}

static void walk(Narration *work, const Proof *proof, size_t aim) {
    budget_poll(&work->store->budget);
    switch (proof->kind) {
    case STEP_PART:
    case STEP_INSTANCE: walk_silently(work, proof, aim); break;
    case STEP_WITNESS: walk_witness(work, proof, aim); break;
    case STEP_CASES:
    case STEP_CUT: walk_cases(work, proof, aim); break;
    case STEP_CLASH: walk_clash(work, proof, aim); break;
    }
}

void narrate_proof(Prose *prose, const Proof *proof, Fact denial, NamedFacts named) {
    Narration work = {.store = prose->page->store, .prose = prose, .aims = 1, .case_number = ""};
    for (size_t n = 0; n < named.count; n++) {
        set_standing(&work, named.items[n].fact, (Standing){.source.name = named.items[n].name});
    }
    pursue(&work, proof, denial, 1, true);
}
