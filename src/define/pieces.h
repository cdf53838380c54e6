/* A first-order formula on its way to becoming a modal one. It is in negation normal form, and each
 * quantifier binds a world with a number of its own. */
#ifndef SQEMA_DEFINE_PIECES_H
#define SQEMA_DEFINE_PIECES_H

#include "firstorder/condition.h"

enum { MOST_PIECE_WORLDS = 64 };

typedef uint64_t WorldMask;

typedef enum {
    PIECE_AT,   /* `formula` is true at `from` */
    PIECE_LINK, /* a path of so many steps leads from `from` to `to`; of none, for = */
    PIECE_AND,
    PIECE_OR,
    PIECE_SOME, /* `from` is bound in the one part */
    PIECE_ALL,
} PieceKind;

typedef struct Piece Piece;
typedef VEC(const Piece *) Pieces;

struct Piece {
    PieceKind kind;
    size_t from, to;
    const Formula *formula;
    const Symbol *relation;
    uint32_t steps;
    bool denied; /* of a link */
    Pieces parts;
    WorldMask worlds; /* that are free in it */
};

static inline WorldMask world_bit(size_t world) {
    return (WorldMask)1 << world;
}

/* The negation of a sentence. `names` gets the variable of each world. NULL if it has too many. */
const Piece *piece_of_failure(Store *store, const Condition *sentence, Vars *names);

const Piece *piece_at(Store *store, size_t world, const Formula *formula);

/* Flat, and with all that is said of one world in one part. */
const Piece *piece_junction(Store *store, PieceKind kind, Pieces parts);
const Piece *piece_binary(Store *store, PieceKind kind, const Piece *first, const Piece *second);

/* The parts of a piece read as a conjunction or a disjunction, of one part if need be. */
Pieces piece_parts(Store *store, const Piece *piece, PieceKind kind);

const Piece *piece_negation(Store *store, const Piece *piece);
const Piece *piece_renamed(Store *store, const Piece *piece, size_t from, size_t to);

#endif
