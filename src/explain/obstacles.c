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
    size_t start = 0;
    while (start < cycle.count && cycle.items[start] != target.variable) {
        start++;
    }
    if (start == cycle.count || target.polarity != POSITIVE) {
        return turned;
    }
    for (size_t n = 0; n < cycle.count; n++) {
        VEC_PUSH(page->arena, turned, cycle.items[(start + n) % cycle.count]);
    }
    return turned;
}

/* Where the obstacle shows in its equation. On the left of the arrow it appears negated, and the
 * box round it may have been shifted away. */
typedef enum { SITE_RIGHT_IN_BOX, SITE_RIGHT, SITE_LEFT, SITE_WHOLE } Site;

typedef struct {
    Site site;
    const char *text;
} MarkedEquation;

static const char *diamond_reason(const Page *page, Site site, const Formula *occurrence) {
    const char *literal = page_math(page, page_formula(page, occurrence));
    switch (site) {
    case SITE_RIGHT_IN_BOX:
        return format_string(page->arena,
                             "%s is under a ◇ inside a □, which needs a witness for each "
                             "successor; no one name will do.",
                             literal);
    case SITE_RIGHT:
        return format_string(page->arena,
                             "%s is under a ◇ that may need a witness for each of many worlds; no "
                             "one name will do.",
                             literal);
    case SITE_LEFT:
    case SITE_WHOLE: break;
    }
    return format_string(page->arena,
                         "%s under a □ on the left counts as %s under a ◇ on the right, which may "
                         "need a witness for each of many worlds; no one name will do.",
                         page_math(page, page_formula(page, occurrence->negation)), literal);
}

static const char *disjunction_reason(const Page *page, Site site, const Formula *occurrence,
                                      const Formula *blocked) {
    const char *literal = page_math(page, page_formula(page, occurrence));
    const char *places = blocked->kind == F_OR ? "disjuncts" : "arguments of a box";
    const char *upshot = "and either would do, so there is no least valuation";
    if (site == SITE_WHOLE) {
        return format_string(page->arena, "once all is on the right, %s is in two %s, %s.", literal,
                             places, upshot);
    }
    if (site == SITE_LEFT) {
        return format_string(page->arena,
                             "the marked part on the left counts as its negation on the right. "
                             "There %s is in two %s, %s.",
                             literal, places, upshot);
    }
    return format_string(page->arena, "%s is in two %s, %s.", literal, places, upshot);
}

static const char *cycle_reason(const Page *page, const Derivation *derivation,
                                const Obstacle *obstacle, const char *literal) {
    if (formula_is_fixed_point(obstacle->prospect.blocked)) {
        return format_string(page->arena, "%s is inside a fixed point, which no rule opens.",
                             page_math(page, page_symbol(page, obstacle->target.variable)));
    }
    const Symbols cycle = cycle_through(page, derivation, obstacle->target);
    if (cycle.count > 1) {
        return format_string(page->arena, "its least valuation depends on itself: %s.",
                             cycle_text(page, cycle));
    }
    return format_string(page->arena, "its least valuation depends on itself: %s needs %s.",
                         literal, literal);
}

/* A part that straddles the arrow is the whole equation. */
static MarkedEquation marked_equation(const Page *page, const Formula *equation,
                                      const Prospect *prospect) {
    const Notation notation = page->style.notation;
    const Mark mark = {prospect->blocked, prospect->within, prospect->obstacle == OBSTACLE_DIAMOND};
    const Mark opposite = {mark.part->negation, mark.within ? mark.within->negation : NULL,
                           mark.with_operator};
    const struct {
        Site site;
        Mark left, right;
    } tries[] = {{mark.within ? SITE_RIGHT_IN_BOX : SITE_RIGHT, .right = mark},
                 {SITE_LEFT, .left = opposite},
                 {SITE_RIGHT, .right.part = mark.part},
                 {SITE_LEFT, .left.part = opposite.part}};
    for (size_t n = 0; n < COUNT_OF(tries); n++) {
        const char *text = format_string(
            page->arena, "%s%s%s",
            formula_marked(page->arena, notation, left_of(equation), tries[n].left),
            glyphs_of(notation)->implication,
            formula_marked(page->arena, notation, right_of(equation), tries[n].right));
        if (strchr(text, *MARK_START)) {
            return (MarkedEquation){tries[n].site, text};
        }
    }
    return (MarkedEquation){
        SITE_WHOLE, formula_marked(page->arena, notation, equation, (Mark){.part = equation})};
}

ObstacleText obstacle_text(const Page *page, const Derivation *derivation,
                           const Obstacle *obstacle) {
    const Prospect *prospect = &obstacle->prospect;
    const Equations equations = system_equations(derivation_branch(derivation, obstacle->branch));
    const Formula *atom = formula_atom(page->store, obstacle->target.variable);
    const Formula *occurrence = obstacle->target.polarity == POSITIVE ? atom : atom->negation;
    const MarkedEquation marked =
        marked_equation(page, equations.items[prospect->number - 1], prospect);
    ObstacleText text = {.literal = page_math(page, page_formula(page, occurrence)),
                         .equation = marked.text};
    if (prospect->obstacle == OBSTACLE_DIAMOND) {
        text.reason = diamond_reason(page, marked.site, occurrence);
    } else if (prospect->obstacle == OBSTACLE_DISJUNCTION) {
        text.reason = disjunction_reason(page, marked.site, occurrence, prospect->blocked);
    } else {
        text.reason = cycle_reason(page, derivation, obstacle, text.literal);
    }
    return text;
}

/* Whether two diamonds are in the way for the same reason, but for the variable. */
static bool have_same_reason(const Page *page, const Derivation *derivation, const Obstacle *one,
                             const Obstacle *other) {
    if (one->prospect.obstacle != OBSTACLE_DIAMOND ||
        other->prospect.obstacle != OBSTACLE_DIAMOND) {
        return false;
    }
    const Equations equations = system_equations(derivation_branch(derivation, one->branch));
    return marked_equation(page, equations.items[one->prospect.number - 1], &one->prospect).site ==
           marked_equation(page, equations.items[other->prospect.number - 1], &other->prospect)
               .site;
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
                  count > 1 && have_same_reason(page, derivation, obstacle - 1, obstacle)
                      ? "likewise."
                      : text.reason);
    }
    if (count > MOST_SHOWN) {
        page_say(page, "  … and %zu more.", count - MOST_SHOWN);
    }
}
