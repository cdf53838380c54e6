/* `counter` and `frame`: the goal on finite frames. */
#include "explain/frames.h"
#include "base/tuning.h"
#include "check/truth.h"
#include "explain/assumed.h"
#include "explain/trace.h"
#include "repl/commands/table.h"
#include "repl/session/json.h"
#include "semantics/countermodel.h"
#include "semantics/satisfaction.h"
#include "semantics/specimens.h"
#include "strategy/solve.h"
#include "syntax/frame.h"

static void show_refutation(Page *page, const Model *model, const char *label) {
    page_note(page, label, "at %s, with %s", model->frame->names.items[model->world],
              model_valuation(page, model));
}

/* The answer's local condition, if it has one that can be tried on this frame. */
static Satisfaction *condition_on(Call *call, const Answer *answer, const Bundle *bundle) {
    if (!answer || !answer->condition.local) {
        return NULL;
    }
    Satisfaction *satisfaction = satisfaction_new(call->arena, answer->condition.local, bundle);
    return satisfaction_cost(satisfaction) <= FRAME_MOST_WORK ? satisfaction : NULL;
}

typedef struct {
    Call *call;
    const Answer *answer;
} Preview;

static void solve_by_the_core(void *data) {
    Preview *preview = data;
    Call *call = preview->call;
    const Goal *goal = derivation_goal(call_derivation(call));
    const Derivation *start = derivation_start_within(call->store, goal->formula, goal->frames);
    const Derivation *end = solve_all(call->store, start, RULES_CORE);
    if (derivation_is_finished(end)) {
        preview->answer = answer_of(call->store, call->catalogue, end);
    }
}

/* The derivation's answer, or else one that is quickly had; NULL if there is neither. */
static const Answer *answer_at_hand(Call *call) {
    Preview preview = {call, call->shell.history.top->answer};
    if (!preview.answer &&
        derivation_goal(call_derivation(call))->formula->size <= FRAME_LARGEST_PREVIEWED) {
        budget_attempt(&call->store->budget, solve_by_the_core, &preview);
    }
    return preview.answer;
}

static void show_reasons(Call *call, const Model *model) {
    const Answer *answer = answer_at_hand(call);
    const Bundle bundle = bundle_of_frame(call->arena, model->frame);
    show_trace(&call->page, model, derivation_goal(call_derivation(call))->formula);
    if (!condition_on(call, answer, &bundle) || answer->status != STATUS_FIRST_ORDER) {
        return;
    }
    if (answer != call->shell.history.top->answer) {
        page_display(&call->page, "local", page_condition(&call->page, answer->condition.local));
    }
    show_lapse(&call->page, model, answer->condition.local);
}

static bool has_dead_end(const Frame *frame, Signature signature) {
    bool found = false;
    for (size_t n = 0; n < frame->signature.count; n++) {
        const Relation relation = frame->signature.items[n];
        if (relation.places != 2 || !signature_find(&signature, relation.symbol)) {
            continue;
        }
        for (size_t world = 0; world < frame->worlds; world++) {
            found |= !memchr(frame->tuples[n] + world * frame->worlds, true, frame->worlds);
        }
    }
    return found;
}

/* A dead end makes every box true, which teaches little. */
static void offer_livelier(Call *call, const Goal *goal) {
    const Model *reflexive = countermodel_with(call->store, goal, AXIOM_T);
    const Model *model = reflexive ? reflexive : countermodel_with(call->store, goal, AXIOM_D);
    if (model) {
        page_note(&call->page, "also", "It fails on a %s frame too: at 0 in %s, with %s.",
                  reflexive ? "reflexive" : "serial", frame_string(call->arena, model->frame),
                  model_valuation(&call->page, model));
    }
}

bool do_counter(Call *call) {
    Page *page = &call->page;
    const Goal *goal = derivation_goal(call_derivation(call));
    if (!call_end(call)) {
        return false;
    }
    const Judgement judgement = judgement_in_full(call->store, goal);
    const Model *model = judgement.countermodel;
    const char *in_class = goal->frames ? " of the class" : "";
    call->shell.picture = NULL;
    show_class(page, goal->frames);
    if (judgement.valid == TRUTH_YES) {
        page_say(page, "There is no countermodel of any size: the goal is valid on every frame%s.",
                 in_class);
    } else if (judgement.valid == TRUTH_NO && !model) {
        page_say(page, "%s", judgement_text(page, goal, judgement));
    } else if (!model) {
        page_say(
            page,
            "There is no countermodel with up to %zu world%s. Larger frames%s were not searched.",
            judgement.searched, plural(judgement.searched), in_class);
    } else {
        page_say(page,
                 judgement.smallest
                     ? "A smallest countermodel has %zu world%s."
                     : "This countermodel has %zu world%s. There may be a smaller one.",
                 model->frame->worlds, plural(model->frame->worlds));
        show_frame(page, model->frame);
        if (goal_intuitionistic(call->store, goal)) {
            page_note(page, "fails", "The formula is not forced at %s, with %s.",
                      model->frame->names.items[model->world], model_forcing(page, model));
        } else {
            show_refutation(page, model, "fails");
        }
        show_reasons(call, model);
        if (has_dead_end(model->frame, goal->signature)) {
            offer_livelier(call, goal);
        }
        call_picture_frame(call, model->frame, model);
    }
    return true;
}

/* Where a finished derivation's condition holds, so that the user can set it beside the goal. */
static void show_condition_on(Call *call, const Frame *frame) {
    const Bundle bundle = bundle_of_frame(call->arena, frame);
    Satisfaction *satisfaction = condition_on(call, call->shell.history.top->answer, &bundle);
    if (satisfaction) {
        Lanes holds[MAX_WORLDS];
        Worlds worlds = 0;
        satisfaction_run(satisfaction, holds, frame->worlds);
        for (size_t world = 0; world < frame->worlds; world++) {
            worlds |= (Worlds)lanes_any(holds[world]) << world;
        }
        page_note(&call->page, "answer", "the local condition holds %s%s",
                  worlds ? "at " : "nowhere", worlds_text(&call->page, frame, worlds));
    }
}

/* Says which assumption fails. The condition then means nothing for this frame. */
static bool is_in_class(Call *call, const FrameClass *frames, const Frame *frame) {
    if (!frames) {
        return true;
    }
    const Bundle bundle = bundle_of_frame(call->arena, frame);
    for (size_t n = 0; n < frames->parts.count; n++) {
        const Assumption *part = &frames->parts.items[n];
        if (!lanes_any(bundle_members(call->arena, &bundle, part->sentence)) ||
            (part->unexpressed && !frame_validates(call->store, frame, part->unexpressed))) {
            page_note(&call->page, "outside",
                      "This frame is not in the assumed class: %s fails on it.",
                      assumption_text(&call->page, part));
            return false;
        }
    }
    return true;
}

static void report_worlds(Call *call, const Frame *frame, Worlds holds) {
    Strings names = {0};
    for (size_t world = 0; world < frame->worlds; world++) {
        if (holds >> world & 1U) {
            VEC_PUSH(call->arena, names, frame->names.items[world]);
        }
    }
    json_strings(&call->extras, "holds", names);
}

static Assignment assignment_in(Valuation valuation, const Symbol *atom) {
    for (size_t n = 0; n < valuation.count; n++) {
        if (valuation.items[n].atom == atom) {
            return valuation.items[n];
        }
    }
    return (Assignment){atom, 0};
}

static const char *truth_text(const Page *page, const Frame *frame, Worlds truth, Worlds falsity) {
    if (!falsity) {
        return page_toned(page, TONE_GOOD, "true at every world");
    }
    if (!truth) {
        return page_toned(page, TONE_BAD, "false at every world");
    }
    return format_string(page->arena, "%s at %s, and %s at %s", page_toned(page, TONE_GOOD, "true"),
                         worlds_text(page, frame, truth), page_toned(page, TONE_BAD, "false"),
                         worlds_text(page, frame, falsity));
}

static const char *forcing_text(const Page *page, const Frame *frame, Worlds forced,
                                Worlds others) {
    if (!others) {
        return page_toned(page, TONE_GOOD, "forced at every world");
    }
    if (!forced) {
        return page_toned(page, TONE_BAD, "forced at no world");
    }
    return format_string(page->arena, "%s at %s, but %s at %s",
                         page_toned(page, TONE_GOOD, "forced"), worlds_text(page, frame, forced),
                         page_toned(page, TONE_BAD, "not"), worlds_text(page, frame, others));
}

/* Under the user's own valuation, in which a variable that was left out is true nowhere. */
static bool try_valuation(Call *call, const Goal *goal, ParsedFrame parsed) {
    Page *page = &call->page;
    Model *model = NEW(call->arena, Model);
    model->frame = parsed.frame;
    for (size_t n = 0; n < goal->formula->atom_count; n++) {
        const Assignment assignment =
            assignment_in(parsed.valuation, goal->formula->atoms[n].symbol);
        if (assignment.atom->sort == SORT_NOMINAL && !assignment.worlds) {
            return call_fail(call, "The nominal %s needs a world, as in %s:0.",
                             assignment.atom->name, assignment.atom->name);
        }
        VEC_PUSH(call->arena, model->valuation, assignment);
    }
    const Worlds all = ~(Worlds)0 >> (MAX_WORLDS - parsed.frame->worlds);
    const Worlds truth = model_truth(call->store, model, goal->formula) & all;
    const Worlds falsity = all & ~truth;
    if (goal_intuitionistic(call->store, goal)) {
        page_say(page, "The formula is %s, with %s.",
                 forcing_text(page, parsed.frame, truth, falsity), model_forcing(page, model));
    } else {
        page_say(page, "With %s, the goal is %s.", model_valuation(page, model),
                 truth_text(page, parsed.frame, truth, falsity));
    }
    report_worlds(call, parsed.frame, truth);
    show_frame(page, parsed.frame);
    is_in_class(call, goal->frames, parsed.frame);
    model->world = falsity ? (size_t)__builtin_ctzll(falsity) : 0;
    show_trace(page, model, goal->formula);
    const char *caption = format_string(
        call->arena, "%s is %s at %s", formula_string(call->arena, NOTATION_UNICODE, goal->formula),
        falsity ? "false" : "true", parsed.frame->names.items[model->world]);
    const Picture picture = picture_of_frame(call->store, parsed.frame, model, caption);
    call->shell.picture = arena_copy(call->arena, &picture, sizeof picture);
    return true;
}

static void try_every_valuation(Call *call, const Goal *goal, const Frame *frame) {
    Page *page = &call->page;
    const Model **models = countermodels_on(call->store, goal->negated, frame);
    const Model *first = NULL;
    Worlds valid = 0;
    for (size_t world = frame->worlds; world-- > 0;) {
        valid |= (Worlds)!models[world] << world;
        first = models[world] ? models[world] : first;
    }
    page_say(page, "The goal is %s on this frame.",
             first ? page_toned(page, TONE_BAD, "not valid")
                   : page_toned(page, TONE_GOOD, "valid"));
    show_frame(page, frame);
    if (valid) {
        page_note(page, "valid", "at %s, under every valuation", worlds_text(page, frame, valid));
    }
    for (size_t world = 0; world < frame->worlds; world++) {
        if (models[world]) {
            show_refutation(page, models[world], models[world] == first ? "fails" : "");
        }
    }
    if (is_in_class(call, goal->frames, frame)) {
        if (first) {
            show_reasons(call, first);
        }
        show_condition_on(call, frame);
    }
    call_picture_frame(call, frame, first);
    report_worlds(call, frame, valid);
}

static bool has_edge(const Frame *frame, size_t relation) {
    return memchr(frame->tuples[relation], true,
                  tuple_count(frame->worlds, frame->signature.items[relation].places));
}

/* The same edges over the relations that they use and the goal's. NULL after a refusal. */
static const Frame *fitted_frame(Call *call, const Goal *goal, const Frame *frame) {
    Signature signature = {0};
    signature_merge(call->arena, &signature, goal->frame_signature);
    for (size_t n = 0; n < frame->signature.count; n++) {
        const Relation relation = frame->signature.items[n];
        if (has_edge(frame, n) && !signature_add(call->arena, &signature, relation)) {
            call_fail(call, "%s has %zu places in the last frame, but not in this goal.",
                      relation_string(call->arena, call->page.style.notation, relation.symbol, 1),
                      relation.places);
            return NULL;
        }
    }
    if (slot_count(&signature, frame->worlds) > MAX_TUPLES) {
        call_fail(call, "The last frame has too many worlds for the relations of this goal.");
        return NULL;
    }
    Frame *fitted = frame_new(call->arena, signature, frame->worlds);
    fitted->names = frame->names;
    for (size_t n = 0; n < frame->signature.count; n++) {
        if (has_edge(frame, n)) {
            const Relation *place = signature_find(&signature, frame->signature.items[n].symbol);
            fitted->tuples[place - signature.items] = frame->tuples[n];
        }
    }
    return fitted;
}

/* Edges of other relations are welcome, but if there are no others an index has been mistaken. */
static bool check_relations(Call *call, const Goal *goal, const Frame *frame) {
    const Symbol *idle = NULL;
    bool used = false;
    for (size_t n = 0; n < frame->signature.count; n++) {
        const Symbol *relation = frame->signature.items[n].symbol;
        if (!signature_find(&goal->frame_signature, relation)) {
            idle = relation;
        } else {
            used |= has_edge(frame, n);
        }
    }
    if (!idle || !goal->signature.count) {
        return true;
    }
    const char *name = relation_string(call->arena, call->page.style.notation, idle, 1);
    if (!used) {
        const char *index = goal->signature.items[0].symbol->name;
        return call_fail(call,
                         "The goal has no modality over %s. Write an edge for it as in %s%s0>1.",
                         name, index, *index ? ":" : "");
    }
    page_note(&call->page, "note", "The goal has no modality over %s.", name);
    return true;
}

/* Books draw a partial order without its loops, and without the edges that follow from others. */
static const Frame *as_order(Call *call, const Frame *frame) {
    RelationTraits preorder = {symbol_new(call->store, SORT_RELATION, ""), AXIOM_T | AXIOM_4};
    Bundle bundle = bundle_of_frame(call->arena, frame);
    bundle_close(&bundle, &(Traits){&preorder, 1, 1});
    Frame *order = arena_copy(call->arena, bundle_frame(call->arena, &bundle, 0), sizeof *order);
    order->names = frame->names;
    if (frame_edge_count(order) > frame_edge_count(frame)) {
        page_note(&call->page, "note", "The edges are closed under reflexivity and transitivity.");
    }
    return order;
}

static bool check_persistence(Call *call, const Goal *goal, ParsedFrame parsed) {
    const Frame *frame = parsed.frame;
    const Relation *order =
        signature_find(&frame->signature, symbol_new(call->store, SORT_RELATION, ""));
    if (!order) {
        return true;
    }
    const bool *edges = frame->tuples[order - frame->signature.items];
    for (size_t n = 0; n < goal->formula->atom_count; n++) {
        const Assignment value = assignment_in(parsed.valuation, goal->formula->atoms[n].symbol);
        for (size_t edge = 0; edge < frame->worlds * frame->worlds; edge++) {
            const size_t from = edge / frame->worlds;
            const size_t to = edge % frame->worlds;
            if (edges[edge] && value.worlds >> from & 1U && !(value.worlds >> to & 1U)) {
                return call_fail(call,
                                 "An intuitionistic valuation must persist, but %s is forced at %s "
                                 "and not at the later world %s.",
                                 value.atom->name, frame->names.items[from],
                                 frame->names.items[to]);
            }
        }
    }
    return true;
}

bool do_frame(Call *call) {
    const Goal *goal = derivation_goal(call_derivation(call));
    if (call_has_argument(call)) {
        const ParsedFrame read =
            frame_read(call->store, call->at, goal->frame_signature, goal->formula);
        if (!read.frame) {
            return call_fail_reading(call, call->at, read.problem);
        }
        call->shell.frame = arena_copy(call->arena, &read, sizeof read);
    } else if (!call->shell.frame) {
        return call_fail(call, "No frame has been given yet. Try: frame 0>1 1>2");
    }
    ParsedFrame parsed = *call->shell.frame;
    parsed.frame = fitted_frame(call, goal, parsed.frame);
    if (!parsed.frame || !check_relations(call, goal, parsed.frame)) {
        return false;
    }
    if (goal_intuitionistic(call->store, goal)) {
        parsed.frame = as_order(call, parsed.frame);
        if (!check_persistence(call, goal, parsed)) {
            return false;
        }
    }
    if (parsed.valued) {
        for (size_t n = 0; n < parsed.valuation.count; n++) {
            const Symbol *atom = parsed.valuation.items[n].atom;
            if (!formula_polarity(goal->formula, atom)) {
                note_letter_case(&call->page, goal->formula, atom);
            }
        }
        return try_valuation(call, goal, parsed);
    }
    try_every_valuation(call, goal, parsed.frame);
    return true;
}
