#include "explain/prose.h"

#include <stdlib.h>

#define WORDS(...) format_string(prose->page->arena, __VA_ARGS__)

/* The names of the variables that are bound around a statement, the last for -1. */
typedef struct {
    Vars bound;
    Var next;
    const char *set; /* whose body it is */
} Binding;

static Binding outermost(const Prose *prose) {
    Binding binding = {0};
    for (size_t n = 0; n < prose->scope.count; n++) {
        if (prose->scope.items[n].name >= binding.next) {
            binding.next = prose->scope.items[n].name + 1;
        }
    }
    return binding;
}

static Binding binding_more(const Prose *prose, Binding binding, size_t count) {
    binding.bound.capacity = 0;
    for (size_t n = 0; n < count; n++) {
        VEC_PUSH(prose->page->arena, binding.bound, binding.next++);
    }
    return binding;
}

static Var name_of(const Prose *prose, Binding binding, Term term) {
    if (term < 0) {
        return binding.bound.items[binding.bound.count - (size_t)-term];
    }
    size_t at = 0;
    while (at + 1 < prose->scope.count && prose->scope.items[at].world != term) {
        at++;
    }
    return prose->scope.count ? prose->scope.items[at].name : 0;
}

static const char *term_text(const Prose *prose, Binding binding, Term term) {
    const Page *page = prose->page;
    return page_math(
        page, variable_string(page->arena, page->style.notation, name_of(prose, binding, term)));
}

const char *prose_world(const Prose *prose, Term world) {
    return term_text(prose, (Binding){0}, world);
}

const char *prose_list(const Prose *prose, Strings items, const char *joint) {
    Text out = text_new(prose->page->arena);
    for (size_t n = 0; n < items.count; n++) {
        if (n) {
            text_add(&out, n + 1 < items.count ? ", " : joint);
        }
        text_add(&out, items.items[n]);
    }
    return text_string(&out);
}

static bool is_symbolic(const Statement *statement) {
    bool symbolic = statement->kind != S_TRUE_AT && statement->kind != S_MEMBER &&
                    (statement->kind != S_LEAST || statement->symbol);
    for (size_t n = 0; symbolic && n < statement->count; n++) {
        symbolic = is_symbolic(statement->parts[n]);
    }
    return symbolic;
}

/* ∃z (Rxz ∧ Rⁿzy) is written Rⁿ⁺¹xy. NULL for anything else. */
static const Condition *as_power(Arena *arena, const Condition *some) {
    const Condition *body = some->parts[0];
    if (some->kind != C_EXISTS || some->arity != 1 || body->kind != C_AND || body->count != 2) {
        return NULL;
    }
    const Condition *first = body->parts[0];
    const Condition *rest = body->parts[1];
    const Var via = some->vars[0];
    const bool is_path = first->kind == C_RELATED && rest->kind == C_RELATED && first->arity == 2 &&
                         first->relation == rest->relation && first->steps == 1 &&
                         rest->steps < STEPS_PLUS && first->vars[1] == via &&
                         rest->vars[0] == via && first->vars[0] != via && rest->vars[1] != via;
    return is_path ? condition_related(arena, first->relation, rest->steps + 1, first->vars[0],
                                       rest->vars[1])
                   : NULL;
}

static uint32_t steps_of(const Statement *atom) {
    if (atom->kind != S_LEAST) {
        return 1;
    }
    return atom->body->parts[0]->kind == S_EQUAL ? STEPS_STAR : STEPS_PLUS;
}

static const Condition *condition_of(const Prose *prose, const Statement *statement,
                                     Binding binding) {
    static const ConditionKind kinds[] = {
        [S_RELATED] = C_RELATED, [S_EQUAL] = C_EQUAL,     [S_NOT] = C_NOT, [S_AND] = C_AND,
        [S_OR] = C_OR,           [S_IMPLIES] = C_IMPLIES, [S_IFF] = C_IFF, [S_FORALL] = C_FORALL,
        [S_EXISTS] = C_EXISTS,   [S_LEAST] = C_RELATED};
    Arena *arena = prose->page->arena;
    const size_t arity = statement->arity + statement->binds;
    if (!arity && !statement->count) {
        return condition_constant(statement->kind == S_AND);
    }
    Var *vars = NEW_ARRAY(arena, Var, arity);
    const Condition **parts = NEW_ARRAY(arena, const Condition *, statement->count);
    for (size_t n = 0; n < arity; n++) {
        vars[n] =
            statement->binds ? binding.next + (Var)n : name_of(prose, binding, statement->terms[n]);
    }
    for (size_t n = 0; n < statement->count; n++) {
        parts[n] = condition_of(prose, statement->parts[n],
                                binding_more(prose, binding, statement->binds));
    }
    const Condition *condition = condition_new(arena, (Condition){.kind = kinds[statement->kind],
                                                                  .relation = statement->symbol,
                                                                  .steps = steps_of(statement),
                                                                  .vars = vars,
                                                                  .arity = arity,
                                                                  .parts = parts,
                                                                  .count = statement->count});
    const Condition *power = statement->binds ? as_power(arena, condition) : NULL;
    return power ? power : condition;
}

/* How a fixed point says that there is no infinite path: ∀z (Ryz → X(z)), perhaps with y ≠ z. */
typedef struct {
    const Symbol *relation; /* NULL if it says something else */
    bool forward, strict;
} Descent;

static Descent descent_of(const Statement *atom) {
    const Statement *body = atom->body;
    if (atom->arity != 1 || body->kind != S_FORALL || body->binds != 1 ||
        body->parts[0]->kind != S_IMPLIES) {
        return (Descent){0};
    }
    const Statement *step = body->parts[0]->parts[0];
    const Statement *member = body->parts[0]->parts[1];
    const bool strict = step->kind == S_AND && step->count == 2 && step->parts[1]->kind == S_NOT &&
                        step->parts[1]->parts[0]->kind == S_EQUAL &&
                        step->parts[1]->parts[0]->terms[0] != step->parts[1]->parts[0]->terms[1];
    step = strict ? step->parts[0] : step;
    if (step->kind != S_RELATED || step->arity != 2 || step->terms[0] == step->terms[1] ||
        member->kind != S_MEMBER || member->terms[0] != -1) {
        return (Descent){0};
    }
    return (Descent){step->symbol, step->terms[1] == -1, strict};
}

static const char *relation_text(const Page *page, const Symbol *relation) {
    return page_math(page, relation_string(page->arena, page->style.notation, relation, 1));
}

const char *prose_set_name(const Prose *prose, const Statement *atom) {
    if (atom->symbol || descent_of(atom).relation) {
        return NULL;
    }
    size_t at = 0;
    while (at < prose->sets->count && prose->sets->items[at]->body != atom->body) {
        at++;
    }
    if (at == prose->sets->count) {
        VEC_PUSH(prose->page->arena, *prose->sets, atom);
    }
    static const char letters[] = "FGJKLMN";
    const size_t round = at / (sizeof letters - 1);
    const char letter = letters[at % (sizeof letters - 1)];
    return page_math(prose->page, round ? WORDS("%c%zu", letter, round) : WORDS("%c", letter));
}

const char *prose_induction(const Prose *prose, const Statement *atom) {
    const Descent descent = atom->symbol ? (Descent){0} : descent_of(atom);
    if (descent.relation) {
        return WORDS("%s %s%s", descent.forward ? "along" : "back along",
                     descent.strict ? "the strict steps of " : "",
                     relation_text(prose->page, descent.relation));
    }
    return atom->symbol ? "on the length of the path" : WORDS("on %s", prose_set_name(prose, atom));
}

const char *prose_defined_name(const Prose *prose, const Statement *atom) {
    const Page *page = prose->page;
    if (!atom->symbol) {
        return prose_set_name(prose, atom);
    }
    return page_math(
        page, relation_string(page->arena, page->style.notation, atom->symbol, steps_of(atom)));
}

static const char *set_with_worlds(const Prose *prose, const Statement *atom, Binding binding) {
    Strings worlds = {0};
    for (size_t n = 0; n + 1 < atom->arity; n++) {
        const char *world = term_text(prose, binding, atom->terms[n]);
        VEC_PUSH(prose->page->arena, worlds, world);
    }
    const char *name = prose_set_name(prose, atom);
    return worlds.count ? WORDS("%s(%s)", name, prose_list(prose, worlds, ", ")) : name;
}

static const char *membership_text(const Prose *prose, Fact fact, Binding binding,
                                   const char *verb) {
    const Statement *atom = fact.statement;
    const char *world = term_text(prose, binding, atom->terms[atom->arity - 1]);
    const Descent descent = atom->body ? descent_of(atom) : (Descent){0};
    if (descent.relation) {
        const bool indexed = descent.relation->name[0];
        return WORDS("%s infinite %s%s%spath %s %s", fact.truth ? "no" : "an",
                     descent.strict ? "strict " : "",
                     indexed ? relation_text(prose->page, descent.relation) : "",
                     indexed ? "-" : "", descent.forward ? "starts at" : "leads back from", world);
    }
    if (atom->symbol && atom->symbol->sort == SORT_VARIABLE) {
        return WORDS("%s %s%s at %s",
                     page_math(prose->page, page_symbol(prose->page, atom->symbol)), verb,
                     fact.truth ? "true" : "false", world);
    }
    const char *set = atom->symbol ? page_math(prose->page, "H") : binding.set;
    return WORDS("%s %s%sin %s", world, verb, fact.truth ? "" : "not ",
                 atom->body ? set_with_worlds(prose, atom, binding) : set);
}

static const char *words_for(const Prose *prose, Fact fact, Binding binding, const char *verb);

static bool is_clause(const Statement *statement) {
    while (statement->kind == S_NOT) {
        statement = statement->parts[0];
    }
    return statement->count && !is_symbolic(statement);
}

/* A compound stands in brackets, so that its end can be seen. */
static const char *part_text(const Prose *prose, Fact part, Binding binding) {
    const char *words = words_for(prose, part, binding, "is ");
    return is_clause(part.statement) ? WORDS("(%s)", words) : words;
}

static void add_conjuncts(const Prose *prose, Fact fact, Binding binding, Strings *words) {
    const bool divisible = fact_shape(fact) == SHAPE_ALL_PARTS && fact.statement->count > 1 &&
                           fact.statement->kind != S_IFF;
    for (size_t n = 0; divisible && n < fact.statement->count; n++) {
        add_conjuncts(prose, fact_part(prose->page->store, fact, n), binding, words);
    }
    if (!divisible) {
        const char *part = part_text(prose, fact, binding);
        VEC_PUSH(prose->page->arena, *words, part);
    }
}

static const char *conjuncts_text(const Prose *prose, Fact fact, Binding binding) {
    Strings words = {0};
    add_conjuncts(prose, fact, binding, &words);
    return prose_list(prose, words, " and ");
}

/* Takes the premises off an implication, or off a denied conjunction. */
static Fact without_premises(const Prose *prose, Fact fact, Binding binding, Strings *premises) {
    Store *store = prose->page->store;
    while (fact.statement->kind == (fact.truth ? S_IMPLIES : S_AND) && fact.statement->count) {
        for (size_t n = 0; n + 1 < fact.statement->count; n++) {
            add_conjuncts(prose, fact_opposite(fact_part(store, fact, n)), binding, premises);
        }
        fact = fact_part(store, fact, fact.statement->count - 1);
    }
    return fact;
}

static const char *quantified_text(const Prose *prose, Fact fact, Binding binding) {
    const size_t binds = fact.statement->binds;
    const Fact body = {fact.statement->parts[0], fact.truth};
    Strings names = {0};
    binding = binding_more(prose, binding, binds);
    for (size_t n = binds; n > 0; n--) {
        const char *name = term_text(prose, binding, -(Term)n);
        VEC_PUSH(prose->page->arena, names, name);
    }
    const char *worlds = prose_list(prose, names, " and ");
    if (fact_shape(fact) == SHAPE_SOME_WORLD) {
        return WORDS("there %s %s such that %s", binds > 1 ? "are" : "is", worlds,
                     conjuncts_text(prose, body, binding));
    }
    Strings premises = {0};
    const Fact rest = without_premises(prose, body, binding, &premises);
    const char *conclusion = words_for(prose, rest, binding, "is ");
    const char *every = binds > 1 ? "all" : "every";
    if (premises.count > 1) {
        return WORDS("for %s %s, if %s then %s", every, worlds,
                     prose_list(prose, premises, " and "), conclusion);
    }
    return WORDS("for %s %s%s%s, %s", every, worlds, premises.count ? " such that " : "",
                 prose_list(prose, premises, ""), conclusion);
}

static const char *compound_text(const Prose *prose, Fact fact, Binding binding) {
    Store *store = prose->page->store;
    const Statement *statement = fact.statement;
    if (statement->kind == S_NOT || statement->kind == S_IFF) {
        return words_for(prose, fact_part(store, fact, 0), binding, "is ");
    }
    if (fact_shape(fact) == SHAPE_ALL_PARTS) {
        return conjuncts_text(prose, fact, binding);
    }
    Strings words = {0};
    if (statement->kind == S_IMPLIES) {
        const char *conclusion =
            part_text(prose, without_premises(prose, fact, binding, &words), binding);
        return WORDS("if %s then %s", prose_list(prose, words, " and "), conclusion);
    }
    for (size_t n = 0; n < statement->count; n++) {
        const char *part = part_text(prose, fact_part(store, fact, n), binding);
        VEC_PUSH(prose->page->arena, words, part);
    }
    return prose_list(prose, words, " or ");
}

static const char *words_for(const Prose *prose, Fact fact, Binding binding, const char *verb) {
    const Statement *statement = fact.statement;
    const Page *page = prose->page;
    budget_poll(page->arena->budget);
    if (is_symbolic(statement)) {
        const Condition *condition = condition_of(prose, statement, binding);
        paths_notice(prose->paths, condition);
        return page_math(
            page,
            page_condition(page, fact.truth ? condition : condition_not(page->arena, condition)));
    }
    if (statement->kind == S_TRUE_AT) {
        return WORDS("%s %s%s at %s", page_math(page, page_formula(page, statement->formula)), verb,
                     fact.truth ? "true" : "false", term_text(prose, binding, statement->terms[0]));
    }
    if (statement->arity) {
        return membership_text(prose, fact, binding, verb);
    }
    return (statement->binds ? quantified_text : compound_text)(prose, fact, binding);
}

const char *prose_fact(const Prose *prose, Fact fact) {
    return words_for(prose, fact, outermost(prose), "is ");
}

const char *prose_attribute(const Prose *prose, Fact fact) {
    const Statement *statement = fact.statement;
    if (is_clause(statement) ||
        (statement->body && !statement->symbol && descent_of(statement).relation)) {
        return NULL;
    }
    return words_for(prose, fact, outermost(prose), "");
}

static int by_spelling(const void *first, const void *second) {
    return strcmp(*(const char *const *)first, *(const char *const *)second);
}

/* The set of the worlds that -1 may stand for. */
static const char *extension_text(const Prose *prose, const Statement *value) {
    const Statement *atom = value->kind == S_NOT ? value->parts[0] : value;
    const char *lead = atom == value ? "exactly at" : "everywhere but at";
    const Binding binding = binding_more(prose, outermost(prose), 1);
    if (!value->count && !value->arity) {
        return value->kind == S_AND ? "everywhere" : "nowhere";
    }
    if (atom->kind == S_MEMBER || (atom->kind == S_LEAST && prose_set_name(prose, atom) &&
                                   atom->terms[atom->arity - 1] == -1)) {
        return WORDS("exactly %s %s", atom == value ? "on" : "outside",
                     atom->body ? set_with_worlds(prose, atom, binding)
                                : page_math(prose->page, "H"));
    }
    Strings worlds = {0};
    const size_t count = atom->kind == S_OR ? atom->count : 1;
    for (size_t n = 0; n < count; n++) {
        const Statement *part = atom->kind == S_OR ? atom->parts[n] : atom;
        if (part->kind == S_EQUAL && (part->terms[0] == -1) != (part->terms[1] == -1)) {
            const char *world = prose_world(prose, part->terms[part->terms[0] == -1]);
            VEC_PUSH(prose->page->arena, worlds, world);
        }
    }
    if (worlds.count && worlds.count == count) {
        qsort((void *)worlds.items, count, sizeof *worlds.items, by_spelling);
        return WORDS("%s %s", atom == value ? "only at" : lead, prose_list(prose, worlds, " and "));
    }
    if (atom->kind == S_RELATED && atom->arity == 2 &&
        (atom->terms[0] == -1) != (atom->terms[1] == -1)) {
        const bool indexed = atom->symbol->name[0];
        return WORDS("%s the %s%s%s of %s", lead,
                     indexed ? relation_text(prose->page, atom->symbol) : "", indexed ? "-" : "",
                     atom->terms[1] == -1 ? "successors" : "predecessors",
                     prose_world(prose, atom->terms[atom->terms[0] == -1]));
    }
    const Fact member = {atom, atom == value};
    return WORDS("exactly at the worlds %s %s %s", term_text(prose, binding, -1),
                 is_symbolic(value) ? "with" : "such that",
                 words_for(prose, member, binding, "is "));
}

const Statement *value_in(Store *store, const Statement *said, size_t index) {
    Term *terms = arena_copy(&store->arena, said->terms, said->arity * sizeof(Term));
    memmove(terms, terms + 1, (said->arity - 1) * sizeof(Term));
    terms[said->arity - 1] = -1;
    return statement_with(store, said->interpretation->definitions.items[index].value, terms,
                          said->arity);
}

const char *prose_valuation(const Prose *prose, const Statement *said) {
    const Page *page = prose->page;
    const Interpretation *interpretation = said->interpretation;
    Strings clauses = {0};
    for (size_t n = 0; n < interpretation->definitions.count; n++) {
        const Definition definition = interpretation->definitions.items[n];
        const char *set = extension_text(prose, value_in(page->store, said, n));
        const char *clause =
            WORDS("%s true %s", page_math(page, page_symbol(page, definition.variable)), set);
        VEC_PUSH(page->arena, clauses, clause);
    }
    return prose_list(prose, clauses, ", and ");
}

const char *prose_definition(const Prose *prose, const Statement *atom) {
    Term *terms = NEW_ARRAY(prose->page->arena, Term, atom->arity);
    for (size_t n = 0; n < atom->arity; n++) {
        terms[n] = (Term)n - (Term)atom->arity;
    }
    Statement general = *atom;
    general.terms = terms;
    Binding binding = binding_more(prose, (Binding){.next = 1}, atom->arity);
    binding.set = set_with_worlds(prose, &general, binding);
    return WORDS("%s is the least set that contains every world %s such that %s.", binding.set,
                 term_text(prose, binding, -1),
                 words_for(prose, (Fact){atom->body, true}, binding, "is "));
}

const char *prose_lemma(const Page *page, const Principle *principle) {
    const char *relation = relation_text(page, principle->relation);
    const char *set = page_math(page, "H");
    if (principle->kind == PRINCIPLE_HALVES) {
        return format_string(
            page->arena,
            "If %s is transitive, there is a set %s as follows. Take any world that has a "
            "successor, and whose successors each see a world other than themselves. It sees a "
            "world in %s and a world outside %s. For by Zorn's lemma, which needs the axiom of "
            "choice, "
            "there is a maximal pair of disjoint sets such that each world in either sees a world "
            "in the "
            "other; let %s be one of them. If our world saw neither set, its successors would "
            "include two "
            "that see each other, or an infinite path without repeats, and these could be added to "
            "the two "
            "sets in turn. So it sees one set, and by transitivity both.",
            relation, set, set, set, set);
    }
    return format_string(
        page->arena,
        "Call a step strict if it leads to another world. If %s is transitive, there is a set %s "
        "such that each world in %s sees a world outside %s that sees one in %s; and %s is not "
        "empty if there is an infinite strict path. For take such a path: if a world comes twice, "
        "it alone will do for %s, and if none does, every second world will. The axiom of choice "
        "is needed to get such a path wherever induction along strict steps fails.",
        relation, set, set, set, set, set, set);
}
