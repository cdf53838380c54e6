/* `define`. */
#include "explain/definition.h"
#include "repl/commands/table.h"
#include "repl/session/defining.h"

bool do_define(Call *call) {
    Page *page = &call->page;
    const Definability *found = take_definability(call);
    if (!found) {
        return false;
    }
    show_definition(page, found);
    const Formula *formula = found->basic.formula ? found->basic.formula : found->richer.formula;
    if (formula) {
        page_display(page, "next",
                     format_string(page->arena, "goal %s", page_formula(page, formula)));
        page_note(page, "", "and then 'proof' shows which frames it is valid on.");
    }
    const Picture picture = picture_of_definition(call->store, found);
    call->shell.picture = call->shell.defined_picture =
        arena_copy(call->arena, &picture, sizeof picture);
    call->shell.defined = found;
    json_definition(&call->extras, found);
    return true;
}
