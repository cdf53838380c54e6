/* Formulas that grow with n, after those that Balsiger, Heuerding and Schwendimann chose to test
 * provers. */
#ifndef SQEMA_TESTS_BENCH_FAMILIES_H
#define SQEMA_TESTS_BENCH_FAMILIES_H

#include "base/text.h"

/* Halpern and Moses's: it fails only on a binary tree of depth n. */
const char *branching_formula(Arena *arena, size_t n);

/* That a successor has n + 1 pigeons in n holes; valid only if `crowded`, as with one more hole it
 * is not. */
const char *pigeon_formula(Arena *arena, size_t n, bool crowded);

/* □ⁿ⁺¹⊥ → □ⁿ⊥, which fails only on a path of n steps. */
const char *path_formula(Arena *arena, size_t n);

/* □p → □ⁿp, a theorem of K4. */
const char *transitive_formula(Arena *arena, size_t n);

/* That n steps can be taken as one. */
const char *shortcut_sentence(Arena *arena, size_t n);

#endif
