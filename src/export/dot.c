/* A picture for Graphviz. */
#include "export/markup.h"
#include "export/picture.h"

enum { CAPTION_COLUMNS = 70 };

/* A label in which nothing is markup but our own subscripts. Long lines are broken at a blank. */
static void put_string(Text *out, const char *string) {
    size_t column = 0;
    if (strstr(string, "R_")) {
        text_char(out, '<');
        for (const char *at = markup_indices(out->arena, string, "<sub>", "</sub>"); *at; at++) {
            if (*at == '\n') {
                text_add(out, "<br/>");
            } else {
                text_char(out, *at);
            }
        }
        text_char(out, '>');
        return;
    }
    text_char(out, '"');
    for (; *string; string++) {
        column += ((unsigned char)*string & 0xC0U) != 0x80;
        if (*string == '\n' || (*string == ' ' && column > CAPTION_COLUMNS)) {
            text_add(out, "\\n");
            column = 0;
        } else if (*string == '&') {
            text_add(out, "&amp;");
        } else {
            text_add(out, *string == '"' || *string == '\\' ? "\\" : "");
            text_char(out, *string);
        }
    }
    text_char(out, '"');
}

const char *picture_dot(Arena *arena, const Picture *picture) {
    static const char *const looks[] = {[SPOT_GIVEN] = "",
                                        [SPOT_REQUIRED] = ", style=dashed, color=\"#b3261e\"",
                                        [SPOT_MARKED] = ", shape=doublecircle",
                                        [SPOT_JOINT] = ", shape=point",
                                        [SPOT_TITLE] = ", shape=plaintext, fontsize=18"};
    Text out = text_new(arena);
    text_add(&out,
             "digraph sqema {\n"
             "  graph [rankdir=LR, pad=0.2, nodesep=0.45, ranksep=0.7, fontname=\"DejaVu Sans\"];\n"
             "  node [shape=circle, fontname=\"DejaVu Sans\"];\n"
             "  edge [fontname=\"DejaVu Sans\"];\n");
    text_add(&out, picture->placed ? "  graph [layout=neato, splines=true, inputscale=72];\n  node "
                                     "[width=0.55, margin=0];\n"
                                   : "");
    text_add(&out, picture->spots.count ? "  label=" : "  statement [shape=plaintext, label=");
    put_string(&out,
               format_string(arena, "%s%s", picture->spots.count ? "\n" : "", picture->caption));
    text_add(&out, picture->spots.count ? ";\n" : "];\n");
    for (size_t n = 0; n < picture->spots.count; n++) {
        const Spot *spot = &picture->spots.items[n];
        text_format(&out, "  w%zu [label=", n);
        put_string(
            &out, format_string(arena, "%s%s%s", spot->label, *spot->note ? "\n" : "", spot->note));
        if (picture->placed) {
            text_format(&out, ", pos=\"%.0f,%.0f!\"%s", spot->place.x, -spot->place.y,
                        *spot->note ? ", style=filled, fillcolor=\"#ffe9b8\"" : "");
        }
        text_format(&out, "%s];\n", looks[spot->kind]);
    }
    for (size_t n = 0; n < picture->arrows.count; n++) {
        const Arrow *arrow = &picture->arrows.items[n];
        /* A required arrow between given worlds should not move them. */
        const bool free = arrow->required && picture->spots.items[arrow->from].kind == SPOT_GIVEN &&
                          picture->spots.items[arrow->to].kind == SPOT_GIVEN;
        text_format(&out, "  w%zu -> w%zu [label=", arrow->from, arrow->to);
        put_string(&out, arrow->label);
        if (arrow->required) {
            text_add(&out, looks[SPOT_REQUIRED]);
        } else if (arrow->faint) {
            text_add(&out, ", color=gray65");
        }
        if (picture->whole && arrow->from == arrow->to) {
            const bool up = picture->spots.items[arrow->from].outward.y < 0;
            text_add(&out, up ? ", tailport=nw, headport=ne" : ", tailport=s, headport=s");
        }
        text_add(&out, arrow->undirected ? ", dir=none" : "");
        text_add(&out, free ? ", constraint=false];\n" : "];\n");
    }
    text_add(&out, "}\n");
    return text_string(&out);
}
