#include "explain/prose.h"

#include "base/utf8.h"

#define WORDS(...) format_string(prose->page->arena, __VA_ARGS__)

static bool is_first_order(const Statement *statement) {
    bool plain = statement->kind != S_TRUE_AT;
    for (size_t n = 0; plain && n < statement->count; n++) {
        plain = is_first_order(statement->parts[n]);
    }
    return plain;
}

bool prose_can_say(Fact fact) {
    return fact.statement->kind == S_TRUE_AT ||
           (fact.statement->kind != S_MEMBER && is_first_order(fact.statement));
}

static Var variable_of(const Prose *prose, Term world) {
    Var var = 0;
    while (var < prose->scope.worlds.count && prose->scope.worlds.items[var] != world) {
        var++;
    }
    return var;
}

static const char *variable_text(const Prose *prose, Var var) {
    return page_math(prose->page,
                     variable_string(prose->page->arena, prose->page->style.notation, var));
}

static const char *world_text(const Prose *prose, Term world) {
    return variable_text(prose, variable_of(prose, world));
}

/* Bound variables are named from `next` up. */
static const Condition *condition_of(const Prose *prose, const Statement *statement, Var next) {
    static const ConditionKind kinds[] = {
        [S_RELATED] = C_RELATED, [S_EQUAL] = C_EQUAL,   [S_NOT] = C_NOT,
        [S_AND] = C_AND,         [S_OR] = C_OR,         [S_IMPLIES] = C_IMPLIES,
        [S_IFF] = C_IFF,         [S_FORALL] = C_FORALL, [S_EXISTS] = C_EXISTS};
    Arena *arena = prose->page->arena;
    const size_t arity = statement->arity + statement->binds;
    Var *vars = NEW_ARRAY(arena, Var, arity);
    const Condition **parts = NEW_ARRAY(arena, const Condition *, statement->count);
    for (size_t n = 0; n < arity; n++) {
        vars[n] = statement->binds
                      ? next + (Var)n
                      : (statement->terms[n] < 0 ? next - (Var)-statement->terms[n]
                                                 : variable_of(prose, statement->terms[n]));
    }
    for (size_t n = 0; n < statement->count; n++) {
        parts[n] = condition_of(prose, statement->parts[n], next + (Var)statement->binds);
    }
    if (!arity && !statement->count) {
        return condition_constant(statement->kind == S_AND);
    }
    return condition_new(arena, (Condition){.kind = kinds[statement->kind],
                                            .relation = statement->symbol,
                                            .steps = 1,
                                            .vars = vars,
                                            .arity = arity,
                                            .parts = parts,
                                            .count = statement->count});
}

static const char *listed(const Prose *prose, Strings items, const char *joint) {
    Text out = text_new(prose->page->arena);
    for (size_t n = 0; n < items.count; n++) {
        text_format(&out, "%s%s", n == 0 ? "" : (n + 1 < items.count ? ", " : joint),
                    items.items[n]);
    }
    return text_string(&out);
}

/* The set of the worlds that the last variable may stand for. */
static const char *set_text(const Prose *prose, const Condition *value, Var member) {
    const Condition *atom = value->kind == C_NOT ? value->parts[0] : value;
    const char *lead = atom == value ? "exactly at" : "everywhere but at";
    if (value->count == 0 && value->arity == 0) {
        return value->kind == C_TRUE ? "everywhere" : "nowhere";
    }
    if (atom->count == 0 && atom->arity == 2 &&
        (atom->vars[0] == member) != (atom->vars[1] == member)) {
        const char *other = variable_text(prose, atom->vars[atom->vars[0] == member]);
        if (atom->kind == C_EQUAL) {
            return WORDS("%s %s", atom == value ? "only at" : lead, other);
        }
        const char *relation =
            page_math(prose->page, relation_string(prose->page->arena, prose->page->style.notation,
                                                   atom->relation, atom->steps));
        const bool plain = !atom->relation->name[0] && atom->steps == 1;
        return WORDS("%s the %s%s%s of %s", lead, plain ? "" : relation, plain ? "" : "-",
                     atom->vars[1] == member ? "successors" : "predecessors", other);
    }
    return WORDS("exactly at the worlds %s with %s", variable_text(prose, member),
                 page_math(prose->page, page_condition(prose->page, value)));
}

static bool has_valuation_of(const Statement *said, const Statement *other) {
    return other && said->interpretation == other->interpretation &&
           memcmp(said->terms + 1, other->terms + 1, (said->arity - 1) * sizeof(Term)) == 0;
}

/* The last nominal is the current world's, which the goal does not have. */
static void announce_valuation(Prose *prose, const Statement *said) {
    const Page *page = prose->page;
    const Interpretation *interpretation = said->interpretation;
    const size_t count = interpretation->nominals.count;
    const Var member = (Var)prose->scope.worlds.count;
    Var *map = NEW_ARRAY(page->arena, Var, count + 1);
    Strings clauses = {0};
    for (size_t n = 0; n <= count; n++) {
        map[n] = n < count ? variable_of(prose, said->terms[n + 1]) : member;
    }
    for (size_t n = 0; n < interpretation->definitions.count; n++) {
        const Definition definition = interpretation->definitions.items[n];
        const char *set = set_text(
            prose, condition_rename(page->arena, definition.value, map, count + 1, member + 1),
            member);
        VEC_PUSH(page->arena, clauses,
                 WORDS("%s true %s", page_math(page, page_symbol(page, definition.variable)), set));
    }
    for (size_t n = 0; n < count; n++) {
        if (formula_polarity(prose->goal, interpretation->nominals.items[n])) {
            VEC_PUSH(page->arena, clauses,
                     WORDS("%s the name of %s",
                           page_math(page, page_symbol(page, interpretation->nominals.items[n])),
                           variable_text(prose, map[n])));
        }
    }
    if (clauses.count) {
        prose_say(prose, "%s %s.", prose->scope.valuation ? "Now make" : "Make",
                  listed(prose, clauses, ", and "));
    }
    prose->scope.valuation = said;
}

static const char *phrase(Prose *prose, Fact fact, const char *verb) {
    const Statement *statement = fact.statement;
    const Page *page = prose->page;
    if (statement->kind == S_TRUE_AT) {
        if (!has_valuation_of(statement, prose->scope.valuation)) {
            announce_valuation(prose, statement);
        }
        return WORDS("%s %s%s at %s", page_math(page, page_formula(page, statement->formula)), verb,
                     fact.truth ? "true" : "false", world_text(prose, statement->terms[0]));
    }
    const Condition *condition = condition_of(prose, statement, (Var)prose->scope.worlds.count);
    return page_math(
        page, page_condition(page, fact.truth ? condition : condition_not(page->arena, condition)));
}

const char *prose_fact(Prose *prose, Fact fact) {
    return phrase(prose, fact, "is ");
}

static Strings phrases(Prose *prose, Facts facts, const char *verb) {
    Strings all = {0};
    for (size_t n = 0; n < facts.count; n++) {
        const char *words = phrase(prose, facts.items[n], verb);
        VEC_PUSH(prose->page->arena, all, words);
    }
    return all;
}

void prose_say(Prose *prose, const char *format, ...) {
    Text text = text_new(prose->page->arena);
    TEXT_FORMAT_ARGUMENTS(&text, format);
    VEC_PUSH(prose->page->arena, prose->sentences,
             (Sentence){prose->depth, prose->label, text_string(&text)});
    prose->label = NULL;
    prose->open = OPEN_NOTHING;
    prose->last = (Fact){0};
}

static void note_last(Prose *prose, Facts facts) {
    prose->last = facts.count ? facts.items[facts.count - 1] : (Fact){0};
}

/* Takes back the last sentence, to say it again with more. */
static const char *reopen(Prose *prose) {
    const Sentence last = prose->sentences.items[--prose->sentences.count];
    prose->label = last.label;
    return arena_string(prose->page->arena, last.text, strlen(last.text) - 1);
}

Strings prose_name(Prose *prose, const Term *worlds, size_t count) {
    Strings names = {0};
    prose->scope.worlds.capacity = 0; /* an enclosing scope may share the list */
    for (size_t n = 0; n < count; n++) {
        VEC_PUSH(prose->page->arena, prose->scope.worlds, worlds[n]);
        VEC_PUSH(prose->page->arena, names, world_text(prose, worlds[n]));
    }
    return names;
}

void prose_take(Prose *prose, Strings names, Facts given) {
    const Strings with = phrases(prose, given, "");
    if (prose->open == OPEN_TAKING) {
        reopen(prose);
    } else {
        prose->taken = prose->with = (Strings){0};
    }
    for (size_t n = 0; n < names.count; n++) {
        VEC_PUSH(prose->page->arena, prose->taken, names.items[n]);
    }
    for (size_t n = 0; n < with.count; n++) {
        VEC_PUSH(prose->page->arena, prose->with, with.items[n]);
    }
    prose_say(prose, "Take %s%s%s%s.", prose->with.count ? "" : "any ",
              listed(prose, prose->taken, " and "), prose->with.count ? " with " : "",
              listed(prose, prose->with, " and "));
    prose->open = OPEN_TAKING;
    note_last(prose, given);
}

void prose_suppose(Prose *prose, Facts given) {
    bool modal = true;
    for (size_t n = 0; n < given.count; n++) {
        modal &= given.items[n].truth && given.items[n].statement->kind == S_TRUE_AT;
    }
    if (given.count && prose->open == OPEN_TAKING) {
        prose_take(prose, (Strings){0}, given);
    } else if (given.count) {
        const char *list = listed(prose, phrases(prose, given, modal ? "be " : "is "), " and ");
        if (modal && prose->open == OPEN_LETTING) {
            prose_say(prose, "%s, and %s.", reopen(prose), list);
        } else {
            prose_say(prose, "%s %s.", modal ? "Let" : "Suppose that", list);
        }
        prose->open = modal ? OPEN_LETTING : OPEN_NOTHING;
        note_last(prose, given);
    }
}

static const char *capitalised(const Prose *prose, const char *words) {
    return WORDS("%c%s", is_lower(*words) ? *words - 'a' + 'A' : *words, words + 1);
}

static const char *last_text(const Prose *prose) {
    return prose->sentences.count ? prose->sentences.items[prose->sentences.count - 1].text : "";
}

/* Not the same word twice running. */
static const char *so(const Prose *prose) {
    return starts_with(last_text(prose), "So ") || strstr(last_text(prose), ", so ") ? "Thus "
                                                                                     : "So ";
}

/* The reason is left out where it has just been said. */
static const char *lead_of(Prose *prose, Basis source) {
    if (source.name) {
        return strcmp(source.name, BY_DEFINITION) == 0 && fact_equal(source.fact, prose->last)
                   ? "That is, "
                   : WORDS("By %s, ", source.name);
    }
    return !source.fact.statement || fact_equal(source.fact, prose->last)
               ? NULL
               : WORDS("As %s, ", prose_fact(prose, source.fact));
}

void prose_find(Prose *prose, Basis source, Strings names, Facts given) {
    const char *with = listed(prose, phrases(prose, given, ""), " and ");
    const char *found =
        WORDS("%s%s%s", listed(prose, names, " and "), given.count ? " with " : "", with);
    const char *lead = lead_of(prose, source);
    if (source.name && strcmp(source.name, BY_DEFINITION) != 0) {
        prose_say(prose, "%s gives %s.", capitalised(prose, source.name), found);
    } else {
        prose_say(prose, "%sthere %s %s.", lead ? lead : so(prose), names.count > 1 ? "are" : "is",
                  found);
    }
    note_last(prose, given);
}

void prose_derive(Prose *prose, Basis source, Facts facts, const char *joint) {
    const size_t before = prose->sentences.count;
    const char *said = listed(prose, phrases(prose, facts, "is "), joint);
    const char *lead = lead_of(prose, source);
    const bool gives = source.name && strcmp(source.name, BY_DEFINITION) != 0 &&
                       facts.items[0].statement->kind != S_TRUE_AT;
    const bool joins = !lead && prose->open == OPEN_DERIVING;
    if (joins) {
        prose_say(prose, "%s, so %s.", reopen(prose), said);
    } else if (gives) {
        prose_say(prose, "%s gives %s.", capitalised(prose, source.name), said);
    } else {
        prose_say(prose, "%s%s.",
                  lead ? lead
                       : (before < prose->sentences.count || prose->label ? "Then " : so(prose)),
                  said);
    }
    prose->open = joins ? OPEN_NOTHING : OPEN_DERIVING;
    note_last(prose, facts);
}

void prose_conclude(Prose *prose, Fact fact) {
    const size_t before = prose->sentences.count;
    if (fact_equal(fact, prose->last)) {
        return;
    }
    const char *said = prose_fact(prose, fact);
    const bool joins = prose->open == OPEN_DERIVING && fact.statement->kind == S_TRUE_AT &&
                       fact.statement->formula->kind != F_BOX &&
                       starts_with(last_text(prose), "The ");
    if (joins) {
        prose_say(prose, "%s, so %s.", reopen(prose), said);
    } else {
        prose_say(prose, "%s %s.",
                  before < prose->sentences.count
                      ? "Then"
                      : (starts_with(last_text(prose), "Hence") ? "Therefore" : "Hence"),
                  said);
    }
    prose->last = fact;
}

void prose_observe(Prose *prose, Fact fact) {
    const size_t before = prose->sentences.count;
    const char *said = prose_fact(prose, fact);
    const Fact last = prose->last;
    prose_say(prose, "%s %s.", before < prose->sentences.count ? "Then" : "Also", said);
    prose->last = last.statement ? last : fact;
    prose->open = OPEN_DERIVING;
}

void prose_finish(Prose *prose, const char *ending, const char *alone) {
    if (prose->open == OPEN_DERIVING) {
        prose_say(prose, "%s, %s.", reopen(prose), ending);
    } else {
        prose_say(prose, "%s.", alone);
    }
}
