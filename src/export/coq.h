/* A certificate as a file for Coq, which needs only the standard library and excluded middle. */
#ifndef SQEMA_EXPORT_COQ_H
#define SQEMA_EXPORT_COQ_H

#include "kernel/system.h"
#include "prove/certificate.h"

/* The certificate holds. */
const char *export_coq(Store *store, const Goal *goal, const Certificate *certificate);

#endif
