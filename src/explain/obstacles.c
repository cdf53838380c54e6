#include "explain/obstacles.h"

#include "explain/state.h"

enum { MOST_SHOWN = 12 };

size_t blocked_branch(Arena *arena, const Derivation *derivation, Obstacles obstacles) {
    const size_t branches = derivation_branch_count(derivation);
    size_t *counts = NEW_ARRAY(arena, size_t, branches);
    for (size_t n = 0; n < obstacles.count; n++) {
        counts[obstacles.items[n].branch]++;
    }
    for (size_t n = 0; n < branches; n++) {
        const size_t branch = (derivation_current(derivation) + n) % branches;
        if (counts[branch] &&
            counts[branch] ==
                2 * system_variables(arena, derivation_branch(derivation, branch)).count) {
            return branch;
        }
    }
    return branches;
}

const char *cycle_text(const Page *page, Symbols cycle) {
    Text out = text_new(page->arena);
    text_add(&out, page_symbol(page, cycle.items[0]));
    for (size_t n = 1; n <= cycle.count; n++) {
        text_format(&out, "%s needs %s", n > 1 ? ", which" : "",
                    page_symbol(page, cycle.items[n % cycle.count]));
    }
    return text_string(&out);
}

/* The goal's own cycle through the variable; elimination may since have shortened it. */
static Symbols cycle_through(const Page *page, const Derivation *derivation, Target target) {
    const Symbols cycle = classify(page->store, derivation_goal(derivation)->negated).cycle;
    Symbols turned = {0};
    for (size_t start = 0; target.polarity == POSITIVE && start < cycle.count; start++) {
        for (size_t n = 0; cycle.items[start] == target.variable && n < cycle.count; n++) {
            VEC_PUSH(page->arena, turned, cycle.items[(start + n) % cycle.count]);
        }
    }
    if (!turned.count) {
        VEC_PUSH(page->arena, turned, target.variable);
    }
    return turned;
}

static const char *reason_for(const Page *page, const Derivation *derivation,
                              const Obstacle *obstacle, const char *literal) {
    const Formula *blocked = obstacle->prospect.blocked;
    if (obstacle->prospect.obstacle == OBSTACLE_DIAMOND) {
        return format_string(page->arena,
                             "%s is under a ◇ that speaks of many worlds at once, so "
                             "there is no one witness to name.",
                             literal);
    }
    if (obstacle->prospect.obstacle == OBSTACLE_DISJUNCTION) {
        return format_string(page->arena,
                             "%s is in two %s, and either would do, so there is no "
                             "least valuation.",
                             literal, blocked->kind == F_OR ? "disjuncts" : "arguments of a box");
    }
    if (formula_is_fixed_point(blocked)) {
        return format_string(page->arena, "%s is inside a fixed point, which no rule opens.",
                             literal);
    }
    return format_string(page->arena, "where %s must hold depends on itself: %s.", literal,
                         cycle_text(page, cycle_through(page, derivation, obstacle->target)));
}

void show_obstacles(Page *page, const Derivation *derivation, Obstacles obstacles, size_t branch) {
    const Equations equations = system_equations(derivation_branch(derivation, branch));
    size_t count = 0;
    for (size_t n = 0; n < obstacles.count; n++) {
        const Obstacle *obstacle = &obstacles.items[n];
        if (obstacle->branch != branch || ++count > MOST_SHOWN) {
            continue;
        }
        const Formula *atom = formula_atom(page->store, obstacle->target.variable);
        const char *literal =
            page_formula(page, obstacle->target.polarity == POSITIVE ? atom : atom->negation);
        const char *lead = page_padded(
            page, format_string(page->arena, "  %s ", page_toned(page, TONE_STRONG, literal)), 9);
        const size_t number = obstacle->prospect.number;
        show_equation(page, lead, equations.items[number - 1], number, obstacle->prospect.blocked);
        page_note(page, "", "%s: %s",
                  page_toned(page, TONE_BAD, obstacle_name(obstacle->prospect.obstacle)),
                  reason_for(page, derivation, obstacle, literal));
    }
    if (count > MOST_SHOWN) {
        page_say(page, "  … and %zu more.", count - MOST_SHOWN);
    }
}
