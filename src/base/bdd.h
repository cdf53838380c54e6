/* Reduced ordered binary decision diagrams: equal functions are equal numbers. Trusted code. */
#ifndef SQEMA_BASE_BDD_H
#define SQEMA_BASE_BDD_H

#include "base/arena.h"

typedef uint32_t Bdd;
enum { BDD_FALSE, BDD_TRUE };

typedef struct Bdds Bdds;

/* Making more than `most_nodes` exceeds the memory limit. */
Bdds *bdds_new(Arena *arena, size_t most_nodes);

/* Its nodes, or their equivalent in work if that is more. */
size_t bdds_size(const Bdds *bdds);

/* Lower variables are tested first. */
Bdd bdd_variable(Bdds *bdds, uint32_t variable);

Bdd bdd_ite(Bdds *bdds, Bdd condition, Bdd then, Bdd otherwise);

static inline Bdd bdd_and(Bdds *bdds, Bdd first, Bdd second) {
    return bdd_ite(bdds, first, second, BDD_FALSE);
}
static inline Bdd bdd_or(Bdds *bdds, Bdd first, Bdd second) {
    return bdd_ite(bdds, first, BDD_TRUE, second);
}
static inline Bdd bdd_implies(Bdds *bdds, Bdd first, Bdd second) {
    return bdd_ite(bdds, first, second, BDD_TRUE);
}

/* "Some value of the variables makes both true", where `variables` is their conjunction. */
Bdd bdd_project(Bdds *bdds, Bdd variables, Bdd first, Bdd second);

#endif
