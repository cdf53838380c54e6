#include "explain/argument.h"
#include "explain/assumed.h"
#include "explain/deduction.h"
#include "explain/definition.h"
#include "explain/obstacles.h"
#include "explain/result.h"
#include "explain/rulebook.h"
#include "explain/state.h"
#include "explain/translation.h"
#include "explain/witness.h"
#include "export/documents.h"
#include "export/markup.h"
#include "export/outline.h"
#include "export/picture.h"

// clang-format off
static const char *const STYLE =
    ":root{--ink:#1b1b1f;--paper:#fff;--faint:#55555f;--old:#ffe9b8;--new:#c9f0d0;--red:#b3261e}\n"
    "*{box-sizing:border-box}\n"
    "body{margin:0 auto;max-width:46em;padding:.7em 1em 4em;color:var(--ink);background:var(--paper);"
    "font:clamp(17px,min(2.3vw,3.5vh),40px)/1.4 'DejaVu Sans','Segoe UI Symbol',system-ui,sans-serif;"
    "overflow-wrap:anywhere}\n"
    "h1{font-size:1.3em;margin:0}h2{font-size:1.05em;margin:.6em 0 .2em}p{margin:.35em 0}\n"
    "section{border-top:1px solid #bbb;margin-top:.6em;break-inside:avoid}\n"
    "code{font-family:'DejaVu Sans Mono',monospace;font-weight:normal}\n"
    "small,.faint,caption,figcaption,dt{color:var(--faint)}\n"
    ".schema{border-left:.2em solid #bbb;padding-left:.6em}\n"
    ".systems{display:flex;flex-wrap:wrap;gap:.4em 2.5em;align-items:flex-start}\n"
    "table{border-collapse:collapse}caption{text-align:left;font-size:.8em;white-space:nowrap}\n"
    "td{padding:.1em .25em;vertical-align:top}\n"
    "td:nth-child(1){color:var(--faint);border-right:.2em double var(--ink);white-space:nowrap}\n"
    "td:nth-child(2){text-align:right;padding-left:.5em;min-width:1.5em}td:nth-child(3){white-space:nowrap}\n"
    ".lines td{border:0;text-align:left;white-space:normal}\n"
    ".old td+td{background:var(--old)}.new td+td{background:var(--new);font-weight:bold}\n"
    "mark{background:var(--old);color:var(--red);text-decoration:underline}\n"
    "dl{display:grid;grid-template-columns:max-content 1fr;gap:.2em .8em;margin:.4em 0;align-items:baseline}dd{margin:0}\n"
    "p>span,code{display:inline-block}\n"
    "figure{margin:0;text-align:center}figcaption{font-size:.8em;white-space:pre-line}\n"
    ".panels{display:flex;gap:1em;align-items:end}.panels>div{min-width:0}.panels p{font-size:.8em;margin:0}\n"
    "svg{max-width:100%;max-height:32vh}.witness dl{font-size:.8em}.witness figcaption{display:none}\n"
    "nav{display:none;position:fixed;inset:auto 0 0;padding:.4em;gap:1em;justify-content:center;"
    "align-items:center;background:var(--paper);border-top:1px solid #bbb}\n"
    "button{font:inherit;padding:.25em .9em;min-height:44px}\n"
    "@media screen{section{font-size:calc(1em*var(--scale,1))}.stepping nav{display:flex}.stepping section:not(.shown){display:none}}\n"
    "@media print{body{font-size:11pt;padding:0}*{print-color-adjust:exact}svg{max-height:6cm}}\n";

static const char *const SCRIPT =
    "const steps = document.querySelectorAll('section');\n"
    "const [back, count, next] = document.querySelector('nav').children;\n"
    "let at = 0;\n"
    "function fit(step) {\n"
    "  const floor = document.querySelector('nav').getBoundingClientRect().top;\n"
    "  for (const scale of innerWidth > innerHeight ? [1, .9, .8, .7] : [1]) {\n"
    "    step.style.setProperty('--scale', scale);\n"
    "    if (step.getBoundingClientRect().bottom + scrollY <= floor) return;\n"
    "  }\n"
    "}\n"
    "function go(to) {\n"
    "  at = Math.max(0, Math.min(steps.length - 1, to));\n"
    "  steps.forEach((step, n) => step.classList.toggle('shown', n === at));\n"
    "  count.textContent = (at + 1) + ' / ' + steps.length;\n"
    "  back.disabled = at === 0;\n"
    "  next.disabled = at === steps.length - 1;\n"
    "  scrollTo(0, 0);\n"
    "  fit(steps[at]);\n"
    "}\n"
    "onresize = () => fit(steps[at]);\n"
    "back.onclick = () => go(at - 1);\n"
    "next.onclick = () => go(at + 1);\n"
    "addEventListener('keydown', event => {\n"
    "  const to = {ArrowRight: at + 1, PageDown: at + 1, ArrowLeft: at - 1, PageUp: at - 1,\n"
    "              Home: 0, End: steps.length}[event.key];\n"
    "  if (to === undefined || event.altKey || event.ctrlKey || event.metaKey) return;\n"
    "  event.preventDefault();\n"
    "  go(to);\n"
    "});\n"
    "document.body.classList.add('stepping');\n"
    "go(0);\n";
// clang-format on

static const char *formula_markup(const Page *page, const Formula *formula) {
    return markup(page->arena, page_formula(page, formula));
}

/* Equations that `other` lacks get the class. */
static void put_system(Page *page, const char *caption, const System *system, const System *other,
                       const char *class) {
    const Equations equations = system_equations(system);
    const bool *differs = equations_missing(page->arena, system, other);
    text_format(&page->text, "<table><caption>%s</caption>\n", caption);
    for (size_t n = 0; n < equations.count; n++) {
        text_format(
            &page->text, "<tr class=\"%s\"><td>%zu</td><td>%s</td><td>→</td><td>%s</td></tr>\n",
            differs[n] ? class : "same", n + 1, formula_markup(page, left_of(equations.items[n])),
            formula_markup(page, right_of(equations.items[n])));
    }
    text_add(&page->text,
             equations.count ? "</table>\n" : "<tr><td></td><td>⊤</td></tr></table>\n");
    if (page->text.length > 16 * (size_t)MAX_SYMBOLS) {
        budget_exceed(page->arena->budget, LIMIT_SYMBOLS);
    }
}

static const char *branch_caption(const Page *page, ShownSystem shown, size_t branches,
                                  const char *plain) {
    return shown.branch
               ? format_string(page->arena, "%s: branch %zu of %zu", plain, shown.branch, branches)
               : plain;
}

static void put_branches(Page *page, const Derivation *stage, const char *caption) {
    const size_t count = derivation_branch_count(stage);
    for (size_t n = 0; n < count; n++) {
        put_system(page, branch_caption(page, shown_branch(stage, n), count, caption),
                   derivation_branch(stage, n), NULL, "");
    }
}

static void put_start(Page *page, const Derivation *start) {
    const Goal *goal = derivation_goal(start);
    text_format(
        &page->text,
        "<section><h2>Negate the goal</h2>\n<p>The goal fails at the world %s exactly when some "
        "valuation makes %s true there.</p>\n<div class=\"systems\">\n",
        formula_markup(page, goal->here), formula_markup(page, goal->negated));
    put_branches(page, start, "start");
    text_add(&page->text, "</div></section>\n");
}

static void put_step(Page *page, const OutlineStep *step) {
    const Move move = step->move;
    const RuleText *rule = step->rule;
    text_format(&page->text,
                "<section><h2>%zu. The %s <code class=\"faint\">%s</code></h2>\n"
                "<p class=\"schema\"><span>%s</span> &ensp;⟹&ensp; "
                "<span>%s</span><br><small>%s</small></p>\n",
                step->number, rule->title,
                move.formula ? rule_name(move.rule) : markup(page->arena, page_move(page, move)),
                rule->from, rule->to, rule->proviso ? rule->proviso : "");
    if (step->valuation) {
        text_format(&page->text, "<p><b>%s</b> &ensp;<span class=\"faint\">%s</span></p>\n",
                    markup(page->arena, step->valuation), markup(page->arena, step->gloss));
    }
    text_add(&page->text, "<div class=\"systems\">\n");
    if (step->before.system) {
        put_system(page, branch_caption(page, step->before, step->branches_before, "before"),
                   step->before.system, step->after.items[0].system, "old");
    }
    for (size_t n = 0; n < step->after.count; n++) {
        const ShownSystem after = step->after.items[n];
        put_system(page, branch_caption(page, after, step->branches_after, "after"), after.system,
                   step->before.system, "new");
    }
    text_add(&page->text, "</div></section>\n");
}

static void put_obstacles(Page *page, const Answer *answer) {
    Arena *arena = page->arena;
    const Derivation *derivation = answer->derivation;
    const size_t branch = troubled_branch(arena, derivation, answer->obstacles);
    text_format(&page->text, "<section><h2>%s</h2>\n",
                branch_caption(page, shown_branch(derivation, branch),
                               derivation_branch_count(derivation), "Stuck"));
    for (size_t n = 0; n < answer->obstacles.count; n++) {
        const Obstacle *obstacle = &answer->obstacles.items[n];
        if (obstacle->branch == branch) {
            const ObstacleText text = obstacle_text(page, derivation, obstacle);
            text_format(&page->text,
                        "<p><b>%s</b> cannot be isolated in &ensp;<span>%s</span></p>\n"
                        "<p class=\"schema\"><b>%s</b>: %s</p>\n",
                        markup(arena, text.literal), markup(arena, text.equation),
                        obstacle_name(obstacle->prospect.obstacle), markup(arena, text.reason));
        }
    }
    if (answer->condition.global) {
        text_format(&page->text, "<dl><dt>global</dt><dd><b>%s</b></dd></dl>\n",
                    markup(arena, page_condition(page, answer->condition.global)));
    }
}

static void put_translation(Page *page, const Derivation *derivation) {
    Arena *arena = page->arena;
    const size_t branches = derivation_branch_count(derivation);
    Translation step;
    for (size_t n = 0; n < branches &&
                       translation_of(page, derivation_branch(derivation, n), DETAIL_USUAL, &step);
         n++) {
        text_format(&page->text, "<section><h2>%s</h2>\n<p>Where %s, the equations say:</p>\n<ol>",
                    branch_caption(page, shown_branch(derivation, n), branches, "Translate"),
                    markup(arena, step.names));
        for (size_t k = 0; k < step.equations.count; k++) {
            text_format(&page->text, "<li>%s</li>", markup(arena, step.equations.items[k]));
        }
        text_format(
            &page->text,
            "</ol>\n<dl><dt>negated</dt><dd>%s</dd><dt>that is</dt><dd>%s</dd></dl></section>\n",
            markup(arena, step.negated), markup(arena, step.translated));
    }
}

static void put_argument(Page *page, const Answer *answer) {
    const Argument argument = argument_of(page, answer);
    text_format(&page->text, "<section><h2>The proof</h2>\n<p><b>%s</b></p>\n<dl>",
                markup(page->arena, argument.claim));
    for (size_t n = 0; n < argument.directions.count; n++) {
        const Direction *direction = &argument.directions.items[n];
        const bool numbered = direction->numbered;
        text_format(&page->text, "<dt>%s</dt><dd><p>", direction->title);
        for (size_t k = 0; k < direction->sentences.count; k++) {
            const Sentence sentence = direction->sentences.items[k];
            if (k && (numbered || sentence.label ||
                      sentence.depth != direction->sentences.items[k - 1].depth)) {
                text_format(&page->text, "</p>\n<p style=\"margin-left:%zuem\">", sentence.depth);
            }
            text_format(&page->text, "%s<i>%s</i> %s ",
                        numbered ? format_string(page->arena, "<small>%zu.</small> ", k + 1) : "",
                        sentence.label ? sentence.label : "", markup(page->arena, sentence.text));
        }
        text_add(&page->text, "</p></dd>\n");
    }
    text_add(&page->text, "</dl></section>\n");
}

static void put_deduction(Page *page, const Answer *answer) {
    const Deduction deduction = deduction_to_export(page->store, answer);
    if (!deduction.lines.count) {
        return;
    }
    const Goal *goal = derivation_goal(answer->derivation);
    text_format(&page->text,
                "<section><h2>The derivation</h2>\n<p>%s</p>\n<table class=\"lines\">\n",
                markup(page->arena, deduction_heading(page, goal, &deduction)));
    for (size_t n = 0; n < deduction.lines.count; n++) {
        const HilbertLine *line = &deduction.lines.items[n];
        text_format(&page->text,
                    "<tr><td class=\"faint\">%zu&emsp;</td><td>%s&emsp;</td><td "
                    "class=\"faint\">%s</td></tr>\n",
                    n + 1, formula_markup(page, line->formula),
                    markup(page->arena, line_reason(page, deduction.logic, line)));
    }
    text_add(&page->text, "</table></section>\n");
}

static void put_witness(Page *page, const Answer *answer) {
    const Notes notes = witness_notes(page, answer);
    const Picture picture = picture_of_witness(page->store, answer);
    text_format(&page->text,
                "<section class=\"witness\"><h2>Why there is no condition</h2>\n%s\n<dl>",
                picture_figure(page->arena, &picture));
    for (size_t n = 0; n < notes.count; n++) {
        text_format(&page->text, "<dt>%s</dt><dd>%s</dd>\n", notes.items[n].label,
                    markup(page->arena, notes.items[n].text));
    }
    text_add(&page->text, "</dl></section>\n");
}

static void put_condition(Page *page, const Answer *answer) {
    Arena *arena = page->arena;
    put_translation(page, answer->derivation);
    text_format(&page->text,
                "<section><h2>The frame condition</h2>\n"
                "<dl><dt>local</dt><dd>%s</dd><dt>global</dt><dd><b>%s</b></dd></dl>\n<p>",
                markup(arena, page_condition(page, answer->condition.local)),
                markup(arena, page_condition(page, answer->condition.global)));
    const Strings remarks = answer_remarks(page, answer);
    for (size_t n = 0; n < remarks.count; n++) {
        text_format(&page->text, "%s%s", n ? " · " : "", markup(arena, remarks.items[n]));
    }
    text_add(&page->text, "</p>\n");
    const Strings readings = answer_readings(page, answer);
    for (size_t n = 0; n < readings.count; n++) {
        text_format(&page->text, "<p><small>%s</small></p>\n", markup(arena, readings.items[n]));
    }
    const Picture picture = picture_of_answer(page->store, answer);
    if (picture.spots.count) {
        text_format(&page->text, "%s\n", picture_figure(arena, &picture));
    }
}

static void put_head(Page *page, const char *title) {
    text_format(&page->text,
                "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                "<title>%s</title>\n<style>\n%s</style>\n</head>\n<body>\n<h1>%s</h1>\n",
                title, STYLE, title);
}

const char *export_html(Store *store, const Answer *answer) {
    Page page = page_new(store, (Style){.notation = NOTATION_UNICODE});
    const Outline outline = outline_of(&page, answer->derivation);
    const char *goal = formula_markup(&page, derivation_goal(answer->derivation)->formula);
    put_head(&page, goal);
    const FrameClass *frames = derivation_goal(answer->derivation)->frames;
    if (frames) {
        text_format(&page.text, "<p class=\"faint\">assuming %s</p>\n",
                    markup(page.arena, class_text(&page, frames)));
    }
    put_start(&page, outline.start);
    for (size_t n = 0; n < outline.steps.count; n++) {
        put_step(&page, &outline.steps.items[n]);
    }
    (answer->status == STATUS_STUCK ? put_obstacles : put_condition)(&page, answer);
    const Strings verdicts = answer_verdicts(&page, answer);
    for (size_t n = 0; n < verdicts.count; n++) {
        text_format(&page.text, "<p>%s</p>\n", markup(page.arena, verdicts.items[n]));
    }
    text_add(&page.text, "</section>\n");
    put_deduction(&page, answer);
    if (answer->witness) {
        put_witness(&page, answer);
    }
    if (answer->condition.global) {
        put_argument(&page, answer);
    }
    text_format(&page.text,
                "<nav><button>← Back</button><span aria-live=\"polite\"></span><button>Next "
                "→</button></nav>\n"
                "<script>\n%s</script>\n</body>\n</html>\n",
                SCRIPT);
    return text_string(&page.text);
}

const char *definition_html(Store *store, const Definability *found) {
    Page page = page_new(store, (Style){.notation = NOTATION_UNICODE});
    const Notes notes = definition_notes(&page, found);
    put_head(&page, "Does a modal formula define this class?");
    text_add(&page.text, "<dl>");
    for (size_t n = 0; n < notes.count; n++) {
        text_format(&page.text, "<dt>%s</dt><dd>%s</dd>\n", notes.items[n].label,
                    markup(page.arena, notes.items[n].text));
    }
    text_add(&page.text, "</dl>\n");
    if (found->obstruction.checked) {
        const Picture picture = picture_of_construction(store, &found->obstruction.construction);
        text_add(&page.text, picture_figure(page.arena, &picture));
    }
    text_add(&page.text, "</body>\n</html>\n");
    return text_string(&page.text);
}
