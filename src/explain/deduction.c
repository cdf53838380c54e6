#include "explain/deduction.h"

#include "answer/examination.h"
#include "answer/logic.h"
#include "base/utf8.h"
#include "derive/spelling.h"
#include "explain/assumed.h"
#include "names/schemata.h"

enum { WIDEST_COLUMN = 44, GUTTER = 4 };

static const char *axiom_name(const Page *page, Logic logic, size_t place) {
    const Schema *schema = &logic.items[place];
    const Signature signature = signature_of(page->store, schema->formula);
    if (schema->name) {
        const char *index = signature.count ? signature.items[0].symbol->name : "";
        const char *name = page_prose(page, schema->name);
        if (!*index) {
            return name;
        }
        const char *relation =
            relation_string(page->arena, page->style.notation, signature.items[0].symbol, 1);
        return format_string(page->arena, "%s for %s", name, page_math(page, relation));
    }
    size_t number = 0;
    for (size_t n = 0; n <= place; n++) {
        number += logic.items[n].name == NULL;
    }
    return format_string(page->arena, "Ax%zu", number);
}

static const Formula *opposite(Store *store, const Formula *formula) {
    if (formula->kind == F_NOT) {
        return formula->operands[0];
    }
    if (formula->kind == F_TRUE || formula->kind == F_FALSE) {
        return formula->negation;
    }
    return formula_node(store, F_NOT, NULL, 0, &formula, 1);
}

static const char *instance_reason(const Page *page, Logic logic, const HilbertLine *line) {
    const Formula *schema = logic.items[line->axiom].formula;
    const Symbols variables = formulas_symbols(page->arena, &schema, 1, SORT_VARIABLE);
    Strings changes = {0};
    for (size_t n = 0; n < variables.count; n++) {
        const Formula *value = line->values.items[n];
        value = line->dual ? opposite(page->store, value) : value;
        if (value != formula_atom(page->store, variables.items[n])) {
            const char *change =
                format_string(page->arena, "%s for %s", page_math(page, page_formula(page, value)),
                              page_math(page, page_symbol(page, variables.items[n])));
            VEC_PUSH(page->arena, changes, change);
        }
    }
    Text out = text_new(page->arena);
    text_format(&out, "%s%s", axiom_name(page, logic, line->axiom),
                line->dual ? ", dual form" : "");
    for (size_t n = 0; n < changes.count; n++) {
        text_format(&out, "%s%s", n ? list_separator(n, changes.count) : ", with ",
                    changes.items[n]);
    }
    const Formula *instance =
        without_double_negations(page->store, schema_instance(page->store, schema, line->values));
    if (!line->dual && instance != without_double_negations(page->store, line->formula)) {
        text_format(&out, "; %s rewritten", page_math(page, page_formula(page, instance)));
    }
    return text_string(&out);
}

const char *line_reason(const Page *page, Logic logic, const HilbertLine *line) {
    if (line->rule == BY_AXIOM) {
        return instance_reason(page, logic, line);
    }
    Text out = text_new(page->arena);
    text_add(&out, line->rule == BY_PL ? "PL" : "RK");
    for (size_t n = 0; n < line->from.count; n++) {
        text_format(&out, "%s%zu", n ? ", " : " ", line->from.items[n] + 1);
    }
    return text_string(&out);
}

static bool cites(const Deduction *deduction, size_t axiom) {
    bool found = false;
    for (size_t n = 0; n < deduction->lines.count; n++) {
        const HilbertLine *line = &deduction->lines.items[n];
        found |= line->rule == BY_AXIOM && line->axiom == axiom;
    }
    return found;
}

static const char *place_text(const Page *page, const Goal *goal) {
    if (logic_is_intuitionistic(page->store, goal)) {
        return "of Gödel's translation, in S4";
    }
    if (!goal->frames) {
        return "in K";
    }
    if (!logic_is_assumed(page->store, goal)) {
        return "from axioms that are valid in the class";
    }
    const Assumption *first = &class_as_given(goal->frames)->parts.items[0];
    const bool named = goal->frames->parts.count == 1 && first->axiom && first->name;
    return format_string(page->arena, "in %s",
                         named ? assumption_text(page, first) : logic_text(page, goal));
}

const char *deduction_heading(const Page *page, const Goal *goal, const Deduction *deduction) {
    const Logic logic = deduction->logic;
    Strings axioms = {0};
    for (size_t n = 0; n < logic.count; n++) {
        if (cites(deduction, n)) {
            const char *axiom =
                format_string(page->arena, "%s is %s", axiom_name(page, logic, n),
                              page_math(page, page_formula(page, logic.items[n].formula)));
            VEC_PUSH(page->arena, axioms, axiom);
        }
    }
    Text out = text_new(page->arena);
    text_format(&out, "A derivation %s", place_text(page, goal));
    for (size_t n = 0; n < axioms.count; n++) {
        text_format(&out, "%s%s", n ? list_separator(n, axioms.count) : ", where ",
                    axioms.items[n]);
    }
    text_char(&out, '.');
    return text_string(&out);
}

bool deduction_fits(const Deduction *deduction, size_t most_lines) {
    size_t symbols = 0;
    for (size_t n = 0; n < deduction->lines.count; n++) {
        symbols += deduction->lines.items[n].formula->size;
    }
    return deduction->checked && deduction->lines.count <= most_lines && symbols <= MAX_SYMBOLS / 2;
}

Deduction deduction_to_export(Store *store, const Answer *answer) {
    const Deduction deduction = answer_deduction(store, answer);
    return deduction_fits(&deduction, MOST_LINES_EXPORTED) ? deduction : (Deduction){0};
}

const char *deduction_too_long(Arena *arena, const Deduction *deduction) {
    return format_string(arena,
                         "The derivation that was found has %zu line%s, and is too long to print. "
                         "'valid' gives the verdict alone.",
                         deduction->lines.count, plural(deduction->lines.count));
}

/* "Show that GL proves 4" is an exercise, but the name GL includes that axiom. */
static void note_redundant_axiom(Page *page, const Goal *goal, const Deduction *deduction) {
    const HilbertLine *line = deduction->lines.items;
    if (deduction->lines.count != 1 || line->rule != BY_AXIOM) {
        return;
    }
    const TraitSet used = schema_trait(&deduction->logic.items[line->axiom]);
    for (size_t n = 0; used & (AXIOM_T | AXIOM_4) && n < deduction->logic.count; n++) {
        const Schema *other = &deduction->logic.items[n];
        const TraitSet trait = schema_trait(other);
        const bool proves_it = trait == AXIOM_GRZ || (trait == AXIOM_LOEB && used == AXIOM_4);
        if (proves_it && goal->signature.count == 1 && goal->frame_signature.count == 1) {
            page_note(page, "note",
                      "This axiom also follows from %s alone. For that derivation, assume only %s.",
                      axiom_name(page, deduction->logic, n),
                      page_math(page, page_formula(page, other->formula)));
        }
    }
}

static size_t width_of(const char *text) {
    return utf8_count(text, strlen(text));
}

/* The reasons stand in one column; a formula that is too wide for it has its reason below. */
void show_deduction(Page *page, const Goal *goal, const Deduction *deduction) {
    const HilbertLines lines = deduction->lines;
    const size_t margin = strlen(format_string(page->arena, "%zu", lines.count)) + 2;
    const size_t room = page->style.width ? page->style.width * 2 / 3 : WIDEST_COLUMN + margin;
    size_t column = 0;
    for (size_t n = 0; n < lines.count; n++) {
        const size_t width = margin + width_of(page_formula(page, lines.items[n].formula));
        if (width > column && width <= room) {
            column = width;
        }
    }
    column = column ? column + GUTTER : margin + GUTTER;
    page_say(page, "%s", deduction_heading(page, goal, deduction));
    for (size_t n = 0; n < lines.count; n++) {
        const char *number = page_padded(page, format_string(page->arena, "%zu", n + 1), margin);
        const char *formula = page_formula(page, lines.items[n].formula);
        const char *reason =
            page_toned(page, TONE_FAINT, line_reason(page, deduction->logic, &lines.items[n]));
        const char *lead = format_string(page->arena, "%s%s", number, formula);
        if (width_of(lead) + GUTTER > column) {
            page_hang(page, number, formula, true);
            lead = "";
        }
        page_hang(page, page_padded(page, lead, column), reason, false);
    }
    note_redundant_axiom(page, goal, deduction);
}

void show_no_deduction(Page *page, const Goal *goal, Judgement judgement) {
    if (judgement.valid == TRUTH_NO) {
        page_say(page, "There is no derivation.");
    } else if (!formula_is_plain(page->store, goal->formula)) {
        page_say(page, "No derivation was found. Only the axioms for boxes of one place are used, "
                       "and none for nominals, converses, [U] or [!].");
    } else if (!logic_is_assumed(page->store, goal)) {
        page_say(page, "No derivation was found. The class was not given by axioms, so only those "
                       "of D, T, B, 4 and 5 that hold in it were used. Assume its axioms instead.");
    } else {
        page_say(page, "No derivation was found, although there may be one.");
    }
    page_note(page, "verdict", "%s", judgement_text(page, goal, judgement));
}
