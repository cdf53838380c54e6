/* From a tableau to a proof as a reader expects it: direct where that is possible, in small steps.
 */
#ifndef SQEMA_TELL_TELL_H
#define SQEMA_TELL_TELL_H

#include "check/told.h"

/* The proof refutes the premises, of which the first is the denial of what is to be shown. The
 * result has been checked. NULL if it would be too long. */
const Passage *tell_proof(Store *store, Facts premises, const Proof *proof);

size_t passage_length(const Passage *passage);

/* Such a claim is told with its two halves, which are what later steps use. */
bool fact_denies_implication(Fact fact);

#endif
