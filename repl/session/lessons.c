#include "repl/session/lessons.h"

#include "base/arena.h"

static const Stage stages[] = {
    {"Reflexivity",
     "A formula is valid on a frame when no valuation makes it false at any world. Which frames "
     "make □p → p valid? SQEMA finds out by describing a counterexample and removing the "
     "valuation from the description.\n"
     "Call the world where the formula fails i. This is a nominal: it is true at that world alone. "
     "An equation α → β says that β holds at every world where α does.\n"
     "At any time, 'hint' suggests a move, 'undo' takes one back, and 'tutorial stop' leaves.",
     "goal []p -> p", "The equation asks for two things at i. Separate them: and 1", TASK_SEPARATE,
     NULL},
    {NULL,
     "One equation wants p true somewhere, and the other wants it false somewhere. We would like "
     "the first to read α → p, which says exactly where p must be true.\n"
     "For that, modalities can look backwards. ◇⁻¹A holds at a world when A holds at some world "
     "that sees it, and □⁻¹A when A holds at all of those. So ◇⁻¹i is true exactly at the "
     "successors of i.",
     NULL, "If □p holds at i, then p holds wherever ◇⁻¹i does. Move the box: box 1", TASK_ISOLATE,
     NULL},
    {NULL,
     "Now the variable stands alone, and the left side says where it must be true. The other "
     "equation only wants it false, so the best valuation is the least one.",
     NULL, "Put that valuation in its place: ackermann p", TASK_FINISH,
     "The last system describes a counterexample without a valuation: i is not its own successor. "
     "The formula is valid where that fails, which is Rxx."},

    {"Transitivity, on your own",
     "The same three rules are enough for □p → □□p. Only the positive occurrence of p must be "
     "isolated; the negative one can stay where it is.",
     "goal []p -> [][]p", "Eliminate p.", TASK_FINISH,
     "You can test any answer. Before going on, try 'check', 'counter' or 'frame 0>1 1>2'."},

    {"Confluence",
     "Here the positive p is under a diamond. The equation i → ◇□p says that some successor of i "
     "satisfies □p, and the rule 'dia' gives that successor a name of its own.",
     "goal <>[]p -> []<>p", "Eliminate p, with and, dia, box and ackermann.", TASK_FINISH,
     "The new nominal became a universally quantified world. Naming a witness worked because the "
     "left side was the single world i."},

    {"Switching polarity",
     "Now the positive p is under a diamond that is under a box: each successor of i has a witness "
     "of its own, and no one name will do. But p and ¬p are on a par, since any set of worlds is a "
     "possible valuation.",
     "goal []<>p -> <>p", "Exchange them with 'switch p', and then eliminate p.", TASK_FINISH,
     "It is enough that the occurrences of one polarity can all be isolated."},

    {"Two variables",
     "This formula is not a Sahlqvist formula. Where q must be true depends on where p is. The "
     "rule 'or' deals with that: it moves the other disjuncts to the left, as conditions.",
     "goal p & [](<>p -> []q) -> <>[][]q", "Eliminate p and then q. 'moves' lists what is legal.",
     TASK_FINISH, "Type 'classify' to see why this had to work: the formula is inductive."},

    {"The order of elimination",
     "Here someone has eliminated p first, which looked harmless. Now q is blocked both ways.",
     "goal []([]p <-> q) -> p\nand 1\nbox 1\nand 1\nor 2\nbox 2\nackermann p",
     "Ask what went wrong: why", TASK_ASK_WHY, NULL},
    {NULL, "Only the order was wrong. It is tidiest to go back to before p was isolated.", NULL,
     "Take q first. Type these in turn: 'undo 3', 'or 1', 'ackermann q', 'simplify', 'trivial p'",
     TASK_FINISH,
     "The condition is ⊥: no frame makes this formula valid. 'auto' would have tried both orders."},

    {"McKinsey's axiom",
     "Turn the arrow of confluence round, and both occurrences of p end up under □◇.",
     "goal []<>p -> <>[]p", "Try what you like, and then let the program search: auto",
     TASK_GET_STUCK, NULL},
    {NULL, "Being stuck does not by itself show that there is no condition.", NULL,
     "See why none can exist: why", TASK_ASK_WHY,
     "The two kinds of frame are a proof that no search will ever find a condition. 'why more' "
     "lists formulas nearby that do have one."},

    {"Within a logic",
     "Most questions are about a logic, that is, about some frames only. McKinsey's axiom has no "
     "condition among all frames, but it has one among the preorders.",
     "goal []<>p -> <>[]p", "Restrict the frames: assume S4", TASK_ASSUME, NULL},
    {NULL,
     "On transitive frames there is a further rule. Where every world sees another, the worlds can "
     "be shared out so that each sees both p and ¬p.",
     NULL,
     "Move both boxes, and use it. Type these in turn: 'and 1', 'box 1', 'box 2', 'cofinal p'",
     TASK_FINISH_ANYHOW,
     "That is the condition of S4.1. You have now seen the whole method: negate, isolate, "
     "substitute, translate. 'proof' argues for an answer in words."},

    {"Theorems and derivations",
     "Often you only want to know whether a formula is a theorem of a logic. A question such as "
     "KT |- p -> []<>p assumes the logic and sets the goal. Is the axiom B a theorem of KT?",
     "goal KT |- p -> []<>p", "Ask for the verdict alone: valid", TASK_ASK_VALID, NULL},
    {NULL,
     "A countermodel on a reflexive frame shows that it is not. With the axiom 5, which is "
     "◇p → □◇p, that changes. Before you ask, try to find the derivation yourself.",
     NULL, "Add the axiom, and derive the goal. Type these in turn: 'assume 5', 'derive'",
     TASK_DERIVE,
     "Each line is an axiom or follows from earlier ones: PL is propositional logic, and the rule "
     "RK, where it is needed, puts boxes on an implication. 'assume nothing' returns to all "
     "frames."},

    {"From a class to a formula",
     "Now turn the question round: given a class of frames, which formula is valid on exactly "
     "those? Since □p → p defines the reflexive frames, one might hope that □p → ¬p defines the "
     "irreflexive ones.",
     "goal []p -> ~p", "Test that guess: compare irreflexive", TASK_COMPARE, NULL},
    {NULL, "The guess fails, but there is no need to guess. Begin with an easier class.", NULL,
     "Ask for its formula: define Euclidean", TASK_DEFINE, NULL},
    {NULL, "Where there is no formula, 'define' looks for a proof of that.", NULL,
     "Return to the first class: define irreflexive", TASK_FIND_UNDEFINABLE,
     "A construction that keeps validity leads out of the class, so every guess had to fail. "
     "'demo lecture-definability' shows all four such constructions, and 'example' lists more "
     "formulas to try."},
};

const Stage *tutorial_stages(size_t *count) {
    *count = COUNT_OF(stages);
    return stages;
}
