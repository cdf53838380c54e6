/* The lines of a list that hold no goal. */
#ifndef SQEMA_QUESTION_LIST_H
#define SQEMA_QUESTION_LIST_H

#include "question/goal.h"

/* An empty row, a comment, a Markdown fence, or a spreadsheet's "sep=;". */
bool list_line_is_layout(const char *line);

/* Whether it only names the columns, as "formula" and "label,formula" do. */
bool list_line_is_heading(const char *line);

/* Whether it is words, with no trace of a formula. `goal` is its reading. */
bool list_line_is_title(Store *store, const char *line, const ParsedGoal *goal);

#endif
