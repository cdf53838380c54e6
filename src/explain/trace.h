/* Why a goal, or its condition, fails at a world of a model. */
#ifndef SQEMA_EXPLAIN_TRACE_H
#define SQEMA_EXPLAIN_TRACE_H

#include "explain/page.h"
#include "modal/frame.h"

/* From the goal down to the atoms, a line for each step that is not plain. */
void show_trace(Page *page, const Model *model, const Formula *goal);

/* The edge that a first-order local condition misses there, or whatever else it asks for. */
void show_lapse(Page *page, const Model *model, const Condition *local);

#endif
