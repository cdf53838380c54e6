#include "check/reason.h"
#include "check/truth.h"
#include "explain/witness.h"
#include "export/picture.h"
#include "semantics/countermodel.h"
#include "syntax/frame.h"
#include "tests/support/logic.h"
#include "witness/reasons.h"

static const char MCKINSEY[] = "[]<>p -> <>[]p";
static const char LOEB[] = "[]([]p -> p) -> []p";
static const char GRZEGORCZYK[] = "[]([](p -> []p) -> p) -> p";
static const char WEAK_GRZEGORCZYK[] = "[]([](p -> []p) -> p) -> []p";
static const char HENKIN[] = "[](p <-> []p) -> []p";

static const Answer *explained(Store *store, const char *goal) {
    const Answer *answer = answer_with_witness(store, solved(store, goal, RULES_EXTENDED));
    ck_assert_ptr_nonnull(answer->witness);
    return answer;
}

static const char *why_valid(Store *store, const char *goal) {
    const Page page = page_new(store, (Style){.notation = NOTATION_UNICODE});
    return witness_notes(&page, explained(store, goal)).items[1].text;
}

/* One for each kind of clash. */
static const struct {
    const char *goal, *words;
} textbook[] = {
    {MCKINSEY, "p alternates round the ring, which an odd ring forbids"},
    {GRZEGORCZYK, "and false again at"},
    {LOEB, "p stays false up to the end of the path"},
    {"[2](p -> [1]p) -> (p -> [2]p)", "p stays true along the whole path"},
    {"[]([](p -> []p) -> p) -> (<>[]p -> p)", "all the way round the ring"},
    {"<>[]<>p -> <>[][]p", "alternates"},
};

TEST_EACH(a_witness_says_why_it_works, textbook) {
    ASSERT_HAS(why_valid(store, textbook[index].goal), textbook[index].words);
}

static const struct {
    const char *goal, *words;
} bridged[] = {
    {LOEB, "it is false at aₖ₊₁ (for then □p is false at aₖ)"},
    {LOEB, "p is true at aₙ (since □p is vacuously true at aₙ)"},
    {GRZEGORCZYK, "(for then □(p → □p) is false at aₖ, so p → □p is false at aₖ₊₁"},
    {HENKIN, "□p → p is true at every aₖ"},
    {"<>([]p <-> p)", "□p → p is true at x (otherwise"},
    {"[]([](p -> []p) -> p) -> (<>[]p -> p)", "(otherwise □p is true at aₖ₊₁, so p is true at"},
    {MCKINSEY, "false at any aₖ: then □◇p is true at aₖ, so ◇p is true at bₖ, so p is true at bₖ"},
    {MCKINSEY, "false at any bₖ: then □◇p is true at bₖ"},
    {"[]<>p -> []<>[]p", "false at any aₖ: then ◇p is vacuously false at bₖ"},
};

TEST_EACH(a_step_of_several_clauses_is_spelt_out, bridged) {
    ASSERT_HAS(why_valid(store, bridged[index].goal), bridged[index].words);
}

static const struct {
    const char *goal, *words;
} unargued[] = {
    {"[]<>p -> []<>[]<>p", "That the goal is valid at y too, sqema has checked, but it found no"},
    {"[]<><>[]p -> []<>[]<>p", "sqema has checked that for every length, but found no"},
};

TEST_EACH(what_is_checked_but_not_argued_is_said_to_be_so, unargued) {
    ASSERT_HAS(why_valid(store, unargued[index].goal), unargued[index].words);
}

TEST_EACH(a_reason_with_a_gap_or_a_false_step_is_rejected, textbook) {
    const Answer *answer = explained(store, textbook[index].goal);
    const Witness *witness = answer->witness;
    const Formula *negated = derivation_goal(answer->derivation)->negated;
    ck_assert(reason_holds(store, NULL, witness, negated, witness->reason));
    for (size_t n = 0; n < witness->reason->count; n++) {
        Reason changed = *witness->reason;
        changed.findings[n].formula = changed.findings[n].formula->negation;
        ck_assert(!reason_holds(store, NULL, witness, negated, &changed));
        changed = *witness->reason;
        changed.findings[n].uses = 0;
        ck_assert(!witness->reason->findings[n].uses ||
                  !reason_holds(store, NULL, witness, negated, &changed));
    }
    Reason unfinished = *witness->reason;
    unfinished.findings[unfinished.count - 1].copies = COPIES_ALL;
    ck_assert(!reason_holds(store, NULL, witness, negated, &unfinished));
    Witness swapped = *witness;
    swapped.valid = witness->refuted;
    ck_assert(!reason_holds(store, NULL, &swapped, negated, witness->reason));
}

TEST_EACH(the_valuation_refutes_the_goal_at_every_length, textbook) {
    const Answer *answer = explained(store, textbook[index].goal);
    const Witness witness = *answer->witness;
    const Formula *negated = derivation_goal(answer->derivation)->negated;
    ck_assert_ptr_nonnull(witness.colouring);
    for (size_t t = 0; t < 5; t++) {
        const Model *model = colouring_model(&store->arena, &witness, t);
        ck_assert(model_truth(store, model, negated) & 1U);
    }
    Colouring blank = *witness.colouring;
    blank.valuation.items = &(Assignment){negated->atoms[0].symbol, 0};
    ck_assert(!colouring_holds(store, NULL, &witness, negated, &blank));
}

/* The worlds of one drawing in a picture, from spot `first` to its title. */
static const Model *drawn_model(Store *store, const Picture *picture, const Goal *goal,
                                size_t first, const char **title) {
    Text text = text_new(&store->arena);
    size_t end = first;
    for (; end < picture->spots.count && picture->spots.items[end].kind != SPOT_TITLE; end++) {
        text_format(&text, "%s ", picture->spots.items[end].label);
    }
    *title = end < picture->spots.count ? picture->spots.items[end].label : picture->caption;
    for (size_t n = 0; n < picture->arrows.count; n++) {
        const Arrow arrow = picture->arrows.items[n];
        if (arrow.from >= first && arrow.from < end) {
            text_format(&text, "%s>%s ", picture->spots.items[arrow.from].label,
                        picture->spots.items[arrow.to].label);
        }
    }
    Model *model = NEW(&store->arena, Model);
    model->frame = frame_read(store, text_string(&text), goal->signature, goal->formula).frame;
    Assignment values = {goal->formula->atoms[0].symbol, 0};
    for (size_t n = first; n < end; n++) {
        ck_assert_str_eq(model->frame->names.items[n - first], picture->spots.items[n].label);
        model->world = picture->spots.items[n].kind == SPOT_MARKED ? n - first : model->world;
        values.worlds |= (Worlds)(*picture->spots.items[n].note != '\0') << (n - first);
    }
    VEC_PUSH(&store->arena, model->valuation, values);
    return model;
}

static const char *const drawn[] = {MCKINSEY, LOEB, GRZEGORCZYK, "[]<>p -> <><><>[]p"};

TEST_EACH(each_caption_of_a_witness_is_true_of_its_drawing, drawn) {
    const Answer *answer = explained(store, drawn[index]);
    const Goal *goal = derivation_goal(answer->derivation);
    const Picture picture = picture_of_witness(store, answer);
    const char *title = NULL;
    const Frame *valid = drawn_model(store, &picture, goal, 0, &title)->frame;
    const Model **failures = countermodels_on(store, goal->negated, valid);
    const bool everywhere = strstr(title, "valid at every world");
    ck_assert(everywhere || strstr(title, "valid at x"));
    for (size_t world = 0; world < (everywhere ? valid->worlds : 1); world++) {
        ck_assert_ptr_null(failures[world]);
    }
    const Model *refuting = drawn_model(store, &picture, goal, valid->worlds + 1, &title);
    ASSERT_HAS(title, "false at x");
    ck_assert(model_truth(store, refuting, goal->negated) & 1U);
    ck_assert(refuting->valuation.items[0].worlds ==
              witness_model(store, answer)->valuation.items[0].worlds);
}

TEST_EACH(without_a_witness_the_picture_refutes_the_goal_where_it_says, drawn) {
    const Answer *answer = solved(store, drawn[index], RULES_EXTENDED);
    const Goal *goal = derivation_goal(answer->derivation);
    const Picture picture = picture_of_answer(store, answer);
    const char *caption = NULL;
    const Model *model = drawn_model(store, &picture, goal, 0, &caption);
    ASSERT_HAS(caption, "refutes");
    ck_assert(model_truth(store, model, goal->negated) >> model->world & 1U);
}

TEST_EACH(both_frames_are_offered_to_try, drawn) {
    Call *call = commands_run(store, format_string(&store->arena, "goal %s; why", drawn[index]));
    const char *at = format_string(&store->arena, "%s", text_string(&call->page.text));
    const Goal *goal = derivation_goal(call_derivation(call));
    for (size_t n = 0; n < 2; n++) {
        at = strstr(at, " frame x");
        ck_assert_ptr_nonnull(at);
        at += strlen(" frame ");
        const char *edges = arena_string(&store->arena, at, strcspn(at, "\n"));
        const Frame *frame = frame_read(store, edges, goal->signature, goal->formula).frame;
        ck_assert_int_eq(countermodels_on(store, goal->negated, frame)[0] != NULL, n == 1);
        ck_assert(call_try(call, format_string(&store->arena, "frame %s", edges)));
        ck_assert(n == 0 || strstr(text_string(&call->page.text), "is false at x"));
    }
}

static const struct {
    const char *class, *goal;
    bool ruled_out;
} within_classes[] = {
    {"K4", LOEB, true},
    {"K4.3", LOEB, true},
    {"K4", HENKIN, true},
    {"S4", GRZEGORCZYK, true},
    {"K4", GRZEGORCZYK, true},
    {"S4.3", GRZEGORCZYK, true},
    {"partial order", GRZEGORCZYK, true},
    {"K4", WEAK_GRZEGORCZYK, true},
    /* Each of these has a condition. */
    {"S4", LOEB, false},
    {"KD4", LOEB, false},
    {"GL", LOEB, false},
    {"GL", HENKIN, false},
    {"GL", WEAK_GRZEGORCZYK, false},
    {"Grz", GRZEGORCZYK, false},
    {"S5", GRZEGORCZYK, false},
    {"irreflexive", GRZEGORCZYK, false},
    {"K4", MCKINSEY, false},
    {"forall x y z u ~(R(x,y) & R(y,z) & R(z,u))", LOEB, false},
};

TEST_EACH(a_theorem_is_cited_in_a_class_only_if_it_holds_there, within_classes) {
    Call *call =
        commands_run(store, format_string(&store->arena, "assume %s; goal %s; auto",
                                          within_classes[index].class, within_classes[index].goal));
    const Goal *goal = derivation_goal(call_derivation(call));
    const bool ruled_out = within_classes[index].ruled_out;
    ck_assert(ruled_out || !theorems_about(store, goal).grounds);
    ck_assert(call_try(call, "why"));
    ck_assert_int_eq(strstr(text_string(&call->page.text), "even within the class") != NULL,
                     ruled_out);
}

TEST(a_cited_theorem_is_worded_as_it_holds) {
    ASSERT_HAS(text_string(&commands_run(store, "goal []([]p -> p) -> []p; auto")->page.text),
               "allows arbitrarily long finite ones");
    ASSERT_HAS(text_string(&commands_run(store, "goal []<>p -> <>[][]p; auto")->page.text),
               "not checked against its source");
}
