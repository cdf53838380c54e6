/* Where the worlds and arrows of a picture go, for the formats that have no program to do it.
 * Unless the picture says otherwise, worlds stand in columns by their distance from one that no
 * arrow enters. */
#ifndef SQEMA_EXPORT_LAYOUT_H
#define SQEMA_EXPORT_LAYOUT_H

#include "export/picture.h"

/* A cubic curve, and the place of its label. */
typedef struct {
    Point points[4];
    Point label;
} Curve;

typedef struct {
    const Point *centres; /* of the spots */
    const Curve *curves;  /* of the arrows */
    Point size;
} Geometry;

static const double SPOT_RADIUS = 22;

Geometry geometry_of(Arena *arena, const Picture *picture);

typedef VEC(Picture) Pictures;

/* The parts that can stand side by side, each with its title as its caption. A title ends a part.
 * If an arrow joins two parts, or there are no titles, the picture stays whole. */
Pictures panels_of(Arena *arena, const Picture *picture);

/* Where the atoms that are true at a spot are written. */
Point note_place(const Spot *spot, Point centre);

#endif
