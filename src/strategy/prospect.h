/* Whether the occurrences of a variable can be isolated, worked out without making a move. */
#ifndef SQEMA_STRATEGY_PROSPECT_H
#define SQEMA_STRATEGY_PROSPECT_H

#include "kernel/derivation.h"

typedef enum {
    OBSTACLE_NONE,
    OBSTACLE_DIAMOND,     /* under a ◇ that is not said of one named world */
    OBSTACLE_DISJUNCTION, /* in two disjuncts, or two arguments of a polyadic box */
    OBSTACLE_CYCLE,       /* its least valuation would depend on itself */
} ObstacleKind;

/* The occurrences to isolate. For the negative ones, the polarity is switched first. */
typedef struct {
    const Symbol *variable;
    Polarity polarity;
    bool recursive; /* the valuation may depend on itself, for `fix` */
    bool cautious;  /* split a disjunction rather than shift a positive variable out of it */
} Target;

typedef struct {
    ObstacleKind obstacle;
    const Formula *blocked; /* the subformula that is in the way */
    const Formula *within;  /* the outermost box round it, if any */
    size_t number;          /* of its equation */
    bool needs_split;
    size_t cost; /* roughly, in moves */
} Prospect;

/* For the left-shift rules alone, so a variable on the left of an arrow is an obstacle. */
Prospect prospect_of_equation(Store *store, const Formula *equation, Target target);
Prospect prospect_of_system(Store *store, const System *system, Target target);

static inline bool prospect_is_direct(Prospect prospect) {
    return !prospect.obstacle && !prospect.needs_split;
}

/* The one operand that holds the target; the count of operands if several do. */
size_t sole_holder(const Formula *formula, Target target);

/* The position, from 1, of a disjunct ¬j, which says that the rest is about j alone; or 0. */
size_t guard_of(const Formula *disjunction);

typedef struct {
    Target target;
    Prospect prospect;
    size_t branch; /* from 0 */
} Obstacle;

typedef VEC(Obstacle) Obstacles;

/* For each branch, variable and polarity that is blocked even with the right-shift rules. */
Obstacles obstacles_of(Store *store, const Derivation *derivation);

const char *obstacle_name(ObstacleKind kind);

#endif
