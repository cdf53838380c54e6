#include "explain/glossary.h"

#include "base/arena.h"

static const GlossaryEntry entries[] = {
    {"canonical",
     "A formula is canonical if it is valid on the canonical frame of every normal logic that "
     "contains it. Its logic is then complete for the frames that its condition defines. Success "
     "with the core rules proves this; where sqema does not say it, it claims nothing."},
    {"converse",
     "A converse modality looks back along the arrows: ◇⁻¹A holds at a world when A holds at some "
     "world that sees it, and □⁻¹A when A holds at all of those. Type them as <^> and [^]."},
    {"global", "A global condition is a sentence that holds of exactly the frames on which the "
               "goal is valid at every world. It may exist although no local one does."},
    {"head",
     "In a formula such as □(A → □(B → p)), with A and B positive, the head is the last variable, "
     "p. The formula forces it true somewhere, and where depends on the variables of A and B."},
    {"inductive", "An inductive formula is like a Sahlqvist formula, but its boxed parts may have "
                  "conditions, as in □(◇p → □q), provided that no head depends on itself. The core "
                  "rules always succeed on one."},
    {"local", "A local condition speaks of one world, x. It holds exactly when the goal is true at "
              "x under every valuation. Said of every x, it is a global condition."},
    {"nominal", "A nominal, such as i, j or k, is true at exactly one world, and so names it. i is "
                "the world at which the goal is supposed to fail, and becomes x in the condition."},
    {"PL", "In a derivation, PL marks a step of propositional logic: the line is a tautological "
           "consequence of the lines cited, or a tautology if it cites none. ◇ is short for ¬□¬, "
           "and negations are moved in or out without a line."},
    {"RK",
     "The rule RK leads from A₁ ∧ … ∧ Aₙ → B to □A₁ ∧ … ∧ □Aₙ → □B. With n = 0 it is "
     "necessitation. "
     "Otherwise write the premise as A₁ → (… → (Aₙ → B)), necessitate it, and use the axiom K, "
     "□(p → q) → (□p → □q), n times to move the □ past each →. By contraposition it also leads "
     "from "
     "A ∧ B → C to □A ∧ ◇B → ◇C, and from A → B ∨ C to ◇A → ◇B ∨ ◇C."},
    {"dual", "The dual form of an axiom is its contrapositive, with the negation of each variable "
             "for that variable: p → ◇p is the dual form of □p → p."},
    {"forcing",
     "In a Kripke model of intuitionistic logic, a world forces A → B if every world at or "
     "above it that forces A forces B, and it forces ¬A if none of those forces A. "
     "What a world forces stays forced above it."},
    {"pure",
     "A formula or an equation is pure if it has no propositional variables, though it may have "
     "nominals. It then speaks of the frame alone, and translates into first-order logic."},
    {"Sahlqvist",
     "The typical Sahlqvist formula is A → B, where B is positive, and A is built by ∧, ∨ and ◇ "
     "from negative formulas and boxed variables such as □□p. Each has a first-order condition and "
     "is canonical, and the core rules always succeed on one."},
    {"witness", "A witness for ◇A is a successor at which A holds. In 'why', a witness against a "
                "condition is a pair of families of frames that no first-order formula tells "
                "apart, with the goal valid on one and not on the other."},
};

const GlossaryEntry *glossary_entry(size_t index) {
    return index < COUNT_OF(entries) ? &entries[index] : NULL;
}
