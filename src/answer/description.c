#include "answer/description.h"

#include "answer/answer.h"
#include "base/tuning.h"
#include "base/utf8.h"
#include "modal/goedel.h"
#include "names/intermediate.h"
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
    Background background;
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
    const size_t most = first + 1 < work->pieces.count ? 2 : 1;
    for (size_t count = 1; count <= most; count++) {
        part->place = place_of(work, first, first + count - 1);
        if (vocabulary_look_up(work->store, text_at(work, part->place), work->background.relation,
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

static bool is_word(const char *text) {
    return !text[strspn(text, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789.")];
}

/* KW or Kt would be read as a box before a variable, but Lp is meant so. */
static bool is_like_a_name(const char *text) {
    return is_word(text) && !strpbrk(text, "pqr");
}

static Problem problem_with(Arena *arena, const char *text, const ParsedCondition *condition,
                            const Parsed *formula) {
    if (strcmp(text, "B") == 0) {
        return (Problem){"B could be the axiom or Brouwer's logic. Write KB or KTB.", 0, 1};
    }
    if (intermediate_frames(text)) {
        return (Problem){
            "This is an intermediate logic. It can be used after: intuitionistic FORMULA", 0,
            strlen(text)};
    }
    if (vocabulary_nearest(text)) {
        return (Problem){
            format_string(arena,
                          "This is no property or logic that sqema knows. Did you mean '%s'?",
                          vocabulary_nearest(text)),
            0, strlen(text)};
    }
    if (strspn(text, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQSTUVWXYZ0123456789 .-") ==
        strlen(text)) {
        return (Problem){"This is no property or logic that sqema knows. 'help assume' lists the "
                         "kinds of class.",
                         0, strlen(text)};
    }
    return looks_modal(text) && formula->problem.message ? formula->problem : condition->problem;
}

static const Condition *sentence_of(Arena *arena, const ParsedCondition *read) {
    if (read->local) {
        return condition_quantified(arena, C_FORALL, 0, 1, read->condition);
    }
    return read->closed.count ? read->condition : condition_from_x(arena, read->condition);
}

/* A local condition stays local only if it is the whole description. */
static void note_free_variables(Describing *work, const ParsedCondition *read, bool alone) {
    Arena *arena = &work->store->arena;
    work->result.local = read->local && alone ? read->condition : NULL;
    if (read->local && !alone) {
        VEC_PUSH(arena, work->result.closed, "x");
    }
    for (size_t n = 0; n < read->closed.count; n++) {
        VEC_PUSH(arena, work->result.closed, read->closed.items[n]);
    }
}

/* A formula without a modality is more likely a misspelt name. */
static Problem read_unnamed(Describing *work, DescribedPart *part, bool alone) {
    Store *store = work->store;
    const char *text = text_at(work, part->place);
    const bool intuitionistic = work->background.intuitionistic;
    const char *frames = intuitionistic ? intermediate_frames(text) : NULL;
    const ParsedCondition condition = condition_read(store, frames ? frames : text);
    if (condition.condition) {
        work->result.doubtful = condition.rebinds_x ? condition.condition : work->result.doubtful;
        part->assumption = (Assumption){.sentence = sentence_of(&store->arena, &condition)};
        note_free_variables(work, &condition, alone);
        return (Problem){0};
    }
    const Parsed formula = formula_read(store, text, (ReadOptions){0});
    const bool is_propositional =
        intuitionistic && formula.formula && formula.formula->count && !is_word(text);
    const Formula *translation =
        is_propositional ? goedel_translation(store, formula.formula) : NULL;
    if (translation) {
        part->assumption = (Assumption){.axiom = translation};
        return (Problem){0};
    }
    part->assumption = (Assumption){.axiom = formula.formula};
    const bool is_axiom = formula.formula && !is_like_a_name(text) &&
                          (signature_of(store, formula.formula).count || strpbrk(text, "[<@"));
    return is_axiom ? (Problem){0} : problem_with(&store->arena, text, &condition, &formula);
}

/* Whether an implication is among the pieces from this one on that "and" brings in. */
static bool and_brings_arrow(const Describing *work, size_t first) {
    for (size_t n = first; n < work->pieces.count; n++) {
        if (!work->pieces.items[n].after_and) {
            return false;
        }
        if (work->pieces.items[n].has_arrow) {
            return true;
        }
    }
    return false;
}

/* The last piece that may belong with `first`: not a name, nor a second implication after "and". */
static size_t last_of_run(const Describing *work, size_t first) {
    bool arrow = work->pieces.items[first].has_arrow;
    for (size_t next = first + 1; next < work->pieces.count; next++) {
        DescribedPart name;
        if (read_name(work, next, &name) || (arrow && and_brings_arrow(work, next))) {
            return next - 1;
        }
        arrow |= work->pieces.items[next].has_arrow;
    }
    return work->pieces.count - 1;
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
        if (!problem.message) {
            problem = (Problem){
                "This 'and' could join two axioms, or be part of one. Write a comma or &.",
                work->pieces.items[first].end - part->place.offset + 1, strlen("and")};
        }
        problem.offset += part->place.offset;
        /* The longest run's problem stands, unless the first piece alone shows a better one. */
        const bool lies_further =
            longest.offset > problem.offset && longest.offset <= work->pieces.items[first].end;
        if (!longest.message || (last == first && !lies_further)) {
            longest = problem;
        }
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
                             Background background) {
    Describing work = {.store = store, .text = text, .background = background};
    cut_into_pieces(&work);
    for (size_t first = 0; first < work.pieces.count;) {
        DescribedPart part = {0};
        size_t count = read_name(&work, first, &part);
        if (!count) {
            count = read_run(&work, first, &part);
        }
        VEC_PUSH(&store->arena, work.result.parts, part);
        if (!count) {
            return work.result;
        }
        first += count;
    }
    for (size_t n = 0; n < work.result.parts.count; n++) {
        find_conditions(store, catalogue, &work.result.parts.items[n]);
    }
    return work.result;
}
