#include "explain/rulebook.h"

static const RuleText texts[RULE_COUNT] = {
    [RULE_AND] = {"∧-rule", "α → β₁ ∧ … ∧ βₙ", "α → β₁, …, α → βₙ", NULL,
                  "gives each conjunct an equation of its own", "Most derivations start with it.",
                  "goal []p -> p\nand 1"},
    [RULE_OR] = {"left-shift ∨-rule", "α → γ ∨ δ", "α ∧ ¬γ → δ", NULL,
                 "moves the other disjuncts to the left, negated",
                 "K says what stays on the right: a position (the last, if left out), or a "
                 "variable, for the disjuncts that contain it.",
                 "goal [](p -> q) -> []q\nand 1\nbox 1\nor 1"},
    [RULE_BOX] = {"□-rule", "α → □δ", "◇⁻¹α → δ", NULL,
                  "moves the box to the left, where it is a converse diamond",
                  "If δ holds at every successor of an α-world, it holds at every world with an "
                  "α-predecessor. It works for any box; K picks the argument of a polyadic one.",
                  "goal []p -> p\nand 1\nbox 1"},
    [RULE_DIA] = {"◇-rule", "j → ◇γ", "j → ◇k, k → γ", "j is a nominal and k is fresh",
                  "gives the diamond's witness a name",
                  "The left side must be one named world: each of many worlds would need a witness "
                  "of its own. A polyadic diamond gets one nominal for each argument.",
                  "goal <>p -> []p\nand 1\ndia 1"},
    [RULE_UNOR] =
        {"right-shift ∨-rule", "α ∧ γ → δ", "α → ¬γ ∨ δ", NULL,
         "moves a conjunct to the right, negated",
         "It takes back the left-shift ∨-rule. K picks the conjunct (the last, if left out).",
         "goal [](p -> q) -> []q\nand 1\nbox 1\nor 1\nunor 1"},
    [RULE_UNBOX] =
        {"right-shift □-rule", "◇⁻¹α → δ", "α → □δ", NULL,
         "moves the diamond to the right, where it is a box",
         "It takes back the □-rule, and works for any diamond. K picks the argument of a "
         "polyadic one that stays on the left.",
         "goal []p -> p\nand 1\nbox 1\nunbox 1"},
    [RULE_ACKERMANN] = {"Ackermann rule", "α₁ → p, …, αₙ → p, β(p)", "β(α₁ ∨ … ∨ αₙ)",
                        "no α contains p, and the other equations β are negative in p",
                        "replaces the variable by its least valuation",
                        "The equations α → p say where p must be true, and the others only want it "
                        "false, so the least valuation is the best one. An occurrence on the left "
                        "of an arrow counts with the opposite sign.",
                        "goal []p -> p\nand 1\nbox 1\nackermann p"},
    [RULE_SWITCH] = {"polarity switch", "β(p)", "β(¬p)", NULL,
                     "exchanges the variable with its negation",
                     "Use it when only the negative occurrences of a variable can be isolated. It "
                     "changes the current branch alone.",
                     "goal []<>p -> <>p\nand 1\nswitch p"},
    [RULE_TRIVIAL] = {"rule for one polarity", "β(p)", "β(⊤) or β(⊥)",
                      "the branch is positive in p (⊤) or negative in p (⊥)",
                      "replaces the variable by the constant that suits every occurrence",
                      "A variable that only helps by being true may as well be true everywhere.",
                      "goal []p\ntrivial p"},
    [RULE_SIMPLIFY] = {"auxiliary rule", "γ ∨ ¬γ,  γ ∨ γ,  γ ∨ (γ ∧ δ)", "⊤,  γ,  γ",
                       "and likewise for ∧", "removes complementary, repeated and absorbed parts",
                       "It also drops repeated equations and those whose left side plainly implies "
                       "the right. Without N it works on the whole branch.",
                       "goal []((<>~p | []p) & q) -> q\nsimplify"},
    [RULE_SPLIT] = {"splitting rule", "j → α ∨ β", "a branch j → α and a branch j → β",
                    "j is a nominal", "makes a branch for each disjunct",
                    "A goal starts split already, unless that makes more than 16 branches.",
                    "goal p -> <>(p & q)\nand 1\nack p\nbox 1\nor 1\nunor 1 1\nsplit 1"},
    [RULE_BRANCH] = {"choice of branch", "branch M is current", "branch N is current", NULL,
                     "turns to another branch",
                     "Rules work on the current branch. Without N, it lists the branches.",
                     "goal []p <-> p\nbranch 2"},
    [RULE_REWRITE] = {"rewriting rule", "α → β", "γ → δ",
                      "each follows from the other and the rest of the branch",
                      "replaces the equation by an equivalent one",
                      "The equivalence must be proved, for the least normal logic or for the "
                      "frames that are assumed.",
                      "goal []p & []q -> p\nrewrite 1 i -> [](p & q) & ~p"},
    [RULE_JOIN] = {"joining rule", "α → β, α → γ", "α → β ∧ γ", NULL, "makes one equation of two",
                   "It takes back the ∧-rule, to prepare a rewrite.",
                   "goal []p -> p\nand 1\njoin 1 2"},
    [RULE_MONOTONE] =
        {"monotone Ackermann rule", "α₁ → p, …, αₙ → p, β(p)", "β(α₁ ∨ … ∨ αₙ)",
         "no α contains p, and β(p) implies β(p ∧ r) for a fresh r",
         "uses the least valuation, since the rest stays true as the variable shrinks",
         "Ackermann's argument needs only that the other equations survive making p "
         "smaller, whatever their signs say.",
         "goal p -> <>([]p | <>p & <>~p)\nand 1\nmonotone p"},
    [RULE_CASES] =
        {"rule of two cases", "β(p)", "a branch β(⊤) and a branch β(⊥)",
         "β(p) implies that one of them holds",
         "tries ⊤ and ⊥ for the variable, since one of them does as well as any valuation",
         "The implication must be proved by the decision procedure.",
         "goal [][][]<>p -> []<>[]<>p\ncases p"},
    [RULE_INSTANCES] =
        {"rule of instances", "j → β(p, q, …)", "j → β(⊤, ⊤, …) ∨ β(⊤, ⊥, …) ∨ …",
         "the branch implies the new equation",
         "tries constants for all the variables at once, since some choice does as well as any "
         "valuation",
         "A FORMULA without variables adds itself and its negation to the values that are tried. "
         "Every equation with a variable must be about the same named world.",
         "goal <>[]<>([]~p <-> []q)\ninstances"},
    [RULE_NAME] = {"naming rule", "β(θ)", "β(r), r → θ",
                   "r is fresh, and replaces the positive occurrences of θ",
                   "gives a subformula a variable of its own",
                   "It is Ackermann's rule backwards. Naming a part that is caught under □◇ frees "
                   "the variables in it.",
                   "goal <>[](p | q) & <>[](p | ~q) & <>[](~p | q) -> <>[](p & q)\nname ~p | ~q"},
    [RULE_SUBSTITUTE] = {"substitution rule", "β(p)", "β(p ↔ θ)", "p is not in θ",
                         "changes variables, so that an equivalence becomes a plain variable",
                         "Like the polarity switch, which is the case θ = ⊥, it undoes itself.",
                         "goal [](p <-> q) -> [][](p <-> q)\nsubstitute p q"},
    [RULE_MERGE] = {"merging rule", "branches i → α₁, …, i → αₙ", "one branch i → α₁ ∨ … ∨ αₙ",
                    "every equation has the current world on its left",
                    "makes one branch of all, so that a rewrite can see them together",
                    "It takes back the splitting that a goal starts with.",
                    "goal []p <-> p\nmerge"},
    [RULE_FIX] =
        {"fixed-point rule", "α(p) → p, β(p)", "β(μX α(X))",
         "α is positive in p, and the other equations β are negative in p",
         "replaces the variable by a least fixed point",
         "The least valuation depends on itself, but it exists. The answer may then not be "
         "first-order, and nothing is claimed about canonicity.",
         "goal []([]p -> p) -> []p\nand 1\nbox 1\nor 1\nfix p"},
    [RULE_PUT] = {"rule of one instance", "β(p)", "β(θ)", "the branch implies β(θ)",
                  "puts a formula for the variable, since it does as well as any valuation",
                  "It is the classical method of substitution. Try the left side of an equation, "
                  "or its negation. What is assumed may help to prove the implication.",
                  "assume transitive\ngoal []<>[]p -> <>[]<>[]<>p\nput p true"},
    [RULE_COFINAL] = {"cofinal rule", "α → ◇p, β → ◇¬p", "α → ◇⊤, β → ◇⊤, α ∧ β → ◇≠⊤",
                      "R is transitive, and α and β pass on to successors",
                      "removes the variable, since worlds that all have another successor fall "
                      "into two halves that each of them sees",
                      "A world that sees both p and ¬p sees something other than itself, which ◇≠⊤ "
                      "says. The converse needs the axiom of choice. The right sides may be any "
                      "formulas that a world inherits from a successor, in several variables too.",
                      "assume transitive\ngoal []<>p -> <>[]p\nand 1\nbox 1\nbox 2\ncofinal p"},
    [RULE_CLUSTERS] =
        {"rule of clusters", "j → β(p, q, …)",
         "a branch for each least shape of frame in which β can hold", "R is Euclidean",
         "removes every variable, since only the number of worlds matters",
         "A world of a Euclidean frame is a dead end, or sees part of one cluster. If β can hold "
         "there, it can hold wherever more is seen or the cluster is larger.",
         "assume S5\ngoal []<>p -> <>[]p\nclusters"},
};

const RuleText *rule_text(Rule rule) {
    return &texts[rule];
}
