#include "explain/result.h"

#include "explain/assumed.h"
#include "explain/obstacles.h"
#include "explain/witness.h"
#include "firstorder/paths.h"
#include "simplify/polish.h"

const char *necessary_text(const Page *page, const Answer *answer) {
    enum { LARGEST_TOLD = 60 };
    const Naming *naming = &answer->consequences;
    Text out = text_new(page->arena);
    for (size_t n = 0; n < naming->names.count; n++) {
        text_format(&out, "%s%s", list_separator(n, naming->names.count),
                    name_string(page->arena, page->style.notation, naming, n));
    }
    if (out.length) {
        /* Not every name is an adjective. */
        return format_string(page->arena, "Every frame of the goal has %s: %s.",
                             naming->names.count > 1 ? "these properties" : "this property",
                             text_string(&out));
    }
    if (!answer->necessary || answer->necessary->kind == C_TRUE ||
        answer->necessary->size > LARGEST_TOLD) {
        return NULL;
    }
    return format_string(
        page->arena, "Every frame of the goal satisfies %s.",
        page_math(page, page_condition(page, condition_polished(page->arena, answer->necessary))));
}

const char *names_text(const Page *page, const Answer *answer) {
    const Naming *naming = &answer->naming;
    const size_t count = naming->names.count + !naming->complete;
    Text out = text_new(page->arena);
    if (answer->condition.global->count == 0) {
        const char *which = answer->condition.global->kind == C_TRUE ? "every" : "no";
        return format_string(page->arena, "valid on %s frame%s", which,
                             derivation_goal(answer->derivation)->frames ? " of the class" : "");
    }
    for (size_t n = 0; n < naming->names.count; n++) {
        const char *aside = naming->names.items[n].property->aside;
        text_add(&out, list_separator(n, count));
        text_add(&out, name_string(page->arena, page->style.notation, naming, n));
        if (aside && count == 1) {
            text_format(&out, " (%s)", aside);
        }
    }
    text_add(&out, out.length && !naming->complete ? " and a further condition" : "");
    return text_string(&out);
}

static void add_remark(const Page *page, Strings *remarks, const char *remark) {
    if (remark && *remark) {
        VEC_PUSH(page->arena, *remarks, remark);
    }
}

static const char *mark_of(const Answer *answer) {
    const Claim claim = answer->condition.local ? CLAIM_LOCAL : CLAIM_GLOBAL;
    if (!answer->examined) {
        return NULL;
    }
    return answer->claims[claim].kind == GROUNDS_CHECKED ? "checked" : "not checked separately";
}

Strings answer_remarks(const Page *page, const Answer *answer) {
    const FormulaClass class = answer->classification.class;
    const Moves extended =
        extended_moves(page->arena, derivation_stages(page->arena, answer->derivation));
    Text rules = text_new(page->arena);
    text_add(&rules, extended.count ? "by the extended rule" : "by the core rules");
    text_add(&rules, extended.count > 1 ? "s" : "");
    for (size_t n = 0; n < extended.count; n++) {
        text_format(&rules, "%s%s", n ? list_separator(n, extended.count) : " ",
                    rule_name(extended.items[n].rule));
    }
    const FrameClass *frames = derivation_goal(answer->derivation)->frames;
    Strings remarks = {0};
    if (!frames || answer->condition.global->kind != C_TRUE) {
        add_remark(page, &remarks, names_text(page, answer));
    }
    if (answer->intermediate) {
        add_remark(
            page, &remarks,
            format_string(page->arena, "the frames of %s", page_prose(page, answer->intermediate)));
    }
    add_remark(page, &remarks, class == CLASS_SAHLQVIST ? "Sahlqvist" : class_name(class));
    if (answer->claims[CLAIM_CANONICAL].kind) {
        add_remark(page, &remarks, "canonical");
    }
    add_remark(page, &remarks, text_string(&rules));
    add_remark(page, &remarks, mark_of(answer));
    return remarks;
}

static const char *reading_of(const Page *page, const Condition *least) {
    Arena *arena = page->arena;
    const Notation notation = page->style.notation;
    const char *bound = page_math(page, variable_string(arena, notation, least->vars[0]));
    const char *argument = page_math(page, variable_string(arena, notation, least->vars[1]));
    Way way;
    Walk walk;
    if (paths_is_well_foundedness(least, &way)) {
        return format_string(arena, "The fixed point says that no infinite %s-path %s %s.",
                             page_math(page, relation_string(arena, notation, way.relation, 1)),
                             way.forward ? "starts at" : "leads back from", argument);
    }
    if (!paths_is_walk(arena, least, &walk)) {
        return NULL;
    }
    const Condition *start = walk.start;
    const char *origin = start->kind == C_EQUAL && start->vars[1] == least->vars[0]
                             ? page_math(page, variable_string(arena, notation, start->vars[0]))
                             : format_string(arena, "some %s with %s", bound,
                                             page_math(page, page_condition(page, start)));
    return format_string(arena,
                         "The fixed point says that a finite path leads from %s to %s, by steps "
                         "from %s to %s with %s.",
                         origin, argument,
                         page_math(page, variable_string(arena, notation, walk.from)), bound,
                         page_math(page, page_condition(page, walk.step)));
}

static void find_fixed_points(Arena *arena, const Condition *condition, Conditions *found) {
    budget_poll(arena->budget);
    if (condition_is_fixed_point(condition)) {
        VEC_PUSH(arena, *found, condition);
    }
    if (condition->first_order) {
        return;
    }
    for (size_t n = 0; n < condition->count; n++) {
        find_fixed_points(arena, condition->parts[n], found);
    }
}

/* With several fixed points, a sentence about "the" fixed point would not say which. */
Strings answer_readings(const Page *page, const Answer *answer) {
    Conditions found = {0};
    Strings readings = {0};
    find_fixed_points(page->arena, answer->condition.local, &found);
    const char *reading = found.count == 1 ? reading_of(page, found.items[0]) : NULL;
    if (reading) {
        VEC_PUSH(page->arena, readings, reading);
    }
    if (answer->status == STATUS_FIXPOINT) {
        VEC_PUSH(
            page->arena, readings,
            found.count
                ? "As written, this answer is not first-order: it uses a least fixed point (lfp)."
                : "As written, this answer is not first-order: it speaks of paths of any length.");
    }
    return readings;
}

static const char *witness_verdict(const Page *page, const Answer *answer) {
    const Condition *global = answer->condition.global;
    if (answer->witness->global) {
        return "No first-order condition exists, local or global.";
    }
    if (answer->knowledge.global_too) {
        return format_string(
            page->arena, "No local first-order condition exists. Nor does a global one, since %s.",
            answer->knowledge.grounds);
    }
    return global && global->first_order
               ? "No local first-order condition exists, although a global one does."
               : "No local first-order condition exists. sqema cannot tell whether a global one "
                 "does.";
}

const char *knowledge_text(const Page *page, const Answer *answer) {
    const Knowledge knowledge = answer->knowledge;
    if (answer->witness) {
        return witness_verdict(page, answer);
    }
    if (!knowledge.grounds) {
        return NULL;
    }
    if (knowledge.verdict == ELEMENTARY_YES) {
        return format_string(
            page->arena,
            "A first-order condition exists, since %s, but these rules do not find it.",
            knowledge.grounds);
    }
    const char *where = ", even within the class";
    if (class_is_everything(derivation_goal(answer->derivation)->frames)) {
        where = "";
    }
    return format_string(page->arena, "No local %sfirst-order condition exists%s, since %s.",
                         knowledge.global_too ? "or global " : "", where, knowledge.grounds);
}

const char *answer_verdict(const Page *page, const Answer *answer) {
    static const char *const cautions[] = {
        [STATUS_FIRST_ORDER] = NULL,
        [STATUS_FIXPOINT] = "sqema cannot tell whether a first-order equivalent exists.",
        [STATUS_STUCK] = "Being stuck does not show that no first-order condition exists."};
    if (answer->status == STATUS_STUCK && answer->condition.global && !answer->knowledge.grounds) {
        return "sqema cannot tell whether there is a local first-order condition.";
    }
    const char *known = knowledge_text(page, answer);
    return known ? known : cautions[answer->status];
}

Strings answer_verdicts(const Page *page, const Answer *answer) {
    const Goal *goal = derivation_goal(answer->derivation);
    const char *const all[] = {necessary_text(page, answer),
                               goal->frames ? judgement_text(page, goal, answer->judgement) : NULL,
                               answer_verdict(page, answer)};
    Strings verdicts = {0};
    for (size_t n = 0; n < COUNT_OF(all); n++) {
        if (all[n]) {
            VEC_PUSH(page->arena, verdicts, all[n]);
        }
    }
    return verdicts;
}

static void show_stuck(Page *page, const Answer *answer) {
    const Derivation *derivation = answer->derivation;
    const size_t branches = derivation_branch_count(derivation);
    const size_t branch = troubled_branch(page->arena, derivation, answer->obstacles);
    const Symbols variables = system_variables(page->arena, derivation_branch(derivation, branch));
    const char *where =
        branches > 1 ? format_string(page->arena, " in branch %zu", branch + 1) : "";
    if (answer->condition.global) {
        page_say(page,
                 "There is a condition on whole frames. No local one was found: %s cannot be "
                 "eliminated%s.",
                 page_symbols(page, variables), where);
        return;
    }
    page_say(page, "%s%s: %s cannot be eliminated.", page_toned(page, TONE_BAD, "Stuck"), where,
             page_symbols(page, variables));
    show_obstacles(page, derivation, answer->obstacles, branch);
    size_t solved = 0;
    for (size_t n = 0; n < branches; n++) {
        solved += system_is_pure(derivation_branch(derivation, n));
    }
    if (solved) {
        page_note(page, "solved", "%zu of the %zu branches", solved, branches);
    }
}

static void show_whole_frames(Page *page, const Answer *answer) {
    const char *names = names_text(page, answer);
    const char *mark = mark_of(answer);
    page_display(page, "global", page_condition(page, answer->condition.global));
    if (*names || mark) {
        page_note(page, "", "%s%s%s", names, *names && mark ? " · " : "", mark ? mark : "");
    }
}

static void show_condition(Page *page, const Answer *answer) {

    page_display(page, "local", page_condition(page, answer->condition.local));
    page_display(page, "global", page_condition(page, answer->condition.global));
    const Strings remarks = answer_remarks(page, answer);
    Text line = text_new(page->arena);
    for (size_t n = 0; n < remarks.count; n++) {
        text_format(&line, "%s%s", n ? " · " : "", remarks.items[n]);
    }
    page_note(page, "", "%s", text_string(&line));
    const Strings readings = answer_readings(page, answer);
    for (size_t n = 0; n < readings.count; n++) {
        page_note(page, "", "%s", readings.items[n]);
    }
}

void show_answer(Page *page, const Answer *answer) {
    (answer->status == STATUS_STUCK ? show_stuck : show_condition)(page, answer);
    if (answer->status == STATUS_STUCK && answer->condition.global) {
        show_whole_frames(page, answer);
    }
    const Goal *goal = derivation_goal(answer->derivation);
    const char *necessary = necessary_text(page, answer);
    if (necessary) {
        page_note(page, "at least", "%s", necessary);
    }
    if (goal->frames) {
        page_note(page, "verdict", "%s", judgement_text(page, goal, answer->judgement));
    }
    const char *verdict = answer_verdict(page, answer);
    if (verdict) {
        page_note(page, "known", "%s", verdict);
    }
    if (answer->witness) {
        show_witness(page, answer);
    }
}
