#include "repl/commands/table.h"
#include "repl/session/dispatch.h"
#include "repl/session/tutor.h"

/* The moves of the set-up go into the history, so that the learner can undo them. */
static void begin_lesson(Call *call, size_t number) {
    const Stage *stage = tutor_stage_at(number);
    Page *page = &call->page;
    page_say(
        page, "%s",
        page_toned(page, TONE_STRONG,
                   format_string(call->arena, "Lesson %zu of %zu: %s", tutor_lessons_by(number),
                                 tutor_lessons_by(SIZE_MAX), stage->title)));
    tutor_tell(page, stage->text);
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
    tutor_set_task(call);
}

static size_t first_stage_of(size_t lesson) {
    size_t number = 1;
    while (tutor_stage_at(number) && tutor_lessons_by(number) < lesson) {
        number++;
    }
    return number;
}

bool do_next(Call *call) {
    if (!call_end(call)) {
        return false;
    }
    if (!call->shell.tutorial.stage) {
        return call_fail(
            call, "'next' belongs to the tutorial. Try: tutorial, or step for the next move");
    }
    const size_t number = first_stage_of(tutor_lessons_by(call->shell.tutorial.stage) + 1);
    if (tutor_stage_at(number)) {
        begin_lesson(call, number);
    } else {
        call->shell.tutorial = (Tutorial){0};
        page_say(&call->page, "The tutorial is over.");
    }
    return true;
}

bool do_tutorial(Call *call) {
    Tutorial *tutorial = &call->shell.tutorial;
    size_t lesson = tutorial->stage ? tutor_lessons_by(tutorial->stage) : 1;
    if (call_has_argument(call) && same_word(call->at, "stop")) {
        if (!tutorial->stage) {
            return call_fail(call, "The tutorial is not running.");
        }
        page_say(&call->page, "You have left the tutorial. 'tutorial %zu' returns to this lesson.",
                 lesson);
        *tutorial = (Tutorial){0};
        return true;
    }
    if (!call_has_argument(call) && tutorial->stage &&
        (tutorial->waiting || tutor_on_course(call))) {
        if (tutorial->waiting) {
            return do_next(call);
        }
        tutor_set_task(call);
        return true;
    }
    if ((call_has_argument(call) && !call_number(call, &lesson)) || !call_end(call)) {
        return false;
    }
    if (lesson > tutor_lessons_by(SIZE_MAX)) {
        return call_fail(call, "The tutorial has %zu lessons.", tutor_lessons_by(SIZE_MAX));
    }
    begin_lesson(call, first_stage_of(lesson));
    return true;
}
