/* The grammar of modal formulas. Every value is in the arena, so nothing needs a destructor. */
%require "3.6"
%define api.pure full
%define api.prefix {modal_}
%define api.location.type {Span}
%define parse.error custom
%define parse.lac full
%locations
%expect 0
%param {Reading *reading} {void *scanner}

%code requires {
#include "syntax/reading.h"
}

%code provides {
int modal_next_token(MODAL_STYPE *value, Span *span, Reading *reading, void *scanner);
}

%code {
#include "syntax/generated.h"

#undef yylex
#define yylex modal_next_token
#undef yyerror
#define yyerror PARSER_ERROR
static Formulas appended(Reading *reading, Formulas list, const Formula *formula);
static const Formula *junction(Reading *reading, FormulaKind kind, Formulas operands);
static const Formula *strictly(Reading *reading, Span span, const Formula *left, const Formula *right);
static const Formula *jump(Reading *reading, Span span, const Symbol *nominal, const Formula *body);
static const Formula *fixed_point(Reading *reading, Span span, FormulaKind kind, const Symbol *name,
                                  const Formula *body);
}

%union {
    const Formula *formula;
    const Symbol *symbol;
    Formulas list;
    Modality modality;
    FormulaKind kind;
}

%token TRUTH FALSITY NOT AND OR IMPLIES IMPLIED_BY STRICT IFF AT MU NU TURNSTILE
%token SEQUENT /* comes first, from no text, when premises are expected */
%token <symbol> NAME
%token <modality> MODALITY
%type <formula> formula equivalence implication disjunction conjunction unary
%type <list> disjuncts conjuncts arguments premises
%type <symbol> world
%type <kind> binder

%%

input: formula                          { reading->result.formula = $1; }
     | SEQUENT premises TURNSTILE formula { reading->result.premises = $2;
                                          reading->result.formula = formula_binary(reading->source.store, F_IMPLIES, junction(reading, F_AND, $2), $4); }
     ;
premises: formula                       { $$ = appended(reading, (Formulas){0}, $1); }
     | arguments
     | '{' arguments '}'                { $$ = $2; }
     ;
formula: implication | equivalence
     ;
equivalence: implication IFF implication { $$ = formula_binary(reading->source.store, F_IFF, $1, $3); }
     | implication IFF equivalence      { $$ = formula_binary(reading->source.store, F_IFF, $1, $3); reading->has_chain = true; }
     ;
implication: disjunction
     | disjunction IMPLIES implication  { $$ = formula_binary(reading->source.store, F_IMPLIES, $1, $3); }
     | disjunction STRICT implication   { REQUIRE($$ = strictly(reading, @2, $1, $3)); }
     | disjunction IMPLIED_BY disjunction { $$ = formula_binary(reading->source.store, F_IMPLIES, $3, $1); }
     ;
disjunction: disjuncts                  { $$ = junction(reading, F_OR, $1); }
     ;
disjuncts: conjunction                  { $$ = appended(reading, (Formulas){0}, $1); }
     | disjuncts OR conjunction         { $$ = appended(reading, $1, $3); }
     ;
conjunction: conjuncts                  { $$ = junction(reading, F_AND, $1); }
     ;
conjuncts: unary                        { $$ = appended(reading, (Formulas){0}, $1); }
     | conjuncts AND unary              { $$ = appended(reading, $1, $3); }
     ;
unary: TRUTH                            { $$ = formula_constant(reading->source.store, true); }
     | FALSITY                          { $$ = formula_constant(reading->source.store, false); }
     | NAME                             { $$ = formula_atom(reading->source.store, $1); }
     | '(' formula ')'                  { $$ = $2; }
     | '[' formula ']'                  { $$ = $2; }
     | '{' formula '}'                  { $$ = $2; }
     | NOT unary                        { $$ = formula_unary(reading->source.store, F_NOT, $2); }
     | MODALITY unary                   { REQUIRE($$ = reading_apply(reading, @1, $1, appended(reading, (Formulas){0}, $2))); }
     | MODALITY '(' arguments ')'       { REQUIRE($$ = reading_apply(reading, @1, $1, $3)); }
     | AT world unary                   { REQUIRE($$ = jump(reading, @2, $2, $3)); }
     | binder NAME dot '(' formula ')'  { REQUIRE($$ = fixed_point(reading, @$, $1, $2, $5)); }
     ;
arguments: formula ',' formula          { $$ = appended(reading, appended(reading, (Formulas){0}, $1), $3); }
     | arguments ',' formula            { $$ = appended(reading, $1, $3); }
     ;
world: NAME
     | '{' NAME '}'                     { $$ = $2; }
     ;
binder: MU                              { $$ = F_MU; }
     | NU                               { $$ = F_NU; }
     ;
dot: %empty | '.'
     ;

%%

static const char *expectation(const yypcontext_t *context) {
    static const struct {
        yysymbol_kind_t token;
        const char *words;
    } phrases[] = {
        {YYSYMBOL_TRUTH, "a formula"},
        {YYSYMBOL_NAME, "a name"},
        {YYSYMBOL_TURNSTILE, "a connective, a comma or the turnstile"},
        {YYSYMBOL_YYEOF, "a connective or the end of the formula"},
    };
    yysymbol_kind_t expected[YYNTOKENS];
    const int count = yypcontext_expected_tokens(context, expected, YYNTOKENS);
    for (size_t n = 0; n < COUNT_OF(phrases); n++) {
        for (int k = 0; k < count; k++) {
            if (expected[k] == phrases[n].token) {
                return phrases[n].words;
            }
        }
    }
    for (int k = 0; k < count; k++) {
        if (expected[k] == YYTRANSLATE(')')) return "a connective or ')'";
        if (expected[k] == YYTRANSLATE(']')) return "a connective or ']'";
        if (expected[k] == YYTRANSLATE('}')) return count > 1 ? "a connective or '}'" : "'}'";
    }
    return "'('";
}

static int yyreport_syntax_error(const yypcontext_t *context, Reading *reading, void *scanner) {
    (void)scanner;
    source_expected(&reading->source, *yypcontext_location(context), expectation(context));
    return 0;
}

static Formulas appended(Reading *reading, Formulas list, const Formula *formula) {
    VEC_PUSH(&reading->source.store->arena, list, formula);
    return list;
}

static const Formula *junction(Reading *reading, FormulaKind kind, Formulas operands) {
    return operands.count == 1
               ? operands.items[0]
               : formula_node(reading->source.store, kind, NULL, 0, operands.items, operands.count);
}

/* Lewis's fishhook, which books write beside □ or L. */
static const Formula *strictly(Reading *reading, Span span, const Formula *left, const Formula *right) {
    const Modality box = {.kind = F_BOX, .relation = reading_relation(reading, ""), .times = 1,
                          .style = WRITTEN_FISHHOOK};
    const Formula *body = formula_binary(reading->source.store, F_IMPLIES, left, right);
    reading_note_notation(reading, span, box);
    return reading_apply(reading, span, box, appended(reading, (Formulas){0}, body));
}

static const Formula *jump(Reading *reading, Span span, const Symbol *nominal, const Formula *body) {
    Store *store = reading->source.store;
    if (nominal->sort != SORT_NOMINAL) {
        source_refuse(&reading->source, span, "@ needs a nominal: i, j or k, then digits only. It is a "
                                      "diamond only under --syntax=sofia.");
        return NULL;
    }
    body = formula_binary(store, F_AND, formula_atom(store, nominal), body);
    return formula_node(store, F_DIAMOND, symbol_new(store, SORT_RELATION, "U"), 0, &body, 1);
}

/* The body keeps the name as an ordinary variable until normal_form() binds it. */
static const Formula *fixed_point(Reading *reading, Span span, FormulaKind kind, const Symbol *name,
                                  const Formula *body) {
    if (!reading->options.fixed_points) {
        source_refuse(&reading->source, span, "A goal cannot hold a fixed point. They arise only in "
                                      "systems, from the rule 'fix'.");
        return NULL;
    }
    if (name->sort != SORT_VARIABLE || formula_polarity(body, name) & NEGATIVE) {
        source_refuse(&reading->source, span, "A fixed point binds a variable that occurs only positively.");
        return NULL;
    }
    return formula_node(reading->source.store, kind, symbol_new(reading->source.store, SORT_BOUND, name->name), 0,
                        &body, 1);
}
