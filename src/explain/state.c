#include "explain/state.h"

#include "base/table.h"
#include "base/utf8.h"
#include "explain/assumed.h"

/* A longer left side stands out of line, rather than push every arrow to the right. */
enum { WIDEST_ALIGNED = 30 };

const bool *equations_missing(Arena *arena, const System *system, const System *other) {
    const Equations equations = system_equations(system);
    bool *missing = NEW_ARRAY(arena, bool, equations.count);
    if (other) {
        Table present = {0};
        for (size_t n = 0; n < system_equations(other).count; n++) {
            table_add(arena, &present, system_equations(other).items[n]);
        }
        for (size_t n = 0; n < equations.count; n++) {
            missing[n] = !table_find(&present, equations.items[n]);
        }
    }
    return missing;
}

static size_t width_of(const char *text) {
    return utf8_width(text, strlen(text));
}

static void show_system(Page *page, const System *system, const System *before) {
    if (page->style.ink == INK_NONE) {
        return;
    }
    const Equations equations = system_equations(system);
    const bool *changed = equations_missing(page->arena, system, before);
    const char **lefts = NEW_ARRAY(page->arena, const char *, equations.count);
    const int digits = (int)strlen(format_string(page->arena, "%zu", equations.count));
    size_t widest = 0;
    for (size_t n = 0; n < equations.count; n++) {
        lefts[n] = page_formula(page, left_of(equations.items[n]));
        const size_t width = width_of(lefts[n]);
        widest = width > widest && width <= WIDEST_ALIGNED ? width : widest;
    }
    if (equations.count == 0) {
        page_hang(page, "    ‖ ", "no equations: this branch is always satisfied", false);
    }
    for (size_t n = 0; n < equations.count; n++) {
        const char *number =
            format_string(page->arena, "%c %*zu", changed[n] ? '*' : ' ', digits, n + 1);
        const char *gutter = format_string(
            page->arena, "%s %s ", page_toned(page, changed[n] ? TONE_GOOD : TONE_FAINT, number),
            page_toned(page, TONE_FAINT, "‖"));
        const size_t width = width_of(lefts[n]);
        if (width > widest) {
            page_hang(page, gutter, page_formula(page, equations.items[n]), true);
        } else {
            page_hang(page,
                      format_string(page->arena, "%s%*s%s → ", gutter, (int)(widest - width), "",
                                    lefts[n]),
                      page_formula(page, right_of(equations.items[n])), true);
        }
    }
}

static void show_heading(Page *page, const Derivation *derivation, size_t index,
                         const char *remark) {
    page_say(page, "%s",
             page_toned(page, TONE_FAINT,
                        format_string(page->arena, "branch %zu of %zu%s", index + 1,
                                      derivation_branch_count(derivation), remark)));
}

void show_current(Page *page, const Derivation *derivation, const System *before) {
    if (derivation_branch_count(derivation) > 1) {
        show_heading(page, derivation, derivation_current(derivation), "");
    }
    show_system(page, derivation_system(derivation), before);
}

void show_branches(Page *page, const Derivation *derivation) {
    for (size_t n = 0; n < derivation_branch_count(derivation); n++) {
        const System *system = derivation_branch(derivation, n);
        const char *finished = system_is_pure(system) ? ", finished" : "";
        const char *current = n == derivation_current(derivation) ? ", current" : "";
        show_heading(page, derivation, n, format_string(page->arena, "%s%s", finished, current));
        show_system(page, system, NULL);
    }
}

void show_goal(Page *page, const Goal *goal) {
    const Symbols nominals = formulas_symbols(page->arena, &goal->formula, 1, SORT_NOMINAL);
    const Formula *source = goal_intuitionistic(page->store, goal);
    if (source) {
        page_display(page, "formula", page_formula(page, source));
        page_note(page, "", "read intuitionistically: the goal is Gödel's translation of it");
    }
    page_display(page, "goal", page_formula(page, goal->formula));
    if (nominals.count) {
        page_note(page, "", "%s %s one world; the current world is %s",
                  page_symbols(page, nominals),
                  nominals.count > 1 ? "are nominals, each true at" : "is a nominal, true at",
                  page_formula(page, goal->here));
    }
    show_class(page, goal->frames);
    if (!goal->frames || !goal->frames->signature.count) {
        return;
    }
    for (size_t n = 0; n < goal->signature.count; n++) {
        const char *relation =
            relation_string(page->arena, page->style.notation, goal->signature.items[n].symbol, 1);
        if (!signature_find(&goal->frames->signature, goal->signature.items[n].symbol) &&
            goal->signature.items[n].places == 2) {
            page_note(page, "", "but nothing of %s; for that, write as in: assume reflexive (%s)",
                      relation, relation);
        }
    }
}

void show_start(Page *page, const Derivation *start) {
    const Goal *goal = derivation_goal(start);
    show_goal(page, goal);
    page_display(page, "negated", page_formula(page, goal->negated));
    show_current(page, start, NULL);
}

static const char *least_valuation_gloss(const Page *page, const char *variable,
                                         const Formula *value) {
    const bool one_step = value->kind == F_DIAMOND && value->count == 1 &&
                          !value->symbol->name[0] && formula_is_nominal(value->operands[0]);
    if (one_step) {
        return format_string(page->arena, "the least valuation: %s holds exactly at the %s of %s",
                             variable, value->place ? "successors" : "predecessors",
                             page_formula(page, value->operands[0]));
    }
    return formula_is_nominal(value)
               ? format_string(page->arena, "the least valuation: %s holds at %s alone", variable,
                               page_formula(page, value))
               : "the least valuation";
}

const char *valuation_text(const Page *page, const Inference *inference, const char **gloss) {
    const Formula *value = inference ? inference_value(inference) : NULL;
    const Move move = value ? inference_move(inference) : (Move){0};
    if (!value || move.rule == RULE_SWITCH || move.rule == RULE_NAME) {
        return NULL;
    }
    const char *variable = page_symbol(page, move.variable);
    if (move.rule == RULE_SUBSTITUTE) {
        *gloss = "a change of variables";
        value = formula_binary(page->store, F_IFF, formula_atom(page->store, move.variable),
                               move.formula);
    } else if (move.rule == RULE_PUT) {
        *gloss = "as good as any valuation";
    } else if (move.rule == RULE_TRIVIAL) {
        *gloss = value->kind == F_TRUE ? "it occurs only positively" : "it occurs only negatively";
    } else {
        *gloss = value->kind == F_MU ? "the least fixed point"
                                     : least_valuation_gloss(page, variable, value);
    }
    return format_string(page->arena, "%s := %s", variable, page_formula(page, value));
}

static void show_valuation(Page *page, const char *lead, const Inference *inference) {
    enum { GLOSS_COLUMN = 17 };
    const char *gloss = NULL;
    const char *valuation =
        page->style.ink == INK_NONE ? NULL : valuation_text(page, inference, &gloss);
    if (valuation && width_of(valuation) + 2 <= GLOSS_COLUMN) {
        page_hang(
            page,
            format_string(page->arena, "%s%s", lead, page_padded(page, valuation, GLOSS_COLUMN)),
            gloss, false);
    } else if (valuation) {
        page_hang(page, lead, format_string(page->arena, "%s  (%s)", valuation, gloss), true);
    }
}

const System *system_made(const Derivation *derivation) {
    const Inference *inference = derivation_inference(derivation);
    return inference ? inference_conclusion(inference, 0) : derivation_system(derivation);
}

void show_step(Page *page, const Derivation *derivation) {
    const Inference *inference = derivation_inference(derivation);
    const System *before = inference ? inference_premise(inference) : NULL;
    show_valuation(page, "  ", inference);
    if (system_made(derivation) == derivation_system(derivation)) {
        show_current(page, derivation, before);
        return;
    }
    const size_t finished = derivation_current(derivation_earlier(derivation));
    show_heading(page, derivation, finished, ", finished");
    show_system(page, system_made(derivation), before);
    show_current(page, derivation, NULL);
}

void show_moves(Page *page, const Derivation *from, const Derivation *to, bool in_full) {
    enum { COMMAND_WIDTH = 16 };
    const Derivations stages = derivation_stages(page->arena, to);
    for (size_t n = derivation_length(from) + 1; n < stages.count; n++) {
        const Derivation *stage = stages.items[n];
        const char *command = page_move(page, derivation_move(stage));
        const char *gloss = NULL;
        const char *valuation =
            in_full ? NULL : valuation_text(page, derivation_inference(stage), &gloss);
        if (valuation && width_of(command) < COMMAND_WIDTH) {
            command = page_padded(page, page_toned(page, TONE_STRONG, command), COMMAND_WIDTH);
            page_hang(page, format_string(page->arena, "> %s%% ", command), valuation, true);
        } else {
            page_hang(page, "> ", page_toned(page, TONE_STRONG, command), true);
        }
        if (in_full) {
            show_step(page, stage);
        } else if (n + 1 < stages.count && system_made(stage) != derivation_system(stage)) {
            show_heading(page, stage, derivation_current(stage), "");
        }
    }
    if (!in_full) {
        show_current(page, to,
                     from != to && derivation_branch_count(to) == 1 ? derivation_system(from)
                                                                    : NULL);
    }
}
