#include "strategy/isolate.h"

#include "base/table.h"
#include "base/tuning.h"
#include "decide/theory.h"

static const Formula *equation_at(const Line *line, size_t number) {
    return system_equations(line->system).items[number - 1];
}

static size_t equation_count(const Line *line) {
    return system_equations(line->system).count;
}

/* A position is written only where the rule's default would not do. */
static bool try_at(Line *line, Rule rule, size_t number, const Formula *side, size_t index) {
    const bool by_default = formula_is_modal(side) ? side->count == 1 : index + 1 == side->count;
    return line_try(line,
                    (Move){.rule = rule, .number = number, .position = by_default ? 0 : index + 1});
}

static bool shift_left(Line *line, size_t number, size_t index) {
    const Formula *right = right_of(equation_at(line, number));
    return try_at(line, right->kind == F_OR ? RULE_OR : RULE_BOX, number, right, index);
}

/* The ∧-rule or the ◇-rule, where one fits. */
static bool take_apart(Line *line, size_t number) {
    const FormulaKind kind = right_of(equation_at(line, number))->kind;
    return (kind == F_AND || kind == F_DIAMOND) &&
           line_try(line, (Move){.rule = kind == F_AND ? RULE_AND : RULE_DIA, .number = number});
}

static bool advance(Line *line, size_t number, Target target) {
    const Formula *right = right_of(equation_at(line, number));
    if (!(formula_polarity(right, target.variable) & target.polarity)) {
        return false;
    }
    if (right->kind != F_OR && right->kind != F_BOX) {
        return take_apart(line, number);
    }
    const size_t holder = sole_holder(right, target);
    return holder < right->count && shift_left(line, number, holder);
}

static bool has_repeated_conjunct(const Formula *formula) {
    if (formula->kind == F_DIAMOND && formula->count == 1) {
        return has_repeated_conjunct(formula->operands[0]);
    }
    if (formula->kind != F_AND || formula->size > ISOLATE_LARGEST_COMPARED) {
        return false;
    }
    for (size_t n = 0; n < formula->count; n++) {
        for (size_t k = 0; k < n; k++) {
            if (formula->operands[k] == formula->operands[n]) {
                return true;
            }
        }
        if (has_repeated_conjunct(formula->operands[n])) {
            return true;
        }
    }
    return false;
}

/* A valuation should not say the same thing twice, within one definition or in two. */
static void drop_repeats(Line *line, const Symbol *variable) {
    const Formula *atom = formula_atom(line->store, variable);
    Table definitions = {0};
    for (size_t number = equation_count(line); number > 0; number--) {
        const Formula *equation = equation_at(line, number);
        if (right_of(equation) == atom && !formula_polarity(left_of(equation), variable) &&
            (!table_add(&line->store->arena, &definitions, equation) ||
             has_repeated_conjunct(left_of(equation)))) {
            line_try(line, (Move){.rule = RULE_SIMPLIFY, .number = number});
        }
    }
}

bool isolate_and_apply(Line *line, Target target, Rule rule) {
    if (target.polarity == NEGATIVE) {
        line_try(line, (Move){.rule = RULE_SWITCH, .variable = target.variable});
        target.polarity = POSITIVE;
    }
    for (size_t number = 1; number <= equation_count(line);) {
        if (!(formula_polarity(equation_at(line, number), target.variable) & POSITIVE) ||
            !advance(line, number, target)) {
            number++;
        }
    }
    const Move move = {.rule = rule, .variable = target.variable};
    Line plainer = *line;
    drop_repeats(&plainer, target.variable);
    if (line_try(&plainer, move)) {
        *line = plainer;
        return true;
    }
    /* Simplifying may have taken the variable's last definition away. */
    return plainer.steps.count > line->steps.count && line_try(line, move);
}

/* Right shifts, until the left side is a nominal or has none to be reached. */
static void retract(Line *line, size_t number) {
    const size_t count = equation_count(line);
    while (equation_count(line) == count) {
        const Formula *left = left_of(equation_at(line, number));
        const size_t spine = spine_of(line->store, left);
        if (spine == left->count) {
            return;
        }
        if (left->kind == F_DIAMOND) {
            try_at(line, RULE_UNBOX, number, left, spine);
        } else {
            try_at(line, RULE_UNOR, number, left, left->count - 1 - (spine + 1 == left->count));
        }
    }
}

/* Where a right shift has carried the nominal over to the right, left shifts bring it back. */
static void regain_nominal(Line *line, size_t number) {
    Line trial = line_from(line->store, line->system);
    const size_t count = equation_count(line);
    while (equation_count(&trial) == count) {
        const Formula *right = right_of(equation_at(&trial, number));
        const size_t spine = spine_of(line->store, right->negation);
        if (spine >= right->negation->count) {
            return;
        }
        shift_left(&trial, number, right->count > 1 && spine == 0);
        if (right->count > 1) {
            break;
        }
    }
    for (size_t n = 0; n < trial.steps.count; n++) {
        line_try(line, inference_move(trial.steps.items[n]));
    }
}

bool retract_equations(Line *line) {
    for (size_t number = equation_count(line); number > 0; number--) {
        const Formula *equation = equation_at(line, number);
        const Formula *left = left_of(equation);
        const size_t spine = spine_of(line->store, left);
        const bool at_one_world =
            left->kind == F_AND && spine < left->count && formula_is_nominal(left->operands[spine]);
        if (equation->has_variable && (left->has_variable || at_one_world)) {
            const size_t count = equation_count(line);
            if (spine == left->count) {
                regain_nominal(line, number);
            }
            if (equation_count(line) == count) {
                retract(line, number);
            }
        }
    }
    return line->steps.count > 0;
}

static bool split(Line *line, size_t number) {
    return line_try(line, (Move){.rule = RULE_SPLIT, .number = number});
}

bool isolate_by_split(Line *line, Target target) {
    for (size_t number = 1; number <= equation_count(line);) {
        const Formula *equation = equation_at(line, number);
        const Formula *right = right_of(equation);
        if (!prospect_of_equation(line->store, equation, target).needs_split) {
            number++;
        } else if (split(line, number)) {
            return true;
        } else if (guard_of(right)) {
            /* α → ¬j ∨ β is about j alone: j → ¬α ∨ β. */
            const size_t count = equation_count(line);
            shift_left(line, number, guard_of(right) == 1);
            retract(line, number);
            return equation_count(line) == count && split(line, number);
        } else if (!advance(line, number, target)) {
            return false;
        }
    }
    return false;
}

static bool has_open_disjunction(Store *store, const Formula *formula) {
    budget_poll(&store->budget);
    if (!formula->has_variable) {
        return false;
    }
    if (formula->kind != F_AND && formula->kind != F_DIAMOND) {
        return formula->kind == F_OR;
    }
    for (size_t n = 0; n < formula->count; n++) {
        if (has_open_disjunction(store, formula->operands[n])) {
            return true;
        }
    }
    return false;
}

bool split_somewhere(Line *line) {
    for (size_t number = 1; number <= equation_count(line);) {
        const Formula *equation = equation_at(line, number);
        if (!formula_is_nominal(left_of(equation)) ||
            !has_open_disjunction(line->store, right_of(equation))) {
            number++;
        } else if (!take_apart(line, number)) {
            return split(line, number);
        }
    }
    return false;
}
