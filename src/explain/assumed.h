/* The assumed class, and what is known of a goal in it, in words. */
#ifndef SQEMA_EXPLAIN_ASSUMED_H
#define SQEMA_EXPLAIN_ASSUMED_H

#include "answer/judgement.h"
#include "explain/page.h"

/* "S4", or "transitive and ∀x ∃y Rxy" */
const char *class_text(const Page *page, const FrameClass *frames);

const char *assumption_text(const Page *page, const Assumption *part);

/* The line that says what is assumed; nothing for NULL. */
void show_class(Page *page, const FrameClass *frames);

/* "S4", or "K with □p → ◇p". It is for a goal of which logic_is_assumed(). */
const char *logic_text(const Page *page, const Goal *goal);

/* One or two sentences: whether the goal is valid in the class, and whether that makes it a
 * theorem. */
const char *judgement_text(const Page *page, const Goal *goal, Judgement judgement);

/* Says how a goal is read, where it could be meant classically or intuitionistically. */
void note_reading(Page *page, const Goal *goal);

#define NOT_INTUITIONISTIC \
    "An intuitionistic formula has no modality or nominal, and is asked of no other logic."

#define CLASS_MISFIT \
    "A modality has another number of arguments than its relation has in what is assumed."

/* Points out a variable of the goal whose name differs from the atom's only in letter case. */
void note_letter_case(Page *page, const Formula *goal, const Symbol *atom);

#endif
