#include "explain/definition.h"

#include "check/truth.h"
#include "explain/assumed.h"
#include "explain/rows.h"

#define WORDS(...) format_string(page->arena, __VA_ARGS__)

static void add_note(const Page *page, Notes *notes, const char *label, const char *text) {
    VEC_PUSH(page->arena, *notes, (Note){label, text});
}

static const char *formula_text(const Page *page, const Formula *formula) {
    return page_math(page, page_formula(page, formula));
}

static const char *variable_text(const Page *page, Var var) {
    return page_math(page, variable_string(page->arena, page->style.notation, var));
}

static const char *meaning_text(const Page *page, Meaning meaning) {
    const Condition *has = meaning.has;
    const char *atom = page_math(page, page_symbol(page, meaning.atom));
    const char *value = meaning.outside ? "false" : "true";
    if (has->kind == C_EQUAL) {
        const char *world = variable_text(page, has->vars[has->vars[0] == meaning.member]);
        return meaning.outside ? WORDS("%s is false only at %s", atom, world)
                               : WORDS("%s names %s", atom, world);
    }
    if (has->kind == C_RELATED && has->steps == 1 && !has->relation->name[0] &&
        has->vars[0] < has->vars[1] && has->vars[1] == meaning.member) {
        return WORDS("%s is %s exactly at the successors of %s", atom, value,
                     variable_text(page, has->vars[0]));
    }
    return WORDS("%s is %s exactly at the worlds %s with %s", atom, value,
                 variable_text(page, meaning.member), page_math(page, page_condition(page, has)));
}

static void add_making(const Page *page, Notes *notes, const Definability *found,
                       const Defining *defining) {
    enum { MOST_TOLD = 3, LONGEST_TOLD = 80 };
    if (!defining->made || formula_length(defining->made) > LONGEST_TOLD ||
        !defining->made->atom_count) {
        return;
    }
    const bool restated = defining->form != found->quest.sentence;
    const char *form = restated ? WORDS(", from the form %s,",
                                        page_math(page, page_condition(page, defining->form)))
                                : "";
    Text out = text_new(page->arena);
    text_format(&out, "Kracht's method%s gives %s.", form,
                defining->made == defining->formula
                    ? "this"
                    : WORDS("%s, which has the same frames", formula_text(page, defining->made)));
    for (size_t n = 0; n < defining->conjuncts.count && defining->conjuncts.count <= MOST_TOLD;
         n++) {
        const Conjunct *conjunct = &defining->conjuncts.items[n];
        Strings meanings = {0};
        for (size_t k = 0; k < conjunct->legend.count; k++) {
            const char *meaning = meaning_text(page, conjunct->legend.items[k]);
            VEC_PUSH(page->arena, meanings, meaning);
        }
        const char *lead = defining->conjuncts.count > 1
                               ? WORDS("In %s", formula_text(page, conjunct->formula))
                               : "Where the sentence fails";
        if (meanings.count) {
            text_format(&out, " %s, %s.", lead, listed_string(page->arena, meanings));
        }
    }
    add_note(page, notes, "how", text_string(&out));
}

static const char *among(const Definability *found) {
    return found->quest.frames ? ", among the assumed frames" : "";
}

static void add_formula(const Page *page, Notes *notes, const Definability *found) {
    const Defining *defining = &found->basic;
    const char *proof =
        defining->grounds.checked
            ? "a checked proof shows"
            : "its own condition, found by elimination, is proved equivalent. That shows";
    add_note(page, notes, "formula", formula_text(page, defining->formula));
    add_note(
        page, notes, "",
        WORDS("It defines the class%s: %s it valid on exactly these frames.", among(found), proof));
    if (defining->usual == defining->formula) {
        add_note(page, notes, "name",
                 WORDS("Its usual name is %s.", page_prose(page, defining->name)));
    } else if (defining->usual && found->quest.frames) {
        if (defining->formula->atom_count) {
            add_note(page, notes, "name",
                     WORDS("Among these frames the axiom %s defines it too: %s.",
                           page_prose(page, defining->name), formula_text(page, defining->usual)));
        }
    } else if (defining->usual) {
        add_note(page, notes, "name",
                 WORDS("The usual axiom for it is %s: %s.", page_prose(page, defining->name),
                       formula_text(page, defining->usual)));
    }
    add_making(page, notes, found, defining);
}

/* The part of the sentence that is false, and with which worlds. */
static const char *lapse_text(const Page *page, const Condition *sentence,
                              const NamedFrame *named) {
    Store *store = page->store;
    const Conditions parts = condition_parts(page->arena, sentence, C_AND);
    const Condition *failing = sentence;
    for (size_t n = parts.count; parts.count > 1 && n-- > 0;) {
        const Statement *part = statement_of_condition(store, parts.items[n], NULL, 0);
        failing = rows_satisfy(page->arena, NULL, &named->frame, part, EXACTLY) ? failing
                                                                                : parts.items[n];
    }
    if (named->frame.nodes > named->frame.worlds) {
        return failing == sentence
                   ? ""
                   : WORDS(": %s fails", page_math(page, page_condition(page, failing)));
    }
    const Lapse lapse =
        condition_lapse(page->arena, finite_frame_of(page->arena, named), failing, 0);
    Strings worlds = {0};
    for (Var var = 0; lapse.part && var < lapse.count; var++) {
        const char *world = WORDS("%s = %s", variable_text(page, var),
                                  page_math(page, named->names.items[lapse.worlds[var]]));
        VEC_PUSH(page->arena, worlds, world);
    }
    if (!lapse.part || failing->kind != C_FORALL || failing->vars[0] != 0) {
        return failing == sentence
                   ? ""
                   : WORDS(": %s fails", page_math(page, page_condition(page, failing)));
    }
    return WORDS(": with %s, %s fails", listed_string(page->arena, worlds),
                 page_math(page, page_condition(page, lapse.part)));
}

static const char *map_text(const Page *page, const Construction *construction,
                            const NamedTransfer *named) {
    const NamedFrame *source = &named->inside[0];
    Text out = text_new(page->arena);
    for (size_t image = 0; image < named->outside.frame.nodes; image++) {
        Strings sent = {0};
        for (size_t node = 0; node < source->frame.nodes; node++) {
            const char *name = page_math(page, source->names.items[node]);
            if (construction->map[node] == image) {
                VEC_PUSH(page->arena, sent,
                         node < source->frame.worlds ? name : WORDS("all of %s", name));
            }
        }
        text_format(&out, "%s%s to %s", image ? "; " : "", listed_string(page->arena, sent),
                    page_math(page, named->outside.names.items[image]));
    }
    return text_string(&out);
}

static const char *link_text(const Page *page, const Construction *construction,
                             const NamedTransfer *named) {
    switch (construction->kind) {
    case CONSTRUCTION_UNION:
        return "The third frame is the disjoint union of the first two, and a formula that is "
               "valid on "
               "two frames is valid on their disjoint union.";
    case CONSTRUCTION_SUBFRAME:
        return "The second frame is a generated subframe of the first, since no edge leads out of "
               "it. "
               "A formula that is valid on a frame is valid on each generated subframe.";
    case CONSTRUCTION_IMAGE:
        return WORDS(
            "Send %s. That is a bounded morphism onto the second frame: it keeps every edge, "
            "and each edge from the image of a world is the image of an edge from that world. A "
            "formula that is valid on a frame is valid on each bounded morphic image.",
            map_text(page, construction, named));
    default:
        return "The first frame satisfies the same first-order sentences as the ultrafilter "
               "extension of the "
               "second: each primed row stands for the free ultrafilters on a row. A formula "
               "that is valid on the ultrafilter extension of a frame is valid on the frame.";
    }
}

static void add_obstruction(const Page *page, Notes *notes, const Definability *found) {
    const Construction *construction = &found->obstruction.construction;
    const NamedTransfer named = named_transfer(page->arena, construction);
    add_note(page, notes, "answer",
             WORDS("No set of formulas of the basic modal language defines it%s.", among(found)));
    for (size_t n = 0; n < named.count; n++) {
        add_note(
            page, notes, n ? "and" : "take",
            WORDS("%s. This frame is in the class.", named_frame_text(page, &named.inside[n])));
    }
    add_note(page, notes, "and",
             WORDS("%s. This one is not%s.", named_frame_text(page, &named.outside),
                   lapse_text(page, found->quest.sentence, &named.outside)));
    add_note(page, notes, "since", link_text(page, construction, &named));
    add_note(page, notes, "so",
             WORDS("Whatever is valid throughout the class is valid on a frame outside it%s.",
                   found->quest.frames ? ", and all these frames are among those assumed" : ""));
}

static void add_failure(const Page *page, Notes *notes, const Definability *found) {
    Text out = text_new(page->arena);
    text_add(&out, "Kracht's method, the named axioms and small formulas gave none that could be "
                   "proved right.");
    if (found->searched > 1) {
        text_format(&out,
                    " No disjoint union, generated subframe or bounded morphic image with up to "
                    "%zu worlds leaves the class.",
                    found->searched);
    }
    if (found->tried_rows) {
        text_add(&out,
                 " Some infinite frames and their ultrafilter extensions were tried in vain.");
    }
    add_note(page, notes, "answer", "sqema cannot tell whether a modal formula defines it.");
    add_note(page, notes, "tried", text_string(&out));
}

static void add_richer(const Page *page, Notes *notes, const Definability *found) {
    static const struct {
        Extra extra;
        const char *words;
    } extras[] = {{WITH_NOMINALS, "nominals"},
                  {WITH_CONVERSES, "converse modalities"},
                  {WITH_UNIVERSAL, "the universal modality"}};
    const Formula *formula = found->richer.formula;
    Strings used = {0};
    for (size_t n = 0; n < COUNT_OF(extras); n++) {
        if (formula_extras(page->store, formula) & extras[n].extra) {
            VEC_PUSH(page->arena, used, extras[n].words);
        }
    }
    add_note(page, notes, "instead",
             WORDS("With %s, %s defines it.", listed_string(page->arena, used),
                   formula_text(page, formula)));
}

Notes definition_notes(const Page *page, const Definability *found) {
    Notes notes = {0};
    add_note(page, &notes, "class", page_math(page, page_condition(page, found->quest.sentence)));
    if (found->quest.frames) {
        add_note(page, &notes, "assuming", class_text(page, found->quest.frames));
    }
    if (found->basic.formula) {
        add_formula(page, &notes, found);
    } else {
        (found->obstruction.checked ? add_obstruction : add_failure)(page, &notes, found);
    }
    if (found->richer.formula) {
        add_richer(page, &notes, found);
    }
    return notes;
}

void show_definition(Page *page, const Definability *found) {
    const Notes notes = definition_notes(page, found);
    for (size_t n = 0; n < notes.count; n++) {
        const Note note = notes.items[n];
        if (strcmp(note.label, "class") == 0 || strcmp(note.label, "formula") == 0) {
            page_display(page, note.label, note.text);
        } else {
            page_note(page, note.label, "%s", note.text);
        }
    }
}
