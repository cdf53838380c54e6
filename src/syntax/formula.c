#include "syntax/formula.h"

#include "base/utf8.h"
#include "syntax/reading.h"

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
    if (gap > 1 || (gap == 1 && before_symbol && reading->letters == 1)) {
        const char *word = source_quote(&reading->source, first);
        source_refuse(&reading->source, first,
                      "%s could be a label or an operator. Write '%s:' for a label, or close the "
                      "gap for an operator.",
                      word, word);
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
    }
    reading.result.problem = reading.source.problem;
    reading.result.formula = reading.source.problem.message ? NULL : reading.result.formula;
    return reading.result;
}
