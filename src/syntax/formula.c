#include "syntax/formula.h"

#include "base/utf8.h"
#include "syntax/reading.h"

/* As in "K4 Lp ⊃ LLp": a number that no other modality has. */
static bool has_stray_number(const Reading *reading) {
    const Span first = reading->leading_letter;
    return is_digit(reading->source.text.plain[first.start + 1]) && reading->indexed == 1 &&
           reading->signature.count > 1;
}

/* A row's label looks like an operator: "K □p → p". Alone in its notation, it may be either. */
static void refuse_possible_label(Reading *reading) {
    const Span first = reading->leading_letter;
    const char *after = reading->source.text.plain + first.end;
    const size_t blanks = count_while(after, is_blank);
    const bool before_symbol =
        strspn(after + blanks, "[<") > 0 && reading->source.text.plain[first.end] == ' ';
    const char *original =
        reading->source.text.original +
        respelt_problem(&reading->source.text, first.start, first.end, NULL).offset +
        (first.end - first.start);
    const size_t gap = first.end ? count_while(original, is_blank) : 0;
    const bool alone = before_symbol && reading->letters == 1;
    /* In "M LMp" the writer does not part operators. */
    const bool set_apart = first.end == first.start + 1 && strspn(after + blanks, "GHFPLMK") > 1;
    if (gap > 1 || (gap == 1 && (alone || set_apart || has_stray_number(reading)))) {
        const char *word = source_quote(&reading->source, first);
        source_refuse(&reading->source, first,
                      "%s could be a label or an operator. Write '%s:' for a label, or close the "
                      "gap for an operator.",
                      word, word);
    }
}

static void note_surprises(Reading *reading) {
    Arena *arena = &reading->source.store->arena;
    if (reading->has_chain) {
        VEC_PUSH(
            arena, reading->result.notes,
            "A chain p <-> q <-> r is read as p <-> (q <-> r), which does not say that all are "
            "equivalent. For that, write (p <-> q) & (q <-> r).");
    }
    if (reading->has_letter_p && reading->has_box_symbol) {
        VEC_PUSH(arena, reading->result.notes,
                 "P is read as the past, <^>. For 'permitted' or 'possible', write <>.");
    }
}

static Reading attempt(Store *store, const char *text, ReadOptions options, bool angled_duals) {
    Reading reading = {.options = options, .angled_duals = angled_duals};
    if (source_open(&reading.source, store, text)) {
        reading_parse(&reading);
    }
    return reading;
}

Parsed formula_read(Store *store, const char *text, ReadOptions options) {
    Reading reading = attempt(store, text, options, false);
    /* ⟨K⟩ is a relation of its own, unless K is an operator in the same formula. */
    if (reading.angled_letters & reading.box_letters) {
        reading = attempt(store, text, options, true);
    }
    if (!reading.source.problem.message) {
        refuse_possible_label(&reading);
        reading_refuse_mixed_notations(&reading);
        reading_refuse_lone_fishhook(&reading);
        note_surprises(&reading);
    }
    reading.result.problem = reading.source.problem;
    reading.result.formula = reading.source.problem.message ? NULL : reading.result.formula;
    return reading.result;
}
