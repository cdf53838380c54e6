#include "explain/glossary.h"

#include "names/axioms.h"
#include "names/logics.h"
#include "names/properties.h"
#include "syntax/condition.h"
#include "syntax/formula.h"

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
    {"valid",
     "A formula is valid at a world of a frame if it is true there under every valuation, and "
     "valid on the frame if it is valid at every world. A valuation that makes it false "
     "refutes it."},
    {"valuation",
     "A valuation says at which worlds each variable is true. The least valuation of p makes "
     "it true only where the equations force it to be."},
    {"model",
     "A model is a frame with a valuation. A countermodel is one in which the goal is false at"
     " some world."},
    {"frame",
     "A frame is a set of worlds with a relation R, or several. Where Rxy holds there is an "
     "edge from x to y: x sees y, y is a successor of x, and x is a predecessor of y."},
    {"dead end", "A world is a dead end if it sees no world, and every □A is vacuously true there. "
                 "A derivation is in a dead end if an earlier "
                 "move has lost a goal that could be solved."},
    {"correspondence",
     "A formula corresponds to a condition if it is valid on exactly the frames that satisfy "
     "the condition."},
    {"first-order",
     "A first-order condition quantifies over worlds only: not over sets of worlds, as "
     "validity does, nor over paths of any length. With no free variable it is a sentence."},
    {"modality",
     "A modality is a box or a diamond. □A is true at a world if A is true at every world that"
     " it sees, and ◇A if A is true at some such world. Each relation has its own pair, as in "
     "[a] and <a>."},
    {"polyadic",
     "A polyadic modality takes several arguments: <f>(A, B) is true at x if R_f(x, y, z) for "
     "some y at which A is true and some z at which B is."},
    {"hybrid", "A hybrid formula is a modal formula that may contain nominals."},
    {"variable",
     "A propositional variable, such as p or q, stands for any set of worlds. An atom is a "
     "variable or a nominal, and the constants are ⊤ and ⊥."},
    {"conjunct",
     "A and B are the conjuncts of the conjunction A ∧ B, and the disjuncts of the disjunction"
     " A ∨ B."},
    {"subformula",
     "A subformula is a part of a formula that is a formula itself. It is Boolean if it has no"
     " modality."},
    {"negated",
     "A derivation starts from the negation of the goal, with ¬ pushed inwards until it stands"
     " only before atoms. That is negation normal form."},
    {"equation",
     "An equation α → β says that β is true at every world at which α is. A system is a list "
     "of equations, all of which are to hold."},
    {"branch",
     "A branch is one system of equations. The goal fails at a world exactly when some branch "
     "is satisfiable there: some valuation, and some choice of worlds for the other nominals, "
     "make its equations true."},
    {"derivation",
     "A derivation is the list of moves, each the use of one rule, that leads from the negated"
     " goal towards equations without variables."},
    {"core",
     "The core rules are those of the SQEMA algorithm of Conradie, Goranko and Vakarelov. The "
     "extended rules go further, and most rest on the decision procedure."},
    {"polarity",
     "An occurrence of p in an equation is positive if it is p on the right or ¬p on the left,"
     " and negative if it is ¬p on the right or p on the left. Its polarity, or sign, is which"
     " of the two it is."},
    {"isolated",
     "A variable p is isolated when each positive occurrence stands alone on the right of an "
     "equation α → p, with no p in α. Ackermann's rule can then eliminate it."},
    {"obstacle",
     "An obstacle keeps an occurrence from being isolated. It is a diamond that would need "
     "many witnesses, a disjunction with the variable on both sides, or a cycle: a least "
     "valuation that depends on itself. With every variable blocked, the elimination is stuck."},
    {"monotone", "A formula is monotone in p if it stays true when p is made true at more worlds."},
    {"instance",
     "An instance of a formula is the result of a substitution: of putting formulas for its "
     "variables. A schema stands for all its instances."},
    {"fresh",
     "A fresh nominal or variable is one that occurs neither in the goal nor in the branch."},
    {"auxiliary",
     "The auxiliary rule, 'simplify', removes complementary parts as in A ∨ ¬A, repeated ones "
     "as in A ∨ A, and absorbed ones as in A ∨ (A ∧ B)."},
    {"regular",
     "A regular formula is like an inductive one, but a head may depend on itself, as in Löb's"
     " axiom. The rule 'fix' always succeeds on one, and its condition may need a fixed point."},
    {"fixed point",
     "[lfp X(y). φ](x) says that x is in the least set X that holds every y of which φ is "
     "true. In a formula that set is written μX φ, and the greatest set that φ leaves "
     "unchanged is gfp or νX φ. Both exist if φ is monotone in X, by the theorem of Knaster "
     "and Tarski."},
    {"reduction principle",
     "A reduction principle is Mp → Np, where M and N are strings of boxes and diamonds. Van "
     "Benthem classified those that have a local first-order condition."},
    {"normal logic",
     "A normal logic contains the tautologies and □(p → q) → (□p → □q), and is closed under "
     "modus ponens, substitution and putting □ before a theorem. The least one is K."},
    {"complete",
     "A logic is complete if every formula that is valid on all its frames is a theorem of it,"
     " that is, can be derived from its axioms."},
    {"cube",
     "The modal cube consists of the fifteen logics that the axioms D, T, B, 4 and 5 make of "
     "K."},
    {"decision procedure",
     "A decision procedure settles every question of some kind. sqema has one for validity in "
     "the logics of the modal cube. A question for which there can be none is undecidable."},
    {"class",
     "A class of frames is what 'assume' names. The class of a goal is its syntactic kind: "
     "Sahlqvist, inductive or regular."},
    {"preorder",
     "A preorder is a reflexive and transitive relation. A partial order is an antisymmetric "
     "one: no two worlds see each other."},
    {"cluster", "A cluster is a largest set of worlds that all see each other."},
    {"cofinal", "A set of worlds is cofinal if every world in question sees one of them."},
    {"path",
     "A path is a row of worlds, each of which sees the next. It is strictly ascending if no "
     "world on it sees an earlier one. The frames of a witness repeat a few worlds along a "
     "path, with an index that stops at n."},
    {"ring",
     "The frames of a witness repeat a few worlds with the indices 1 to n. They form a ring if"
     " after n comes 1 again, and the ring is odd or even as n is."},
    {"hub",
     "In the frames of a witness, the worlds without an index, such as x, form the hub. Those "
     "with one index k, such as a_k and b_k, form a cell, which is repeated along a ring or a "
     "path."},
    {"compactness",
     "The compactness theorem says that first-order sentences have a model if each finite set "
     "of them does. So a first-order condition that allows arbitrarily long finite paths "
     "allows an infinite one."},
    {"Hanf",
     "By Hanf's theorem, where each world has boundedly many neighbours, a first-order "
     "sentence can only count, up to some limit, the kinds of neighbourhood of some fixed "
     "radius. So it cannot tell how long a long ring is. The few worlds without an index are "
     "set aside first."},
    {"Löwenheim",
     "By the Löwenheim–Skolem theorem, every infinite frame has a countable part that "
     "satisfies the same first-order sentences. So a formula has no first-order condition if it is "
     "valid on an uncountable frame, but not on such a part."},
    {"Chagrova",
     "Chagrova proved that no algorithm can decide whether a modal formula has a first-order "
     "condition. So every method fails on some that have one."},
    {"choice",
     "The axiom of choice says that one member can be picked from each of any non-empty sets "
     "at once. Some valuations on infinite frames need it. It gives Zorn's lemma: if a family of "
     "sets has the union of each of its chains, one of them is maximal, that is, lies within no "
     "other."},
    {"induction",
     "An argument by induction shows that something passes from each world to the next, and so"
     " holds all along a finite path."},
    {"intuitionistic",
     "Intuitionistic logic lacks the classical law p ∨ ¬p. Its models are partial orders in which "
     "a "
     "variable, once true, stays true. Putting □ before each variable, negation and "
     "implication translates it into S4."},
    {"forced", "In an intuitionistic model, a formula is forced at a world if it is true there and "
               "so at all later "
               "worlds. A → B is forced if each later world that forces A forces B, and ¬A if none "
               "forces A."},
    {"intermediate", "An intermediate logic lies between intuitionistic and classical logic. KC "
                     "adds ¬p ∨ ¬¬p, and LC "
                     "adds (p → q) ∨ (q → p). After 'intuitionistic', 'assume' and 'compare' take "
                     "such a name or formula."},
    {"definable", "A formula defines a class of frames if it is valid on exactly those. A "
                  "construction that keeps "
                  "validity, but leaves the class, shows that no set of formulas does."},
    {"Kracht", "Kracht's method reads a formula off a first-order sentence. It describes the "
               "worlds at which the "
               "sentence would fail, with a variable for each set that it needs to name."},
    {"disjoint union", "The disjoint union of two frames puts them side by side, with no edge "
                       "between them. What is valid on both is valid on it."},
    {"generated subframe", "A generated subframe is a part of a frame out of which no edge leads. "
                           "What is valid on the frame is valid on it."},
    {"bounded morphism",
     "A bounded morphism, or p-morphism, maps one frame to another so that the successors of a "
     "world go "
     "to exactly the successors of its image. What is valid on a frame is valid on its image."},
    {"ultrafilter extension", "The ultrafilter extension of a frame adds its limits as worlds: the "
                              "ultrafilters, which are the "
                              "consistent ways to call each set of worlds large or small. What is "
                              "valid on it is valid on the frame."},
    {"provability",
     "In the logic of provability, GL, □A says that A can be proved in arithmetic. Its axiom "
     "is Löb's."},
    {"grounds",
     "The grounds of a claim are what it rests on: a checked proof, a cited theorem, or sqema's "
     "own rules, simplifier and provers. 'check' lists them. The simplifier shortens a condition, "
     "and a prover searches for a proof."},
    {"Coq",
     "Coq, also called Rocq, is a program that checks proofs. 'export coq' writes one for it."},
    {"TPTP", "TPTP and SMT-LIB are the input languages of automatic provers, such as E and Z3. "
             "'export' writes both."},
};

/* Other words that an entry, or the name of a property, explains. */
static const struct {
    const char *word, *others;
} forms[] = {
    {"valid", "validity,refute,refuted"},
    {"valuation", "least valuation"},
    {"dead end", "vacuous,vacuously"},
    {"intuitionistic", "classical,translation,Gödel"},
    {"model", "countermodel"},
    {"frame", "world,edge,see,seen,successor,predecessor,relation,related"},
    {"correspondence", "correspond,condition"},
    {"first-order", "sentence,first order"},
    {"modality", "modal,modalities,diamond,operator,boxed,boxes"},
    {"variable", "atom,constant,propositional"},
    {"conjunct", "conjunction,disjunct,disjunction"},
    {"subformula", "Boolean"},
    {"negated", "negation,normal form"},
    {"equation", "system"},
    {"branch", "branches,satisfiable"},
    {"derivation", "move"},
    {"core", "extended,SQEMA,Conradie,Goranko,Vakarelov"},
    {"polarity", "positive,negative,positively,negatively,occurrence,sign"},
    {"isolated", "isolate,eliminated,elimination"},
    {"obstacle", "cycle,stuck,blocked"},
    {"monotone", "monotonicity"},
    {"instance", "substitution,schema"},
    {"auxiliary", "absorbed,complementary"},
    {"fixed point", "lfp,gfp,mu,nu,fixpoint,least fixed point,Knaster,Tarski"},
    {"reduction principle", "reduction,principle,Benthem,van Benthem,classification"},
    {"normal logic", "normal,logic,axiom"},
    {"complete", "incomplete,theorem"},
    {"cube", "modal cube"},
    {"decision procedure", "decision,procedure,undecidable"},
    {"class", "classes,syntactic"},
    {"preorder", "partial,partial order"},
    {"path", "ascending,indices,index"},
    {"Löwenheim", "Loewenheim,Lowenheim,Skolem"},
    {"choice", "axiom of choice,Zorn,Zorn's lemma,maximal"},
    {"forced", "force,forces,forcing,persist"},
    {"intermediate", "KC,LC,KP"},
    {"definable", "defines,definability,construction"},
    {"disjoint union", "disjoint,union"},
    {"generated subframe", "generated,subframe"},
    {"bounded morphism", "bounded,morphism,morphic,p-morphism,image,bounded morphic image"},
    {"ultrafilter extension", "ultrafilter,extension"},
    {"grounds", "simplifier,prover,provers"},
    {"hub", "cell,cells"},
    {"Coq", "Rocq"},
    {"TPTP", "smtlib,SMT-LIB"},
    {"canonical", "canonicity"},
    {"witness", "witnesses"},
    {"converse", "conversely"},
    {"reflexive", "reflexivity"},
    {"transitive", "transitivity"},
    {"symmetric", "symmetry"},
    {"confluent", "confluence,Church,Rosser,Church-Rosser"},
    {"dense", "density"},
    {"well-founded", "founded"},
    {"partially functional", "partially"},
};

const GlossaryEntry *glossary_entry(size_t index) {
    return index < COUNT_OF(entries) ? &entries[index] : NULL;
}

static const char *head_word(Arena *arena, const char *term) {
    for (size_t n = 0; n < COUNT_OF(forms); n++) {
        const char *other = forms[n].others;
        while (*other) {
            const size_t length = strcspn(other, ",");
            if (same_word(arena_string(arena, other, length), term)) {
                return forms[n].word;
            }
            other += length + (other[length] == ',');
        }
    }
    return term;
}

static const char *property_meaning(const Page *page, const char *name) {
    Store *store = page->store;
    size_t count = 0;
    const Property *all = properties(&count);
    for (size_t n = 0; n < count; n++) {
        if (same_word(all[n].name, name)) {
            const Condition *sentence = condition_with_relation(
                page->arena, condition_read(store, all[n].sentence).condition,
                symbol_new(store, SORT_RELATION, "1"), symbol_new(store, SORT_RELATION, ""));
            return format_string(page->arena, "The property '%s' says of a frame that %s.",
                                 all[n].name,
                                 page_condition(page, condition_from_x(page->arena, sentence)));
        }
    }
    return NULL;
}

static const char *axiom_text(const Page *page, const char *formula) {
    return page_formula(page, formula_read(page->store, formula, (ReadOptions){0}).formula);
}

static const char *name_meaning(const Page *page, const char *name) {
    const Axiom *axiom = axiom_named(name);
    Strings axioms = {0};
    const bool is_logic = logic_axioms(page->arena, name, &axioms);
    if (axiom && (!is_logic || (axioms.count <= 1 && same_word(axiom->name, name)))) {
        return format_string(page->arena, "The axiom %s is %s. Try: example %s", axiom->name,
                             axiom_text(page, axiom->formula), axiom->name);
    }
    if (!is_logic || !axioms.count) {
        return NULL;
    }
    Text list = text_new(page->arena);
    for (size_t n = 0; n < axioms.count; n++) {
        text_format(&list, "%s%s", list_separator(n, axioms.count),
                    axiom_text(page, axioms.items[n]));
    }
    return format_string(page->arena, "%s is the least normal logic that contains %s.", name,
                         text_string(&list));
}

static const char *meaning_as_written(const Page *page, const char *term) {
    const char *word = head_word(page->arena, term);
    for (size_t n = 0; n < COUNT_OF(entries); n++) {
        if (same_word(entries[n].word, word)) {
            return entries[n].meaning;
        }
    }
    return property_meaning(page, word);
}

const char *glossary_meaning(const Page *page, const char *term) {
    const char *meaning = meaning_as_written(page, term);
    const size_t length = strlen(term);
    if (!meaning && length > 1 && term[length - 1] == 's') {
        meaning = meaning_as_written(page, arena_string(page->arena, term, length - 1));
    }
    return meaning;
}

/* "Löb's axiom" is looked up as "Löb". */
const char *glossary_explain(const Page *page, const char *term) {
    const char *bare = arena_string(page->arena, term, strcspn(term, "'"));
    const char *meaning = glossary_meaning(page, bare);
    return meaning ? meaning : name_meaning(page, bare);
}
