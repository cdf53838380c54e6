#include "tableau/diagram.h"

static TableKey key_of(const Diagram *diagram, const Statement *atom, const Term *worlds) {
    uint64_t hash = atom->body ? atom->body->shared.hash : atom->symbol->shared.hash;
    for (size_t n = 0; n < atom->arity; n++) {
        hash = hash_mix(hash + 1, (uint64_t)diagram->same[worlds[n]]);
    }
    return hash_key(hash);
}

static bool is_equality(Fact fact) {
    return fact.truth && fact.statement->kind == S_EQUAL;
}

Diagram diagram_of(Arena *arena, Facts atoms, size_t worlds) {
    Diagram diagram = {.arena = arena,
                       .atoms = atoms,
                       .same = arena_take(arena, worlds * sizeof(Term)),
                       .worlds = worlds};
    for (size_t world = 0; world < worlds; world++) {
        diagram.same[world] = (Term)world;
    }
    for (size_t n = 0; n < atoms.count; n++) {
        if (!is_equality(atoms.items[n])) {
            continue;
        }
        const Term first = diagram.same[atoms.items[n].statement->terms[0]];
        const Term second = diagram.same[atoms.items[n].statement->terms[1]];
        for (size_t world = 0; first != second && world < worlds; world++) {
            if (diagram.same[world] == (first < second ? second : first)) {
                diagram.same[world] = first < second ? first : second;
            }
        }
    }
    for (size_t n = 0; n < atoms.count; n++) {
        const Statement *atom = atoms.items[n].statement;
        if (atoms.items[n].truth && atom->kind != S_EQUAL) {
            table_enter(arena, &diagram.truths, key_of(&diagram, atom, atom->terms))->pointer =
                atom;
        }
    }
    return diagram;
}

bool diagram_holds(const Diagram *diagram, const Statement *atom, const Term *worlds) {
    return atom->kind == S_EQUAL
               ? diagram->same[worlds[0]] == diagram->same[worlds[1]]
               : table_find(&diagram->truths, key_of(diagram, atom, worlds)) != NULL;
}

/* Adds the equalities on a shortest chain between the two worlds. */
static void explain(const Diagram *diagram, Term from, Term to, Facts *against) {
    if (from == to) {
        return;
    }
    const Statement **reached_by = NEW_ARRAY(diagram->arena, const Statement *, diagram->worlds);
    Terms queue = {0};
    VEC_PUSH(diagram->arena, queue, from);
    for (size_t at = 0; at < queue.count && !reached_by[to]; at++) {
        for (size_t n = 0; n < diagram->atoms.count; n++) {
            const Statement *link = diagram->atoms.items[n].statement;
            for (size_t end = 0; is_equality(diagram->atoms.items[n]) && end < 2; end++) {
                const Term other = link->terms[1 - end];
                if (link->terms[end] == queue.items[at] && other != from && !reached_by[other]) {
                    reached_by[other] = link;
                    VEC_PUSH(diagram->arena, queue, other);
                }
            }
        }
    }
    for (const Statement *link; (link = reached_by[to]); to = link->terms[link->terms[0] == to]) {
        VEC_PUSH(diagram->arena, *against, (Fact){link, true});
    }
}

bool diagram_clash(const Diagram *diagram, Fact *denied, Facts *against) {
    for (size_t n = 0; n < diagram->atoms.count; n++) {
        const Statement *atom = diagram->atoms.items[n].statement;
        if (diagram->atoms.items[n].truth || !diagram_holds(diagram, atom, atom->terms)) {
            continue;
        }
        *denied = diagram->atoms.items[n];
        *against = (Facts){0};
        if (atom->kind == S_EQUAL) {
            explain(diagram, atom->terms[0], atom->terms[1], against);
            return true;
        }
        const Statement *twin =
            table_find(&diagram->truths, key_of(diagram, atom, atom->terms))->pointer;
        VEC_PUSH(diagram->arena, *against, (Fact){twin, true});
        for (size_t k = 0; k < atom->arity; k++) {
            explain(diagram, atom->terms[k], twin->terms[k], against);
        }
        return true;
    }
    return false;
}
