#include "question/goal.h"

#include "base/utf8.h"
#include "names/logics.h"
#include "question/surroundings.h"

static bool has_modality(Store *store, const Formula *formula) {
    const Formulas parts = formula_parts(store, formula);
    bool found = false;
    for (size_t n = 0; !found && n < parts.count; n++) {
        found = formula_is_modal(parts.items[n]);
    }
    return found;
}

/* T alone is true, and any other single letter but K a variable. */
static Parsed read_bare(Store *store, const char *text, ReadOptions options) {
    Arena *arena = &store->arena;
    const char *start = skip_blanks(text);
    const size_t length = strcspn(start, " \t");
    const char *name =
        is_upper(*start) && !*skip_blanks(start + length) ? arena_string(arena, start, length) : "";
    Strings axioms;
    if (options.syntax == SYNTAX_STANDARD && length == 1 && *name && strchr("BDT", *name)) {
        Parsed letter = formula_read(store, text, options);
        VEC_PUSH(arena, letter.notes,
                 format_string(arena, "%s is read as %s. For the axiom, write K%s.", name,
                               *name == 'T' ? "the constant true" : "a variable", name));
        return letter;
    }
    if (options.syntax != SYNTAX_STANDARD || (length == 1 && *name != 'K') ||
        !logic_axioms(arena, name, &axioms)) {
        return formula_read(store, text, options);
    }
    Parsed parsed = {.formula =
                         axioms.count
                             ? axioms_formula(store, axioms)
                             : formula_read(store, "[](p -> q) -> ([]p -> []q)", options).formula};
    const char *note = format_string(arena, "The logic %s stands for its axioms.", name);
    VEC_PUSH(arena, parsed.notes, note);
    return parsed;
}

/* The causes that the reader itself cannot see, since it stops at the first odd symbol. */
static void name_foreign_notation(const char *text, Problem *problem) {
    static const char *const tptp[] = {"$box", "$dia", "#box", "#dia", "fof(",
                                       "thf(", "tff(", "qmf(", "[.]",  "<.>"};
    for (size_t n = 0; n < COUNT_OF(tptp); n++) {
        const char *found = strstr(text, tptp[n]);
        if (found) {
            *problem = (Problem){"This is TPTP syntax, which is not read. Write the formula alone, "
                                 "with [] and <>, as in []p -> p.",
                                 (size_t)(found - text), strlen(tptp[n])};
            return;
        }
    }
}

/* A label without a colon is taken for one only if the text cannot be read with it. */
static ParsedGoal read_without_labels(Store *store, Surroundings around, ReadOptions options,
                                      ParsedGoal failed) {
    Surroundings before = around;
    Surroundings after = around;
    const bool leading = surroundings_take_leading_label(&before);
    const bool trailing = surroundings_take_trailing_label(&after);
    Surroundings both = before;
    const bool each = leading && trailing && surroundings_take_trailing_label(&both);
    const Surroundings *const tries[] = {leading ? &before : NULL, trailing ? &after : NULL,
                                         each ? &both : NULL};
    for (size_t n = 0; n < COUNT_OF(tries); n++) {
        const Parsed parsed = tries[n] ? formula_read(store, tries[n]->text, options) : (Parsed){0};
        if (parsed.formula && (!tries[n]->doubtful || has_modality(store, parsed.formula))) {
            return (ParsedGoal){parsed, tries[n]->label};
        }
        if (parsed.problem.message && !tries[n]->doubtful) {
            failed = (ParsedGoal){parsed, tries[n]->label};
        }
    }
    return failed;
}

ParsedGoal goal_read(Store *store, const char *text, Syntax syntax, GoalSetting setting) {
    const ReadOptions options = {.syntax = syntax};
    if (setting == SETTING_SAVED) {
        return (ParsedGoal){formula_read(store, text, options), NULL};
    }
    const Surroundings around = surroundings_of(&store->arena, text, setting == SETTING_LIST);
    ParsedGoal goal = {read_bare(store, around.text, options), around.label};
    if (!goal.parsed.formula) {
        goal = read_without_labels(store, around, options, goal);
    }
    if (!goal.parsed.formula) {
        name_foreign_notation(text, &goal.parsed.problem);
    }
    return goal;
}

bool goal_is_heading(const char *text) {
    static const char *const titles[] = {"formula", "axiom", "goal", "schema", "value"};
    bool titled = false;
    for (const char *at = text; *at; at++) {
        if (!is_alphanumeric(*at) && !strchr(" \t,;\"_", *at)) {
            return false;
        }
        for (size_t n = 0; n < COUNT_OF(titles); n++) {
            const bool whole = (at == text || !is_letter(at[-1])) &&
                               count_while(at, is_alphanumeric) <= strlen(titles[n]) + 1;
            titled |= whole && starts_like(at, titles[n], strlen(titles[n]));
        }
    }
    return titled && strpbrk(text, "\t,;");
}
