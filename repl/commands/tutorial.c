#include "repl/commands/tutorial.h"

#include "repl/commands/dispatch.h"
#include "repl/commands/lessons.h"
#include "repl/commands/table.h"
#include "strategy/advice.h"

static const Stage *stage_at(size_t number) {
    size_t count = 0;
    const Stage *stages = tutorial_stages(&count);
    return number >= 1 && number <= count ? &stages[number - 1] : NULL;
}

/* The lessons that have begun by this stage. */
static size_t lessons_by(size_t stage) {
    size_t lessons = 0;
    for (size_t number = 1; number <= stage && stage_at(number); number++) {
        lessons += stage_at(number)->title != NULL;
    }
    return lessons;
}

static void tell(Page *page, const char *text) {
    for (size_t length; (length = strcspn(text, "\n")); text += length + (text[length] != '\0')) {
        page_hang(page, page_toned(page, TONE_GOOD, "| "), arena_string(page->arena, text, length),
                  false);
    }
}

static void set_task(Call *call) {
    page_note(&call->page, "task", "%s",
              page_toned(&call->page, TONE_STRONG, stage_at(call->shell.tutorial.stage)->prompt));
}

/* The moves of the set-up go into the history, so that the learner can undo them. */
static void begin_lesson(Call *call, size_t number) {
    const Stage *stage = stage_at(number);
    Page *page = &call->page;
    page_say(page, "%s",
             page_toned(page, TONE_STRONG,
                        format_string(call->arena, "Lesson %zu of %zu: %s", lessons_by(number),
                                      lessons_by(SIZE_MAX), stage->title)));
    tell(page, stage->text);
    Call inner = *call;
    const bool in_play = strchr(stage->setup, '\n');
    inner.shell.settings.syntax = SYNTAX_STANDARD;
    inner.page.style.ink = INK_NONE;
    if (call_frames(call)) {
        dispatch(&inner, "assume nothing");
    }
    inner.page.style.ink = in_play ? INK_NONE : page->style.ink;
    for (const char *line = stage->setup; *line; line += *line == '\n') {
        dispatch(&inner, arena_string(call->arena, line, strcspn(line, "\n")));
        line += strcspn(line, "\n");
    }
    inner.page.style = page->style;
    if (in_play) {
        dispatch(&inner, "show");
    }
    *page = inner.page;
    call->shell.history = inner.shell.history;
    call->shell.tutorial = (Tutorial){number, derivation_goal(call_derivation(call)), false};
    set_task(call);
}

static size_t first_stage_of(size_t lesson) {
    size_t number = 1;
    while (stage_at(number) && lessons_by(number) < lesson) {
        number++;
    }
    return number;
}

static bool on_course(const Call *call) {
    return call_derivation(call) &&
           derivation_goal(call_derivation(call))->formula == call->shell.tutorial.goal->formula;
}

bool do_next(Call *call) {
    if (!call_end(call)) {
        return false;
    }
    if (!call->shell.tutorial.stage) {
        return call_fail(
            call, "'next' belongs to the tutorial. Try: tutorial, or step for the next move");
    }
    const size_t number = first_stage_of(lessons_by(call->shell.tutorial.stage) + 1);
    if (stage_at(number)) {
        begin_lesson(call, number);
    } else {
        call->shell.tutorial = (Tutorial){0};
        page_say(&call->page, "The tutorial is over.");
    }
    return true;
}

bool do_tutorial(Call *call) {
    Tutorial *tutorial = &call->shell.tutorial;
    size_t lesson = tutorial->stage ? lessons_by(tutorial->stage) : 1;
    if (call_has_argument(call) && same_word(call->at, "stop")) {
        if (!tutorial->stage) {
            return call_fail(call, "The tutorial is not running.");
        }
        page_say(&call->page, "You have left the tutorial. 'tutorial %zu' returns to this lesson.",
                 lesson);
        *tutorial = (Tutorial){0};
        return true;
    }
    if (!call_has_argument(call) && tutorial->stage && (tutorial->waiting || on_course(call))) {
        if (tutorial->waiting) {
            return do_next(call);
        }
        set_task(call);
        return true;
    }
    if ((call_has_argument(call) && !call_number(call, &lesson)) || !call_end(call)) {
        return false;
    }
    if (lesson > lessons_by(SIZE_MAX)) {
        return call_fail(call, "The tutorial has %zu lessons.", lessons_by(SIZE_MAX));
    }
    begin_lesson(call, first_stage_of(lesson));
    return true;
}

static bool is_done(const Call *call, Task task) {
    const Derivation *derivation = call_derivation(call);
    const Answer *answer = call->shell.history.top->answer;
    const Equations equations = system_equations(derivation_system(derivation));
    bool conjunction = false;
    bool isolated = false;
    for (size_t n = 0; n < equations.count; n++) {
        const Formula *right = right_of(equations.items[n]);
        conjunction |= right->kind == F_AND;
        isolated |= right->kind == F_ATOM && right->has_variable;
    }
    switch (task) {
    case TASK_SEPARATE: return !conjunction || derivation_is_finished(derivation);
    case TASK_ISOLATE: return isolated || derivation_is_finished(derivation);
    case TASK_FINISH:
        return derivation_is_finished(derivation) && !derivation_is_extended(derivation);
    case TASK_GET_STUCK: return answer || call->command->action == do_why;
    case TASK_ASSUME: return call_frames(call) != NULL;
    case TASK_FINISH_ANYHOW: return derivation_is_finished(derivation);
    case TASK_ASK_WHY: break;
    }
    return call->command->action == do_why || is_done(call, TASK_FINISH);
}

static void end_lesson(Call *call, const Stage *stage) {
    Tutorial *tutorial = &call->shell.tutorial;
    page_blank(&call->page);
    tell(&call->page, stage->moral);
    tutorial->waiting = true;
    if (stage_at(tutorial->stage + 1)) {
        page_note(&call->page, "done", "%s for the next lesson.",
                  call->interactive ? "Press Enter" : "Type 'next'");
    } else {
        page_note(&call->page, "done", "The tutorial is complete.");
        *tutorial = (Tutorial){0};
    }
}

static void warn_of_detour(Call *call) {
    const Derivation *derivation = call_derivation(call);
    const Task task = stage_at(call->shell.tutorial.stage)->task;
    if (task == TASK_ASSUME || task == TASK_FINISH_ANYHOW) {
        return;
    }
    if (derivation_is_finished(derivation)) {
        tell(&call->page, "That is right, but it took an extended rule, which this goal does not "
                          "need. 'restart' begins again.");
    } else if (advice_for(call->store, derivation, RULES_CORE).misstep == derivation) {
        tell(&call->page, "That move is sound, but it leads to a dead end. 'undo' takes it back, "
                          "and 'why' explains.");
    }
}

void tutorial_observe(Call *call, const HistoryEntry *before) {
    Tutorial *tutorial = &call->shell.tutorial;
    const bool moved = call->shell.history.top != before && call->command->effect != EFFECT_LOOKS;
    if (!tutorial->stage || tutorial->waiting || call->command->action == do_tutorial ||
        call->command->action == do_next) {
        return;
    }
    if (!on_course(call)) {
        if (moved) {
            tell(&call->page, "This is not the lesson's goal. 'tutorial' returns to it, and "
                              "'tutorial stop' leaves.");
        }
        return;
    }
    const size_t first = tutorial->stage;
    while (is_done(call, stage_at(tutorial->stage)->task)) {
        if (stage_at(tutorial->stage)->moral) {
            end_lesson(call, stage_at(tutorial->stage));
            return;
        }
        tutorial->stage++;
    }
    if (tutorial->stage != first) {
        page_blank(&call->page);
        tell(&call->page, stage_at(tutorial->stage)->text);
        set_task(call);
    } else if (moved) {
        warn_of_detour(call);
    }
}
