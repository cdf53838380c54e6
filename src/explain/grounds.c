#include "explain/grounds.h"

static const struct {
    const char *name, *words;
} claims[CLAIM_COUNT] = {
    [CLAIM_LOCAL] = {"local", "The local condition"},
    [CLAIM_GLOBAL] = {"global", "The global condition"},
    [CLAIM_NECESSARY] = {"necessary", "What every frame of the goal satisfies"},
    [CLAIM_NAMES] = {"names", "The name of the condition"},
    [CLAIM_CANONICAL] = {"canonical", "That the goal is canonical"},
    [CLAIM_VALID] = {"valid", "That it is valid in the class"},
    [CLAIM_NOT_VALID] = {"not-valid", "That it is not valid in the class"},
    [CLAIM_THEOREM] = {"theorem", "That it is a theorem"},
    [CLAIM_NO_THEOREM] = {"no-theorem", "That it is no theorem"},
    [CLAIM_ELEMENTARY] = {"elementary", "That a first-order condition exists"},
    [CLAIM_NO_LOCAL] = {"no-local", "That no local first-order condition exists"},
    [CLAIM_NO_GLOBAL] = {"no-global", "That no global first-order condition exists"},
};

const char *claim_name(Claim claim) {
    return claims[claim].name;
}

const char *grounds_name(GroundsKind kind) {
    static const char *const names[] = {[GROUNDS_NONE] = NULL,
                                        [GROUNDS_CHECKED] = "checked",
                                        [GROUNDS_CITED] = "cited",
                                        [GROUNDS_ELIMINATION] = "elimination",
                                        [GROUNDS_PROVER] = "prover"};
    return names[kind];
}

static const char *grounds_text(const Page *page, Grounds grounds) {
    static const char *const evidence[] = {[EVIDENCE_PROOF] = "proof",
                                           [EVIDENCE_DERIVATION] = "derivation",
                                           [EVIDENCE_COUNTERMODEL] = "countermodel",
                                           [EVIDENCE_WITNESS] = "witness",
                                           [EVIDENCE_CONSTRUCTION] = "construction"};
    switch (grounds.kind) {
    case GROUNDS_CHECKED:
        return format_string(page->arena, "a checked %s",
                             evidence[checked_evidence(grounds.checked)]);
    case GROUNDS_CITED: return format_string(page->arena, "a known result: %s", grounds.citation);
    case GROUNDS_ELIMINATION: return "the rules and the simplifier alone";
    default: return "sqema's provers alone";
    }
}

void show_claims(Page *page, const Answer *answer) {
    const char *label = "grounds";
    for (Claim claim = 0; claim < CLAIM_COUNT; claim++) {
        if (answer->claims[claim].kind) {
            page_note(page, label, "%s rests on %s.", claims[claim].words,
                      grounds_text(page, answer->claims[claim]));
            label = "";
        }
    }
}
