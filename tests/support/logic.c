#include "tests/support/logic.h"

#include "modal/normal.h"
#include "repl/session/dispatch.h"
#include "repl/system/posix.h"
#include "semantics/survey.h"
#include "semantics/validity.h"
#include "syntax/condition.h"

enum { WORLDS = 3 };

static Catalogue *catalogue(void) {
    static Catalogue *shared;
    shared = shared ? shared : catalogue_new();
    return shared;
}

const Formula *formula_of(Store *store, const char *text) {
    const Parsed parsed = formula_read(store, text, (ReadOptions){.fixed_points = true});
    ck_assert_msg(parsed.formula, "%s: %s", text, parsed.problem.message);
    return parsed.formula;
}

const Formula *normal_of(Store *store, const char *text) {
    return normal_form(store, formula_of(store, text), POSITIVE);
}

const Condition *condition_of(Store *store, const char *text) {
    const ParsedCondition parsed = condition_read(store, text);
    ck_assert_msg(parsed.condition, "%s: %s", text, parsed.problem.message);
    return parsed.condition;
}

const char *formula_text(Store *store, const Formula *formula) {
    return formula_string(&store->arena, NOTATION_ASCII, formula);
}

const char *condition_text(Store *store, const Condition *condition) {
    return condition_string(&store->arena, NOTATION_ASCII, condition);
}

const char *system_text(Store *store, const Derivation *derivation) {
    const Equations equations = system_equations(derivation_system(derivation));
    Text text = text_new(&store->arena);
    for (size_t n = 0; n < equations.count; n++) {
        text_format(&text, "%s%s", n ? "; " : "", formula_text(store, equations.items[n]));
    }
    return text_string(&text);
}

const Answer *answer_for(Store *store, const Derivation *derivation) {
    return answer_of(store, catalogue(), derivation);
}

const Answer *solved(Store *store, const char *formula, RuleSet rules) {
    return answer_for(store,
                      solve_all(store, derivation_start(store, formula_of(store, formula)), rules));
}

bool call_try(Call *call, const char *command) {
    call->page = page_new(call->store, (Style){.notation = NOTATION_ASCII});
    call->complaint = (Complaint){0};
    call->extras = text_new(call->arena);
    text_char(&call->extras, '{');
    return dispatch(call, command);
}

Call *commands_run(Store *store, const char *script) {
    Call *call = NEW(&store->arena, Call);
    *call = (Call){.store = store,
                   .arena = &store->arena,
                   .catalogue = catalogue(),
                   .host = posix_host(),
                   .shell.settings = settings_default()};
    for (size_t length; script[length = strcspn(script, ";")]; script += length + 1) {
        const char *command = arena_string(&store->arena, script, length);
        const bool done = call_try(call, command);
        ck_assert_msg(done, "%s: %s", command, call->complaint.problem.message);
    }
    call_try(call, script);
    return call;
}

void assert_answer_right(Store *store, const Answer *answer) {
    const Goal *goal = derivation_goal(answer->derivation);
    const char *formula = formula_text(store, goal->formula);
    ck_assert_msg(answer->status != STATUS_STUCK, "stuck on %s", formula);
    const Survey survey = survey_frames(
        store,
        (Question){goal->formula, answer->condition.local, answer->condition.global,
                   goal->frame_signature, goal->frame_signature.count > 1 ? WORLDS - 1 : WORLDS,
                   class_sentence(goal->frames), .traits = class_traits(goal->frames)});
    ck_assert_msg(survey.covered.count, "too little was tried for %s", formula);
    ck_assert_msg(!survey.frame, "%s is not %.900s", formula,
                  condition_text(store, answer->condition.local));
}

void assert_same_validity(Store *store, const Formula *first, const Formula *second,
                          const char *about) {
    static const double MOST_WORK = 3e6;
    const Signature signature = signature_of(store, formula_binary(store, F_AND, first, second));
    for (size_t worlds = 1; worlds <= WORLDS; worlds++) {
        Bundle bundle = bundle_new(&store->arena, signature, worlds);
        Validity *both[] = {validity_new(store, first, &bundle),
                            validity_new(store, second, &bundle)};
        if (worlds == WORLDS && validity_cost(both[0]) + validity_cost(both[1]) > MOST_WORK) {
            break;
        }
        Lanes valid[2][WORLDS];
        bundle_sample(&bundle, worlds);
        validity_run(both[0], valid[0]);
        validity_run(both[1], valid[1]);
        ck_assert_msg(memcmp(valid[0], valid[1], worlds * sizeof(Lanes)) == 0, "%s", about);
    }
}
