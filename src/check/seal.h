/* For the checkers alone: .ci/layers lets no other folder include this. */
#ifndef SQEMA_CHECK_SEAL_H
#define SQEMA_CHECK_SEAL_H

#include "check/checked.h"

#include <stdbool.h>

/* NULL unless the evidence was accepted. */
const Checked *checked_if(bool accepted, Evidence evidence);

#endif
