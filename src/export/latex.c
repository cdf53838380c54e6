#include "base/utf8.h"
#include "explain/argument.h"
#include "explain/assumed.h"
#include "explain/deduction.h"
#include "explain/definition.h"
#include "explain/obstacles.h"
#include "explain/result.h"
#include "explain/translation.h"
#include "explain/witness.h"
#include "export/documents.h"
#include "export/outline.h"
#include "export/picture.h"

/* A display cannot break, so a larger system is set as lines of text instead. */
enum { WIDEST_DISPLAYED = 48, TALLEST_DISPLAYED = 24, LINE_BYTES = 90, DEEPEST_INDENT = 8 };

static const char *const OPENING =
    "\\documentclass{article}\n\\usepackage{amsmath,amssymb}\n\\begin{document}\n"
    "% The body can be pasted into any document that loads amssymb.\n";

/* Our own wording, whose few symbols are spelt for TeX. */
static const char *prose(const Page *page, const char *words) {
    static const char *const table[][2] = {
        {"□", "$\\Box$"}, {"◇", "$\\Diamond$"},   {"∧", "$\\land$"}, {"∨", "$\\lor$"},
        {"⊥", "$\\bot$"}, {"⊤", "$\\top$"},       {"…", "\\dots"},   {"·", "--"},
        {"→", "$\\to$"},  {"←", "$\\leftarrow$"}, {"ö", "\\\"o"},    {"–", "--"}};
    Text out = text_new(page->arena);
    while (*words) {
        size_t n = 0;
        while (n < COUNT_OF(table) && !starts_with(words, table[n][0])) {
            n++;
        }
        if (n < COUNT_OF(table)) {
            text_add(&out, table[n][1]);
        } else {
            text_char(&out, *words);
        }
        words += n < COUNT_OF(table) ? strlen(table[n][0]) : 1;
    }
    return text_string(&out);
}

/* Mathematics that can break across lines, in the source as well as on the page. */
static const char *math(const Page *page, const char *formula) {
    enum { LONGEST_UNBROKEN = 30 };
    Text out = text_new(page->arena);
    size_t column = 0;
    size_t run = 0;
    text_char(&out, '$');
    for (; *formula; formula++) {
        if (*formula == *MARK_START || *formula == *MARK_END) {
            text_add(&out, *formula == *MARK_START ? "\\underline{" : "}");
            continue;
        }
        const bool fold = ++column > LINE_BYTES && *formula == ' ';
        text_char(&out, (char)(fold ? '\n' : *formula));
        column = fold ? 0 : column;
        if (*formula == ' ' && ++run % LONGEST_UNBROKEN == 0) {
            text_add(&out, "\\allowbreak ");
        }
    }
    text_char(&out, '$');
    return text_string(&out);
}

/* One side of the equations, in characters as the screen would show it. */
static size_t widest(const Page *page, Equations equations,
                     const Formula *(*side_of)(const Formula *)) {
    Page screen = *page;
    size_t most = 0;
    screen.style.notation = NOTATION_UNICODE;
    for (size_t n = 0; n < equations.count; n++) {
        const Formula *side = side_of(equations.items[n]);
        const char *text = side->size <= WIDEST_DISPLAYED ? page_formula(&screen, side) : NULL;
        const size_t width = text ? utf8_count(text, strlen(text)) : side->size;
        most = width > most ? width : most;
    }
    return most;
}

static void put_system(Page *page, const System *system) {
    const Equations equations = system_equations(system);
    Text *out = &page->text;
    bool displayed = equations.count && equations.count <= TALLEST_DISPLAYED;
    displayed = displayed && widest(page, equations, left_of) + widest(page, equations, right_of) <=
                                 WIDEST_DISPLAYED;
    text_add(out, "\\begin{quote}\\raggedright\n");
    text_add(out, displayed ? "$\\left\\| \\begin{array}{r@{\\quad}r@{{}\\to{}}l}\n" : "");
    for (size_t n = 0; n < equations.count; n++) {
        const Formula *equation = equations.items[n];
        if (displayed) {
            text_format(out, "  (%zu) & %s & %s%s\n", n + 1, page_formula(page, left_of(equation)),
                        page_formula(page, right_of(equation)),
                        n + 1 < equations.count ? " \\\\" : "");
        } else {
            text_format(out, "  $\\|$~(%zu)\\quad %s\\par\n", n + 1,
                        math(page, page_formula(page, equation)));
        }
    }
    text_add(out, displayed ? "\\end{array} \\right.$\n" : (equations.count ? "" : "  $\\top$\n"));
    text_add(out, "\\end{quote}\n");
    if (out->length > 8 * (size_t)MAX_SYMBOLS) {
        budget_exceed(page->arena->budget, LIMIT_SYMBOLS);
    }
}

static void put_branch(Page *page, ShownSystem shown) {
    text_format(&page->text, "\\textbf{Branch %zu.}\n", shown.branch ? shown.branch : 1);
    put_system(page, shown.system);
}

static void put_step(Page *page, const OutlineStep *step) {
    const Move move = step->move;
    Text *out = &page->text;
    if (move.rule == RULE_BRANCH) {
        put_branch(page, step->after.items[0]);
        return;
    }
    text_format(out, "By the %s", prose(page, step->rule->title));
    if (move.number) {
        text_format(out, ", in equation~(%zu)", move.number);
    }
    if (step->valuation || move.variable) {
        text_format(
            out, ", %s %s", step->valuation ? "with" : "for",
            math(page, step->valuation ? step->valuation : page_symbol(page, move.variable)));
    }
    if (step->after.count > 1) {
        text_format(out, ", there are %zu branches in place of this one; the first is",
                    step->after.count);
    }
    text_add(out, ":\n");
    put_system(page, step->after.items[0].system);
    if (step->next.system) {
        put_branch(page, step->next);
    }
}

static void put_line(Page *page, const char *label, const char *formula) {
    text_format(&page->text, "%s\n\\begin{quote}\\raggedright\n  %s\n\\end{quote}\n", label,
                math(page, formula));
}

static void put_obstacles(Page *page, const Answer *answer) {
    const Derivation *derivation = answer->derivation;
    const size_t branch = troubled_branch(page->arena, derivation, answer->obstacles);
    text_add(&page->text, "The derivation is stuck");
    if (derivation_branch_count(derivation) > 1) {
        text_format(&page->text, " in branch~%zu", branch + 1);
    }
    text_add(&page->text, ".\n");
    for (size_t n = 0; n < answer->obstacles.count; n++) {
        const Obstacle *obstacle = &answer->obstacles.items[n];
        if (obstacle->branch == branch) {
            const ObstacleText text = obstacle_text(page, derivation, obstacle);
            put_line(page,
                     format_string(page->arena, "In equation~(%zu), %s cannot be isolated: %s",
                                   obstacle->prospect.number, text.literal,
                                   prose(page, text.reason)),
                     text.equation);
        }
    }
    put_line(page, "What remains is the hybrid formula",
             page_formula(page, remaining_formula(page->store, derivation)));
    if (answer->condition.global) {
        put_line(page, "On whole frames the condition is",
                 page_condition(page, answer->condition.global));
    }
}

static void put_translation(Page *page, const Derivation *derivation) {
    const size_t branches = derivation_branch_count(derivation);
    text_add(&page->text, "No variables are left.\n");
    Translation step;
    for (size_t n = 0; n < branches &&
                       translation_of(page, derivation_branch(derivation, n), DETAIL_USUAL, &step);
         n++) {
        text_format(&page->text, "Where %s, the equations%s say:\n\\begin{quote}\\raggedright\n",
                    step.names,
                    branches > 1 ? format_string(page->arena, " of branch~%zu", n + 1) : "");
        for (size_t k = 0; k < step.equations.count; k++) {
            text_format(&page->text, "  (%zu)\\quad %s\\par\n", k + 1, step.equations.items[k]);
        }
        text_add(&page->text,
                 step.equations.count ? "\\end{quote}\n" : "  nothing\n\\end{quote}\n");
        put_line(page, "The negation of their conjunction is", step.negated);
        put_line(page, "and its translation is", step.translated);
    }
}

static void put_direction(Page *page, const Direction *direction) {
    const bool numbered = direction->numbered;
    text_format(&page->text, "\n\\medskip\\noindent\\emph{%c%s.}\n", *direction->title - 'a' + 'A',
                direction->title + 1);
    for (size_t n = 0; n < direction->sentences.count; n++) {
        const Sentence sentence = direction->sentences.items[n];
        if (numbered || sentence.label ||
            (n && sentence.depth != direction->sentences.items[n - 1].depth)) {
            const double indent =
                1.5 * (double)(sentence.depth < DEEPEST_INDENT ? sentence.depth : DEEPEST_INDENT) +
                (numbered ? 2.5 : 0);
            text_format(&page->text, "\\par\\noindent\\hangindent=%.1fem\\makebox[%.1fem][l]{%s}",
                        indent, indent, numbered ? format_string(page->arena, "%zu.", n + 1) : "");
        }
        text_format(&page->text, "%s%s%s%s\n", sentence.label ? "\\emph{" : "",
                    sentence.label ? prose(page, sentence.label) : "", sentence.label ? "} " : "",
                    prose(page, sentence.text));
    }
}

static void put_argument(Page *page, const Answer *answer) {
    const Argument argument = argument_of(page, answer);
    text_format(&page->text, "\n\\bigskip{\\sloppy\\noindent\\textbf{Claim.} %s\n",
                prose(page, argument.claim));
    for (size_t n = 0; n < argument.directions.count; n++) {
        put_direction(page, &argument.directions.items[n]);
    }
    text_add(&page->text, "\\par}\n");
}

/* Each line is a paragraph, so that a long one can break, and the derivation across pages. */
static void put_deduction(Page *page, const Answer *answer) {
    const Deduction deduction = deduction_to_export(page->store, answer);
    if (!deduction.lines.count) {
        return;
    }
    text_format(
        &page->text, "\n\\bigskip\\noindent %s\n\\begin{enumerate}\\raggedright\n",
        prose(page, deduction_heading(page, derivation_goal(answer->derivation), &deduction)));
    for (size_t n = 0; n < deduction.lines.count; n++) {
        const HilbertLine *line = &deduction.lines.items[n];
        text_format(&page->text,
                    "\\item %s\\hspace*{2em plus 1filll}\\penalty0\\hspace*{0pt plus 1filll}%s\n",
                    math(page, page_formula(page, line->formula)),
                    prose(page, line_reason(page, deduction.logic, line)));
    }
    text_add(&page->text, "\\end{enumerate}\n");
}

static void put_condition(Page *page, const Answer *answer) {
    put_translation(page, answer->derivation);
    put_line(page, "Simplified, the local condition is",
             page_condition(page, answer->condition.local));
    put_line(page, "and the global condition is", page_condition(page, answer->condition.global));
    const Strings remarks = answer_remarks(page, answer);
    for (size_t n = 0; n < remarks.count; n++) {
        text_format(&page->text, "%s%s", n ? "; " : "{\\raggedright(",
                    prose(page, remarks.items[n]));
    }
    text_add(&page->text, ").\\par}\n");
    const Strings readings = answer_readings(page, answer);
    for (size_t n = 0; n < readings.count; n++) {
        text_format(&page->text, "%s\n", readings.items[n]);
    }
}

static void put_witness(Page *page, const Answer *answer) {
    const Notes notes = witness_notes(page, answer);
    const Picture picture = picture_of_witness(page->store, answer);
    for (size_t n = 0; n < notes.count; n++) {
        text_format(&page->text, "\n\\noindent\\textbf{%c%s.} %s\n",
                    *notes.items[n].label - 'a' + 'A', notes.items[n].label + 1,
                    prose(page, notes.items[n].text));
    }
    text_format(&page->text, "\\begin{center}\n%s\\end{center}\n",
                picture_latex(page->arena, &picture));
}

const char *export_latex(Store *store, const Answer *answer) {
    Page page = page_new(store, (Style){.notation = NOTATION_LATEX});
    const Outline outline = outline_of(&page, answer->derivation);
    const Goal *goal = derivation_goal(answer->derivation);
    const size_t branches = derivation_branch_count(outline.start);
    text_add(&page.text, OPENING);
    put_line(&page, "\\noindent Consider the formula", page_formula(&page, goal->formula));
    if (goal->frames) {
        text_format(&page.text, "assuming %s.\n", prose(&page, class_text(&page, goal->frames)));
    }
    put_line(&page, "Its negation, in negation normal form, is",
             page_formula(&page, goal->negated));
    if (branches > 1) {
        text_format(&page.text, "It makes %zu branches. \\textbf{Branch %zu.}\n", branches,
                    derivation_current(outline.start) + 1);
    }
    text_add(&page.text, "The first system is:\n");
    put_system(&page, derivation_system(outline.start));
    for (size_t n = 0; n < outline.steps.count; n++) {
        put_step(&page, &outline.steps.items[n]);
    }
    (answer->status == STATUS_STUCK ? put_obstacles : put_condition)(&page, answer);
    const Strings verdicts = answer_verdicts(&page, answer);
    for (size_t n = 0; n < verdicts.count; n++) {
        text_format(&page.text, "%s\n", prose(&page, verdicts.items[n]));
    }
    put_deduction(&page, answer);
    if (answer->witness) {
        put_witness(&page, answer);
    }
    if (answer->condition.global) {
        put_argument(&page, answer);
    }
    text_add(&page.text, "\\end{document}\n");
    return text_string(&page.text);
}

const char *definition_latex(Store *store, const Definability *found) {
    Page page = page_new(store, (Style){.notation = NOTATION_LATEX});
    const Notes notes = definition_notes(&page, found);
    text_format(&page.text, "%s\\begin{description}\\raggedright\n", OPENING);
    for (size_t n = 0; n < notes.count; n++) {
        text_format(&page.text, "\\item[%s] %s\n", notes.items[n].label,
                    prose(&page, notes.items[n].text));
    }
    text_add(&page.text, "\\end{description}\n");
    if (found->obstruction.checked) {
        const Picture picture = picture_of_construction(store, &found->obstruction.construction);
        text_format(&page.text, "\\begin{center}\n%s\n%s\n\\end{center}\n",
                    picture_latex(page.arena, &picture), picture.caption);
    }
    text_add(&page.text, "\\end{document}\n");
    return text_string(&page.text);
}
