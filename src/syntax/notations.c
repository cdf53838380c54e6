/* Two notations for a modality in one formula mean two modalities, so they may not share a
 * relation. */
#include "syntax/reading.h"

static bool clash(const Spelt *first, const Spelt *second) {
    const Writing both = first->style | second->style;
    /* □ may stand beside the past of H, but the K of knowledge has no past. */
    if (first->place != second->place) {
        return both & WRITTEN_TENSE && both & (WRITTEN_L | WRITTEN_K);
    }
    return !(first->style & second->style);
}

void reading_note_notation(Reading *reading, Span span, Modality modality) {
    if (symbol_is_universal(modality.relation)) {
        return;
    }
    reading->indexed += *modality.relation->name != '\0';
    reading->has_box_symbol |= modality.style == WRITTEN_SYMBOL;
    reading->has_letter_p |=
        modality.style == WRITTEN_TENSE && modality.kind == F_DIAMOND && modality.place;
    Arena *arena = &reading->source.store->arena;
    const Spelt spelt = {modality.style, modality.place > 0, span};
    TableEntry *entry = table_enter(arena, &reading->notations, modality.relation);
    Spelts *seen = entry->mutable ? entry->mutable : NEW(arena, Spelts);
    entry->mutable = seen;
    for (size_t n = 0; n < seen->count; n++) {
        if (seen->items[n].style == spelt.style && seen->items[n].place == spelt.place) {
            return;
        }
        if (!reading->clashing[1].end && clash(&seen->items[n], &spelt)) {
            reading->clashing[0] = seen->items[n].span;
            reading->clashing[1] = span;
        }
    }
    VEC_PUSH(arena, *seen, spelt);
}

void reading_refuse_mixed_notations(Reading *reading) {
    Source *source = &reading->source;
    const Span first = reading->clashing[0];
    if (!reading->clashing[1].end) {
        return;
    }
    source_refuse(source, reading->clashing[1],
                  "%s and %s are different notations, so they may mean two modalities. For two, "
                  "give each an index, as in q -> <a>[k]q. For one, keep to one notation.%s",
                  source_quote(source, first), source_quote(source, reading->clashing[1]),
                  reading->leading_letter.end ? " A label needs a colon." : "");
}

/* Some logics take the fishhook as primitive, so it needs a box beside it to be defined by. */
void reading_refuse_lone_fishhook(Reading *reading) {
    const Symbol *plain = symbol_new(reading->source.store, SORT_RELATION, "");
    const TableEntry *entry = table_find(&reading->notations, plain);
    const Spelts *seen = entry ? entry->pointer : NULL;
    if (seen && seen->count == 1 && seen->items[0].style == WRITTEN_FISHHOOK) {
        source_refuse(&reading->source, seen->items[0].span,
                      "With no [] or <> beside it, %s could be a primitive conditional. For strict "
                      "implication, write [](p -> q).",
                      source_quote(&reading->source, seen->items[0].span));
    }
}
