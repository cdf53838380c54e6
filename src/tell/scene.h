/* The state of the search for a told proof, for the files of this folder alone. */
#ifndef SQEMA_TELL_SCENE_H
#define SQEMA_TELL_SCENE_H

#include "base/effort.h"
#include "base/table.h"
#include "check/told.h"

/* What a tableau did with each fact. The search does no more, and so it ends. */
typedef struct {
    const Proof *proof;
    Table instances, witnesses, splits;
    size_t cost; /* of finding it */
} Guide;

typedef VEC(const Term *) Tuples;

typedef struct {
    Fact fact;
    Facts origin; /* for a disjunction that is not worth stating: what it comes from */
    bool aside;   /* a new guide is to do without it */
} Known;

/* Each passage has a copy. */
typedef struct {
    Store *store;
    Effort *effort;
    size_t *worlds; /* above every world that has been named */
    Guide guide;
    VEC(Known) known;
    Terms scope;
    Facts showing; /* the claims of the passages around this one */
    ToldSteps steps;
    bool absurd; /* the last step is a contradiction */
} Scene;

/* scene.c */
Guide guide_of(Store *store, const Proof *proof, size_t cost);
Tuples scene_instances(const Scene *scene, Fact universal);
const Term *scene_witnesses(const Scene *scene, Fact existential); /* NULL if it cannot have any */
Scene scene_within(const Scene *scene);
bool scene_knows(const Scene *scene, Fact fact);

/* Puts the fact's conjuncts at hand, and in the unpacking. */
void scene_gain(Scene *scene, Fact fact, Unpacking *unpacking);

/* Names the worlds, and returns what the fact says of them. */
Fact scene_introduce(Scene *scene, Introduction introduction, Unpacking *unpacking);

/* These add a step, unless a contradiction has been reached. The last finds one if it can. */
void scene_have(Scene *scene, Fact claim, Facts uses);
void scene_add(Scene *scene, ToldStep step);
void scene_seek_clash(Scene *scene);

/* Whether an atom follows by equality, and then from what. */
bool scene_equates(const Scene *scene, Fact atom, Facts *uses);

/* A modal formula, or a variable with a definition: a reader takes it as one fact. */
bool fact_is_whole(Fact fact);

/* What it says, once a formula or ↔ is unfolded. */
Fact fact_inside(Store *store, Fact fact);

/* forward.c */

/* Shows a fact by a passage of its own, if it can. */
typedef bool Shower(Scene *scene, Fact claim);

/* Whether the fact can be put together from those at hand, which are added to `uses`. `shower` may
 * be NULL. */
bool scene_assembles(Scene *scene, Fact fact, Shower *shower, Facts *uses);

/* Draws the consequences that need no cases. False if there are no new ones. */
bool scene_advance(Scene *scene);

/* The alternatives that a fact leaves open, if the guide splits it and none of them holds yet. */
typedef struct {
    Facts cases, uses;
} Alternatives;

Alternatives scene_alternatives(Scene *scene, Known known);

/* tidy.c: drops the steps that the last does not need, and puts each soon before its first use. */
void passage_tidy(Store *store, Passage *passage);
bool passage_uses_given(const Passage *passage);

#endif
