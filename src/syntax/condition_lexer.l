/* The tokens of conditions. Whether "xy" is one variable or two depends on what has been bound. */
%option reentrant bison-bridge bison-locations 8bit nodefault never-interactive
%option noyywrap nounput noinput noyyalloc noyyrealloc noyyfree
%option prefix="phrase_" outfile="lex.yy.c" extra-type="PhraseReading *"

%{
#include "base/utf8.h"
#include "syntax/generated.h"
#include "syntax/spelling.h"

#include "syntax/condition_parser.h"

#define YYSTYPE PHRASE_STYPE
#define YYLTYPE PHRASE_LTYPE
#define HERE (yyextra->source.text.plain + yylloc->start)
#define REFUSE(...) do { source_refuse(&yyextra->source, *yylloc, __VA_ARGS__); return PHRASE_error; } while (0)
#define RETURN_NAME(token, letters) do { \
        const size_t length = phrase_name_length(HERE, letters); \
        KEEP(length); \
        yylval->mention = (Mention){source_name(&yyextra->source, HERE, length), *yylloc}; \
        return token; \
    } while (0)

static int keyword(const char *word, size_t length);
static bool is_or(const PhraseReading *reading, const char *word);
%}

%x BINDING

B       [ \t\r\n\v\f]
MARKS   (_?[0-9]+|_\{[0-9]+\})?'*
WORLDS  (`|in{B}){B}*[WSX]

%%

<*>{B}+                 ;

<BINDING>{WORLDS}       ;
<BINDING>[.:]|such{B}+that|s\.t\. { BEGIN(INITIAL); return SCOPE; }
<BINDING>,              { const char *next = skip_blanks(HERE + 1);
                          if (!is_lower(*next) || !phrase_binding_letters(next, false)) { BEGIN(INITIAL); return SCOPE; } }
<BINDING>[a-z]+{MARKS}  { const size_t letters = phrase_binding_letters(HERE, yyextra->previous != BOUND);
                          if (letters) RETURN_NAME(BOUND, letters);
                          KEEP(0);
                          BEGIN(INITIAL); }
<BINDING>"!"            { if (yyextra->previous != BOUND)
                              REFUSE("Spell 'exactly one' out, as in exists y (forall z (R(x,z) <-> z = y)).");
                          KEEP(0);
                          BEGIN(INITIAL); }
<BINDING>.              { KEEP(0); BEGIN(INITIAL); }

[~!]                    return NOT;
"&"|"&&"|"^"            return AND;
"|"|"||"                return OR;
-{1,2}>|=>              return IMPLIES;
"<->"|"<=>"             return IFF;
"!="                    return UNEQUAL;
"`"                     return IN;
"!`"                    return OUTSIDE;
"`="                    return SUBSET;
"=`"                    return SUPERSET;
\{{B}*\}                return EMPTY;
":"                     return SCOPE;
"<="|">="               REFUSE("This could be R, or R with equality. Write R(x,y), or R(x,y) | x = y.");
[<>]                    { yyextra->order = yyextra->order.end ? yyextra->order : *yylloc;
                          return *yytext; }
\[{B}*[lg]fp            { yylval->kind = strchr(yytext, 'l') ? C_LFP : C_GFP; return FIXED; }
[.,]{B}*                { if (yylloc->end < yyextra->source.text.length) return *yytext; }
[=()\[\]{}]             return *yytext;

R[A-Za-z0-9_{}^*+ ]*    { yylval->phrase = NEW(&yyextra->source.store->arena, Phrase);
                          const size_t length = phrase_relation(yyextra, (Span){yylloc->start, yylloc->start + 1}, yylval->phrase);
                          if (!length || length > (size_t)yyleng) REFUSE("A relation is written R, R_a, R^3, R+ or R*.");
                          KEEP(length);
                          return RELATION; }

[A-QS-Za-z]+{MARKS}     { const size_t word = count_while(HERE, is_letter);
                          const size_t letters = count_while(HERE, is_lower);
                          const int token = word <= (size_t)yyleng ? keyword(HERE, word) : 0;
                          if (token) {
                              KEEP(word);
                              if (token == FORALL || token == EXISTS) BEGIN(BINDING);
                              return token;
                          }
                          if (!letters) RETURN_NAME(SET, 1);
                          if (is_or(yyextra, HERE)) return OR;
                          if (phrase_is_bound(yyextra, HERE, letters)) RETURN_NAME(VARIABLE, letters);
                          const bool is_argument = yyextra->previous == RELATION || yyextra->previous == VARIABLE;
                          if (HERE[letters] == '(' || (is_argument && letters > 3 && !phrase_is_bound(yyextra, HERE, 1) && *HERE != 'x'))
                              REFUSE("A relation is written with a capital and any index after _, as in R(x,y) or R_a(x,y).");
                          if (!is_argument && letters > 1)
                              REFUSE("This word is not known. A condition is written as in forall y (R(x,y) -> exists z (R(y,z))).");
                          RETURN_NAME(VARIABLE, 1); }

.                       return PHRASE_UNDEF;
<*><<EOF>>              { *yylloc = END_OF_TEXT; return PHRASE_EOF; }

%%

static int keyword(const char *word, size_t length) {
    static const struct {
        const char *spelling;
        int token;
    } keywords[] = {{"true", TRUTH}, {"false", FALSITY}, {"~", NOT},         {"&", AND},        {"|", OR},
                    {"->", IMPLIES}, {"<->", IFF},       {"forall", FORALL}, {"exists", EXISTS}};
    const char *meaning = spelling_of_word(word, length);
    if (!meaning) return 0;
    for (size_t n = 0; n < COUNT_OF(keywords); n++) {
        if (strcmp(meaning, keywords[n].spelling) == 0) return keywords[n].token;
    }
    return 0;
}

/* A v that is no variable here, between two conditions, is "or". */
static bool is_or(const PhraseReading *reading, const char *word) {
    const int previous = reading->previous;
    if (word[0] != 'v' || !is_blank(word[1]) || (previous != VARIABLE && previous != ')' && previous != ']')) return false;
    const char *next = skip_blanks(word + 1);
    return previous != VARIABLE ||
           (is_blank(word[-1]) && !phrase_is_bound(reading, word, 1) && (is_letter(*next) || strspn(next, "(~!")));
}

int phrase_next_token(YYSTYPE *value, Span *span, PhraseReading *reading, void *scanner) {
    Store *store = reading->source.store;
    const int token = scan(value, span, scanner);
    if (token == BOUND) table_add(&store->arena, &reading->bound, symbol_new(store, SORT_VARIABLE, value->mention.name));
    return reading->previous = token;
}

SCANNER_MEMORY

void phrase_read(PhraseReading *reading) {
    SCAN_AND_PARSE(phrase_parse, reading);
}
