#include "kernel/move.h"

#include "modal/print.h"

static const struct {
    const char *name;
    RuleArguments arguments;
    bool extended;
} rules[RULE_COUNT] = {
    [RULE_AND] = {"and", {.number = true}, false},
    [RULE_OR] = {"or", {.number = true}, false},
    [RULE_BOX] = {"box", {.number = true}, false},
    [RULE_DIA] = {"dia", {.number = true}, false},
    [RULE_UNOR] = {"unor", {.number = true}, false},
    [RULE_UNBOX] = {"unbox", {.number = true}, false},
    [RULE_ACKERMANN] = {"ackermann", {.variable = true}, false},
    [RULE_SWITCH] = {"switch", {.variable = true}, false},
    [RULE_TRIVIAL] = {"trivial", {.variable = true}, false},
    [RULE_SIMPLIFY] = {"simplify", {0}, false},
    [RULE_SPLIT] = {"split", {.number = true}, false},
    [RULE_BRANCH] = {"branch", {.number = true}, false},
    [RULE_REWRITE] = {"rewrite", {.number = true, .formula = true}, true},
    [RULE_JOIN] = {"join", {.number = true}, true},
    [RULE_MONOTONE] = {"monotone", {.variable = true}, true},
    [RULE_CASES] = {"cases", {.variable = true}, true},
    [RULE_INSTANCES] = {"instances", {0}, true},
    [RULE_NAME] = {"name", {.formula = true}, true},
    [RULE_SUBSTITUTE] = {"substitute", {.variable = true, .formula = true}, true},
    [RULE_MERGE] = {"merge", {0}, true},
    [RULE_FIX] = {"fix", {.variable = true}, true},
    [RULE_PUT] = {"put", {.variable = true, .formula = true}, true},
    [RULE_COFINAL] = {"cofinal", {.variable = true}, true},
    [RULE_CLUSTERS] = {"clusters", {0}, true},
};

const char *rule_name(Rule rule) {
    return rules[rule].name;
}

RuleArguments rule_arguments(Rule rule) {
    return rules[rule].arguments;
}

bool rule_is_extended(Rule rule) {
    return rules[rule].extended;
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
