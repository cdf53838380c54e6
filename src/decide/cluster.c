#include "decide/cluster.h"

#include "base/insist.h"
#include "base/table.h"
#include "decide/sat.h"

bool formula_is_basic(Store *store, const Formula *formula, const Symbol **relation) {
    const Formulas parts = formula_parts(store, formula);
    bool basic = true;
    for (size_t n = 0; basic && n < parts.count; n++) {
        const Formula *part = parts.items[n];
        if (formula_is_modal(part)) {
            *relation = *relation ? *relation : part->symbol;
            basic = part->symbol == *relation && part->count == 1 && !part->place &&
                    !part->symbol->with_loops && !symbol_is_universal(part->symbol);
        } else {
            basic = part->kind != F_ATOM || part->has_variable;
        }
    }
    return basic;
}

typedef struct {
    Arena *arena;
    Sat *sat;
    size_t seen, worlds;
    Table truths; /* for each formula, a literal for each world that implies its truth there */
} Cluster;

static void encode(Cluster *work, const Formula *formula) {
    int *truth = NEW_ARRAY(work->arena, int, work->worlds);
    int *operands = NEW_ARRAY(work->arena, int, formula->count);
    for (size_t world = 0; world < work->worlds; world++) {
        for (size_t n = 0; n < formula->count; n++) {
            operands[n] =
                ((const int *)table_find(&work->truths, formula->operands[n])->pointer)[world];
        }
        if (formula->kind == F_ATOM) {
            truth[world] = sat_input(work->sat);
        } else if (formula->kind == F_NOT) {
            truth[world] = -operands[0];
        } else if (!formula_is_modal(formula)) {
            truth[world] =
                sat_implying(work->sat, formula->kind == F_AND || formula->kind == F_TRUE, operands,
                             formula->count);
        } else if (world > 1) {
            truth[world] = truth[1];
        } else {
            const int *below = table_find(&work->truths, formula->operands[0])->pointer;
            truth[world] = sat_implying(work->sat, formula->kind == F_BOX, below + 1,
                                        world ? work->worlds - 1 : work->seen);
        }
    }
    table_enter(work->arena, &work->truths, formula)->pointer = truth;
}

bool cluster_satisfies(Store *store, const Formula *formula, ClusterShape shape,
                       Valuation *valuation) {
    insist(!shape.inside || (shape.seen && !shape.unseen));
    Cluster work = {&store->arena,
                    sat_open(&store->arena, GUESS_FALSE),
                    shape.seen,
                    1 + shape.seen + shape.unseen,
                    {0}};
    const Formulas parts = formula_parts(store, formula);
    for (size_t n = 0; n < parts.count; n++) {
        encode(&work, parts.items[n]);
    }
    const int *truth = table_find(&work.truths, formula)->pointer;
    const bool satisfied = sat_solve(work.sat, &truth[shape.inside], 1);
    for (size_t n = 0; satisfied && valuation && n < formula->atom_count; n++) {
        Assignment assignment = {formula->atoms[n].symbol, 0};
        const int *values = table_find(&work.truths, formula_atom(store, assignment.atom))->pointer;
        for (size_t world = 0; world < work.worlds; world++) {
            assignment.worlds |= (Worlds)sat_holds(work.sat, values[world]) << world;
        }
        VEC_PUSH(&store->arena, *valuation, assignment);
    }
    sat_close(work.sat);
    return satisfied;
}
