/* Frames, valuations and surveys as text. */
#ifndef SQEMA_EXPLAIN_FRAMES_H
#define SQEMA_EXPLAIN_FRAMES_H

#include "explain/page.h"
#include "semantics/survey.h"

/* Each world with its successors, and the command that enters the frame. */
void show_frame(Page *page, const Frame *frame);

/* "p true at 0 and 2; q nowhere" */
const char *model_valuation(const Page *page, const Model *model);

/* "p forced at 1" */
const char *model_forcing(const Page *page, const Model *model);

/* "0, 1 and 2" */
const char *worlds_text(const Page *page, const Frame *frame, Worlds worlds);

/* Exactly which frames were tried, if there was one. */
const char *coverage_text(const Page *page, const Survey *survey, bool in_class);

/* Why there was none: a clause that can follow "since". */
const char *no_frames_text(const Page *page, const Survey *survey);

#endif
