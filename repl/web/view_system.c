#include "explain/obstacles.h"
#include "explain/rulebook.h"
#include "explain/state.h"
#include "repl/session/json.h"
#include "repl/web/view.h"
#include "strategy/advice.h"

/* More than this would only slow the page down: no one reads it in a pane. */
enum { MOST_BYTES = 256 << 10, MOST_BRANCHES_SHOWN = 16 };

static const Derivation *derivation_in(const View *view) {
    return view->shell->history.top->derivation;
}

/* Equations that `before` lacks are fresh; it may be NULL. */
static void put_branch(Text *out, const Page *page, const Derivation *derivation, size_t index,
                       const System *before) {
    const System *system = derivation_branch(derivation, index);
    const Equations equations = system_equations(system);
    const bool *fresh = equations_missing(page->arena, system, before);
    view_open_item(out);
    text_format(out, "\"number\":%zu", index + 1);
    json_truth(out, "pure", system_is_pure(system) ? TRUTH_YES : TRUTH_NO);
    text_add(out, ",\"equations\":[");
    for (size_t n = 0; n < equations.count; n++) {
        view_open_item(out);
        json_field(out, "left", page_formula(page, left_of(equations.items[n])));
        json_field(out, "right", page_formula(page, right_of(equations.items[n])));
        json_truth(out, "fresh", fresh[n] ? TRUTH_YES : TRUTH_NO);
        text_char(out, '}');
    }
    text_add(out, "]}");
}

/* The branches that the last move made, by their indices. */
typedef struct {
    size_t first, count;
    const System *premise;
} Made;

static Made made_by_last_move(const Derivation *derivation) {
    const Inference *inference = derivation_inference(derivation);
    if (!inference) {
        return (Made){derivation_current(derivation), 1, NULL};
    }
    return (Made){derivation_current(derivation_earlier(derivation)), inference_count(inference),
                  inference_premise(inference)};
}

static bool was_one_move(const HistoryEntry *entry) {
    return entry->earlier && derivation_inference(entry->derivation) &&
           derivation_earlier(entry->derivation) == entry->earlier->derivation;
}

void view_system(Text *out, const View *view) {
    const Page page = view_page(view);
    const Derivation *derivation = derivation_in(view);
    const size_t count = derivation_branch_count(derivation);
    const Made made = made_by_last_move(derivation);
    json_key(out, "system");
    text_format(out, "{\"current\":%zu,\"count\":%zu", derivation_current(derivation) + 1, count);
    json_field(out, "arrow", glyphs_of(page.style.notation)->implication);
    text_add(out, ",\"branches\":[");
    for (size_t n = 0; n < count; n++) {
        const bool is_made = was_one_move(view->shell->history.top) && n >= made.first &&
                             n < made.first + made.count;
        if (n == derivation_current(derivation) || count <= MOST_BRANCHES_SHOWN) {
            put_branch(out, &page, derivation, n, is_made ? made.premise : NULL);
        }
        if (out->length > MOST_BYTES) {
            budget_exceed(out->arena->budget, LIMIT_SYMBOLS);
        }
    }
    text_add(out, "]}");
}

void view_premise(Text *out, const View *view) {
    const History history = view->shell->history;
    if (history.top == view->before->history.top || history.undone || !was_one_move(history.top)) {
        return;
    }
    const Page page = view_page(view);
    const Derivation *derivation = history.top->derivation;
    const Derivation *earlier = derivation_earlier(derivation);
    const RuleText *rule = rule_text(derivation_move(derivation).rule);
    json_key(out, "premise");
    text_char(out, '{');
    json_field(out, "title", page_words(&page, rule->title));
    json_field(out, "from", page_words(&page, rule->from));
    json_field(out, "to", page_words(&page, rule->to));
    text_add(out, ",\"branches\":[");
    put_branch(out, &page, earlier, derivation_current(earlier), system_made(derivation));
    text_add(out, "]}");
}

static bool is_blocked_both_ways(Obstacles obstacles, const Obstacle *obstacle) {
    size_t ways = 0;
    for (size_t n = 0; n < obstacles.count; n++) {
        ways += obstacles.items[n].branch == obstacle->branch &&
                obstacles.items[n].target.variable == obstacle->target.variable;
    }
    return ways == 2;
}

/* What blocks only ¬p is left out: nobody needs to isolate that. */
void view_obstacles(Text *out, const View *view) {
    const Page page = view_page(view);
    const Derivation *derivation = derivation_in(view);
    const Obstacles obstacles = obstacles_of(view->store, derivation);
    json_key(out, "obstacles");
    text_char(out, '[');
    for (size_t n = 0; n < obstacles.count && out->length < MOST_BYTES; n++) {
        const Obstacle *obstacle = &obstacles.items[n];
        const bool both = is_blocked_both_ways(obstacles, obstacle);
        if (obstacle->branch == derivation_current(derivation) &&
            (both || obstacle->target.polarity == POSITIVE)) {
            const ObstacleText text = obstacle_text(&page, derivation, obstacle);
            view_open_item(out);
            json_field(out, "marked", text.equation);
            json_field(out, "literal", text.literal);
            json_field(out, "kind", obstacle_name(obstacle->prospect.obstacle));
            json_field(out, "reason", page_words(&page, text.reason));
            json_truth(out, "bothWays", both ? TRUTH_YES : TRUTH_NO);
            text_format(out, ",\"equation\":%zu}", obstacle->prospect.number);
        }
    }
    text_char(out, ']');
}

static void put_result(Text *out, const Page *page, const Derivation *derivation, Move move) {
    Refusal refusal;
    const Derivation *next = derivation_apply(page->store, derivation, move, &refusal);
    const Made made = made_by_last_move(next);
    const char *gloss = NULL;
    json_field(out, "valuation", valuation_text(page, derivation_inference(next), &gloss));
    text_format(out, ",\"count\":%zu,\"result\":[", made.count);
    for (size_t n = 0; n < made.count && n < MOST_BRANCHES_SHOWN; n++) {
        put_branch(out, page, next, made.first + n, made.premise);
    }
    text_char(out, ']');
}

static void put_moves(Text *out, const View *view, RuleSet rules) {
    enum { MOST_OFFERED = 1000 };
    const Page page = view_page(view);
    const Derivation *derivation = derivation_in(view);
    const Moves moves = legal_moves(view->store, derivation, rules);
    const bool all = rules == view->shell->settings.rules && moves.count <= MOST_OFFERED;
    json_truth(out, "allMoves", all ? TRUTH_YES : TRUTH_NO);
    text_add(out, ",\"moves\":[");
    for (size_t n = 0; n < moves.count && n < MOST_OFFERED; n++) {
        const Move move = moves.items[n];
        const RuleText *rule = rule_text(move.rule);
        view_open_item(out);
        json_field(out, "command", move_string(page.arena, NOTATION_ASCII, move));
        json_field(out, "title", page_words(&page, rule->title));
        json_field(out, "variable", move.variable ? page_symbol(&page, move.variable) : NULL);
        json_truth(out, "extended", rule_is_extended(move.rule) ? TRUTH_YES : TRUTH_NO);
        text_format(out, ",\"equation\":%zu", move.number);
        if (out->length < MOST_BYTES) {
            put_result(out, &page, derivation, move);
        }
        text_char(out, '}');
    }
    text_char(out, ']');
}

void view_moves(Text *out, const View *view) {
    put_moves(out, view, view->shell->settings.rules);
}

void view_core_moves(Text *out, const View *view) {
    put_moves(out, view, RULES_CORE);
}
