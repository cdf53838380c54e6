/* A derivation with its answer, or its obstacles, as a document. */
#ifndef SQEMA_EXPORT_DOCUMENTS_H
#define SQEMA_EXPORT_DOCUMENTS_H

#include "answer/answer.h"
#include "define/definability.h"

/* Needs only amsmath and amssymb; the body defines nothing, so it can be pasted. */
const char *export_latex(Store *store, const Answer *answer);

/* One page that needs no network. Without JavaScript, and in print, it shows every step. */
const char *export_html(Store *store, const Answer *answer);

/* What `define` has found, in the same two forms. */
const char *definition_latex(Store *store, const Definability *found);
const char *definition_html(Store *store, const Definability *found);

#endif
