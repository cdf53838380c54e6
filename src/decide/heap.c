#include "decide/heap.h"

#include <stdlib.h>

struct HeapBlock {
    Heap *heap; /* NULL for memory that is not a solver's */
    HeapBlock *older, *newer;
    size_t bytes;
    max_align_t memory[];
};

/* The operator new cannot be given data. This is NULL except during a call of the solver. */
static _Thread_local Heap *entered;

void heap_enter(Heap *heap) {
    if (heap->torn) {
        budget_exceed(heap->budget, LIMIT_MEMORY);
    }
    entered = heap;
}

void heap_leave(void) {
    entered = NULL;
}

static void link_block(Heap *heap, HeapBlock *block) {
    block->older = heap->newest;
    if (heap->newest) {
        heap->newest->newer = block;
    }
    heap->newest = block;
    heap->budget->bytes += block->bytes;
}

static void refund(Budget *budget, size_t bytes) {
    budget->bytes -= bytes < budget->bytes ? bytes : budget->bytes;
}

static void unlink_block(Heap *heap, const HeapBlock *block) {
    *(block->newer ? &block->newer->older : &heap->newest) = block->older;
    if (block->older) {
        block->older->newer = block->newer;
    }
    refund(heap->budget, block->bytes);
}

void heap_free(Heap *heap) {
    while (heap->newest) {
        HeapBlock *block = heap->newest;
        heap->newest = block->older;
        refund(heap->budget, block->bytes);
        free(block);
    }
}

static void *try_to_take(size_t bytes) {
    enum { OVERHEAD = sizeof(HeapBlock) + 2 * sizeof(size_t) }; /* with malloc's own */
    const size_t room = entered ? MAX_WORK_BYTES - entered->budget->bytes : SIZE_MAX;
    HeapBlock *block =
        room >= OVERHEAD && bytes <= room - OVERHEAD ? malloc(sizeof(HeapBlock) + bytes) : NULL;
    if (!block) {
        return NULL;
    }
    *block = (HeapBlock){.heap = entered, .bytes = bytes + OVERHEAD};
    if (entered) {
        link_block(entered, block);
    }
    return block->memory;
}

static void *take(size_t bytes) {
    void *memory = try_to_take(bytes);
    if (memory) {
        return memory;
    }
    Heap *heap = entered;
    if (!heap) {
        abort(); /* as the exception would have, with no one to catch it */
    }
    heap->torn = true;
    heap_leave();
    budget_exceed(heap->budget, LIMIT_MEMORY);
}

static void give_back(void *memory) {
    if (!memory) {
        return;
    }
    HeapBlock *block = (HeapBlock *)((char *)memory - offsetof(HeapBlock, memory));
    if (block->heap) {
        unlink_block(block->heap, block);
    }
    free(block);
}

/* The operators, by their names in the Itanium C++ ABI, which GCC and Clang follow. */
#define QUOTED(text) #text
#define EXPANDED(text) QUOTED(text)
#define LINKED_AS(...) __asm__(EXPANDED(__USER_LABEL_PREFIX__) __VA_ARGS__)
/* A name spells the type of size_t, which its width does not settle. */
#if SIZE_MAX > UINT32_MAX || defined(__wasm__) || defined(__APPLE__)
#define SIZE "m"
typedef unsigned long SpeltSize;
#else
#define SIZE "j"
typedef unsigned int SpeltSize;
#endif
_Static_assert(_Generic((size_t)0, SpeltSize : 1, default : 0), "SIZE must spell size_t");
#define NOTHROW "RKSt9nothrow_t"

void *new_object(size_t bytes) LINKED_AS("_Znw" SIZE);
void *new_array(size_t bytes) LINKED_AS("_Zna" SIZE);
void *new_object_or_null(size_t bytes, const void *tag) LINKED_AS("_Znw" SIZE NOTHROW);
void *new_array_or_null(size_t bytes, const void *tag) LINKED_AS("_Zna" SIZE NOTHROW);
void delete_object(void *memory) LINKED_AS("_ZdlPv");
void delete_array(void *memory) LINKED_AS("_ZdaPv");
void delete_sized_object(void *memory, size_t bytes) LINKED_AS("_ZdlPv" SIZE);
void delete_sized_array(void *memory, size_t bytes) LINKED_AS("_ZdaPv" SIZE);

void *new_object(size_t bytes) {
    return take(bytes);
}

void *new_array(size_t bytes) {
    return take(bytes);
}

void *new_object_or_null(size_t bytes, const void *tag) {
    (void)tag;
    return try_to_take(bytes);
}

void *new_array_or_null(size_t bytes, const void *tag) {
    (void)tag;
    return try_to_take(bytes);
}

void delete_object(void *memory) {
    give_back(memory);
}

void delete_array(void *memory) {
    give_back(memory);
}

void delete_sized_object(void *memory, size_t bytes) {
    (void)bytes;
    give_back(memory);
}

void delete_sized_array(void *memory, size_t bytes) {
    (void)bytes;
    give_back(memory);
}
