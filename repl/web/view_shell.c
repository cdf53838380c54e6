#include "explain/assumed.h"
#include "explain/result.h"
#include "repl/commands/table.h"
#include "repl/session/json.h"
#include "repl/session/prompt.h"
#include "repl/web/view.h"

static const char *shortened(Arena *arena, const char *command) {
    enum { LONGEST = 200 };
    size_t length = strnlen(command, LONGEST);
    while (((unsigned char)command[length] & 0xC0U) == 0x80U) {
        length--;
    }
    return command[length] ? format_string(arena, "%.*s…", (int)length, command) : command;
}

static void put_history(Text *out, History history) {
    const size_t count = history_undoable(history);
    Strings done = {NEW_ARRAY(out->arena, const char *, count), count, count};
    Strings undone = {0};
    for (const HistoryEntry *entry = history.top; entry; entry = entry->earlier) {
        done.items[entry->depth - 1] = shortened(out->arena, entry->command);
    }
    for (const Undone *next = history.undone; next; next = next->next) {
        const char *command = shortened(out->arena, next->entry->command);
        VEC_PUSH(out->arena, undone, command);
    }
    json_strings(out, "done", done);
    json_strings(out, "undone", undone);
}

void view_shell(Text *out, const View *view) {
    const Shell *shell = view->shell;
    json_field(out, "prompt", prompt_of(shell).text);
    put_history(out, shell->history);
    json_truth(out, "lessonDone", shell->tutorial.waiting ? TRUTH_YES : TRUTH_NO);
    json_truth(out, "playing", shell->playing ? TRUTH_YES : TRUTH_NO);
    json_truth(out, "colourless", shell->settings.colour == COLOUR_NEVER ? TRUTH_YES : TRUTH_NO);
    text_format(out, ",\"width\":%zu", shell->settings.width);
    if (shell->demo) {
        text_format(out, ",\"played\":%.3f", demo_progress(shell->demo));
    }
}

/* How each is typed in a frame, and how a picture labels it. */
static void put_vocabulary(Text *out, const Goal *goal) {
    json_key(out, "atoms");
    text_char(out, '[');
    for (size_t n = 0; n < goal->formula->atom_count; n++) {
        const Symbol *atom = goal->formula->atoms[n].symbol;
        Text label = text_new(out->arena);
        notation_name(&label, NOTATION_UNICODE, atom);
        view_open_item(out);
        json_field(out, "name", atom->name);
        json_field(out, "label", text_string(&label));
        json_truth(out, "nominal", atom->sort == SORT_NOMINAL ? TRUTH_YES : TRUTH_NO);
        text_char(out, '}');
    }
    text_add(out, "],\"relations\":[");
    for (size_t n = 0; n < goal->frame_signature.count; n++) {
        const Relation relation = goal->frame_signature.items[n];
        view_open_item(out);
        json_field(out, "name", relation.symbol->name);
        json_field(out, "label", relation_string(out->arena, NOTATION_UNICODE, relation.symbol, 1));
        text_format(out, ",\"places\":%zu}", relation.places);
    }
    text_char(out, ']');
}

void view_goal(Text *out, const View *view) {
    const Page page = view_page(view);
    const HistoryEntry *top = view->shell->history.top;
    const Goal *goal = derivation_goal(top->derivation);
    json_key(out, "goal");
    text_char(out, '{');
    json_field(out, "formula", page_formula(&page, goal->formula));
    const Formula *source = goal_intuitionistic(view->store, goal);
    json_field(out, "intuitionistic", source ? page_formula(&page, source) : NULL);
    json_field(out, "assuming", goal->frames ? class_text(&page, goal->frames) : NULL);
    json_truth(out, "finished", derivation_is_finished(top->derivation) ? TRUTH_YES : TRUTH_NO);
    if (top->answer && top->answer->condition.global) {
        json_field(out, "condition", page_condition(&page, top->answer->condition.global));
        json_field(out, "names", page_words(&page, names_text(&page, top->answer)));
    }
    put_vocabulary(out, goal);
    text_char(out, '}');
}
