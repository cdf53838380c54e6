/* Turns quantifiers into modalities, until all that is left are formulas at the named worlds. They
 * may have nominals for those, converses and [U]. */
#ifndef SQEMA_DEFINE_LOCATE_H
#define SQEMA_DEFINE_LOCATE_H

#include "define/pieces.h"

/* Choices that lead to different formulas for the same class. */
typedef struct {
    bool by_points; /* of two named worlds, "y sees z" is said at y, and not at z */
    bool from_last; /* a world that several named ones see is reached from the last of them */
} Taste;

/* NULL if the quantifiers are linked in a circle. There is at least one named world. */
const Piece *piece_located(Store *store, const Piece *piece, WorldMask named, Taste taste);

const Formula *nominal_of_world(Store *store, size_t world);
size_t world_of_nominal(const Formula *nominal);

/* That a path like the link's leads, forwards or backwards, to a world where the formula is true.
 */
const Formula *along_link(Store *store, const Piece *link, bool backwards, const Formula *formula);

/* Whether each world where the formula is true is reached by edges from a named one. */
bool is_anchored(const Formula *formula);

/* The conjunct that is so, or NULL; the others are put in `rest`. */
const Formula *anchored_conjunct(Store *store, const Formula *conjunction, Taste taste,
                                 const Formula **rest);

#endif
