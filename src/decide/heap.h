/* The memory of one C++ solver, counted in the budget.
 *
 * C cannot catch std::bad_alloc, so this file replaces the operators new and delete. Between
 * heap_enter() and heap_leave(), an allocation that finds no room exceeds the budget instead. */
#ifndef SQEMA_DECIDE_HEAP_H
#define SQEMA_DECIDE_HEAP_H

#include "base/budget.h"

typedef struct HeapBlock HeapBlock;

typedef struct {
    Budget *budget;
    HeapBlock *newest;
    bool torn; /* the solver was left in mid-step, so not even its destructor may run */
} Heap;

/* Exceeds the budget if the heap is torn. */
void heap_enter(Heap *heap);
void heap_leave(void);

/* Frees whatever is still allocated. */
void heap_free(Heap *heap);

#endif
