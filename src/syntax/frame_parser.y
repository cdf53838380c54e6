/* The grammar of frames: paths of arrows, tuples, and named sets, in any order. */
%require "3.6"
%define api.pure full
%define api.prefix {sketch_}
%define api.location.type {Span}
%define parse.error custom
%locations
%expect 0
%param {Drawing *reading} {void *scanner}

%code requires {
#include "syntax/drawing.h"
}

%code provides {
int sketch_next_token(SKETCH_STYPE *value, Span *span, Drawing *reading, void *scanner);
}

%code {
#include "syntax/generated.h"

#undef yylex
#define yylex sketch_next_token
#undef yyerror
#define yyerror PARSER_ERROR
}

%union {
    Tag tag;
}

%token ARROW TIGHT_COMMA ARROW_COMMA
%token <tag> WORLD PREFIX NAMED VALUED LABELLED

%%

frame: item | frame item
     ;

item: path                              { REQUIRE(drawing_end(reading, @1)); }
     | set_start members '}'            { reading->in_listing = false; }
     | { drawing_open_set(reading, (Tag){0}); } tuple
     ;

path: WORLD                             { REQUIRE(drawing_start(reading, (Tag){0}, $1)); }
     | PREFIX WORLD                     { REQUIRE(drawing_start(reading, $1, $2)); }
     | path ARROW WORLD                 { REQUIRE(drawing_arrow(reading, @2, $3)); }
     | path ',' WORLD                   { REQUIRE(drawing_comma(reading, @2, false, $3)); }
     | path TIGHT_COMMA WORLD           { REQUIRE(drawing_comma(reading, @2, true, $3)); }
     | path ARROW_COMMA WORLD           { REQUIRE(drawing_next_path(reading, @2, $3)); }
     ;

set_start: '{'                          { drawing_open_set(reading, (Tag){0}); }
     | NAMED '{'                        { REQUIRE(drawing_open_set(reading, $1)); }
     | VALUED '{'                       { drawing_open_listing(reading, LISTING_EITHER, $1); }
     | LABELLED '{'                     { drawing_open_listing(reading, LISTING_ATOMS, $1); }
     | PREFIX '{'                       { REQUIRE(drawing_open_set(reading, $1)); }
     ;

members: %empty
     | members WORLD                    { REQUIRE(drawing_member(reading, $2)); }
     | members tuple
     | members ','
     | members TIGHT_COMMA
     ;

tuple: '(' places ')'                   { REQUIRE(drawing_tuple(reading, @$)); }
     ;

places: WORLD                           { REQUIRE(drawing_place(reading, $1)); }
     | places ',' WORLD                 { REQUIRE(drawing_place(reading, $3)); }
     ;

%%

static int yyreport_syntax_error(const yypcontext_t *context, Drawing *reading, void *scanner) {
    (void)scanner;
    (void)yypcontext_expected_tokens; /* bison defines it, and would warn that it is idle */
    source_expected(&reading->source, *yypcontext_location(context),
                    "a world, as in 0>1 1>2 a:2>2 or R = {(0,1), (1,2)}");
    return 0;
}
