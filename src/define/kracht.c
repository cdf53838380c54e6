#include "define/kracht.h"

#include "base/table.h"
#include "base/text.h"
#include "base/tuning.h"
#include "define/locate.h"
#include "firstorder/translate.h"
#include "modal/normal.h"
#include "simplify/polish.h"
#include "simplify/simplify.h"

/* One way to fail: there are these worlds, with these edges, of which the rest holds. */
typedef struct {
    WorldMask named;
    Pieces edges, rest;
} Failure;

typedef VEC(Failure) Failures;

static bool gives_worlds_or_edges(const Piece *piece) {
    if (piece->kind == PIECE_ALL) {
        return false;
    }
    bool gives = piece->kind == PIECE_SOME || (piece->kind == PIECE_LINK && !piece->denied);
    for (size_t n = 0; !gives && n < piece->parts.count; n++) {
        gives = gives_worlds_or_edges(piece->parts.items[n]);
    }
    return gives;
}

static void split(Store *store, Failure failure, Pieces pending, Failures *failures);

/* The later of two equal worlds gives way to the earlier, and all is looked at again. */
static void identify(Store *store, Failure failure, Pieces pending, const Piece *equation,
                     Failures *failures) {
    const size_t kept = equation->from < equation->to ? equation->from : equation->to;
    const size_t gone = equation->from + equation->to - kept;
    const Pieces lists[] = {pending, failure.edges, failure.rest};
    Pieces all = {0};
    for (size_t n = 0; n < COUNT_OF(lists); n++) {
        for (size_t k = 0; k < lists[n].count; k++) {
            const Piece *renamed = piece_renamed(store, lists[n].items[k], gone, kept);
            VEC_PUSH(&store->arena, all, renamed);
        }
    }
    split(store, (Failure){.named = failure.named & ~world_bit(gone)}, all, failures);
}

static Pieces with_first(Arena *arena, Pieces first, Pieces rest) {
    first.capacity = 0;
    for (size_t n = 0; n < rest.count; n++) {
        VEC_PUSH(arena, first, rest.items[n]);
    }
    return first;
}

static void split(Store *store, Failure failure, Pieces pending, Failures *failures) {
    Arena *arena = &store->arena;
    budget_poll(&store->budget);
    if (!pending.count) {
        VEC_PUSH(arena, *failures, failure);
        return;
    }
    const Piece *piece = pending.items[0];
    const Pieces rest = {pending.items + 1, pending.count - 1, 0};
    failure.edges.capacity = failure.rest.capacity = 0;
    if (piece->kind == PIECE_SOME || piece->kind == PIECE_AND) {
        failure.named |= piece->kind == PIECE_SOME ? world_bit(piece->from) : 0;
        split(store, failure, with_first(arena, piece->parts, rest), failures);
    } else if (piece->kind == PIECE_OR && (gives_worlds_or_edges(piece) || !piece->parts.count)) {
        for (size_t n = 0; n < piece->parts.count && failures->count <= DEFINE_MOST_CASES; n++) {
            split(store, failure, with_first(arena, (Pieces){&piece->parts.items[n], 1, 0}, rest),
                  failures);
        }
    } else if (piece->kind == PIECE_LINK && !piece->denied && !piece->steps) {
        identify(store, failure, rest, piece, failures);
    } else {
        Pieces *list = piece->kind == PIECE_LINK && !piece->denied ? &failure.edges : &failure.rest;
        VEC_PUSH(arena, *list, piece);
        split(store, failure, rest, failures);
    }
}

/* The named worlds as a tree, in which each hangs on an edge, or else is reached by ⟨U⟩. */
typedef struct {
    size_t order[MOST_PIECE_WORLDS], count;
    const Piece *edges[MOST_PIECE_WORLDS];
    Pieces spare; /* edges that the tree does without */
} Tree;

static bool hang_one(Tree *tree, WorldMask *reached, bool backwards) {
    for (size_t n = 0; n < tree->spare.count; n++) {
        const Piece *edge = tree->spare.items[n];
        const size_t child = backwards ? edge->from : edge->to;
        if (*reached & world_bit(backwards ? edge->to : edge->from) &&
            !(*reached & world_bit(child))) {
            *reached |= world_bit(child);
            tree->edges[child] = edge;
            tree->order[tree->count++] = child;
            VEC_REMOVE(tree->spare, n);
            return true;
        }
    }
    return false;
}

static Tree tree_of(Store *store, const Failure *failure, size_t root, Extras extras) {
    Tree tree = {.order = {root},
                 .count = 1,
                 .spare = with_first(&store->arena, (Pieces){0}, failure->edges)};
    for (WorldMask reached = world_bit(root); reached != failure->named;) {
        if (!hang_one(&tree, &reached, false) &&
            !(extras & WITH_CONVERSES && hang_one(&tree, &reached, true))) {
            tree.order[tree.count++] = (size_t)__builtin_ctzll(failure->named & ~reached);
            reached |= world_bit(tree.order[tree.count - 1]);
        }
    }
    return tree;
}

typedef struct {
    Store *store;
    Extras extras;
    Taste taste;
    const Formula *demands[MOST_PIECE_WORLDS]; /* what the variables ask of each world */
    Table variables;                           /* of each set */
    Conjunct result;
} Making;

static const Formula *with_variables(Making *work, const Formula *formula);

/* Asks for the formula wherever the set's formula is true. */
static void demand(Making *work, const Formula *set, const Formula *formula) {
    Store *store = work->store;
    if (set->kind == F_ATOM) {
        const Formula **old = &work->demands[world_of_nominal(set)];
        *old = *old ? normal_and(store, *old, formula) : formula;
    } else if (set->kind == F_DIAMOND) {
        demand(work, set->operands[0], formula_node(store, F_BOX, set->symbol, 0, &formula, 1));
    } else if (set->kind == F_AND) {
        const Formula *rest = NULL;
        const Formula *anchor = anchored_conjunct(store, set, work->taste, &rest);
        demand(work, anchor, normal_or(store, with_variables(work, rest->negation), formula));
    } else {
        for (size_t n = 0; n < set->count; n++) {
            demand(work, set->operands[n], formula);
        }
    }
}

/* The set is the least on which the demands let the variable be true. */
static const Formula *variable_for(Making *work, const Formula *set) {
    Store *store = work->store;
    const TableEntry *known = table_find(&work->variables, set);
    if (known) {
        return known->pointer;
    }
    const Symbol *symbol = symbol_new(store, SORT_VARIABLE,
                                      format_string(&store->arena, "p%zu", work->variables.count));
    const Formula *variable = formula_atom(store, symbol);
    table_enter(&store->arena, &work->variables, set)->pointer = variable;
    VEC_PUSH(&store->arena, work->result.legend, (Meaning){.atom = symbol, .set = set});
    demand(work, set, variable);
    return variable;
}

/* Whether the formula says "not in that set", where a variable can and must stand for the set. */
static bool excludes_set(const Making *work, const Formula *formula) {
    const bool is_name = formula->kind == F_NOT && !(work->extras & WITH_NOMINALS);
    const bool looks_back =
        formula->kind == F_BOX && !(work->extras & (WITH_CONVERSES | WITH_NOMINALS));
    return (is_name || looks_back) && is_anchored(formula->negation);
}

static const Formula *with_variables(Making *work, const Formula *formula) {
    Store *store = work->store;
    budget_poll(&store->budget);
    const Formulas conjuncts = normal_operands(&store->arena, formula, F_AND);
    Formulas sets = {0};
    Formulas others = {0};
    for (size_t n = 0; n < conjuncts.count; n++) {
        const Formula *part = conjuncts.items[n];
        if (excludes_set(work, part)) {
            VEC_PUSH(&store->arena, sets, part->negation);
            continue;
        }
        const Formula **operands = NEW_ARRAY(&store->arena, const Formula *, part->count);
        for (size_t k = 0; part->kind != F_NOT && k < part->count; k++) {
            operands[k] = with_variables(work, part->operands[k]);
        }
        part = part->count && part->kind != F_NOT ? normal_rebuild(store, part, operands) : part;
        VEC_PUSH(&store->arena, others, part);
    }
    if (sets.count) {
        const Formula *outside =
            variable_for(work, normal_junction(store, F_OR, sets.items, sets.count))->negation;
        VEC_PUSH(&store->arena, others, outside);
    }
    return normal_junction(store, F_AND, others.items, others.count);
}

/* What is true at the root where the sentence fails in this way. */
static const Formula *assembled(Making *work, const Tree *tree, Pieces conjuncts) {
    Store *store = work->store;
    const Formula *said[MOST_PIECE_WORLDS] = {0};
    const Formula *all = formula_constant(store, true);
    for (size_t n = 0; n < conjuncts.count; n++) {
        said[conjuncts.items[n]->from] = with_variables(work, conjuncts.items[n]->formula);
        all = normal_and(store, all, said[conjuncts.items[n]->from]);
    }
    const Formula *below[MOST_PIECE_WORLDS] = {0};
    for (size_t n = tree->count; n-- > 0;) {
        const size_t world = tree->order[n];
        const Formula *nominal = nominal_of_world(store, world);
        const bool is_used = formula_polarity(all, nominal->symbol);
        const Formula *parts[] = {is_used ? nominal : NULL, work->demands[world], below[world],
                                  said[world]};
        const Formula *here = formula_constant(store, true);
        for (size_t k = 0; k < COUNT_OF(parts); k++) {
            here = parts[k] ? normal_and(store, here, parts[k]) : here;
        }
        if (is_used) {
            VEC_PUSH(&store->arena, work->result.legend,
                     (Meaning){.atom = nominal->symbol, .set = nominal});
        }
        if (n == 0) {
            return here;
        }
        const Piece *edge = tree->edges[world];
        const size_t parent = edge ? edge->from + edge->to - world : tree->order[0];
        if (edge) {
            here = along_link(store, edge, edge->from == world, here);
        } else if (here->kind != F_TRUE) {
            here =
                formula_node(store, F_DIAMOND, symbol_new(store, SORT_RELATION, "U"), 0, &here, 1);
        }
        below[parent] = below[parent] ? normal_and(store, here, below[parent]) : here;
    }
    return all;
}

static Conjunct finished(Store *store, Conjunct conjunct) {
    Symbols switched = {0};
    Symbols atoms = {0};
    Symbols renamed = {0};
    Conjunct result = {with_usual_atoms(store, textbook_form(store, conjunct.formula, &switched),
                                        &atoms, &renamed),
                       {0}};
    for (size_t n = 0; n < atoms.count; n++) {
        for (size_t k = 0; k < conjunct.legend.count; k++) {
            Meaning meaning = conjunct.legend.items[k];
            if (meaning.atom != atoms.items[n]) {
                continue;
            }
            for (size_t at = 0; at < switched.count; at++) {
                meaning.outside |= switched.items[at] == meaning.atom;
            }
            meaning.atom = renamed.items[n];
            VEC_PUSH(&store->arena, result.legend, meaning);
        }
    }
    return result;
}

/* A conjunct for each choice of a disjunct, where the disjuncts are about different worlds. */
static bool add_conjuncts(const Making *blank, const Tree *tree, const Piece *located,
                          Conjuncts *conjuncts) {
    Store *store = blank->store;
    const Pieces parts = piece_parts(store, located, PIECE_AND);
    for (size_t n = 0; n < parts.count; n++) {
        const Piece *part = parts.items[n];
        if (part->kind == PIECE_AT) {
            continue;
        }
        bool added = part->kind == PIECE_OR;
        for (size_t k = 0; added && k < part->parts.count; k++) {
            parts.items[n] = part->parts.items[k];
            added = add_conjuncts(blank, tree, piece_junction(store, PIECE_AND, parts), conjuncts);
        }
        return added;
    }
    Making work = *blank;
    work.result.formula = assembled(&work, tree, parts)->negation;
    const Conjunct conjunct = finished(store, work.result);
    VEC_PUSH(&store->arena, *conjuncts, conjunct);
    return conjuncts->count <= DEFINE_MOST_CASES &&
           !(formula_extras(store, conjunct.formula) & ~blank->extras);
}

/* Of two that are as long, the one whose variables are true on their sets is easier to follow. */
static size_t total_length(Conjuncts conjuncts) {
    size_t length = 0;
    for (size_t n = 0; n < conjuncts.count; n++) {
        length += MOST_PIECE_WORLDS * (1 + formula_length(conjuncts.items[n].formula));
        for (size_t k = 0; k < conjuncts.items[n].legend.count; k++) {
            length += conjuncts.items[n].legend.items[k].outside;
        }
    }
    return length;
}

static bool conjuncts_from(const Making *blank, const Failure *failure, size_t root,
                           Conjuncts *conjuncts) {
    Store *store = blank->store;
    const Tree tree = tree_of(store, failure, root, blank->extras);
    const Piece *rest =
        piece_junction(store, PIECE_AND, with_first(&store->arena, tree.spare, failure->rest));
    const Piece *located = piece_located(store, rest, failure->named, blank->taste);
    return located && add_conjuncts(blank, &tree, located, conjuncts);
}

/* The shortest, from any root and in any taste; or one without a formula. */
static Conjuncts conjuncts_for(Store *store, Failure failure, Extras extras) {
    enum { MOST_ROOTS = 6 };
    static const Taste tastes[] = {{false, false}, {false, true}, {true, false}, {true, true}};
    Conjuncts best = {0};
    bool found = false;
    WorldMask roots = failure.named;
    for (size_t tried = 0; roots && tried < MOST_ROOTS; tried++, roots &= roots - 1) {
        for (size_t n = 0; n < COUNT_OF(tastes); n++) {
            const Making blank = {.store = store, .extras = extras, .taste = tastes[n]};
            Conjuncts conjuncts = {0};
            if (conjuncts_from(&blank, &failure, (size_t)__builtin_ctzll(roots), &conjuncts) &&
                (!found || total_length(conjuncts) < total_length(best))) {
                best = conjuncts;
                found = true;
            }
        }
    }
    if (!found) {
        VEC_PUSH(&store->arena, best, (Conjunct){0});
    }
    return best;
}

/* There is no legend if two of the worlds go by one variable. */
static void spell_legend(Store *store, Conjunct *conjunct, WorldMask named, Vars names,
                         Var member) {
    Arena *arena = &store->arena;
    Table variables = {0};
    bool *taken = NEW_ARRAY(arena, bool, member + 1);
    for (size_t world = 0; world < names.count; world++) {
        if (named & world_bit(world)) {
            const Var name = names.items[world];
            conjunct->legend.count = taken[name] || name == member ? 0 : conjunct->legend.count;
            taken[name] = true;
            table_enter(arena, &variables, nominal_of_world(store, world)->symbol)->number = name;
        }
    }
    for (size_t n = 0; n < conjunct->legend.count; n++) {
        Meaning *meaning = &conjunct->legend.items[n];
        const Condition *has =
            translate_formula(arena, meaning->set, &variables, member, member + 1);
        meaning->has = condition_polished(arena, simplify_open(arena, has, member + 1));
        meaning->member = member;
    }
}

Conjuncts kracht_conjuncts(Store *store, const Condition *sentence, Extras extras) {
    Vars names = {0};
    Failures failures = {0};
    Conjuncts all = {0};
    const Piece *failure = piece_of_failure(store, sentence, &names);
    if (failure && names.count < MOST_PIECE_WORLDS) {
        split(store, (Failure){0}, (Pieces){&failure, 1, 0}, &failures);
    }
    if (!failure || names.count == MOST_PIECE_WORLDS || failures.count > DEFINE_MOST_CASES) {
        VEC_PUSH(&store->arena, all, (Conjunct){0});
        return all;
    }
    /* A failure that speaks of no one world is true at any. */
    const size_t any = names.count;
    VEC_PUSH(&store->arena, names, sentence->extent);
    for (size_t n = 0; n < failures.count; n++) {
        failures.items[n].named =
            failures.items[n].named ? failures.items[n].named : world_bit(any);
        const Conjuncts some = conjuncts_for(store, failures.items[n], extras);
        for (size_t k = 0; k < some.count; k++) {
            spell_legend(store, &some.items[k], failures.items[n].named, names, sentence->extent);
            VEC_PUSH(&store->arena, all, some.items[k]);
        }
    }
    return all;
}
