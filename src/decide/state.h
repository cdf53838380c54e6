/* The inside of the prover, for the files of this folder alone. */
#ifndef SQEMA_DECIDE_STATE_H
#define SQEMA_DECIDE_STATE_H

#include "base/table.h"
#include "decide/circuit.h"
#include "decide/prover.h"
#include "decide/sample.h"

typedef struct {
    const Symbol *relation;
    size_t place;
} Successor;

/* What a model needs of a world that was found possible. */
typedef struct {
    Symbols true_atoms;
    VEC(Successor) successors;
} Content;

/* A world that is being tried, or has been found possible. */
typedef struct {
    TableKey key;   /* 0 once it has failed */
    size_t serial;  /* no other has had it */
    bool leaned_on; /* a later world has looped back to it */
    const Content *content;
} Standing;

struct Prover {
    Store *store;
    Arena arena; /* for all that is of no use once it is closed */
    Resource resource;
    Effort *effort;
    const Traits *traits;
    const Formula *given;
    Formulas axioms;    /* the given one, then instances of those that look back */
    Table asked;        /* the subformulas of what was given or asked */
    Table instantiated; /* boxes whose instances of B and 5 are there */
    Table reflected;    /* boxes whose converse axiom is there */
    Circuit *circuit;   /* made when first needed */
    Table variables;    /* formula to solver variable */
    Table places;       /* a world's key to its place in `worlds`, from 1 */
    VEC(Standing) worlds;
    Table precedents; /* for each diamond, the last worlds that served it */
    size_t serials;
    Sample sample;
    Record *record;
    bool reuses_worlds; /* lets one world serve for several, which pays on large formulas */
    bool keeps_contents;
    bool grew;
};

/* clauses.c */
TraitSet prover_traits(const Prover *prover, const Formula *modal);
bool prover_looks_at_itself(const Prover *prover, const Formula *box);
int prover_literal(Prover *prover, const Formula *formula);
void prover_note_usage(const Prover *prover, Trait trait, const Formula *box);
void prover_note_asked(Prover *prover, const Formula *formula);
void prover_add_given(Prover *prover);

/* Adds what a box says of the world from which `reached_by` led to it. */
void prover_look_back(Prover *prover, const Formula *box, const Formula *reached_by);

/* Whether the formulas are all true wherever those in the table are. */
bool prover_meets(Prover *prover, const Table *truths, Formulas formulas);

/* worlds.c: the root gets place 0. */
bool prover_finds_world(Prover *prover, const Formula *formula);

/* precedents.c. A world that served a diamond once may serve it again under other boxes. */

/* `truths` are the formulas on which the proposal of the standing world at this place rests. */
void precedent_add(Prover *prover, const Formula *diamond, size_t place, Formulas truths);

/* The place from 1 of a standing world where all these formulas are true; or 0. */
size_t precedent_for(Prover *prover, const Formula *diamond, Formulas formulas);

/* extraction.c: NULL if the model is too large. */
const Model *prover_model(const Prover *prover, Signature signature, const Formula *formula);

/* The modality of `model` over another operand. Unlike a normal form, it keeps □⊤. */
static inline const Formula *modal_like(Store *store, FormulaKind kind, const Formula *model,
                                        const Formula *operand) {
    return formula_node(store, kind, model->symbol, model->place, &operand, 1);
}

#endif
