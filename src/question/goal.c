#include "question/goal.h"

#include "base/utf8.h"
#include "names/logics.h"
#include "names/vocabulary.h"
#include "question/mistakes.h"
#include "question/surroundings.h"
#include "question/turnstile.h"

static void note_caveat(Arena *arena, Parsed *parsed, const char *logic) {
    const char *caveat = vocabulary_caveat(logic);
    if (caveat) {
        VEC_PUSH(arena, parsed->notes, caveat);
    }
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
    note_caveat(arena, &parsed, name);
    return parsed;
}

static ParsedGoal refused(Problem problem) {
    return (ParsedGoal){.parsed.problem = problem, .mistaken = true};
}

static ParsedGoal read_formula(Store *store, const char *text, ReadOptions options) {
    ParsedGoal goal = {.parsed = options.premises ? formula_read(store, text, options)
                                                  : read_bare(store, text, options)};
    const Formula *formula = goal.parsed.formula;
    if (options.syntax == SYNTAX_SOFIA && formula) {
        return goal;
    }
    const Problem mistake = mistake_in(store, text, formula);
    if (mistake.message) {
        return refused(mistake);
    }
    if (formula) {
        note_names_as_variables(store, &goal.parsed);
    }
    return goal;
}

/* Dollars stay, since they come in pairs. */
static void blank(char *text, size_t start, size_t end) {
    for (size_t n = start; n < end; n++) {
        text[n] = text[n] == '$' ? '$' : ' ';
    }
}

static Problem place_between(const char *text, size_t start, size_t end) {
    start += strspn(text + start, " \t$");
    while (end > start && is_blank(text[end - 1])) {
        end--;
    }
    return (Problem){NULL, start, end > start ? end - start : 0};
}

/* The text has premises before `sign`, which is blank by now. */
static ParsedGoal read_consequence(Store *store, char *text, Turnstile sign, ReadOptions options) {
    Problem left = place_between(text, 0, sign.start);
    const char *word = class_spelling(&store->arena, text, text + sign.start);
    left.message = is_like_a_logic(word)
                       ? "This is no logic that sqema knows. Give its axioms to 'assume'."
                       : NULL;
    if (left.message) {
        return refused(left);
    }
    text[sign.start] = '|';
    text[sign.start + 1] = '=';
    options.premises = true;
    ParsedGoal goal = read_formula(store, text, options);
    left.message = goal.parsed.formula ? mistaken_premise(store, &goal.parsed) : NULL;
    if (left.message) {
        return refused(left);
    }
    VEC_PUSH(&store->arena, goal.parsed.notes,
             "This is read as local consequence: the conclusion is to be true at each world where "
             "the premises are.");
    return goal;
}

/* In "⊢S4□p" the name ends at the box. One letter there may well be an operator. */
static size_t logic_length(const char *text, bool glued) {
    const size_t name = strspn(text, "ABDGKLST0123456789.");
    if (glued && name > 1 && !is_letter(text[name])) {
        return name;
    }
    return strcspn(text, " \t");
}

/* A copy from a PDF loses the lowering, as in "⊢S5 A". The word is a logic if the formula cannot
 * start with it. */
static ParsedGoal read_after_turnstile(Store *store, char *text, Turnstile sign,
                                       ReadOptions options) {
    const ParsedGoal whole = read_formula(store, text, options);
    const size_t start = sign.end + count_while(text + sign.end, is_blank);
    const bool glued = start == sign.end;
    const size_t end = start + logic_length(text + start, glued);
    const char *logic =
        whole.parsed.formula && !glued ? NULL : class_named_at(store, text + start, text + end);
    if (!logic) {
        return whole;
    }
    blank(text, start, end);
    ParsedGoal rest = read_formula(store, text, options);
    rest.logic = logic;
    rest.logic_place = (Problem){NULL, start, end - start};
    if (!whole.parsed.formula) {
        return rest;
    }
    if (!rest.parsed.formula) {
        return whole;
    }
    return refused((Problem){"This could be a logic or an operator. Write a logic as in |-_K, or "
                             "leave a blank before an operator.",
                             start, end - start});
}

static ParsedGoal read_claim(Store *store, const char *claim, Turnstile sign, ReadOptions options) {
    Arena *arena = &store->arena;
    char *text = arena_string(arena, claim, strlen(claim));
    const bool has_subscript = sign.after > sign.end;
    const char *logic = class_named_at(store, claim, claim + sign.start);
    const bool has_premises = !logic && !is_void(arena, claim, claim + sign.start);
    Problem place = place_between(claim, 0, sign.start);
    if (has_subscript && logic) {
        place.message = "The turnstile names a logic already. Give only one.";
        return refused(place);
    }
    if (has_subscript) {
        logic = class_spelling(arena, claim + sign.end, claim + sign.after);
        place = place_between(claim, sign.end, sign.after);
    }
    if (logic && (!*logic || same_word(logic, "nothing"))) {
        place.message = "Expected the name of a logic, as in |-_S4.";
        return refused(place);
    }
    blank(text, has_premises ? sign.start : 0, sign.after);
    if (!logic && !has_premises) {
        return read_after_turnstile(store, text, sign, options);
    }
    ParsedGoal goal = has_premises ? read_consequence(store, text, sign, options)
                                   : read_formula(store, text, options);
    goal.logic = logic;
    goal.logic_place = place;
    return goal;
}

static ParsedGoal read_within(Store *store, const Surroundings *around, ReadOptions options) {
    const Turnstile sign = turnstile_find(around->text);
    ParsedGoal goal = sign.end ? read_claim(store, around->text, sign, options)
                               : read_formula(store, around->text, options);
    if (sign.denied) {
        VEC_PUSH(&store->arena, goal.parsed.notes,
                 "The turnstile is struck through, so your claim is right just when this goal is "
                 "not valid.");
    }
    goal.label = around->label;
    return goal;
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
    const Surroundings *const tries[] = {&before, &after, &both};
    const bool taken[] = {leading, trailing, each};
    for (size_t n = 0; n < COUNT_OF(tries); n++) {
        if (!taken[n]) {
            continue;
        }
        const ParsedGoal goal = read_within(store, tries[n], options);
        const Formula *formula = goal.parsed.formula;
        if (formula && (!tries[n]->doubtful || has_modality(store, formula))) {
            return goal;
        }
        if (!formula && !tries[n]->doubtful && (goal.mistaken || !failed.mistaken)) {
            failed = goal;
        }
    }
    return failed;
}

ParsedGoal goal_read(Store *store, const char *text, Syntax syntax, GoalSetting setting) {
    const ReadOptions options = {.syntax = syntax};
    if (setting == SETTING_SAVED) {
        return (ParsedGoal){.parsed = formula_read(store, text, options)};
    }
    const Surroundings around = surroundings_of(store, text, setting == SETTING_LIST);
    if (around.defines && *around.label >= 'p' && *around.label <= 's' &&
        !is_letter(around.label[1])) {
        return refused(
            (Problem){ASSIGNMENT_ADVICE, count_while(text, is_blank), strlen(around.label)});
    }
    ParsedGoal goal = read_within(store, &around, options);
    if (!goal.parsed.formula) {
        goal = read_without_labels(store, around, options, goal);
    }
    goal.defines = around.defines;
    note_caveat(&store->arena, &goal.parsed, goal.logic);
    return goal;
}
