#include "syntax/source.h"

#include "base/utf8.h"

bool source_open(Source *source, Store *store, const char *text) {
    *source = (Source){.store = store};
    return respell(&store->arena, text, &source->text, &source->problem);
}

Span source_advance(Source *source, size_t length) {
    budget_poll(&source->store->budget);
    source->at += length;
    return (Span){source->at - length, source->at};
}

void source_refuse(Source *source, Span span, const char *format, ...) {
    if (source->problem.message) {
        return;
    }
    Text message = text_new(&source->store->arena);
    TEXT_FORMAT_ARGUMENTS(&message, format);
    source->problem = respelt_problem(&source->text, span.start, span.end, text_string(&message));
}

void source_expected(Source *source, Span found, const char *what) {
    if (found.start == found.end) {
        source_refuse(source, found, "Expected %s, but the text ends here.", what);
    } else {
        source_refuse(source, found, "Expected %s, but found '%s'.", what,
                      source_quote(source, found));
    }
}

const char *source_quote(const Source *source, Span span) {
    return respelt_quote(&source->store->arena, &source->text, span.start, span.end);
}

const char *source_name(const Source *source, const char *start, size_t length) {
    char *name = arena_string(&source->store->arena, start, length);
    size_t kept = 0;
    for (size_t n = 0; n < length; n++) {
        const char c = name[n];
        if (is_digit(c) && kept > 1 && name[kept - 1] == '_' && is_letter(name[kept - 2])) {
            kept--;
        }
        if (c != '{' && c != '}' && !is_blank(c)) {
            name[kept++] = c;
        }
    }
    name[kept] = '\0';
    return name;
}

void *source_resize(Source *source, void *old, size_t bytes) {
    size_t *block = arena_take(&source->store->arena, sizeof(size_t) + bytes);
    const size_t before = old ? ((size_t *)old)[-1] : 0;
    *block = bytes;
    if (before) {
        memcpy(block + 1, old, before < bytes ? before : bytes);
    }
    return block + 1;
}
