/* The efforts, sizes and limits that could be otherwise. They trade time for reach, or for a
 * shorter answer, and none bears on soundness. What a format or a type fixes stays beside it. */
#ifndef SQEMA_BASE_TUNING_H
#define SQEMA_BASE_TUNING_H

/* A build for a smaller stack sets its own. */
#ifndef NESTING_LEVELS
#define NESTING_LEVELS 5000
#define NESTING_TEXT "5,000"
#endif

/* The budget of one piece of work. The manual gives these to users. */
enum {
    MAX_LINE_BYTES = 1 << 20,     /* a line of input */
    MAX_NESTING = NESTING_LEVELS, /* the depth of a formula */
    MAX_BRANCHES = 4096,          /* the branches of a derivation */
    MAX_SYMBOLS = 1000000,        /* the size of a formula, a system or a condition */
    MAX_WORK_BYTES = 512 << 20,   /* memory, with the SAT solver's */
};
static const double PROGRESS_QUIET_SECONDS = 0.5; /* before progress is first reported */

/* Memory and tables. */
enum {
    ARENA_CHUNK_BYTES = 256 << 10,       /* what an arena takes from malloc at once */
    ARENA_MOST_SPARE = 96,               /* rewound chunks that are kept for use again */
    BDD_FIRST_BUCKETS = 1 << 10,         /* a diagram's first hash table; a power of two */
    BDD_STEPS_PER_NODE = 8,              /* steps that cost as much as one node */
    FORMULA_FEW_ATOMS = 6,               /* atoms that are searched in order, not by halves */
    NORMAL_LARGEST_REDONE = 24,          /* a larger formula's normal form is remembered */
    GRAPH_USUAL_VARIABLES = 32,          /* variables that a new graph has room for */
    SATISFACTION_MOST_REMEMBERED = 4096, /* assignments to one quantifier's scope */
    EVALUATION_MOST_REMEMBERED = 2,      /* free variables of a remembered statement */
};

/* Reading. */
enum {
    LABEL_MOST_BYTES = 40,    /* of a label in brackets or in a cell */
    PROSE_FEWEST_LETTERS = 3, /* of a word that shows a cell to be prose */
    TITLE_FEWEST_LETTERS = 4, /* of a word that shows a line to be a title */
    QUOTE_MOST_BYTES = 40,    /* of the input that a message repeats */
    PHRASE_LONGEST_NAME = 32, /* a name that is sought elsewhere in the text */
    WORD_LONGEST_PREFIX = 64, /* letters that may be operators before a name */
    CLASS_MOST_PIECES = 32,   /* parts into which commas and "and" cut a class */
};

/* Small frames. Work is in operations on a bundle of frames. */
enum {
    MAX_TUPLES = 1 << 18,                 /* possible edges of one frame */
    USUAL_SEARCH = 8,                     /* worlds of a countermodel, where none need exist */
    COUNTERMODEL_MOST_LITERALS = 2000000, /* to encode a goal or a class on one size of frame */
    COUNTERMODEL_MOST_REFINEMENTS = 200,  /* frames of one size that an axiom rules out */
    SURVEY_WORLDS = 5,                    /* of the largest frames that a survey tries */
    SURVEY_MOST_SLOTS = 20,               /* possible edges, if every frame is tried */
    SURVEY_MOST_SAMPLES = 64,             /* random bundles of one size */
    SPECIMENS_MOST_SLOTS = 512,           /* possible edges of a specimen */
};
static const double SURVEY_EXHAUSTIVE_WORK = 1.2e9; /* to try every frame of one size */
static const double SURVEY_SAMPLE_WORK = 6e7;       /* to try a sample of them */
static const double SPECIMENS_MOST_WORK = 3e6;      /* to find which specimens are in a class */

/* The simplifier. Sizes are in symbols, and fuel in steps of its search for a contradiction. */
enum {
    CONTEXT_REMEMBERED_CASES = 64,      /* cases that are known to stay open */
    CONTEXT_DEEPEST = 12,               /* nested steps in a refutation */
    REDUCE_ROUNDS = 5,                  /* passes over one condition */
    REDUCE_TEXTBOOK_SIZE = 24,          /* a condition that gets every check */
    REDUCE_FUEL = 20000,                /* for any condition */
    REDUCE_FUEL_PER_SYMBOL = 150,       /* and this for each of its symbols */
    FIXED_POINT_LARGEST_UNROLLED = 150, /* a stage or a body that is worked on */
    FIXED_POINT_STAGES = 2,             /* stages that are tried for being the last */
    FIXED_POINT_LARGEST_UNFOLDED = 60,  /* one that gets first-order bounds */
    BOUNDS_LARGEST_COMPARED = 120,      /* a condition whose bounds may meet */
    TRIM_LARGEST = 48,                  /* a sentence whose quantified parts may go */
    COUNTING_FEWEST = 4,                /* variables in a bound on successors that is redone */
    COUNTING_MOST = 16,                 /* likewise */
    POWERS_FEW_WORLDS = 4,              /* variables up to which two steps are spelt out */
    FACTOR_SMALLEST = 9,                /* what is factored out; two guards stay repeated */
    FACTOR_MOST_PARTS = 32,             /* parts of a junction that is factored */
    PRESENT_MOST_ORDERED = 12,          /* variables of a block that are put in order */
    PRESENT_MOST_PAIRED = 12,           /* implications that are paired into equivalences */
};

/* Shortening a condition. Effort is in steps of the first-order prover. */
enum {
    SHORTEN_EFFORT = 4000000,           /* for one condition */
    SHORTEN_PROOF_COST = 4000,          /* what any attempt at a proof is charged */
    SHORTEN_OPERATIONS_PER_EFFORT = 16, /* operations on a bundle that count as one step */
    SHORTEN_LARGEST = 1500,             /* a condition that is edited */
    SHORTEN_MOST_WORLDS = 5,            /* of the frames that an edit is tried on */
};
static const double SHORTEN_MOST_WORK = 1e6; /* to try an edit on one bundle */

/* The first-order prover. Effort is in evaluations of a statement, each some tens of nanoseconds.
 */
enum {
    EFFORT_GLANCE = 60000,           /* for a proof that is asked for in passing */
    EFFORT_MODEST = 600000,          /* for one that an answer would gain by */
    CERTIFY_BRIEF_EFFORT = 300000,   /* for the proof that the shell tries by itself */
    CERTIFY_DIRECT_EFFORT = 1500000, /* for a proof without lemmas */
    CERTIFY_FULL_EFFORT = 40000000,  /* for one direction of a proof that is asked for */
    CERTIFY_MOST_BRANCHES = 16,      /* beyond which a proof always takes a lemma for each */
    INDUCTION_EFFORT = 16000000,     /* for the other half of a guess with a fixed point */
    INCLUSION_FIRST_EFFORT = 30000,  /* for an induction as a lemma; it grows fourfold */
    INCLUSION_USE_FACTOR = 8,        /* times as much, for the proof that uses those lemmas */
    INDUCTION_FIRST_EFFORT =
        15000,                  /* for each choice of principles; then four times that, and so on */
    INDUCTION_MOST_BOUND = 4,   /* worlds of which one induction speaks universally */
    TELL_EFFORT = 30000000,     /* to put one direction into steps */
    TELL_LEMMA_EFFORT = 30000,  /* to see whether an alternative can be ruled out */
    TELL_MOST_STEPS = 400,      /* of a direction that is told */
    GROUNDING_FACT_EFFORT = 40, /* what a new ground fact is charged */
    GROUNDING_ROUND_EFFORT = 400,   /* what a call of the SAT solver is charged */
    GROUNDING_MOST_PER_ROUND = 24,  /* new instances between two calls */
    GROUNDING_MOST_MINIMISED = 200, /* instances in a core that is minimised */
    GROUNDING_DEPTH_OF_DOUBT = 3,   /* from here on, doubtful instances go first */
    TABLEAU_LOOK_AHEAD = 6,         /* depth to which a case is tried before a split */
    TABLEAU_LONG_PROOF = 300,       /* steps from which other orders of cases are tried */
};

/* The search for a derivation. Sizes are in symbols, and effort is the modal prover's. */
enum {
    SOLVE_EFFORT = 60000,            /* for the extended rules on one system */
    SOLVE_FEW_EQUATIONS = 40,        /* with more, that effort shrinks in proportion */
    SOLVE_FEW_VARIABLES = 5,         /* up to here a failure is redone from its start */
    SOLVE_MOST_FAILURES = 3,         /* open ends after which a method is given up */
    SEARCH_FEW_VARIABLES = 8,        /* up to here every choice is weighed */
    SEARCH_PATIENCE = 12000,         /* equations visited after the first failure */
    SEARCH_PROBE_PATIENCE = 1500,    /* the same, when only probing */
    SEARCH_RESTARTS = 4,             /* new starts with another variable first */
    SEARCH_CAUTIOUS_BRANCHES = 512,  /* branches of a search that takes no risk */
    SEARCH_FEW_BRANCHES = 128,       /* up to here a split is preferred to a risky shift */
    PROSPECT_RISK = 20,              /* the cost, in moves, of one that may spoil an elimination */
    PROSPECT_LARGEST = 20000,        /* a larger formula is split without looking ahead */
    ISOLATE_LARGEST_COMPARED = 100,  /* a valuation that is searched for repeats */
    EXTEND_DEEPEST = 6,              /* tactics, one after another */
    EXTEND_MOST_NODES = 120,         /* systems that they are tried on */
    EXTEND_NODE_EFFORT = 20,         /* what each of those is charged */
    TIDY_LARGEST = 20000,            /* an equation that is tidied */
    TIDY_LARGEST_PRUNED = 400,       /* what the prover is asked about, part by part */
    TIDY_MOST_PREMISES = 24,         /* with more, pure equations are no premises */
    TIDY_LARGEST_COMBINATION = 1500, /* a Boolean combination that is minimised */
    TIDY_MOST_CLAUSES = 48,          /* clauses that a disjunction is multiplied into */
    SUBSTITUTE_MOST_TRIED = 8,       /* substitutions that are offered for a system */
    INSTANCES_MOST_VARIABLES = 4,    /* of a system whose instances are tried */
    INSTANCES_FEW_VARIABLES = 3,     /* up to here modal values are tried too */
    INSTANCES_FEW_RELATIONS = 2,     /* relations that give such values */
    PUT_MOST_VALUES = 3,             /* values that are tried for a variable in a class */
    EQUATE_LARGEST = 400,            /* a system in which a fixed point is sought */
    EQUATE_MOST_OTHERS = 2,          /* other variables that are made constant there */
    EQUATE_MOST_MOVES = 24,          /* fixed points that are tried */
    UPWARD_LARGEST = 600,            /* a system whose boxed variables are worked on */
    ADVICE_LARGEST_CHECKED = 200,    /* a goal on which a refusal's advice is tried out */
    PLAINER_EFFORT = 4000,           /* to put a goal more plainly */
    PLAINER_LARGEST = 600,           /* a goal for which that is tried */
    PLAINER_MOST_TRIED = 4,          /* substitutions that are tried for it */
};

/* The search for a witness. Effort is the SAT solver's, but the checker's is in nodes. */
enum {
    WITNESS_EFFORT = 1500000,         /* for a thorough search */
    WITNESS_BRIEF_EFFORT = 80000,     /* for a brief one */
    WITNESS_CHECK_EFFORT = 1000000,   /* to check the proposals of one size */
    WITNESS_POLISH_EFFORT = 3000000,  /* to check plainer forms of what was found */
    WITNESS_NODES_PER_EFFORT = 8,     /* the checker's nodes that count as one step */
    WITNESS_LARGEST_GOAL = 150,       /* in symbols */
    WITNESS_MOST_REJECTIONS = 6,      /* proposals of one size that the checker refuses */
    WITNESS_CALL_EFFORT = 10,         /* what a call of the solver is charged */
    WITNESS_THINNING_EFFORT = 20000,  /* to leave out idle edges */
    REASON_EFFORT = 200000,           /* to find why a witness works */
    REASON_CALL_EFFORT = 5,           /* what a call of the solver is charged there */
    REASON_CHECK_EFFORT = 3000000,    /* to check that reason */
    COLOURING_CHECK_EFFORT = 1000000, /* to check a valuation for all lengths */
    BRIDGE_MOST_FACTS = 600,          /* that are drawn from the premises of one finding */
    BRIDGE_LONGEST_OBVIOUS = 5,       /* steps to "here or next door" that go without saying */
};

/* The modal prover. */
enum {
    PROVER_PRECEDENTS = 8,         /* worlds that are remembered for each diamond */
    PROVER_PRECEDENTS_PER_USE = 8, /* no more are, once so many go unused for each that is used */
    CIRCUIT_CONFLICTS_PER_EFFORT = 8, /* conflicts that count as one step */
    CLUSTER_MOST_COUNTED = 16,        /* worlds of a cluster that a condition counts */
};

/* The shell and its pictures. */
enum {
    DEFAULT_TIMEOUT_SECONDS = 10, /* for a command or a formula */
    COMPLAINT_CONTEXT_BYTES = 48, /* of a long line, shown around an error */
    SUGGESTION_LONGEST_WORD = 16, /* a word for which a command is suggested */
    HISTORY_KEPT_LINES = 1000,    /* typed lines that last between sessions */
    FRAME_LARGEST_PREVIEWED = 40, /* a goal that is solved to name a missing edge */
    PICTURE_LARGEST_DRAWN = 160,  /* a condition that is drawn */
};
static const double EPROVER_SECONDS = 3;   /* for one call of the E prover */
static const double FRAME_MOST_WORK = 2e8; /* to try a condition on the user's frame */

/* From a class to a formula. */
enum {
    DEFINE_FIRST_WORLDS = 3,       /* of the frames of an obstruction, before a formula is sought */
    DEFINE_USUAL_WORLDS = 5,       /* before infinite frames, and a formula by guessing */
    DEFINE_MOST_WORLDS = 7,        /* and after that */
    DEFINE_MOST_LITERALS = 60000,  /* of the sentence on one such frame */
    DEFINE_SAT_EFFORT = 200000,    /* for the finite frames of all sizes */
    DEFINE_ROWS_EFFORT = 40000000, /* steps of evaluation, for the infinite frames */
    DEFINE_CHECK_EFFORT = 60000000,   /* and to check a construction */
    DEFINE_MOST_ROW_FRAMES = 1 << 17, /* of one shape */
    DEFINE_TRIAL_EFFORT = 150000000,  /* operations on a bundle, to test candidates */
    DEFINE_MOST_COST = 3000000,       /* of one candidate on one bundle */
    DEFINE_PROOF_EFFORT = 24000000,   /* to prove them */
    DEFINE_MOST_CASES = 64,           /* ways to fail, for Kracht's method */
    DEFINE_MOST_SIDES = 1500,         /* formulas from which implications are enumerated */
    DEFINE_LARGEST_ENUMERATED = 11,   /* symbols of such an implication */
};

#endif
