#include "check/truth.h"

#include "base/insist.h"
#include "check/seal.h"

static const bool *tuples_of(const Frame *frame, const Symbol *relation) {
    const Relation *found = signature_find(&frame->signature, relation_of(relation));
    insist(found || symbol_is_universal(relation_of(relation)));
    return found ? frame->tuples[found - frame->signature.items] : NULL;
}

Worlds frame_sight(const Frame *frame, const Formula *modality, size_t world) {
    const bool *edges = tuples_of(frame, modality->symbol);
    Worlds seen = 0;
    for (size_t other = 0; other < frame->worlds; other++) {
        const size_t edge =
            modality->place ? other * frame->worlds + world : world * frame->worlds + other;
        seen |=
            (Worlds)((!edges || edges[edge]) && (other != world || !modality->symbol->with_loops))
            << other;
    }
    return seen;
}

/* The worlds with a tuple whose arguments are all in these sets. */
static Worlds possible(const Frame *frame, const Formula *modal, const Worlds *operands) {
    const size_t places = modal->count + 1;
    Worlds found = 0;
    for (size_t world = 0; places == 2 && world < frame->worlds; world++) {
        found |= (Worlds)((frame_sight(frame, modal, world) & operands[0]) != 0) << world;
    }
    for (size_t tuple = 0; places > 2 && tuple < tuple_count(frame->worlds, places); tuple++) {
        bool fits = tuples_of(frame, modal->symbol)[tuple];
        for (size_t place = 1; fits && place < places; place++) {
            fits = operands[place - 1] >> tuple_world(frame->worlds, places, tuple,
                                                      place == modal->place ? 0 : place) &
                   1U;
        }
        found |= (Worlds)fits << tuple_world(frame->worlds, places, tuple, modal->place);
    }
    return found;
}

static Worlds value_of(const Model *model, const Symbol *atom) {
    Worlds value = 0;
    for (size_t n = 0; n < model->valuation.count; n++) {
        if (model->valuation.items[n].atom == atom) {
            value |= model->valuation.items[n].worlds;
        }
    }
    return value;
}

static Worlds truth_from(const Model *model, const Formula *formula, Worlds *operands) {
    Worlds truth = formula->kind == F_TRUE || formula->kind == F_AND ? ~(Worlds)0 : 0;
    switch (formula->kind) {
    case F_ATOM: return value_of(model, formula->symbol);
    case F_NOT: return ~operands[0];
    case F_IMPLIES: return ~operands[0] | operands[1];
    case F_IFF: return ~(operands[0] ^ operands[1]);
    case F_DIAMOND: return possible(model->frame, formula, operands);
    case F_BOX:
        for (size_t n = 0; n < formula->count; n++) {
            operands[n] = ~operands[n];
        }
        return ~possible(model->frame, formula, operands);
    default:
        for (size_t n = 0; n < formula->count; n++) {
            truth = formula->kind == F_AND ? truth & operands[n] : truth | operands[n];
        }
        return truth;
    }
}

Worlds model_truth_with(Store *store, Table *known, const Model *model, const Formula *formula) {
    const TableEntry *entry = table_find(known, formula);
    if (entry) {
        return *(const Worlds *)entry->pointer;
    }
    budget_poll(&store->budget);
    insist(model->frame->worlds > 0 && !formula_is_fixed_point(formula));
    Worlds *truths = NEW_ARRAY(&store->arena, Worlds, formula->count + 1);
    for (size_t n = 0; n < formula->count; n++) {
        truths[n + 1] = model_truth_with(store, known, model, formula->operands[n]);
    }
    truths[0] = truth_from(model, formula, truths + 1) & all_worlds(model->frame);
    table_enter(&store->arena, known, formula)->pointer = truths;
    return truths[0];
}

Worlds model_truth(Store *store, const Model *model, const Formula *formula) {
    return model_truth_with(store, &(Table){0}, model, formula);
}

typedef struct {
    Budget *budget;
    const Frame *frame;
    size_t *worlds;
} Assigning;

static bool holds(const Assigning *work, const Condition *condition);

/* Leaves the variables at a choice that gives the body this value, if there is one. */
static bool choose(const Assigning *work, const Condition *quantified, size_t index, bool value) {
    if (index == quantified->arity) {
        return holds(work, quantified->parts[0]) == value;
    }
    for (size_t world = 0; world < work->frame->worlds; world++) {
        work->worlds[quantified->vars[index]] = world;
        if (choose(work, quantified, index + 1, value)) {
            return true;
        }
    }
    return false;
}

static bool is_related(const Assigning *work, const Condition *atom) {
    const size_t size = work->frame->worlds;
    const bool *tuples = tuples_of(work->frame, atom->relation);
    size_t tuple = 0;
    for (size_t n = 0; n < atom->arity; n++) {
        tuple = tuple * size + work->worlds[atom->vars[n]];
    }
    Worlds reached = (Worlds)1 << work->worlds[atom->vars[0]];
    for (uint32_t step = 0; atom->steps != 1 && step < atom->steps; step++) {
        Worlds next = 0;
        for (size_t from = 0; from < size; from++) {
            for (size_t to = 0; reached >> from & 1U && to < size; to++) {
                next |= (Worlds)tuples[from * size + to] << to;
            }
        }
        reached = next;
    }
    return atom->steps == 1 ? tuples[tuple] : reached >> work->worlds[atom->vars[1]] & 1U;
}

static bool holds(const Assigning *work, const Condition *condition) {
    budget_poll(work->budget);
    switch (condition->kind) {
    case C_RELATED: return is_related(work, condition);
    case C_EQUAL: return work->worlds[condition->vars[0]] == work->worlds[condition->vars[1]];
    case C_NOT: return !holds(work, condition->parts[0]);
    case C_IMPLIES: return !holds(work, condition->parts[0]) || holds(work, condition->parts[1]);
    case C_IFF: return holds(work, condition->parts[0]) == holds(work, condition->parts[1]);
    case C_FORALL: return !choose(work, condition, 0, false);
    case C_EXISTS: return choose(work, condition, 0, true);
    default: break;
    }
    const bool all = condition->kind == C_AND || condition->kind == C_TRUE;
    bool truth = all;
    for (size_t n = 0; truth == all && n < condition->count; n++) {
        truth = holds(work, condition->parts[n]);
    }
    return truth;
}

bool frame_satisfies(Arena *arena, const Frame *frame, const Condition *sentence) {
    const Assigning work = {arena->budget, frame, NEW_ARRAY(arena, size_t, sentence->extent + 1)};
    return holds(&work, sentence);
}

Lapse condition_lapse(Arena *arena, const Frame *frame, const Condition *condition, size_t world) {
    const Assigning work = {arena->budget, frame, NEW_ARRAY(arena, size_t, condition->extent + 1)};
    Lapse lapse = {condition, work.worlds, 1};
    work.worlds[0] = world;
    if (holds(&work, condition)) {
        return (Lapse){0};
    }
    for (;;) {
        const Condition *part = lapse.part;
        if (part->kind == C_FORALL) {
            choose(&work, part, 0, false);
            lapse.count = part->vars[part->arity - 1] + 1;
        } else if (part->kind != C_IMPLIES && part->kind != C_AND) {
            return lapse;
        }
        size_t index = part->kind == C_IMPLIES;
        while (part->kind == C_AND && holds(&work, part->parts[index])) {
            index++;
        }
        lapse.part = part->parts[index];
    }
}

static bool nominals_name_one_world(const Model *model, const Formula *formula) {
    for (size_t n = 0; n < formula->atom_count; n++) {
        const Symbol *atom = formula->atoms[n].symbol;
        if (atom->sort == SORT_NOMINAL &&
            __builtin_popcountll(value_of(model, atom) & all_worlds(model->frame)) != 1) {
            return false;
        }
    }
    return true;
}

const Checked *countermodel_check(Store *store, const Model *model, const Formula *formula,
                                  const Condition *within) {
    const Frame *frame = model->frame;
    const bool refutes = model->world < frame->worlds && nominals_name_one_world(model, formula) &&
                         !(model_truth(store, model, formula) >> model->world & 1U);
    const bool inside =
        !within || (within->first_order && frame_satisfies(&store->arena, frame, within));
    return checked_if(refutes && inside, EVIDENCE_COUNTERMODEL);
}
