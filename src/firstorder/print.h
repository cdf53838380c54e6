/* Conditions as text. What is printed in ASCII or Unicode reads back as the same condition. */
#ifndef SQEMA_FIRSTORDER_PRINT_H
#define SQEMA_FIRSTORDER_PRINT_H

#include "firstorder/condition.h"
#include "modal/notation.h"

const char *condition_string(Arena *arena, Notation notation, const Condition *condition);

/* x, y, z, u, v, w, x1, y1… */
void variable_print(Text *out, Notation notation, Var var);
const char *variable_string(Arena *arena, Notation notation, Var var);

/* R, R_a, R₂; with the number of steps, if that is not 1. */
const char *relation_string(Arena *arena, Notation notation, const Symbol *relation,
                            uint32_t steps);

#endif
