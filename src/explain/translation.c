#include "explain/translation.h"

#include "base/table.h"
#include "decide/theory.h"
#include "kernel/conclusion.h"
#include "modal/normal.h"

enum { LARGEST_IN_WORDS = 14 };

typedef struct {
    const Page *page;
    Table worlds;
} Wording;

#define WORDS(...) format_string(work->page->arena, __VA_ARGS__)

static const char *world_of(const Wording *work, const Formula *nominal) {
    return page_math(work->page,
                     variable_string(work->page->arena, work->page->style.notation,
                                     (Var)table_find(&work->worlds, nominal->symbol)->number));
}

static const char *prefix_for(const Wording *work, const Formula *modal) {
    const Symbol *relation = relation_of(modal->symbol);
    return relation->name[0]
               ? WORDS("%s-", page_math(work->page, page_symbol(work->page, relation)))
               : "";
}

/* A form for one world, and a form for several. */
static const char *agreeing(bool plural, const char *one, const char *several) {
    return plural ? several : one;
}

static const char *verb_for(const Wording *work, const Formula *modal, bool plural, bool negative) {
    const char *prefix = prefix_for(work, modal);
    if (modal->place) {
        return WORDS("%s%s %sseen by", agreeing(plural, "is", "are"), negative ? " not" : "",
                     prefix);
    }
    if (negative) {
        return WORDS("%s not %ssee", agreeing(plural, "does", "do"), prefix);
    }
    return WORDS("%s%s", prefix, agreeing(plural, "sees", "see"));
}

static const char *predicate(const Wording *work, const Formula *formula, bool plural, bool last);

static const char *modal_predicate(const Wording *work, const Formula *modal, bool plural,
                                   bool last) {
    const Formula *operand = modal->operands[0];
    const bool box = modal->kind == F_BOX;
    const Formula *sought = box ? operand->negation : operand;
    const char *other = modal->symbol->with_loops ? "other " : "";
    if (modal->count > 1 || symbol_is_universal(relation_of(modal->symbol))) {
        return NULL;
    }
    if (formula_is_nominal(sought) && !*other) {
        return WORDS("%s %s", verb_for(work, modal, plural, box), world_of(work, sought));
    }
    const char *verb = verb_for(work, modal, plural, false);
    if (sought->kind == F_TRUE) {
        return WORDS("%s %s %sworld", verb, box ? "no" : "some", other);
    }
    const char *rest = last ? predicate(work, operand, box, true) : NULL;
    if (!rest) {
        return NULL;
    }
    if (!box) {
        return WORDS("%s some %sworld that %s", verb, other, rest);
    }
    if (modal->place) {
        const size_t length = strlen(verb) - strlen("by");
        return WORDS("%.*sonly by %sworlds that %s", (int)length, verb, other, rest);
    }
    return WORDS("%s only %sworlds that %s", verb, other, rest);
}

/* "Both" and "either" are for two. */
static const char *junction_predicate(const Wording *work, const Formula *junction, bool plural,
                                      bool last) {
    const bool conjunction = junction->kind == F_AND;
    const char *link = conjunction ? " and " : " or ";
    Text out = text_new(work->page->arena);
    if (junction->count == 2) {
        text_add(&out, conjunction ? "both " : "either ");
    }
    for (size_t n = 0; n < junction->count; n++) {
        const Formula *operand = junction->operands[n];
        const bool final = n + 1 == junction->count;
        const char *part =
            formula_is_junction(operand) ? NULL : predicate(work, operand, plural, last && final);
        if (!part) {
            return NULL;
        }
        if (n > 0) {
            text_add(&out, final ? link : ", ");
        }
        text_add(&out, part);
    }
    return text_string(&out);
}

/* What the formula says of a world; NULL where words would leave its structure in doubt, as when
 * more follows a relative clause. */
static const char *predicate(const Wording *work, const Formula *formula, bool plural, bool last) {
    const Formula *atom = formula->kind == F_NOT ? formula->negation : formula;
    if (formula_is_nominal(atom)) {
        return WORDS("%s %s%s", agreeing(plural, "is", "are"), atom == formula ? "" : "not ",
                     world_of(work, atom));
    }
    if (formula_is_modal(formula)) {
        return modal_predicate(work, formula, plural, last);
    }
    return formula_is_junction(formula) ? junction_predicate(work, formula, plural, last) : NULL;
}

static const Formula *without_repeats(Store *store, const Formula *formula) {
    budget_poll(&store->budget);
    if (!formula_is_junction(formula) && !formula_is_modal(formula)) {
        return formula;
    }
    const Formulas operands = normal_operands(&store->arena, formula, formula->kind);
    for (size_t n = 0; n < operands.count; n++) {
        operands.items[n] = without_repeats(store, operands.items[n]);
    }
    const Formula *rebuilt = normal_rebuild(store, formula, operands.items);
    if (!formula_is_junction(rebuilt)) {
        return rebuilt;
    }
    Table seen = {0};
    Formulas distinct = {0};
    for (size_t n = 0; n < rebuilt->count; n++) {
        if (table_add(&store->arena, &seen, rebuilt->operands[n])) {
            VEC_PUSH(&store->arena, distinct, rebuilt->operands[n]);
        }
    }
    return normal_junction(store, rebuilt->kind, distinct.items, distinct.count);
}

/* Whether it only says that its world sees itself, or that it does not. */
static bool is_about_a_loop(Assertion assertion) {
    const Formula *modal = assertion.formula;
    if (!formula_is_modal(modal) || modal->count > 1 || modal->symbol->with_loops ||
        symbol_is_universal(relation_of(modal->symbol))) {
        return false;
    }
    return assertion.world ==
           (modal->kind == F_BOX ? modal->operands[0]->negation : modal->operands[0]);
}

static const char *equation_in_words(Wording *work, const Formula *equation) {
    const Page *page = work->page;
    Assertion assertion = assertion_of(page->store, equation);
    assertion.formula = without_repeats(page->store, assertion.formula);
    const char *subject = assertion.world ? world_of(work, assertion.world) : "every world";
    if (is_about_a_loop(assertion)) {
        return WORDS(assertion.formula->kind == F_BOX ? "%s does not %ssee itself"
                                                      : "%s %ssees itself",
                     subject, prefix_for(work, assertion.formula));
    }
    const char *words = assertion.formula->size <= LARGEST_IN_WORDS
                            ? predicate(work, assertion.formula, false, true)
                            : NULL;
    if (assertion.formula->count == 0 && assertion.formula->kind != F_ATOM) {
        return assertion.formula->kind == F_TRUE ? "this always holds" : "this never holds";
    }
    return words ? WORDS("%s %s", subject, words)
                 : WORDS("%s is true at %s", page_math(page, page_formula(page, assertion.formula)),
                         subject);
}

bool translation_of(const Page *page, const System *system, size_t most, Translation *translation) {
    const Equations equations = system_equations(system);
    size_t size = 0;
    for (size_t n = 0; n < equations.count; n++) {
        size += equations.items[n]->size;
    }
    if (size > most) {
        return false;
    }
    const Symbols nominals = system_worlds(page->arena, system);
    Wording work = {.page = page};
    Text names = text_new(page->arena);
    for (size_t n = 0; n < nominals.count; n++) {
        table_enter(page->arena, &work.worlds, nominals.items[n])->number = n;
        text_format(&names, "%s%s is %s", list_separator(n, nominals.count),
                    page_math(page, page_symbol(page, nominals.items[n])),
                    world_of(&work, formula_atom(page->store, nominals.items[n])));
    }
    const Formula *all = equations.count ? equations.items[0] : formula_constant(page->store, true);
    if (equations.count > 1) {
        all = formula_node(page->store, F_AND, NULL, 0, equations.items, equations.count);
    }
    *translation = (Translation){
        .names = text_string(&names),
        .negated = format_string(page->arena, "%s(%s)", glyphs_of(page->style.notation)->negation,
                                 page_formula(page, all)),
        .translated = page_condition(
            page, condition_not(page->arena, translate_system(page->store, system)))};
    for (size_t n = 0; n < equations.count; n++) {
        const char *words = equation_in_words(&work, equations.items[n]);
        VEC_PUSH(page->arena, translation->equations, words);
    }
    return true;
}

void show_translation(Page *page, const Derivation *derivation, Detail detail) {
    const size_t branches = derivation_branch_count(derivation);
    if (page->style.ink == INK_NONE || (detail == DETAIL_BRIEF && branches > 1)) {
        return;
    }
    for (size_t n = 0; n < branches; n++) {
        Translation step;
        if (!translation_of(page, derivation_branch(derivation, n), detail / branches, &step)) {
            if (detail == DETAIL_USUAL) {
                page_note(page, "", "The translation is long; 'result' shows it.");
            }
            return;
        }
        if (detail != DETAIL_BRIEF && step.equations.count) {
            page_note(page,
                      branches > 1 ? format_string(page->arena, "branch %zu", n + 1) : "in words",
                      "where %s:", step.names);
            for (size_t k = 0; k < step.equations.count; k++) {
                page_hang(page, format_string(page->arena, "%*s%zu  ", LABEL_WIDTH, "", k + 1),
                          step.equations.items[k], false);
            }
            page_display(page, "negated", step.negated);
        }
        const bool worded = detail != DETAIL_BRIEF && step.equations.count;
        page_display(page, worded ? "that is" : "negated", step.translated);
    }
}
