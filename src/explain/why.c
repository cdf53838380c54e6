#include "explain/why.h"

#include "answer/neighbours.h"
#include "explain/obstacles.h"
#include "explain/result.h"
#include "explain/rulebook.h"
#include "explain/witness.h"

static void show_knowledge(Page *page, const Answer *answer) {
    const char *known = knowledge_text(page, answer);
    page_note(page, "known", "%s",
              known ? known
                    : "sqema cannot tell whether a first-order condition exists. Failure proves "
                      "nothing, and the question is undecidable in general (Chagrova).");
}

static void show_grounds(Page *page, const Answer *answer) {
    if (answer->witness) {
        show_witness(page, answer);
    }
    page_say(page, "%s",
             page_toned(page, TONE_FAINT, "'why more' shows what remains, and formulas nearby."));
}

static bool eliminates(Rule rule) {
    return rule == RULE_ACKERMANN || rule == RULE_TRIVIAL || rule == RULE_MONOTONE ||
           rule == RULE_CASES || rule == RULE_FIX || rule == RULE_PUT || rule == RULE_COFINAL;
}

static const Symbol *next_eliminated(const Route *route) {
    for (size_t n = 0; n < route->ahead.count; n++) {
        const Move move = derivation_move(route->ahead.items[n]);
        if (eliminates(move.rule)) {
            return move.variable;
        }
    }
    return NULL;
}

const char *route_reason(const Page *page, const Route *route) {
    const Move move = derivation_move(route->ahead.items[0]);
    const RuleText *text = rule_text(move.rule);
    const Symbol *aim = move.variable ? move.variable : next_eliminated(route);
    const char *variable = aim ? page_symbol(page, aim) : NULL;
    const char *extended = rule_is_extended(move.rule) ? " This is an extended rule." : "";
    const char *lead = "To get further,";
    if (move.rule == RULE_SWITCH) {
        lead = format_string(
            page->arena, "It is the negative occurrences of %s that can be isolated:", variable);
    } else if (move.rule == RULE_INSTANCES || move.rule == RULE_CLUSTERS) {
        lead = "Now every variable can go:";
    } else if (eliminates(move.rule)) {
        lead = format_string(page->arena, "Now %s can go:", variable);
    } else if (variable && move.rule != RULE_BRANCH) {
        lead = format_string(page->arena, "To isolate %s,", variable);
    }
    return format_string(page->arena, "%s the %s %s.%s", lead, text->title, text->effect, extended);
}

static const char *first_move(const Page *page, const Route *route) {
    return page_move(page, derivation_move(route->ahead.items[0]));
}

void show_misstep(Page *page, const Advice *advice, const char *way_back) {
    static const char *const losses[] = {
        [OUTLOOK_EXTENDED] = "after it, the core rules no longer suffice",
        [OUTLOOK_FIXED_POINT] = "after it, only a fixed point gets further",
        [OUTLOOK_STUCK] = "after it, no way on is found"};
    const Symbol *first = next_eliminated(&advice->better);
    page_note(page, "dead end", "The goal is solvable, but move %zu, '%s', lost it: %s.",
              derivation_length(advice->misstep), page_move(page, derivation_move(advice->misstep)),
              losses[advice->route.outlook]);
    page_note(page, "", "'%s' goes back. Then '%s' is better%s.", way_back,
              first_move(page, &advice->better),
              first
                  ? format_string(page->arena, ", to eliminate %s first", page_symbol(page, first))
                  : "");
}

static void show_help(Page *page, const Route *route) {
    const Moves extended = extended_moves(page->arena, route->ahead);
    Move move = extended.items[0];
    for (size_t n = 0; n < extended.count; n++) {
        move = extended.items[n].rule == RULE_FIX ? extended.items[n] : move;
    }
    page_note(
        page, "way on",
        "The extended rule '%s' would help%s: it %s. 'hint' leads there, and 'auto' finishes.",
        rule_name(move.rule),
        move.variable ? format_string(page->arena, " with %s", page_symbol(page, move.variable))
                      : "",
        rule_text(move.rule)->effect);
}

static void show_gains(Page *page, const Derivation *derivation, size_t branch) {
    const Symbols all =
        formulas_symbols(page->arena, &derivation_goal(derivation)->formula, 1, SORT_VARIABLE);
    Symbols gone = {0};
    for (size_t n = 0; n < all.count; n++) {
        if (!system_polarity(derivation_branch(derivation, branch), all.items[n])) {
            VEC_PUSH(page->arena, gone, all.items[n]);
        }
    }
    if (gone.count) {
        const char *where = derivation_branch_count(derivation) > 1 ? " from this branch" : "";
        page_note(page, "gained", "%s %s eliminated%s. What remains is valid where the goal is:",
                  page_symbols(page, gone), gone.count > 1 ? "are" : "is", where);
        page_display(page, "", page_formula(page, remaining_formula(page->store, derivation)));
    }
}

static const char *strength_of(const Neighbour *neighbour) {
    static const char *const words[][TRUTH_NO + 1] = {
        [TRUTH_UNKNOWN] = {[TRUTH_UNKNOWN] = "the same on small frames",
                           [TRUTH_YES] = "no stronger",
                           [TRUTH_NO] = "stronger on small frames"},
        [TRUTH_YES] = {[TRUTH_UNKNOWN] = "no weaker",
                       [TRUTH_YES] = "the same frames",
                       [TRUTH_NO] = "stronger"},
        [TRUTH_NO] = {[TRUTH_UNKNOWN] = "weaker on small frames",
                      [TRUTH_YES] = "weaker",
                      [TRUTH_NO] = "neither stronger nor weaker"}};
    return words[neighbour->stronger][neighbour->weaker];
}

static void show_neighbours(Page *page, Catalogue *catalogue, const Answer *own) {
    const Goal *goal = derivation_goal(own->derivation);
    const Neighbours neighbours =
        neighbours_of(page->store, catalogue, goal->frames, goal->formula);
    for (size_t n = 0; n < neighbours.count; n++) {
        const Answer *answer = neighbours.items[n].answer;
        const char *names = names_text(page, answer);
        neighbour_compare(page->store, own, &neighbours.items[n]);
        page_display(page, n ? "" : "near",
                     format_string(page->arena, "%s  (%s; %s)",
                                   page_formula(page, derivation_goal(answer->derivation)->formula),
                                   neighbours.items[n].edit, strength_of(&neighbours.items[n])));
        page_hang(page, page_padded(page, "", LABEL_WIDTH + 2),
                  format_string(page->arena, "%s%s%s", names, *names ? ": " : "",
                                page_condition(page, answer->condition.global)),
                  true);
    }
}

/* The state at which the trouble shows: the present one if it is blocked already. */
static void show_blockage(Page *page, const Derivation *present, const Route *route) {
    const Derivation *shown = present;
    Obstacles obstacles = obstacles_of(page->store, shown);
    size_t branch = blocked_branch(page->arena, shown, obstacles);
    const bool stuck = route->outlook == OUTLOOK_STUCK;
    const bool several = derivation_branch_count(shown) > 1;
    if (branch == derivation_branch_count(shown) || (stuck && several)) {
        const Derivation *furthest = stuck && route->ahead.count
                                         ? route->ahead.items[route->ahead.count - 1]
                                         : solve_all(page->store, present, RULES_CORE);
        shown = derivation_is_finished(furthest) ? present : furthest;
        obstacles = obstacles_of(page->store, shown);
        branch = troubled_branch(page->arena, shown, obstacles);
    }
    const Symbols variables = system_variables(page->arena, derivation_branch(shown, branch));
    const size_t moves = derivation_length(shown) - derivation_length(present);
    Text out = text_new(page->arena);
    if (moves) {
        text_format(&out, "'%s' gets %zu move%s further. There, ", stuck ? "auto" : "auto core",
                    moves, plural(moves));
    }
    text_format(&out, "%s cannot be isolated in either polarity", page_symbols(page, variables));
    if (derivation_branch_count(shown) > 1) {
        text_format(&out, ", in branch %zu", branch + 1);
    }
    page_say(page, "%s:", text_string(&out));
    show_obstacles(page, shown, obstacles, branch);
}

static void show_open_road(Page *page, const Derivation *derivation, const Route *route) {
    const Obstacles obstacles = obstacles_of(page->store, derivation);
    page_say(page, "Not stuck: the core rules can finish from here, starting with '%s'.",
             first_move(page, route));
    for (size_t n = 0; n < obstacles.count; n++) {
        if (obstacles.items[n].branch == derivation_current(derivation)) {
            page_say(page, "They must go round these occurrences, which cannot be isolated:");
            show_obstacles(page, derivation, obstacles, derivation_current(derivation));
            break;
        }
    }
}

void show_why(Page *page, const Derivation *derivation, const Answer *answer, const Advice *advice,
              const char *way_back) {
    const Route *route = &advice->route;
    if (route->outlook == OUTLOOK_CORE) {
        show_open_road(page, derivation, route);
        return;
    }
    show_blockage(page, derivation, route);
    const bool elementary = route->first_order || advice->better.first_order;
    if (advice->misstep) {
        show_misstep(page, advice, way_back);
    } else if (route->outlook != OUTLOOK_STUCK) {
        show_help(page, route);
    }
    if (elementary) {
        page_note(page, "known",
                  "A first-order condition exists, but the core rules do not find it%s.",
                  advice->misstep ? " from here" : "");
    } else {
        show_knowledge(page, answer);
        show_grounds(page, answer);
    }
}

void show_why_more(Page *page, Catalogue *catalogue, const Derivation *derivation,
                   const Answer *answer) {
    const size_t before = page->text.length;
    const Derivation *furthest = answer->status == STATUS_STUCK
                                     ? answer->derivation
                                     : solve_all(page->store, derivation, RULES_CORE);
    if (!derivation_is_finished(furthest)) {
        show_gains(page, furthest,
                   troubled_branch(page->arena, furthest, obstacles_of(page->store, furthest)));
    }
    if (answer->status != STATUS_FIRST_ORDER) {
        const char *necessary = necessary_text(page, answer);
        if (necessary) {
            page_note(page, "at least", "%s", necessary);
        }
        if (answer->condition.global) {
            page_display(page, "global", page_condition(page, answer->condition.global));
        }
        show_neighbours(page, catalogue, answer);
    }
    if (page->text.length == before) {
        page_say(page, "There is nothing to add to 'why'.");
    }
}

void show_why_finished(Page *page, const Answer *answer) {
    const Derivation *start = derivation_stages(page->arena, answer->derivation).items[0];
    const Derivation *furthest = derivation_is_extended(answer->derivation)
                                     ? solve_all(page->store, start, RULES_CORE)
                                     : answer->derivation;
    if (derivation_is_finished(furthest)) {
        page_say(page, "Nothing is in the way: no variables are left.%s",
                 furthest == answer->derivation
                     ? ""
                     : " An extended rule was used, but after 'restart' the core rules suffice.");
        return;
    }
    const Obstacles obstacles = obstacles_of(page->store, furthest);

    page_say(page,
             "The derivation is finished, but by an extended rule. The core rules stop here:");
    show_obstacles(page, furthest, obstacles, troubled_branch(page->arena, furthest, obstacles));
    if (answer->status == STATUS_FIXPOINT) {
        show_knowledge(page, answer);
        show_grounds(page, answer);
    }
}
