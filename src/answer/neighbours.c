#include "answer/neighbours.h"

#include "answer/comparison.h"
#include "modal/normal.h"
#include "strategy/solve.h"

enum { LARGEST_EDITED = 120, MOST_NEIGHBOURS = 3 };

typedef struct {
    const Formula *formula;
    const char *edit;
    size_t distance; /* symbols changed or removed */
} Edit;

typedef VEC(Edit) Edits;

static const Formula *with_operand(Store *store, const Formula *model, size_t index,
                                   const Formula *operand) {
    const Formulas operands = normal_operands(&store->arena, model, model->kind);
    operands.items[index] = operand;
    return formula_node(store, model->kind, model->symbol, model->place, operands.items,
                        operands.count);
}

static void edit_modality(Store *store, const Formula *modal, Edits *edits) {
    const bool box = modal->kind == F_BOX;
    const Formula *inner = modal->operands[0];
    const Formula *dual = formula_node(store, box ? F_DIAMOND : F_BOX, modal->symbol, modal->place,
                                       modal->operands, modal->count);
    VEC_PUSH(&store->arena, *edits, (Edit){dual, box ? "make a □ a ◇" : "make a ◇ a □", 1});
    if (modal->count > 1) {
        return;
    }
    VEC_PUSH(&store->arena, *edits, (Edit){inner, box ? "drop a □" : "drop a ◇", 1});
    if (formula_is_modal(inner) && inner->count == 1) {
        const Formula *swapped =
            with_operand(store, inner, 0, with_operand(store, modal, 0, inner->operands[0]));
        VEC_PUSH(&store->arena, *edits, (Edit){swapped, "swap two modalities", 2});
    }
}

static void edit_connective(Store *store, const Formula *formula, Edits *edits) {
    if (formula_is_junction(formula)) {
        const bool both = formula->kind == F_AND;
        const Formula *dual =
            formula_node(store, both ? F_OR : F_AND, NULL, 0, formula->operands, formula->count);
        VEC_PUSH(&store->arena, *edits,
                 (Edit){dual, both ? "make an ∧ an ∨" : "make an ∨ an ∧", 1});
    } else if (formula->kind == F_IFF) {
        for (size_t n = 0; n < 2; n++) {
            const Formula *half =
                formula_binary(store, F_IMPLIES, formula->operands[n], formula->operands[1 - n]);
            VEC_PUSH(&store->arena, *edits, (Edit){half, "keep half of an ↔", 1});
        }
    }
    for (size_t n = 0; n < formula->count; n++) {
        Formulas rest = normal_operands(&store->arena, formula, formula->kind);
        VEC_REMOVE(rest, n);
        const Formula *shorter =
            rest.count == 1 ? rest.items[0]
                            : formula_node(store, formula->kind, NULL, 0, rest.items, rest.count);
        VEC_PUSH(&store->arena, *edits,
                 (Edit){shorter, "drop a part", formula->size - shorter->size});
    }
}

static Edits edits_of(Store *store, const Formula *formula) {
    Edits edits = {0};
    if (formula_is_modal(formula)) {
        edit_modality(store, formula, &edits);
    } else if (formula->count > 1) {
        edit_connective(store, formula, &edits);
    }
    for (size_t n = 0; n < formula->count; n++) {
        const Edits inner = edits_of(store, formula->operands[n]);
        for (size_t k = 0; k < inner.count; k++) {
            Edit edit = inner.items[k];
            edit.formula = with_operand(store, formula, n, edit.formula);
            VEC_PUSH(&store->arena, edits, edit);
        }
    }
    return edits;
}

/* An edit that leaves a variable with one polarity, or none, dodges the problem. */
static bool keeps_variables(const Formula *goal, const Formula *edited) {
    bool keeps = true;
    for (size_t n = 0; keeps && n < goal->atom_count; n++) {
        const Occurrence atom = formula_occurrence(goal, n);
        keeps = atom.polarity != MIXED || formula_polarity(edited, atom.symbol) == MIXED;
    }
    return keeps;
}

typedef struct {
    Store *store;
    Catalogue *catalogue;
    const FrameClass *frames;
    const Formula *formula;
    const Answer *answer;
} Trial;

static void try_formula(void *data) {
    Trial *trial = data;
    const Derivation *end =
        solve_all(trial->store,
                  derivation_start_within(trial->store, trial->formula, trial->frames), RULES_CORE);
    trial->answer =
        derivation_is_finished(end) ? answer_of(trial->store, trial->catalogue, end) : NULL;
}

static bool is_news(const Neighbours *chosen, const Answer *answer) {
    bool news = answer->condition.global->count > 0;
    for (size_t n = 0; news && n < chosen->count; n++) {
        news =
            !condition_equal(chosen->items[n].answer->condition.global, answer->condition.global);
    }
    return news;
}

Neighbours neighbours_of(Store *store, Catalogue *catalogue, const FrameClass *frames,
                         const Formula *goal) {
    const Edits edits = goal->size <= LARGEST_EDITED ? edits_of(store, goal) : (Edits){0};
    const Answer **answers = NEW_ARRAY(&store->arena, const Answer *, edits.count);
    for (size_t n = 0; n < edits.count; n++) {
        Trial trial = {store, catalogue, frames, edits.items[n].formula, NULL};
        if (keeps_variables(goal, trial.formula) &&
            budget_attempt(&store->budget, try_formula, &trial)) {
            answers[n] = trial.answer;
        }
    }
    Neighbours chosen = {0};
    while (chosen.count < MOST_NEIGHBOURS) {
        size_t best = edits.count;
        size_t least = SIZE_MAX;
        for (size_t n = 0; n < edits.count; n++) {
            const size_t rank =
                answers[n] && is_news(&chosen, answers[n])
                    ? edits.items[n].distance * MAX_SYMBOLS + answers[n]->condition.global->size
                    : SIZE_MAX;
            best = rank < least ? n : best;
            least = rank < least ? rank : least;
        }
        if (best == edits.count) {
            break;
        }
        VEC_PUSH(&store->arena, chosen,
                 (Neighbour){edits.items[best].edit, answers[best], TRUTH_UNKNOWN, TRUTH_UNKNOWN});
    }
    return chosen;
}

void neighbour_compare(Store *store, const Answer *answer, Neighbour *neighbour) {
    const Condition *global = neighbour->answer->condition.global;
    DescribedPart part = {
        .assumption = {.sentence = global,
                       .axiom = derivation_goal(neighbour->answer->derivation)->formula},
        .necessary = global};
    const Comparison found =
        comparison_of(store, answer, &(Description){.parts = {&part, 1, 1}},
                      derivation_goal(answer->derivation)->frame_signature, NULL, NULL);
    neighbour->stronger = found.implied;
    neighbour->weaker = found.implies;
}
