#include "kernel/move.h"

#include "modal/print.h"

static const struct {
    const char *name;
    RuleArguments arguments;
} rules[RULE_COUNT] = {
    [RULE_AND] = {"and", {.number = true}},
    [RULE_OR] = {"or", {.number = true}},
    [RULE_BOX] = {"box", {.number = true}},
    [RULE_DIA] = {"dia", {.number = true}},
    [RULE_UNOR] = {"unor", {.number = true}},
    [RULE_UNBOX] = {"unbox", {.number = true}},
    [RULE_ACKERMANN] = {"ackermann", {.variable = true}},
    [RULE_SWITCH] = {"switch", {.variable = true}},
    [RULE_TRIVIAL] = {"trivial", {.variable = true}},
    [RULE_SIMPLIFY] = {"simplify", {0}},
    [RULE_SPLIT] = {"split", {.number = true}},
    [RULE_BRANCH] = {"branch", {.number = true}},
    [RULE_REWRITE] = {"rewrite", {.number = true, .formula = true}},
    [RULE_JOIN] = {"join", {.number = true}},
    [RULE_MONOTONE] = {"monotone", {.variable = true}},
    [RULE_CASES] = {"cases", {.variable = true}},
    [RULE_INSTANCES] = {"instances", {0}},
    [RULE_NAME] = {"name", {.formula = true}},
    [RULE_SUBSTITUTE] = {"substitute", {.variable = true, .formula = true}},
    [RULE_MERGE] = {"merge", {0}},
    [RULE_FIX] = {"fix", {.variable = true}},
};

const char *rule_name(Rule rule) {
    return rules[rule].name;
}

RuleArguments rule_arguments(Rule rule) {
    return rules[rule].arguments;
}

const char *move_string(Arena *arena, Notation notation, Move move) {
    Text out = text_new(arena);
    text_add(&out, rule_name(move.rule));
    const size_t numbers[] = {move.number, move.position};
    for (size_t n = 0; n < COUNT_OF(numbers); n++) {
        if (numbers[n]) {
            text_char(&out, ' ');
            text_number(&out, numbers[n]);
        }
    }
    if (move.variable) {
        text_char(&out, ' ');
        notation_name(&out, notation, move.variable);
    }
    if (move.formula) {
        text_char(&out, ' ');
        formula_print(&out, notation, move.formula);
    }
    return text_string(&out);
}
