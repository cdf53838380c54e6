#include "syntax/formula.h"

#include "syntax/reading.h"

void reading_refuse(Reading *reading, Span span, const char *format, ...) {
    if (reading->result.problem.message) {
        return;
    }
    Text message = text_new(&reading->store->arena);
    TEXT_FORMAT_ARGUMENTS(&message, format);
    reading->result.problem =
        respelt_problem(&reading->text, span.start, span.end, text_string(&message));
}

const char *reading_quote(const Reading *reading, Span span) {
    return respelt_quote(&reading->store->arena, &reading->text, span.start, span.end);
}

Parsed formula_read(Store *store, const char *text, ReadOptions options) {
    Reading reading = {.store = store, .options = options};
    if (respell(&store->arena, text, &reading.text, &reading.result.problem)) {
        reading_parse(&reading);
    }
    if (reading.result.problem.message) {
        reading.result.formula = NULL;
    }
    return reading.result;
}
