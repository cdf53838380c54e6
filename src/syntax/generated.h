/* How the three lexers and parsers use the arena and the source. Each has a `reading` whose first
 * member is its `source`. */
#ifndef SQEMA_SYNTAX_GENERATED_H
#define SQEMA_SYNTAX_GENERATED_H

#include "base/arena.h"
#include "syntax/source.h"

#define YY_DECL static int scan(YYSTYPE *yylval_param, YYLTYPE *yylloc_param, yyscan_t yyscanner)
#define YY_FATAL_ERROR(message) \
    budget_exceed(&yyget_extra(yyscanner)->source.store->budget, LIMIT_MEMORY)
#define YY_USER_ACTION *yylloc = source_advance(&yyextra->source, (size_t)yyleng);

/* Takes only so many bytes of the match. */
#define KEEP(length)                                                         \
    do {                                                                     \
        yyextra->source.at = yylloc->end = yylloc->start + (size_t)(length); \
        yyless((int)(length));                                               \
    } while (0)

#define END_OF_TEXT ((Span){yyextra->source.text.length, yyextra->source.text.length})

#define SCANNER_MEMORY                                                   \
    void *yyrealloc(void *old, yy_size_t bytes, yyscan_t scanner) {      \
        return source_resize(&yyget_extra(scanner)->source, old, bytes); \
    }                                                                    \
    void *yyalloc(yy_size_t bytes, yyscan_t scanner) {                   \
        return yyrealloc(NULL, bytes, scanner);                          \
    }                                                                    \
    void yyfree(void *old, yyscan_t scanner) {                           \
        (void)old;                                                       \
        (void)scanner;                                                   \
        (void)yy_fatal_error;                                            \
    }

#define SCAN_AND_PARSE(parse, reading)                                                            \
    do {                                                                                          \
        yyscan_t scanner;                                                                         \
        yylex_init_extra(reading, &scanner);                                                      \
        yy_scan_bytes((reading)->source.text.plain, (int)(reading)->source.text.length, scanner); \
        parse(reading, scanner);                                                                  \
    } while (0)

#define DOUBLED(stack, bytes)                                                                    \
    (*(stack) = memcpy(arena_take(&reading->source.store->arena, 2 * (size_t)(bytes)), *(stack), \
                       (size_t)(bytes)))

#define yyoverflow(message, states, state_bytes, values, value_bytes, spans, span_bytes, depth) \
    do {                                                                                        \
        if (*(depth) > 8 * MAX_NESTING) {                                                       \
            budget_exceed(&reading->source.store->budget, LIMIT_NESTING);                       \
        }                                                                                       \
        DOUBLED(states, state_bytes);                                                           \
        DOUBLED(values, value_bytes);                                                           \
        DOUBLED(spans, span_bytes);                                                             \
        *(depth) *= 2;                                                                          \
    } while (0)

#define YYLLOC_DEFAULT(whole, parts, count)                                        \
    ((whole) = (Span){(count) ? YYRHSLOC(parts, 1).start : YYRHSLOC(parts, 0).end, \
                      YYRHSLOC(parts, count).end})

#define REQUIRE(value)  \
    do {                \
        if (!(value)) { \
            YYABORT;    \
        }               \
    } while (0)

/* Syntax errors have a report of their own, so a parser calls this only when memory runs out. */
#define PARSER_ERROR(span, reading, scanner, message) \
    budget_exceed(&(reading)->source.store->budget, LIMIT_MEMORY)

#endif
