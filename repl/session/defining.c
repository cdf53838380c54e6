#include "repl/session/defining.h"

#include "answer/assumption.h"
#include "explain/rows.h"
#include "export/documents.h"
#include "repl/session/classes.h"
#include "repl/session/json.h"

/* What is assumed without naming a relation holds of the sentence's, whatever the goal is. */
static const FrameClass *class_for_sentence(Call *call, const Condition *sentence) {
    Signature relations = {0};
    condition_signature(call->arena, sentence, &relations);
    return class_for_relations(call->store, call_frames(call), relations);
}

const Definability *take_definability(Call *call) {
    Description description;
    Signature signature;
    if (!call_has_argument(call)) {
        call_fail(call,
                  "Give a class of frames, as in: define irreflexive, or define forall x (R(x,x))");
        return NULL;
    }
    if (!take_description(call, &description, &signature)) {
        return NULL;
    }
    Conditions parts = {0};
    for (size_t n = 0; n < description.parts.count; n++) {
        const DescribedPart *part = &description.parts.items[n];
        if (!part->assumption.sentence || !part->assumption.sentence->first_order) {
            call_fail_at(
                call, call->at + part->place.offset, part->place.length,
                part->assumption.axiom
                    ? "This is a modal formula already. Make it the goal to find its frames."
                    : "'define' takes a first-order class, and this one needs a fixed point.");
            return NULL;
        }
        VEC_PUSH(call->arena, parts, part->assumption.sentence);
    }
    const Condition *sentence = condition_junction(call->arena, C_AND, parts.items, parts.count);
    /* A name is printed from x up, like a sentence that was typed. */
    sentence = description.local ? sentence : condition_rename(call->arena, sentence, NULL, 0, 0);
    const FrameClass *frames = class_for_sentence(call, sentence);
    if (!signature_is_binary(quest_of(call->store, sentence, frames).signature)) {
        call_fail(
            call,
            "'define' takes only relations of two places, in the class and in what is assumed.");
        return NULL;
    }
    note_closed_variables(&call->page, description.local ? (Strings){(const char *[]){"x"}, 1, 1}
                                                         : description.closed);
    return definability_of(call->store, sentence, frames);
}

static void json_frame(Text *out, const NamedFrame *named) {
    static const char *const orders[] = {
        [SEES_LATER] = ".later", [SEES_SAME] = ".same", [SEES_EARLIER] = ".earlier"};
    const RowFrame *frame = &named->frame;
    Strings edges = {0};
    for (size_t n = 0; n < frame->signature.count * frame->nodes * frame->nodes; n++) {
        const size_t from = n / frame->nodes % frame->nodes;
        const size_t to = n % frame->nodes;
        const char *index = frame->signature.items[n / frame->nodes / frame->nodes].symbol->name;
        const bool between_rows = from >= frame->worlds && to >= frame->worlds;
        const unsigned last = between_rows ? SEES_EARLIER : SEES_LATER;
        for (unsigned sight = SEES_LATER; sight <= last; sight *= 2) {
            if (frame->sights[n] & sight) {
                const char *edge = format_string(
                    out->arena, "%s%s%s>%s%s", index, *index ? ":" : "", named->names.items[from],
                    named->names.items[to], between_rows ? orders[sight] : "");
                VEC_PUSH(out->arena, edges, edge);
            }
        }
    }
    text_char(out, '{');
    json_strings(out, "worlds", (Strings){named->names.items, frame->worlds, 0});
    if (frame->nodes > frame->worlds) {
        json_strings(
            out, "rows",
            (Strings){named->names.items + frame->worlds, frame->nodes - frame->worlds, 0});
    }
    json_strings(out, "edges", edges);
    text_char(out, '}');
}

static void json_obstruction(Text *out, const Construction *construction) {
    static const char *const kinds[] = {[CONSTRUCTION_UNION] = "union",
                                        [CONSTRUCTION_SUBFRAME] = "subframe",
                                        [CONSTRUCTION_IMAGE] = "image",
                                        [CONSTRUCTION_ULTRAFILTER] = "ultrafilter"};
    const ConstructionKind kind = construction->kind;
    const NamedTransfer named = named_transfer(out->arena, construction);
    text_char(out, '{');
    json_field(out, "kind", kinds[kind]);
    json_key(out, "frames");
    text_char(out, '[');
    json_frame(out, kind == CONSTRUCTION_ULTRAFILTER ? &named.outside : &named.inside[0]);
    if (kind == CONSTRUCTION_UNION || kind == CONSTRUCTION_IMAGE) {
        text_char(out, ',');
        json_frame(out, kind == CONSTRUCTION_UNION ? &named.inside[1] : &named.outside);
    }
    text_char(out, ']');
    if (kind == CONSTRUCTION_SUBFRAME) {
        json_strings(out, "keep", named.outside.names);
    } else if (kind == CONSTRUCTION_IMAGE) {
        json_key(out, "map");
        text_char(out, '{');
        for (size_t n = 0; n < named.inside[0].names.count; n++) {
            json_field(out, named.inside[0].names.items[n],
                       named.outside.names.items[construction->map[n]]);
        }
        text_char(out, '}');
    }
    text_char(out, '}');
}

void json_definition(Text *out, const Definability *found) {
    const Truth otherwise = found->obstruction.checked ? TRUTH_NO : TRUTH_UNKNOWN;
    json_key(out, "definition");
    text_char(out, '{');
    json_condition(out, "sentence", found->quest.sentence);
    json_truth(out, "definable", found->basic.formula ? TRUTH_YES : otherwise);
    json_formula(out, "formula", found->basic.formula);
    json_formula(out, "richer", found->richer.formula);
    json_key(out, "obstruction");
    if (found->obstruction.checked) {
        json_obstruction(out, &found->obstruction.construction);
    } else {
        json_string(out, NULL);
    }
    text_char(out, '}');
}

Picture picture_of_definition(Store *store, const Definability *found) {
    Arena *arena = &store->arena;
    if (found->obstruction.checked) {
        return picture_of_construction(store, &found->obstruction.construction);
    }
    const char *sentence = condition_string(arena, NOTATION_UNICODE, found->quest.sentence);
    if (!found->basic.formula) {
        return (Picture){.caption = format_string(arena, "%s\nNo formula was found.", sentence)};
    }
    const char *formula = formula_string(arena, NOTATION_UNICODE, found->basic.formula);
    const char *among = found->quest.frames ? ", among the assumed frames," : "";
    return (Picture){.caption =
                         format_string(arena, "%s\ndefines%s\n%s", formula, among, sentence)};
}

const char *format_definition(Store *store, Format format, const Definability *found,
                              const char **refusal) {
    if (format == FORMAT_LATEX || format == FORMAT_HTML) {
        return (format == FORMAT_LATEX ? definition_latex : definition_html)(store, found);
    }
    if (format == FORMAT_DOT) {
        const Picture picture = picture_of_definition(store, found);
        return picture_dot(&store->arena, &picture);
    }
    *refusal = "What 'define' finds can be written as latex, html or dot. For the others, make a "
               "formula the goal.";
    return NULL;
}
