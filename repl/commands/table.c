#include "repl/commands/table.h"
#include "repl/session/lessons.h"

#define RULE(name, alias, arguments, summary, group) \
    { name, alias, arguments, summary, group, EFFECT_DERIVES, true, do_rule, NULL }

// clang-format off
static const Command table[] = {
    {"goal", NULL, "FORMULA", "start a derivation", GROUP_START, EFFECT_DERIVES, false, do_goal,
     "A line that holds an operator and starts with no command is a goal too. 'help syntax' shows "
     "how formulas are written."},
    {"example", NULL, "[NAME]", "list named axioms, or make one the goal", GROUP_START,
     EFFECT_DERIVES, false, do_example, "For instance: example McKinsey"},
    {"tutorial", NULL, "[N | stop]", "a guided lesson of about twenty minutes", GROUP_START,
     EFFECT_OUTSIDE, false, do_tutorial,
     "Every command works during the tutorial. 'tutorial' alone repeats the present task, and "
     "'tutorial 3' starts lesson 3."},
    {"next", NULL, "", "go on to the tutorial's next lesson", GROUP_START, EFFECT_OUTSIDE, false,
     do_next, "It also skips a lesson that is not finished."},
    {"demo", NULL, "[FILE]", "play a script, one key press a step", GROUP_START, EFFECT_OUTSIDE,
     false, do_demo,
     "Comments are the narration. Space or the right arrow goes on, the left arrow goes back, and "
     "q breaks out into the shell. 'demo' alone resumes from where you broke out. Away from a "
     "terminal the script plays straight through. These come with sqema: " EXAMPLE_SCRIPTS "."},

    RULE("and", "∧", "[N]", "one equation for each conjunct", GROUP_RULES),
    RULE("or", "∨", "[N] [K]", "move all disjuncts but K to the left", GROUP_RULES),
    RULE("box", "□", "[N] [K]", "move a box to the left", GROUP_RULES),
    RULE("dia", "◇", "[N]", "name the witness of a diamond", GROUP_RULES),
    RULE("unor", NULL, "[N] [K]", "move conjunct K back to the right", GROUP_RULES),
    RULE("unbox", NULL, "[N] [K]", "move a diamond back to the right", GROUP_RULES),
    RULE("ackermann", "ack", "P", "replace P by its least valuation", GROUP_RULES),
    RULE("switch", NULL, "P", "exchange P and its negation", GROUP_RULES),
    RULE("trivial", NULL, "P", "replace a variable of one polarity by a constant", GROUP_RULES),
    RULE("simplify", NULL, "[N]", "remove complementary, repeated and absorbed parts", GROUP_RULES),
    RULE("split", NULL, "[N]", "one branch for each disjunct", GROUP_RULES),

    RULE("rewrite", NULL, "N EQUATION", "replace an equation by an equivalent one", GROUP_EXTENDED),
    RULE("join", NULL, "N M", "make one equation of two", GROUP_EXTENDED),
    RULE("monotone", NULL, "P", "Ackermann's rule, by monotonicity", GROUP_EXTENDED),
    RULE("cases", NULL, "P", "try true and false for P", GROUP_EXTENDED),
    RULE("instances", NULL, "[FORMULA]", "try constants for all variables at once", GROUP_EXTENDED),
    RULE("name", NULL, "FORMULA", "give a subformula a fresh variable", GROUP_EXTENDED),
    RULE("substitute", NULL, "P FORMULA", "put P <-> FORMULA for P", GROUP_EXTENDED),
    RULE("merge", NULL, "", "make one branch of all", GROUP_EXTENDED),
    RULE("fix", NULL, "P", "replace P by a least fixed point", GROUP_EXTENDED),

    RULE("put", NULL, "P FORMULA", "replace P, where the branch implies that instance", GROUP_EXTENDED),

    {"assume", NULL, "[CLASS | nothing]", "count only these frames, or list or drop what is assumed",
     GROUP_LOGICS, EFFECT_DERIVES, false, do_assume,
     "A class is a property (transitive, preorder, reflexive (R_a)), a logic (S4, KD45, GL), any modal "
     "formula or a first-order sentence; join several by commas or 'and'. It holds for this goal and "
     "later ones, keeps the moves made, and can be undone."},
    {"intuitionistic", NULL, "[FORMULA]", "ask of a formula in intuitionistic logic", GROUP_LOGICS,
     EFFECT_DERIVES, false, do_intuitionistic,
     "The goal is Gödel's translation of the formula, and partial orders are assumed. 'valid' says whether "
     "it is a theorem, and 'auto' finds its condition. Later goals without modalities are read in the "
     "same way, until 'assume nothing'."},
    {"valid", NULL, "", "only the verdict, or a countermodel", GROUP_LOGICS, EFFECT_LOOKS, true, do_valid,
     "It asks whether the goal is valid on all frames of the assumed class, or in K if nothing is assumed. "
     "The modal cube, GL, Grz and intuitionistic logic are always settled, given time."},
    {"derive", NULL, "", "a Hilbert derivation from the assumed axioms", GROUP_LOGICS, EFFECT_LOOKS, true,
     do_derive,
     "Each line is an instance of an axiom, or follows by PL or RK; 'help PL' and 'help RK' explain those. "
     "A theorem of the modal cube, GL or Grz always gets one. For other axioms it is a search, which may fail."},
    {"logics", NULL, "", "the weakest logics of the modal cube that prove the goal", GROUP_LOGICS,
     EFFECT_LOOKS, true, do_logics, "The cube has the fifteen logics that D, T, B, 4 and 5 make of K."},
    RULE("cofinal", NULL, "P", "remove P from under diamonds, on transitive frames", GROUP_LOGICS),
    RULE("clusters", NULL, "", "remove all variables, on Euclidean frames", GROUP_LOGICS),

    {"auto", NULL, "[core]", "finish every branch", GROUP_AUTOMATIC, EFFECT_DERIVES, true, do_auto,
     "It starts from the present state and prints its moves as commands. It uses the extended rules "
     "only where the core fails, and 'auto core' never does. If it gets stuck it leaves the "
     "furthest state that it reached; one 'undo' takes all of it back."},
    {"eliminate", NULL, "P", "remove one variable from this branch", GROUP_AUTOMATIC,
     EFFECT_DERIVES, true, do_eliminate, "The order of elimination can matter; 'why' says if it did."},
    {"step", NULL, "", "make one move", GROUP_AUTOMATIC, EFFECT_DERIVES, true, do_step,
     "Repeating it finishes any goal that 'auto' can."},

    {"show", NULL, "", "the goal and the current branch", GROUP_HISTORY, EFFECT_LOOKS, true, do_show,
     "After a move, a star marks the equations that it changed."},
    {"branch", NULL, "[N]", "list the branches, or choose one", GROUP_HISTORY, EFFECT_DERIVES, true,
     do_branch, NULL},
    {"result", NULL, "", "the answer, or what remains as a hybrid formula", GROUP_HISTORY,
     EFFECT_LOOKS, true, do_result,
     "The local condition holds at the worlds x where the goal is valid. The global one holds on "
     "the frames where it is valid everywhere."},
    {"undo", NULL, "[COUNT]", "take back commands", GROUP_HISTORY, EFFECT_DERIVES, false, do_undo,
     "Any command that changed the derivation can be taken back, 'goal' and 'load' too."},
    {"redo", NULL, "[COUNT]", "repeat what was taken back", GROUP_HISTORY, EFFECT_DERIVES, false,
     do_redo, "A new move forgets what could have been redone."},
    {"restart", NULL, "", "go back to the goal's first system", GROUP_HISTORY, EFFECT_DERIVES, true,
     do_restart, "It can be undone."},
    {"history", NULL, "", "list the commands that can be undone and redone", GROUP_HISTORY,
     EFFECT_LOOKS, false, do_history, "Commands that only look are not listed."},

    {"hint", NULL, "", "the next good move, and its reason", GROUP_EXPLAIN, EFFECT_LOOKS, true,
     do_hint, "In a dead end the hint is the way back."},
    {"moves", NULL, "", "every move that is legal now", GROUP_EXPLAIN, EFFECT_LOOKS, true, do_moves,
     "Rules that take a formula are left out, since they have endlessly many uses."},
    {"why", NULL, "[more]", "what is in the way, and what is known", GROUP_EXPLAIN, EFFECT_LOOKS, true,
     do_why,
     "It marks each occurrence that cannot be isolated, names a move that lost a solvable goal, and "
     "looks for two families of frames which prove that no first-order condition exists. 'export' then "
     "draws them. 'why more' shows what remains, and nearby formulas that succeed."},
    {"proof", NULL, "", "the answer, proved in words in both directions", GROUP_EXPLAIN, EFFECT_LOOKS,
     true, do_proof,
     "The proof is found afresh and checked. 'export coq' writes the same proof for Coq."},
    {"classify", NULL, "", "Sahlqvist, inductive or regular", GROUP_EXPLAIN, EFFECT_LOOKS, true,
     do_classify, "The classes are syntactic, and are read off the negated goal."},

    {"check", NULL, "", "test the answer on small frames, and try to prove it", GROUP_FRAMES, EFFECT_LOOKS, true, do_check,
     "It tries every valuation on every small frame, without using the rules, and says what it covered. "
     "Then it looks for a proof for all frames."},
    {"counter", NULL, "", "a smallest frame that refutes the goal", GROUP_FRAMES, EFFECT_LOOKS, true,
     do_counter, "It also traces why the goal fails there. 'export dot' then draws the frame."},
    {"frame", NULL, "[EDGES]", "where the goal holds on your frame or model", GROUP_FRAMES, EFFECT_LOOKS,
     true, do_frame,
     "For instance: frame 0>1 1>2 a:2>2. Write 0>1>2 for a path, a:2>2 for the relation of [a], "
     "f:0>1,2 for a polyadic one, and 3 alone for a world without edges. R = {(u,v), (v,w)} is "
     "read too. Add p:1,2 or V(p) = {1,2} for a valuation of your own, or V(1) = {p,q} by world. "
     "'frame' alone tries the last one on the present goal."},
    {"compare", NULL, "CLASS", "test your own guess at the condition", GROUP_FRAMES,
     EFFECT_LOOKS, true, do_compare,
     "For instance: compare forall y (R(x,y) -> R(y,x)), compare symmetric, or compare S4. It takes "
     "whatever 'assume' does, and says which way the implication holds. A guess with only x free is local."},
    {"define", NULL, "CLASS", "a formula for a class, or a proof that there is none", GROUP_FRAMES,
     EFFECT_LOOKS, false, do_define,
     "For instance: define Euclidean, define irreflexive, or define forall x y (R(x,y) -> R(y,y)). It counts "
     "only the assumed frames. Where no formula of the basic language will do, it shows frames that prove "
     "so, and a formula with nominals, converses or [U] if it finds one. 'export' then writes the solution."},

    {"save", NULL, "FILE", "write the derivation as a script", GROUP_FILES, EFFECT_OUTSIDE, true,
     do_save, "The file is replaced all at once, or not at all."},
    {"load", NULL, "FILE", "read a derivation back", GROUP_FILES, EFFECT_OUTSIDE, false, do_load,
     "Every move is checked again. If one fails, nothing changes."},
    {"export", NULL, "FORMAT [FILE]", "write latex, html, coq, tptp, smtlib or dot", GROUP_FILES,
     EFFECT_OUTSIDE, false, do_export,
     "An unfinished derivation is finished as by 'auto' first. For dot, a FILE that ends in .svg, "
     ".png or .pdf is drawn by Graphviz; after counter, frame or compare it shows that frame."},

    {"help", "?", "[TOPIC]", "this list, a command, or 'syntax'", GROUP_SHELL, EFFECT_LOOKS, false,
     do_help, "For a rule it gives the schema and an example."},
    {"set", NULL, "[NAME VALUE]", "list or change the settings", GROUP_SHELL, EFFECT_LOOKS, false,
     do_set, "For instance: set timeout 60"},
    {"quit", "exit", "", "leave", GROUP_SHELL, EFFECT_LOOKS, false, do_quit, "Ctrl-D does the same."},
};
// clang-format on

const Command *commands(size_t *count) {
    *count = COUNT_OF(table);
    return table;
}
