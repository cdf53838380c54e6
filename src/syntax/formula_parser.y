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
#undef yylex
#define yylex modal_next_token
/* The stacks grow in the arena, so that a limit may cut the parse short. */
#define yyoverflow(message, states, state_bytes, values, value_bytes, spans, span_bytes, depth) \
    do { \
        if (*(depth) > 8 * MAX_NESTING) budget_exceed(&reading->store->budget, LIMIT_NESTING); \
        *(states) = doubled(reading, *(states), (size_t)(state_bytes)); \
        *(values) = doubled(reading, *(values), (size_t)(value_bytes)); \
        *(spans) = doubled(reading, *(spans), (size_t)(span_bytes)); \
        *(depth) *= 2; \
    } while (0)
#define YYLLOC_DEFAULT(whole, parts, count) \
    ((whole) = (Span){(count) ? YYRHSLOC(parts, 1).start : YYRHSLOC(parts, 0).end, YYRHSLOC(parts, count).end})
#define REQUIRE(value) do { if (!(value)) YYABORT; } while (0)

static void modal_error(const Span *span, Reading *reading, void *scanner, const char *message);
static void *doubled(Reading *reading, const void *stack, size_t bytes);
static Formulas appended(Reading *reading, Formulas list, const Formula *formula);
static const Formula *junction(Reading *reading, FormulaKind kind, Formulas operands);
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

%token TRUTH FALSITY NOT AND OR IMPLIES IMPLIED_BY IFF AT MU NU
%token <symbol> NAME
%token <modality> MODALITY
%type <formula> formula implication disjunction conjunction unary
%type <list> disjuncts conjuncts arguments
%type <symbol> world
%type <kind> binder

%%

input: formula                          { reading->result.formula = $1; }
     ;
formula: implication
     | implication IFF formula          { $$ = formula_binary(reading->store, F_IFF, $1, $3); }
     ;
implication: disjunction
     | disjunction IMPLIES implication  { $$ = formula_binary(reading->store, F_IMPLIES, $1, $3); }
     | disjunction IMPLIED_BY disjunction { $$ = formula_binary(reading->store, F_IMPLIES, $3, $1); }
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
unary: TRUTH                            { $$ = formula_constant(reading->store, true); }
     | FALSITY                          { $$ = formula_constant(reading->store, false); }
     | NAME                             { $$ = formula_atom(reading->store, $1); }
     | '(' formula ')'                  { $$ = $2; }
     | '[' formula ']'                  { $$ = $2; }
     | '{' formula '}'                  { $$ = $2; }
     | NOT unary                        { $$ = formula_unary(reading->store, F_NOT, $2); }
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

/* Syntax errors are reported below, so this is called only when memory runs out. */
static void modal_error(const Span *span, Reading *reading, void *scanner, const char *message) {
    (void)span;
    (void)scanner;
    (void)message;
    budget_exceed(&reading->store->budget, LIMIT_MEMORY);
}

static const char *expectation(const yypcontext_t *context) {
    static const struct {
        yysymbol_kind_t token;
        const char *words;
    } phrases[] = {
        {YYSYMBOL_TRUTH, "a formula"},
        {YYSYMBOL_NAME, "a name"},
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
    const Span span = *yypcontext_location(context);
    if (yypcontext_token(context) == YYSYMBOL_YYEOF) {
        reading_refuse(reading, span, "Expected %s, but the text ends here.", expectation(context));
    } else {
        reading_refuse(reading, span, "Expected %s, but found '%s'.", expectation(context),
                       reading_quote(reading, span));
    }
    return 0;
}

static void *doubled(Reading *reading, const void *stack, size_t bytes) {
    return memcpy(arena_take(&reading->store->arena, 2 * bytes), stack, bytes);
}

static Formulas appended(Reading *reading, Formulas list, const Formula *formula) {
    VEC_PUSH(&reading->store->arena, list, formula);
    return list;
}

static const Formula *junction(Reading *reading, FormulaKind kind, Formulas operands) {
    return operands.count == 1
               ? operands.items[0]
               : formula_node(reading->store, kind, NULL, 0, operands.items, operands.count);
}

static const Formula *jump(Reading *reading, Span span, const Symbol *nominal, const Formula *body) {
    Store *store = reading->store;
    if (nominal->sort != SORT_NOMINAL) {
        reading_refuse(reading, span, "@ needs a nominal: i, j or k, then digits only. It is a "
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
        reading_refuse(reading, span, "A goal cannot hold a fixed point. They arise only in "
                                      "systems, from the rule 'fix'.");
        return NULL;
    }
    if (name->sort != SORT_VARIABLE || formula_polarity(body, name) & NEGATIVE) {
        reading_refuse(reading, span, "A fixed point binds a variable that occurs only positively.");
        return NULL;
    }
    return formula_node(reading->store, kind, symbol_new(reading->store, SORT_BOUND, name->name), 0,
                        &body, 1);
}
