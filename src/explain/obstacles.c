#include "explain/obstacles.h"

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

size_t troubled_branch(Arena *arena, const Derivation *derivation, Obstacles obstacles) {
    const size_t branch = blocked_branch(arena, derivation, obstacles);
    return branch < derivation_branch_count(derivation) ? branch : derivation_current(derivation);
}

const char *cycle_text(const Page *page, Symbols cycle) {
    Text out = text_new(page->arena);
    text_add(&out, page_math(page, page_symbol(page, cycle.items[0])));
    for (size_t n = 1; n <= cycle.count; n++) {
        text_format(&out, "%s needs %s", n > 1 ? ", which" : "",
                    page_math(page, page_symbol(page, cycle.items[n % cycle.count])));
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

    return turned;
}

static const char *reason_for(const Page *page, const Derivation *derivation,
                              const Obstacle *obstacle, const char *literal) {
    const Formula *blocked = obstacle->prospect.blocked;
    if (obstacle->prospect.obstacle == OBSTACLE_DIAMOND) {
        return format_string(page->arena,
                             obstacle->prospect.within
                                 ? "%s is under a ◇ inside a □, which needs a witness for each "
                                   "successor; no one name will do."
                                 : "%s is under a ◇ that needs a witness for each world on the "
                                   "left; no one name will do.",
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
    const Symbols cycle = cycle_through(page, derivation, obstacle->target);
    return format_string(page->arena, "its least valuation depends on itself: %s.",
                         cycle.count > 1
                             ? cycle_text(page, cycle)
                             : format_string(page->arena, "%s needs %s", literal, literal));
}

/* On the left of the arrow the part appears negated, and the box round it may have been shifted
 * away. A part that straddles the arrow is the whole equation. */
static const char *marked_equation(const Page *page, const Formula *equation, Mark mark) {
    const Notation notation = page->style.notation;
    const Mark opposite = {mark.part->negation, mark.within ? mark.within->negation : NULL,
                           mark.with_operator};
    const struct {
        Mark left, right;
    } tries[] = {{.right = mark},
                 {.left = opposite},
                 {.right.part = mark.part},
                 {.left.part = opposite.part}};
    for (size_t n = 0; n < COUNT_OF(tries); n++) {
        const char *text = format_string(
            page->arena, "%s%s%s",
            formula_marked(page->arena, notation, left_of(equation), tries[n].left),
            glyphs_of(notation)->implication,
            formula_marked(page->arena, notation, right_of(equation), tries[n].right));
        if (strchr(text, *MARK_START)) {
            return text;
        }
    }
    return formula_marked(page->arena, notation, equation, (Mark){.part = equation});
}

ObstacleText obstacle_text(const Page *page, const Derivation *derivation,
                           const Obstacle *obstacle) {
    const Prospect *prospect = &obstacle->prospect;
    const Equations equations = system_equations(derivation_branch(derivation, obstacle->branch));
    const Formula *atom = formula_atom(page->store, obstacle->target.variable);
    const char *literal = page_math(
        page, page_formula(page, obstacle->target.polarity == POSITIVE ? atom : atom->negation));
    return (ObstacleText){literal,
                          marked_equation(page, equations.items[prospect->number - 1],
                                          (Mark){prospect->blocked, prospect->within,
                                                 prospect->obstacle == OBSTACLE_DIAMOND}),
                          reason_for(page, derivation, obstacle, literal)};
}

static bool has_same_reason(const Prospect *one, const Prospect *other) {
    return one->obstacle == OBSTACLE_DIAMOND && other->obstacle == OBSTACLE_DIAMOND &&
           !one->within == !other->within;
}

void show_obstacles(Page *page, const Derivation *derivation, Obstacles obstacles, size_t branch) {
    size_t count = 0;
    for (size_t n = 0; n < obstacles.count; n++) {
        const Obstacle *obstacle = &obstacles.items[n];
        if (obstacle->branch != branch || ++count > MOST_SHOWN) {
            continue;
        }
        const ObstacleText text = obstacle_text(page, derivation, obstacle);
        const char *label =
            format_string(page->arena, "  %s ", page_toned(page, TONE_STRONG, text.literal));
        page_hang(page,
                  format_string(page->arena, "%s%zu ‖ ", page_padded(page, label, LABEL_WIDTH),
                                obstacle->prospect.number),
                  text.equation, true);
        page_note(page, "", "%s: %s",
                  page_toned(page, TONE_BAD, obstacle_name(obstacle->prospect.obstacle)),
                  count > 1 && has_same_reason(&obstacle[-1].prospect, &obstacle->prospect)
                      ? "likewise."
                      : text.reason);
    }
    if (count > MOST_SHOWN) {
        page_say(page, "  … and %zu more.", count - MOST_SHOWN);
    }
}
