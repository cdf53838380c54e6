#include "base/budget.h"
#include "base/tuning.h"

#include <assert.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <time.h>

enum { USUAL_STACK_BYTES = 8 << 20, FAULT_BYTES = 200 };

/* An internal check can fail where no budget is at hand. */
static Budget *running;
static char fault[FAULT_BYTES];

double budget_clock(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

/* A quarter of the stack is left for callers, the C library and the SAT solver. */
static uintptr_t usable_stack(void) {
    struct rlimit limit;
    rlim_t bytes = USUAL_STACK_BYTES;
    if (getrlimit(RLIMIT_STACK, &limit) == 0 && limit.rlim_cur < bytes) {
        bytes = limit.rlim_cur;
    }
    return (uintptr_t)(bytes / 4 * 3);
}

Limit budget_run(Budget *budget, Work *work, void *data) {
    jmp_buf escape;
    jmp_buf *const outer = budget->escape;
    const Resource *const held = budget->held;
    Budget *const enclosing = running;
    if (!outer) {
        budget->started = budget_clock();
        budget->deadline = budget->started + budget->seconds;
        budget->bytes = 0;
        if (!budget->stack_floor) {
            budget->stack_floor = (uintptr_t)__builtin_frame_address(0) - usable_stack();
        }
    }
    budget->escape = &escape;
    running = budget;
    if (setjmp(escape) == 0) {
        work(data);
        budget->exceeded = LIMIT_NONE;
    }
    while (budget->held != held) {
        budget_let_go(budget, budget->held);
    }
    budget->escape = outer;
    running = enclosing;
    if (budget->exceeded == LIMIT_FAULT && outer) {
        budget_exceed(budget, LIMIT_FAULT);
    }
    return budget->exceeded;
}

bool budget_attempt(Budget *budget, Work *work, void *data) {
    const Limit limit = budget_run(budget, work, data);
    if (limit == LIMIT_TIME || limit == LIMIT_INTERRUPT) {
        budget_exceed(budget, limit);
    }
    return limit == LIMIT_NONE;
}

Limit budget_attempt_leaving(Budget *budget, double share, Work *work, void *data) {
    budget->deadline -= share * budget->seconds;
    const Limit limit = budget_run(budget, work, data);
    budget->deadline += share * budget->seconds;
    if (limit == LIMIT_INTERRUPT) {
        budget_exceed(budget, limit);
    }
    return limit;
}

void budget_exceed(Budget *budget, Limit limit) {
    assert(budget->escape);
    budget->exceeded = limit;
    longjmp(*budget->escape, 1);
}

void budget_fault(const char *function, int line) {
    (void)snprintf(fault, sizeof fault,
                   "This is a fault in sqema, not in your input: an internal check failed (%s, "
                   "line %d). Please report it, with what you typed.",
                   function, line);
    if (!running) {
        abort();
    }
    budget_exceed(running, LIMIT_FAULT);
}

Limit budget_status(Budget *budget) {
    if (budget->interrupt && *budget->interrupt) {
        return LIMIT_INTERRUPT;
    }
    const double now = budget->seconds > 0 || budget->pulse ? budget_clock() : 0;
    const bool late = budget->seconds > 0 && now > budget->deadline;
    if (budget->pulse && budget->pulse(now)) {
        budget->deadline += budget_clock() - now;
    }
    return late ? LIMIT_TIME : LIMIT_NONE;
}

void budget_check(Budget *budget) {
    const Limit limit = budget_status(budget);
    if (limit != LIMIT_NONE) {
        budget_exceed(budget, limit);
    }
}

void budget_report(Budget *budget, const char *text) {
    if (budget->progress && budget_clock() - budget->started >= PROGRESS_QUIET_SECONDS) {
        budget->progress(text);
    }
}

void budget_hold(Budget *budget, Resource *resource) {
    resource->older = budget->held;
    budget->held = resource;
}

void budget_let_go(Budget *budget, Resource *resource) {
    assert(budget->held == resource);
    budget->held = resource->older;
    resource->release(resource->handle);
}

const char *limit_message(Limit limit) {
    static const char nesting[] =
        "The nesting limit was reached: a formula may be " NESTING_TEXT " levels deep.";
    static const char *const messages[] = {
        [LIMIT_NONE] = "",
        [LIMIT_TIME] = "The time-out was reached. Raise it with --timeout or 'set timeout'.",
        [LIMIT_INTERRUPT] = "Interrupted.",
        [LIMIT_MEMORY] = "The memory limit was reached: 512 MB for one formula or command.",
        [LIMIT_NESTING] = nesting,
        [LIMIT_SYMBOLS] = "The size limit was reached: at most 1,000,000 symbols can be printed.",
        [LIMIT_BRANCHES] = "The branch limit was reached: a derivation may have 4,096 branches.",
        [LIMIT_LINE] = "The line limit was reached: a line may be 1 MB long.",
        [LIMIT_FAULT] = fault,
    };
    return messages[limit];
}
