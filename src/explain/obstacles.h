/* What keeps the variables of a branch from being isolated, in a logician's words. */
#ifndef SQEMA_EXPLAIN_OBSTACLES_H
#define SQEMA_EXPLAIN_OBSTACLES_H

#include "explain/page.h"
#include "strategy/classify.h"
#include "strategy/prospect.h"

/* A branch in which every variable is blocked in both polarities, the current one for choice; the
 * number of branches if there is none. */
size_t blocked_branch(Arena *arena, const Derivation *derivation, Obstacles obstacles);

/* The same, but the current branch if there is none. */
size_t troubled_branch(Arena *arena, const Derivation *derivation, Obstacles obstacles);

typedef struct {
    const char *literal;  /* p or ¬p */
    const char *equation; /* with the obstacle marked */
    const char *reason;
} ObstacleText;

ObstacleText obstacle_text(const Page *page, const Derivation *derivation,
                           const Obstacle *obstacle);

/* The obstacles of one branch. */
void show_obstacles(Page *page, const Derivation *derivation, Obstacles obstacles, size_t branch);

/* "p needs q, which needs p" */
const char *cycle_text(const Page *page, Symbols cycle);

#endif
