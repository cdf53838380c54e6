/* The rules, applied by hand. */
#include "explain/refusal.h"
#include "explain/rulebook.h"
#include "explain/state.h"
#include "modal/normal.h"
#include "repl/commands/table.h"
#include "strategy/advice.h"

static bool make_move(Call *call, Move move) {
    Refusal refusal;
    const Derivation *next = derivation_apply(call->store, call_derivation(call), move, &refusal);
    if (!next) {
        return call_fail(call, "%s",
                         refusal_text(&call->page, call_derivation(call), move, refusal));
    }
    show_step(&call->page, next);
    call_advance(call, next);
    return true;
}

/* j → ◇k has had the ◇-rule already, so a bare `dia` does not mean it. */
static bool is_spent(Move move, const Formula *equation) {
    bool spent = move.rule == RULE_DIA;
    for (size_t n = 0; spent && n < right_of(equation)->count; n++) {
        spent = formula_is_nominal(right_of(equation)->operands[n]);
    }
    return spent;
}

/* Fills in the number of the only equation that fits. */
static bool find_equation(Call *call, Move *move) {
    const Equations equations = system_equations(derivation_system(call_derivation(call)));
    const Moves legal = legal_moves_of(call->store, call_derivation(call), move->rule);
    Moves fitting = {0};
    for (size_t n = 0; n < legal.count; n++) {
        const Move other = legal.items[n];
        const Formula *equation = equations.items[other.number - 1];
        const bool repeated =
            (fitting.count && fitting.items[fitting.count - 1].number == other.number &&
             move->rule != RULE_JOIN) ||
            (move->rule == RULE_JOIN && other.position < other.number);
        if (!repeated && !is_spent(other, equation) &&
            (!move->variable || formula_polarity(right_of(equation), move->variable))) {
            VEC_PUSH(call->arena, fitting, other);
        }
    }
    if (fitting.count == 1 || (equations.count == 1 && move->rule != RULE_JOIN)) {
        move->number = fitting.count ? fitting.items[0].number : 1;
        move->position = move->rule == RULE_JOIN ? fitting.items[0].position : 0;
        return true;
    }
    const char *title = page_words(&call->page, rule_text(move->rule)->title);
    if (fitting.count || move->formula) {
        Move first =
            fitting.count ? fitting.items[0] : (Move){move->rule, 1, 0, NULL, move->formula};
        first.position = move->rule == RULE_JOIN ? first.position : 0;
        return call_fail(call, "The %s fits more than one equation, so give a number. Try: %s",
                         title, page_move(&call->page, first));
    }
    return call_fail(call, "The %s needs %s, and no equation has that form. Try: hint", title,
                     page_words(&call->page, rule_text(move->rule)->from));
}

static bool read_variable(Call *call, Move *move) {
    const Symbols variables =
        system_variables(call->arena, derivation_system(call_derivation(call)));
    if (!call_has_argument(call) && variables.count == 1) {
        move->variable = variables.items[0];
        return true;
    }
    return call_variable(call, &move->variable);
}

static bool read_formula(Call *call, Move *move) {
    Store *store = call->store;
    call_has_argument(call);
    const Parsed parsed = formula_read(store, call->at, (ReadOptions){.fixed_points = true});
    const Formula *written = parsed.formula;
    if (!written) {
        return call_fail_reading(call, call->at, parsed.problem);
    }
    if (move->rule != RULE_REWRITE) {
        move->formula = normal_form(store, written, POSITIVE);
    } else if (written->kind == F_IMPLIES) {
        move->formula =
            formula_binary(store, F_IMPLIES, normal_form(store, left_of(written), POSITIVE),
                           normal_form(store, right_of(written), POSITIVE));
    } else {
        return call_fail_at(
            call, call->at, strlen(call->at),
            "Expected a whole equation, with -> as its main connective, such as i -> []p.");
    }
    call->at += strlen(call->at);
    return true;
}

static bool read_numbers(Call *call, Move *move) {
    const Rule rule = move->rule;
    const bool takes_position = rule == RULE_OR || rule == RULE_BOX || rule == RULE_UNOR ||
                                rule == RULE_UNBOX || rule == RULE_JOIN;
    if (call_has_number(call) && !call_number(call, &move->number)) {
        return false;
    }
    if (rule == RULE_OR && call_has_argument(call) && !call_has_number(call)) {
        return call_variable(call, &move->variable);
    }
    if (takes_position && (call_has_argument(call) || (rule == RULE_JOIN && move->number))) {
        return call_number(call, &move->position);
    }
    return true;
}

bool do_rule(Call *call) {
    Move move = {0};
    command_rule(call->command, &move.rule);
    const RuleArguments takes = rule_arguments(move.rule);
    const bool with_formula =
        takes.formula || (move.rule == RULE_INSTANCES && call_has_argument(call));
    const bool numbered = takes.number || move.rule == RULE_SIMPLIFY;
    return (!numbered || read_numbers(call, &move)) &&
           (!takes.variable || read_variable(call, &move)) &&
           (!with_formula || read_formula(call, &move)) && call_end(call) &&
           (move.number || !takes.number || find_equation(call, &move)) && make_move(call, move);
}

bool do_branch(Call *call) {
    const Derivation *derivation = call_derivation(call);
    Move move = {.rule = RULE_BRANCH};
    if (!call_has_argument(call)) {
        show_branches(&call->page, derivation);
        return true;
    }
    if (!call_number(call, &move.number) || !call_end(call)) {
        return false;
    }
    if (move.number == derivation_current(derivation) + 1) {
        show_current(&call->page, derivation, NULL);
        return true;
    }
    return make_move(call, move);
}
