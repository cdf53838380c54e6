/* A certificate as a file for Coq, which needs only the standard library and excluded middle. */
#ifndef SQEMA_EXPORT_COQ_H
#define SQEMA_EXPORT_COQ_H

#include "check/certificate.h"
#include "kernel/system.h"

/* Coq takes about 25 s and 1 GB to check a file of 35,000 lines. */
enum { MOST_COQ_STEPS = 50000 };

bool coq_can_take(const Certificate *certificate);

/* The certificate holds, and does without the axiom of choice. */
const char *export_coq(Store *store, const Goal *goal, const Certificate *certificate);

#endif
