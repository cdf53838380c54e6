/* A derivation as the steps that a document tells, apart from how they are set. */
#ifndef SQEMA_EXPORT_OUTLINE_H
#define SQEMA_EXPORT_OUTLINE_H

#include "explain/page.h"
#include "explain/rulebook.h"
#include "kernel/derivation.h"

/* A system, with the number of its branch from 1; 0 if it is the only one. */
typedef struct {
    const System *system;
    size_t branch;
} ShownSystem;

typedef struct {
    size_t number;
    Move move;
    const RuleText *rule;
    const char *valuation, *gloss; /* NULL if the move puts nothing for a variable */
    ShownSystem before;            /* has no system for `branch` and `merge` */
    VEC(ShownSystem) after;
    size_t branches_before, branches_after;
    ShownSystem next; /* has a system if the work goes on in another branch */
} OutlineStep;

typedef struct {
    const Derivation *start;
    VEC(OutlineStep) steps;
} Outline;

Outline outline_of(const Page *page, const Derivation *derivation);

ShownSystem shown_branch(const Derivation *stage, size_t index);

#endif
