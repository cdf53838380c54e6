#include "explain/refusal.h"

#include "base/tuning.h"
#include "explain/rulebook.h"
#include "strategy/advice.h"
#include "strategy/prospect.h"

typedef struct {
    const Page *page;
    const Derivation *derivation;
    const System *system;
    Move move;
    Refusal refusal;
    const char *rule, *variable, *part;
} Case;

#define WORDS(...) format_string(about->page->arena, __VA_ARGS__)

static const char *kind_of(const Formula *formula) {
    static const char *const kinds[] = {
        [F_TRUE] = "a constant",    [F_FALSE] = "a constant",  [F_ATOM] = "a variable",
        [F_NOT] = "a negated atom", [F_AND] = "a conjunction", [F_OR] = "a disjunction",
        [F_BOX] = "a box",          [F_DIAMOND] = "a diamond", [F_MU] = "a fixed point",
        [F_NU] = "a fixed point"};
    return formula_is_nominal(formula) ? "a nominal" : kinds[formula->kind];
}

/* The move that takes the right side of the equation apart, keeping the variable there. */
static bool taking_apart(const Formula *equation, const Symbol *variable, Move *move) {
    const Formula *right = right_of(equation);
    const bool one_world = formula_is_nominal(left_of(equation));
    const size_t holder =
        variable ? sole_holder(right, (Target){.variable = variable, .polarity = POSITIVE}) : 0;
    if (right->kind == F_AND || (right->kind == F_DIAMOND && one_world)) {
        move->rule = right->kind == F_AND ? RULE_AND : RULE_DIA;
    } else if (right->kind == F_OR && one_world && holder == right->count) {
        move->rule = RULE_SPLIT;
    } else if ((right->kind == F_OR || right->kind == F_BOX) && holder < right->count) {
        move->rule = right->kind == F_OR ? RULE_OR : RULE_BOX;
        move->position = right->count > 1 && (variable || right->kind == F_BOX) ? holder + 1 : 0;
    } else {
        return false;
    }
    return right->has_variable;
}

static bool is_blocked(const Case *about, const Symbol *variable) {
    const Target target = {
        .variable = variable, .polarity = POSITIVE, .recursive = about->move.rule == RULE_FIX};
    return variable && prospect_of_system(about->page->store, about->system, target).obstacle;
}

/* The move, unless `hint` would speak against it. With no move, the one that `hint` gives. */
static const char *vetted(const Case *about, const Move *move) {
    Store *store = about->page->store;
    if (derivation_goal(about->derivation)->negated->size > ADVICE_LARGEST_CHECKED) {
        return move ? page_move(about->page, *move) : "hint";
    }
    const Advice advice = advice_for(store, about->derivation, RULES_CORE);
    const bool open_road = advice.route.outlook == OUTLOOK_CORE && advice.route.ahead.count;
    if (advice.misstep || (!move && !open_road)) {
        return "hint";
    }
    if (!open_road) {
        return page_move(about->page, *move);
    }
    Refusal refusal;
    const Derivation *next =
        move ? derivation_apply(store, about->derivation, *move, &refusal) : NULL;
    if (next && derivation_is_finished(solve_all(store, next, RULES_CORE))) {
        return page_move(about->page, *move);
    }
    return page_move(about->page, derivation_move(advice.route.ahead.items[0]));
}

static const char *suggestion(const Case *about, size_t number, const Symbol *variable) {
    Move move = {.number = number};
    const bool fits =
        taking_apart(system_equations(about->system).items[number - 1], variable, &move);
    return vetted(about, fits && !is_blocked(about, variable) ? &move : NULL);
}

static const char *wrong_shape(const Case *about) {
    static const char *const needs[RULE_COUNT] = {
        [RULE_AND] = "a conjunction on the right",  [RULE_OR] = "a disjunction on the right",
        [RULE_BOX] = "a box on the right",          [RULE_DIA] = "a diamond on the right",
        [RULE_UNOR] = "a conjunction on the left",  [RULE_UNBOX] = "a diamond on the left",
        [RULE_SPLIT] = "a disjunction on the right"};
    return WORDS("The %s needs %s of equation %zu, and %s is %s. Try: %s", about->rule,
                 needs[about->move.rule], about->refusal.number, about->part,
                 kind_of(about->refusal.part), suggestion(about, about->refusal.number, NULL));
}

static const char *not_nominal(const Case *about) {
    return WORDS("The %s needs a single nominal on the left of equation %zu, and %s may hold at "
                 "many worlds, each with its own %s. Try: %s",
                 about->rule, about->refusal.number, about->part,
                 about->move.rule == RULE_DIA ? "witness" : "disjunct",
                 suggestion(about, about->refusal.number, NULL));
}

static const char *absent(const Case *about) {
    if (about->move.rule == RULE_NAME) {
        return WORDS("%s has no positive occurrence in this branch. Write it as it stands on the "
                     "right of an equation.",
                     about->part);
    }
    if (about->refusal.part) {
        return WORDS("No disjunct of %s, in equation %zu, contains %s. Give a position instead.",
                     about->part, about->refusal.number, about->variable);
    }
    if (about->move.variable->sort == SORT_NOMINAL) {
        return WORDS("%s is a nominal, the name of one world. Only variables are eliminated.",
                     about->variable);
    }
    const Symbols variables = system_variables(about->page->arena, about->system);
    return WORDS("%s does not occur in this branch, which has %s.", about->variable,
                 variables.count ? page_symbols(about->page, variables) : "no variables left");
}

static const char *not_isolated(const Case *about) {
    const size_t number = about->refusal.number;
    const Formula *equation = system_equations(about->system).items[number - 1];
    const bool on_right = about->refusal.part == right_of(equation);
    const char *next =
        on_right ? suggestion(about, number, about->move.variable) : vetted(about, NULL);
    if (system_polarity(about->system, about->move.variable) == POSITIVE) {
        next = WORDS("trivial %s", about->variable);
    }
    const char *fault = WORDS("one in %s", about->part);
    if (!on_right) {
        fault = WORDS("a negated %s on the left, which counts as positive", fault);
    }
    return WORDS("The %s needs every positive %s alone on the right of its equation, but equation "
                 "%zu has %s. Try: %s",
                 about->rule, about->variable, number, fault, next);
}

static const char *self_reference(const Case *about) {
    if (about->move.rule == RULE_INSTANCES) {
        return WORDS("%s contains a variable. Give a formula without any, such as ◇⊤.",
                     about->part);
    }
    if (about->move.rule == RULE_SUBSTITUTE) {
        return WORDS(
            "%s contains %s itself, so the substitution could not be undone. Choose a formula "
            "without %s.",
            about->part, about->variable, about->variable);
    }
    const bool positive = formula_polarity(about->refusal.part, about->move.variable) == POSITIVE;
    if (about->move.rule == RULE_FIX) {
        return WORDS("The %s needs the left side of equation %zu to be positive in %s, and %s is "
                     "not, so there may be no least fixed point. Try: why",
                     about->rule, about->refusal.number, about->variable, about->part);
    }
    const char *next = vetted(about, NULL);
    if (positive && strcmp(next, "hint") == 0) {
        next = WORDS("why, or the extended rule: fix %s", about->variable);
    }
    return WORDS(
        "The %s needs a left side without %s in equation %zu, but %s contains it, so %s would "
        "be defined by itself. Try: %s",
        about->rule, about->variable, about->refusal.number, about->part, about->variable, next);
}

static const char *mixed(const Case *about) {
    const Equations equations = system_equations(about->system);
    size_t first[] = {[POSITIVE] = 0, [NEGATIVE] = 0};
    for (size_t n = equations.count; n > 0; n--) {
        const Polarity polarity = formula_polarity(equations.items[n - 1], about->move.variable);
        first[POSITIVE] = polarity & POSITIVE ? n : first[POSITIVE];
        first[NEGATIVE] = polarity & NEGATIVE ? n : first[NEGATIVE];
    }
    return WORDS(
        "%s must have one polarity throughout the branch, but it is positive in equation %zu "
        "and negative in equation %zu, %s. Try: eliminate %s",
        about->variable, first[POSITIVE], first[NEGATIVE],
        page_formula(about->page, equations.items[first[NEGATIVE] - 1]), about->variable);
}

static const char *unproved(const Case *about) {
    if (about->move.rule == RULE_PUT) {
        return WORDS("The branch is not proved to imply %s, which equation %zu would become, so "
                     "another valuation may do better. Try: hint",
                     about->part, about->refusal.number);
    }
    if (about->move.rule == RULE_MONOTONE) {
        return WORDS("Equation %zu, %s, is not proved to stay true as %s shrinks. Isolate its "
                     "positive %s first, or try: switch %s",
                     about->refusal.number, about->part, about->variable, about->variable,
                     about->variable);
    }
    if (about->move.rule == RULE_INSTANCES) {
        return "The branch is not proved to imply one of those instances, so other valuations may "
               "matter. Try: hint";
    }
    if (about->move.rule == RULE_CASES) {
        return WORDS("The branch is not proved to imply its own instance with ⊤ or with ⊥ for %s, "
                     "so other valuations may matter. Try: hint",
                     about->variable);
    }
    return about->refusal.kind == REFUSED_UNPROVED
               ? WORDS("The new equation %s is not proved to follow from the branch, so it may say "
                       "more than equation %zu does.",
                       about->part, about->refusal.number)
               : WORDS("Equation %zu, %s, is not proved to follow from the new one and the rest of "
                       "the branch, so something may be lost.",
                       about->refusal.number, about->part);
}

static const char *unlike(const Case *about) {
    if (about->move.rule == RULE_MERGE) {
        return WORDS("The %s needs the current world on the left of every equation, and branch %zu "
                     "has %s. Try: restart",
                     about->rule, about->refusal.number, about->part);
    }
    const Formula *first = system_equations(about->system).items[about->move.number - 1];
    return WORDS("The %s needs the same left side twice, but equation %zu has %s and equation %zu "
                 "has %s.",
                 about->rule, about->move.number, page_formula(about->page, left_of(first)),
                 about->refusal.number, about->part);
}

static const char *no_change(const Case *about) {
    switch (about->move.rule) {
    case RULE_SIMPLIFY:
        return "There is nothing to simplify: no complementary, repeated or absorbed part.";
    case RULE_MERGE: return "There is only one branch, so there is nothing to merge.";
    case RULE_CLUSTERS:
    case RULE_INSTANCES: return "This branch has no variables left.";
    case RULE_JOIN: return "The joining rule needs two different equations.";
    case RULE_OR:
        return WORDS(
            "Every disjunct of equation %zu contains %s, so none would move. Give a position "
            "instead.",
            about->move.number, about->variable);
    default:
        return WORDS("That would leave the system as it is: %s.",
                     page_move(about->page, about->move));
    }
}

static const char *foreign(const Case *about) {
    const Formula *part = about->refusal.part;
    if (formula_is_modal(part)) {
        return WORDS("The modality of %s is not one of the goal's, or has another number of "
                     "arguments there.",
                     about->part);
    }
    return formula_is_fixed_point(part)
               ? WORDS("%s binds the name of a variable. Choose another letter.", about->part)
               : WORDS("%s occurs neither in the goal nor in this branch.", about->part);
}

static const char *excess_of(Rule rule) {
    switch (rule) {
    case RULE_INSTANCES: return "make more than 256 instances";
    case RULE_COFINAL: return "take more than 8 equations together";
    default: return "count more than 16 worlds";
    }
}

static const char *outside_class(const Case *about) {
    const char *property = about->move.rule == RULE_COFINAL ? "transitive" : "Euclidean";
    return WORDS("The %s holds only on %s frames, and what is assumed does not show that these "
                 "are. Try: assume %s",
                 about->rule, property, property);
}

static const char *wording(const Case *about) {
    const size_t number = about->refusal.number;
    const size_t equations = system_equations(about->system).count;
    const size_t branches = derivation_branch_count(about->derivation);
    switch (about->refusal.kind) {
    case REFUSED_NO_EQUATION:
        return WORDS("There is no equation %zu: this branch has %zu equation%s.", number, equations,
                     plural(equations));
    case REFUSED_NO_BRANCH:
        return WORDS("There is no branch %zu: the goal has %zu branch%s.", number, branches,
                     branches > 1 ? "es" : "");
    case REFUSED_NO_POSITION:
        return WORDS("There is no position %zu in %s, in equation %zu: it has %zu.",
                     about->move.position, about->part, number, about->refusal.part->count);
    case REFUSED_NEEDS_POSITION:
        return WORDS("%s, in equation %zu, has %zu arguments, so say which is meant. Try: %s %zu 1",
                     about->part, number, about->refusal.part->count, rule_name(about->move.rule),
                     number);
    case REFUSED_SHAPE: return wrong_shape(about);
    case REFUSED_NOT_NOMINAL: return not_nominal(about);
    case REFUSED_ABSENT: return absent(about);
    case REFUSED_NOT_ISOLATED: return not_isolated(about);
    case REFUSED_NO_DEFINITION:
        return WORDS("The %s needs an equation with %s alone on the right, and %s occurs only "
                     "negatively. Try: trivial %s",
                     about->rule, about->variable, about->variable, about->variable);
    case REFUSED_SELF_REFERENCE: return self_reference(about);
    case REFUSED_MIXED: return mixed(about);
    case REFUSED_NO_CHANGE: return no_change(about);
    case REFUSED_UNPROVED:
    case REFUSED_UNPROVED_CONVERSE: return unproved(about);
    case REFUSED_UNLIKE: return unlike(about);
    case REFUSED_FOREIGN: return foreign(about);
    case REFUSED_SCATTERED:
        return WORDS("The %s needs every equation with a variable to be about the same named "
                     "world, and equation %zu, %s, is not. Try: restart",
                     about->rule, number, about->part);
    case REFUSED_TOO_MANY:
        return WORDS("That would %s. Eliminate some variables first.", excess_of(about->move.rule));
    case REFUSED_CLASS: return outside_class(about);
    case REFUSED_NOT_BASIC:
        return WORDS("The %s needs boxes or diamonds of one relation, and no nominal, converse or "
                     "fixed point. %s does not fit. Try: hint",
                     about->rule, about->part);
    case REFUSED_NOT_CLOSED:
        return WORDS("The %s needs a left side that is free of %s and passes on to all successors, "
                     "as ◇⁻¹i does. In equation %zu, %s does not. Try: hint",
                     about->rule, about->variable, number, about->part);
    case REFUSED_NOT_COFINAL:
        return WORDS("The %s needs a right side such as ◇%s, which needs a successor and is "
                     "inherited from any successor. In equation %zu, %s is not. Try: %s",
                     about->rule, about->variable, number, about->part,
                     suggestion(about, number, NULL));
    case REFUSED_LARGE_CLUSTER:
        return WORDS("%s needs a cluster of three worlds or more, and no equation can say that of "
                     "every world. Try: why",
                     about->part);
    case REFUSED_NOT: break;
    }
    return "";
}

const char *refusal_text(const Page *page, const Derivation *derivation, Move move,
                         Refusal refusal) {
    const char *variable = move.variable ? page_symbol(page, move.variable) : "";
    const char *part = refusal.part ? page_formula(page, refusal.part) : "";
    const Case about = {page,     derivation, derivation_system(derivation),
                        move,     refusal,    rule_text(move.rule)->title,
                        variable, part};
    return page_words(page, wording(&about));
}
