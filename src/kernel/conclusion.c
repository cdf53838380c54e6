#include "kernel/conclusion.h"

#include "base/insist.h"
#include "decide/theory.h"
#include "firstorder/translate.h"

Symbols system_worlds(Arena *arena, const System *system) {
    const Equations equations = system_equations(system);
    const Symbols nominals =
        formulas_symbols(arena, equations.items, equations.count, SORT_NOMINAL);
    Symbols worlds = {0};
    VEC_PUSH(arena, worlds, system_goal(system)->here->symbol);
    for (size_t n = 0; n < nominals.count; n++) {
        if (nominals.items[n] != worlds.items[0]) {
            VEC_PUSH(arena, worlds, nominals.items[n]);
        }
    }
    return worlds;
}

const Condition *translate_system(Store *store, const System *system) {
    Arena *arena = &store->arena;
    const Equations equations = system_equations(system);
    const Symbols nominals = system_worlds(arena, system);
    const Var next = (Var)nominals.count;
    Table worlds = {0};
    for (size_t n = 0; n < nominals.count; n++) {
        table_enter(arena, &worlds, nominals.items[n])->number = n;
    }
    const Condition **parts = NEW_ARRAY(arena, const Condition *, equations.count);
    for (size_t n = 0; n < equations.count; n++) {
        if (equations.items[n]->size > MAX_SYMBOLS) {
            budget_exceed(&store->budget, LIMIT_SYMBOLS);
        }
        const Assertion assertion = assertion_of(store, equations.items[n]);
        parts[n] =
            assertion.world
                ? translate_formula(arena, assertion.formula, &worlds,
                                    (Var)table_find(&worlds, assertion.world->symbol)->number, next)
                : condition_quantified(
                      arena, C_FORALL, next, 1,
                      translate_formula(arena, assertion.formula, &worlds, next, next + 1));
    }
    return condition_quantified(arena, C_EXISTS, 1, next - 1,
                                condition_junction(arena, C_AND, parts, equations.count));
}

static bool has_all_of(Equations whole, Equations part) {
    bool all = true;
    for (size_t n = 0; all && n < part.count; n++) {
        all = false;
        for (size_t k = 0; !all && k < whole.count; k++) {
            all = whole.items[k] == part.items[n];
        }
    }
    return all;
}

/* Whether another branch can be satisfied wherever this one can. The other is shorter, or as long
 * and earlier, so that one of them always stays. */
static bool is_covered(const Derivation *derivation, size_t branch) {
    enum { MOST_COMPARED = 32 };
    const size_t count = derivation_branch_count(derivation);
    const Equations own = system_equations(derivation_branch(derivation, branch));
    if (own.count > MOST_COMPARED) {
        return false;
    }
    const size_t compared = count < MOST_COMPARED ? count : MOST_COMPARED;
    bool covered = false;
    for (size_t n = 0; !covered && n < compared; n++) {
        const Equations other = system_equations(derivation_branch(derivation, n));
        covered = other.count < own.count + (n < branch) && has_all_of(own, other);
    }
    return covered;
}

const Condition *translate_derivation(Store *store, const Derivation *derivation) {
    insist(derivation_is_finished(derivation));
    Arena *arena = &store->arena;
    Conditions refuted = {0};
    size_t size = 0;
    for (size_t n = 0; n < derivation_branch_count(derivation); n++) {
        if (is_covered(derivation, n)) {
            continue;
        }
        const Condition *satisfiable = translate_system(store, derivation_branch(derivation, n));
        VEC_PUSH(arena, refuted, condition_not(arena, satisfiable));
        size += satisfiable->size;
        if (size > MAX_SYMBOLS) {
            budget_exceed(&store->budget, LIMIT_SYMBOLS);
        }
    }
    return condition_junction(arena, C_AND, refuted.items, refuted.count);
}
