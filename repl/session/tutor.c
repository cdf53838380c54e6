#include "repl/session/tutor.h"

#include "define/definability.h"
#include "explain/state.h"
#include "repl/session/command.h"
#include "strategy/advice.h"

const Stage *tutor_stage_at(size_t number) {
    size_t count = 0;
    const Stage *stages = tutorial_stages(&count);
    return number >= 1 && number <= count ? &stages[number - 1] : NULL;
}

size_t tutor_lessons_by(size_t stage) {
    size_t lessons = 0;
    for (size_t number = 1; number <= stage; number++) {
        if (!tutor_stage_at(number)) {
            break;
        }
        lessons += tutor_stage_at(number)->title != NULL;
    }
    return lessons;
}

void tutor_tell(Page *page, const char *text) {
    while (*text && *text != '\n') {
        const size_t length = strcspn(text, "\n");
        page_hang(page, page_toned(page, TONE_GOOD, "| "), arena_string(page->arena, text, length),
                  false);
        text += length + (text[length] != '\0');
    }
}

void tutor_set_task(Call *call) {
    page_note(
        &call->page, "task", "%s",
        page_toned(&call->page, TONE_STRONG, tutor_stage_at(call->shell.tutorial.stage)->prompt));
}

bool tutor_on_course(const Call *call) {
    return call_derivation(call) &&
           derivation_goal(call_derivation(call))->formula == call->shell.tutorial.goal->formula;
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
    case TASK_GET_STUCK: return answer || command_is(call->command, "why");
    case TASK_ASSUME: return call_frames(call) != NULL;
    case TASK_FINISH_ANYHOW: return derivation_is_finished(derivation);
    case TASK_ASK_VALID:
        return command_is(call->command, "valid") || command_is(call->command, "counter") ||
               is_done(call, TASK_DERIVE);
    case TASK_DERIVE: return command_is(call->command, "derive") && call->valid == TRUTH_YES;
    case TASK_COMPARE: return command_is(call->command, "compare") || is_done(call, TASK_DEFINE);
    case TASK_DEFINE: return command_is(call->command, "define");
    case TASK_FIND_UNDEFINABLE:
        return is_done(call, TASK_DEFINE) && call->shell.defined->obstruction.checked;
    case TASK_ASK_WHY: break;
    }
    return command_is(call->command, "why") || is_done(call, TASK_FINISH);
}

static void end_lesson(Call *call, const Stage *stage) {
    Tutorial *tutorial = &call->shell.tutorial;
    page_blank(&call->page);
    tutor_tell(&call->page, stage->moral);
    tutorial->waiting = true;
    if (tutor_stage_at(tutorial->stage + 1)) {
        page_note(&call->page, "done", "%s for the next lesson.",
                  call->interactive ? "Press Enter" : "Type 'next'");
    } else {
        page_note(&call->page, "done", "The tutorial is complete.");
        *tutorial = (Tutorial){0};
    }
}

static bool is_about_core_rules(Task task) {
    return task == TASK_SEPARATE || task == TASK_ISOLATE || task == TASK_FINISH ||
           task == TASK_GET_STUCK || task == TASK_ASK_WHY;
}

static void warn_of_detour(Call *call) {
    const Derivation *derivation = call_derivation(call);
    if (derivation_is_finished(derivation)) {
        tutor_tell(&call->page,
                   "That is right, but it took an extended rule, which this goal does not "
                   "need. 'restart' begins again.");
    } else if (advice_for(call->store, derivation, RULES_CORE).misstep == derivation) {
        tutor_tell(&call->page,
                   "That move is sound, but it leads to a dead end. 'undo' takes it back, "
                   "and 'why' explains.");
    }
}

void tutor_observe(Call *call, const HistoryEntry *before) {
    Tutorial *tutorial = &call->shell.tutorial;
    const bool moved = call->shell.history.top != before && call->command->effect != EFFECT_LOOKS;
    if (!tutorial->stage || tutorial->waiting || command_is(call->command, "tutorial") ||
        command_is(call->command, "next")) {
        return;
    }
    if (!tutor_on_course(call)) {
        if (moved) {
            tutor_tell(&call->page, "This is not the lesson's goal. 'tutorial' returns to it, and "
                                    "'tutorial stop' leaves.");
        }
        return;
    }
    const size_t first = tutorial->stage;
    while (is_done(call, tutor_stage_at(tutorial->stage)->task)) {
        if (tutor_stage_at(tutorial->stage)->moral) {
            end_lesson(call, tutor_stage_at(tutorial->stage));
            return;
        }
        tutorial->stage++;
    }
    const Task task = tutor_stage_at(tutorial->stage)->task;
    if (tutorial->stage != first) {
        page_blank(&call->page);
        tutor_tell(&call->page, tutor_stage_at(tutorial->stage)->text);
        if (!moved && is_about_core_rules(task)) {
            /* A long reply may have pushed the system off the screen. */
            const Derivation *derivation = call_derivation(call);
            show_current(&call->page, derivation, derivation_system(derivation));
        }
        tutor_set_task(call);
    } else if (moved && is_about_core_rules(task)) {
        warn_of_detour(call);
    }
}
