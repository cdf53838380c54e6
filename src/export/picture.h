/* A drawing of worlds and arrows, apart from how it is rendered. Labels are plain Unicode text. */
#ifndef SQEMA_EXPORT_PICTURE_H
#define SQEMA_EXPORT_PICTURE_H

#include "answer/answer.h"
#include "check/construction.h"
#include "modal/frame.h"

typedef enum {
    SPOT_GIVEN,
    SPOT_REQUIRED,
    SPOT_MARKED, /* the world that the caption speaks of */
    SPOT_JOINT,  /* where the arrows of one tuple meet */
    SPOT_TITLE,  /* only its label */
} SpotKind;

typedef struct {
    double x, y;
} Point;

typedef struct {
    SpotKind kind;
    const char *label;
    const char *note;     /* the atoms that are true there */
    Point place, outward; /* if the picture is placed: with y downwards, and the free side */
} Spot;

typedef struct {
    size_t from, to;
    const char *label;
    bool required, undirected, faint;
} Arrow;

typedef struct {
    VEC(Spot) spots;
    VEC(Arrow) arrows;
    const char *caption;
    bool placed;
    bool whole; /* its parts stand side by side already */
} Picture;

/* Empty for one step of the relation without an index. */
const char *arrow_label(Arena *arena, const Symbol *relation, uint32_t steps);

/* The model may be NULL. */
Picture picture_of_frame(Store *store, const Frame *frame, const Model *model, const char *caption);

/* illustration.c: its witness if it has one; else the condition as given and required arrows if it
 * has that shape; else a smallest frame that refutes the goal; else only a caption. */
Picture picture_of_answer(Store *store, const Answer *answer);

/* constructions.c */
Picture picture_of_construction(Store *store, const Construction *construction);

/* families.c */
Picture picture_of_witness(Store *store, const Answer *answer);

/* dot.c, latex_picture.c and svg.c */
const char *picture_latex(Arena *arena, const Picture *picture);
const char *picture_dot(Arena *arena, const Picture *picture);
const char *picture_svg(Arena *arena, const Picture *picture);

/* svg.c: an HTML figure with its caption, in which a witness's frames stand side by side. */
const char *picture_figure(Arena *arena, const Picture *picture);

#endif
