#include "repl/session/json.h"

#include "base/utf8.h"
#include "firstorder/print.h"
#include "modal/print.h"

static void separate(Text *out) {
    const char last = out->bytes[out->length - 1];
    if (last != '{' && last != '[' && last != ':') {
        text_char(out, ',');
    }
}

void json_string(Text *out, const char *string) {
    separate(out);
    if (!string) {
        text_add(out, "null");
        return;
    }
    text_char(out, '"');
    while (*string) {
        size_t plain = 0;
        while (string[plain] >= ' ' && string[plain] <= '~' && string[plain] != '"' &&
               string[plain] != '\\') {
            plain++;
        }
        text_append(out, string, plain);
        string += plain;
        if (!*string) {
            break;
        }
        const Character character = utf8_decode(string);
        const uint32_t code = character.code;
        if (code == '"' || code == '\\' || code == '\n') {
            text_format(out, "\\%c", code == '\n' ? 'n' : *string);
        } else if (code > 0xFFFF) {
            text_format(out, "\\u%04x\\u%04x", 0xD800 + ((code - 0x10000) >> 10U),
                        0xDC00 + (code & 0x3FFU));
        } else {
            text_format(out, "\\u%04x", code);
        }
        string += character.length;
    }
    text_char(out, '"');
}

void json_key(Text *out, const char *key) {
    json_string(out, key);
    text_char(out, ':');
}

void json_field(Text *out, const char *key, const char *string) {
    json_key(out, key);
    json_string(out, string);
}

void json_truth(Text *out, const char *key, Truth truth) {
    static const char *const values[] = {
        [TRUTH_UNKNOWN] = "null", [TRUTH_YES] = "true", [TRUTH_NO] = "false"};
    json_key(out, key);
    text_add(out, values[truth]);
}

void json_strings(Text *out, const char *key, Strings strings) {
    json_key(out, key);
    text_char(out, '[');
    for (size_t n = 0; n < strings.count; n++) {
        json_string(out, strings.items[n]);
    }
    text_char(out, ']');
}

void json_formula(Text *out, const char *key, const Formula *formula) {
    json_field(out, key, formula ? formula_string(out->arena, NOTATION_ASCII, formula) : NULL);
}

void json_condition(Text *out, const char *key, const Condition *condition) {
    json_field(out, key,
               condition ? condition_string(out->arena, NOTATION_ASCII, condition) : NULL);
}

static void json_obstacles(Text *out, Obstacles obstacles) {
    json_key(out, "obstacles");
    text_char(out, '[');
    for (size_t n = 0; n < obstacles.count; n++) {
        const Obstacle *obstacle = &obstacles.items[n];
        text_add(out, n ? ",{" : "{");
        json_field(out, "variable", obstacle->target.variable->name);
        json_field(out, "polarity",
                   obstacle->target.polarity == POSITIVE ? "positive" : "negative");
        json_field(out, "kind", obstacle_name(obstacle->prospect.obstacle));
        json_formula(out, "subformula", obstacle->prospect.blocked);
        text_format(out, ",\"branch\":%zu,\"equation\":%zu}", obstacle->branch + 1,
                    obstacle->prospect.number);
    }
    text_char(out, ']');
}

void json_countermodel(Text *out, const Judgement *judgement) {
    const Model *model = judgement->countermodel;
    json_key(out, "countermodel");
    if (!model) {
        json_string(out, NULL);
        return;
    }
    text_char(out, '{');
    json_field(out, "frame", frame_string(out->arena, model->frame));
    json_field(out, "world", model->frame->names.items[model->world]);
    json_key(out, "valuation");
    text_char(out, '{');
    for (size_t n = 0; n < model->valuation.count; n++) {
        Strings worlds = {0};
        for (size_t world = 0; world < model->frame->worlds; world++) {
            if (model->valuation.items[n].worlds >> world & 1U) {
                VEC_PUSH(out->arena, worlds, model->frame->names.items[world]);
            }
        }
        json_strings(out, model->valuation.items[n].atom->name, worlds);
    }
    text_char(out, '}');
    json_truth(out, "smallest", judgement->smallest ? TRUTH_YES : TRUTH_UNKNOWN);
    text_char(out, '}');
}

static void json_line(Text *out, Logic logic, const HilbertLine *line) {
    static const char *const rules[] = {[BY_AXIOM] = "axiom", [BY_PL] = "PL", [BY_RK] = "RK"};
    json_formula(out, "formula", line->formula);
    json_field(out, "rule", rules[line->rule]);
    if (line->rule != BY_AXIOM) {
        json_key(out, "from");
        text_char(out, '[');
        for (size_t n = 0; n < line->from.count; n++) {
            text_format(out, "%s%zu", n ? "," : "", line->from.items[n] + 1);
        }
        text_char(out, ']');
        return;
    }
    const Formula *schema = logic.items[line->axiom].formula;
    const Symbols variables = formulas_symbols(out->arena, &schema, 1, SORT_VARIABLE);
    json_formula(out, "axiom", schema);
    json_key(out, "with");
    text_char(out, '{');
    for (size_t n = 0; n < variables.count; n++) {
        json_formula(out, variables.items[n]->name, line->values.items[n]);
    }
    text_char(out, '}');
}

void json_hilbert(Text *out, const Deduction *deduction) {
    json_key(out, "hilbert");
    if (!deduction->checked) {
        json_string(out, NULL);
        return;
    }
    for (size_t n = 0; n < deduction->lines.count; n++) {
        text_add(out, n ? ",{" : "[{");
        json_line(out, deduction->logic, &deduction->lines.items[n]);
        text_char(out, '}');
    }
    text_char(out, ']');
}

static void json_family(Text *out, const char *key, FrameFamily family) {
    json_key(out, key);
    for (size_t n = 0; n < family.count; n++) {
        const Chain chain = family.chains[n];
        text_format(out, "%c{\"shape\":\"%s\",\"start\":%zu,\"step\":%zu}", n ? ',' : '[',
                    chain.ring ? "ring" : "path", chain.start, chain.step);
    }
    text_char(out, ']');
}

void json_witness(Text *out, const Witness *witness) {
    json_key(out, "witness");
    if (!witness) {
        json_string(out, NULL);
        return;
    }
    const Pattern *pattern = &witness->pattern;
    const PatternEdges slots = pattern_slots(out->arena, pattern, true);
    Strings hub = {0};
    Strings cell = {0};
    Strings edges = {0};
    for (size_t world = 0; world < pattern->hub + pattern->cell; world++) {
        Strings *names = world < pattern->hub ? &hub : &cell;
        VEC_PUSH(out->arena, *names, pattern_world_name(pattern, world));
    }
    for (size_t n = 0; n < slots.count; n++) {
        if (pattern_has(pattern, slots.items[n])) {
            VEC_PUSH(out->arena, edges, pattern_edge_string(out->arena, pattern, slots.items[n]));
        }
    }
    text_char(out, '{');
    json_strings(out, "hub", hub);
    json_strings(out, "cell", cell);
    json_strings(out, "edges", edges);
    json_family(out, "valid", witness->valid);
    json_family(out, "refuted", witness->refuted);
    json_key(out, "global");
    text_add(out, witness->global ? "true}" : "false}");
}

static Strings steps_of(Arena *arena, const Derivation *derivation) {
    const Derivations stages = derivation ? derivation_stages(arena, derivation) : (Derivations){0};
    Strings steps = {0};
    for (size_t n = 1; n < stages.count; n++) {
        const char *step = move_string(arena, NOTATION_ASCII, derivation_move(stages.items[n]));
        VEC_PUSH(arena, steps, step);
    }
    return steps;
}

static const char *rules_name(const Derivation *derivation) {
    if (!derivation) {
        return NULL;
    }
    return derivation_is_extended(derivation) ? "extended" : "core";
}

/* Where `assume` is only a bound, the axioms say which of its frames count. */
static void json_class(Text *out, const FrameClass *frames) {
    json_condition(out, "assume", class_sentence(frames));
    if (!frames || !frames->inexact) {
        return;
    }
    Strings axioms = {0};
    for (size_t n = 0; n < frames->logic.count; n++) {
        const char *axiom =
            formula_string(out->arena, NOTATION_ASCII, frames->logic.items[n].formula);
        VEC_PUSH(out->arena, axioms, axiom);
    }
    json_strings(out, "axioms", axioms);
}

void json_result(Text *out, Result result) {
    static const Answer none = {0};
    static const char *const verdicts[] = {
        [ELEMENTARY_UNKNOWN] = "null", [ELEMENTARY_YES] = "true", [ELEMENTARY_NO] = "false"};
    const Answer *answer = result.answer ? result.answer : &none;
    const Derivation *derivation = answer->derivation;
    json_formula(out, "formula", result.formula);
    json_field(out, "label", result.label);
    json_field(out, "status", derivation ? status_name(answer->status) : result.status);
    if (!derivation) {
        json_field(out, "error", result.error);
    }
    json_condition(out, "local", answer->condition.local);
    json_condition(out, "global", answer->condition.global);
    json_strings(out, "steps", steps_of(out->arena, derivation));
    json_field(out, "rules", rules_name(derivation));
    json_key(out, "canonical");
    text_add(out, answer->canonical ? "true" : "null");
    Strings names = {0};
    for (size_t n = 0; answer->naming.complete && n < answer->naming.names.count; n++) {
        const char *name = name_string(out->arena, NOTATION_ASCII, &answer->naming, n);
        VEC_PUSH(out->arena, names, name);
    }
    json_strings(out, "names", names);
    json_field(out, "class", class_name(answer->classification.class));
    json_key(out, "elementary");
    text_add(out, verdicts[answer->knowledge.verdict]);
    json_obstacles(out, answer->obstacles);
    const size_t microseconds = (size_t)(result.seconds * 1e6);
    text_format(out, ",\"ms\":%zu.%03zu", microseconds / 1000, microseconds % 1000);
    json_truth(out, "checked", answer_is_checked(answer) ? TRUTH_YES : TRUTH_UNKNOWN);
    json_class(out, result.frames);
    const Judgement *judgement = result.judgement ? result.judgement : &answer->judgement;
    if (result.frames || result.judgement) {
        json_truth(out, "valid", judgement->valid);
    }
    if (answer->witness) {
        json_witness(out, answer->witness);
    }
    if (judgement->valid == TRUTH_NO || result.judgement) {
        json_countermodel(out, judgement);
    }
}

void json_state(Text *out, const Derivation *derivation) {
    json_formula(out, "goal", derivation ? derivation_goal(derivation)->formula : NULL);
    json_formula(out, "here", derivation ? derivation_goal(derivation)->here : NULL);
    json_key(out, "branches");
    text_char(out, '[');
    size_t symbols = 0;
    for (size_t n = 0; derivation && n < derivation_branch_count(derivation); n++) {
        const Equations equations = system_equations(derivation_branch(derivation, n));
        text_add(out, n ? ",[" : "[");
        for (size_t k = 0; k < equations.count; k++) {
            if ((symbols += equations.items[k]->size) > MAX_SYMBOLS) {
                budget_exceed(out->arena->budget, LIMIT_SYMBOLS);
            }
            json_string(out, formula_string(out->arena, NOTATION_ASCII, equations.items[k]));
        }
        text_char(out, ']');
    }
    text_add(out, "],\"branch\":");
    if (derivation) {
        text_number(out, derivation_current(derivation) + 1);
    } else {
        text_add(out, "null");
    }
}
