/* `classify`: the class of a goal, its heads and dependencies, and what rules out a narrower one.
 */
#ifndef SQEMA_EXPLAIN_CLASSES_H
#define SQEMA_EXPLAIN_CLASSES_H

#include "explain/page.h"
#include "kernel/system.h"

void show_classification(Page *page, const Goal *goal);

#endif
