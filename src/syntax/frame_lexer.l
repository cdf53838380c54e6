/* The tokens of frames. A comma joins worlds, unless a new item starts after it. */
%option reentrant bison-bridge bison-locations 8bit nodefault never-interactive
%option noyywrap nounput noinput noyyalloc noyyrealloc noyyfree
%option prefix="sketch_" outfile="lex.yy.c" extra-type="Drawing *"

%{
#include "base/utf8.h"
#include "syntax/generated.h"

#include "syntax/frame_parser.h"

#define YYSTYPE SKETCH_STYPE
#define YYLTYPE SKETCH_LTYPE
#define TAG(skipped, length) (yylval->tag = (Tag){source_name(&yyextra->source, yytext + (skipped), length), *yylloc})
%}

%x INSIDE

B       [ \t\r\n\v\f]
NAME    [A-Za-z0-9_]+(\{[A-Za-z0-9]+\})?'*

%%

<*>{B}+                 ;
[;.]                    ;
{NAME}:                 { TAG(0, (size_t)yyleng - 1); return PREFIX; }
{NAME}{B}*=             { TAG(0, (size_t)yyleng - 1); return NAMED; }
([Vv](al)?|pi|L)\({B}*{NAME}{B}*\){B}*= { const size_t opening = strcspn(yytext, "(") + 1;
                          TAG(opening, strcspn(yytext, ")") - opening);
                          return *yytext == 'L' ? LABELLED : VALUED; }
<*>{NAME}               { TAG(0, (size_t)yyleng); return WORLD; }
-?>                     return ARROW;
,{B}*{NAME}             { const char *after = skip_blanks(yyextra->source.text.plain + yylloc->end);
                          const bool tight = !is_blank(yytext[1]);
                          const bool starts_item = strspn(after, "->:=(") > 0;
                          KEEP(1);
                          if (!starts_item) return tight ? TIGHT_COMMA : ',';
                          if (strspn(after, "->")) return ARROW_COMMA; }
,                       ;
[(<]                    { BEGIN(INSIDE); return '('; }
[{}]                    return *yytext;
<INSIDE>,               return ',';
<INSIDE>[)>]            { BEGIN(INITIAL); return ')'; }
<*>.                    return SKETCH_UNDEF;
<*><<EOF>>              { *yylloc = END_OF_TEXT; return SKETCH_EOF; }

%%

int sketch_next_token(YYSTYPE *value, Span *span, Drawing *reading, void *scanner) {
    (void)reading;
    return scan(value, span, scanner);
}

SCANNER_MEMORY

void drawing_parse(Drawing *drawing) {
    SCAN_AND_PARSE(sketch_parse, drawing);
}
