/* One budget of time, memory and stack for a piece of work.
 *
 * Work runs inside budget_run(). Passing a limit jumps straight back there, which is safe because
 * all memory is in an arena and every other resource is registered with budget_hold(). */
#ifndef SQEMA_BASE_BUDGET_H
#define SQEMA_BASE_BUDGET_H

#include "base/tuning.h"
#include <setjmp.h>
#include <signal.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef enum {
    LIMIT_NONE,
    LIMIT_TIME,
    LIMIT_INTERRUPT,
    LIMIT_MEMORY,
    LIMIT_NESTING,
    LIMIT_SYMBOLS,
    LIMIT_BRANCHES,
    LIMIT_LINE,
    LIMIT_FAULT, /* an internal check failed */
} Limit;

/* Something to let go of if the work is cut short. */
typedef struct Resource {
    void (*release)(void *handle);
    void *handle;
    struct Resource *older;
} Resource;

typedef struct {
    double seconds;                         /* for each outermost run; 0 means no time-out */
    const volatile sig_atomic_t *interrupt; /* may be NULL */
    void (*progress)(const char *text);     /* may be NULL */
    /* Called often with the time, unless it is NULL. If it says that it worked, that time is free.
     */
    bool (*pulse)(double now);
    double started, deadline;
    size_t bytes;
    uintptr_t stack_floor;
    unsigned polls;
    jmp_buf *escape;
    Limit exceeded;
    Resource *held;
    struct Chunk *spare; /* rewound memory, for any of its arenas to use again */
    size_t spare_count;
} Budget;

typedef void Work(void *data);

/* Runs the work and says which limit stopped it. A nested run shares the outer one's allowance. */
Limit budget_run(Budget *budget, Work *work, void *data);

/* A nested run that survives limits of size; a time-out or an interrupt stops the caller too. */
bool budget_attempt(Budget *budget, Work *work, void *data);

/* A nested run that survives a time-out too. It leaves that share of the time to its caller. */
Limit budget_attempt_leaving(Budget *budget, double share, Work *work, void *data);

_Noreturn void budget_exceed(Budget *budget, Limit limit);

/* Ends the work in progress with LIMIT_FAULT, which no nested run survives. */
_Noreturn void budget_fault(const char *function, int line);

/* For callers that must not be jumped over, such as a solver's callback. */
Limit budget_status(Budget *budget);

void budget_check(Budget *budget);

/* Every long loop and every recursion calls this. */
static inline void budget_poll(Budget *budget) {
    if ((++budget->polls & 4095U) == 0) {
        budget_check(budget);
    }
    if ((uintptr_t)__builtin_frame_address(0) < budget->stack_floor) {
        budget_exceed(budget, LIMIT_NESTING);
    }
}

/* Says in one line how the work is going, once the outermost run has lasted half a second. */
void budget_report(Budget *budget, const char *text);

/* Resources are let go in the reverse order of holding. */
void budget_hold(Budget *budget, Resource *resource);
void budget_let_go(Budget *budget, Resource *resource);

double budget_clock(void);
const char *limit_message(Limit limit);

#endif
