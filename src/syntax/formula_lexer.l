/* The tokens of modal formulas, over the plain text that respell.c makes. */
%option reentrant bison-bridge bison-locations 8bit nodefault never-interactive
%option noyywrap nounput noinput noyyalloc noyyrealloc noyyfree
%option prefix="modal_" outfile="lex.yy.c" extra-type="Reading *"

%{
#include "base/utf8.h"
#include "syntax/generated.h"

#include "syntax/formula_parser.h"

#define YYSTYPE MODAL_STYPE
#define YYLTYPE MODAL_LTYPE

#define REFUSE(...) do { source_refuse(&yyextra->source, *yylloc, __VA_ARGS__); return MODAL_error; } while (0)
#define MODALITY_TOKEN (reading_modality(yyextra, *yylloc, &yylval->modality) ? MODALITY : MODAL_error)
#define BAD_SUBSCRIPT "A subscript is one name or number, as in K_{a} or p_{1}."
#define STRAY_DIGIT "A digit is not a formula. Write an index as in [1]p, a converse as <^>p, and the constants as 'true' and 'false'."
#define IN_SOFIA (yyextra->options.syntax == SYNTAX_SOFIA)

static int word_token(Reading *reading, Word word, Span span, YYSTYPE *value);
%}

B       [ \t\r\n\v\f]
ALNUM   [A-Za-z0-9]
BRACED  \{{B}*{ALNUM}[A-Za-z0-9_]*{B}*\}
SUB     _{B}*([0-9]+|[A-Za-z]{ALNUM}*|{BRACED})
POWER   -|-?[0-9]+
SUP     \^{B}*({POWER}|\{{B}*({POWER}){B}*\})
INDEX   {ALNUM}[A-Za-z0-9_]*(_{BRACED})?
INSIDE  {B}*({INDEX}{B}*)?(!{B}*)?((\^|{SUP}){B}*)?
MARKS   ({B}*({SUB}|{SUP}|'))*
WORD    [A-Za-z]([A-Za-z0-9_]|_{BRACED})*('+(_{BRACED}|_[0-9]+)?)?

%%

{B}+                    ;
[.,;]{B}*               { if (yylloc->end < yyextra->source.text.length) {
                              KEEP(1);
                              if (*yytext == ';') REFUSE("A semicolon is not a connective. Write & for 'and'.");
                              return *yytext;
                          } }
"~"                     return NOT;
"!"                     { if (yyextra->source.text.had_latex && is_upper(yyextra->source.text.plain[yylloc->end]))
                              REFUSE("In LaTeX, ! before a capital may only mark a formula letter. "
                                     "Leave it out, or write \\neg for a negation.");
                          return NOT; }
"-"                     { if (yyextra->after_operand) REFUSE("This dash starts no arrow. Write ->.");
                          if (is_blank(yyextra->source.text.plain[yylloc->end]))
                              REFUSE("A dash before a blank may only mark an item of a list. Leave it out, or write ~.");
                          return NOT; }
"&"|"&&"|"^"            return AND;
"|"|"||"                return OR;
"-"{1,3}">"|"="{1,2}">" return IMPLIES;
"<"("-"{1,3}|"="{1,2})">" return IFF;
"<-"                    { if (!IN_SOFIA) REFUSE("A reversed arrow is read only under --syntax=sofia. "
                                                "Turn it round, or write <-> for 'if and only if'.");
                          return IMPLIED_BY; }
"->>"                   return STRICT;
"|-"|"|="               { if (yyextra->options.premises) return TURNSTILE;
                          REFUSE("A turnstile is not a connective. Write -> for an implication."); }
"^"\{?[A-Za-z]\}?       { if (!yyextra->after_operand) REFUSE("A power must be a number, as in []^3 p.");
                          KEEP(1);
                          return AND; }
"="|"=="|"<="|">"       { REFUSE("%s is ambiguous. Write -> for implication and <-> for equivalence.",
                               source_quote(&yyextra->source, *yylloc)); }
\{{B}*\}                ;
[23]+{B}*[A-Za-z(~]     { KEEP(1);
                          if (yyextra->after_operand || yyextra->signature.count || strpbrk(yyextra->source.text.plain, "[")) REFUSE(STRAY_DIGIT);
                          REFUSE("A copy from a PDF often turns a box into 2 and a diamond into 3. Retype them as [] and <>."); }
[0-9]                   { REFUSE(STRAY_DIGIT); }

(\[({INSIDE}|&)\]|\<({INSIDE}|&)\>){MARKS} return MODALITY_TOKEN;
[\[<]{B}*{INDEX}?{B}*\^?\{?[*+;]  { REFUSE("An index is one name or number, as in [a]. Programs such as a* "
                                       "and a;b are not read."); }
[#@]{MARKS}             { if (IN_SOFIA) return MODALITY_TOKEN;
                          if (*yytext == '@') {
                              KEEP(1 + (yytext[1] == '_'));
                              const char *next = yyextra->source.text.plain + yylloc->end;
                              next = skip_blanks(next + strspn(next, " {"));
                              if (*next >= 'i' && *next <= 'k') return AT;
                          }
                          REFUSE("# and @ are box and diamond only under --syntax=sofia. Write [] and <>; "
                                 "@ needs a nominal, as in @i p."); }

_\{                     REFUSE(BAD_SUBSCRIPT);
{WORD}                  { if (starts_with(yyextra->source.text.plain + yylloc->end - 1, "_{")) REFUSE(BAD_SUBSCRIPT);
                          const Word word = reading_word(yyextra, *yylloc);
                          KEEP(word.length);
                          return word_token(yyextra, word, *yylloc, yylval); }

[(\[{]                  { if (++yyextra->open_brackets > MAX_NESTING)
                              budget_exceed(&yyextra->source.store->budget, LIMIT_NESTING);
                          return *yytext; }
[)\]}]                  { yyextra->open_brackets -= yyextra->open_brackets > 0;
                          return *yytext; }
"<"                     REFUSE("This bracket does not close as a diamond. Write <> or <a>.");
.                       { REFUSE("%s has no meaning in a modal formula. 'help syntax' lists the connectives.",
                               source_quote(&yyextra->source, *yylloc)); }
<<EOF>>                 { *yylloc = END_OF_TEXT; return MODAL_EOF; }

%%

static int word_token(Reading *reading, Word word, Span span, YYSTYPE *value) {
    static const struct {
        const char *spelling;
        int token;
    } connectives[] = {{"true", TRUTH}, {"false", FALSITY}, {"~", NOT}, {"&", AND}, {"|", OR},
                       {"->", IMPLIES}, {"<->", IFF},       {"mu", MU}, {"nu", NU}};
    switch (word.kind) {
    case WORD_REFUSED: return MODAL_error;
    case WORD_ATOM: value->symbol = word.atom; return NAME;
    case WORD_MODALITY: 
        value->modality = word.modality;
        reading_note_notation(reading, span, word.modality);
        return MODALITY;
    case WORD_CONNECTIVE: break;
    }
    for (size_t n = 0; n < COUNT_OF(connectives); n++) {
        if (strcmp(word.connective, connectives[n].spelling) == 0) {
            return connectives[n].token;
        }
    }
    if (is_letter(*word.connective)) {
        source_refuse(&reading->source, span, "A modal formula has no quantifiers. " CONDITION_ADVICE);
        return MODAL_error;
    }
    value->modality = (Modality){.kind = *word.connective == '[' ? F_BOX : F_DIAMOND,
                                 .relation = symbol_new(reading->source.store, SORT_RELATION, ""),
                                 .times = 1,
                                 .style = WRITTEN_SYMBOL};
    reading_note_notation(reading, span, value->modality);
    return MODALITY;
}

int modal_next_token(YYSTYPE *value, Span *span, Reading *reading, void *scanner) {
    if (reading->options.premises && !reading->started) {
        reading->started = true;
        *span = (Span){0};
        return SEQUENT;
    }
    const int token = scan(value, span, scanner);
    /* The nominal after @ is not an operand, so that "@i -p" and "@i v" read as they look. */
    const bool after_at = reading->after_at;
    reading->after_at = token == AT || (after_at && token != NAME);
    reading->after_operand = (token == NAME && !after_at) || token == TRUTH || token == FALSITY ||
                             token == ')' || token == ']' || token == '}';
    return token;
}

SCANNER_MEMORY

void reading_parse(Reading *reading) {
    SCAN_AND_PARSE(modal_parse, reading);
}
