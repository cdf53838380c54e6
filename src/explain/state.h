/* Goals, systems and moves as the user sees them. */
#ifndef SQEMA_EXPLAIN_STATE_H
#define SQEMA_EXPLAIN_STATE_H

#include "explain/page.h"
#include "kernel/derivation.h"

/* The goal, with any nominals in it pointed out. */
void show_goal(Page *page, const Goal *goal);

/* The goal, its negation, and the first system. */
void show_start(Page *page, const Derivation *start);

/* The current branch. Equations that `before` lacks are marked; it may be NULL. */
void show_current(Page *page, const Derivation *derivation, const System *before);
void show_branches(Page *page, const Derivation *derivation);

/* What the last move put for a variable, if anything, and then the system that it left. */
void show_step(Page *page, const Derivation *derivation);

/* The moves from one stage to a later one, as commands; in full, each with its system. */
void show_moves(Page *page, const Derivation *from, const Derivation *to, bool in_full);

/* "p := ◇⁻¹j", and what that means; NULL if the move puts nothing for a variable. */
const char *valuation_text(const Page *page, const Inference *inference, const char **gloss);

/* For each equation of `system`, whether `other` lacks it. */
const bool *equations_missing(Arena *arena, const System *system, const System *other);

/* The system that the last move made, which may no longer be the current one. */
const System *system_made(const Derivation *derivation);

#endif
