#include "modal/normal.h"
#include "strategy/advice.h"
#include "tests/support/generate.h"
#include "tests/support/harness.h"
#include "tests/support/logic.h"

/* Commands, and the current branch after them. */
static const char *const effects[][2] = {
    {"<>(p | q) & r -> []s", "i -> <>p & r & <>~s"},
    {"<>(p | q) & r -> []s; branch 2", "i -> <>q & r & <>~s"},
    {"(p|q) & (p|r) & (p|s) & (q|r) & (q|s) -> t",
     "i -> (p | q) & (p | r) & (p | s) & (q | r) & (q | s) & ~t"},
    {"i & i0 -> p", "i1 -> i & i0 & ~p"},
    {"p & []q -> r; and 1", "i -> p; i -> []q; i -> ~r"},
    {"~[](p | <>q | r); box; or", "<^>i & ~p & []~q -> r"},
    {"~[](p | <>q | r); box; or 1 2", "<^>i & ~p & ~r -> <>q"},
    {"~[](p | q | <>p); box; or 1 p", "<^>i & ~q -> p | <>p"},
    {"~[](p | <>q | r); box; or; unor", "<^>i & ~p -> <>q | r"},
    {"~[](p | <>q | r); box; or; unor 1 1", "~p & []~q -> [^]~i | r"},
    {"~[a^][U]p; box; box", "<U><a>i -> p"},
    {"~[a^][U]p; box; box; unbox; unbox", "i -> [a^][U]p"},
    {"~[f](p, q, r); box 1 2", "<f^2>(~p, i, ~r) -> q"},
    {"~[f^2](p, q, r); box 1 2", "<f>(~p, i, ~r) -> q"},
    {"~[f^2](p, q, r); box 1 3", "<f^3>(~p, i, ~q) -> r"},
    {"~[f](p, q); box 1 1; unbox 1 1", "i -> [f](p, q)"},
    {"~(<f>(p, <>q) & k); and; dia; dia", "i -> <f>(j, j1); j -> p; j1 -> <>j2; j2 -> q; i -> k"},
    {"p & []p -> <>p; and; box 2; ackermann p", "i -> [](~i & [^]~i)"},
    {"[](p -> q) & p -> q; and; box; or; ack p", "<^>i & i -> q; i -> ~q"},
    {"[]p -> <>q | p; switch p", "i -> []~p & []~q & p"},
    {"[]p & <>(p & q) -> q; trivial p", "i -> <>q & ~q"},
    {"~[](p | q); box; or; trivial p", ""},
    {"~([]((p & q) | r | ~q | ~p) & s); simplify", "i -> s"},
    {"~[](p | (p & q) | <>r | <>r); simplify", "i -> [](p | <>r)"},
    {"~(p & <>q & p); and; simplify", "i -> p; i -> <>q"},
    {"~(s & [](p | q | ~p)); and; box; or 2 3; simplify 2", "i -> s"},
    {"p -> <>(p & q); and; ack p; box; or; unor 1 1; split; branch 1", "i -> [^]~i"},
    {"[]p & []q -> p; rewrite 1 i -> [](q & p) & ~p", "i -> [](q & p) & ~p"},
    {"[]p & <>(p & q) -> q; and; rewrite 2 i -> <>q", "i -> []p; i -> <>q; i -> ~q"},
    {"p & q -> r; and; join 3 1", "i -> q; i -> ~r & p"},
    {"p -> <>([]p | <>p & <>~p); and; monotone p", "i -> [](<>~i & ([]~i | []i))"},
    {"[][][]<>p -> []<>[]<>p; cases p", "i -> [][][]<>true & <>[]<>[]false"},
    {"~[](<>p & ~[]q | <>~p & []q); instances",
     "i -> []false | [](<>true & <>true) | []<>true | [](<>true & []false)"},
    {"[]<>(p | r | q) -> q; name q | p", "i -> []<>(s | r) & ~q; s -> q | p"},
    {"~[](p | ~[]q); box; or 1 1; name <>~q", "<^>i & ~r -> p; r -> <>~q"},
    {"[]p -> q; substitute p q", "i -> []((~p | q) & (~q | p)) & ~q"},
    {"[]p <-> p; and; merge", "i -> ([]p & ~p) | (p & <>~p)"},
    {"[]([]p -> p) -> []p; and; box; or; fix p", "i -> <>nu X ([^]~i | <>X)"},
    {"[]([]X -> X) -> []X; and; box; or; fix X", "i -> <>nu Y ([^]~i | <>Y)"},
    {"~<>[](p <-> []p); put p mu X ([]X); rewrite 1 i -> <>true", "i -> <>true"},
    {"~<>[](p <-> <>p & []p); put p nu X (<>X & []X); rewrite 1 i -> <>true", "i -> <>true"},
};

TEST_EACH(a_rule_has_exactly_this_effect, effects) {
    const Call *call = commands_run(store, effects[index][0]);
    ck_assert_msg(!call->complaint.problem.message, "%s", call->complaint.problem.message);
    ck_assert_str_eq(system_text(store, call_derivation(call)), effects[index][1]);
}

/* Commands, and part of what is said against the last. */
static const char *const refusals[][2] = {
    {"[]p -> p; and 2", "no equation 2"},
    {"[]p -> p; branch 2", "no branch 2"},
    {"[]p -> p; and; and 1",
     "a conjunction on the right of equation 1, and []p is a box. Try: box 1"},
    {"<>p -> p; and; box 1", "a box on the right of equation 1, and <>p is a diamond. Try: dia 1"},
    {"[]p -> p; or 1", "a disjunction on the right"},
    {"[]p -> p; dia 1", "a diamond on the right"},
    {"[]p -> p; split 1", "a disjunction on the right"},
    {"[]p -> p; unor 1", "a conjunction on the left of equation 1, and i is a nominal"},
    {"[]p -> p; unbox 1", "a diamond on the left"},
    {"~[](p | q); box; or 1 3", "no position 3 in p | q"},
    {"~[](p | q); box; or 1 r", "No disjunct of p | q"},
    {"~[](p | <>p); box; or 1 p", "none would move"},
    {"~[f](p, q); box 1", "say which is meant. Try: box 1 1"},
    {"~[]<>p; box; dia 1", "<^>i may hold at many worlds"},
    {"~[](p | q); box; split 1", "single nominal on the left"},
    {"[]p -> p; ackermann q", "q does not occur in this branch, which has p"},
    {"[]p -> p; switch i", "i is a nominal"},
    {"[]p -> p; and; ackermann p", "equation 1 has one in []p. Try: box 1"},
    {"[](p | q) -> p; and; box; or; ackermann p", "on the left, which counts as positive"},
    {"goal []p; ackermann p", "Try: trivial p"},
    {"[]([]p -> p) -> []p; and; box; or; ackermann p",
     "defined by itself. Try: why, or the extended rule: fix p"},
    {"[]([]p | p) -> []p; and; box; or; fix p", "to be positive in p"},
    {"[]p -> p; and; trivial p", "positive in equation 1 and negative in equation 2"},
    {"[]p -> p; simplify", "nothing to simplify"},
    {"[]p -> p; rewrite 1 i -> []p & ~p", "as it is"},
    {"[]p -> p; rewrite 1 i -> []p & ~p & <>p", "may say more"},
    {"[]p -> p; rewrite 1 i -> []p", "something may be lost"},
    {"[]p -> p; rewrite 1 true -> []p & ~p", "may say more"},
    {"[]p -> p; rewrite 1 i -> []p & ~p & (z | ~z)", "z occurs neither"},
    {"[]p -> p; rewrite 1 i -> []p & ~p & [a]p", "not one of the goal's"},
    {"[]p -> p; rewrite 1 i -> mu p (<>p)", "binds the name of a variable"},
    {"[]p -> p; rewrite 1 []p", "a whole equation"},
    {"[]p -> p; and; box; join 1 2", "equation 1 has <^>i and equation 2 has i"},
    {"[]p -> p; and; join 1 1", "two different equations"},
    {"[]<>p -> <>[]p; and; monotone p", "not proved to stay true"},
    {"[]<>p -> <>[]p; cases p", "not proved to imply"},
    {"[]<>p -> <>[]p; instances <>true", "not proved to imply one"},
    {"[]p -> p; instances <>p", "contains a variable"},
    {"<>p -> []p; and; dia 1; instances", "equation 3, i -> <>~p, is not"},
    {"<>([a]a | [b]b | [c]c | [d]d | [e]e | [f]f | [g]g | [h]h | [l]l | [m]m -> false) -> []false; "
     "instances <a>true",
     "more than 256"},
    {"[]p -> p; name <>~p", "no positive occurrence"},
    {"[]p -> q; substitute p <>p", "contains p itself"},
    {"~[](p <-> ~[]p); put p mu X ([]X)", "not proved to imply"},
    {"~(p & [](p <-> []p)); put p mu X ([]X)", "not proved to imply"},
    {"~<>p; rewrite 1 i -> <>p & ((mu X ([]X)) <-> (nu X ([]X)))", "not proved"},
    {"~<>p; rewrite 1 i -> <>p & ((mu X ([]X | mu X (<>X))) <-> <>(mu X ([]X | mu X (<>X))) | "
     "[](mu X ([]X | mu X (<>X))))",
     "not proved"},
    {"[]p -> p; merge", "only one branch"},
    {"[]p <-> p; and; box; merge", "branch 1 has <^>i -> p"},
    {"[]p & []q -> p; and; box", "more than one equation"},
    {"[]p -> p; and; dia", "no equation has that form"},
};

TEST_EACH(a_refusal_names_the_condition_that_failed, refusals) {
    ASSERT_HAS(commands_run(store, refusals[index][0])->complaint.problem.message,
               refusals[index][1]);
}

/* The formula that is valid where no branch can be satisfied. */
static const Formula *invariant_of(Store *store, const Derivation *derivation) {
    Text text = text_new(&store->arena);
    text_format(&text, "%s -> true", formula_text(store, derivation_goal(derivation)->here));
    for (size_t n = 0; n < derivation_branch_count(derivation); n++) {
        const Equations equations = system_equations(derivation_branch(derivation, n));
        text_add(&text, " & ~(true");
        for (size_t k = 0; k < equations.count; k++) {
            text_format(&text, " & [U](%s)", formula_text(store, equations.items[k]));
        }
        text_char(&text, ')');
    }
    return formula_of(store, text_string(&text));
}

/* A legal move, or one with a formula in it that may well be refused. */
static Move random_move(Store *store, Generator *generator, const Derivation *derivation) {
    const Rule rule = (Rule)random_below(generator, RULE_FIX);
    const Equations equations = system_equations(derivation_system(derivation));
    if (!rule_arguments(rule).formula || !equations.count) {
        const Moves moves = legal_moves_of(store, derivation, rule);
        return moves.count ? moves.items[random_below(generator, moves.count)]
                           : (Move){.rule = RULE_SIMPLIFY};
    }
    const size_t number = 1 + random_below(generator, equations.count);
    const Formula *equation = equations.items[number - 1];
    const Formulas parts = formula_parts(store, right_of(equation));
    const Formula *part = parts.items[random_below(generator, parts.count)];
    if (rule == RULE_REWRITE) {
        const Formula *right =
            random_below(generator, 2) ? normal_or(store, right_of(equation), part) : part;
        return (Move){rule, number,
                      .formula = formula_binary(store, F_IMPLIES, left_of(equation), right)};
    }
    return (Move){rule,
                  .variable = rule == RULE_NAME ? NULL : symbol_new(store, SORT_VARIABLE, "p"),
                  .formula = part};
}

TEST_WITH(random_moves_keep_the_invariant, LANGUAGE_HYBRID + 1, NULL) {
    enum { MOST_ATOMS = 7 };
    Generator generator = {&store->arena, 3, (Language)index, 2};
    size_t used[RULE_COUNT] = {0};
    for (size_t n = 0; n < 120; n++) {
        const Formula *goal = formula_of(store, random_formula(&generator, 9));
        const Derivation *derivation = derivation_start(store, goal);
        for (size_t k = 0; k < 40 && !derivation_is_finished(derivation); k++) {
            Refusal refusal;
            const Move move = random_move(store, &generator, derivation);
            const Derivation *next = derivation_apply(store, derivation, move, &refusal);
            const Formula *invariant = next ? invariant_of(store, next) : NULL;
            if (invariant && invariant->atom_count <= MOST_ATOMS && invariant->size < 200) {
                assert_same_validity(store, goal, invariant,
                                     format_string(&store->arena, "%s: %s on %s",
                                                   formula_text(store, goal),
                                                   move_string(&store->arena, NOTATION_ASCII, move),
                                                   system_text(store, derivation)));
                used[move.rule]++;
                derivation = next;
            }
        }
    }
    for (Rule rule = 0; rule < RULE_FIX; rule++) {
        ck_assert_msg(used[rule] || rule == RULE_BRANCH, "%s was never used", rule_name(rule));
    }
}

static const struct {
    const char *script;
    bool canonical;
} claims[] = {
    {"[]p -> p; auto", true},
    {"[^]p -> [^][^]p; auto", true},
    {"[]p -> p; rewrite 1 i -> ~p & []p; auto", true},
    {"[](p <-> q) -> [][](p <-> q); substitute p q; auto", true},
    {"[]p & i -> p; auto", false},
    {"[]p -> p; and; box; fix p", false},
    {"[]p -> p; and; box; monotone p", false},
    {"[]p -> p; and; box; rewrite 2 i -> ~p & (i | ~i); ackermann p", false},
    {"[]p -> p; and; box; rewrite 1 <^>i & (i | ~i) -> p; ackermann p", false},
    {"[]p -> p; substitute p i; auto", false},
    {"<>[]<>([]~p <-> []q); instances <>true", true},
    {"<>[]<>([]~p <-> []q); instances i", false},
    {"[]<>(~p <-> []<>p); auto", false},
    {"example vanBenthem; auto", false},
};

TEST_EACH(canonicity_is_claimed_only_where_it_is_proved, claims) {
    const Derivation *derivation = call_derivation(commands_run(store, claims[index].script));
    ck_assert(derivation_is_finished(derivation));
    ck_assert_int_eq(derivation_is_canonical(derivation), claims[index].canonical);
}
