/* For what an answer's truth rests on. Unlike assert(), no build option removes it. */
#ifndef SQEMA_BASE_INSIST_H
#define SQEMA_BASE_INSIST_H

#include <stdlib.h>

#define insist(holds) ((holds) ? (void)0 : abort())

#endif
