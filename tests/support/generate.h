/* Seeded random formulas as text, for the property tests and the benchmark. */
#ifndef SQEMA_TESTS_GENERATE_H
#define SQEMA_TESTS_GENERATE_H

#include "base/text.h"

typedef enum {
    LANGUAGE_BASIC,
    LANGUAGE_TENSE,    /* two relations, a converse and [U] */
    LANGUAGE_POLYADIC, /* a binary modality and its converses */
    LANGUAGE_HYBRID,   /* nominals and [U] */
} Language;

typedef struct {
    Arena *arena;
    uint64_t seed;
    Language language;
    size_t variables; /* up to four */
} Generator;

size_t random_below(Generator *generator, size_t bound);

/* Any formula with about so many symbols. */
const char *random_formula(Generator *generator, size_t size);

typedef enum { FAMILY_SAHLQVIST, FAMILY_INDUCTIVE, FAMILY_REGULAR } Family;

/* An implication in that class. */
const char *random_member(Generator *generator, Family family);

/* A condition with x free, which may hold paths and fixed points. */
const char *random_condition(Generator *generator, size_t size);

/* Goals that grow with n. The last has one variable that cannot be eliminated. */
typedef enum { GROWTH_DEEP, GROWTH_WIDE, GROWTH_CHAIN, GROWTH_MANY, GROWTH_HOPELESS } Growth;

const char *scaled_formula(Arena *arena, Growth growth, size_t n);

#endif
