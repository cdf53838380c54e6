#include "explain/citation.h"

#include "base/utf8.h"

/* Not a loop, which a reader would not think of unless it is cited. */
static bool is_plain_edge(Fact fact) {
    const Statement *edge = fact.statement;
    return fact.truth && edge->kind == S_RELATED &&
           (edge->arity != 2 || edge->terms[0] != edge->terms[1]);
}

/* An edge that only guards a quantifier goes without saying. */
Citation citation_of(const Narration *work, const ToldStep *step) {
    bool quantifies =
        step->claim.statement->formula && formula_is_modal(step->claim.statement->formula);
    for (size_t n = 0; n < step->uses.count; n++) {
        const Premise *premise = narration_premise(work, step->uses.items[n]);
        const Statement *used = step->uses.items[n].statement;
        const bool universal = used->binds || (used->formula && formula_is_modal(used->formula));
        quantifies |= premise ? premise->name != NULL : universal;
    }
    const bool is_example = step->kind == TOLD_HAVE && step->claim.truth &&
                            step->claim.statement->kind == S_EXISTS &&
                            !step->gains.introductions.count;
    quantifies &= !is_example;
    Citation citation = {0};
    for (size_t n = 0; n < step->uses.count; n++) {
        const Fact fact = step->uses.items[n];
        const Premise *premise = narration_premise(work, fact);
        const bool is_guard = quantifies && is_plain_edge(fact);
        if (facts_have(work->last, fact)) {
            citation.follows = true;
        }
        if (premise && premise->name) {
            VEC_PUSH(work->arena, citation.names, premise->name);
        } else if (!premise &&
                   (work->stage.numbered || (!is_guard && !facts_have(work->last, fact)))) {
            VEC_PUSH(work->arena, citation.recalled, fact);
        }
    }
    return citation;
}

/* Whether the step passes between a variable's truth and what the valuation says of it. */
static bool uses_valuation(const Narration *work, const ToldStep *step) {
    if (!work->stage.makes_valuations) {
        return false;
    }
    bool from_variable = false;
    bool from_truth = false;
    for (size_t n = 0; n < step->uses.count; n++) {
        from_variable |= fact_is_defined_variable(step->uses.items[n]);
        from_truth |= statement_valued_part(step->uses.items[n].statement) != NULL;
    }
    return statement_valued_part(step->claim.statement) ? !from_truth : from_variable;
}

/* "As Rxy, q is true at y" would leave the reader to guess that the valuation is meant. */
static bool hides_valuation(const Narration *work, const ToldStep *step, const Citation *citation) {
    bool hidden = citation->recalled.count && uses_valuation(work, step);
    for (size_t n = 0; n < citation->recalled.count; n++) {
        hidden &= !fact_is_defined_variable(citation->recalled.items[n]);
    }
    return hidden;
}

const char *numbered_lead(const Narration *work, const ToldStep *step, const Citation *citation) {
    Strings all = {citation->names.items, citation->names.count, 0};
    if (uses_valuation(work, step) && (step->uses.count || work->open != OPEN_MAKING)) {
        VEC_PUSH(work->arena, all, "the valuation");
    }
    for (size_t number = 1; number <= work->sentences.count; number++) {
        bool cited = false;
        for (size_t n = 0; n < citation->recalled.count; n++) {
            const TableEntry *entry =
                table_find(&work->numbers, fact_key(citation->recalled.items[n]));
            cited |= entry && entry->number == number;
        }
        if (cited) {
            VEC_PUSH(work->arena, all, WORDS("%zu", number));
        }
    }
    if (all.count) {
        return WORDS("By %s, ", prose_list(&work->stage.prose, all, " and "));
    }
    const Premise *sole =
        step->uses.count == 1 ? narration_premise(work, step->uses.items[0]) : NULL;
    return sole && sole->principle ? "By definition, " : "Then ";
}

/* Not the same word twice running. */
static const char *so(const Narration *work) {
    const char *last = work->sentences.items[work->sentences.count - 1].text;
    if (work->label || work->sentences.items[work->sentences.count - 1].label ||
        work->open == OPEN_TAKING || work->open == OPEN_SUPPOSING) {
        return "Then ";
    }
    return starts_with(last, "Hence") ? "So " : "Hence ";
}

const char *narration_lead(Narration *work, const ToldStep *step, bool *gives) {
    Citation citation = citation_of(work, step);
    if (!work->stage.numbered && hides_valuation(work, step, &citation)) {
        VEC_PUSH(work->arena, citation.names, "the valuation");
    }
    const char *names = prose_list(&work->stage.prose, citation.names, " and ");
    *gives = *gives && citation.names.count == 1 && !starts_with(names, "claim") &&
             !work->stage.numbered;
    if (work->stage.numbered) {
        return numbered_lead(work, step, &citation);
    }
    const char *recalled = citation.recalled.count
                               ? WORDS("As %s, ", narration_list(work, citation.recalled, " and "))
                               : NULL;
    if (citation.names.count) {
        if (*gives) {
            return recalled ? WORDS("%s%s gives ", recalled, names)
                            : WORDS("%s gives ", narration_capitalised(work, names));
        }
        return recalled ? WORDS("%s%s show%s that ", recalled, names,
                                citation.names.count > 1 ? "" : "s")
                        : WORDS("By %s, ", names);
    }
    if (recalled && citation.follows && fact_shape(step->claim) == SHAPE_ATOM &&
        fact_is_symbolic(step->claim) && fact_is_symbolic(citation.recalled.items[0])) {
        return WORDS("With %s, that gives ", narration_list(work, citation.recalled, " and "));
    }
    if (recalled) {
        /* After a compound, a comma alone would not show where the claim begins. */
        const Fact last = citation.recalled.items[citation.recalled.count - 1];
        return last.statement->count ? WORDS("%sit follows that ", recalled) : recalled;
    }
    if (step->uses.count == 1 && fact_is_defined_variable(step->uses.items[0]) &&
        uses_valuation(work, step)) {
        return work->last.count > 2 || work->open == OPEN_TAKING ? "By the valuation, "
                                                                 : "That is, ";
    }
    if (!citation.follows) {
        if (work->open == OPEN_MAKING) {
            return "Then ";
        }
        return uses_valuation(work, step) ? "By the valuation, " : "Also ";
    }
    return work->open == OPEN_DERIVING ? WORDS("%s, so ", narration_reopen(work)) : so(work);
}
