#include "answer/description.h"

#include "answer/answer.h"
#include "base/tuning.h"
#include "base/utf8.h"
#include "names/vocabulary.h"
#include "strategy/solve.h"
#include "syntax/condition.h"
#include "syntax/formula.h"

/* The text between two joints. */
typedef struct {
    size_t start, end;
    bool after_and;
    bool has_arrow; /* outside all brackets */
} Piece;

typedef struct {
    Store *store;
    const char *text;
    const Symbol *relation;
    VEC(Piece) pieces;
    Description result;
} Describing;

static bool starts_arrow(const char *at) {
    static const char *const arrows[] = {"->",        "=>",
                                         "→",         "⇒",
                                         "⊃",         "↔",
                                         "⇔",         "⟶",
                                         "\\to",      "\\rightarrow",
                                         "\\implies", "\\leftrightarrow",
                                         " implies "};
    bool starts = false;
    for (size_t n = 0; !starts && n < COUNT_OF(arrows); n++) {
        starts = starts_with(at, arrows[n]);
    }
    return starts;
}

static void cut_into_pieces(Describing *work) {
    const char *text = work->text;
    Piece piece = {0};
    long depth = 0;
    for (size_t at = 0; text[at]; at++) {
        depth += (strchr("([{", text[at]) != NULL) - (strchr(")]}", text[at]) != NULL);
        const bool comma = text[at] == ',' && (at == 0 || text[at - 1] != '\\');
        const size_t gap = comma ? 1 + count_while(text + at + 1, is_blank) : is_blank(text[at]);
        const bool word = gap && starts_like(text + at + gap, "and ", strlen("and "));
        piece.has_arrow |= depth == 0 && starts_arrow(text + at);
        if (depth == 0 && (comma || word) && work->pieces.count < CLASS_MOST_PIECES) {
            piece.end = at;
            VEC_PUSH(&work->store->arena, work->pieces, piece);
            at += word ? gap + strlen("and") : 0;
            piece = (Piece){.start = at + 1, .after_and = !comma};
        }
    }
    piece.end = strlen(text);
    VEC_PUSH(&work->store->arena, work->pieces, piece);
}

static Problem place_of(const Describing *work, size_t first, size_t last) {
    const size_t start = work->pieces.items[first].start;
    const size_t blanks = count_while(work->text + start, is_blank);
    return (Problem){NULL, start + blanks,
                     work->pieces.items[last].end > start + blanks
                         ? work->pieces.items[last].end - start - blanks
                         : 0};
}

static const char *text_at(const Describing *work, Problem place) {
    return arena_string(&work->store->arena, work->text + place.offset, place.length);
}

/* The number of pieces from `first` on that make a name, as in "R_a and R_b commute"; 0 if none. */
static size_t read_name(const Describing *work, size_t first, DescribedPart *part) {
    for (size_t count = 1; count <= 2 && first + count <= work->pieces.count; count++) {
        part->place = place_of(work, first, first + count - 1);
        if (vocabulary_look_up(work->store, text_at(work, part->place), work->relation,
                               &part->assumption)) {
            return count;
        }
    }
    return 0;
}

static bool looks_modal(const char *text) {
    static const char *const signs[] = {"[]", "<>",    "□",         "◇",  "◻",
                                        "◊",  "\\Box", "\\Diamond", "]p", ">p"};
    bool found = false;
    for (size_t n = 0; !found && n < COUNT_OF(signs); n++) {
        found = strstr(text, signs[n]);
    }
    return found;
}

static Problem problem_with(const char *text, const ParsedCondition *condition,
                            const Parsed *formula) {
    if (strcmp(text, "B") == 0) {
        return (Problem){"B could be the axiom or Brouwer's logic. Write KB or KTB.", 0, 1};
    }
    if (strspn(text, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQSTUVWXYZ0123456789 .-") ==
        strlen(text)) {
        return (Problem){"This is no property or logic that sqema knows. 'help assume' lists the "
                         "kinds of class.",
                         0, strlen(text)};
    }
    return looks_modal(text) && formula->problem.message ? formula->problem : condition->problem;
}

/* A formula without a modality is more likely a misspelt name. */
static Problem read_unnamed(Describing *work, DescribedPart *part, bool alone) {
    Store *store = work->store;
    const char *text = text_at(work, part->place);
    const ParsedCondition condition = condition_read(store, text);
    if (condition.condition) {
        part->assumption = (Assumption){
            .sentence =
                condition.local
                    ? condition_quantified(&store->arena, C_FORALL, 0, 1, condition.condition)
                    : (condition.closed.count
                           ? condition.condition
                           : condition_from_x(&store->arena, condition.condition))};
        work->result.local = condition.local && alone ? condition.condition : NULL;
        for (size_t n = 0; n < condition.closed.count + (condition.local && !alone); n++) {
            VEC_PUSH(&store->arena, work->result.closed,
                     condition.local ? "x" : condition.closed.items[n]);
        }
        return (Problem){0};
    }
    const Parsed formula = formula_read(store, text, (ReadOptions){0});
    part->assumption = (Assumption){.axiom = formula.formula};
    return formula.formula && (signature_of(store, formula.formula).count || strpbrk(text, "[<@"))
               ? (Problem){0}
               : problem_with(text, &condition, &formula);
}

/* The last piece that may belong with `first`: not a name, nor a second implication after "and". */
static size_t last_of_run(const Describing *work, size_t first) {
    bool arrow = work->pieces.items[first].has_arrow;
    size_t last = first;
    for (DescribedPart name; last + 1 < work->pieces.count && !read_name(work, last + 1, &name);
         last++) {
        bool later_arrow = false;
        for (size_t n = last + 1; n < work->pieces.count && work->pieces.items[n].after_and; n++) {
            later_arrow |= work->pieces.items[n].has_arrow;
        }
        if (arrow && later_arrow) {
            break;
        }
        arrow |= work->pieces.items[last + 1].has_arrow;
    }
    return last;
}

/* The longest run that can be read. Returns its number of pieces, or 0 with a problem. */
static size_t read_run(Describing *work, size_t first, DescribedPart *part) {
    Problem longest = {0};
    for (size_t last = last_of_run(work, first) + 1; last-- > first;) {
        part->place = place_of(work, first, last);
        Problem problem = read_unnamed(work, part, last - first + 1 == work->pieces.count);
        const bool torn = part->assumption.axiom && last > first &&
                          work->pieces.items[first].has_arrow &&
                          looks_modal(work->text + work->pieces.items[last].start);
        if (!problem.message && !torn) {
            return last - first + 1;
        }
        problem =
            problem.message
                ? problem
                : (Problem){
                      "This 'and' could join two axioms, or be part of one. Write a comma or &.",
                      work->pieces.items[first].end - part->place.offset + 1, strlen("and")};
        problem.offset += part->place.offset;
        longest = longest.message && last > first
                      ? longest
                      : (longest.message && longest.offset > problem.offset &&
                                 longest.offset <= work->pieces.items[first].end
                             ? longest
                             : problem);
        if (torn) {
            break;
        }
    }
    work->result.problem = longest;
    return 0;
}

static void find_conditions(Store *store, Catalogue *catalogue, DescribedPart *part) {
    Assumption *assumption = &part->assumption;
    if (assumption->axiom) {
        const Answer *answer =
            answer_of(store, catalogue,
                      solve_all(store, derivation_start(store, assumption->axiom), RULES_EXTENDED));
        assumption->sentence = answer->condition.global;
        assumption->canonical = answer->canonical;
        part->necessary = answer->necessary;
    }
    if (assumption->sentence && assumption->sentence->first_order) {
        part->necessary = assumption->sentence;
    }
    part->necessary = part->necessary ? part->necessary : condition_constant(true);
}

Description description_read(Store *store, Catalogue *catalogue, const char *text,
                             const Symbol *relation) {
    Describing work = {.store = store, .text = text, .relation = relation};
    cut_into_pieces(&work);
    for (size_t first = 0, count = 1; count && first < work.pieces.count; first += count) {
        DescribedPart part = {0};
        count = read_name(&work, first, &part);
        count = count ? count : read_run(&work, first, &part);
        VEC_PUSH(&store->arena, work.result.parts, part);
    }
    for (size_t n = 0; !work.result.problem.message && n < work.result.parts.count; n++) {
        find_conditions(store, catalogue, &work.result.parts.items[n]);
    }
    return work.result;
}
