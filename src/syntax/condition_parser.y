/* The grammar of conditions. A quantifier's scope is the next unit, or after . : or , all the rest. */
%require "3.6"
%define api.pure full
%define api.prefix {phrase_}
%define api.location.type {Span}
%define parse.error custom
%define parse.lac full
%locations
%expect 0
%param {PhraseReading *reading} {void *scanner}

%code requires {
#include "syntax/phrase.h"
}

%code provides {
int phrase_next_token(PHRASE_STYPE *value, Span *span, PhraseReading *reading, void *scanner);
}

%code {
#include "syntax/generated.h"

#undef yylex
#define yylex phrase_next_token
#undef yyerror
#define yyerror PARSER_ERROR

static Phrase *compound(PhraseReading *reading, ConditionKind kind, Phrase *first, Phrase *second);
static Phrase *with_part(PhraseReading *reading, Phrase *whole, Phrase *part);
static Phrase *joined(PhraseReading *reading, ConditionKind kind, Phrase *left, Phrase *right);
static Phrase *about(PhraseReading *reading, Phrase *atom, Mentions worlds, Span span);
static Mentions appended(PhraseReading *reading, Mentions list, Mention mention);
static Mentions pair(PhraseReading *reading, Mention first, Mention second);
static Phrase *order(PhraseReading *reading);
static Phrase *quantified(PhraseReading *reading, Phrase *quantifier, Phrase *body);
static Phrase *in_image(PhraseReading *reading, Mention world, const Phrase *image);
static Phrase *bounded(PhraseReading *reading, Phrase *binder, const Phrase *image);
static Phrase *compared(PhraseReading *reading, ConditionKind kind, const Phrase *left, const Phrase *right);
static Phrase *inhabited(PhraseReading *reading, const Phrase *image);
}

%union {
    Phrase *phrase;
    Mention mention;
    Mentions mentions;
    ConditionKind kind;
    struct {
        Phrase *links;
        Mention last;
    } chain;
}

%token TRUTH FALSITY FORALL EXISTS UNEQUAL IN OUTSIDE SUBSET SUPERSET EMPTY
%token <mention> VARIABLE BOUND SET
%token <phrase> RELATION
%token <kind> FIXED
%type <phrase> condition atom quantifier binder infix applied
%type <mentions> bound row listed tuple
%type <chain> chain

%precedence SCOPE
%right IFF
%right IMPLIES
%left OR
%left AND
%precedence NOT

%%

input: condition                        { reading->whole = $1; }
     ;

condition: atom
     | condition IFF condition          { $$ = compound(reading, C_IFF, $1, $3); }
     | condition IMPLIES condition      { $$ = compound(reading, C_IMPLIES, $1, $3); }
     | condition OR condition           { $$ = joined(reading, C_OR, $1, $3); }
     | condition AND condition          { $$ = joined(reading, C_AND, $1, $3); }
     | NOT condition                    { $$ = compound(reading, C_NOT, $2, NULL); }
     | quantifier condition %prec NOT   { $$ = quantified(reading, $1, $2); }
     | quantifier scope condition %prec SCOPE { $$ = quantified(reading, $1, $3); }
     | '(' quantifier ')' condition %prec NOT { $$ = quantified(reading, $2, $4); }
     | '{' condition '}'                { $$ = $2; }
     | '(' condition ')'                { $$ = $2; }
     | '[' condition ']'                { $$ = $2; }
     ;

scope: SCOPE | '.' | ','
     ;

quantifier: binder
     | binder IN applied                { $$ = bounded(reading, $1, $3); }
     ;

binder: FORALL bound                    { $$ = about(reading, compound(reading, C_FORALL, NULL, NULL), $2, @$); }
     | EXISTS bound                     { $$ = about(reading, compound(reading, C_EXISTS, NULL, NULL), $2, @$); }
     ;

bound: BOUND                            { $$ = appended(reading, (Mentions){0}, $1); }
     | bound BOUND                      { $$ = appended(reading, $1, $2); }
     ;

atom: TRUTH                             { $$ = compound(reading, C_TRUE, NULL, NULL); }
     | FALSITY                          { $$ = compound(reading, C_FALSE, NULL, NULL); }
     | chain                            { $$ = $1.links; }
     | RELATION row                     { $$ = about(reading, $1, $2, @$); }
     | applied
     | VARIABLE IN applied              { $$ = in_image(reading, $1, $3); }
     | VARIABLE OUTSIDE applied         { $$ = compound(reading, C_NOT, in_image(reading, $1, $3), NULL); }
     | applied SUBSET applied           { $$ = compared(reading, C_IMPLIES, $1, $3); }
     | applied SUPERSET applied         { $$ = compared(reading, C_IMPLIES, $3, $1); }
     | applied '=' applied              { $$ = compared(reading, C_IFF, $1, $3); }
     | applied UNEQUAL applied          { $$ = compound(reading, C_NOT, compared(reading, C_IFF, $1, $3), NULL); }
     | applied UNEQUAL EMPTY            { $$ = inhabited(reading, $1); }
     | applied '=' EMPTY                { $$ = compound(reading, C_NOT, inhabited(reading, $1), NULL); }
     | tuple IN RELATION                { $$ = about(reading, $3, $1, @$); }
     | tuple OUTSIDE RELATION           { $$ = compound(reading, C_NOT, about(reading, $3, $1, @$), NULL); }
     | VARIABLE UNEQUAL VARIABLE        { $$ = about(reading, compound(reading, C_EQUAL, NULL, NULL), pair(reading, $1, $3), @$);
                                          $$ = compound(reading, C_NOT, $$, NULL); }
     | SET '(' VARIABLE ')'             { $$ = about(reading, compound(reading, C_MEMBER, NULL, NULL), appended(reading, (Mentions){0}, $3), @$);
                                          $$->set = $1; }
     | FIXED SET '(' VARIABLE ')' '.' condition ']' '(' VARIABLE ')'
                                        { $$ = about(reading, compound(reading, $1, $7, NULL), pair(reading, $4, $10), @$);
                                          $$->set = $2; }
     ;

/* An atom R(x,y), or the set R(x) or R[x] of successors. */
applied: RELATION '(' listed ')'        { $$ = about(reading, $1, $3, @$); }
     | RELATION '[' VARIABLE ']'        { $$ = about(reading, $1, appended(reading, (Mentions){0}, $3), @$); }
     ;

/* x < y < z says both. */
chain: VARIABLE infix VARIABLE          { $$.links = about(reading, $2, pair(reading, $1, $3), @$); $$.last = $3; }
     | VARIABLE '>' VARIABLE            { $$.links = about(reading, order(reading), pair(reading, $3, $1), @$); $$.last = $3; }
     | chain infix VARIABLE             { $$.links = joined(reading, C_AND, $1.links, about(reading, $2, pair(reading, $1.last, $3), @$));
                                          $$.last = $3; }
     ;

infix: RELATION
     | '<'                              { $$ = order(reading); }
     | '='                              { $$ = compound(reading, C_EQUAL, NULL, NULL); }
     ;

row: VARIABLE                           { $$ = appended(reading, (Mentions){0}, $1); }
     | row VARIABLE                     { $$ = appended(reading, $1, $2); }
     ;

listed: VARIABLE                        { $$ = appended(reading, (Mentions){0}, $1); }
     | listed ',' VARIABLE              { $$ = appended(reading, $1, $3); }
     ;

tuple: '(' VARIABLE ',' VARIABLE ')'    { $$ = pair(reading, $2, $4); }
     | '<' VARIABLE ',' VARIABLE '>'    { $$ = pair(reading, $2, $4); reading->order = reading->order.start == @1.start ? (Span){0} : reading->order; }
     ;

%%

static int yyreport_syntax_error(const yypcontext_t *context, PhraseReading *reading, void *scanner) {
    const struct {
        yysymbol_kind_t token;
        const char *words;
    } phrases[] = {
        {YYSYMBOL_TRUTH, "a condition such as R(x,y) or x = y"},
        {YYSYMBOL_YYEOF, "a connective or the end of the condition"},
        {YYTRANSLATE(')'), "a connective or ')'"},
        {YYTRANSLATE(']'), "a connective or ']'"},
        {YYSYMBOL_VARIABLE, "a variable in lower case"},
        {YYSYMBOL_BOUND, "a variable in lower case"},
        {YYSYMBOL_RELATION, "a relation such as R or ="},
        {YYSYMBOL_SET, "a set variable such as X"},
        {YYTRANSLATE('('), "'('"},
    };
    yysymbol_kind_t expected[YYNTOKENS];
    const int count = yypcontext_expected_tokens(context, expected, YYNTOKENS);
    (void)scanner;
    for (size_t n = 0; n < COUNT_OF(phrases); n++) {
        for (int k = 0; k < count; k++) {
            if (expected[k] == phrases[n].token) source_expected(&reading->source, *yypcontext_location(context), phrases[n].words);
        }
    }
    source_expected(&reading->source, *yypcontext_location(context), "the rest of the condition");
    return 0;
}

static Phrase *with_part(PhraseReading *reading, Phrase *whole, Phrase *part) {
    if (part) VEC_PUSH(&reading->source.store->arena, whole->parts, part);
    return whole;
}

static Phrase *compound(PhraseReading *reading, ConditionKind kind, Phrase *first, Phrase *second) {
    Phrase *whole = NEW(&reading->source.store->arena, Phrase);
    whole->kind = kind;
    return with_part(reading, with_part(reading, whole, first), second);
}

static Phrase *joined(PhraseReading *reading, ConditionKind kind, Phrase *left, Phrase *right) {
    return left->kind == kind ? with_part(reading, left, right) : compound(reading, kind, left, right);
}

static Phrase *about(PhraseReading *reading, Phrase *atom, Mentions worlds, Span span) {
    (void)reading;
    atom->worlds = worlds;
    atom->span = span;
    return atom;
}

static Mentions appended(PhraseReading *reading, Mentions list, Mention mention) {
    VEC_PUSH(&reading->source.store->arena, list, mention);
    return list;
}

static Mentions pair(PhraseReading *reading, Mention first, Mention second) {
    return appended(reading, appended(reading, (Mentions){0}, first), second);
}

static Phrase *order(PhraseReading *reading) {
    Phrase *atom = compound(reading, C_RELATED, NULL, NULL);
    atom->relation = symbol_new(reading->source.store, SORT_RELATION, "");
    atom->steps = 1;
    return atom;
}

/* A bounded quantifier holds its guard as its part until the body comes. */
static Phrase *quantified(PhraseReading *reading, Phrase *quantifier, Phrase *body) {
    if (!quantifier->parts.count) return with_part(reading, quantifier, body);
    Phrase **guard = &quantifier->parts.items[0];
    *guard = compound(reading, quantifier->kind == C_FORALL ? C_IMPLIES : C_AND, *guard, body);
    return quantifier;
}

static Phrase *in_image(PhraseReading *reading, Mention world, const Phrase *image) {
    if (image->worlds.count != 1) {
        source_refuse(&reading->source, image->span, "A set of successors has one world, as in R(x).");
    }
    Phrase *atom = arena_copy(&reading->source.store->arena, image, sizeof *image);
    return about(reading, atom, pair(reading, image->worlds.items[0], world), image->span);
}

static Phrase *bounded(PhraseReading *reading, Phrase *binder, const Phrase *image) {
    Phrase *guard = NULL;
    for (size_t n = 0; n < binder->worlds.count; n++) {
        const Mention world = binder->worlds.items[n];
        if (strcmp(world.name, image->worlds.items[0].name) == 0) {
            source_refuse(&reading->source, image->span, "A variable cannot range over its own successors. Rename one.");
        }
        Phrase *atom = in_image(reading, world, image);
        guard = guard ? joined(reading, C_AND, guard, atom) : atom;
    }
    return with_part(reading, binder, guard);
}

/* No text can name it, so it captures nothing. */
static const Mention MEMBER = {.name = "#"};

static Phrase *over_members(PhraseReading *reading, ConditionKind kind, Phrase *body) {
    return about(reading, compound(reading, kind, body, NULL), appended(reading, (Mentions){0}, MEMBER), body->span);
}

static Phrase *compared(PhraseReading *reading, ConditionKind kind, const Phrase *left, const Phrase *right) {
    return over_members(reading, C_FORALL, compound(reading, kind, in_image(reading, MEMBER, left), in_image(reading, MEMBER, right)));
}

static Phrase *inhabited(PhraseReading *reading, const Phrase *image) {
    return over_members(reading, C_EXISTS, in_image(reading, MEMBER, image));
}
