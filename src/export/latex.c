#include "explain/result.h"
#include "export/documents.h"
#include "export/outline.h"

/* A display cannot break, so a larger system is set as lines of text instead. */
enum { WIDEST_DISPLAYED = 44, TALLEST_DISPLAYED = 24, LINE_BYTES = 90 };

/* Our own wording, whose few symbols are spelt for TeX. */
static const char *prose(const Page *page, const char *words) {
    static const char *const table[][2] = {
        {"□", "$\\Box$"}, {"◇", "$\\Diamond$"}, {"∧", "$\\land$"}, {"∨", "$\\lor$"},
        {"⊥", "$\\bot$"}, {"ö", "\\\"o"},       {"–", "--"}};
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

static void put_system(Page *page, const System *system) {
    const Equations equations = system_equations(system);
    Text *out = &page->text;
    bool displayed = equations.count <= TALLEST_DISPLAYED;
    for (size_t n = 0; n < equations.count; n++) {
        displayed &= equations.items[n]->size <= WIDEST_DISPLAYED;
    }
    text_add(out,
             displayed ? "\\[ \\left\\| \\begin{array}{l}\n" : "\\begin{quote}\\raggedright\n");
    for (size_t n = 0; n < equations.count; n++) {
        const char *equation = page_formula(page, equations.items[n]);
        if (displayed) {
            text_format(out, "  %s%s\n", equation, n + 1 < equations.count ? " \\\\ {}" : "");
        } else {
            text_format(out, "  $\\|$~%s\\par\n", math(page, equation));
        }
    }
    text_add(out, equations.count ? "" : "  \\top\n");
    text_add(out, displayed ? "\\end{array} \\right. \\]\n" : "\\end{quote}\n");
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
        text_format(out, ", in equation~%zu", move.number);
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
    text_add(&page->text, "The derivation is stuck. These occurrences cannot be "
                          "isolated:\n\\begin{quote}\\raggedright\n");
    for (size_t n = 0; n < answer->obstacles.count; n++) {
        const Obstacle *obstacle = &answer->obstacles.items[n];
        text_format(&page->text, "  %s %s in %s (branch~%zu): %s.\\par\n",
                    obstacle->target.polarity == POSITIVE ? "Positive" : "Negative",
                    math(page, page_symbol(page, obstacle->target.variable)),
                    math(page, page_formula(page, obstacle->prospect.blocked)),
                    obstacle->branch + 1, obstacle_name(obstacle->prospect.obstacle));
    }
    text_add(&page->text, "\\end{quote}\n");
    put_line(page, "What remains is the hybrid formula",
             page_formula(page, remaining_formula(page->store, answer->derivation)));
}

static void put_condition(Page *page, const Answer *answer) {
    put_line(page, "No variables are left. The local condition is",
             page_condition(page, answer->condition.local));
    put_line(page, "and the global condition is", page_condition(page, answer->condition.global));
    const Strings remarks = answer_remarks(page, answer);
    for (size_t n = 0; n < remarks.count; n++) {
        text_format(&page->text, "%s%s", n ? "; " : "(", prose(page, remarks.items[n]));
    }
    text_add(&page->text, ").\n");
    const Strings readings = answer_readings(page, answer);
    for (size_t n = 0; n < readings.count; n++) {
        text_format(&page->text, "%s\n", readings.items[n]);
    }
}

const char *export_latex(Store *store, const Answer *answer) {
    Page page = page_new(store, (Style){.notation = NOTATION_LATEX});
    const Outline outline = outline_of(&page, answer->derivation);
    const Goal *goal = derivation_goal(answer->derivation);
    const size_t branches = derivation_branch_count(outline.start);
    text_add(&page.text,
             "\\documentclass{article}\n\\usepackage{amsmath,amssymb}\n\\begin{document}\n"
             "% The body can be pasted into any document that loads amssymb.\n");
    put_line(&page, "\\noindent Consider the formula", page_formula(&page, goal->formula));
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
    const char *known = answer_verdict(&page, answer);
    if (known) {
        text_format(&page.text, "%s\n", prose(&page, known));
    }
    text_add(&page.text, "\\end{document}\n");
    return text_string(&page.text);
}
