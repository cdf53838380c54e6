/* Looking at the derivation, and walking its history. */
#include "explain/assumed.h"
#include "explain/result.h"
#include "explain/state.h"
#include "explain/translation.h"
#include "repl/commands/table.h"

static void show_entry(Call *call, const HistoryEntry *before) {
    const HistoryEntry *top = call->shell.history.top;
    if (!top || !top->derivation) {
        page_say(&call->page, "There is no goal now.");
        show_class(&call->page, call_frames(call));
        return;
    }
    const Goal *goal = derivation_goal(top->derivation);
    const bool same_goal =
        before && before->derivation && derivation_goal(before->derivation) == goal;
    if (!same_goal) {
        page_display(&call->page, "goal", page_formula(&call->page, goal->formula));
        show_class(&call->page, goal->frames);
    }
    show_current(&call->page, top->derivation,
                 same_goal ? derivation_system(before->derivation) : NULL);
    if (top->answer) {
        show_answer(&call->page, top->answer);
    }
}

static bool travel(Call *call, bool back) {
    History *history = &call->shell.history;
    const HistoryEntry *before = history->top;
    const size_t possible = back ? history_undoable(*history) : history_redoable(*history);
    size_t count = 1;
    if ((call_has_argument(call) && !call_number(call, &count)) || !call_end(call)) {
        return false;
    }
    if (count > possible) {
        return possible ? call_fail(call, "Only %zu command%s can be %sne. Try: history", possible,
                                    plural(possible), call->command->name)
                        : call_fail(call, "There is nothing to %s.", call->command->name);
    }
    for (size_t n = 0; n < count; n++) {
        if (back) {
            history_undo(call->arena, history);
        } else {
            history_redo(history);
        }
    }
    call->shell.picture = NULL;
    show_entry(call, before);
    return true;
}

bool do_undo(Call *call) {
    return travel(call, true);
}

bool do_redo(Call *call) {
    return travel(call, false);
}

bool do_restart(Call *call) {
    const Derivation *start = derivation_stages(call->arena, call_derivation(call)).items[0];
    if (!call_end(call)) {
        return false;
    }
    show_start(&call->page, start);
    call_advance(call, start);
    return true;
}

static void list_entry(Page *page, const HistoryEntry *entry, const char *remark) {
    page_verbatim(page, "%3zu  %s%s", entry->depth, entry->command,
                  page_toned(page, TONE_FAINT, remark));
}

bool do_history(Call *call) {
    const History history = call->shell.history;
    const size_t count = history_undoable(history);
    const HistoryEntry **entries = NEW_ARRAY(call->arena, const HistoryEntry *, count);
    for (const HistoryEntry *entry = history.top; entry; entry = entry->earlier) {
        entries[entry->depth - 1] = entry;
    }
    for (size_t n = 0; n < count; n++) {
        list_entry(&call->page, entries[n], "");
    }
    for (const Undone *undone = history.undone; undone; undone = undone->next) {
        list_entry(&call->page, undone->entry, "    (undone)");
    }
    if (!history.top && !history.undone) {
        page_say(&call->page, "The history is empty.");
    }
    return call_end(call);
}

bool do_show(Call *call) {
    show_entry(call, NULL);
    return call_end(call);
}

bool do_result(Call *call) {
    const HistoryEntry *top = call->shell.history.top;
    Page *page = &call->page;
    if (derivation_is_finished(top->derivation)) {
        show_translation(page, top->derivation, DETAIL_FULL);
    }
    if (top->answer) {
        show_answer(page, top->answer);
    }
    if (!derivation_is_finished(top->derivation)) {
        page_say(page,
                 "Variables are left. The goal is valid exactly where this hybrid formula is:");
        page_display(page, "remains",
                     page_formula(page, remaining_formula(call->store, top->derivation)));
    }
    call->shell.picture = NULL;
    return call_end(call);
}
