#include "names/properties.h"

#include "base/arena.h"

// clang-format off
static const Property table[] = {
    {"reflexive", NULL, "∀x R₁xx"},
    {"serial", NULL, "∀x ∃y R₁xy"},
    {"symmetric", NULL, "∀xy (R₁xy → R₁yx)"},
    {"transitive", NULL, "∀xyz (R₁xy ∧ R₁yz → R₁xz)"},
    {"Euclidean", NULL, "∀xyz (R₁xy ∧ R₁xz → R₁yz)"},
    {"dense", NULL, "∀xy (R₁xy → ∃z (R₁xz ∧ R₁zy))"},
    {"confluent", "Church–Rosser", "∀xyz (R₁xy ∧ R₁xz → ∃u (R₁yu ∧ R₁zu))"},
    {"weakly confluent", NULL, "∀xyz (R₁xy ∧ R₁xz → y = z ∨ ∃u (R₁yu ∧ R₁zu))"},
    {"partially functional", "at most one successor", "∀xyz (R₁xy ∧ R₁xz → y = z)"},
    {"functional", "exactly one successor", "∀x ∃y R₁xy ∧ ∀xyz (R₁xy ∧ R₁xz → y = z)"},
    {"weakly connected", "no branching forwards", "∀xyz (R₁xy ∧ R₁xz → R₁yz ∨ y = z ∨ R₁zy)"},
    {"connected", "any two successors are related", "∀xyz (R₁xy ∧ R₁xz → R₁yz ∨ R₁zy)"},
    {"shift reflexive", NULL, "∀xy (R₁xy → R₁yy)"},
    {"shift symmetric", NULL, "∀xyz (R₁xy ∧ R₁yz → R₁zy)"},
    {"weakly transitive", NULL, "∀xyz (R₁xy ∧ R₁yz → x = z ∨ R₁xz)"},
    {"coreflexive", "a world sees at most itself", "∀xy (R₁xy → x = y)"},
    {"the identity", NULL, "∀x R₁xx ∧ ∀xy (R₁xy → x = y)"},
    {"empty", "every world is a dead end", "∀xy ¬R₁xy"},
    {"universal", "every world sees every world", "∀xy R₁xy"},
    {"irreflexive", NULL, "∀x ¬R₁xx"},
    {"asymmetric", NULL, "∀xy (R₁xy → ¬R₁yx)"},
    {"antisymmetric", NULL, "∀xy (R₁xy ∧ R₁yx → x = y)"},
    {"intransitive", NULL, "∀xyz (R₁xy ∧ R₁yz → ¬R₁xz)"},
    {"trichotomous", NULL, "∀xy (R₁xy ∨ x = y ∨ R₁yx)"},
    {"total", NULL, "∀xy (R₁xy ∨ R₁yx)"},
    {"directed", NULL, "∀xy ∃z (R₁xz ∧ R₁yz)"},
    {"at most two successors", NULL, "∀xyzu (R₁xy ∧ R₁xz ∧ R₁xu → y = z ∨ y = u ∨ z = u)"},
    {"no path of two steps", NULL, "∀xyz (R₁xy → ¬R₁yz)"},
    {"McKinsey's condition", "every world sees one that sees at most itself",
     "∀x ∃y (R₁xy ∧ ∀z (R₁yz → y = z))"},
    {"surjective", "every world has a predecessor", "∀x ∃y R₁yx"},
    {"injective", "at most one predecessor", "∀xyz (R₁yx ∧ R₁zx → y = z)"},
    {"Euclidean backwards", NULL, "∀xyz (R₁yx ∧ R₁zx → R₁yz)"},
    {"confluent backwards", NULL, "∀xyz (R₁yx ∧ R₁zx → ∃u (R₁uy ∧ R₁uz))"},
    {"weakly connected backwards", "no branching backwards",
     "∀xyz (R₁yx ∧ R₁zx → R₁yz ∨ y = z ∨ R₁zy)"},
    {"conversely well-founded", NULL, "∀x [lfp X(y). ∀z (R₁yz → X(z))](x)"},
    {"conversely weakly well-founded", "no infinite path of steps to other worlds", "∀x [lfp X(y). ∀z (R₁yz ∧ y ≠ z → X(z))](x)"},
    {"well-founded", NULL, "∀x [lfp X(y). ∀z (R₁zy → X(z))](x)"},
    {"strongly connected", "a path leads from every world to every other", "∀xy R_1*(x,y)"},

    {"# is included in $", NULL, "∀xy (R₁xy → R₂xy)"},
    {"# equals $", NULL, "∀xy (R₁xy ↔ R₂xy)"},
    {"# is included in the converse of $", NULL, "∀xy (R₁xy → R₂yx)"},
    {"# is the converse of $", NULL, "∀xy (R₁xy ↔ R₂yx)"},
    {"# and $ commute", NULL, "∀xy (∃z (R₁xz ∧ R₂zy) ↔ ∃z (R₂xz ∧ R₁zy))"},
    {"# then $ is included in $ then #", "they commute one way",
     "∀xyz (R₁xy ∧ R₂yz → ∃u (R₂xu ∧ R₁uz))"},
    {"# and $ are confluent", "Church–Rosser", "∀xyz (R₁xy ∧ R₂xz → ∃u (R₂yu ∧ R₁zu))"},
    {"$ is transitive over #", NULL, "∀xyz (R₁xy ∧ R₂yz → R₂xz)"},
    {"$ is closed under #", NULL, "∀xyz (R₂xy ∧ R₁yz → R₂xz)"},
    {"$ is Euclidean over #", NULL, "∀xyz (R₁xy ∧ R₂xz → R₂yz)"},
    {"# and $ have a common successor", NULL, "∀x ∃y (R₁xy ∧ R₂xy)"},
    {"each $-successor is at the end of an #-path through $-successors", NULL,
     "∀xy (R₂xy → [lfp X(z). x = z ∨ ∃u (R₂xu ∧ R₁uz ∧ X(u))](y))"},
    /* By induction, either of the middle clauses puts every R₁-path into R₂. */
    {"$ is the reflexive and transitive closure of #", NULL,
     "∀x R₂xx ∧ ∀xyz (R₁xy ∧ R₂yz → R₂xz) ∧ "
     "∀xy (R₂xy → [lfp X(z). x = z ∨ ∃u (R₂xu ∧ R₁uz ∧ X(u))](y))"},
    {"$ is the reflexive and transitive closure of #", NULL,
     "∀x R₂xx ∧ ∀xyz (R₂xy ∧ R₁yz → R₂xz) ∧ "
     "∀xy (R₂xy → [lfp X(z). x = z ∨ ∃u (R₂xu ∧ R₁uz ∧ X(u))](y))"},
};
// clang-format on

const Property *properties(size_t *count) {
    *count = COUNT_OF(table);
    return table;
}
