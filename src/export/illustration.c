/* The picture that goes with an answer. */
#include "base/tuning.h"
#include "explain/assumed.h"
#include "explain/page.h"
#include "export/picture.h"
#include "semantics/countermodel.h"

typedef struct {
    Arena *arena;
    Picture picture;
    size_t *spots;      /* of the variables in scope */
    size_t alternative; /* the number of the one being drawn, or 0 */
    bool has_alternatives;
} Sketch;

static const Condition *draw_variables(Sketch *sketch, const Condition *condition,
                                       ConditionKind kind) {
    for (; condition->kind == kind; condition = condition->parts[0]) {
        for (size_t n = 0; n < condition->arity; n++) {
            const Spot spot = {
                .kind = kind == C_FORALL ? SPOT_GIVEN : SPOT_REQUIRED,
                .label = variable_string(sketch->arena, NOTATION_UNICODE, condition->vars[n]),
                .note = ""};
            sketch->spots[condition->vars[n]] = sketch->picture.spots.count;
            VEC_PUSH(sketch->arena, sketch->picture.spots, spot);
        }
    }
    return condition;
}

/* False unless the condition is a conjunction of arrows; required ones may come with new worlds. */
static bool draw_atoms(Sketch *sketch, const Condition *condition, bool required) {
    condition = required ? draw_variables(sketch, condition, C_EXISTS) : condition;
    if (condition->kind == C_AND) {
        bool drawn = true;
        for (size_t n = 0; drawn && n < condition->count; n++) {
            drawn = draw_atoms(sketch, condition->parts[n], required);
        }
        return drawn;
    }
    const bool equality = condition->kind == C_EQUAL;
    if ((condition->kind != C_RELATED && !equality) || condition->arity != 2) {
        return false;
    }
    const char *label =
        equality ? "=" : arrow_label(sketch->arena, condition->relation, condition->steps);
    if (sketch->alternative) {
        label = format_string(sketch->arena, "%s%s(%zu)", label, *label ? " " : "",
                              sketch->alternative);
    }
    const Arrow arrow = {.from = sketch->spots[condition->vars[0]],
                         .to = sketch->spots[condition->vars[1]],
                         .label = label,
                         .required = required,
                         .undirected = equality};
    VEC_PUSH(sketch->arena, sketch->picture.arrows, arrow);
    return true;
}

static bool draw_alternatives(Sketch *sketch, const Condition *conclusion) {
    const Conditions options = condition_parts(sketch->arena, conclusion, C_OR);
    bool drawn = true;
    sketch->has_alternatives |= options.count > 1;
    for (size_t n = 0; drawn && n < options.count; n++) {
        sketch->alternative = options.count > 1 ? n + 1 : 0;
        drawn = draw_atoms(sketch, options.items[n], true);
    }
    sketch->alternative = 0;
    return drawn;
}

/* ∀… (arrows → ∃… arrows ∨ …), or a conjunction of such */
static bool draw_condition(Sketch *sketch, const Condition *sentence) {
    const Conditions conjuncts = condition_parts(sketch->arena, sentence, C_AND);
    bool drawn = sentence->size <= PICTURE_LARGEST_DRAWN;
    for (size_t n = 0; drawn && n < conjuncts.count; n++) {
        const Condition *body = draw_variables(sketch, conjuncts.items[n], C_FORALL);
        drawn = body->kind == C_IMPLIES ? draw_atoms(sketch, body->parts[0], false) &&
                                              draw_alternatives(sketch, body->parts[1])
                                        : draw_alternatives(sketch, body);
    }
    return drawn;
}

Picture picture_of_answer(Store *store, const Answer *answer) {
    Arena *arena = &store->arena;
    if (answer->witness) {
        return picture_of_witness(store, answer);
    }
    const Goal *goal = derivation_goal(answer->derivation);
    const Condition *global = answer->condition.global;
    const Page page = page_new(store, (Style){.notation = NOTATION_UNICODE});
    const char *assuming =
        goal->frames ? format_string(arena, ", assuming %s", class_text(&page, goal->frames)) : "";
    const char *formula =
        format_string(arena, "%s%s", page_formula(&page, goal->formula), assuming);
    const char *statement = global ? page_condition(&page, global) : NULL;
    if (global) {
        Sketch sketch = {.arena = arena, .spots = NEW_ARRAY(arena, size_t, global->extent)};
        if (draw_condition(&sketch, global)) {
            sketch.picture.caption =
                format_string(arena, "%s%s\nsolid: given · dashed: required%s", statement, assuming,
                              sketch.has_alternatives ? ", for one of the numbers" : "");
            return sketch.picture;
        }
    }
    size_t bound = 0;
    const Model *model =
        global && global->kind == C_TRUE
            ? NULL
            : countermodel_smallest(store,
                                    (CountermodelQuery){goal->negated, goal->frame_signature,
                                                        class_sentence(goal->frames), USUAL_SEARCH,
                                                        false, class_unexpressed(goal->frames),
                                                        NULL},
                                    &bound);
    if (model) {
        return picture_of_frame(
            store, model->frame, model,
            format_string(arena, "A smallest frame that refutes %s,\nat the doubly ringed world",
                          formula));
    }
    return (Picture){
        .caption = statement ? format_string(arena, "%s\ncorresponds to\n%s", formula, statement)
                             : format_string(arena, "%s\nNo condition was found.", formula)};
}
