/* For what an answer's truth rests on. No build option removes it, and a failure ends only the
 * work in hand, as a limit does. */
#ifndef SQEMA_BASE_INSIST_H
#define SQEMA_BASE_INSIST_H

#include "base/budget.h"

#define insist(holds) ((holds) ? (void)0 : budget_fault(__func__, __LINE__))

#endif
